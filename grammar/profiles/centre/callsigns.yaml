types:
  Engine/Rescue: {service: fire}
  Engine/Tanker: {service: fire}
  Brush/Tanker: {service: fire}
  Traffic Unit: {service: fire, said_as: [traffic]}
  UTV: {service: fire, said_as: [u t v]}
  ARFF: {service: fire, said_as: [arf]}
  Special Unit: {service: fire}
  Department: {service: fire}
  Rescue: {service: fire}

numbering:
  typed:  # by company; where it has several of a type, they count from -1
    numbers: ["{1..20}-{1..9}", "{55..57}-{1..9}", "{93..93}-{1..9}", "{1..20}", "{55..57}", "{93..93}"]
  ems:
    types: [Medic, Ambulance]
    numbers: ["{21..99}", "{21..99}-{1..9}"]
  by_itself: null

whole_company: [Company, Station, Department]
named_first: called
neighbours:
  Blair County: []
  Clearfield County: []
  Clinton County: []
  Huntingdon County: []
  Mifflin County: []
  Union County: []

examples:
  Engine five one: Engine 5-1
  Engine 51: Engine 5-1
  Engine Tanker 14: Engine/Tanker 14
  Fire Police 5-1: Fire Police 5-1
  Chief 55-2: Chief 55-2
