# Name your own hospitals under `hospitals:`. These words mark one that is not listed.
words:
  hospital:
    - (hospital|hosp|er|ed|e r|emergency room|emergency department|medical center|med center)
    - (trauma center|burn center|infirmary|the va)
  hospital_name:
    - (saint|st|mercy|good samaritan|good sam|methodist|lutheran|baptist|presbyterian|adventist)
    - (memorial|general|regional|medical|community)
    - (children's|childrens|university|va|kaiser|providence|sacred heart|holy cross|mount sinai)

lists:
  divert: [divert, diversion, bypass]

# What a hospital can take. The `alone` phrases count only straight after a hospital's name.
terms:
  - means: notice
    about: hospital
    details: {term: Divert}
    say: [divert, diverting, "on [full|total|er|ed] <divert>"]
    examples: [Mercy Hospital is on divert]
    but_not: ["Is Mercy Hospital on divert?", Mercy Hospital is not on divert]
  - means: notice
    about: hospital
    details: {term: Crisis divert}
    say: ["[on] (crisis|psych) <divert>"]
    alone: [on crisis]
    examples: [Mercy Hospital is on crisis divert]
  - means: notice
    about: hospital
    details: {term: Trauma bypass}
    say: ["[on] trauma <divert>"]
    examples: [Mercy Hospital is on trauma bypass]
  - means: notice
    about: hospital
    details: {term: Closed}
    alone: [closed, not (accepting|taking) (patients|any patients|ambulances)]
    examples: [Mercy Hospital is now closed]
    but_not: [Hospital Road is closed, "Engine 5, the bridge is closed"]
  - means: notice
    about: hospital
    details: {term: Open}
    say: ["(off|off of|no longer on) [crisis|trauma] <divert>"]
    alone: [open, reopened, accepting patients]
    examples: [Mercy Hospital is off divert, Mercy Hospital is open again]
    but_not: ["Engine 5, the road is open"]
