# What the generator says.
#
#   (a|b)  one of these      [a]  perhaps      {slot}  a list under `slots`, or a number
#   <a=b>  written a, said b
#
# {unit} is the speaker and {phrase} is one of the topic's phrases. An entry that starts with ~ is
# held out: only the validation set says it. `train` and `validation` are a topic's shares.

topics:
  - event: {type: status, status: responding}
    train: 7
    validation: 14
    frame: "{status}"
    phrases: [responding, responding, responding, "{en_route}", "{en_route}", "responding with {small}",
      "responding to {street}", "responding, crew of {small}", "{en_route} to the (scene|call|box)",
      "responding (from|out of) (station|quarters|the hospital)", "(on the way|on the air, responding)",
      "responding (driver only|non-emergency|at reduced speed|on the box)",
      "~responding with a full crew", "~{en_route} to that assignment"]
  - event: {type: status, status: on_location}
    train: 9
    validation: 16
    frame: "{status}"
    phrases: [on location, on location, on location, on scene, on scene, on the scene, "(arriving|arrived) [on scene]",
      "on (location|scene), (investigating|nothing showing|nothing evident)", "on (location|scene), {size_up}",
      "on location, {size_up}", "on (location|scene) (with police|at {street})",
      "~on location, all quiet from the street", "~on scene, light haze in the lobby"]
  - event: {type: status, status: available}
    train: 5
    validation: 9
    frame: "{status}"
    phrases: [available, available, available, available, "available (on radio|by radio)", "[back] in service",
      "clear and available", "available from the (scene|hospital)", "~available for the next one"]
  - event: {type: status, status: returning}
    train: 3.5
    validation: 6
    frame: "{status}"
    phrases: [returning, returning, returning to station, "returning to (quarters|the station|base)",
      "~returning to the firehouse"]
  - event: {type: status, status: in_quarters}
    train: 2.5
    validation: 4
    frame: "{status}"
    phrases: ["[back] in quarters", in quarters, "[back] (at|in|on) station", "~back in quarters for the night"]
  - event: {type: status, status: out_of_service}
    train: 3
    validation: 5
    frame: "{status}"
    phrases: [out of service, out of service, out of service, out of service until further notice,
      "out of service, (mechanical|flat tire|no crew|for repairs|for decon|for fuel)",
      "~out of service with a bad pump"]
  - event: {type: status, status: unavailable}
    train: 1.5
    validation: 1
    frame: "{status}"
    phrases: [unavailable, unavailable, not available, "unavailable for {number} minutes"]
  - event: {type: status, status: off_radio}
    train: 1.2
    validation: 1
    frame: "{status}"
    phrases: [off radio, off radio, "off radio at {place}"]
  - event: {type: status, status: staging}
    train: 1.5
    validation: 2
    frame: "{status}"
    phrases: [staging, "(staging|staged) (at {place}|on {street}|for police|at the hydrant)",
      "in (level one|level two) staging", "~staging a block away"]
  - event: {type: status, status: available_on_scene}
    train: 0.7
    validation: 1
    frame: "{status}"
    phrases: ["available on (scene|location)"]
  - event: {type: status, status: transporting}
    service: ems
    train: 3.5
    validation: 6
    frame: "{status}"
    phrases: ["transporting [one] to {hospital}", "{en_route} to {hospital}", "{en_route} to {hospital}", transporting,
      "transporting (<ALS=eigh el ess>|<BLS=bee el ess>|two patients|class {small}) to {hospital}",
      "~transporting one adult to {hospital}"]
  - event: {type: status, status: at_hospital}
    service: ems
    train: 2.5
    validation: 5
    frame: "{status}"
    phrases: ["at {hospital}", "at {hospital}", "(arriving|arrived|out) at {hospital}", "at [the] hospital"]

  - event: {type: mayday}
    train: 11
    validation: 20
    shouted: true
    frame: "{phrase}"
    phrases: ["{mayday}! {unit}, {trouble}!", "{mayday}! {unit}, {trouble}!", "{mayday}! [This is] {unit}!",
      "{unit}, {mayday}!", "{unit} to {callee}, {mayday}!", "{unit} [to {callee}], {mayday}, {trouble}!",
      "{callee}, {unit}, {mayday}!", "{trouble}, {mayday}! {unit}!", "{mayday}! {trouble}, {unit}!",
      "{unit}, (we have|I have|declaring|I'm calling|we've got) a mayday[, {trouble}]!",
      "~{callee} from {unit}, {mayday}, {trouble}!"]
  - event: {type: mayday, unit: null}
    train: 4
    validation: 4
    shouted: true
    frame: "{phrase}"
    phrases: ["{mayday}!", "{mayday}!", "{mayday}, {trouble}!", "{trouble}! {mayday}!", "{callee}, {mayday}!"]
  - event: {type: priority}
    service: ems
    train: 2.5
    validation: 5
    shouted: true
    frame: "{phrase}"
    phrases: ["{unit} [to {callee}], priority police assist!", "{unit}, (priority|priority traffic|priority message)!",
      "{unit} [to {callee}], <10-78=ten seventy-eight>!", "priority police assist, {unit}!",
      "{unit}, (we need|requesting) [a] priority police assist[, he has a knife| now]!",
      "~{callee}, {unit}, priority police assist, they are fighting us!"]
  - event: {type: priority}
    train: 1.3
    validation: 1
    shouted: true
    frame: "{phrase}"
    phrases: ["{unit} [to {callee}], (priority|priority traffic|emergency traffic|priority message)!",
      "(priority, priority|emergency traffic|urgent, urgent), {unit}[, wires down in the rear]!"]
  - event: {type: evacuate, unit: null}
    train: 3
    validation: 5
    shouted: true
    frame: "{phrase}"
    phrases: ["[all units,|all companies,|all personnel,|command to all units,] evacuate the (building|structure|fire building|roof)[ now| immediately]!",
      "evacuate, evacuate[, evacuate][ the building]!", "[command to {callee},] sound the evacuation (tones|signal)!",
      "all units [operating at {street}], evacuate immediately!", "everybody out, evacuate [the building]!",
      "~all interior crews, evacuate, the roof is sagging!"]

  - train: 3  # Words that sound like a distress call.
    validation: 8
    frame: "{phrase}"
    phrases: ["[{unit},] (we|they|he|she) made (a|it to the|the) (stop|turn|left|hydrant|call|mistake|second floor).",
      "[{unit},] (it's on|take|we're at|try|the address is {house}) (May|Mayfair|Maple|Maiden|Macy|Main|Bay|Mead) (Street|Drive|Lane|Avenue).",
      "(payday|the meeting|the parade|training|my day off) is (today|Monday|in May|Friday|Saturday|the next day).",
      "[{unit},] we (may|might) (need|have|be getting|take) (a tanker|a delay|more hose|days|the other road).",
      "maybe[, maybe not| later| today| they left].", "(okay, okay, okay|no, no, no|hey, hey, hey|wait, wait, wait)[, hold on]!",
      "(the lady|the baby|Amy|Mary|the maid|a neighbor) (is outside|made the call|may be inside|is with the medic).",
      "(medic|made it|meeting|mutual aid|first aid|Monday|payday|any day|mainly|melee|midday)[ today].",
      "(medic, medic|ready, ready|eighty, eighty|maybe, maybe), (over here|go ahead|I think so).",
      "(we need a|they need a|send me a) (medic|ladder|day crew|meter|key).",
      "(the majority|the authority|prior to that, the owner) (evaluated|vacated|activated) (it|the area|the alarm).",
      "~it was a gray day, but we made do.", "~they may delay the relay until Sunday.",
      "~ask Mayor Daly about the main gate.", "~back in its heyday it was a bakery."]
  - train: 4  # A call sign, and no status.
    validation: 8
    frame: "{phrase}"
    phrases: ["{unit} to {callee}.", "{callee}, {unit}.", "{unit}, {aside}.", "{unit}, {aside}.", "{unit}, {aside}.",
      "{unit} to {callee}, {aside}.", "{unit}, {question}?", "{unit}, {question}?"]
  - train: 9
    frame: "{phrase}"
    phrases: ["{unit} [to command], (we have PAR|PAR|PAR of {small}|PAR with {small}|we do not have PAR|no PAR, one missing|all accounted for).",
      "[command to] all (units|companies), (stand by for|give me) a PAR [check|report].",
      "[command to {callee},] (the mayday is (cleared|over|resolved)|(cancel|clear) the mayday|mayday cleared)[, firefighter is out].",
      "({unit}|{name} command) [to {callee}], (the fire is|fire's|place the fire|situation|place the incident) under control.",
      "({unit}|{name} command), (recall|hold|cancel) (the box|the assignment|all units|the balance|{other})[, we can handle].",
      "{unit}, (recall|hold) (everyone|all companies) (except|with the exception of) {other}.",
      "[{unit},] (have all units|all companies|incoming units can) (reduce speed|hold at station|proceed at normal flow of traffic).",
      "({unit}|command), (strike|give me|requesting|upgrade to) (a second alarm|a third alarm|the full box|a working fire|a tactical box).",
      "{unit}, (requesting|we need|send me|dispatch) {resource}[ to the scene].", "{unit}, (requesting|we need) {resource}.",
      "{unit}, (establishing|assuming|passing|terminating|has) [{name}] command.",
      "{unit}, (extrication [is] complete|(primary|secondary) search is (negative|clear)|fire is knocked down|extinguished automobile).",
      "{unit}, (disregard [the last message]|correction, {other}|correction, on location|disregard my last).",
      "{unit}, (patient refusal|no services|class {small} patient|<DOA=dee oh eigh>|false alarm|<MCI=em see eye> level {small}|patient contact)[, available].",
      "(okay|received|copy), {unit}[, responding|, on location|, available|, returning][, at] {time}[ hours].",
      "{callee} to {unit}[, status check|, response check|, condition check|, proceed|, progress report].",
      "{unit}, (go ahead|proceed|stand by|repeat|received).", "{unit} and {other} (responding|available|on location|returning).",
      "{unit} (will be|is not|is not yet|should be) (available|responding|on location|in service)[ shortly].",
      "{unit}, (are you|is {other}) (responding|available|on location|still out of service)?",
      "(responding|on location|available|on radio|returning|in quarters|on scene|clear|{en_route}).",
      "{unit} (on radio|clear|covering station {number}|relocating to station {number}|laying in|portable).",
      "(tactical box|local box|rescue box|box) {box}, {house} {street}, {call}.",
      "{unit}, {house} {street}, [cross street {street},] {call}[, {time} hours].",
      "attention all companies[ concerned], {other} is (out of|back in) service."]
  - train: 7  # Other people's radio: police, public works, security.
    frame: "{phrase}"
    phrases: ["[{number},] {chatter}.", "{chatter}, {chatter}.", "{house}, {chatter}.", "{chatter}. {question}?", "{question}?",
      "({number}|{house}|{name} {small}), ({name}|{number}|dispatch)[, {code}].", "[{number},] {code}[, thank you|, thanks].",
      "(okay|yeah|all right|copy|{code}), {chatter}.", "{aside}."]

slots:
  status: ["{unit} {phrase}.", "{unit} {phrase}.", "{unit}, {phrase}.", "{unit} is [now] {phrase}.",
    "{unit} to {callee}, {phrase}.", "{unit} to {callee}, [we're|we are] {phrase}.", "{callee}, {unit} [is] {phrase}.",
    "{callee}, {unit}, {phrase}.", "[{callee},] [you can] (show|put|place|mark|make) {unit} {phrase}.",
    "({callee} from|this is|{callee}, this is) {unit}, [show us] {phrase}.", "{unit} {phrase}[, {callee}| at this time].",
    "~yeah {callee}, {unit}, we're {phrase}.", "~be advised, {unit} is {phrase}."]
  callee: [Bucks County, Bucks County, Bucks County, Bucks, Bucks, County, dispatch, "{elsewhere}", "{elsewhere}"]
  elsewhere: [Centre County, Berks, Berks County, Delcom, Fire Board, Delaware County, command, command, radio,
    control, communications, central, "~County", "~Bucks"]
  en_route: ["<en route=on root>", "<en route=en root>", "<en route=in rout>"]
  mayday: [mayday, mayday, "mayday, mayday", "mayday, mayday, mayday", "mayday, mayday, mayday",
    "<mayday, mayday, mayday=mayday mayday mayday>", "<mayday, mayday, mayday=mayday! mayday! mayday>"]
  trouble: ["[I'm|we're] (trapped|lost|stuck|pinned|cut off) {inside}", "firefighter (down|trapped|missing|injured) [{inside}]",
    "[I'm|we're] (low on|out of|running out of) air", "(floor|roof|ceiling|wall) (collapse|came down) [{inside}]",
    "I (fell through the floor|can't find my way out|lost my partner|can't breathe|can't move|am tangled in wires)",
    "(we need help|send help|need the RIT team|get us a ladder) [{inside}]", "(shots fired|man down|we're being attacked|we've been hit)",
    "~the stairs burned out behind us", "~my mask is cracked and I'm disoriented", "~one of my guys is unconscious"]
  inside: ["on the (first|second|third|top) floor", "in the (basement|attic|kitchen|stairwell|rear|garage|back bedroom|cellar)",
    "on (division {small}|the roof|side {side})"]
  side: ["<A=eigh>", "<B=bee>", "<C=see>", "<D=dee>", Alpha, Bravo, Charlie, Delta]
  size_up: ["{building}, {showing}", "{building}, {showing}", "{showing}", "{showing} (side {side}|from the roof|from the rear)",
    "(two|three) (car|vehicle) (accident|crash)[, no entrapment|, one overturned]", "(vehicle|brush|dumpster) fire"]
  building: ["(one|two|three|two and a half|single) story (dwelling|wood frame|single family|commercial|apartment building|row home|masonry)",
    "(a barn|a warehouse|a garage|strip mall|a ranch house)"]
  showing: ["[light|heavy] smoke showing", "[heavy] fire showing", nothing showing, working fire, fully involved]
  hospital: ["{hospital_name} Hospital", "{hospital_name} Hospital", "{hospital_name}", "<St.=Saint> (Mary|Mary's|Luke's|Joseph)",
    "<St.=Saint> Mary Medical Center", the hospital]
  hospital_name: [Doylestown, Doylestown, Grand View, Grand View, Lower Bucks, Lower Bucks, Abington, Jefferson, Jefferson Bucks,
    Holy Redeemer, Crozer, Riddle, Taylor, Bryn Mawr, Mount Nittany, Reading, Lehigh Valley, Temple, Mercy, Memorial, Children's, Lansdale]
  name: [Main, Oak, Maple, York, Bristol, Durham, State, Mill, Church, Market, Ridge, Swamp, River, Lincoln, Hillcrest, Easton, Chestnut,
    Walnut, Park, Valley, Union, Baltimore, Spring, Penn, Court, Franklin, Cedar, Lake, Forest, College, Bridge, Ferry, Summit, Orchard,
    Washington, Meadow, Willow, Highland, Jackson, Canal, Newtown, Warwick, Sunset, Cherry, Adams, Locust, Pine, Broad]
  street: ["[North|South|East|West] {name} (Street|Road|Avenue)", "{name} (Street|Road|Avenue|Drive|Lane|Pike|Boulevard|Court)", "Route {house}"]
  place: ["the (school|shop|corner|entrance|training center|mall|church|township building|gate|park|front office|boat ramp|parking lot)", "{name} and {name}"]
  resource: ["(an additional|another) (engine|ladder|tanker|ambulance|medic)", "(police|fire police|the fire marshal|the coroner|a helicopter)",
    "the (gas|electric|water) company", "(<ALS=eigh el ess>|<EMS=ee em ess>|a RIT team|the Red Cross|a lift assist|hazmat|rehab)"]
  call: ["(a dwelling|an automobile|a building|a brush|a chimney) [fire]", "(a fall victim|chest pains|a cardiac arrest|breathing difficulty|a seizure)",
    "(a fire alarm|an odor of gas|wires down|an accident with injuries|a carbon monoxide alarm|an unconscious person)"]
  aside: ["(radio check|testing|loud and clear|received|copy that|go ahead|stand by one|say again)", "switching to (fireground|channel|ops) {small}",
    "(the hydrant|the key holder|the patient|the panel|the caller) is (at the corner|out front|in the rear|on the way|upstairs)",
    "(charge|shut down|stretch|pick up) the (line|supply line|deck gun)", "(police are|the gas company is) on (scene|location)",
    "(bring|grab|we could use) (the saw|a fan|the stair chair|some lights|the thermal camera)", "(utilities are|the power is) (secured|off)",
    "(use caution|be advised), (the road is icy|there's a dog inside|the bridge is closed)", "I'll (call you by phone|advise|check the rear)",
    "~the lockbox is beside the loading dock", "~tell the owner to meet us outside", "~your last was broken up", "~watch the ditch by the driveway"]
  question: ["what's (the address|the cross street|your location|the box number|our time out|your status|the apartment number)",
    "(can|could) you (repeat that|call them back|check that number|give me a call|run a plate|meet me at {place})",
    "(do you have|is there) (a callback|a gate code|any further|a description|anybody there)", "(how do you copy|where do you want us|did you get that)",
    "~which door should we use", "~who has the spare keys"]
  code: ["<10-4=ten four>", "<10-4=ten four>", "<10-8=ten eight>", "<10-23=ten twenty-three>", "<10-7=ten seven>", "<10-76=ten seventy-six>",
    "<10-97=ten ninety-seven>", "<10-20=ten twenty>", "code {small}", go ahead, copy, affirmative, negative, roger]
  chatter: ["I'll be (out|headed over|back|stopped) (at|by) {place} (for a minute|with one|in about {number} minutes|if you need me)",
    "(it's|looking for|I've got|that's going to be) a (white|black|silver|red|blue|gray) (Ford|Chevy|Honda|Toyota|Jeep|Dodge) (pickup|sedan|van|truck)",
    "(the caller|the complainant|the driver|the manager|her husband|somebody) (said|says|thinks) (he left|they're gone|it happened yesterday|it's locked|she's fine) [already]",
    "(plate is|that's) (Adam|Boy|Charles|David|Edward|Frank|George|Henry) (John|King|Lincoln|Mary|Nora|Robert|Sam|Victor) {house}",
    "(traffic stop|disabled vehicle|suspicious person|noise complaint|welfare check|a tree down) (on {street}|at {place})",
    "(I|we) (didn't see anything|talked to them|checked the area|can take that|don't know yet|just got here|couldn't find it|were just there)",
    "(he's|she's|they're) (going to|supposed to|about to) (wait there|call back|come in|move it|follow up) [tomorrow|this afternoon|later on]",
    "(comes back|it's showing) (valid|expired|suspended|no record|registered out of {name})", "(last seen|he was) (heading|walking) (north|south|east|west)bound on {street}",
    "(male|female), about {number} years old, (conscious and breathing|wearing a dark jacket|complaining of back pain|not sure what happened)",
    "(thanks|thank you|sounds good|no problem|appreciate it|never mind|have a good night)", "(uh|um|well), (I guess|let me see|hang on|I mean), (that should work|I'll find out|it's not there)"]
