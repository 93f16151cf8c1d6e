lists:
  mayday: [mayday, may day, maydays]
  firefighter: [firefighter, fire fighter, firefighters, fireman, member, crew member]
  building: [building, structure, house, fire building, dwelling, roof, interior]
  par: [par, parr, p a r, pars, personnel accountability, personnel accountability report]

terms:
  # A MAYDAY is never dropped. Denied or asked about, it becomes "possible". Calls for help
  # that lack the word are in troubles.yaml.
  - means: mayday
    say: [<mayday>, m a y d a y]
    examples:
      - Mayday, mayday, mayday, Engine 5, trapped on the second floor
    but_not: ["Engine 5, we made a second pass", "Engine 5, the hydrant is on May Street"]

  - means: mayday_cleared
    say:
      - "<mayday> [situation|emergency] [is|has been|was] [now] (cleared|cancelled|canceled|terminated)"
      - "<mayday> [situation|emergency] [is|has been] [now] (resolved|ended|concluded|lifted)"
      - "<mayday> [situation|emergency] (is|has) [now] (over|clear|complete|ended)"
      - (clear|clearing|cancel|cancelling|canceling|terminate|terminating) [the|our|my|that] <mayday>
      - (call off|calling off|stand down|stand down from|scratch|rescind|secure|securing) [the|our|my|that] <mayday>
      - "<mayday> [situation] (is|has been|can be) [now] (called off|mitigated|secured|all clear|cancelled|cleared)"
      - (end|ending|end of|lift|lifting|disregard|all clear on) [the|our|my|that] <mayday>
    examples: [The mayday is cleared, "Command, terminate the mayday"]
    but_not: [The mayday is not cleared, "Is the mayday cleared?", "Mayday, clear the air"]

  - means: mayday
    say: ["clear [the] <mayday> (channel|frequency|talkgroup)", "clear for [a|the] <mayday>"]

  - means: priority
    say: [urgent urgent, emergency emergency, urgent (message|traffic), priority (message|transmission), 10-33]
    alone: [priority, (priority|emergency) traffic, emergency message, urgent]
    details: {kind: traffic}
    examples: ["Engine 5, emergency traffic", "Dispatch, Engine 5, priority"]
    but_not:
      - Medic 5 transporting priority two
      - Medic 5, low priority
      - Medic 5 en route, emergency traffic

  - means: priority
    say: [emergency emergency emergency]
    over_commas: true
    details: {kind: traffic}
    examples: ["Engine 5, emergency, emergency, emergency"]

  - means: priority
    say: ["priority police [assist|assistance|assists]", 10-78, emergency police (assist|assistance)]
    over_commas: true
    details: {kind: police}
    examples: ["Medic 5, priority police assist"]
    but_not: ["Medic 5, verify your 10-78"]

  - means: evacuate
    say:
      - evacuate [the] [<building>]
      - (emergency|immediate) evacuation
      - evacuation (order|signal|tone|tones)
      - (sound|order|ordering|signal|call|calling|calling for|transmit) [the|an] evacuation
      - (evac|abandon|vacate) the <building>
      - evac (tone|tones|signal|order)
      - (everybody|everyone|all <crews>) (clear|leave|clear out of|come out of|pull out of|bail out of) the <building>
      - (everybody|everyone|all <crews>) [get|back] out of the <building>
      - (everybody|everyone|all <crews>) [get] off the roof
      - (pull|pulling|get) (everybody|everyone|all <crews>) off the roof
      - (everybody|everyone|all <crews>) (get out|exit the <building>)
      - "[all] interior <crews> (back out|pull out|bail out|withdraw)"
      - (pull|pulling|get|evacuating|withdraw|withdrawing) (everybody|everyone|all <crews>) out
      - (want|need|order|ordering|bring) (everybody|everyone|all <crews>) (out|off the roof|outside)
      - (evacuating|withdraw|withdrawing) all [interior] <crews>
    doubtful: [(everybody|everyone) out now, get out of the <building>, get out get out, get off the roof,
               (get|back) out now, pull out of the <building>, drop your (tools|lines) and (get out|run|go),
               (everybody|everyone|all <crews>) (pull out|bail out|withdraw), pull (your|those|all the) crews out,
               (get|pull) (your|those|the) (guys|crews|men) (out of the <building>|out of there|off (the|that) roof)]
    examples: ["All units, evacuate the building", Sound the evacuation tones]
    but_not:
      - The building has been evacuated
      - The caller was advised to evacuate
      - Do we need to evacuate?

  - means: evacuate
    doubtful: [pull out pull out, back out back out]
    over_commas: true
    examples: ["All units, back out, back out"]

  - means: par
    say: ["<par> [is|has been] (complete|completed)"]
    details: {term: PAR complete}
    examples: ["Command, the PAR is complete"]

  - means: par
    say:
      - <par> (is|has been) (good|confirmed)
      - (have|got) all (my|our|of my|of our) (people|guys|men|members|crew|personnel)
      - all (2|3|4|5|6) [of us] [are] [(out|outside|here|together|present) and] accounted for
      - (all|everyone|everybody) [<crews>|members|firefighters] [is|are] [present and] accounted for
    alone: ["[full|good|complete] <par>", accounted for]
    doubtful: [we have far]
    examples: ["Engine 5 to command, we have PAR", Engine 5 PAR of four]
    but_not: ["Engine 5, give me a PAR", "All occupants are accounted for"]

  - means: par_missing
    say:
      - (negative|incomplete|failed) [on] <par>
      - <par> [is] (incomplete|not complete|negative|short|failed)
      - <firefighter> [is|are] (missing|unaccounted for|not accounted for)
      - (unable to|can not) (account for|locate) (a|1|2|3|1 of (my|our)) (<firefighter>|members|guys)
      - (missing|short) (a|1|2|3) (<firefighter>|members|man|men|guy|guys|of (my|our) (guys|men|crew|people|members))
      - only (have|got|have got|count|see) (1|2|3|4) of (my|our) (2|3|4|5|6|guys|men|crew)
    alone: [missing, unaccounted for, unaccounted, short (1|2), (1|2) short]
    examples: ["Engine 5, we do not have PAR", "Engine 5, we're missing one firefighter"]
    but_not: ["Engine 5, the cover is missing"]

  - means: notice
    say:
      - <par> (check|count|roll call)
      - (confirm|stand by for|standby for) [a|your] <par>
      - roll call
    details: {term: PAR check}
    examples: [Engine 5 confirm PAR]

  - means: notice
    say: ["(initiate|initiating|conduct|start) [a] <par> [check|roll call]"]
    details: {term: Initiate PAR}
    examples: ["Command to dispatch, initiate a PAR"]
    but_not: ["Command, do you want me to initiate a PAR?"]

  - means: notice
    say: [active (shooter|shooting|assailant|attacker|threat), hostile event, asher]
    details: {term: Hostile event}
    examples: ["Medic 5, this is an active shooter"]
    but_not: ["Medic 5, there is no active shooter"]

  - means: notice
    say:
      - (emergency|priority) (traffic|messages|transmissions) only
      - (limit|restrict) [your|all] (transmissions|traffic) to (emergency|priority) [traffic|messages]
      - (hold|clear) the (air|channel) for emergency traffic
    details: {term: Emergency traffic only}
    examples: [Restrict all transmissions to emergency traffic only]

  - means: nothing
    say:
      - (low|lower|high|higher|highest|top|no|non) priority
      - non emergency [traffic]
      - priority (1|2|3|4|5|patient|call|calls|red|yellow|green)
      - urgent care
      - (will|going to|can) (get|back) out now
      - evacuate [the] smoke
      - (on|up to|below|above|sub) par
      - par for the course
      - <mayday> (parade|festival|celebration|weekend|holiday)
