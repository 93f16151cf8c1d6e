# Each `heard` is the section's own format, filled in. Tones, pages and pauses are in <brackets>.
given: {address: 4 Mill Rd, time: "02:55"}
cases:
  - section: 4.D.2
    kind: mayday
    data: {command: Sector 2 command, details: firefighter lost, address: null}
    heard: <emergency x1> MAYDAY reported by Sector 2 command, firefighter lost.
  - {section: 4.E.6, kind: par, heard: <alert x3> All units standby for PAR.}
  - section: 4.E.9
    kind: par-complete
    data: {incident: Mill Rd}
    heard: <alert x3> All units on the scene of Mill Rd, be advised PAR is complete.
  - {section: "6.9", kind: tone-test, data: {station: "25"}, heard: <station 25> Company 25 fire alarm test.}
  - section: "6.18"
    kind: equipment-report
    data: {units: [25-3, 7-5]}
    heard: "Attention all companies concerned, the following units are listed as out of service: 25-3, 07-5."
  - section: "6.21"
    kind: size-up
    data: {unit: 25-9, report: light smoke showing}
    heard: Attention all companies responding to 4 Mill Rd, 25-9 on location, advise light smoke showing.
  - section: 6.22.1.1
    kind: unit-recall
    data: {units: [7-5], authority: 25-9}
    heard: 07-5, authority 25-9, recall.
  - section: "6.22"
    kind: recall
    data: {authority: 25-9, exceptions: ["25", "5"], units: [7-2, 7-5, 11-6]}
    heard: >-
      Attention all companies responding or on the scene at 4 Mill Rd, authority 25-9, holding
      companies 25 and 05, all other units may recall. Company 11. <pause 3> Company 07.
  - section: 6.25.2
    kind: priority-traffic
    heard: >-
      <five-second x1> Attention all companies and units on the air, Fire Board is now operating on
      Priority Traffic Condition, 0255 hours.
  - section: 6.25.3
    kind: station-identification
    data: {priority_traffic: true}
    heard: 0255 hours, Delaware County Fire Radio, Priority Traffic in Effect.
  - section: 6.25.4
    kind: priority-traffic-end
    heard: >-
      <five-second x1> Attention all companies and units on the air, Fire Board is now lifting
      Priority Traffic Condition, return to normal conditions, 0255 hours.
  - section: "6.26"
    kind: dispatch
    data: {type: structure, units: [Company 7, "25"], place: Oak Diner, cross_streets: [Elm]}
    heard: >-
      <station 07> <station 25> Companies 07 and 25, 4 Mill Rd at Oak Diner, cross street Elm, a
      structure. Companies 07 and 25, 4 Mill Rd at Oak Diner, cross street Elm, a structure, 0255 hours.
  - section: 6.26.7
    kind: second-dispatch
    data: {type: Brush Fire, units: ["7"]}
    heard: <station 07> Company 07, 4 Mill Rd, a brush fire, 0255 hours.
  - section: 6.28, 6.30.1
    kind: dispatch
    data: {type: Building Fire, units: [Ladder 7, Chester County Co. 25], first_due: "5"}
    heard: <station 07> Ladder Co. 07 and Chester County Co. 25, 4 Mill Rd, a building fire, 0255 hours.
  - section: "6.28"
    kind: assist
    data: {type: Brush Fire, units: ["7"], assisting: Chester County Co. 5}
    heard: >-
      <station 07> Company 07, assist to Chester County Co. 5, 4 Mill Rd, a brush fire. Company 07,
      assist to Chester County Co. 5, 4 Mill Rd, a brush fire, 0255 hours.
  - section: "6.29"
    kind: cover
    data: {units: ["7"], covering: "25"}
    heard: <station 07> Company 07 cover-up Company 25, 0255 hours.
  - section: "6.30"
    kind: equipment-request
    data: {units: ["25"], resource: the air bank, address: null, time: null}
    heard: <station 25> Company 25, request for the air bank.
  - section: 6.31, 6.32.2
    kind: second-dispatch
    data: {type: accident, units: [Engine 25, Ambulance 7]}
    heard: <station 07> <station 25> Ambulance Co. 07 and Engine Co. 25, 4 Mill Rd, an accident, 0255 hours.
  - section: 6.32.2
    kind: second-dispatch
    data: {type: Motor Vehicle Accident with Vehicle Fire, units: [Ambulance 7, Engine 25]}
    heard: >-
      <station 25> <station 07> Engine Co. 25 and Ambulance Co. 07, 4 Mill Rd, a motor vehicle
      accident with vehicle fire, 0255 hours.
  - section: 6.31.5
    kind: second-dispatch
    data: {type: accident, units: [Engine 25, 25-7]}
    heard: <station 25> Company 25, 4 Mill Rd, an accident, 0255 hours.
  - section: "6.33"
    kind: dispatch
    data: {type: Fall, units: ["7"]}
    heard: >-
      <station 07> Ambulance Co. 07, 4 Mill Rd, emergency transport for a fall. Ambulance Co. 07,
      4 Mill Rd, emergency transport for a fall, 0255 hours.
  - section: "6.34"
    kind: routine-transport
    data: {units: ["7"], address: null}
    heard: <station 07> Ambulance Co. 07, a routine transport, 0255 hours.
  - section: 7.1.2.3, 6.35
    kind: next-due
    data: {type: nosebleed, units: [Ambulance 7], next_due: [Ambulance 25]}
    heard: >-
      <station 07> <station 25> Ambulance Co. 07 and Ambulance Co. 25, 4 Mill Rd, emergency transport
      for a nosebleed, 0255 hours.
