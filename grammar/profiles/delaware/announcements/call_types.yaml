# From 5.3, 5B, 6.32 and 8.8. Any other nature is announced as it is written.
call_types:
  building-fire: {name: Building Fire}
  building-fire-with-entrapment: {name: Building Fire with Entrapment}
  building-investigation: {name: Building Investigation}
  non-building-fire: {name: Non-Building Fire, said: a non-building fire}
  vehicle-fire: {name: Vehicle Fire}
  brush-fire: {name: Brush Fire}
  pole-or-wires-on-fire: {name: Pole or Wires on Fire}
  automatic-fire-alarm: {name: Automatic Fire Alarm, tags: [alarm]}
  fire-alarm-with-owner-call: {name: Fire Alarm with Owner Call, tags: [alarm]}
  hazmat-or-fuel-spill: {name: Hazmat or Fuel Spill, tags: [hazmat]}
  gas-leak-inside: {name: Gas Leak Inside, said: a natural gas leak inside}
  gas-leak-outside: {name: Gas Leak Outside, said: a natural gas leak outside}
  motor-vehicle-accident: {name: Motor Vehicle Accident, also: [MVA]}
  motor-vehicle-accident-with-vehicle-fire: {name: Motor Vehicle Accident with Vehicle Fire}
  motor-vehicle-accident-with-entrapment: {name: Motor Vehicle Accident with Entrapment}
  motor-vehicle-accident-with-vehicle-fire-and-entrapment: {name: Motor Vehicle Accident with Vehicle Fire and Entrapment}
  pedestrian-struck: {name: Pedestrian Struck}
  industrial-or-residential-rescue: {name: Industrial or Residential Rescue}
  marine-accident-or-fire: {name: Marine Accident or Fire}
  vessel-in-distress: {name: Vessel in Distress}
  shipboard-fire: {name: Shipboard Fire}
  bomb-threat: {name: Bomb Threat}
  disaster-response: {name: Disaster Response}
  brush-fire-assist: {name: Brush Fire Assist}
  large-diameter-hose-assist: {name: Large Diameter Hose Assist}
  medical-assist: {name: Medical Assist}
  rescue-assist: {name: Rescue Assist}
  tanker-assist: {name: Tanker Assist}
  service-call: {name: Service Call, tags: [non-emergency]}
  chief-notification: {name: Chief Notification, tags: [non-emergency]}
  cover-up: {name: Cover Up, tags: [cover]}
  routine-transport: {name: Routine Transport, tags: [ems, non-emergency, routine-transport]}
  als-emergency: {name: ALS Emergency, tags: [ems]}
  bls-emergency: {name: BLS Emergency, tags: [ems]}
  cardiac-arrest: {name: Cardiac Arrest, tags: [ems]}
  heart-attack: {name: Heart Attack, tags: [ems]}
  unconscious-person: {name: Unconscious Person, tags: [ems]}
  chest-pain: {name: Chest Pain, said: chest pain, tags: [ems]}
  difficulty-breathing: {name: Difficulty Breathing, said: difficulty breathing, tags: [ems]}
  gunshot-wound: {name: Gunshot Wound, tags: [ems]}
  stabbing: {name: Stabbing, tags: [ems]}
  major-trauma: {name: Major Trauma, tags: [ems]}
  impending-delivery: {name: Impending Delivery, tags: [ems]}
  excessive-bleeding: {name: Excessive Bleeding, said: excessive bleeding, tags: [ems]}
  diabetic-emergency: {name: Diabetic Emergency, tags: [ems]}
  pediatric-emergency: {name: Pediatric Emergency, tags: [ems]}
  subject-down: {name: Subject Down, tags: [ems]}
  fall: {name: Fall, tags: [ems]}
  psychiatric-emergency: {name: Psychiatric Emergency, tags: [ems]}
