# From 6.26 to 6.33.
cues:
  sends: ["emergency transport for [<a>]"]

call_types:
  building-fire: [structure, structure fire, dwelling, "(house|dwelling) fire"]
  vehicle-fire: [automobile]
  motor-vehicle-accident: [accident]

examples:
  "Company 19, Baltimore and Anvil, an accident, 0234 hours":
    {units: Company 19, address: Baltimore & Anvil, call_type: motor-vehicle-accident}
