# For a center with no manual of its own. A county's list of cases replaces the one here, and the
# first case that fits applies. A case with no steps starts no timer.
#
# Keys:
#   timers: `response`, `time_check`, `status_check`, `hospital`, `air_priority`, `hail`, `patch`.
#   when: Any of `service` (the unit's), `call_service` (the incident's), `emergency`, `on_a_call`,
#     `on_scene`, `working`, `ems_assigned`, `mode`, `mass_casualty` (levels, with 0 for none
#     given), the call type's `levels` and `tags`, a regular expression for the `call_type`'s name,
#     and `about` (the kind of a priority message).
#   steps: `minutes` from the start, what to `do`, the kinds to `announce`, and what to do instead
#     `with_officer` or `with_anyone` responding. `unless_confirmed` leaves a step out once the
#     company has confirmed.
#   later_pieces, each_further_piece: Minutes for a station's second piece and on.
#   response: `answered_by` (`unit`, `company`, `company_or_officer`), `ended_by`, those of them
#     that are `ems_ended_by`, and regular expressions for `officers`, `companies`, `fire_police`
#     and the `station` in a call sign.
#   working_fire: A regular expression for the size-ups that make an incident a working one.
#   unanswered: By kind of announcement: a `title`, whose answer it is (`of`: `unit`, `command`,
#     `company`, `officer`), `attempts`, `seconds`, the radio term that it is `heard_as`, and what
#     to do `then`.
#   reminders: By any name: `when`, `title`, `do`, and optionally a radio term that it is
#     `heard_as`.
#   incident_checklists: By any name: cases with a `title` and `steps`.
#   when_heard: By radio term: the kind to `announce`, and optionally the kind that it must come
#     `after`.
#   late_responders: The `orders` that stand, with their words, and the kind to `announce`.
#   diversion: `statuses`, `period_minutes`, `longest_minutes`, `rest_minutes`, `clusters`,
#     `cancelled_by`.
#   dispositions: The codes for `fire` and `ems`. Their words are the vocabulary's `disposition`
#     terms.
#   checklists: By type of alert: cases with `steps`, each with what to `do`, and optionally the
#     kind to `announce` and the `cad` event whose command it offers.
#   mayday: `ended_by` is `command`, or by default `command_or_caller`.

response:
  officers: '^(chief|deputy|assistant|battalion|captain|lieutenant)\b'
  companies: '^(station|company)\b'
  station: '\d+'
  fire_police: '^(fire police|traffic)\b'
  ended_by: [recall, hold, under_control]
  ems_ended_by: [recall, hold]

working_fire: '\bworking\b|\binvolved\b|(?<!no )\b(smoke|fire|flames) (showing|visible|through)'

timers:
  response:
    - when: {emergency: false}
      steps: [{minutes: 10, do: Check their response., announce: [response-check]}]
    - steps:
        - {minutes: 5, do: Dispatch them again., announce: [second-dispatch]}
        - {minutes: 8, do: Dispatch the next due., announce: [next-due]}
  time_check:
    - when: {working: true}
      steps: &time_check [{minutes: 10, do: Ask command for a progress report., announce: [time-check]}]
      repeat_minutes: 10
    - {when: {tags: [hazmat]}, steps: *time_check, repeat_minutes: 10}
  air_priority:
    - steps: [{minutes: 10, do: Lift it., announce: [air-priority-end]}]
  hail:
    # Twenty seconds: about when a crew gives up waiting and calls again.
    - steps: [{minutes: 0.3333, do: Answer the call., announce: [go-ahead]}]

checklists:
  mayday:
    - steps:
        acknowledge: {do: "Acknowledge it, and make sure that command has heard."}
        announce: {do: Sound the emergency tone and clear the channel., announce: mayday}
        details: {do: "Note who it is, where they are, what is wrong and what they need."}
        ems: {do: Send an ambulance if none is free at the scene.}
        supervisor: {do: Tell the supervisor.}
        end: {do: "When command ends it, announce that.", announce: mayday-end}
  priority:
    - steps:
        clear: {do: Hold all other traffic and take the message.}
        act: {do: Send what is asked for.}
  evacuate:
    - steps:
        announce: {do: Announce it on every channel in use at the scene., announce: evacuate}
        par: {do: Follow the PAR until every crew has answered.}
        all-clear: {do: "When command allows work to resume, announce that.", announce: all-clear}
  par_missing:
    - steps:
        who: {do: "Ask command who is missing, and where they were last seen."}
        mayday: {do: Treat it as a MAYDAY until command says otherwise., announce: mayday}
        supervisor: {do: Tell the supervisor.}
  emergency_button:
    - steps:
        call: {do: Call the unit., announce: emergency-id}
        command: {do: "With no answer, tell command.", announce: emergency-id-command}
        mayday: {do: "If nobody can say that they are safe, treat it as a MAYDAY.", announce: mayday}

incident_checklists:
  hostile-event:
    - when: {call_type: 'active (shooter|threat)|hostile event'}
      title: Hostile event
      steps:
        police: {do: Make sure that the police have it.}
        stage: {do: Have every unit stage until the police say where it is safe to go.}
        ambulances: {do: Send what your hostile event plan calls for.}
        hospitals: {do: Tell the hospitals.}
        supervisor: {do: Tell the supervisor.}
  mass-casualty:
    - when: {mass_casualty: [0, 1, 2, 3, 4, 5]}
      title: Mass casualty incident
      steps:
        count: {do: Get the number of patients and the staging area from command.}
        ambulances: {do: Send what your mass casualty plan calls for.}
        hospitals: {do: Tell the hospitals.}
        supervisor: {do: Tell the supervisor.}

reminders:
  hostile-event:
    when: {call_type: '^(?!.*(active (shooter|threat)|hostile event))'}
    heard_as: Hostile event
    title: A hostile event was spoken of
    do: If it is one, change the call type to Hostile Event. That brings up its checklist.

unanswered:
  time-check:
    - title: Time check
      of: command
      attempts: 3
      heard_as: Time check
      then: {do: "Try another unit at the scene. Failing that, send help."}
  emergency-id:
    - title: Emergency button
      attempts: 2
      then: {do: "Tell command. If nobody can say that they are safe, treat it as a MAYDAY."}

when_heard:
  Initiate PAR: {announce: par}
  PAR complete: {announce: par-complete}
  Resume normal operations: {announce: all-clear, after: evacuate}

late_responders:
  announce: standing-order
  orders: {reduce_speed: reduce speed, hold: units are to hold in quarters, recall: the assignment is recalled}

diversion:
  announce: hospital-advisory
  statuses:
    divert: {label: Divert, said: on divert, heard_as: Divert}
    trauma_bypass: {label: Trauma bypass, said: on trauma bypass, heard_as: Trauma bypass}
    closed: {label: Closed, said: closed, heard_as: Closed, timed: false}
