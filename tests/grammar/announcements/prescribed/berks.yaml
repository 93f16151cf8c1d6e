# Each `heard` is the section's own format, filled in. Tones, pages and pauses are in <brackets>.
given: {type: Woods Fire, units: ["5"], municipality: Oak Twp, address: 4 Mill Rd, time: "02:55"}
cases:
  - section: 3.6.1
    kind: dispatch
    data: {details: behind the barn}
    heard: >-
      <three-second x1> Oak Twp, 4 Mill Rd, woods fire. <station 5> Company 5, Oak Twp, 4 Mill Rd, a
      woods fire, 0255 hours. <siren 5> Company 5, Oak Twp, 4 Mill Rd, a woods fire, behind the barn,
      0255 hours.
  - section: 3.6.3
    kind: assist
    data: {assisting: "7"}
    heard: &assisting >-
      <station 5> Company 5, Oak Twp, 4 Mill Rd, a woods fire, assisting Company 7, 0255 hours.
      <siren 5> Company 5, Oak Twp, 4 Mill Rd, a woods fire, assisting Company 7, 0255 hours.
  - {section: 3.6.3, kind: dispatch, data: {first_due: Engine 7-1}, heard: *assisting}
  - section: 3.6.4
    kind: dispatch
    data: {units: ["25"], covering: "7"}
    heard: >-
      <three-second x1> Oak Twp, 4 Mill Rd, woods fire. <station 25> <station 7> Company 25, Oak Twp,
      4 Mill Rd, a woods fire, covering for Company 7, 0255 hours. <pause 5> Company 25, Oak Twp,
      4 Mill Rd, a woods fire, covering for Company 7, 0255 hours.
  - {section: 3.6.5, kind: response-check, heard: "Company 5, response check."}
  - section: 3.6.5
    kind: second-dispatch
    heard: >-
      <three-second x1> Oak Twp, 4 Mill Rd, woods fire. <station 5> Company 5, second dispatch, Oak
      Twp, 4 Mill Rd, a woods fire, 0255 hours. <siren 5> Company 5, second dispatch, Oak Twp, 4 Mill
      Rd, a woods fire, 0255 hours.
  - section: 3.6.5
    kind: next-due
    data: {units: ["7"], next_due: ["5"]}
    heard: >-
      <three-second x1> Oak Twp, 4 Mill Rd, woods fire. <station 5> Company 5, Oak Twp, 4 Mill Rd, a
      woods fire, 0255 hours. <siren 5> Company 5, Oak Twp, 4 Mill Rd, a woods fire, 0255 hours.
  - section: 3.6.6
    kind: emergency-detail
    heard: >-
      <three-second x1> <station 5> Company 5, report to your station for an emergency detail, 0255
      hours. <siren 5> Company 5, report to your station for an emergency detail, 0255 hours.
  - section: 3.6.7
    kind: non-emergency-dispatch
    data: {type: Flooded Basement}
    heard: <station 5> Company 5, Oak Twp, 4 Mill Rd, a flooded basement, 0255 hours.
  - section: 3.6.7
    kind: work-detail
    heard: <station 5> Company 5, report to your station for a work detail, 0255 hours.
  - section: 3.6.8
    kind: information
    data: {message: the lane is icy}
    heard: <beep x3> Units responding to 4 Mill Rd, be advised that the lane is icy.
  - section: 3.6.9
    kind: cover
    data: {covering: "7"}
    heard: <station 5> Company 5, you are on stand-by for Company 7, 0255 hours.
  - section: 3.6.9
    kind: relocate
    data: {covering: "7"}
    heard: <station 5> Company 5, relocate to Company 7, 0255 hours.
  - section: 3.6.9
    kind: second-dispatch
    data: {type: standby, address: Company 7}
    heard: <station 5> Company 5, second dispatch, you are on stand-by for Company 7, 0255 hours.
  - section: 3.6.11, 3.6.12
    kind: dispatch
    data: {type: Landing Zone, storm: true}
    heard: <station 5> Company 5, Oak Twp, 4 Mill Rd, a landing zone, 0255 hours. <siren 5>
  - section: 3.6.14
    kind: evacuate
    data: {incident: Mill Rd}
    heard: >-
      <emergency x1> All units operating at the Mill Rd incident, evacuate immediately. All units
      operating at the Mill Rd incident, evacuate immediately.
  - section: 3.6.14
    kind: all-clear
    data: {incident: Mill Rd}
    heard: <beep x3> All units operating at the Mill Rd incident can resume normal operations.
  - section: 3.7.1
    kind: acknowledge
    data: {unit: Brush 5, status: responding}
    heard: Okay, Brush 5 responding, 0255 hours.
  - {section: "3.10", kind: air-priority-end, data: {time: null}, heard: Air priority now lifted.}
  - section: 3.12.5
    kind: recall
    data: {units: ["5", "7"], not_responding: ["7"], authority: 25-10}
    heard: <station 7> <beep x5> Company 5, Company 7, recall per 25-10, 0255 hours.
  - section: 3.12.5
    kind: reduce-speed
    data: {authority: 25-10}
    heard: <beep x5> Company 5, proceed at normal flow of traffic per 25-10, 0255 hours.
  - section: 3.12.6
    kind: hold
    data: {authority: 25-10}
    heard: <beep x5> Company 5, proceed at normal flow of traffic and hold per 25-10, 0255 hours.
  - section: "6.1"
    kind: monthly-test
    data: {station: "5"}
    heard: <station 5> <siren 5> Company 5, your monthly test, 0255 hours.
  - {section: "6.1", kind: tone-test, data: {station: "5"}, heard: <station 5> Berks testing for Company 5.}
