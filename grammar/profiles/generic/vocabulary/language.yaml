# The small words that hold a transmission together. A county adds to these lists in its own file.
# In any phrase, (a|b) is a choice, [a] may be left out, and <name> is any entry of a list.
lists:
  crews: [units, companies, apparatus, crews, personnel, squads, equipment, responders]
  station: [station, quarters, firehouse, fire house, fire station, fire hall, base, headquarters]

words:
  # Who is speaking, spoken to or spoken of
  centre:
    - "[fire|county|city|central|ems] (dispatch|control|communications|comms)"
    - county
    - county fire
    - dispatcher
    - central
    - "fire (com|comm|radio|board)"
    - med (com|comm)
    - alarm office
  command: ["[incident|unified] command", ic, oic]
  we: [we, i, us, me, myself, ourselves, (our|my) crew, this unit, us both, us all]
  you: [you, yourself, you (guys|all|both), y'all, ya]
  everyone:
    - "[all|any|the] [other|incoming|responding|remaining|inbound|additional|interior] <crews>"
    - (everyone|everybody|everything) [else]
    - all others
    - (anyone|anybody|anything) else
    - (everyone|everybody|anyone|anybody|anything|everything) [else] [still] (coming|coming in|inbound)
    - the (rest|balance|remainder) [of the (box|assignment|alarm|response|<crews>)]
    - all (members|firefighters|hands)
  others:
    - (he|she|they|it|them|him|there|somebody|someone|nobody|no one|none)
    - (police|pd|law|law enforcement|sheriff|troopers|trooper|officer|officers|deputies|security)
    - (patient|patients|victim|victims|subject|party|male|female|child|children|baby|people)
    - (caller|complainant|homeowner|home owner|owner|resident|residents|occupant|occupants|family)
    - (next door|nearby|surrounding|neighbor|neighbors|neighbours|staff|nurse|doctor|manager|management|maintenance|employees)
    - (key holder|keyholder|driver|passengers|civilians|students|bystanders|mother|father|parents)
    - (gas|electric|power|water|alarm|utility) company
    - (coroner|tow|tow truck|wrecker|helicopter|public works|red cross|animal control|ems)
    - (hydrants|beds|water supply|water source)
    - (hydrant|elevator|system|panel|sprinkler|detector|road|roadway|scene|eta|bleeding)
  this_is: [(this|that|it) is, (that|it) (will|would) be, make that]
  portable: [portable, portables, mobile, is portable]

  # What links a subject to what is said of it
  be: [is, are, am, be, been, being]
  adverb: [now, also, currently, back, still, just, already, officially, both, all, then, again,
           actually, going, staying, remaining, go ahead and, as, crew, finally, right now,
           at this time, immediately, right away, fully, hereby, so, well, basically, presently,
           definitely, once again, for now, at the moment, at this point, remains, made it, ever, down as, getting, no way, no chance]
  mark: [show, shows, showing, put, putting, place, placing, placed, mark, marking, marked, make,
         making, made, shown, listed, logged, list, log, carry, count, got, take, taking, taken, consider, declare, declaring,
         call (it|this), calling (it|this)]
  have: [have, has, had]

  # What keeps it from being a fact
  not: [not, (does|did|do) not, "no", never, neither, nor, no longer, unable to, without, no (need|reason) (for|to), negative on, nothing]
  will: [will, going to, shall, well be]
  maybe: [may, might, should, would, could, probably, possibly, almost, nearly, about to, close to,
          hopefully, maybe, trying to, (plan|planning|hope|expect) to, supposed to, potentially,
          "(prepare|preparing|getting ready|get ready|be prepared|ready) (to|for)", far from]
  was: [was, were, had been]
  can: [can, may, should, can go, may go, (free|clear|good|ok|okay) to, (free|clear|good|ok|okay) to go]
  order: [go, go back, remain, stay, must, (need|needs|have|has) to, to be, are to, is to, proceed to,
          report to, continue, keep, hold, leave, want, need, get, send]
  if: [if, when, whenever, once, until, unless, whether, as soon as, soon as, before, after, upon, while,
       in case, in the event, think, believe, thought, (looks|sounds) like, prior to, by the time]
  question: [what, where, who, which, how, why, anyone, anybody, confirm, confirming, verify,
             confirm that, verify that, (do|did|does) (you|we|they|i), does, did,
             (is|are|was) there, (see|check|ask) if, any need]
  delay: [shortly, momentarily, soon, later, tomorrow, tonight, yesterday, (next|last) week,
          this (afternoon|evening|weekend), in a (minute|moment|bit|few|second|sec|min|while),
          in a (couple|little|short), "in just a", (minutes|minute) out]

  # The run of a conversation
  okay: [ok, okay, all right, alright, very good, very well, got you]
  copy: [copy, copies, copied, copy that, received, message received, roger, roger that, understood,
         acknowledged, acknowledges, acknowledging, 10-4, that is clear, is direct, got it]
  "yes": [affirmative, affirm, "yes", yeah, yep, yup, correct, that is (correct|affirmative|right),
          "yes (sir|ma'am|we are)"]
  proceed: [proceed, go ahead, go for, send it, your (traffic|message), answering]
  wait: [stand by, standby, wait one, hold on]
  attention: [attention, all (companies|units) concerned, "<crews> (responding|operating) (on|to|at)"]
  advise: ["be advised [that]", advise, advised, advising, advises, fyi, for your information, told,
           tell, says, states, stating, reports, reporting, instructed]
  correction: [correction, correct that, correct my last]
  rather: [sorry, i am sorry, excuse me, i mean, i meant, make that, or rather, rather, no wait]
  likewise: [as well, also, too, same, the same, same (traffic|thing), same (for|with), likewise,
             so is]
  courtesy: [please, thanks, thank you, sir, "ma'am", good (morning|afternoon|evening|night), hello,
             have a (good|nice|great|safe) (day|night|one|evening|shift), appreciate it,
             hey, hi, calling, over]

  # Asking for things
  please: [(can|could|would|will) you, (can|could|may) (we|i), (would|i would|we would) like,
           (see|ask) if you can, if you (can|could|would), would you mind]
  request: [request, requesting, requests]
  need: [need, needs, want, would like, (could|can) use, send, start, get, give, add (a|an|another), roll, dispatch a,
         dispatch an, dispatch another, (tone|page) out, page, respond a, respond an, call for, call,
         special call, launch, activate, require, expedite, (i|we) would like]
  notify: [notify, contact, get (a hold|ahold|hold) of, get in touch with]
  summon: [have, put, place, dispatch, (see|ask) if, ask]
  come: [respond, responding, come, can (come|respond|fly), started, rolling, en route, sent, dispatched,
         (out|over|down|up) here, here, to (the|our|my|this) (scene|location|address), "on standby",
         meet us, notified, (toned|paged) out]
  strike: [strike, striking, transmit, sound, make, bump, (bump|kick|step|move) (this|it|that|us) up,
           fill, fill out, go to, going to, hit, pull,
           put, take, declare, upgrade, initiate, conduct, report, call, dispatch, drop, tap out,
           (bang|tone|punch|knock) out, bang, ring]
  resource:
    - (police|pd|law|law enforcement|sheriff|trooper|officer|officers|state police|fire police)
    - (ambulance|ambulances|medic|medics|ems|als|bls|paramedic|paramedics|supervisor|transport unit)
    - (engine|engines|ladder|ladders|truck|trucks|tanker|tankers|tender|rescue|squad|tower|boat)
    - (chief|battalion|fire department|fire company|company|unit|crew to|mutual aid|task force)
    - (manpower|lift assist|assistance|help|backup|back up|traffic control|additional|another|extra)
    - (gas|electric|power|water|utility|alarm|phone|cable) (company|department)
    - (comed|com ed|con ed|nicor|national grid|duke energy|xcel|dominion|ameren|eversource|pg&e)
    - (utilities|public works|highway department|road crew|streets|dot|salt truck|railroad)
    - (fire marshal|fire marshall|marshal|investigator|inspector|coroner|medical examiner|chaplain)
    - (tow|tow truck|wrecker|helicopter|medevac|air medical|hazmat|haz mat|dive team|rit|fast team)
    - (key holder|keyholder|board up|red cross|animal control|rehab|canteen|cascade|air unit|foam)
  except: [hold, except, except for, "with [the] exception of", other than, but for, holding, hold with,
           keep, keeping, excluding, minus, all but]

  # What is done with command
  taking: [establish, establishing, established, assume, assuming, assumed, assumes, take, taking,
           takes, taken, taking over, in, setting up, initiating]
  passing: [pass, passing, passed, passes, transfer, transferring, transferred, turning over]
  ending: [terminate, terminating, terminated, terminates, dissolve, dissolving, dissolved, ending,
           ended, closing, closed]

  # Distress. What a recogniser makes of "mayday": three in a row, or two of the nearer, are a note.
  like_mayday: [maybe, may be, made it, made in, maiden, meeting, mating, aiding, baby, lady, monday,
                my day, one day, a day, hey day, may i]
  nearly_mayday: [made a, may they, may date, made day, made they, mayde, mady, maide, payday,
                  pay day, heyday, bay day, nay day, medi, meday, midday, mid day, may the]
  # Quoted as a MAYDAY's problem, beside those of troubles.yaml. They never raise one.
  problem: [trapped, lost, disoriented, pinned, stuck, entangled, injured, hurt, unconscious, burned,
            collapse, collapsed, flashover, fell, fall, cut off, separated, missing, "low [on] air",
            chest pain, chest pains, shot, shots fired]
  drill: [drill, drills, training, exercise, practice, test, procedure, procedures, simulated]

  # Places and numbers
  scene: [scene, location, call, incident, fire, alarm, accident, crash, box, address, assignment,
          residence, run, area, assist, cover, staging, mva, mvc, job, detail, standby, landing zone,
          church, school, manor, apartments, store, mall, village, park, plaza, hotel, inn, college,
          nursing home, estates, cemetery]
  quarters: [<station>]
  street: [street, road, avenue, ave, boulevard, blvd, drive, lane, court, pike, highway, parkway,
           circle, terrace, trail, turnpike, rd, township, borough, block, north, south, east, west,
           way, line]
  label: [box, grid, route, room, apartment, apt, suite, number, channel, exit, mile marker, zone,
          highway, interstate, district, map, sector, division, floor, code, mileage, lot, building,
          level, class, age, page, incident, run, signal, gate, door, bed, plate, over, of, about]
  measure: [patient, patients, victims, people, persons, firefighters, personnel, members, men, man,
            on board, aboard, story, stories, feet, foot, gallons, minutes, minute, mins, min, seconds,
            miles, mile,
            years, year, percent, inch, cars, vehicles, vehicle, refusals, refusal, injuries, parts]
  hours: [hours, hrs, hour, minutes, minute, mins, min, seconds]
  aboard: [patient, patients, als, bls, times (1|2), x (1|2), stable, male, female,
           "(1|2|patient|patients|als|bls) (on board|aboard)", (starting|beginning) mileage]
  inside:
    - (1st|2nd|3rd|4th|5th|top|ground|main) floor
    - (floor|division) (1|2|3|4|5|6|7|8|9)
    - (basement|cellar|attic|roof|kitchen|bedroom|bathroom|hallway|stairwell|stairway|stairs)
    - (rig|inside|garage|living room|rear|crawl space|upstairs|downstairs|interior)
  side:
    - side (a|b|c|d|alpha|bravo|charlie|delta|1|2|3|4)
    - (alpha|bravo|charlie|delta|b|c|d) side
  fireground:
    - "[north|south|east|west|central|red|white|blue|gold] (fireground|fire ground)"
    - (fire channel|channel|ops|talkgroup|talk group)

  # Joints
  and: [and, or, plus, along with, as well as]
  but: [but, however, although, because, though]
  to: [to, into]
  from: [from]
  at: [at, out at]
  with: [with]
  preposition: [for, of, by, per, "on", in, behind, near, via, toward, towards, authority,
                authority of, on order of, out, replacing, assisting, meet, following]
  article: [the, a, an, our, your, my, their, his, her, this, that, some, (1|2|3) of]

near_spellings: [responding, location, available, unavailable, returning, transporting, staging,
                 mayday, priority, evacuate, engine, battalion, ambulance, tanker, lieutenant,
                 hospital, disregard, correction, extrication, quarters, enroute]

# Real words that lie one slip from those, and must be left as they are.
spelt_right: [stating, staying, staring, sagging, lotion, locating, payday, tinker, taker, retaining,
              resounding, collection, connection, corruption, correcting, extraction, quartets,
              transplanting, transposing, recurring, resending, responsive, retuning]
