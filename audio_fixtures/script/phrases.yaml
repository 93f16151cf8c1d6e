# What the generator says.
#
#   (a|b)  one of these      [a]  perhaps      {slot}  a list under `slots`, or a number
#   <a=b>  written a, said b      {proper}  a name from the dictionary      {@slot}  the same each time
#
# {unit} is the speaker and {phrase} is one of the topic's phrases. An entry that starts with ~ is
# held out: only the validation set says it. `train` and `validation` are a topic's shares, and
# `drill` is its share of the lines that are hardest to tell apart, which are recorded as a set.

topics:
  - event: {type: status, status: responding}
    train: 7
    validation: 14
    frame: "{status}"
    phrases: [responding, responding, responding, "{en_route}", "{en_route}", "responding with {small}",
      "responding to {street}", "responding, crew of {small}", "{en_route} to the (scene|call|box)",
      "responding (from|out of) (station|quarters|the hospital)", "(on the way|on the air, responding)",
      "responding (driver only|non-emergency|at reduced speed|on the box)",
      "(rolling|on the road|on the street|headed that way|on our way)[ with {small}| from {place}]",
      "{en_route}[ to {street}| from {street}| with {small} on board]", "(taking that in|going to take it|picking that up), responding",
      "~responding with a full crew", "~{en_route} to that assignment"]
  - event: {type: status, status: on_location}
    train: 9
    validation: 16
    frame: "{status}"
    phrases: [on location, on location, on location, on scene, on scene, on the scene, "(arriving|arrived) [on scene]",
      "on (location|scene), (investigating|nothing showing|nothing evident)", "on (location|scene), {size_up}",
      "on location, {size_up}", "on (location|scene) (with police|at {street})",
      "(on scene|on the scene|on location|pulling up|arriving), (we've got|I have|looks like|it's) {size_up}",
      "(on scene|on location|on arrival)[ now], (we'll be|I'll be|going to be) (investigating|out checking|making contact|in the rear)",
      "~on location, all quiet from the street", "~on scene, light haze in the lobby"]
  - event: {type: status, status: available}
    train: 5
    validation: 9
    frame: "{status}"
    phrases: [available, available, available, available, "available (on radio|by radio)", "[back] in service",
      "clear and available", "available from the (scene|hospital)", "(clear|clearing)[ the scene| the hospital| of the call]",
      "(going|back) (available|in service)", "(clear|all done here), (available|back in service)", "(in service|available), (returning|heading back)", "~available for the next one"]
  - event: {type: status, status: returning}
    train: 3.5
    validation: 6
    frame: "{status}"
    phrases: [returning, returning, returning to station, "returning to (quarters|the station|base)",
      "(heading|headed|going) (back|home|back to the station|back to quarters)",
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
    train: 8
    validation: 20
    shouted: true
    frame: "{phrase}"
    phrases: ["{mayday}! {unit}, {trouble}!", "{mayday}! {unit}, {trouble}!", "{mayday}! [This is] {unit}!",
      "{unit}, {mayday}!", "{unit} to {callee}, {mayday}!", "{unit} [to {callee}], {mayday}, {trouble}!",
      "{callee}, {unit}, {mayday}!", "{trouble}, {mayday}! {unit}!", "{mayday}! {trouble}, {unit}!",
      "{unit}, (we have|I have|declaring|I'm calling|we've got) a mayday[, {trouble}]!",
      "{unit}, {trouble}, {mayday}!", "{unit}, (there's|we got|that's) a mayday {inside}!",
      "~{callee} from {unit}, {mayday}, {trouble}!"]
  - event: {type: mayday, unit: null}
    train: 5
    validation: 6
    shouted: true
    frame: "{phrase}"
    phrases: ["{mayday}!", "{mayday}!", "{mayday}, {trouble}!", "{trouble}! {mayday}!", "{callee}, {mayday}!",
      "mayday! {trouble}!", "{trouble}, mayday!", "(oh no|help|listen|uh|chief|command), {mayday}!",
      "{mayday}, this is {proper}[ {proper}], (we're taking on water|we're going down|does anybody hear me|I need help)."]
  - train: 4  # Trouble without the word, so that it is not heard wherever someone shouts.
    shouted: true
    frame: "{phrase}"
    phrases: ["[{unit},] {trouble}!", "[{unit},] {trouble}, {trouble}!", "[{callee},] {trouble}, (hurry|send somebody|get in here)!"]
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
  - train: 13  # A word or two, which is most of real radio and where a false MAYDAY is heard.
    validation: 8
    frame: "{phrase}"
    phrases: ["{brief}.", "{brief}.", "{brief}.", "{brief}, {brief}.", "{code}.", "{code}, {brief}.", "{radio_name}.", "{radio_name}.",
      "{radio_name}, {brief}.", "{radio_name}, {code}.", "{radio_name}[ to|,] {radio_name}.", "{proper}.", "{proper}, {proper}.",
      "{brief}, {proper}.", "{brief}, {time}.", "{@proper}, {@proper}[, {@proper}]!", "{@brief}, {@brief}!"]
  - train: 3  # Statuses that are spoken of, and not given.
    validation: 3
    frame: "{phrase}"
    phrases: ["(see if|find out if|let me know when|I don't think|check whether|tell me once) {unit} is {plain_status}.",
      "(is|was|did you show|do you have|did you say) {unit} {plain_status}[ yet| already| now]?",
      "{unit} (is not|isn't|won't be|was never|is still not|is no longer) {plain_status}[ yet].",
      "{unit}, (we're not|we are not|we'll be|we should be|we're almost|not) {plain_status}[ yet| in {small} minutes].",
      "~has anyone heard whether {unit} is {plain_status}?"]
  - train: 2.2  # Dispatches, which say everything twice.
    frame: "{phrase}"
    phrases: ["{@due}, {@address}, {crossing}, {@nature}. {@due}, {@address}, {@nature}[, {time} hours].",
      "{@box_name}, {@address}, [{crossing},] {@nature}. [{due}.] {@address}, {@nature}, (time out|at|time is) {time}[ hours].",
      "[attention] {@due}, respond to {@address}[, {crossing}], for {nature}. [{@due}, {@address}.] [{time}.]",
      "{@due}, {@nature}, {@address}, [apartment {number},] (respond on|switch to) (channel|ops|tac) {small}. {@due}, {@nature}, {@address}.",
      "{proper} (Township|Borough), {box_name}, {address}, {crossing}, {nature}, {due}[ due], {time}[ hours]."]
  - train: 3  # The parts of one.
    frame: "{phrase}"
    phrases: ["{address}[, {crossing}].", "{due}, {address}, {nature}.", "{nature}, {address}.", "{box_name}, {address}.",
      "(the address is|it's going to be|we're at|corrected address) {address}."]
  - train: 4  # A call sign, and no status.
    validation: 8
    frame: "{phrase}"
    phrases: ["{unit} to {callee}.", "{callee}, {unit}.", "{unit}, {aside}.", "{unit}, {aside}.", "{unit}, {aside}.",
      "{unit} to {callee}, {aside}.", "{unit}, {question}?", "{unit}, {question}?", "{unit}, {brief}."]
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
      "[okay,|copy,|{code},] {unit}, [showing you|I have you|got you] {plain_status}[ at|,] {time}.",
      "({code}|copy|received|okay), [{unit},] {plain_status}[, {time}].",
      "{callee} to {unit}[, status check|, response check|, condition check|, proceed|, progress report].",
      "{unit}, (go ahead|proceed|stand by|repeat|received).", "{unit} and {other} (responding|available|on location|returning).",
      "{unit} (will be|is not|is not yet|should be) (available|responding|on location|in service)[ shortly].",
      "{unit}, (are you|is {other}) (responding|available|on location|still out of service)?",
      "(responding|on location|available|on radio|returning|in quarters|on scene|clear|{en_route}).",
      "{unit} (on radio|clear|covering station {number}|relocating to station {number}|laying in|portable).",
      "(tactical box|local box|rescue box|box) {box}, {house} {street}, {call}.",
      "{unit}, {house} {street}, [cross street {street},] {call}[, {time} hours].",
      "attention all companies[ concerned], {other} is (out of|back in) service."]
  - train: 16  # Other people's radio: police, public works, security.
    frame: "{phrase}"
    phrases: ["[{number},] {chatter}.", "{chatter}, {chatter}.", "{house}, {chatter}.", "{chatter}. {question}?", "{question}?",
      "({number}|{house}|{name} {small}), ({name}|{number}|dispatch)[, {code}].", "[{number},] {code}[, thank you|, thanks].",
      "(okay|yeah|all right|copy|{code}), {chatter}.", "{aside}.", "{talk}.", "{talk}.", "{filler}, {talk}.", "{filler}, {talk}.",
      "{talk}, (and|but|so|because) {talk}.", "{radio_name}, {talk}.", "{talk}. {brief}.", "{filler}, {asking}?", "{asking}?",
      "{radio_name}, {radio_name}, {asking}?"]

  - drill: 14  # The word with nothing around it to help.
    shouted: true
    frame: "{phrase}"
    phrases: ["mayday!", "mayday!", "mayday!", "mayday!", "mayday.", "mayday, mayday!", "({callee}|{unit}|uh|hey), mayday!"]
  - drill: 5  # The word, said calmly inside a sentence.
    frame: "{phrase}"
    phrases: ["[{radio_name} to {callee},] (we have|I have|there's|we've got|I'm declaring|this is|I just heard) a mayday[ {inside}].",
      "[{callee},] mayday (from|for) {unit}.", "{talk}, mayday."]
  - drill: 20  # Its neighbours, alone and wherever it might stand.
    frame: "{phrase}"
    phrases: ["{near}.", "{near}!", "{near}, {near}.", "{radio_name}, {near}.", "maybe {talk}.", "[{filler},] maybe {who} {does} {thing}.",
      "{who} {does} {thing} [on] {day}[, maybe {day}|, or maybe {when}].", "{day}, maybe {day}.", "{thing}, maybe {thing}.",
      "{who} (made a|may do a|may take a|made the|paid a) {noun}.", "[{unit},] (it's|we're|they're) (on|off|near) (May|Main|Maple|Bay|Mayfield) {way}."]
  - drill: 24  # A crew in trouble, in its own words.
    shouted: true
    frame: "{phrase}"
    phrases: ["[{unit},] {plea}!", "[{unit},] {plea}!", "[{unit},] {plea}, {plea}!", "{plea}, {trouble}!", "[{unit},] {trouble}[, {plea}]!"]
  - drill: 25  # Statuses as crews really give them.
    frame: "{phrase}"
    phrases: ["[{filler},] {unit}, (put|show|mark|have) (us|me) {plain_status}[, {thanks}].", "[you can] (put|show|mark) {unit} {plain_status}[, {thanks}].",
      "{unit}'s {plain_status}[ from (station|quarters|the hospital|{place})| with (police|{small}|EMS)].",
      "{unit}['s] (on scene|on the scene|on location), [we've] got {size_up}[, nothing (evident|showing|visible)].",
      "{unit}, (we'll|I'll|we can) (take|handle|cover|get) (it|that|that one|the call)[, responding|, {en_route}].",
      "[{filler},] [{callee},] {unit}, we're (responding|rolling|on the road|on the way|{en_route}) with {small}.",
      "{unit}['s] (clear of|leaving|done at) (the hospital|the scene|{hospital}), (available|returning|in service).",
      "{unit}, [we're] transporting (one|two) [<ALS=eigh el ess>|<BLS=bee el ess>] to {hospital}.", "{unit}['s] at {hospital}."]
  - drill: 12  # Numbers, where thirteen is not thirty.
    frame: "{phrase}"
    phrases: ["{address}.", "{due}, {address}.", "{unit}, {other}, {other}.", "{other} and {other}, {box_name}.", "{number}, {house}."]

slots:
  near: [maybe, maybe, Monday, payday, today, okay, make it, made it, may I, lady, baby, eighty, ready, medic, mainly, Sunday, someday, relay,
    delay, Mary, Amy, main gate, midday, all day, any day, "may be", "they did", "we did", "hey, Dave", "no way"]
  day: [Monday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday, today, payday, "May {small}"]
  plea: ["(I|we) (lost|can't find|got separated from) (the|my|our) (line|hose|crew|door|exit|way out|partner|window|stairs)",
    "(I'm|we're|he's) (out of|almost out of|low on|running out of) air[ (in|up|down|back) here]",
    "(one of (my|our) (guys|men|people|crew)|my partner|the lieutenant|the captain) (is down|is hurt|is trapped|is missing|collapsed|fell|got hit)",
    "(he's|she's|they're) not (answering|moving|breathing|responding|coming out)",
    "(send|get me|we need|get us) (police|the police|the cops|help|backup|another crew)[ now| right now| in here| fast]",
    "(he's|she's|this guy's|the patient's) (got|pulled|holding|waving) a (knife|gun|bat|weapon)[ on (us|me|my partner)]",
    "(we got|we just got|I got|we were|we've been|I've been) (hit|struck|shot at|attacked|rear-ended)", "(the|our) (truck|engine|rig|ambulance) (rolled|flipped|went off the road|is on its (side|roof))",
    "(we're|I'm|he's) (hurt|injured|burned|bleeding|pinned|trapped|stuck|lost)[ bad| in here]", "(the|this) (floor|roof|ceiling|wall|porch) (gave way|is coming down|just went|fell on us)",
    "get (us|me) out[ of here]", "help (us|me)"]
  status: ["{unit} {phrase}.", "{unit} {phrase}.", "{unit}, {phrase}.", "{unit} is [now] {phrase}.",
    "{unit} to {callee}, {phrase}.", "{unit} to {callee}, [we're|we are] {phrase}.", "{callee}, {unit} [is] {phrase}.",
    "{callee}, {unit}, {phrase}.", "[{callee},] [you can] (show|put|place|mark|make) {unit} {phrase}.",
    "({callee} from|this is|{callee}, this is) {unit}, [show us] {phrase}.", "{unit} {phrase}[, {callee}| at this time].",
    "{filler}, {unit}, [we're|we are|I'm] {phrase}.", "[{filler},] {unit}'s {phrase}.", "{unit}'s {phrase}[, {thanks}].",
    "[{filler},] {unit}, [you can|go ahead and] (show|put|mark|have) (us|me) {phrase}[, {thanks}].",
    "[go ahead and] (show|put|mark) {unit} {phrase}[, {thanks}].", "{filler}, {callee}, {unit} {phrase}[, {thanks}].",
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
    "(I|we) (can't|cannot) (get out|see anything|find the stairs|find the hose|get him out|reach the window)",
    "my (partner|officer|nozzleman|probie) (is down|isn't moving|went through the floor|is not answering|is hurt)",
    "(my bell is ringing|my air is gone|I'm burning up|we're bailing out|it flashed over|the fire's behind us|I'm off the line)",
    "(we've been in a crash|we rolled over|a car struck one of ours|he's got a gun|we're taking fire|he's swinging at us)",
    "(we|I) need (a line|a ladder|water|help|police) (now|right away|in here|{inside})",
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
  street: ["[North|South|East|West] {name} (Street|Road|Avenue)", "{name} {way}", "{proper} {way}", "{proper} {way}", "{proper} {way}",
    "(Oak|Elm|Fair|Green|Stone|Wood|Brook|Spring|North|West|Glen|Rose|Red|Clear)(wood|field|view|dale|ridge|side|mont|hurst|land) {way}",
    "(Old|New|Upper|Little|Red|Deer|Fox|Cold) {name} {way}", "[North|South|East|West] {ordinal} (Street|Avenue)[ Northeast| Southwest]",
    "(Route|Highway|County Road) {house}"]
  way: [Street, Street, Road, Road, Avenue, Avenue, Drive, Drive, Lane, Pike, Boulevard, Court, Circle, Way, Place, Terrace, Parkway, Trail]
  ordinal: ["<2nd=second>", "<3rd=third>", "<5th=fifth>", "<7th=seventh>", "<10th=tenth>", "<14th=fourteenth>", "<21st=twenty-first>",
    "<33rd=thirty-third>", "<48th=forty-eighth>", "<60th=sixtieth>"]
  address: ["{house} {street}", "{house} {street}", "{house} {street}", "{number} {street}", "{street} (and|at) {street}"]
  crossing: ["between {street} and {street}", "cross streets [of|are] {street} and {street}", "(cross of|near|off of) {street}"]
  due: ["{unit}", "{unit}", "{unit}[,| and] {other}", "{unit}, {other}, {other}", "Station {number}[, Station {number}]"]
  box_name: ["(box|local|tactical box|local box|rescue box|box alarm) {box}"]
  nature: ["{call}", "{call}", "(chest pain|respiratory distress|abdominal pain|diabetic emergency|allergic reaction|overdose|stroke|hemorrhage|syncope|seizures)",
    "(sick person|fall victim|unresponsive person|psychiatric emergency|medical alarm|lift assist|assault victim|back pain|maternity)",
    "(structure|dwelling|apartment|vehicle|trash|grass|barn|commercial|electrical|appliance|outside) fire",
    "(smoke investigation|gas leak|water rescue|elevator rescue|automatic alarm|motor vehicle accident|accident with entrapment|fuel spill|pedestrian struck)"]
  plain_status: [responding, responding, on location, on scene, available, available, returning, in service, "{en_route}", transporting, in quarters]
  filler: [yeah, yeah, uh, uh, um, okay, all right, and, hey, "yes", so, well, "yeah, uh", "okay, and"]
  thanks: [thanks, thank you, please, if you would]
  radio_name: ["{house}", "{house}", "{number}", "{unit}", "{proper} {number}", "{proper} {small}", "{small} {letter} {number}", "{letter} {number}",
    "(unit|car|base|gate|post|security|maintenance|transport|central|supervisor) {number}", "(dispatch|radio|control|base|central|county|headquarters)"]
  letter: [Adam, Baker, Charlie, David, Edward, Frank, George, Henry, Ida, King, Lincoln, Mary, Nora, Paul, Sam, Tom, Victor, Alpha, Bravo, Delta, Echo, Mike]
  brief: [okay, thank you, thanks, go ahead, copy, copy that, received, roger, clear, "yes[, sir|, ma'am]", "no[, sir]", yeah, "all right", stand by,
    "(good|have a good|have a nice|have a great) (day|night|morning|one|evening)", "(maybe|maybe not|may be|might be|may I|make it|made it|made a)",
    "(you too|same to you|see you|bye|bye bye|take care|hello|hi there)", "(say again|repeat|one more time|what's that|come again|I'm sorry)",
    "(got it|will do|very good|very well|that's fine|that's right|I'm ready|affirm|correct|negative|no thanks|me too|not yet|right here)",
    "(today|Monday|Friday|eighty|lady|baby|radio|ready|medic|meeting|made contact|main gate|mainly|eight eight|anyway|either way|the same day)",
    "(be right there|on my way|one moment|just a second|I'll be there|I'm here|go for it|disregard|never mind|that's it|I know)"]
  who: [I, I, we, we, he, she, they, they, you, the caller, the patient, the driver, her son, the neighbor, "{proper}", somebody, the officer, that guy, the owner]
  does: ["(just|already|never|probably) (called about|went to|came from|left|checked|looked at|asked about|walked past|pulled into|locked|found|moved|reported|opened)",
    "(will|can|can't|might|should|didn't|won't|would) (check|call|take|get|bring|find|meet you at|look at|head over to|swing by|try|unlock|pick up|go back to|wait at|handle)",
    "(wanted to|needed to|had to|tried to|said to|forgot to|used to) (see|check on|talk about|get into|stop by|drop off|ask about|finish|clear|report|stay at|make sure about)"]
  thing: ["{place}", "{place}", "{address}", "{proper} {way}", "(the|that|his|her|their|a) {noun}", "(the|that|his|her|their|a) {noun}",
    "the (front|back|side|north|south|other|second|main) (door|lot|gate|entrance|building|office|ramp|lane|floor|room)", "room {house}", "(it|that|them|this one)"]
  when: ["(a few|about {number}|a couple of) minutes ago", "(this morning|last night|earlier|today|tomorrow|right now|again|later|for now|real quick|as well)",
    "(when|if|as soon as) (you get a chance|we're done here|they get back|you're ready|I can)", "(before|after) (lunch|that|the next call|{time})"]
  talk: ["{who} {does} {thing}[ {when}]", "{who} {does} {thing}[ {when}]", "{who} {does} {thing}[ {when}]",
    "(I think|it looks like|it sounds like|be advised|just so you know|she said|he says|I'm not sure if) {who} {does} {thing}",
    "(there's|we've got|I don't see|they have|it's just|that'll be) (a|another|no) {noun} (at|by|near|in|behind) {thing}",
    "(I'm|we're|he's|they're) (going to be|still|just|already|not) (out at|over by|heading to|waiting at|done with|looking for) {thing}",
    "(last name|first name|the name is|it's registered to) {proper}[, {letter} {letter} {letter}][, date of birth {small}, {number}, {number}]",
    "{number} year old (male|female), (alert and oriented|short of breath|fell from standing|with chest pain|history of diabetes), [we're] about {small} minutes out"]
  asking: ["(can|could|would) you (check|call about|look at|send somebody to|meet me at|get me|open) {thing}[ {when}]",
    "(did|do) (you|they) (want|have|get|see|need|know about) {thing}", "(where|what|who) (is|was) (at|in|with) {thing}",
    "(are you|is he|are they|is anybody) (still|almost|going to be) (at|near|done with) {thing}"]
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
