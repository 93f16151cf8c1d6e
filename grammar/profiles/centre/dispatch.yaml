# From 7.2. The companies come last.
cues:
  sends: [due]

examples:
  "Box 711, Boggs Township, 40 Anvil Road, a chimney fire reported, Company 7 is due, 0915 hours":
    {units: Company 7, address: 40 Anvil Road, call_type: chimney-fire, municipality: Boggs Township}
