# The board's word for each status, whether a unit in it can take a call, what else it means, and
# what usually comes next. A status that does not follow is still heard; it only counts against a
# doubtful reading.
#
# What each word of `means` says of a unit in that status:
#   joins_call: Has answered a call, and may join one that it was not sent to.
#   on_call: Has its status tied to the call in CAD.
#   on_scene: Starts the time checks and status checks.
#   at_scene: Is waited for in a PAR.
#   driving: Is on the road, where a crash is likelier and being lost is no emergency.
#   ends_call: Comes off its incident.
#   leaves_call: Gets its clear time in the reports.
#   free: Clears its units too, if it is a whole company.
#   cannot_go: Has answered a dispatch, but must be replaced.
#   recallable: Is named in a recall, hold or order to reduce speed.

statuses:
  responding:
    label: En route
    available: false
    means: [joins_call, on_call, driving, recallable]
    then: [on_location, staging, returning, available, in_quarters, unavailable, out_of_service]
  on_location:
    label: On scene
    available: false
    means: [joins_call, on_call, on_scene, at_scene]
    then: [staging, transporting, returning, available, available_on_scene, in_quarters, off_radio,
           unavailable, out_of_service]
  staging:
    label: Staging
    available: false
    means: [joins_call, on_call, at_scene]
    then: [responding, on_location, returning, available, available_on_scene, out_of_service]
  transporting:
    label: Transporting
    available: false
    means: [on_call, driving]
    then: [at_hospital, available, unavailable, out_of_service]
  at_hospital:
    label: At hospital
    available: false
    means: [on_call]
    then: [responding, transporting, returning, available, in_quarters, off_radio, unavailable,
           out_of_service]
  returning:
    label: Returning
    available: true
    means: [leaves_call, driving]
    then: [responding, available, in_quarters, off_radio, unavailable, out_of_service]
  available:
    label: Available
    available: true
    means: [leaves_call, ends_call, free, recallable]
    then: [responding, on_location, staging, returning, in_quarters, off_radio, unavailable,
           out_of_service]
  available_on_scene:
    label: Available on scene
    available: true
    means: [at_scene]
    then: [responding, on_location, returning, available, in_quarters, off_radio, unavailable,
           out_of_service]
  in_quarters:
    label: In quarters
    available: true
    means: [leaves_call, ends_call, free, recallable]
    then: [responding, on_location, available, off_radio, unavailable, out_of_service]
  off_radio:
    label: Off radio
    available: false
    means: [cannot_go, recallable]
    then: [responding, on_location, returning, available, in_quarters, unavailable, out_of_service]
  unavailable:
    label: Unavailable
    available: false
    means: [cannot_go]
    then: [responding, returning, available, in_quarters, off_radio, out_of_service]
  out_of_service:
    label: Out of service
    available: false
    means: [leaves_call, ends_call, cannot_go]
    then: [returning, available, in_quarters, unavailable]
