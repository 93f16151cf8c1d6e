# Radio terms. A county adds its own in vocabulary.yaml or vocabulary/*.yaml, beside its `words`,
# `forms` and `hospitals`. A phrase that it gives again takes the new meaning, and `without` drops
# one.
#
# In a term:
#   means: A status, an event type, or `nothing` for everyday speech that holds a radio term.
#   say: Phrases that count anywhere. `(a|b)` is a choice, `[a]` is optional, and `<name>` is any
#     entry of a list under `lists`.
#   alone: Everyday words that count only as a clause by themselves, such as "clear".
#   doubtful: Phrases that always make a question.
#   vague: The term's phrases count only at the end of a clause, always make a question, and give
#     way to a plainer status.
#   over_commas: Whether a comma may fall inside a phrase.
#   details: Copied to the event.
#   about: hospital, quotes: The term tells of the hospital named before it; the name of a detail
#     that keeps the rest of the sentence.
#   examples, but_not: Transmissions that must, and must not, mean it.

lists:
  en_route: [en route, enroute, in route, on route, and route, inroute, en-routes, an route,
             (in|on|en) (rout|root)]
  scene: [scene, location, seen]
  leaving: [heading, headed, going, on (our|my|the) way, <en_route>]

terms:
  - means: responding
    say:
      - responding
      - <en_route>
      - on (our|my|the|its|their) way
      - (heading|headed|going) to the (scene|call|address)
      - (in|on the|making the) response
      - (heading|headed|rolling|starting) (that way|your way|over there|there now|to that (call|one))
      - (leaving|left|out of|pulling out of) [the] <station> (for|to) (the|that) (scene|call|address|box)
      - will (take|handle|cover|get) (that|it|that one|the call|that call) (responding|<en_route>)
      - 10-76
    alone: ["rolling [out]", responded, is out the door, out the door, on the road, under way, underway,
            (hitting|hit) the (road|street), off and running, making the (call|run), on the run]
    doubtful: ["(returning|going back|headed back|heading back) to [the] scene", respond in, respondent,
               on the street, (taking off|heading out|headed out|going out) with, "(pulling|pulled) out of [the] <station>"]
    examples:
      - Engine 5 responding with four
      - Dispatch, show Engine 5 en route
      - Engine 5, we're on our way
      - Engine 5, we'll handle that one responding from quarters
    but_not:
      - Engine 5, are you responding?
      - Engine 5, the patient is not responding
      - Engine 5, responding units can slow down

  - means: responding
    vague: true
    alone:
      - (are|am) (going|going now|coming|moving|leaving|leaving now|on it|heading out|headed out|pulling out)
      - (heading|headed|pulling|getting) out now
      - (heading|headed|running|going) over
      - (leaving|left) [the|our] <station> [now]
      - (will|can) take (that|it|that one|the call|that call)
      - (taking|picking up) (that|the) (call|run)
      - (up and running|wheels rolling|wheels up|out the gate|outbound|in motion)
    examples: ["Engine 5, we have a crew, we're going"]
    but_not: ["Engine 5, we're going around the back"]

  - means: on_location
    say:
      - "[out] on [the] <scene>"
      - (onscene|onsite|on site|[out] at [the] scene|in location|at location|unseen)
      - (arrived|arriving) [[on|at] [the] (scene|location)]
      - (made|making|reached|made it to) the (scene|location)
      - (mark|show|log|note) (our|my) arrival
      - 10-23
      - 10-97
    alone: [location, scene, arrival, on arrival, in the area, (pulling|pulled|rolling|rolled) up,
            (pulling|pulled) in, "[just] got here", (has|have) the scene, at the address, (in|on) the block]
    doubtful: [in scene, and scene, on vacation, on the scale, on sea, on scenes, are here]
    examples: [Engine 5 on scene, "Engine 5, location, nothing showing", Engine 5 has arrived]
    but_not:
      - Engine 5, police are on scene
      - Engine 5, what's your location?
      - Engine 5, advise when you are on scene

  - means: on_location
    vague: true
    alone: [(is|am) here, (are|am) there, out front, (out|here) at the (address|house|building|residence),
            "(pulling|pulled|rolling|rolled) up (on|to) (it|the (house|building|address))", on the property]
    examples: ["Chief 5, I'm here, nothing from the street"]

  - means: staging
    say:
      - staging
      - staged
      - (in|at) [the] staging [area]
      - (holding|standing) (short|back|off) (for|until) (police|pd|law enforcement)
      - "[in|at] level (1|2) [staging|staged]"
      - standing by (in the area|for (police|pd|law enforcement)|down the street|at a distance)
    examples: [Engine 5 staging at Main and Third, Medic 5 is staged for police]
    but_not: [Engine 5 report to staging, "Engine 5, staging area is the school"]

  - means: staging
    vague: true
    alone: [holding short, (holding|standing by|waiting|parked|sitting) (a block|a couple blocks|2 blocks) (out|away|back),
            (holding|standing by) at the (corner|hydrant|intersection|entrance), "will stage [at the (corner|hydrant|intersection|entrance)]"]
    examples: ["Medic 5, we're holding a block out"]

  - means: transporting
    say: [transporting, "(beginning|starting|doing|making) [our|a|the] transport", in transport, transport to]
    alone: [going to, (heading|headed|inbound|off|diverting|rerouting|rolling) (to|for), leaving for, bound for,
            (going|heading|headed) (over|down|up) to,
            "(taking|running|bringing) (1|2|1 patient|the patient|this patient|him|her) [over|in] to"]
    doubtful: ["(departing|leaving) [the] scene (for|to)"]
    examples:
      - Medic 5 transporting one to Mercy
      - Medic 5 en route to the hospital
      - Medic 5 headed to County General
    but_not: [Medic 5 will be transporting shortly, Engine 5 responding to Mercy Hospital]

  - means: at_hospital
    say: ["[arrived|arriving] at [the|our] destination", transport (complete|completed|is complete)]
    alone: [(pulling|pulled|backing) (into|in to|in at|up to|up at), (got|made it) to,
            (landed|offloading|unloading|dropping off) at]
    examples: [Medic 5 at the hospital, Medic 5 has arrived at Mercy, Medic 5 transport complete]

  - means: returning
    say:
      - returning
      - returning (back|home)
      - (heading|headed|going|<en_route>) [back] (to|for) the (barn|house|hall)
      - on [the|our] return
      - (heading|headed|rolling|<en_route>|on (our|my|the) way) (back|home)
      - (heading|headed|rolling|making (our|my) way) [on] (back|home)
      - (returning|heading|headed|going|<en_route>) [back] to [the|our] <station>
      - (heading|headed|going|coming|rolling|driving|on (our|my|the) way|making (our|my) way) [on] back to [the|our] <station>
      - (returning|heading|headed) back to (town|the district|district|our district)
    alone: [returned, leaving the (hospital|scene), (going|coming) home, (heading|headed) in]
    examples: [Engine 5 returning, Engine 5 is on the return, Engine 5 en route to quarters]
    but_not: [Engine 5 will be returning in ten minutes]

  - means: available
    say:
      - available
      - available (on [the] (radio|air)|by radio|for (service|calls|a call))
      - (in service|inservice|on the air|on air|ready for (service|another|the next one|a call)|in-services)
      - good for (another|the next) (one|call|run)
      - (returning|returned|back) to service
      - (clear|cleared|clearing) [of|from] [the] (scene|call|hospital|er|incident|location)
      - 10-8
    alone: [clear, cleared, clearing, freed up]
    doubtful: [and service, backing service, in surface]
    examples:
      - Engine 5 is back in service
      - Engine 5, we're clear
      - Engine 5 has been released, mark us available
    but_not:
      - Engine 5 will be available in ten minutes
      - Engine 5, the alarm system is back in service
      - Engine 5, you're loud and clear

  - means: available
    vague: true
    alone: [(are|am|is) free, (are|am|is) (good to go|ready to go|back up|back in it), ready for (calls|the next|a run|another one),
            (can|able to) take (calls|another|the next one), back on the (street|board), back in the (mix|game)]
    examples: ["Medic 5, we're restocked and ready for calls"]

  - means: available_on_scene
    say: ["(available|in service) (on|at) [the] <scene>", "on [the] <scene> [and|but] available"]
    over_commas: true
    examples: [Engine 5 available on scene]

  - means: in_quarters
    say:
      - (in|at) [the|our] <station>
      - (returned|back) to [the|our] <station>
      - and quarters
      - (back|backed|backing|parked) (in|at|into) the (house|barn|hall|bay|ranch)
      - (backed|backing|pulling|pulled) (in|into) [the] <station>
      - in house
      - on station
    alone: [quarters, back home, (is|are|am) home, backing in]
    doubtful: [backing (quarters|quarter|station), in quarter]
    examples: [Engine 5 back in quarters, Engine 5 available in quarters]
    but_not: [Engine 5 remain in quarters]

  - means: in_quarters
    vague: true
    alone: [back (in|at) the building, is in the (house|barn|hall), are in the (barn|hall), (is|are|am) back in, (backed|tucked) in, put (away|to bed), made it (back|home), housed]
    examples: [Tanker 5 is back in the building]
    but_not: ["Engine 5 to command, we're going back in"]

  - means: off_radio
    say: ["off [the] (radio|air)"]
    alone: [signing off]
    examples: [Engine 5 off radio]

  - means: unavailable
    say: [unavailable, (not|no longer) available, 10-6]
    alone: [committed, tied up]
    examples: [Engine 5 is not available]

  - means: out_of_service
    say: ["out [of|a] service", outta service, oos, 10-7, off (service|the run)]
    doubtful: [(not|no longer) in service, (broken|broke) down, down (for|with a) (mechanical|repairs|maintenance)]
    examples: ["Place Engine 5 out of service, mechanical"]
    but_not: ["Engine 5, the hydrant is out of service"]

  - means: nothing
    say:
      - (loud and|all|primary|secondary|not) clear
      - (staging|staged) (area|officer|manager|location)
      - (your|the|that|this|same|exact|what|our|my) location
      - (on|upon|prior to|before) (our|your|my|their) arrival
      - on [the] air (bottles|packs|tanks)
      - (in|into) service with (a|an|1|2|the|our) (line|lines|handline|hand line|hose|inch|booster|deck gun|master stream|tool|tools)
      - (line|lines|handline|hose|pipe|gun|stream|fan|fans|tool|tools) [is|are] in service
      - clear (the air|the channel|this channel|to copy|on that|on the address)
      - on (our|my|the) way (up|down|out|inside)
      - (heading|headed|going) back (inside|up|down|upstairs|downstairs|out)
      - (heading|headed|going) back in (with|there|for)
      - (any|next|closest|nearest|1st) available
      - no (transport|patient transport)
      - (are|am) going at it
      - (on scene|on location|en route|responding|available|in service|transporting|at hospital) (times|time was)
      - (transporting|responding) (unit|agency|ambulance|medic|squad|crew) (will be|was)
      - out of service (hydrant|hydrants|list)
      - returning (your|his|her|their|a) (call|page|message)
      - returning (his|her|their|your|some) (keys|belongings|equipment|gear|stuff)
      - (set up|setting up|establish|establishing|established|designate|move|moving) staging
