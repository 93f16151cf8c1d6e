response:
  officers: '^(chief|captain|lieutenant)\b'
  ended_by: [recall, hold, under_control]

timers:
  response:
    - when: {mode: storm, tags: [low-priority]}  # dispatched a single time
      source: 7.32.7, 7.32.11
    - when: {emergency: false}
      source: 7.8.2
      steps:
        - {minutes: 8, do: Dispatch the apparatus again., announce: [second-dispatch]}
        - minutes: 16
          do: Dispatch the first due company again with the next due.
          announce: [next-due]
          with_anyone: &ask {do: Ask the highest-ranking officer what to do about the apparatus.}
    - source: 7.8.1
      repeat_minutes: 4
      steps:
        - {minutes: 5, do: Dispatch the apparatus again., announce: [second-dispatch]}
        - minutes: 8
          do: Dispatch the first due company again with the next due.
          announce: [next-due]
          with_anyone: *ask
        - {minutes: 12, do: Ask the highest-ranking officer what to do about the apparatus.}
  time_check: null

checklists:
  mayday:
    - source: "7.29"
      steps:
        announce: {do: "Sound Alert Tone 3, announce it and stop all other traffic.", announce: mayday}
        channel: {do: Move all other fireground operations to another talkgroup.}
        details: {do: "If command cannot hear the caller, get their location, problem and needs."}
        ems: {do: "Send an ALS unit and a BLS unit, unless they are on scene."}
        tell-command: {do: Tell command when they are en route.}
        supervisor: {do: Have the supervisor give this incident a telecommunicator of its own.}
        end: {do: "Only command ends it. Then sound Alert Tone 1 and announce that on all talkgroups at the scene.", announce: mayday-end}

reminders:
  forestry:
    when: {call_type: '\b(wild ?(fire|land)|brush|woods|forest|field fire|grass)'}
    source: "7.16"
    title: Wildfire
    do: >-
      Report it to the Forestry District: its office first, then the assistant forester, the
      district's county center, and the office by radio. Record the time and who was told.

mayday:
  ended_by: command  # 7.29
