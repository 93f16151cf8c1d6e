types:
  Rescue: {service: fire}
  Squad: {service: fire}
  QRS: {service: fire}

numbering:
  typed:  # by company: engines add -1 to -3, rescues -4, brush -5 and -6, tankers -7 and -8, squads -9
    numbers: ["{1..99}", "{1..99}-{1..9}"]
  by_itself:  # 10 chief, 11-13 assistants, 14-17 officers, 18 fire marshal, 19, 20 and 2xx fire police
    types: [""]
    numbers: &officers ["{1..99}-{10..20}", "{1..99}-{201..209}", "{1..99}-{231..232}", "{1..99}-{261..262}"]
    service: fire
  company_officers:
    types: [Chief, Assistant, Deputy, Captain, Lieutenant, Company, Fire Police]
    numbers: *officers
    written: "{number}"
    service: fire
  municipal_officers:
    types: [FC, FM, EMA]
    numbers: ["{1..99}"]
    service: fire
  ems:
    types: [Medic, Ambulance]
    numbers: ["{100..999}", "{100..999}-{1..9}"]

short_forms:
  A: [Aerial]
  T: [Tanker]
  TR: [Truck]
  B: [Brush]
  S: [Squad]
  AM: [Ambulance]

named_first: called
neighbours:
  Chester County: []
  Lancaster County: []
  Lebanon County: []
  Lehigh County: []
  Montgomery County: []
  Schuylkill County: []

examples:
  Brush seventy dash five: Brush 70-5
  two ten: 2-10
  eleven twelve: 11-12
  38-201: 38-201
  FC 43: FC 43
  Chief 39: Chief 39
