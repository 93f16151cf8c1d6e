# From 7.25.4, with the siren rule of 7.12 and the storm priorities of Appendix A.
call_types:
  accident-agricultural-with-injury: {name: "Accident, Agricultural w/Injury", said: an agricultural accident with injury}
  accident-industrial-with-injury: {name: "Accident, Industrial w/Injury", said: an industrial accident with injury}
  airport-alert-1: {name: Airport Alert 1}
  airport-alert-2: {name: Airport Alert 2}
  aircraft-crash-level-1: {name: Aircraft Crash Level 1, also: [Aircraft Emergency Level 1]}
  aircraft-crash-level-2: {name: Aircraft Crash Level 2, also: [Aircraft Emergency Level 2]}
  aircraft-crash-level-3: {name: Aircraft Crash Level 3, also: [Aircraft Emergency Level 3]}
  alarm-sounding: {name: Alarm Sounding, tags: [alarm, low-priority]}
  automatic-fire-alarm: {name: Automatic Fire Alarm, tags: [alarm, low-priority]}
  building-fire: {name: Building Fire}
  building-fire-2nd-alarm: {name: "Fire, Building 2nd Alarm", said: a second alarm building fire}
  building-fire-3rd-alarm: {name: "Fire, Building 3rd Alarm", said: a third alarm building fire}
  building-fire-4th-alarm: {name: "Fire, Building 4th Alarm", said: a fourth alarm building fire}
  building-fire-5th-alarm: {name: "Fire, Building 5th Alarm", said: a fifth alarm building fire}
  building-fire-with-entrapment: {name: Building Fire w/Entrapment, said: a building fire with entrapment}
  building-fire-small: {name: Building Fire Small, said: a small building fire}
  chief-call: {name: Chief Call, tags: [non-emergency, low-priority]}
  chimney-fire: {name: Chimney Fire}
  co-alarm-activation: {name: CO Alarm Activation, said: a CO alarm activation, tags: [alarm, no-siren, non-emergency, low-priority], also: [CO Alarm Activation (No Patients), CO Alarm, Carbon Monoxide Alarm]}
  co-emergency-with-patients: {name: CO Emergency with Patients}
  dwelling-fire: {name: Dwelling Fire}
  dwelling-fire-2nd-alarm: {name: "Fire, Dwelling 2nd Alarm", said: a second alarm dwelling fire}
  dwelling-fire-3rd-alarm: {name: "Fire, Dwelling 3rd Alarm", said: a third alarm dwelling fire}
  dwelling-fire-4th-alarm: {name: "Fire, Dwelling 4th Alarm", said: a fourth alarm dwelling fire}
  dwelling-fire-5th-alarm: {name: "Fire, Dwelling 5th Alarm", said: a fifth alarm dwelling fire}
  dwelling-fire-with-entrapment: {name: Dwelling Fire w/Entrapment, said: a dwelling fire with entrapment}
  fire-police: {name: Fire Police, said: a fire police request, tags: [fire-police, no-siren, non-emergency, low-priority]}
  gas-leak-odor-inside: {name: Gas Leak/Odor Inside, said: a gas leak or odor inside, also: [Gas Leak Inside]}
  gas-leak-outside: {name: Gas Leak Outside, tags: [low-priority]}
  gas-odor-outside: {name: Gas Odor Outside}
  hazardous-conditions: {name: Hazardous Conditions, said: hazardous conditions, tags: [low-priority]}
  hazardous-materials: {name: Hazardous Materials, said: a hazardous materials incident, tags: [hazmat]}
  investigation-inside: {name: Investigation Inside}
  investigation-outside: {name: Investigation Outside, tags: [low-priority]}
  landing-zone: {name: Landing Zone, tags: [low-priority]}
  mass-casualty: {name: Mass Casualty, said: a mass casualty incident, tags: [mass-casualty]}
  medical-assist-emergency: {name: Medical Assist Emergency, said: an emergency medical assist}
  medical-assist-non-emergency: {name: Medical Assist Non-Emergency, said: a non-emergency medical assist, tags: [no-siren, non-emergency, low-priority]}
  nuisance-fire: {name: Nuisance Fire, tags: [low-priority]}
  police-assist: {name: Police Assist, tags: [no-siren, non-emergency, low-priority]}
  public-service: {name: Public Service, tags: [no-siren, non-emergency, low-priority]}
  rescue-animal: {name: "Rescue, Animal", said: an animal rescue}
  rescue-elevator: {name: "Rescue, Elevator", said: an elevator rescue}
  rescue-specialized: {name: "Rescue, Specialized", said: a specialized rescue}
  rescue-technical: {name: "Rescue, Technical", said: a technical rescue}
  rescue-water: {name: "Rescue, Water", said: a water rescue}
  search-detail: {name: Search Detail, tags: [no-siren, non-emergency, low-priority]}
  standby: {name: Standby, tags: [no-siren, non-emergency, low-priority], also: [Stand-by (Fire)]}
  train-derailment: {name: Train Derailment}
  train-fire: {name: Train Fire}
  transfer-assignment: {name: Transfer Assignment, tags: [cover, no-siren, non-emergency, low-priority]}
  tree-down: {name: Tree Down, tags: [no-siren, non-emergency, low-priority]}
  unknown-fire-outside: {name: Unknown Fire Outside, tags: [low-priority]}
  vehicle-crash-no-injury: {name: "Vehicle Crash, No Injury", said: a vehicle crash with no injury, tags: [low-priority], also: ["Accident, Vehicle no injury no hazard"]}
  vehicle-crash-unknown-injury: {name: "Vehicle Crash, Unknown Injury", said: a vehicle crash with unknown injury, also: ["Accident, Vehicle unknown injury"]}
  vehicle-crash-with-injury: {name: Vehicle Crash w/Injury, said: a vehicle crash with injury, also: ["Accident, Vehicle w/injury", "Vehicle Crash, Vehicle w/Injury"]}
  vehicle-crash-with-entrapment: {name: Vehicle Crash w/Entrapment, said: a vehicle crash with entrapment, also: ["Accident, Vehicle w/entrapment"]}
  vehicle-crash-with-entrapment-and-fire: {name: Vehicle Crash w/Entrapment and Fire, said: a vehicle crash with entrapment and fire, also: ["Accident, Vehicle w/entrapment w/fire"]}
  vehicle-crash-with-hazards-no-injury: {name: "Vehicle Crash w/Hazards, No Injury", said: a vehicle crash with hazards and no injury, tags: [low-priority], also: ["Accident, Vehicle w/hazards-no injury"]}
  vehicle-fire-large: {name: "Vehicle Fire, Large", said: a large vehicle fire}
  vehicle-fire-small: {name: "Vehicle Fire, Small", said: a small vehicle fire}
  wild-fire: {name: Wild Fire, tags: [low-priority], also: ["Fire, Wildland", Wildland Fire]}
