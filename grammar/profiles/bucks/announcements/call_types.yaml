# CAD codes, from 6-609 (fire) and 7-710 (EMS). A type with no level has no box response.
call_types:
  AIRC: {name: Airplane Crash, level: tactical, tags: [no-fire]}
  BOMB: {name: Bomb Threat, tags: [not-dispatched]}
  BURN: {name: Burn Victim, level: local, tags: [no-fire]}
  CBURN: {name: Controlled Burn, tags: [not-dispatched]}
  CPAGE: {name: Fire Chief Page, tags: [not-dispatched]}
  COALRM: {name: Carbon Monoxide Alarm, also: [CO Alarm, CO Detector], level: local, tags: [alarm, no-fire]}
  COP: {name: Carbon Monoxide Poisoning, level: local, tags: [no-fire]}
  DECON: {name: Decontamination Assignment, level: local, tags: [no-fire]}
  ELEVAT: {name: Stuck Elevator, also: [Elevator], level: local, tags: [no-fire]}
  EXBLD: {name: Extinguished Structure, level: tactical}
  FACCAL: {name: Accidental Fire Alarm, level: local, tags: [alarm, no-fire]}
  FALRM: {name: Fire Alarm, also: [Automatic Fire Alarm, Alarm System], level: local, tags: [alarm]}
  FAPL: {name: Appliance Fire, said: an appliance, level: tactical}
  FAPT: {name: Apartment Fire, said: an apartment, level: box}
  FAST: {name: Fire Assist, level: box}
  FATEST: {name: Fire Alarm Testing, tags: [not-dispatched]}
  FAUTO: {name: Automobile Fire, said: an automobile, also: [Auto Fire, Car Fire], level: local}
  FBARN: {name: Barn Fire, said: a barn, level: tactical}
  FBLD: {name: Building Fire, said: a building, level: box}
  FBOAT: {name: Boat Fire, said: a boat, level: local}
  FBRU: {name: Brush Fire, level: local}
  FBUS: {name: Bus Fire, said: a bus, level: local}
  FCHIMN: {name: Chimney Fire, said: a chimney, level: tactical}
  FCOV: {name: Fire Station Cover, tags: [cover]}
  LCOV: {name: Ladder Cover, tags: [cover]}
  RCOV: {name: Rescue Cover, tags: [cover]}
  FDRILL: {name: Fire Drill, tags: [not-dispatched]}
  FDUMP: {name: Dumpster Fire, said: a dumpster, level: local}
  FDWL: {name: Dwelling Fire, said: a dwelling, also: [House Fire], level: tactical}
  FEMSA: {name: Assist EMS ALS, said: an ALS assist, level: local, tags: [ems-assist]}
  FEMSB: {name: Assist EMS BLS, said: a BLS assist, level: local, tags: [ems-assist]}
  FGARAG: {name: Garage Fire, said: a garage, level: tactical}
  FGRILL: {name: Gas Grill Fire, said: a gas grill, level: local}
  FHAZ: {name: HazMat at Fixed Location, said: a hazardous materials incident, level: tactical, tags: [hazmat, no-fire]}
  FHOSP: {name: Hospital Fire, said: a hospital, level: box}
  FINFO: {name: Fire Information, tags: [not-dispatched]}
  FINV: {name: Fire Investigation, said: an investigation, level: local}
  FIRE: {name: Unspecified Type, said: an unspecified fire, level: local}
  FNURS: {name: Nursing Home Fire, said: a nursing home, level: box}
  FOBLD: {name: Outbuilding Fire, said: an outbuilding, level: tactical}
  FMPAGE: {name: Fire Marshal Page, tags: [not-dispatched]}
  FPAGE: {name: FD Page, tags: [not-dispatched]}
  FPOL: {name: Fire Police Request, tags: [fire-police]}
  FRUB: {name: Rubbish Fire, level: local}
  FSCHOL: {name: School Fire, said: a school, level: box}
  FSPEC: {name: Special Assignment, level: local, tags: [no-fire]}
  FSPILL: {name: Fuel Spill, level: local, tags: [hazmat, no-fire]}
  FSTORE: {name: Store Fire, said: a store, level: tactical}
  FTA: {name: Traffic Accident with Fire, level: local}
  FTAI: {name: Traffic Accident with Fire and Injuries, level: local}
  FTHAZ: {name: Hazmat Transportation, said: a hazardous materials transportation incident, level: tactical, tags: [hazmat, no-fire]}
  FTRAIN: {name: Train Fire, said: a train, level: tactical}
  FTRUCK: {name: Truck Fire, said: a truck, level: local}
  FUMEIN: {name: Fumes Inside Structure, said: fumes inside a structure, level: tactical, tags: [hazmat, no-fire]}
  FUMES: {name: Fumes Outside, said: fumes outside, level: local, tags: [no-fire]}
  GASL: {name: Gas Leak, also: [Natural Gas Leak], level: local, tags: [no-fire, gas-leak]}
  GALRM: {name: Gas Alarm, level: local, tags: [alarm, no-fire]}
  MEDVAC: {name: Air Medical Evacuation, level: local, tags: [no-fire]}
  RAUTO: {name: Auto Extrication, level: rescue}
  RCLIFF: {name: Cliff Rescue, level: rescue}
  RCLOSE: {name: Road Closure, tags: [not-dispatched]}
  RCONF: {name: Confined Space Rescue, level: rescue}
  RDOM: {name: Domestic Rescue, level: rescue}
  RESCUE: {name: Rescue Not Specified, said: a rescue, level: rescue}
  RFARM: {name: Farm Rescue, level: rescue}
  RIND: {name: Industrial Rescue, level: rescue}
  RMAR: {name: Marine Rescue, level: marine}
  RTRENC: {name: Trench Rescue, level: rescue}
  SAIRC: {name: Small Plane Crash, level: tactical, tags: [no-fire]}
  STDBY: {name: Traffic Accident Standby, level: local, tags: [no-fire]}
  TRAIN: {name: Train Derailment, level: rescue}
  WASH: {name: Wash Highway, said: a highway wash, level: local, tags: [no-fire]}
  WATER: {name: Water Flow Alarm, level: local, tags: [alarm]}
  WIREIN: {name: Wires Inside, said: wires inside, level: tactical}
  WIRES: {name: Wires Outside, said: wires outside, level: local, tags: [no-fire]}
  # Advanced life support
  AABDO: {name: Acute Abdomen, tags: [ems]}
  AALLR: {name: Anaphylaxis, said: anaphylaxis, tags: [ems]}
  AASSLT: {name: Assault with Trauma, tags: [ems, watched]}
  ABLED: {name: Acute Hemorrhage, tags: [ems]}
  ACARDA: {name: Cardiac Arrest, tags: [ems]}
  ACHESP: {name: Chest Pains, said: chest pains, tags: [ems]}
  ACHOKE: {name: Obstructed Airway, tags: [ems]}
  ACOP: {name: Carbon Monoxide Poisoning (EMS), said: a carbon monoxide poisoning, tags: [ems]}
  ACVA: {name: Stroke, tags: [ems]}
  ADIAB: {name: Diabetic Emergency, tags: [ems]}
  AELEC: {name: Electrocution, tags: [ems]}
  ABURN: {name: Critical Burn Victim, said: a burn victim, tags: [ems]}
  ADRAW: {name: Blood Draw, tags: [ems]}
  ADROWN: {name: Drowning, tags: [ems]}
  AENVIR: {name: Environmental Emergency, tags: [ems]}
  AFAINT: {name: Syncopal Episode, tags: [ems]}
  AFALL: {name: Fall Victim, tags: [ems]}
  AGUN: {name: Gun Shot Victim, tags: [ems, watched]}
  AHRI: {name: Hit and Run with Injuries, tags: [ems]}
  MCI: {name: Mass Casualty Incident, tags: [ems, mass-casualty]}
  AOBG: {name: OB/GYN Emergency, said: an O-B G-Y-N emergency, tags: [ems]}
  AOD: {name: Overdose, tags: [ems, watched]}
  APOSXP: {name: Possible Expiration, tags: [ems]}
  APREG: {name: Maternity, tags: [ems]}
  ARESP: {name: Respiratory Distress, said: respiratory distress, tags: [ems]}
  ASEIZ: {name: Seizures, said: seizures, tags: [ems]}
  ASTAB: {name: Stabbing Victim, tags: [ems, watched]}
  ATAI: {name: Traffic Accident with Injuries, tags: [ems]}
  ATRAN: {name: ALS Unspecified Emergency, tags: [ems]}
  ATRAUM: {name: Multi Systems Trauma, tags: [ems]}
  AUNC: {name: Unconscious, said: an unconscious person, tags: [ems, watched]}
  AUNR: {name: Unresponsive, said: an unresponsive person, tags: [ems, watched]}
  ASHER: {name: Active Shooter Hostile Event Response, said: an ASHER Response, tags: [ems, hostile]}
  # Basic life support
  BABDO: {name: Abdominal Pain, said: abdominal pain, tags: [ems]}
  BALLR: {name: Allergic Reaction, tags: [ems]}
  BLAC: {name: Laceration or Animal Bite, tags: [ems]}
  BINJ: {name: Injury, tags: [ems]}
  BBLED: {name: Bleeding, said: bleeding, tags: [ems]}
  BPTAST: {name: Patient Assist, tags: [ems]}
  BTRAN: {name: Emergency Transportation, tags: [ems]}
  BCHESP: {name: Chest Pain (Non Critical), said: chest pain, tags: [ems]}
  BOD: {name: Overdose (Non Critical), said: an overdose, tags: [ems, watched]}
  BPREG: {name: Maternity (Non Critical), said: a maternity, tags: [ems]}
  BUNK: {name: Unknown Problem, tags: [ems, watched]}
  BBURN: {name: Minor Burns, said: minor burns, tags: [ems]}
  BFALL: {name: Fall Victim (Non Critical), said: a fall victim, tags: [ems]}
  BTAI: {name: Traffic Injuries, said: a traffic accident with injuries, tags: [ems]}
  BASSLT: {name: Assault Victim, tags: [ems, watched]}
  FIRCAL: {name: Standby with the Fire Company, said: a fire call, tags: [ems]}
