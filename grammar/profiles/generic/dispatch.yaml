# How a spoken dispatch is recognized. A county's file adds to this one, and a phrase that it lists
# again takes its new meaning. Phrases are written as in vocabulary/statuses.yaml, and the words of
# a street's name are in streets.yaml.
#
# Keys:
#   call_types, natures: Other words for your call types, by code; call types that are reported in
#     the words heard.
#   broad_natures: Natures that are reported only when no other is heard.
#   boxes: The words before a box's number, by level of response.
#   cues: sends, attention: Words that mark a dispatch.
#   address, nature, patient, cross_streets, time, hours, town: Words that stand beside each part.
#   not_due, was_not_due: Words before or after a unit that is named but not sent.
#   numbered, counted: Words before or after a number that is no house number.
#   not_emergency, correction: Words that lower the response, or take back a part.
#   field_talk, asks_for, never, distress: Words that show it to be a unit's talk, another
#     announcement or a call for help.
#   neutral: Longer phrases in which such words mean nothing.
#
# For example:
#   cues:
#     sends: ["toning out"]
#   call_types:
#     FDWL: [residence fire]
#   examples:   # `watchdesk check` runs these
#     "Toning out Engine 19, 40 Anvil Road, a residence fire": {units: Engine 19, call_type: FDWL}

lists:
  a: [a, an]
  please: ["please", "you", "you can", "you will", "i need you to", "need you to", "can you"]
  person: [male, female, man, woman, child, boy, girl, infant, patient, party, subject]

cues:
  sends:
    - "[<please>] respond [to|for|on|with|in]"
    - "[<please>] (start|head|turn out) (to|for|towards|over to)"
    - "(is|are) (due|dispatched|requested|needed|assigned|being dispatched) [to|for|at|on]"
    - "(is|are) reported at"
    - "[be advised] you (are due|have a (call|run))"
    - "[i] need you (en route|enroute|in route|responding|started) (to|for)"
    - "(you are|you will be|[can you|need you to|i need you to] be) (responding|en route|enroute|in route) to"
    - "[<please>] (take in|check for|check the area for|investigate) [<a>]"
    - "(i|we) (have|got|have got) <a> (medical|alarm|fire alarm|ems call) for you"
    - "(i|we) (have|got|have got) a (call|run) for you"
    - "[i] need <a> (squad|medic|ambulance|engine|crew) (for|at|to)"
    - "(first|second|third) (dispatch|page|tone|tones|request|call)"
    - "(time of dispatch|stage for|stand by for <a> (call|dispatch|run))"
  attention: ["attention [please]", "(alert|tones) for", "still alarm", "assignment"]
  address:
    - "[the] (address|location) [is|of]"
    - "hours on location"  # as a recognizer writes an automated dispatch's "hours. Location:"
    - "[reported|located] at"
    - "(in|at) the (area|vicinity|intersection|corner) of"
    - "(area|vicinity|intersection|corner) of"
    - "in front of"
    - "that (is|will be) [at]"
  nature:
    - "for [<a>|the] [possible|reported|report of [<a>]]"
    - "[we have|we got|we are getting] [<a>] (report|reports) of [<a>]"
    - "(reference|in reference to|regarding|on <a>|to <a>) [<a>]"
    - "(nature|call type|problem) [is]"
  cross_streets:
    ["between", "[the|your|nearest] cross (street|streets) [is|are|of|with]",
     "(cross|crosses) (of|are|with)", "near", "off of"]
  not_due: ["assisting", "[to] assist [to]", "covering [for]", "in place of", "mutual aid (to|with)"]
  time: ["time out [is|at]", "timeout", "[the] time [is|now] [now]", "(toned|paged) [out] [at]",
         "time of (page|call|alarm|tone)"]
  hours: [hours, hour, hrs]
  not_emergency:
    ["[respond] (non|no) (emergency|emergent)", "[respond] (nonemergency|nonemergent)",
     "respond (cold|routine|on the quiet)", "no lights (and|or) [no] (siren|sirens)"]
  numbered:
    ["apartment", "apt", "unit", "room", "suite", "lot", "floor", "building number", "space", "channel",
     "tac", "tack", "ops", "fireground", "fire ground", "talk group", "talkgroup", "zone", "map",
     "map (page|grid)", "grid", "exit", "mile marker", "milepost", "code", "priority", "dispatcher",
     "operator", "district", "incident number", "run number", "age"]
  counted:
    ["(week|day) old", "(story|stories|storey)", "(patient|patients)",
     "(car|cars|vehicle|vehicles)", "(feet|foot|inch|minutes|minute|people|percent|mile|miles)"]
  patient: ["(year|years|month|months) old [<person>] [with|who is|who has|having|complaining of]"]
  correction: [correction, "(make|correct) that", "i mean", "check that"]
  town: [township, twp, borough, boro]
  # What a unit says of itself. A dispatch is seldom worded so.
  field_talk:
    - "(responding|en route|enroute|in route|on the way|on our way|staging|staged|arriving|arrived)"
    - "(on|at) [the] (scene|location)"
    - "(available|in service|in quarters|returning|transporting|clear|clearing|cleared|out at)"
    - "(we|i) (have|got|are|am|will|need)"
    - "(show|put|mark|add|give|send|start|get) (me|us)"
    - "(command|nothing showing|investigating|copy|copies|copied|received|be advised)"
    - "(added|additional|further) information"
    - "(what is|where is|what was|confirm|confirming|verify|repeat the|say again|update)"
    - "(go ahead|eta|(minute|minutes) out|vitals|on board|coming (in|to you) with)"
    - "to (county|dispatch|control|communications|headquarters)"
    - "(did you|have you|were you|(do not|no need to) respond [to])"
  asks_for: [have, send, start, add, request, requesting, tell]
  # Calls for help that count even inside a dispatch. Others there tell of the caller's trouble.
  distress:
    - "(mayday|may day|urgent urgent|(emergency|priority) (traffic|message))"
    - "(firefighter|fire fighter|fireman|crew) [is] (down|missing|lost|trapped)"
    - "((need|needs) urgent (assistance|help)|[ems] assist has been called)"
  # Other announcements that name units, a box and an address.
  never:
    - "(companies|units|apparatus) [that are] (responding|operating|on the scene|on scene)"
    - "(recall|recalled|cancel|canceled|cancelled|disregard|reduce speed|under control|evacuate)"
    - "(out of service|road closure|closed to|is closed|be closed|funeral|this is a drill|drill only|training exercise|only a test)"
    - "((extrication|is) complete|time check|checking your response|response check)"
  neutral:
    - "funeral home"
    - "[for|with] no (further|other|additional) information"
    - "we (have|got|have got|are getting|are receiving) (multiple|several|numerous|a second) (calls|call|callers|caller)"
    - "we (have|got|have got) (people|someone|somebody|a caller|occupants) (trapped|inside|still inside)"
    - "be advised [the] (caller|patient|scene|residents|occupants|gate|door)"
    - "(<person>|he|she|baby) [is] not responding"
    - "(police|pd|law enforcement|law|sheriff|deputies|officers|officer|key holder|keyholder) [is|are] [also|already] (on [the] scene|on location|en route|enroute|in route|responding|on the way)"
    - "(until|when|once) [the] scene is clear"

boxes:
  Box: ["box [alarm|area|number]"]

# A call type of the profile is heard by its name too. These are reported in the words heard.
natures:
  - "(structure|structural|building|house|dwelling|apartment|residential|commercial|garage|shed|barn|chimney|kitchen|stove|oven|cooking|appliance|dryer|electrical|roof|attic|basement) fire"
  - "(residential|commercial) (structure|building) fire"
  - "(vehicle|car|auto|automobile|truck|bus|boat|dumpster|trash|rubbish|brush|grass|woods|wildland|vegetation|forest|wild|debris|garbage|refuse|fence|deck|porch|grill|tree|train|rv|trailer|mobile home|high rise|equipment|field|mulch|pole|transformer|outside|outdoor|unknown|unknown type) fire"
  - "[automatic|commercial|residential|general] (fire|smoke|water flow|waterflow|sprinkler|carbon monoxide|co|medical|gas) alarm [activation|sounding]"
  - "(automatic|commercial|residential) alarm"
  - "(alarm (activation|sounding|bells|ringing)|alarms ringing|(smoke|co|carbon monoxide) detector [activation|sounding])"
  - "(reported smoke|smoke (investigation|condition|scare|in the (area|building|house|structure))|(odor|smell) of (smoke|gas|natural gas|propane|something burning)|(gas|smoke) odor|odor investigation)"
  - "([natural] gas leak|(fuel|oil|chemical) spill|hazmat [incident]|hazardous (materials|condition|conditions)|explosion)"
  - "((wire|wires|line|lines|power line|power lines|tree|trees) down|(wires|transformer) (arcing|burning)|(illegal|open|unauthorized) (burn|burning))"
  - "[motor] (vehicle|traffic|auto|car|motorcycle|injury|rollover) (accident|crash|collision) [with (injury|injuries|entrapment|unknown injuries)]"
  - "(accident|crash|mva|mvc|rollover) [with (injury|injuries|entrapment|unknown injuries)]"
  - "((pedestrian|person) (struck|hit)|auto pedestrian|entrapment|extrication)"
  - "(water|elevator|technical|trench|rope|ice|confined space|animal|vehicle) rescue"
  - "(stuck elevator|elevator (emergency|entrapment)|person stuck|lockout|lock out|water (leak|problem)|flooding|flooded basement|land and water search|search)"
  - "((public|lift|citizen|invalid|police|medical|ems|patient) assist|public service|service call|welfare check)"
  - "(diabetic|psychiatric|behavioral|cardiac|respiratory|heat|cold) (emergency|call|problem|problems)"
  - "(unknown (medical|problem)|sick (person|call|case|party|subject)|ill person|general (illness|weakness)|altered (mental status|level of consciousness))"
  - "((chest|abdominal|back|stomach) (pain|pains)|headache|heart (attack|problem|problems)|(cardiac|respiratory|full) arrest|cpr in progress)"
  - "((difficulty|trouble) [in] breathing|breathing (problem|problems|difficulty)|(shortness|short) of breath|respiratory distress|not breathing|choking|allergic reaction)"
  - "((unconscious|unresponsive) [person|party|subject|patient|male|female]|(man|woman|person|subject) down|(fainting|syncope|syncopal episode))"
  - "(seizure|seizures|convulsions|stroke|cva|overdose|poisoning|diabetic|hemorrhage|bleeding|laceration|burns|drowning|electrocution|childbirth|maternity|pregnancy)"
  - "(fall [victim|injury|with injury|with injuries]|falls|injured (person|party|subject)|traumatic (injury|injuries)|(animal|dog) bite)"
  - "(fire in [the|a] (building|house|dwelling|apartment|kitchen|basement|attic|garage)|fire on the (first|second|third|fourth|fifth|top) floor|(house|building|car|vehicle) on fire)"
  - "(unknown emergency|cardiac|chest discomfort|allergies|psych|psychiatric|suicidal [<person>]|intoxicated [person|<person>]|(heat|cold) exposure|eye (injury|problem)|head injury|nosebleed|dizziness|weakness|vomiting|(low|high) blood (sugar|pressure))"
  - "(assault [victim]|stabbing|shooting|gunshot [wound|victim]|person (shot|stabbed)|suicide attempt)"
  - "smoke (in [the|a] (apartment|basement|hallway|dwelling|residence|attic)|on the (first|second|third|fourth|fifth|top) floor)"
  - "((interfacility|inter facility|hospital|emergency) (transfer|transport)|(forced|forcible) entry|(assist|assisting) (ems|police|pd|the citizen|a citizen|an invalid|person))"
  - "((pediatric|high) fever|fever|sepsis|nausea|anxiety|panic attack|asthma [attack]|anaphylaxis|dehydration|hypothermia|(hip|leg|arm|neck|flank|knee|shoulder) (pain|injury))"
  - "((ground level|long) fall|(woman|female) in labor|ob (call|emergency)|mental health (call|crisis|emergency)|(inhalation|ingestion) [problem]|sick unknown|unknown illness)"
  - "((building|structure|trench) collapse|(car|vehicle) (into|versus|vs) [a] (building|house|pole|tree|pedestrian)|(child|person) locked in [a] (car|vehicle)|lock in|lightning strike|(aircraft|plane) (emergency|crash|down)|train derailment|bomb threat|(electrical|wire) hazard|fluid (spill|leak)|water main break|gas (line|main) (break|struck|hit)|(tree|limb) on [the] wires)"

broad_natures:
  - "(medical|ems|als|bls) (emergency|call|problem|problems)"
  - "(medical [aid]|ambulance call|(aid|medic|medical) response|ems run)"
  - "(alarm|fell|fallen|injury|illness|pain)"
examples:
  "Engine 16, respond to 40 Anvil Road for a brush fire":
    {units: Engine 16, address: 40 Anvil Road, call_type: brush fire}
