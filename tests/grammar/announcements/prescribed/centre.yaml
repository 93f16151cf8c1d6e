# Each `heard` is the section's own format, filled in. Tones, pages and pauses are in <brackets>.
given: {box: "512", municipality: Oak Twp, address: 4 Mill Rd, time: "02:55"}
cases:
  - section: "7.2"
    kind: dispatch
    data: {type: Chimney Fire, units: ["5", Tanker 7], details: sparks showing}
    heard: >-
      <station 5> <station 7> Box 512, Oak Twp, 4 Mill Rd, a chimney fire reported - sparks showing.
      <siren 5> Box 512, Oak Twp, 4 Mill Rd, a chimney fire reported - sparks showing, Company 5 and
      Tanker 7 are due, 0255 hours.
  - section: 7.8, 7.12
    kind: second-dispatch
    data: {type: Tree Down, units: ["5"]}
    heard: >-
      <station 5> Box 512, Oak Twp, 4 Mill Rd, a tree down reported. Box 512, Oak Twp, 4 Mill Rd, a
      tree down reported, Company 5 is due, 0255 hours.
  - section: 7.8, 7.12
    kind: next-due
    data: {type: "Fire, Dwelling", units: ["7"], next_due: ["5"]}
    heard: >-
      <station 7> <station 5> Box 512, Oak Twp, 4 Mill Rd, a dwelling fire reported. <siren 5>
      Box 512, Oak Twp, 4 Mill Rd, a dwelling fire reported, Company 7 and Company 5 are due, 0255 hours.
  - {section: "7.4", kind: information, data: {message: the caller is outside}, heard: "All units on the 512 Box, the caller is outside."}
  - {section: "7.7", kind: go-ahead, data: {unit: Tanker 7}, heard: "Tanker 7, go ahead."}
  - section: "7.29"
    kind: mayday
    data: {command: Mill Command, channel: Fire Ground 2, other_channel: Fire Ground 4}
    heard: >-
      <emergency x1> A MAYDAY has been declared. All MAYDAY units at Mill Command have priority on
      Fire Ground 2, all other units are ordered to use Fire Ground 4 for operations.
  - section: "7.30"
    kind: red-flag-warning
    data: {message: a red flag warning starts at noon}
    heard: >-
      <all-call weather> Attention all Centre County Emergency Services personnel, a red flag warning
      starts at noon. Additional updates will be provided as necessary, 0255 hours.
  - section: 7.32.3
    kind: storm-mode
    heard: >-
      <all-call storm> Centre County Communications is declaring Storm Mode Emergency Operations.
      Restrict all transmissions to emergency traffic only, effective immediately.
  - section: 7.32.5
    kind: weather-warning
    data: {message: a tornado warning is in effect}
    heard: >-
      <all-call weather> Attention all Centre County Emergency Services personnel, a tornado warning
      is in effect. Additional updates will be provided as necessary, 0255 hours.
  - section: 7.32.13
    kind: storm-mode-end
    heard: >-
      <all-call storm> Centre County Communications has terminated Storm Mode Emergency Operations
      and will return to normal operations effective immediately.
