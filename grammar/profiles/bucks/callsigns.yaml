types:
  Squirt: {service: fire, said_as: [squrt], misheard_as: [skirt, sport, squared, square]}
  Field: {service: fire, misheard_as: [feel, yield]}
  Tac: {service: fire, said_as: [tack]}
  Special Service: {service: fire, said_as: [special services]}
  Auto Rescue: {service: fire}
  Fire Rescue: {service: fire}
  Marine Rescue: {service: fire}
  Dive Rescue: {service: fire}
  Trench Rescue: {service: fire}
  Technical Rescue: {service: fire}
  Cliff Rescue: {service: fire}
  Confined Space Rescue: {service: fire}
  Traffic: {service: fire, said_as: [traffic unit]}
  Canteen: {service: fire}
  Chemical: {service: fire}
  Engineer: {service: fire, said_as: [chief engineer]}
  Assistant Engineer: {service: fire}
  Rescue: {service: fire}
  Squad: {service: ems}
  QRS: {service: fire}

numbering:
  typed:  # by station; a second of a type adds -1
    types: [Engine, Squirt, Quint, Ladder, Tower, Snorkel, Rescue, Auto Rescue, Fire Rescue, Marine,
            Marine Rescue, Dive Rescue, Trench Rescue, Technical Rescue, Cliff Rescue,
            Confined Space Rescue, Tanker, Field, Tac, Special Service, Utility, Traffic, Fire Police,
            Fire Marshal, Canteen, Hazmat, Chemical, QRS, Chief, Deputy, Assistant, Battalion,
            Captain, Lieutenant, Engineer, Assistant Engineer, Safety]
    numbers: ["{0..99}-{1..9}", "{0..99}"]
  stations:
    types: [Station, Company]
    numbers: ["{0..299}"]
  squads:
    types: [Medic, Squad, Chief, Deputy, Assistant, Battalion, Captain, Lieutenant, Car]
    numbers: ["{100..299}", "{100..299}-{1..9}"]
    service: ems
  by_itself:  # the squad's number and the vehicle's: 1682
    types: [""]
    numbers: ["{1000..2999}"]
    service: ems
  county:
    types: [Car, Special Service]
    numbers: ["{800..819}", "{188..188}"]
  county_support:
    types: [MD, POD, MCI, BSU, CP]
    numbers: ["{1..10}", "{100..299}", "{800..804}"]
  command_vehicle:
    types: [Bucks]
    numbers: ["{1..1}"]

short_forms:
  T: [Tanker, Tower]
  SQ: [Squirt, Squad]
  Q: [Quint]
  SS: [Special Service]
  FM: [Fire Marshal]
  FP: [Fire Police]
  DEP: [Deputy]
  A: [Medic, Squad, ""]
  BC: null
silent_letters: S  # marks a Rescue Task Force crew in CAD

whole_company: [Station, Company]
named_first: caller
neighbours:
  Montgomery County: [montco, montgomery]
  Burlington County: [burlco, burlington]
  Mercer County: [mercer]
  Hunterdon County: [hunterdon]
  Lehigh County: [lehigh]
  Northampton County: []
  Warren County: []
  Philadelphia: []

examples:
  Engine three dash one: Engine 3-1
  Engine zero: Engine 0
  Assistant Engineer 14-2: Assistant Engineer 14-2
  sixteen eighty-two: "1682"
  "12:51": "1251"
  Medic one oh eight: Medic 108
  Lieutenant 125-1: Lieutenant 125-1
  SS93: Special Service 93
  A1861S: "1861"
  MD801: MD 801
  Montgomery County Engine 11: Montgomery County Engine 11
