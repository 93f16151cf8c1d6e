# Each `heard` is the section's own format, filled in. Tones, pages and pauses are in <brackets>.
given: {address: 4 Mill Rd, time: "02:55", dispatcher: "612"}
cases:
  - section: 6-620
    kind: dispatch
    data: &house {type: FDWL, box: 7-3, units: [E7, L5], cross_streets: [Elm St, Ash St]}
    heard: >-
      <alert x2> Tactical Box 7-3, the fire is reported at 4 Mill Rd, between Elm St and Ash St.
      <station 7> <station 5>
      Tactical Box 7-3, attention Engine 7, Ladder 5, the fire is reported at 4 Mill Rd, between
      Elm St and Ash St, a dwelling.
      Tactical Box 7-3, attention Engine 7, Ladder 5, the fire is reported at 4 Mill Rd, between
      Elm St and Ash St, a dwelling, 0255 hours.
  - section: 6-619
    kind: dispatch
    data: {type: FSCHOL, box: 7-3, extinguished: true, place: Oak School}
    heard: >-
      <alert x2> Tactical Box 7-3, the fire is reported at 4 Mill Rd, at the Oak School. <station 7>
      Tactical Box 7-3, the fire is reported at 4 Mill Rd, at the Oak School, an extinguished school.
      Tactical Box 7-3, the fire is reported at 4 Mill Rd, at the Oak School, an extinguished
      school, 0255 hours.
  - section: 6-621, 6-622
    kind: zone-announcement
    data: {type: FBLD, box: 7-3, units: [E7], channel: North}
    heard: >-
      <alert x3> Box 7-3, attention Engine 7, the fire is reported at 4 Mill Rd, a building, all
      companies operate on the North band.
  - section: 6-643
    kind: zone-announcement
    data: {type: FEMSA, box: 7-3, units: [E7], assisting: Medic 168, call_type: ACARDA}
    heard: <alert x1> Engine 7 with Medic 168, 4 Mill Rd, an ALS assist with a cardiac arrest.
  - section: 6-624
    kind: second-dispatch
    data: {type: FBRU, box: 7-3, units: [E7]}
    heard: >-
      <alert x1> Local Box 7-3, the fire is reported at 4 Mill Rd. <station 7>
      Local Box 7-3, attention Engine 7, the fire is reported at 4 Mill Rd, a brush fire.
      Local Box 7-3, attention Engine 7, the fire is reported at 4 Mill Rd, a brush fire, 0255 hours.
  - section: 6-624
    kind: next-due
    data: {type: FBRU, box: 7-3, units: [E7], next_due: [E5], channel: East}
    heard: >-
      <alert x1> Local Box 7-3, the fire is reported at 4 Mill Rd. <station 7> <station 5>
      Local Box 7-3, attention Engine 7, Engine 5, the fire is reported at 4 Mill Rd, a brush fire.
      Local Box 7-3, attention Engine 7, Engine 5, the fire is reported at 4 Mill Rd, a brush fire,
      all companies operate on the East band, 0255 hours.
  - section: 6-632
    kind: next-due
    data: {type: FCOV, address: Station 9, units: [E7], next_due: [E5]}
    heard: >-
      <alert x1> Engine 5 cover Station 9. <station 5> Engine 5 cover Station 9. Engine 5 cover
      Station 9, companies will switch and operate on the Emergency Band at 0255 hours.
  - section: 6-643
    kind: next-due
    data: {type: FEMSB, units: [E7], next_due: [E5], assisting: Squad 168, call_type: BFALL}
    heard: >-
      <alert x1> Engine 7, Engine 5 with Squad 168, 4 Mill Rd. <station 7> <station 5>
      Engine 7, Engine 5 with Squad 168, 4 Mill Rd, a BLS assist on a fall victim.
      Engine 7, Engine 5 with Squad 168, 4 Mill Rd, a BLS assist on a fall victim, 0255 hours.
  - section: 7-722
    kind: next-due
    data: {type: ASTAB, units: [M168], next_due: [M125], caution: a crowd}
    heard: >-
      <ems x1> Medic 125, 4 Mill Rd. <station 168> <station 125> Medic 125, 4 Mill Rd, a stabbing
      victim. Medic 125, 4 Mill Rd, a stabbing victim, time out 0255 hours. All personnel are to use
      caution due to a crowd.
  - section: 7-720
    kind: next-due
    data: {type: FDWL, box: 7-3, units: [M168], next_due: [M125]}
    heard: >-
      <ems x1> Medic 125, with Station 7, 4 Mill Rd. <station 168> <station 125>
      Medic 125, with Station 7, 4 Mill Rd, a fire call.
      Medic 125, with Station 7, 4 Mill Rd, a fire call, time out 0255 hours.
  - section: 6-625
    kind: recall
    data: &box {box: Box 7-3}
    heard: <recall x1> Attention all companies responding on Box 7-3, 4 Mill Rd, recall.
  - section: 6-625
    kind: recall
    data: {box: Box 7-3, exceptions: [E7]}
    heard: >-
      <recall x1> Attention all companies responding on Box 7-3, 4 Mill Rd, with the exception of
      Engine 7, recall. Attention all companies responding on Box 7-3, 4 Mill Rd, with the exception
      of Engine 7, recall.
  - section: 6-625
    kind: hold
    data: *box
    heard: <alert x1> Attention all companies responding on Box 7-3, 4 Mill Rd, hold at station.
  - section: 6-625
    kind: reduce-speed
    data: {box: Box 7-3, exceptions: [E7]}
    heard: >-
      Attention all companies responding on Box 7-3, 4 Mill Rd, with the exception of Engine 7,
      reduce speed.
  - section: 6-626
    kind: fireground-channel
    data: {box: Box 7-3, channel: North Direct}
    heard: Companies operating on Box 7-3, all portables will switch and operate on North Direct.
  - section: 6-627
    kind: size-up
    data: {box: Box 7-3, unit: Chief 7, report: fire through the roof}
    heard: <alert x1> Companies responding on Box 7-3, Chief 7 is on scene reporting fire through the roof.
  - section: 6-629
    kind: extra-alarm
    data: {box: Box 7-3, alarm: 3, channel: South, units: [E5]}
    heard: >-
      <long x3> The third alarm on Box 7-3, address of fire, 4 Mill Rd, the following companies will
      respond, switching their radios to the South Band: Engine 5. <station 5>
      The third alarm on Box 7-3, address of fire, 4 Mill Rd, the following companies will
      respond, switching their radios to the South Band: Engine 5.
      The third alarm on Box 7-3, address of fire, 4 Mill Rd, the following companies will
      respond, switching their radios to the South Band: Engine 5, 0255 hours.
  - section: 6-630
    kind: added-unit
    data: {box: Box 7-3, alarm: 2, units: [E5]}
    heard: >-
      <alert x1> Attention Engine 5, respond on the second alarm on Box 7-3, address of fire, 4 Mill
      Rd. <station 5> Attention Engine 5, respond on the second alarm on Box 7-3, address of fire,
      4 Mill Rd, 0255 hours.
  - section: 6-631
    kind: another-run
    data: &run {unit: Engine 5, type: FBARN, box: 7-3}
    heard: <alert x1> Bucks County to Engine 5, prepare to copy another run.
  - section: 6-631
    kind: another-run-details
    data: *run
    heard: Transmitting Tactical Box 7-3, 4 Mill Rd, a barn.
  - section: 6-632
    kind: cover
    data: {units: [E5], covering: Engine 7}
    heard: >-
      <alert x1> Engine 5 cover Engine 7. <station 5> Engine 5 cover Engine 7. Engine 5 cover
      Engine 7, companies will switch and operate on the Emergency Band at 0255 hours.
  - section: 6-632
    kind: relocate
    data: {units: [L5], covering: "9"}
    heard: >-
      <alert x1> Ladder 5 relocate to Station 9. <station 5> Ladder 5 relocate to Station 9. Ladder 5
      relocate to Station 9, companies will switch and operate on the Emergency Band at 0255 hours.
  - {section: 6-633, kind: emergency-id, data: {unit: L5}, heard: Bucks County to Ladder 5 portable.}
  - section: 6-633
    kind: emergency-id-command
    data: {unit: L5, command: Mill Command}
    heard: >-
      <alert x1> Bucks County to Mill Command. Be advised we're receiving an emergency ID activation
      from Ladder 5's portable radio.
  - section: 6-634
    kind: mayday
    data: {box: Box 7-3, command: Mill Command}
    heard: >-
      <emergency x1> All companies standby for an emergency announcement and limit your
      transmissions to emergencies only. Companies operating on Box 7-3, a Mayday has been declared,
      all companies are to report their P.A.R. count to Mill Command. Companies operating on Box 7-3,
      a Mayday has been declared, all companies are to report their P.A.R. count to Mill Command.
  - section: 6-635
    kind: evacuate
    data: *box
    heard: >-
      <five-second x1> Companies operating on Box 7-3, all personnel are to evacuate the fire
      building. Companies operating on Box 7-3, all personnel are to evacuate the fire building.
  - {section: 6-636, kind: time-check, data: {command: Mill Command}, heard: "Bucks County to Mill Command, time check."}
  - section: 6-637
    kind: under-control
    data: *house
    heard: The fire is under control on Tactical Box 7-3, 4 Mill Rd at 0255 hours.
  - section: 6-637
    kind: under-control
    data: {type: FTHAZ, box: 7-3}
    heard: The incident is under control on Tactical Box 7-3, 4 Mill Rd at 0255 hours.
  - section: 6-637
    kind: extrication-complete
    data: {type: RAUTO, box: 7-3}
    heard: The extrication is complete on Rescue Box 7-3, 4 Mill Rd, at 0255 hours.
  - section: 6-638
    kind: storm-mode
    heard: <long x1> Attention all companies, Bucks County is now operating under storm emergency conditions.
  - section: 6-639
    kind: radio-dispatch
    data: {type: FTRUCK, units: [E7], assisting: Chief 7}
    heard: >-
      <alert x1> Engine 7 with Chief 7, 4 Mill Rd. <station 7> Engine 7 with Chief 7, 4 Mill Rd, a
      truck. Engine 7 with Chief 7, 4 Mill Rd, a truck, 0255 hours.
  - section: 6-640
    kind: special-assignment
    data: {units: [R5], assignment: rehab, box: Box 7-3}
    heard: >-
      <alert x1> Attention Rescue 5 respond on Box 7-3, address of fire 4 Mill Rd, a Rehab
      Assignment. <station 5> Attention Rescue 5 respond on Box 7-3, address of fire 4 Mill Rd, a
      Rehab Assignment, 0255 hours.
  - section: 6-643
    kind: assist
    data: {type: FEMSA, units: [E7], assisting: Medic 168, call_type: stroke}
    heard: >-
      <alert x1> Engine 7 with Medic 168, 4 Mill Rd. <station 7> Engine 7 with Medic 168, 4 Mill Rd,
      an ALS assist with a stroke. Engine 7 with Medic 168, 4 Mill Rd, an ALS assist with a stroke,
      0255 hours.
  - section: 6-648
    kind: task-force
    data: {group: South, units: [E7], staging: Oak School}
    heard: >-
      <station 7> The Bucks County Regional Fire Task Force South has been requested to respond to an
      incident at 4 Mill Rd. The following units will respond switching your radios to the Emergency
      Band, Engine 7. Companies will stage at Oak School.
  - section: 6-618
    kind: any-officer-page
    data: {station: "7"}
    heard: <officer 7> Any available Station 7 chief officer contact fire communications as soon as possible.
  - section: 6-650
    kind: officer-page
    data: {unit: Chief 7}
    heard: <officer 7> Chief 7 call fire communications. Chief 7 call fire communications, at 0255 hours.
  - section: 6-656
    kind: fire-police
    data: {station: "7", reason: crowd control}
    heard: >-
      <fire-police 7> <beep x6> All available Station 7 fire police are to respond to 4 Mill Rd for
      crowd control. All available Station 7 fire police are to respond to 4 Mill Rd for crowd
      control, at 0255 hours.
  - section: 6-656
    kind: fire-police
    data: {station: countywide, reason: a detour}
    heard: >-
      <fire-police 799> <beep x6> All available Bucks County fire police are to respond to 4 Mill Rd
      for a detour. All available Bucks County fire police are to respond to 4 Mill Rd for a detour,
      at 0255 hours.
  - section: 6-658
    kind: fire-police-recall
    data: {station: "7"}
    heard: <recall x1> Attention all Station 7 fire police responding to 4 Mill Rd, recall.
  - section: 6-659
    kind: out-of-service
    data: {unit: L5}
    heard: Attention all companies concerned, Ladder 5 is out of service at 0255, KCI-570, Dispatcher 612.
  - section: 6-659
    kind: in-service
    data: {unit: L5}
    heard: Attention all companies concerned, Ladder 5 is back in service 0255, KCI-570, Dispatcher 612.
  - section: 6-659
    kind: equipment-report
    data: {units: [L5, E7]}
    heard: >-
      KCI-570, the Fire Communications Center of Bucks County, Pennsylvania reports the following
      apparatus out of service, Ladder 5, Engine 7, at 0255 hours, KCI-570, Dispatcher 612.
  - section: 6-660, 7-747
    kind: funeral
    data:
      {company: Oak Hose Company, title: President, name: Lee Doe, died: 5/4/2026,
       viewing: 5/8/2026 7 pm, viewing_place: Oak Chapel, service: 5/9/2026 11 am, interment_place: Elm Cemetery}
    heard: >-
      It is with deep regret the officers and members of the Oak Hose Company announce the death of
      President Lee Doe, who passed away on May 4. The viewing will be held on Friday, May 8 at 1900
      hours at the Oak Chapel. Funeral services will be held Saturday, May 9 at 1100 hours, with
      interment immediately following at the Elm Cemetery.
  - section: 6-661
    kind: drill
    data: {type: FBARN, box: 7-3, units: [E7]}
    heard: >-
      <alert x2> The following announcement is a training exercise. <pause 1>
      Tactical Box 7-3, attention Engine 7, the fire is reported at 4 Mill Rd, a barn.
      Tactical Box 7-3, attention Engine 7, the fire is reported at 4 Mill Rd, a barn.
      Companies are again reminded that this is a training exercise, at 0255 hours.
  - section: 6-662
    kind: tone-test
    data: {station: "7"}
    heard: <station 7> Bucks County is testing the alerting system of Station 7, 0255 hours, KCI-570, Dispatcher 612.
  - section: 6-665
    kind: road-closing
    data: {road: Mill Rd, cross_streets: [Elm St, Ash St], until: 4 pm}
    heard: >-
      Attention all companies concerned, Mill Rd between Elm St and Ash St will be closed until 1600
      hours this date. Attention all companies concerned, Mill Rd between Elm St and Ash St will be
      closed until 1600 hours this date.

  - {section: 7-713, kind: go-ahead, data: {unit: "1681"}, heard: Proceed 1681.}
  - section: 7-720, 7-737
    kind: ems-dispatch
    data: {type: ACVA, units: [Medic 168S, A1251S], municipality: Oak Twp}
    heard: >-
      <ems x1> Medic 168, 1251, 4 Mill Rd. <station 168> <station 125> Medic 168, 1251, 4 Mill Rd,
      Oak Twp, a stroke. Medic 168, 1251, 4 Mill Rd, Oak Twp, a stroke, time out 0255 hours.
  - section: 7-720
    kind: ems-cover
    data: {type: ACVA, units: [M168], covering: Squad 125}
    heard: >-
      <ems x1> Squad 125 second ambulance needed, attention Medic 168 to cover, 4 Mill Rd.
      <station 125> <station 168>
      Squad 125 second ambulance needed, attention Medic 168 to cover, 4 Mill Rd, a stroke.
      Squad 125 second ambulance needed, attention Medic 168 to cover, 4 Mill Rd, a stroke, time
      out 0255 hours.
  - section: 7-720
    kind: ems-additional
    data: {type: ACVA, units: [M168], assisting: "1251"}
    heard: >-
      <ems x1> Attention Medic 168, with 1251, 4 Mill Rd. <station 168> Attention Medic 168, with
      1251, 4 Mill Rd, a stroke. Attention Medic 168, with 1251, 4 Mill Rd, a stroke, time out 0255 hours.
  - section: 7-720
    kind: ems-release
    data: {units: ["1681"], authority: Chief 7}
    heard: 1681, you are released, authority of Chief 7.
  - section: 7-720
    kind: ems-reduce-speed
    data: {units: ["1681"], authority: police, details: one patient is walking}
    heard: 1681, from police on the scene, they recommend reduce speed, one patient is walking.
  - section: 7-720
    kind: information
    data: {units: ["1681"], message: the door is open}
    heard: 1681, added information, the door is open.
  - section: 7-720
    kind: equipment-advisory
    data: {unit: "1681", units: [R5, E7], reason: a lift}
    heard: 1681, be advised that Rescue 5 and Engine 7 have been dispatched to the scene for a lift.
  - section: 7-720
    kind: standing-order
    data: {unit: M168, caution: a loose dog}
    heard: OK Medic 168 at 0255 hours. Use caution due to a loose dog.
  - {section: 7-721, kind: acknowledge, data: {unit: "1681"}, heard: OK 1681 at 0255 hours.}
  - {section: 7-724, kind: hospital-channel, data: {unit: "1681"}, heard: "OK 1681, switch to the Hospital Channel and stand by."}
  - section: 7-728
    kind: ems-assist
    data: {unit: M168, call_type: AOD, channel: North}
    heard: >-
      <emergency x1> All squads on EMS North standby. An EMS Assist has been called for Medic 168 on
      an overdose at 4 Mill Rd. All other units on EMS North limit transmissions to emergencies only.
  - {section: 7-728, kind: ems-emergency-id, data: {unit: M168}, heard: "Bucks County to Medic 168, verify your 10-78."}
  - section: 7-729
    kind: ems-mayday
    data: {unit: M168, call_type: ACARDA}
    heard: >-
      <emergency x1> Attention all squads, a Mayday has been declared by Medic 168 on a cardiac
      arrest, all squads are to limit your transmissions to emergencies only. Attention all squads, a
      Mayday has been declared by Medic 168 on a cardiac arrest, all squads are to limit your
      transmissions to emergencies only.
  - section: 7-729
    kind: hostile-event-mayday
    heard: >-
      <emergency x1> All squads, standby for an emergency announcement and limit your transmissions
      to emergencies only.
  - section: 7-731, 6-645
    kind: ems-code
    data: {colour: red, reason: flooding}
    heard: <all-call 888> Bucks County is operating under Code Red County Wide due to flooding.
  - section: 7-736
    kind: dispatch
    data: {type: ASHER, units: [M168, E7, Valley Medflight 5, POD7]}
    heard: >-
      <ems x1> Medic 168, Engine 7, Valley Medflight 5, POD7, 4 Mill Rd. <station 168> <station 7>
      Medic 168, Engine 7, Valley Medflight 5, POD7, 4 Mill Rd, an ASHER Response.
      Medic 168, Engine 7, Valley Medflight 5, POD7, 4 Mill Rd, an ASHER Response, time out 0255 hours.
