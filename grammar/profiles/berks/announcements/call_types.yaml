# From 3.5, 3.6.6 and 3.6.9. Any other nature is announced as it is written.
call_types:
  structure-fire: {name: Structure Fire}
  smoke-detector: {name: Smoke Detector, said: a smoke detector activation, tags: [alarm]}
  automatic-fire-alarm: {name: Automatic Fire Alarm, tags: [alarm]}
  alarm-bells-ringing: {name: Alarm Bells Ringing, said: alarm bells ringing, tags: [alarm]}
  carbon-monoxide-alarm: {name: Carbon Monoxide Alarm, tags: [alarm]}
  brush-fire: {name: Brush Fire}
  woods-fire: {name: Woods Fire}
  vehicle-fire: {name: Vehicle Fire}
  wires-down: {name: Wires Down, said: wires down}
  sewer-fire: {name: Sewer Fire}
  unknown-type-fire: {name: Unknown Type Fire}
  smoke-condition: {name: Smoke Condition}
  water-condition-with-hazard: {name: Water Condition with Hazard}
  rescue: {name: Rescue}
  vehicle-accident: {name: Vehicle Accident}
  spill-with-fire-hazard: {name: Spill with Fire Hazard, tags: [hazmat]}
  natural-gas-leak: {name: Natural Gas Leak}
  emergency-lock-out: {name: Emergency Lock-Out}
  fire-police: {name: Fire Police, said: a fire police request, tags: [fire-police]}
  medical-assist: {name: Medical Assist}
  landing-zone: {name: Landing Zone}
  bomb-threat: {name: Bomb Threat, tags: [sensitive]}
  hostage-situation: {name: Hostage Situation, tags: [sensitive]}
  stand-by: {name: Stand-By, also: [Cover], tags: [cover]}
  relocation: {name: Relocation, also: [Relocate], tags: [cover, relocation]}
  flooded-basement: {name: Flooded Basement, tags: [non-emergency]}
  washdown: {name: Washdown, tags: [non-emergency]}
  lock-out: {name: Lock-Out, tags: [non-emergency]}
  animal-case: {name: Animal Case, tags: [non-emergency]}
  lift-assist: {name: Lift Assist, tags: [non-emergency]}
  work-detail: {name: Work Detail, tags: [non-emergency, work-detail]}
