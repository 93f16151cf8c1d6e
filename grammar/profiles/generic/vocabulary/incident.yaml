lists:
  seen: [showing, visible, evident, apparent]
  checks: [time check, time checks, clock, incident clock, timer, timers, (10|20) minute (checks|marks|clock)]

terms:
  - means: under_control
    say: [under control, "(fire|situation|incident) [is] controlled"]
    examples: [Place the fire under control]
    but_not: [The fire is not under control, "Is the fire under control?", We should have it under control soon]
  - means: nothing
    say: ["(bleeding|pain|traffic|patient|dog|crowd) [is] [now] under control"]

  - means: extrication_complete
    say:
      - extrication [is|has been] (complete|completed|done|finished)
      - (patient|patients|victim|victims|driver|occupant) [is|are|has been|have been] (extricated|freed)
    examples: [The extrication is complete]

  # A size-up is kept word for word. These phrases show that there is one, and name its conditions.
  - {means: size_up, details: {condition: nothing showing}, examples: ["Engine 5, nothing showing"],
     say: [nothing <seen>, no (smoke|fire|smoke or fire|fire or smoke) <seen>]}
  - {means: size_up, details: {condition: investigating}, alone: [investigating],
     examples: ["Engine 5 on scene, investigating"]}
  - {means: size_up, details: {condition: smoke showing}, examples: ["Engine 5, smoke showing"],
     say: [smoke <seen>, smoke (from|coming from|condition), "moderate smoke [<seen>]"]}
  - {means: size_up, details: {condition: light smoke}, examples: ["Engine 5, light smoke showing"],
     say: ["light (smoke|haze) [<seen>]"]}
  - {means: size_up, details: {condition: heavy smoke}, examples: ["Engine 5, heavy smoke side C"],
     say: ["(heavy|thick|heavy black) smoke [<seen>]"]}
  - {means: size_up, details: {condition: fire showing}, examples: ["Engine 5, fire showing"],
     say: ["(fire|flames|smoke and fire|fire and smoke) <seen>", fire through the roof]}
  - {means: size_up, details: {condition: heavy fire}, examples: ["Engine 5, heavy fire showing"],
     say: ["heavy (fire|smoke and fire|fire and smoke) [<seen>]"]}
  - {means: size_up, details: {condition: working fire}, examples: [Engine 5 with a working fire],
     say: ["working [structure|house|dwelling|building] fire"]}
  - {means: size_up, details: {condition: fully involved}, examples: ["Engine 5, car fully involved"],
     say: [(fully|well) (involved|engulfed)]}
  - {means: size_up, details: {condition: entrapment}, examples: ["Engine 5, confirmed entrapment"],
     say: [(confirmed|confirming|heavy) entrapment]}
  - {means: size_up, say: ["(1|2|3|4|5|single|1 and a half|2 and a half) (story|storey)"],
     examples: ["Engine 5 on scene, two story dwelling"]}

  - {means: disposition, details: {disposition: False alarm}, say: [false alarm, false activation],
     examples: ["Engine 5, false alarm"]}
  - {means: disposition, details: {disposition: Accidental alarm}, examples: ["Engine 5, burnt food"],
     say: [accidental (alarm|activation|trip), (burnt|burned) food, "alarm [is|was|has been] reset"]}
  - {means: disposition, details: {disposition: Unfounded}, examples: ["Engine 5, nothing found"],
     say: ["[call] unfounded", nothing found]}
  - {means: disposition, details: {disposition: Refusal}, examples: ["Medic 5, patient refusal"],
     say: ["[patient|signed] refusal", patient (refused|is refusing)]}
  - {means: disposition, details: {disposition: Gone on arrival}, say: [gone on arrival, goa],
     examples: ["Medic 5, gone on arrival"]}
  - {means: disposition, details: {disposition: Dead on arrival}, say: [dead on arrival, doa],
     examples: ["Medic 5, DOA"]}

  - {means: mci, say: [mci, "mass casualty [incident]"], examples: [We are declaring an MCI]}
  - {means: mci, details: {level: 1}, say: [level 1 (mci|mass casualty), (mci|mass casualty) level 1],
     over_commas: true, examples: [This is a level one MCI]}
  - {means: mci, details: {level: 2}, say: [level 2 (mci|mass casualty), (mci|mass casualty) level 2],
     over_commas: true, examples: [Declare MCI level 2]}
  - {means: mci, details: {level: 3}, say: [level 3 (mci|mass casualty), (mci|mass casualty) level 3],
     over_commas: true, examples: ["Mass casualty, level three"]}

  - {means: notice, details: {term: All units available}, examples: [Place all units available],
     say: [(place|placing|make) all (units|companies|apparatus) available]}
  - {means: notice, details: {term: Fire knocked down}, examples: [The fire is knocked down],
     say: [knocked down, knockdown, "fire [is] out"]}
  - {means: notice, details: {term: Resume normal operations}, examples: [Resume normal operations],
     say: ["(resume|return to) normal (operations|traffic|conditions|radio traffic)"]}
  - {means: notice, details: {term: Status check}, say: [status check, "[what is] your status"],
     examples: ["Engine 5, status check"]}
  - {means: notice, details: {term: Cover}, examples: [Engine 5 relocating to Station 8],
     say: [cover up, covering, relocate, relocating, moving up, move up, change of quarters]}
  - means: notice
    say:
      - (cancel|discontinue|stop|suspend|end|terminate|kill|drop) [the|my|our|any|all] [further] <checks>
      - no (more|further) <checks>
      - <checks> (are|is) (no longer|not) (needed|necessary|required)
      - (do not|no longer) need [the|any|any more] <checks>
    details: {term: Time checks cancelled}
    examples: ["Command, you can cancel the time checks", "Command, no more time checks"]
    but_not: ["Command, do you want to stop the clock?", "Command, do not cancel the time checks"]
  - means: notice
    say: ["use [extreme] caution [while responding]"]
    details: {term: Use caution}
    quotes: hazard
    examples: ["Medic 5, use caution due to an aggressive dog"]
