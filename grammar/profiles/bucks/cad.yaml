# From 6-628, 6-634, 6-635, 6-659, 7-728, 7-729 and 7-739. A transport is entered on a form, not typed.
#
# `prefixes` shortens each type of unit, and "" is a bare number. A type with none keeps its call
# sign. `statuses` replaces the base profile's list, and the first that fits wins. `events` gives
# the commands for distress and for notes on an incident.

prefixes:
  Engine: E
  Ladder: L
  Rescue: R
  Squirt: SQ
  Special Service: SS
  Medic: A
  Squad: A
  "": A

statuses:
  - {statuses: [available, in_quarters], after: out_of_service, service: fire, command: "DWNX {unit}"}
  - {statuses: [out_of_service], service: fire, command: "DWRN F/{unit}"}
  - {statuses: [out_of_service], service: ems, command: "{unit} T/OOS"}
  - {statuses: [returning], after: at_hospital, command: "{unit} MOVX"}
  - {statuses: [responding], command: "{unit} ER"}
  - {statuses: [on_location, at_hospital], command: "{unit} OS"}
  - {statuses: [available], command: "{unit} AOR"}
  - {statuses: [available_on_scene], command: "{unit} AVL"}
  - {statuses: [in_quarters], command: "{unit} AIQ"}

events:
  mayday: "{unit} MAYDAY"
  par: "{unit} PAR"
  evacuate: EVAC
  assist: "{unit} AST"
  locate: "GGPS {unit}"
  upgrade: BAL
  upgrade second alarm: 2A
  # The manual gives no command for these.
  upgrade third alarm: ""
  upgrade fourth alarm: ""
  upgrade fifth alarm: ""
