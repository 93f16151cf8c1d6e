unit_prefixes: {T: Tanker, B: Brush, A: Aerial, S: Squad, Q: QRS, AM: Ambulance}

patterns:
  not_a_firefighter: '\b(social|spouse|wife|husband|widow(er)?|auxiliary|contributing)\b'
  threat: '(?<!bug )(?<!smoke )\bbombs?\b|\bhostages?\b|\bbarricade|explosive device|suspicious (package|device)'

expressions:
  sensitive: "'sensitive' in call.tags or type is threat or details is threat"

# 3.6.6
withheld:
  - when: sensitive
    fields:
      {address: the emergency detail, incident: emergency detail, place: "", cross_streets: "",
       municipality: "", details: "", box: "", command: Command,
       caution: conditions at the scene. Call Berks by telephone for the details}

phrases:
  centre: Berks
  companies: "{{ units|titled('Company')|listed }}{{ ', second dispatch' if second_dispatch else '' }}"
  location: "{{ municipality }}, {{ address }}{{ at_place }}"
  nature: "{{ call.said }}{% if covering %}, covering for {{ covering|titled('Company') }}{% endif %}"
  the_time: ", {{ time }} hours"
  # 3.12.5: an order goes to companies, unless it was given for single pieces.
  ordered: >-
    {{ units|companies(not_ordered)|listed if assigned and not only_named else companies }}{% if
    exceptions %}, except {{ exceptions|anded }}{% endif %}
  by_order: " per {{ authority }}{{ the_time }}"

equipment_report: {at: ["08:30", "18:00"], long_term_after_days: 7, long_term_on: Monday}

kinds:
  dispatch:
    source: 3.6.1, 3.6.4, 3.6.12
    needs: [type, municipality, address, units, time]
    instead:
      - &discreet {when: sensitive, kind: emergency-detail}
      - {when: drill, kind: drill}
      - {when: "'relocation' in call.tags", kind: relocate, given: {covering: covered}}
      - {when: "'cover' in call.tags", kind: cover, given: {covering: covered}}
      - {when: "non_emergency or 'non-emergency' in call.tags", kind: non-emergency-dispatch}
      - when: first_due and units and not covering and first_due|station not in units|map('station')
        kind: assist
        given: {assisting: "[first_due]|companies|first"}
    script:
      - {when: not storm, tone: three-second}
      - {when: not storm, say: "{{ location }}, {{ call.said|bare }}"}
      - {page: station, to: "units + [covering]"}
      - say: "{{ companies }}, {{ location }}, {{ nature }}{{ the_time }}"
      - {page: siren}
      - {when: not storm, pause: 5, unless_paged: true}
      - {when: not storm, say: "{{ companies }}, {{ location }}, {{ nature }}{{ with_details }}{{ the_time }}"}
  second-dispatch:
    source: 3.6.5
    needs: [type, municipality, address, units, time]
    script: null
    worded_as: {kind: dispatch, given: {second_dispatch: "true"}}
  next-due:
    source: 3.6.5
    needs: [type, municipality, address, next_due, time]
    worded_as: {kind: dispatch, given: {units: next_due}}
  extra-alarm: {instead: [*discreet]}
  special-assignment: {instead: [*discreet]}
  drill: {instead: [*discreet]}
  fire-police:
    instead: [{when: sensitive or reason is threat, kind: emergency-detail, given: {units: "[station] if station else units"}}]
  response-check:
    source: 3.6.5
    script: [{say: "{{ companies }}, response check"}]
  assist:
    source: 3.6.3
    needs: [type, municipality, address, units, assisting, time]
    instead: [*discreet]
    script:
      - page: station
      - &assisting {say: "{{ companies }}, {{ location }}, {{ nature }}, assisting {{ assisting|titled('Company') }}{{ the_time }}"}
      - page: siren
      - *assisting
  emergency-detail:
    title: Sensitive call
    source: 3.6.6
    priority: dispatch
    needs: [units, time]
    script:
      - {when: not storm, tone: three-second}
      - page: station
      - say: &detail "{{ companies }}, report to your station for an emergency detail{{ the_time }}"
      - page: siren
      - {when: not storm, pause: 5, unless_paged: true}
      - {when: not storm, say: *detail}
  non-emergency-dispatch:
    title: Non-emergency dispatch
    source: 3.6.7
    priority: dispatch
    needs: [type, municipality, address, units, time]
    instead: [*discreet, {when: "'work-detail' in call.tags", kind: work-detail}]
    script:
      - page: station
      - say: "{{ companies }}, {{ location }}, {{ nature }}{{ the_time }}"
  work-detail:
    title: Work detail
    source: 3.6.7
    priority: routine
    needs: [units, time]
    script:
      - page: station
      - say: "{{ companies }}, report to your station for a work detail{{ with_details }}{{ the_time }}"
  cover:
    title: Stand-by
    source: 3.6.9
    script:
      - page: station
      - say: "{{ companies }}, you are on stand-by for {{ covering|titled('Company') }}{{ the_time }}"
  relocate:
    source: 3.6.9
    script:
      - page: station
      - say: "{{ companies }}, relocate to {{ covering|titled('Company') }}{{ the_time }}"
  mutual-aid-request:
    title: Request from another county
    source: 3.6.13
    own_words: true
    priority: dispatch
    needs: [county, resource]
    script:
      - {tone: beep, times: 5}
      - say: "{{ county }} is requesting {{ resource }}{{ with_details }}{{ time_out }}"
  officer-page: {source: "6.3", own_words: true}

  acknowledge:
    source: 3.7.1, 3.12.1
    needs: [unit, status, time]
    script: [{say: "{{ 'Okay,' if status == 'responding' else '' }} {{ unit }} {{ status }}{{ the_time }}"}]
  go-ahead: {source: Appendix E, own_words: true, script: [{say: "{{ unit }}, proceed"}]}
  size-up:
    source: 3.12.2
    own_words: true
    refuse:
      - when: sensitive or report is threat
        because: &by_telephone the details of a sensitive call are relayed by telephone (3.6.6)
    script: [{say: "{{ unit }} on location, {{ report }}{{ time_out }}"}]
  information:
    source: 3.6.8
    needs: [address, message]
    refuse: [{when: message is threat, because: *by_telephone}]
    script:
      - {tone: beep, times: 3}
      - say: "Units responding to {{ address }}, be advised that {{ message }}"
  recall:
    source: 3.12.5
    needs: [units, authority, time]
    script:
      - {page: station, to: units if station_tones else not_responding}
      - {tone: beep, times: 5}
      - say: "{{ ordered }}, recall{{ by_order }}"
  reduce-speed:
    title: Normal flow of traffic
    source: 3.12.5
    needs: [units, authority, time]
    script:
      - {page: station, to: units if station_tones else not_responding}
      - {tone: beep, times: 5}
      - say: "{{ ordered }}, proceed at normal flow of traffic{{ by_order }}"
  hold:
    title: Normal flow of traffic and hold
    source: 3.12.6
    needs: [units, authority, time]
    script:
      - {page: station, to: units if station_tones else not_responding}
      - {tone: beep, times: 5}
      - say: "{{ ordered }}, proceed at normal flow of traffic and hold{{ by_order }}"
  time-check:
    title: Condition check
    source: Appendix E
    own_words: true
    script: [{say: "{{ command }}, Berks, condition check"}]
  status-check: {source: Appendix E, own_words: true}

  evacuate:
    source: 3.6.14
    own_words: not incident
    channels: [All frequencies at the scene]
    script:
      - tone: emergency
      - {say: "All units operating {{ evacuated }}, evacuate immediately", times: 2}
  all-clear:
    source: 3.6.14
    channels: [All frequencies at the scene]
    script:
      - {tone: beep, times: 3}
      - say: "All units operating at the {{ incident }} incident can resume normal operations"

  out-of-service:
    source: "6.3"
    own_words: true
    script:
      - say: "Attention all companies, {{ unit }} is out of service{{ ' until further notice' if long_term else '' }}{{ time_out }}"
  in-service: {source: "6.3", own_words: true}
  equipment-report: {source: "6.3", own_words: true}
  funeral:
    source: "6.3"
    own_words: true
    refuse:
      - when: title is not_a_firefighter
        because: >-
          funeral announcements are for active or former firefighters and fire police, not for
          social members or spouses (6.3)
    repeats: [{at_once: true}]
    script: [{say: "{{ death_notice }}", times: 2}]
  special-notice:
    source: "6.3"
    own_words: true
    needs: [category, message]
    also: []
    refuse:
      - when: category == 'hydrant'
        because: hydrants out of service are not announced; telephone the chief (6.3)
      - when: category == 'street closing'
        because: &street_closings street closings are not announced, except within a dispatch (6.3)
      - when: category in ('small group', 'social event')
        because: announcements for a limited group are not permitted (6.3)
      - when: category == 'regular meeting'
        because: regular company meetings are not announced (6.3)
    repeats: [{at_once: true}]
    script: [{say: "Attention all companies, {{ message }}", times: 2}]
  road-closing:
    source: "6.3"
    refuse: [{because: *street_closings}]
  tone-test:
    source: "6.1"
    script:
      - {page: station, to: "[station]"}
      - say: "Berks testing for {{ station|titled('Company') }}"
  monthly-test:
    title: Monthly pager and siren test
    source: "6.1"
    priority: routine
    needs: [station, time]
    also: [weekday]
    repeats: [{first_full_week: true}]
    script:
      - {page: station, to: "[station]"}
      - {page: siren, to: "[station]"}
      - say: "{{ station|titled('Company') }}, your monthly test{{ the_time }}"

  storm-mode:
    source: 3.6.12
    own_words: true
    approver: supervisor
    script:
      - tone: alert
      - say: "Attention all companies, Berks is now using abbreviated storm dispatching{{ time_out }}"
  storm-mode-end:
    source: 3.6.12
    own_words: true
    approver: supervisor
    script: [{say: "Attention all companies, Berks has returned to normal dispatching{{ time_out }}"}]
  air-priority: {source: "3.10", own_words: true}
  air-priority-end: {source: "3.10"}
  weather-warning: {source: "6.3", own_words: true}
