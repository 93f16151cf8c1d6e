# A call sign is a type and a number. A roster may bring types of its own.
#
# In a group of `numbering`:
#   types: The types that it applies to: all if left out, and `""` for a number said by itself.
#   numbers: Ranges, the likelier first. `{01..99}` writes a leading zero.
#   letters, written, service: Letters that may follow; the written form, as `"{type}-{number}"`;
#     `fire` or `ems`.
#
# For example:
#   numbering: {typed: {numbers: ["{20..39}", "{20..39}-{1..9}"]}}
#   short_forms: {W: [Wagon]}
#   examples: {wagon thirty-three: Wagon 33}

types:
  Engine: {service: fire, said_as: [eng, engine company, engine co, engine companies],
           misheard_as: [indian, injun, engin, and gin, agent, angel]}
  Ladder: {service: fire, said_as: [ladder company, ladder co, latter], misheard_as: [letter, later, lighter]}
  Truck: {service: fire, said_as: [truck company], misheard_as: [track, chuck]}
  Tower: {service: fire, misheard_as: [power]}
  Tower Ladder: {service: fire}
  Aerial: {service: fire, said_as: [ariel]}
  Platform: {service: fire}
  Snorkel: {service: fire}
  Quint: {service: fire, said_as: [quent], misheard_as: [quit, clint, quinn, squint]}
  Squirt: {service: fire}
  Attack: {service: fire}
  Foam: {service: fire}
  Rehab: {}
  Pumper: {service: fire}
  Tanker: {service: fire, misheard_as: [anchor, banker]}
  Tender: {service: fire, said_as: [water tender]}
  Brush: {service: fire, said_as: [brush truck], misheard_as: [rush]}
  Rescue: {said_as: [rescue company, heavy rescue]}
  Rescue Engine: {service: fire}
  Squad: {misheard_as: [squat, quad]}
  Utility: {service: fire}
  Hazmat: {service: fire, said_as: [haz mat]}
  Boat: {service: fire}
  Marine: {service: fire}
  Air: {}
  Ambulance: {service: ems, said_as: [amb, ambo, ambulance company, ambulance co, ambulance companies]}
  Medic: {service: ems, said_as: [medic unit, paramedic, medic company, medic co],
          misheard_as: [medical, metic, mattock, medicare]}
  EMS: {service: ems}
  Aid: {service: ems}
  Chief: {service: fire, misheard_as: [cheap, chef, keith]}
  Deputy: {service: fire, said_as: [deputy chief]}
  Assistant: {service: fire, said_as: [assistant chief]}
  Battalion: {service: fire, said_as: [battalion chief, batt], misheard_as: [italian]}
  Captain: {said_as: [capt]}
  Lieutenant: {said_as: [lt]}
  Safety: {service: fire, said_as: [safety officer]}
  Fire Marshal: {service: fire, said_as: [fire marshall]}
  Fire Police: {service: fire}
  Inspector: {service: fire}
  Supervisor: {}
  Car: {}
  Unit: {}
  Company: {said_as: [co, companies]}
  Station: {}

numbering:
  typed:
    numbers: ["{0..99999}", "{1..999}-{1..9}"]
  by_itself:
    types: [""]
    numbers: ["{100..9999}", "{1..99}-{1..9}"]

short_forms:
  E: [Engine]
  L: [Ladder]
  T: [Truck, Tanker, Tower]
  R: [Rescue]
  SQ: [Squad]
  M: [Medic]
  A: [Ambulance]
  BC: [Battalion]

whole_company: [Company, Station]

examples:
  engine sixty-one: Engine 61
  Ambulance six twelve: Ambulance 612
  E22: Engine 22
