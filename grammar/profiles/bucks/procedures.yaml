response:
  companies: '^(station|company)\b|^squad 1\d\d$'
  station: '^1\d\d(?=\d$)|\d+'  # 1251 is a vehicle of Squad 125
  ended_by: [recall, hold, reduce_speed, under_control]
  ems_ended_by: [recall]  # 7-720 3.5: reduced speed is only advice to a squad

timers:
  response:
    - when: {service: ems, emergency: false}  # 7-722 times emergency calls only
    - when: {service: ems}
      source: 7-722
      steps:
        - minutes: 3
          do: >-
            Hail twice. With no answer, scratch and log off the unit, dispatch the next due, and
            tell the DIII and the squad's chief.
          announce: [response-check, next-due]
    - when: {tags: [cover]}
      source: 6-624
      steps: [{minutes: 10, do: Dispatch the next due to cover., announce: [next-due]}]
    - when: {tags: [alarm]}
      source: 6-624
      later_pieces: [7, 9, 11]
      steps:
        - minutes: 6
          do: Dispatch the next due. A station's first piece is dispatched again with it.
          announce: [next-due]
          with_officer: {do: Ask the officer whether to replace the apparatus.}
    - source: 6-624
      later_pieces: [7, 9, 11]
      each_further_piece: 2
      steps:
        - minutes: 4
          do: Dispatch the next due. A station's first piece is dispatched again with it.
          announce: [next-due]
          with_officer: {do: Ask the officer whether to replace the apparatus.}
  time_check:
    - when: {mode: storm}
    - when: {service: ems}
    - when: {working: true}
      source: 6-636
      repeat_minutes: 20
      steps: &time_check
        - minutes: 20
          do: Call command for a progress report.
          announce: [time-check]
    - {when: {tags: [hazmat]}, source: 6-636, repeat_minutes: 20, steps: *time_check}
    # A structure assignment counts as working until it is under control: a size-up can be missed.
    - when: {levels: [tactical, box, rescue, marine]}
      source: 6-636
      repeat_minutes: 20
      steps: *time_check
  status_check:
    - when: {service: ems, tags: [watched]}
      source: 7-727
      repeat_minutes: 15
      steps:
        - minutes: 15
          do: Ask the unit to report.
          announce: [status-check]
  hospital:
    - source: 7-725
      steps:
        - minutes: 10
          do: Make the unit available, unless it has said otherwise.
          announce: [status-check]

checklists:
  mayday:
    - when: {tags: [hostile]}
      source: 7-729
      steps:
        cad: &enter {do: Acknowledge it and enter the MAYDAY in CAD., cad: mayday}
        announce-ems: &announce_ems {do: Announce it on the EMS zone and Dispatch., announce: mayday}
        command: {do: Make sure that command has heard it.}
        two-als: &two_als {do: Send two more ALS units.}
        more-air-medical: {do: Put one more air medical unit on standby.}
        par: &par {do: "When command declares PAR, enter it in CAD.", cad: par}
    # The incident decides, and not the caller. With no incident, the caller's service does.
    - when: {call_service: ems}
      source: 7-729
      steps:
        cad: *enter
        announce-ems: *announce_ems
        two-als: *two_als
        air-medical: &air_medical {do: Put the air medical unit on standby.}
    - source: 6-634
      steps:
        cad: {do: Enter the MAYDAY in CAD., cad: mayday}
        announce: &announce {do: Announce it on the fire zone and Dispatch., announce: mayday}
        als: &als {do: Send one more ALS unit.}
        air-medical: *air_medical
        par: *par
  priority:
    - when: {about: police}
      source: 7-728
      steps:
        cad: &assist {do: Enter the assist in CAD., cad: assist}
        police: &police {do: "Send the 10-78 to the police zone, reopening their incident as ASTEMS if it is closed."}
        announce: &announce_assist {do: Announce the EMS assist., announce: ems-assist}
        als: &staged_als {do: "Send one more ALS unit, to stage until the scene is secure."}
    - source: 6-608, 7-709
      steps:
        clear: {do: Have all units stand by until you have acknowledged the message.}
        act: {do: Send what is asked for.}
  evacuate:
    - source: 6-635
      steps:
        cad: {do: Enter the evacuation in CAD., cad: evacuate}
        announce: {do: Announce it on the fire zone and Dispatch., announce: evacuate}
        meeting-place: {do: "After the air horns, get the meeting place from command."}
        repeat: {do: Repeat the order on every digital channel in use at the scene., announce: evacuate}
        par: {do: Wait for command to report PAR from all companies., cad: par}
  par_missing:
    - source: 6-634
      steps:
        who: {do: "Ask command who is missing, and whether a MAYDAY is declared. If so:"}
        cad: {do: Enter the MAYDAY in CAD., cad: mayday}
        announce: *announce
        als: *als
        air-medical: *air_medical
        par: *par
  emergency_button:
    - when: {service: ems, on_a_call: true}
      source: 7-728
      steps:
        cad: *assist
        police: *police
        announce: *announce_assist
        als: *staged_als
        verify: {do: Try to verify it with the unit., announce: emergency-id}
    - when: {service: ems}
      source: 7-728
      steps:
        verify: {do: "Hail the unit, and again after ten seconds. With no answer, take it as real.", announce: emergency-id}
        locate: {do: "Locate the radio with GGPS, then DGPS.", cad: locate}
        page: {do: "With no result, tone page the unit to call in."}
        chief: {do: "With still none, call a chief officer of the agency."}
    - source: 6-633
      steps:
        call: {do: "Ask the unit to report, three times.", announce: emergency-id}
        command: {do: "With no answer, tell command whose radio it is, and where if known.", announce: emergency-id-command}
        radio: {do: Look up an unknown radio ID in the company's Info File.}
        par: {do: Wait for command's PAR., cad: par}

incident_checklists:
  hostile-event:
    - when: &hostile {call_type: 'active (shooter|threat)|hostile event'}
      title: Hostile event
      source: 7-736
      steps:
        type: {do: "If it was entered as another type, balance it to ASHER.", cad: upgrade}
        supervisor: {do: "Tell the DIII, who sends the Everbridge message."}
        als: {do: Make the five ambulances of level 1 ALS transporting units.}
        mci-units: {do: Send one level 2 MCI unit and one level 3 MCI unit (POD1 or POD4).}
        task-force: {do: Send the two closest Rescue Task Force units.}
        clear: {do: Have every other Rescue Task Force unit clear its hospital and report its status.}
        hazmat: {do: Notify the hazmat representative.}
        mental-health: {do: Notify the county's mental health professional.}
  # 6-644 lists five levels, and defers to this later plan. A hostile event is level 1 at the least.
  mass-casualty:
    - when: {mass_casualty: [3, 4, 5]}
      title: MCI level 3, over 50 patients
      source: 7-732
      steps:
        ambulances-25: {do: Send 25 ambulances in all.}
        mci-units-3: {do: Send three MCI units.}
        pod: {do: Dispatch the MCI POD.}
        qrs-3: {do: Send three QRS units.}
        fire-3: {do: "Send four engines for EMS, two ladders and two rescues."}
        helicopters-3: {do: Put three helicopters on standby.}
        command-vehicle: &command_vehicle {do: Put Bucks 1 or a local command vehicle on standby.}
        physicians: &physicians {do: Put the physician response team on standby.}
        medical-director: &director {do: Notify the regional medical director.}
        pod-task-force: &pod_task_force {do: Put the five-county POD task force on standby.}
        coroner: &coroner {do: Advise the county coroner.}
        code-red: &code_red {do: "Change to Code Red, with its notifications.", announce: ems-code}
        pema: {do: Have the county EMA tell PEMA that a strike team may be needed.}
        move-up: &move_up {do: Consider moving units up into the area.}
    - when: {mass_casualty: [2]}
      title: MCI level 2, 15 to 50 patients
      source: 7-732
      steps:
        ambulances-15: {do: Send 15 ambulances in all.}
        mci-unit: {do: Send the closest MCI unit.}
        pod: {do: "Dispatch the MCI POD, if it was not the closest."}
        qrs-2: {do: Send two QRS units.}
        engine: &engine {do: Send one engine.}
        rescue: {do: Send one rescue.}
        helicopter: &helicopter {do: Put one helicopter on standby.}
        command-vehicle: *command_vehicle
        physicians: *physicians
        medical-director: *director
        pod-task-force: *pod_task_force
        coroner: *coroner
        code-red: *code_red
        move-up: *move_up
    - &level_one
      when: {mass_casualty: [1]}
      title: MCI level 1, 5 to 14 patients
      source: 7-732
      steps:
        ambulances-5: {do: Send five ambulances.}
        qrs: {do: Send one QRS unit.}
        engine: *engine
        helicopter: *helicopter
        physicians: *physicians
        medical-director: *director
        code-orange: {do: "Change to Code Orange, with its notifications.", announce: ems-code}
        move-up: *move_up
    - {<<: *level_one, when: *hostile}
    - when: {mass_casualty: [0]}
      title: MCI, level not given
      source: 7-732
      steps:
        level: {do: "Ask command for the number of patients: 5 to 14 is level 1, 15 to 50 level 2, and more level 3."}

reminders:
  ems-at-fire:
    when: {call_service: fire, working: true, ems_assigned: false}
    source: 6-641
    title: Working fire with no EMS on the board
    do: Add an ambulance with the COPY command, unless one is due.
  hostile-event:
    when: {call_type: '^(?!.*(active (shooter|threat)|hostile event))'}
    heard_as: Hostile event
    source: 7-736
    title: A hostile event was spoken of
    do: If it is one, balance the call to ASHER. Giving the incident that type brings up its checklist.
  gas-company:
    when: {tags: [gas-leak]}
    source: 6-653
    title: Gas leak
    do: >-
      If it is natural gas, call the gas company now, without waiting to be asked. Enter its ETA in
      the police and fire incidents.

unanswered:
  time-check:
    - title: Time check
      source: 6-636
      of: command
      attempts: 3
      heard_as: Time check
      then: {do: Dispatch the police to the scene.}
  status-check:
    - when: {service: ems, on_scene: true}
      title: Status check
      source: 7-727
      attempts: 3
      heard_as: Status check
      then: {do: "Send the police to check on the unit, unless they are on scene."}
  emergency-id:
    - when: {service: ems}
      title: Emergency ID
      source: 7-728
      attempts: 2
      seconds: 10
      then: {do: Take it as real. Locate the radio with GGPS and DGPS.}
    - title: Emergency ID
      source: 6-633
      attempts: 3
      seconds: 10
      then: {do: "Tell command whose radio it is, and where if known.", announce: [emergency-id-command]}
  another-run:
    - title: Another run
      source: 6-631
      then: {do: Call again. An officer or apparatus must acknowledge the run., announce: [another-run]}
  any-officer-page:
    - title: Page for a chief officer
      source: 6-618
      of: officer
      seconds: 120
      then: {do: "Unless an officer has phoned, dispatch it as a normal alarm.", announce: [dispatch]}

late_responders:
  source: 7-720
  orders: {hold: companies are to hold at station}

diversion:
  source: 7-723
  statuses:
    crisis: {label: Crisis divert, said: on crisis divert, heard_as: Crisis divert}
    closed: {do: "Tell the DIII, who sends the hospital closure message."}
  period_minutes: 120
  longest_minutes: 240
  past_longest: It must reopen, and stay open for six hours. If it does not, notify the EHS Office.
  rest_minutes: 360
  clusters:
    Lower Bucks: [Jefferson Bucks, Jefferson Torresdale, St Mary Medical Center, Lower Bucks Hospital]
    Central Bucks:
      [Doylestown Hospital, St Mary Medical Center, Holy Redeemer Hospital, Abington Memorial Hospital]
    Upper Bucks: [Grand View Hospital, Abington Lansdale Hospital, St Luke's Quakertown]
  cancelled_by: {ems-code: {colour: [Orange, Red]}}  # 7-731

dispositions:
  fire: [AAS, ACC, CAN, CU, FEX, HM, INC, IVO, MFA, MLA, NA, NAT, OOA, RFM, UND, UNK]  # 6-610
  ems: [AA, AB, AH, BA, BB, BH, CU, GOA, POV, NA, NAT]  # 7-711
