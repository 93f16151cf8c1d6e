# From 3.6.1 to 3.6.7. The municipality comes before the address.
examples:
  "Company 5, Oley Township, Routes 73 and 662, a vehicle accident, 0915 hours":
    {units: Company 5, address: Route 73 & Route 662, call_type: vehicle-accident}
