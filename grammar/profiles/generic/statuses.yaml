# The board's word for each status, whether a unit in it can take a call, and what usually comes
# next. A status that does not follow is still heard; it only counts against a doubtful reading.
statuses:
  responding:
    label: En route
    available: false
    then: [on_location, staging, returning, available, in_quarters, unavailable, out_of_service]
  on_location:
    label: On scene
    available: false
    then: [staging, transporting, returning, available, available_on_scene, in_quarters, off_radio,
           unavailable, out_of_service]
  staging:
    label: Staging
    available: false
    then: [responding, on_location, returning, available, available_on_scene, out_of_service]
  transporting:
    label: Transporting
    available: false
    then: [at_hospital, available, unavailable, out_of_service]
  at_hospital:
    label: At hospital
    available: false
    then: [responding, transporting, returning, available, in_quarters, off_radio, unavailable,
           out_of_service]
  returning:
    label: Returning
    available: true
    then: [responding, available, in_quarters, off_radio, unavailable, out_of_service]
  available:
    label: Available
    available: true
    then: [responding, on_location, staging, returning, in_quarters, off_radio, unavailable,
           out_of_service]
  available_on_scene:
    label: Available on scene
    available: true
    then: [responding, on_location, returning, available, in_quarters, off_radio, unavailable,
           out_of_service]
  in_quarters:
    label: In quarters
    available: true
    then: [responding, on_location, available, off_radio, unavailable, out_of_service]
  off_radio:
    label: Off radio
    available: false
    then: [responding, on_location, returning, available, in_quarters, unavailable, out_of_service]
  unavailable:
    label: Unavailable
    available: false
    then: [responding, returning, available, in_quarters, off_radio, out_of_service]
  out_of_service:
    label: Out of service
    available: false
    then: [returning, available, in_quarters, unavailable]
