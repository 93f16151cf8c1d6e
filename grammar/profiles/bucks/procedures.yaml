response:
  companies: '^(station|company)\b|^squad 1\d\d$'
  station: '^1\d\d(?=\d$)|\d+'  # 1251 is a vehicle of Squad 125
  ended_by: [recall, hold, reduce_speed, under_control]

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
          do: Call command for a progress report. After three calls with no answer, send the police.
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
          do: Ask the unit to report. After three calls with no answer, send the police if none are there.
          announce: [status-check]
  hospital:
    - source: 7-725
      steps:
        - minutes: 10
          do: Make the unit available, unless it has said otherwise.
          announce: [status-check]

checklists:
  mayday:
    - when: {service: ems, tags: [hostile]}
      source: 7-729
      steps:
        cad: &enter {do: Acknowledge it and enter the MAYDAY in CAD., cad: mayday}
        announce-ems: &announce_ems {do: Announce it on the EMS zone and Dispatch., announce: mayday}
        command: {do: Make sure that command has heard it.}
        two-als: &two_als {do: Send two more ALS units.}
        more-air-medical: {do: Put one more air medical unit on standby.}
        par: &par {do: "When command declares PAR, enter it in CAD.", cad: par}
    - when: {service: ems}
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

dispositions:
  fire: [AAS, ACC, CAN, CU, FEX, HM, INC, IVO, MFA, MLA, NA, NAT, OOA, RFM, UND, UNK]  # 6-610
  ems: [AA, AB, AH, BA, BB, BH, CU, GOA, POV, NA, NAT]  # 7-711
