# How a call for help is known when nobody says MAYDAY. Three points make a possible call, and two
# make a note. The event's `reasons` list them. A county's file adds to this one.
#
# Points:
#   A trouble or plea that is the speaker's, a member's or a crew's: Its weight, from 1 ("low on
#     air") to 3 ("trapped"), and 1 for each of up to two more.
#   The same words said of a patient, quoted from a caller, denied, supposed or part of a drill:
#     None.
#   A hazard with a crew in its way: "the ceiling came down on us": 2.
#   Urgency, repetition, words of strain, or a look-alike of MAYDAY: 1 each.
#   The setting: inside a building, a fireground channel, a unit at a working fire, or a crash by a
#     unit on the road: 1.
#   "We're okay", a question, or being lost while on the road: 1 or 2 fewer. A grave peril of the
#     crew's own stays at least a note.
#   A small classifier of the wording: 1 more, or 1 fewer for a trouble of weight 1 or 2. When it is
#     nearly sure it makes a possible call by itself, unless the rules found a reason for doubt: a
#     denial, a caller's words, a patient's trouble, a dispatch, a status, garbled words or a long
#     story.
#
# A channel is a fireground if its name has a word of `forms: fireground_channel`. The classifier's
# weights are troubles.weights, which `python -m benchmarks.distress --write` remakes. A county that
# wants the rules alone puts an empty file of that name in its profile.
#
# In an entry of `troubles`:
#   kind, weight: `peril`, `injury`, `crash`, `violence`, `help` or `police`; 1 to 3.
#   of, to: Whose it must be, or who must follow it: `we`, `member`, `crew`, `rig`, `someone`.
#     `unsaid` lets the speaker go unnamed, for a point less.
#   hazard: It may befall anyone, as a collapse may.
#   say, no_object, alone: Phrases that count anywhere, unless a noun follows, and only at the end
#     of a clause.

lists:
  firefighter: [firefighter, fire fighter, fireman, member, crew member, brother]
  firefighters: [firefighters, fire fighters, firemen, members, crew members]
  rank: [partner, lieutenant, captain, chief, probie, rookie, diver, nozzleman, nozzle man, medic, paramedic,
         emt, engineer, chauffeur, pump operator, lt, cap]
  ours: [guys, men, people, crew, own, divers, swimmers, rescuers, firefighters, members, medics, fire police]
  us: [us, me, my (partner|officer|lieutenant|captain), (my|our|the|a) (crew|guys|firefighter|firefighters), one of (us|ours),
       (my|our|the) (attack|search|hose|interior|entry) (team|crew),
       one of (my|our) (guys|men|people|crew|members|firefighters), "(2|3) (firefighters|members|of us)"]
  limb: [leg, legs, foot, feet, arm, arms, hand, hands, ankle, knee, back, head, shoulder, chest, neck]
  gear: [mask, facepiece, face piece, pack, air pack, airpack, scba, regulator, bottle, tank, cylinder]
  apparatus: [ambulance, rig, engine, apparatus, fire truck, ladder truck, medic unit, squad, brush truck]
  got: [got, gotten, been, was, were, getting, being, get]
  exit: [door, stairs, stairway, stairwell, exit, egress, window, line, hose, hose line, hoseline, wall,
         search rope, rope]
  overhead: [roof, ceiling, floor, wall, stairs, staircase, porch, building, chimney, deck, trench]
  police: ["[the|some] (police|pd|cops)", law enforcement, backup, back up]
  crash: [accident, crash, wreck, collision, mva, mvc, rollover]
  weapon: [gun, knife, weapon, pistol, handgun, rifle, shotgun, firearm, machete, bat, blade]
  rit: [rit, ric, rit team, ric team, r i t, fast team, fast truck, rapid intervention,
        rapid intervention (team|crew), writ, writ team]
  air: [air, error, hair]

words:
  we: [i, we, us, me, myself, "(all|both|2|3|4|some) of us", "(me|myself) and my (partner|crew)",
       "my (partner|crew) and (i|me)", my (<limb>|<gear>), my (left|right) <limb>]
  member:
    - <firefighter>
    - <firefighters>
    - "[my|our] <rank>"
    - (my|our) (driver|officer|guy|man|buddy|backup man|diver|swimmer|rescuer|operator|student|junior)
    - (1|2|3|another) of (us|ours|mine)
    - (1|2|3|another) of (my|our) <ours>
    - 1 of the (guys|crew|firefighters|members|medics)
    - fire police (officer|man)
  crew: [crew, crews, "(my|our) (guys|men|people|team|company)", interior,
         (attack|search|roof|entry|interior|vent|hose) (team|crew|crews), personnel]
  rig: [<apparatus>, (our|my) (truck|tanker|unit|vehicle|ladder|tower|boat|aerial|scene|work zone)]
  someone: ["(a|1) (man|guy)", "[2|3|4] (guys|men)"]
  public:
    - (patient|patients|victim|victims|caller|complainant|subject|suspect|party|person|people)
    - (occupant|occupants|resident|residents|homeowner|owner|tenant|neighbor|civilian|civilians)
    - (male|female|woman|lady|gentleman|child|children|kid|kids|baby|boy|girl|elderly|year old)
    - (husband|wife|mother|father|mom|dad|son|daughter|family|worker|employee|student|hiker)
    - (retired|former|off duty|ex) (<firefighter>|medic|emt|captain|chief)
    - (driver|passenger|passengers|pedestrian|rider|cyclist|dog|cat|horse|animal|rp|you guys)
  pronoun: [he, she, they]

  link: [am, is, are, was, were, be, been, being, get, getting, gotten, kind of, going to, about to, may,
         might, appears to be, seems to be, who, that is, having, starting to, became, become]
  filler: [just, all, both, still, really, completely, totally, kinda, pretty, badly, seriously, also,
           actually, definitely, possibly, currently, already, literally, fucking, freaking, frigging,
           damn, goddamn, whole, entire, partially, suddenly, like, very, even]
  have: [have, has, had, got, with]
  denial: [not, "no", never, nobody, no one, none of, negative, without, almost, nearly, neither]
  supposed: [if, in case, in the event, before, unless, until, whether, any, anyone, anybody, so nobody,
             do (you|we), (is|are) there, make sure, do not want, do not let, avoid, prevent,
             (risk|danger|chance|possibility|signs|sign) of, potential, potential for, watch for, watch out for]
  hearsay: [says, said, saying, states, stated, stating, advising, advises, reporting, reports, reported,
            report of, reports of, for a, for an, for the, screaming, yelling, heard, hearing, complaining,
            called in, calling, be advised, history of, stage for, texted, per]

  urgent: [right now, now, hurry, hurry up, step it up, immediately, asap, quick, quickly, oh (god|my god|shit),
           for god's sake, bad, real bad]
  preposition: [up, down, under, near, between]
  strain:  # adds a point to a crew's own trouble, and is nothing without one
    - (i|we) (can not|do not know|have no idea|are unable to|am unable to)
    - (heat|too hot|banking down|banked down|lighting up|lit up|pitch black|no visibility|blacked out in)
    - (of air|my air|our air|on air|psi|no water|lost water|my mask is|the ceiling|debris|rubble|joist)
    - (way out|on fire|fire is|air is|fire jumped|bottle is empty)
    - (people hurt|blood|bleeding bad|send everything|send everybody|dying|energized|much longer)
  inside: ["[up|down|back] in here", (up|down|back) here, inside, in there, in it, under (it|there|that), underneath it,
           in the (building|house|structure|smoke|hole|fire)]
  exposed:
    - (on|onto|at|toward|towards|under|underneath|beneath|around|in on|out from under) <us>
    - on top of (my partner|my crew|the crew|a firefighter|one of (us|ours))
    - with <us> (on|in|under) (it|them)
    - (had|have|got) (a crew|crews|guys|men|my crew) (back|in|under|down|up) there
    - (at|on|into|through) (our|my) (location|scene|position|work zone|windshield)
    - (crew|crews|guys|men|<firefighters>|companies|personnel) [are|is|were] (inside|in there|underneath|under it|in it|in the building)
    - (we|they) (are|were) (inside|in it|under it|underneath|in there)
  calming:
    - "(we are|i am|everyone is|everybody is|he is|she is|they are|crew is) (ok|okay|fine|all right|alright|good|safe|outside)"
    - (everyone|everybody|he|she|they|crew|crews|companies) (is|are|was|were|got) out
    - (everyone|everybody|crew|crews|companies) (is|are|was|were) (clear|outside)
    - (nobody|no one) [is|was] (inside|in it|in there|under it)
    - we are all out
    - (we are|i am) out of the (building|house|structure)
    - no (injuries|injury|one is hurt|one hurt|emergency|rush|hurry|damage)
    - (nobody|no one) [is|was|got] (hurt|injured)
    - (minor|non emergency|non emergent|routine|conscious and alert|we can handle|all accounted for)
    - (coming|heading|headed|backing|cycling|rotating) out (for|to)
    - (coming out|on (our|my) way out|heading out|exiting|for (bottles|a bottle|a new bottle)|relief|rehab)
    - (change|changing|swap|swapping) [our|out] (bottles|cylinders|packs)
    - (got|have) (him|her|them) out
    - (has|have) been (removed|located|found|rescued|freed|extricated|secured|disarmed|detained)
    - (in custody|scene is secure|scene is safe|traffic control|crowd control|lift assist|lifting|carry)
    - (cross street|cross streets|directions|gps|say again|repeat|tow|wrecker|elevator|a little|a bit)
  unreal: [yesterday, last (week|night|month|year|shift), earlier, scenario, class, evolution, evolutions,
           practicing, mannequin, dummy, (2|3|few|couple) (days|weeks) ago]
  harmless:
    - stuck (in traffic|behind|at|with|waiting|on (scene|a call|the phone|this call)|here for|in the (mud|snow|ditch))
    - (cut off|blocked|trapped) (by|behind) [a|the] (train|traffic|bus|school bus|hose|supply line|parade|plow|funeral|accident|ladder truck|engine)
    - (blocked|parked|boxed) in by
    - can not get out (of the (lot|driveway|parking lot|bay|station)|to|there|on the (road|air|street)|with|for)
    - (trapped|stuck|buried) in [a|this|the] (meeting|traffic|paperwork|drive through)
    - (send|sending|sent|bring|need|get|put) [a|1|another] <firefighter> down
    - (buried|drowning) (in|with) (calls|paperwork|reports)
    - pinned (it|that) down
    - shot down
    - (went|gone) down (in|into) the (basement|cellar|hole|ditch|woods) (to|with|and)
    - (out of|low on) air (on|in) the (cascade|bank|compressor|brakes|truck|trailer)
    - collapse (zone|zones|rescue|unit|team|potential|hazard)
    - (my|our) (pass|pass alarm|pass device) (by accident|accidentally)

troubles:
  # Held, lost or out of air
  - kind: peril
    weight: 3
    of: [we, member, crew, unsaid]
    say:
      - (trapped|entrapped|pinned|entangled|disoriented)
      - (tangled|caught|hung|wrapped) [up] (in|on) [the|some] (wires|wire|wiring|cable|cables|ductwork|debris|something)
      - (caught|stuck|buried|wedged) (under|underneath|beneath)
      - caught in (a|the) (flashover|collapse|backdraft|fire|current)
      - "[run|ran|running|almost|about|nearly] (out of|outta) <air>"
      - (have|got|getting|have got) no air
      - "(fell|fallen|went|gone|dropped|falling|broke) [down] (through|thru) [the|a] (floor|roof|stairs|steps|ceiling|ice|deck|porch|hole|skylight)"
      - (fell|fallen|dropped) [down] (in|into|down) [the|a] (basement|cellar|hole|shaft|elevator shaft|fire|well|pit)
      - can not (find|see) (my|our|the|a|his|their) way (out|back|down)
      - can not find (the|a|an|my|our) (exit|egress)
      - do not know (how to get out|which way is out|the way out|which way out)
      - (have|got|have got) no way (out|down)
      - (bailing|bail|bailed|jumping|jump) out [of] [the|a] [2nd floor|3rd floor] window
      - (swept|washed) (away|downstream|under)
      - on (my|our) last (breath|breaths|few breaths)
      - do not think (i am|we are) (going to make it|getting) out
    no_object:
      - (can not|unable to) (get out|get free|get loose|get down|breathe|escape|make it out)
      - can not get out of (here|this room|the (building|basement|room|attic|house))
      - (fell|fallen) through
      - (burning up|on fire|drowning|suffocating|getting crushed|being crushed)
  - kind: peril
    weight: 3
    of: [we, member, crew]
    say:
      - through the floor
      - (going to die|dying in here|getting overrun|being overrun|sinking)
      - (diving|hanging) out [of] (the|a|this) window
      - can not (make|reach|get to|get back to) (the|an|our|my) (stairs|stairway|stairwell|exit|way out)
      - (under|underneath) (the|a|some) (collapse|debris|rubble|beam)
    no_object: ["bailing [out]", (need|have|has|got|going|about) to (bail|jump), gotta (bail|jump)]
  - kind: peril
    weight: 3
    of: [member, crew, someone]
    say: [in the hole, through the (roof|ceiling|ice), still (inside|in there) somewhere, "([did] not|never) (come|came|make it|made it) out"]
    no_object: [missing, unaccounted for, not accounted for, went missing, (has not|did not|never) (surfaced|surface|come up|came up)]
  - kind: peril
    weight: 3
    say:
      - (<firefighter>|<firefighters>|officer|medic|emt) down
      - (downed|down) (<firefighter>|<firefighters>)
      - man down (inside|man down)
      - can not feel my <limb>
      - (lost|can not find|can not locate) (my|our) (partner|lieutenant|captain|officer|probie|nozzleman)
      - (went|going) in and only (1|2|3|4) (came|come|made it) out
      - lost (a|1) (guy|man|<firefighter>) (through|inside|in the (collapse|basement|smoke|building))
      - (his|her) (pass|p a s s) [alarm|device] [is] (going|going off|sounding|screaming|in full alarm)
  - kind: peril
    weight: 2
    of: [we, member, crew, unsaid]
    to: [member]
    no_object: [lost]
  - kind: peril
    weight: 2
    of: [we, member, crew, unsaid]
    say:
      - (lost|can not find|came off|got off|off of) (the|my|our) <exit>
      - can not (get back to|make it to|make it back to|get to) (the|our|my) (door|window|line|hose|ladder)
      - lost (my|our) (way|bearings|crew|mask|facepiece|helmet|air)
      - (do not know|have no idea|not sure|can not tell|no idea) where (i am|we are)
      - (separated|split up) from
      - (sucking|breathing) (mask|rubber|my mask)
      - (jammed up|hung up|caught|holed up|caught up) (in|on|inside|behind|between)
      - (under|underneath) (the|a|some) (ceiling|roof|wall|floor|porch)
      - (being|getting) (pulled under|swept)
      - (deploying|deploy|deployed|in) [our] (shelters|fire shelters)
      - (fell|fallen|went) (in|into) the (water|river|creek)
      - in (trouble|big trouble|serious trouble|a bad spot|a bad way|distress|danger)
      - (taking|breathing|sucking|eating) [in] smoke
      - (hanging|dangling) (out|from|off|on) [of] (the|a) (window|ledge|roof|gutter|ladder|sill)
      - not going to make it out
      - can not (hold|hang) on
      - taking on water
      - (coming|going) out [of] (the|a|this) window
      - can not (get my <limb> (free|loose|out)|climb out|pull free)
      - can not find (the|a|any) (windows|doors)
      - jumping (out|from|off)
    no_object: [buried, stranded, stuck, cut off, separated, turned around, tangled, tangled up, surrounded, boxed in,
                can not move, can not get up, burning, can not back out, can not stand, can not walk, can not feel anything, no air, wedged,
                getting (burned|burnt|cooked), overrun]
  - kind: peril
    weight: 2
    to: [member, crew]
    say: ["lost [radio|all] contact with", can not (find|locate|account for|raise|reach|get a hold of), "no (answer|response|contact) from my"]
  - kind: peril
    weight: 2
    say:
      - (he|she) is (1 of ours|1 of us|1 of (my|our) <ours>)
      - (aerial|ladder|stick|bucket) [is] (in|into|touching|hit|contacted) (the|a) (power line|power lines|wires|primary)
      - (have|got|have got) (1|2|3|4|5) of [my|our] (2|3|4|5|6) still (looking|missing|inside)
      - (buddy breathing|sharing air|filter breathing|skip breathing)
      - (no way (off|down)|lost (our|my|the) (egress|way out|only way out))
      - (not answering|no answer to|no response to) (line|rope) (pulls|signals|tugs)
      - (my|our|his) (gear|coat|hood|helmet|mask|facepiece) [is] (on fire|burning|melting|full of (water|smoke))
      - (have|has) not heard from (my|our|the) (crew|guys|interior|partner)
      - (need air need air|need air i need air)
      - (wall|ceiling|beam|roof|debris) [is] on top of
      - "[my|our] air [is|has] (gone|out|almost gone|about gone|almost out|running out|run out|empty)"
      - (my|our|his) <gear> [is|has] (empty|failed|failing|broken|broke|cracked|melting|leaking|came off|got knocked off|not working|quit|malfunctioning)
      - fire [is|has] [got|gotten] (behind us|behind me|around us|below us|over us|over our heads|blocking|cut us off|between us and|on top of us|the stairs)
      - (cut|cutting) (us|me) off from
      - (my|our|the only) (exit|egress|way out|escape) [route] [is] (blocked|gone|cut off)
      - (1|2|3|couple|couple of|few|a) (minute|minutes|seconds) of air
      - way (we|i) came in is (on fire|blocked|gone|cut off)
      - (no way out|(stairs|steps) are gone|floor is gone|stairs burned (out|away)|lost the stairs)
      - (it is|something is|something fell) on my <limb>
      - on top of (me|us)
      - (were|was) [right] (under|underneath) (it|that)
      - (pass|p a s s) [alarm|device|alarms] [is] (going off|sounding|activated|activation)
      - (hear|hearing) (a|his|their|someone's) (pass|pass alarm|pass device)
      - we (have had|had|just had) (a|an) [partial|major|structural|roof|floor|ceiling|building|wall] (collapse|flashover|explosion)
  - kind: peril
    weight: 1
    of: [we, member, crew, unsaid]
    say: ["[running|getting] low on air", low air, not going to make it,
          can not get out of, can not let go, locked in, (almost|about) out]
  - kind: peril
    weight: 1
    say: ["(my|our) (bell|bells|vibralert|low air alarm|low air) [is|are] (going off|ringing|going|sounding)"]
  - kind: peril
    weight: 1
    hazard: true
    say:
      - (collapse|collapsing|cave in|caved in|caving in|flashover|flashing over|flashed|flashed over)
      - (explosion|exploded|blew up|backdraft|gave way|gave out|giving way|let go|zero visibility)
      - (came|come|fell|falling|dropped) down
      - (it|something) (fell|collapsed|landed|dropped)
      - <overhead> [is|has] (collapsed|fell|came in|coming in|dropped|gave|went)
      - (nobody|no one) [is] answering
      - (live wire|live wires|wires|wire|tree|beam|debris) (fell|landed|dropped)

  # Hurt or ill
  - kind: injury
    weight: 3
    of: [we, member, crew, someone]
    say: [injured, electrocuted, (fell|fallen) (off|from|down|out of), went off the (roof|ladder)]
    no_object: [hurt, burned, burnt, bleeding, crushed]
    alone: [fell, fallen]
  - kind: injury
    weight: 3
    of: [member, crew]
    say:
      - (unconscious|unresponsive|collapsed|passed out|blacked out|seizing|slumped|keeled over|overcome|knocked out|out cold)
      - (a medical emergency|ejected|impaled|turning blue|clutching his chest|coded|coding)
      - (cpr|compressions) in progress
      - (went|gone) (unresponsive|unconscious|into (arrest|cardiac arrest))
      - (not breathing|stopped breathing|no pulse|not moving|in (cardiac|full) arrest|in arrest)
      - (some (kind|sort) of (seizure|stroke|attack)|chest pain|chest pains|heart attack|a heart attack|a seizure|a stroke|trouble breathing|difficulty breathing)
  - kind: injury
    weight: 3
    of: [member, someone]
    say: ["down on the (ground|floor)", "(went|gone) down (hard|inside|in rehab)"]
    alone: [down, went down, gone down]
  - kind: injury
    weight: 2
    of: [member]
    say: ["(went|gone|dropped) down (in|on|at|by|outside|out front|out back|while)", took a (bad|hard) (fall|hit),
          took a fall, hit the (ground|deck)]
  - kind: injury
    weight: 3
    to: [member]
    say: [(cpr|compressions) on, working a code on]
  - kind: injury
    weight: 1
    of: [member, crew, someone]
    say: [overdue, down (in|on|inside), on the ground, (in|at) (the|a) window, not with (me|us), not (answering|responding|talking), will not (answer|wake up)]
  - kind: injury
    weight: 3
    of: [we, member, crew]
    say: [having a (heart attack|stroke), having chest (pain|pains), having (trouble|difficulty) breathing,
          <got> (shocked|electrocuted|zapped), (going to|about to) pass out, passing out,
          can not catch my breath]
  - kind: injury
    weight: 2
    say: [(i am|we are) (hit|down) (i|we), (broke|broken|busted) my <limb>, my <limb> is (broke|broken|busted|crushed)]
    alone: [i am (hit|down)]

  # Crashes
  - kind: crash
    weight: 3
    of: [we, member, crew, rig]
    say:
      - "<got> (struck|slammed by|slammed into|t boned|tboned|rear ended|broadsided|sideswiped|run over|run off the road|hit head on)"
      - "[<got>] (hit|struck|clipped) by (a|an) (car|vehicle|truck|bus|train|semi|tractor trailer|suv|driver)"
      - "[involved] (in|into) (a|an) [bad|serious|major|motor vehicle|vehicle|car|head on] <crash>"
      - (on (its|our|it's) (side|roof)|upside down|overturned|capsized)
      - (rolled|flipped|wrecked|crashed) (the|our) (<apparatus>|truck|tanker)
      - off the road and on (its|our) (side|roof)
      - (went|slid|ran|gone|rolled) (off the road|down (an|the) embankment)
      - "[went|slid|gone|rolled] over (the|an) (bank|embankment|guardrail)"
      - (hit|struck) (a|an) (pedestrian|pole|tree|car|vehicle) head on
    alone: [(rolled|flipped|wrecked) it, laid it over]
    no_object: [<got> hit, crashed, wrecked, rolled over, flipped, flipped over]
  - kind: crash
    weight: 3
    to: [we, member, rig]
    say: ["(car|vehicle|truck|bus|semi|somebody|someone) (hit|struck|t boned|rear ended|ran into|ran over|slammed into|plowed into)"]
  - kind: crash
    weight: 2
    of: [we, rig]
    say: ["had (a|an) [bad|serious] <crash>", (hit|struck) (a|an) (pedestrian|pole|tree|car|vehicle), lost (our|the) brakes, (in|into) (a|the) ditch]
  - {kind: crash, weight: 2, of: [rig], alone: [rolled]}
  - kind: crash
    weight: 3
    say:
      - and (hit|struck|ran over|clipped) (1|2) of (ours|(my|our) <ours>)
      - (plowed|plowing|crashed|slammed|barreled|smashed) through (our|my) (scene|work zone)

  # Violence
  - kind: violence
    weight: 3
    of: [we, member, crew]
    say:
      - (under (fire|attack)|taking (fire|gunfire|shots|rounds)|held (hostage|at gunpoint|at knifepoint)|pinned down)
      - <got> (shot at|fired on|fired at|jumped|punched|beaten|beat up|threatened with|choked|bit|bitten|mauled)
      - (in a (fight|struggle|scuffle)|being threatened)
      - (fighting|wrestling|struggling) with (him|her|the patient|a patient|this guy)
  - kind: violence
    weight: 3
    of: [we, member, crew]
    to: [we, member, crew]
    no_object: [shot, stabbed, attacked, assaulted]
  - kind: violence
    weight: 3
    to: [we, member, crew]
    say:
      - (attacking|assaulting|choking|strangling|punching|punched|beating|beating on|stabbing|fighting)
      - (shooting|firing|swinging|swung|coming|lunging|lunged) at
      - (charging|turned on|turning on|cornered|threatening to (kill|shoot|stab))
      - (coming after|chasing|trying to (kill|stab|hit|hurt|shoot)|going to (kill|shoot|stab))
      - (he|she|they|patient|dog) [is|are] (biting|hitting|kicking|hit|kicked|grabbed|tackled|has got|holding)
  - kind: violence
    weight: 3
    say: ["(round|rounds|bullet|bullets|shot|shots) (through|into|hit|hitting) (our|my) (windshield|window|door|truck|<apparatus>)",
          "shot (out|up|at) (our|my) (windshield|window|truck|<apparatus>)",
          "(got|has|have) (us|me) (cornered|pinned|at gunpoint|at knifepoint)",
          "get off [of] me get off [of] me", "<us> by the (throat|neck|hair|arm|leg)", "<us> in a (headlock|choke hold|chokehold)"]
  - kind: violence
    weight: 2
    say:
      - will not let (us|me) (leave|out|go)
      - we are (barricaded|retreating|taking cover|hiding|locked in the (bathroom|bedroom|truck|rig|ambulance))
      - (is|has) got [a hold of|ahold of|hold of] my partner
  - kind: violence
    weight: 2
    hazard: true
    say:
      - (pulled|pulling|pointing|pointed|waving|swinging|drew|grabbed) [out] (a|his|her) <weapon>
      - (he|she|patient|guy|husband|son|man) (has|is got|got|has got|came out with) a <weapon>
      - (shots fired|gunfire|(he is|she is|they are|someone is|somebody is) shooting)
      - (crowd|mob) is (turning|rushing|surrounding|attacking)
  - kind: violence
    weight: 1
    hazard: true
    say: [a <weapon>, (trying to (get|break) in|(kick|kicking|break|breaking) the door (in|down)|armed|fighting|combative|violent|hostile|throwing (rocks|bottles|things|punches))]

  # Asking for help
  - kind: help
    weight: 3
    say:
      - (help help|help me help me|help us help us|(somebody|someone|anybody|please|god) [please] help (me|us))
      - get (me|us) [the hell] out of here
      - (somebody|someone) [come] get (me|us) out
      - (activate|activating|deploy|deploying|send in|sending in|launch) [the|a|your] <rit>
      - <rit> [is|has been] (activated|deployed|going in)
      - (send|get|need) [the] <rit> (in|inside|in here|up here|down here|now)
    alone: [(somebody|someone|please) help, help (me|us) please, send help]
  - kind: police
    weight: 3
    of: [we, member, crew, unsaid]
    no_object: ["(send|need|get|get us|get me) <police> [here|out here|in here] (now|right now|immediately|asap|fast)"]
  - kind: help
    weight: 2
    of: [we, member, crew, unsaid]
    say: [need (a|another) way out, need out, "(need|get me|get us) [the|a] <rit>", "get [the] <rit> (to|around|over)",
          "need [some] help getting out", need to get out, "(need|needs|send|get me|get us) [some] help (up|in|down|back|over|out) here", need (rescue|to be rescued)]
    alone: ["(need|needs|send) (some|immediate) help", (need|needs) help, help (me|us), get (me|us) out, come get (me|us), help]
  - kind: help
    weight: 1
    of: [we, member, crew, unsaid]
    say:
      - "(need|send|get|throw|get me|get us|throw us|throw me|send us|bring) [a|an|the|some] (ladder|line|hose line|air|water|rope|saw|ems|als|medic|medics|ambulance|ambulances|assistance|bottle|somebody|someone|people)"
  - kind: police
    weight: 1
    of: [we, member, crew, unsaid]
    say: ["(need|send|get|get us|get me|send us) <police>"]

examples:
  - Engine 5, I'm tangled in the wires and I can't reach my cutters
  - Command, one of my men went down
  - Medic 5, she's attacking my partner
  - Engine 5, we've been T-boned
but_not:
  - Medic 5, the patient is pinned and can't breathe
  - Engine 5, we lost the hydrant
  - Medic 5, the caller says help me, I can't get out
  - Engine 5, we're stuck behind a school bus
