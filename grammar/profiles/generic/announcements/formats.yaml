# Plain-language formats. A county's file replaces those that its manual prescribes.
#
# In a kind:
#   title, source, channels: Shown to the dispatcher.
#   own_words: True, or a condition, where the `source` does not give the words.
#   priority, approver: `emergency`, `dispatch`, `incident` or `routine`; `dispatcher` or
#     `supervisor`.
#   needs: The required fields. Any other that a template names is optional, and must be tested
#     before it is said.
#   own_script_needs: Fields that the built-in script can do without. They are required once a
#     profile replaces the `script`, unless it gives its own `needs`.
#   refuse, instead: Rules that forbid it, and kinds that take its place, with any fields `given` to
#     them.
#   worded_as: The kind whose script it borrows, if it has none.
#   then: The kind to draft once it has aired, or `after_answer`.
#   script: Steps of `say`, `tone`, `page` or `pause`, each with an optional `when`. A `say` may
#     repeat for `each` of a list, with a `gap` between.
#   repeats: For a notice: `at_once`, `at`, `every_hours`, `first_full_week`, `count`, `days`,
#     `enter_by`.
#
# Templates run in Jinja's sandbox. They see the `fields`, the shared `phrases` and `expressions`,
# and `call` (`said`, `level`, `beeps`, `tags`). Call types go in call_types.yaml, where `also`
# lists a type's other titles; word order and plurals do not matter. Tones are in paging.yaml, and
# pronunciation in speech.yaml.
#
# For example:
#   kinds:
#     recall:
#       needs: [box, address]
#       refuse: [{when: "call.level == 'local'", because: locals are recalled by telephone}]
#       script:
#         - {tone: beep, times: 3}
#         - say: "All units on {{ box }}, {{ address }}, return to quarters"
#           times: 2
#           ending: "{% if time %}, {{ time }} hours{% endif %}"

fields:
  type: {label: Call type, type: call_type, example: Dwelling Fire}
  box: {label: Box, example: Tactical Box 29-1}
  unit: {label: Unit, type: unit, example: Engine 22}
  units: {label: Units, type: units, example: "Engine 22, Ladder 3-1"}
  address: {label: Address, example: 135 N. Main St}
  cross_streets: {label: Cross streets, type: list, example: "Oak Ave, Court St"}
  place: {label: Building or business, example: Example Inn}
  municipality: {label: Municipality, example: Miles Twp}
  details: {label: Details, type: long_text, example: food on the stove}
  incident: {label: Incident name, example: Madison Avenue}
  command: {label: Command, example: Main Street Command}
  call_type: {label: Nature of the call, example: fall victim}
  authority: {label: On whose order, type: unit, example: Chief 22}
  exceptions: {label: Except, type: units, example: Engine 29}
  assisting: {label: With or assisting, type: unit, example: Medic 151}
  covering: {label: Covering for, type: unit, example: Station 14}
  first_due: {label: Added to the call of, type: unit, example: Engine 19, hidden: true}
  also_paged: {label: Also sound the tones of, type: units, example: Engine 19, hidden: true}
  not_responding: {label: Not yet responding, type: units, example: Engine 19, hidden: true}
  assigned: {label: All on the incident, type: units, example: Engine 19, hidden: true}
  next_due: {label: Next due, type: units, example: Engine 45}
  station: {label: Station, example: "5"}
  alarm: {label: Alarm number, type: number, example: "2"}
  assignment: {label: Assignment, type: choice, choices: [RIT, air cascade, rehab], example: RIT}
  channel: {label: Channel, example: East}
  other_channel: {label: Channel for all others, example: Fire Ground 3}
  staging: {label: Staging area, example: Example High School}
  group: {label: Group, example: North}
  resource: {label: What is asked for, example: the Hurst Tool}
  county: {label: County, example: Chester County}
  reason: {label: Reason, example: traffic control}
  caution: {label: Use caution due to, example: police activities}
  status: {label: Status, example: responding}
  diversion: {label: Hospital's status, example: on divert}
  report: {label: Report as given, type: long_text, example: "a 2 story dwelling, smoke showing"}
  message: {label: Message, type: long_text, example: the bridge is icy}
  hospital: {label: Hospital, example: Example Hospital}
  road: {label: Road, example: Jacksonville Rd}
  until: {label: Until, type: time, example: "15:30"}
  colour: {label: Code, type: choice, choices: [Green, Yellow, Orange, Red], example: Orange}
  area: {label: Area, example: Bristol Township}
  company: {label: Company, example: Example Fire Company}
  title: {label: Title, example: Past Chief}
  name: {label: Name, example: Alex Sample}
  died: {label: Date of death, type: date, example: "2026-03-02"}
  viewing: {label: Viewing, type: datetime, choices: [none, private], example: "2026-03-06T18:00"}
  viewing_place: {label: Place of viewing, example: Example Funeral Home}
  service: {label: Funeral service, type: datetime, choices: [none, private], example: "2026-03-07T10:00"}
  interment_place: {label: Place of interment or "private", example: St. John Cemetery}
  contact: {label: Whom to contact, example: the station}
  event: {label: Meeting or training, example: the district meeting}
  planned: {label: Was to be held, type: datetime, example: "2026-03-06T19:00"}
  rescheduled: {label: New date, type: datetime, example: "2026-03-13T19:00"}
  category:
    label: About
    type: choice
    choices: [training, special meeting, work detail, line of duty arrangements, regular meeting,
              social event, hydrant, street closing, small group, other]
    example: training
  weekday:
    label: Weekday
    type: choice
    choices: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
    example: Tuesday
  incident_service: {label: Kind of incident, type: choice, choices: [fire, EMS], example: fire, hidden: true}
  days: {label: Days to run, type: number, example: "1"}
  only_named: {label: Only the units named, type: flag}
  once: {label: Announce once only, type: flag}
  line_of_duty: {label: Line-of-duty death, type: flag}
  life_member: {label: Life member, type: flag}
  ems_agency: {label: For an EMS agency, type: flag}
  long_term: {label: Until further notice, type: flag}
  extinguished: {label: Reported out, type: flag}
  extricating: {label: Extrication not reported complete, type: flag, hidden: true}
  second_dispatch: {label: Second dispatch, type: flag, hidden: true}
  all_in_service: {label: Nothing is out of service, type: flag, hidden: true}
  non_emergency: {label: Not an emergency, type: flag}
  drill: {label: Training exercise, type: flag}
  station_tones: {label: Sound station tones, type: flag}
  storm: {label: Storm mode is on, type: flag}
  priority_traffic: {label: Priority traffic is on, type: flag}
  time: {label: Time, type: time, example: "14:05"}
  dispatcher: {label: Dispatcher number, example: "691"}

unit_prefixes:
  {E: Engine, ENG: Engine, L: Ladder, LAD: Ladder, R: Rescue, RES: Rescue, TK: Tanker, TW: Tower,
   TR: Truck, Q: Quint, BR: Brush, U: Utility, M: Medic, AMB: Ambulance, SQ: Squad, CO: Company,
   STA: Station, SS: Special Service, CH: Chief, C: Chief}

levels:
  box: {name: Box}

patterns:
  line_of_duty_death: 'line[ -]of[ -]duty|\blodd\b'
  private: '^(a |the )?private\b|\bprivate(ly)?$|\bfamily only\b|\bconvenience of the family\b'
  nowhere: '^(none|no|n/?a|no (viewing|burial|interment)|cremat(ed|ion))$'
  about_fire: '\b(fires?|smoke|flames?|burning)\b'

expressions:
  now_due: (units or []) + next_due
  # A company is not named whole in an order while one of these is of it.
  not_ordered: (exceptions or []) + (assigned or [])|reject('in', units or [])|list
  # A cover's address is the station that is covered.
  covered: "covering or (address if 'cover' in call.tags else none)"
  viewing_time: viewing if viewing not in ('none', 'private') else none
  service_time: service if service not in ('none', 'private') else none
  viewing_at: viewing_place if not (viewing_place is private or viewing_place is nowhere) else none
  interment_at: interment_place if not (interment_place is private or interment_place is nowhere) else none

phrases:
  centre: Dispatch
  between: >-
    {% if cross_streets %}, {{ 'between' if cross_streets|length > 1 else 'near' }}
    {{ cross_streets|anded }}{% endif %}
  at_place: "{% if place %} at {{ place }}{% endif %}"
  in_town: "{% if municipality %}, {{ municipality }}{% endif %}"
  with_details: "{% if details %}, {{ details }}{% endif %}"
  on_channel: "{% if channel %}, operate on {{ channel }}{% endif %}"
  time_out: "{% if time %}, {{ time }} hours{% endif %}"
  where: "{{ address }}{{ between }}{{ at_place }}{{ in_town }}"
  on_scene: >-
    {% if incident %} at the {{ incident }} incident{% elif address %} at {{ address }}{% elif box
    %} on {{ box }}{% elif command %} with {{ command }}{% endif %}
  # Never "all units" alone, which would empty every building in the county.
  evacuated: >-
    {% if incident %}at the {{ incident }} incident{% elif address %}at {{ address }}{% elif command
    or unit %}with {{ command or unit }}{% else %}on {{ channel or 'this channel' }}{% endif %}
  those_responding: >-
    {% if units %}{{ units|listed }}{% else %}All units{% endif
    %}{% if exceptions %}, except {{ exceptions|anded }}{% endif %}
  per_authority: "{% if authority %} per {{ authority }}{% endif %}"
  private_parts: >-
    {% if viewing == 'private' or viewing_place is private %} The viewing will be private.{% endif
    %}{% if service == 'private' %} Funeral services will be private.{% endif %}{% if
    interment_place is private %} Interment will be private.{% endif %}
  arrangements: >-
    {% if viewing_time or viewing_at %} The viewing will be held{% if viewing_time %} on
    {{ viewing_time }}{% endif %}{% if viewing_at %} at {{ viewing_at }}{% endif %}.{% endif %}{% if
    service_time %} Funeral services will be held on {{ service_time }}.{% endif %}{% if interment_at
    %} Interment will be at {{ interment_at }}.{% endif %}{{ private_parts }}{% if contact %} For
    more information, contact {{ contact }}.{% endif %}
  death_notice: >-
    The {{ company|bare }} announces with regret the death of {{ title or '' }} {{ name }}{% if died
    %}, on {{ died }}{% endif %}.{% if details %} {{ details }}.{% endif %}{{ arrangements }}
  cancelled: >-
    {{ event }}{% if planned %} planned for {{ planned }}{% endif %}{{ at_place }} is
    cancelled.{% if rescheduled %} It will be held on {{ rescheduled }}.{% endif %}{% if contact
    %} For more information, contact {{ contact }}.{% endif %}

modes:
  storm: {title: Storm mode, starts: storm-mode, ends: storm-mode-end}
  priority-traffic: {title: Priority traffic, starts: priority-traffic, ends: priority-traffic-end}
  air-priority: {title: Air priority, starts: air-priority, ends: air-priority-end}

equipment_report: {at: ["08:00", "18:00"]}

kinds:
  # Dispatch
  dispatch:
    title: Dispatch
    priority: dispatch
    needs: [type, units, address, time]
    instead: [{when: drill, kind: drill}]
    script:
      - page: station
      - tone: alert
      - say: "{{ units|listed }}, {{ box or '' }}, {{ where }}, {{ call.said }}{{ with_details }}{{ on_channel }}"
        times: 2
        ending: "{{ time_out }}"
  second-dispatch:
    title: Second dispatch
    priority: dispatch
    needs: [type, units, address, time]
    script:
      - page: station
      - say: "{{ units|listed }}, second dispatch, {{ where }}, {{ call.said }}{{ time_out }}"
  next-due:
    title: Next due dispatched
    priority: dispatch
    needs: [type, next_due, address, time]
    worded_as: {kind: dispatch, given: {units: now_due}}
  response-check:
    title: Response check
    priority: dispatch
    needs: [units]
    script: [{say: "{{ units|listed }}, response check"}]
  assist:
    title: Assist
    priority: dispatch
    needs: [type, units, assisting, address, time]
    script:
      - page: station
      - say: "{{ units|listed }}, assist {{ assisting }}, {{ where }}, {{ call.said }}"
        times: 2
        ending: "{{ time_out }}"
  cover:
    title: Cover
    priority: dispatch
    needs: [units, covering, time]
    script:
      - page: station
      - {say: "{{ units|listed }}, cover {{ covering }}", times: 2, ending: "{{ time_out }}"}
  relocate:
    title: Relocate
    priority: dispatch
    needs: [units, covering, time]
    script:
      - page: station
      - {say: "{{ units|listed }}, relocate to {{ covering }}", times: 2, ending: "{{ time_out }}"}
  extra-alarm:
    title: Extra alarm
    priority: dispatch
    needs: [alarm, units, address, time]
    script:
      - page: station
      - say: "The {{ alarm|ordinal }} alarm, {{ box or '' }}, {{ where }}, {{ units|listed }}{{ on_channel }}"
        times: 2
        ending: "{{ time_out }}"
  special-assignment:
    title: RIT, air cascade or rehab
    priority: dispatch
    needs: [units, assignment, address]
    script:
      - page: station
      - say: "{{ units|listed }}, {{ where }}, for {{ assignment }}{{ time_out }}"
  fire-police:
    title: Fire police
    priority: dispatch
    needs: [station, address, reason, time]
    script:
      - {page: fire-police, to: "[station]"}
      - say: "{{ station|titled('Station') }} fire police, {{ where }}, for {{ reason }}"
        times: 2
        ending: "{{ time_out }}"
  drill:
    title: Drill
    priority: routine
    needs: [type, units, address, time]
    refuse: [{when: station_tones, because: station tones are not sounded for a drill}]
    script:
      - tone: alert
      - say: This is a drill
      - say: "{{ units|listed }}, {{ box or '' }}, {{ where }}, {{ call.said }}"
      - say: "This is a drill{{ time_out }}"
  officer-page:
    title: Officer page
    needs: [unit, time]
    script:
      - {page: officer, to: "[unit]"}
      - {say: "{{ unit }}, call {{ centre }}", times: 2, ending: "{{ time_out }}"}

  # During an incident
  acknowledge:
    title: Acknowledgment
    needs: [unit, time]
    script: [{say: "{{ unit }} {{ status or 'received' }}{{ time_out }}"}]
  go-ahead:
    title: Answer to a call
    needs: [unit]
    script: [{say: "{{ unit }}, go ahead"}]
  size-up:
    title: Size-up relay
    needs: [unit, report]
    script: [{say: "All units{{ on_scene }}, {{ unit }} is on scene reporting {{ report }}"}]
  information:
    title: Added information
    needs: [message]
    script: [{say: "All units{{ on_scene }}, {{ message }}"}]
  standing-order:
    title: Order or hazard, to a late responder
    needs: [unit]
    script:
      - say: >-
          {{ unit }} responding{{ time_out }}{% if message %}. Be advised, {{ message }}{{
          per_authority }}{% endif %}{% if caution %}. Use caution due to {{ caution }}{% endif %}
  hospital-advisory:
    title: Hospital status, to a unit
    needs: [unit, hospital, diversion]
    script: [{say: "{{ unit }}, be advised that {{ hospital }} is {{ diversion }}{{ with_details }}"}]
  recall:
    title: Recall
    needs: [address]
    script:
      - tone: recall
      - say: "{{ those_responding }}, recall from {{ address }}{{ per_authority }}{{ time_out }}"
  hold:
    title: Hold
    needs: [address]
    script:
      - tone: alert
      - say: "{{ those_responding }}, hold in quarters for {{ address }}{{ per_authority }}{{ time_out }}"
  reduce-speed:
    title: Reduced speed
    needs: [address]
    script:
      - say: "{{ those_responding }}, reduce speed to {{ address }}{{ per_authority }}{{ time_out }}"
  fireground-channel:
    title: Fireground channel
    needs: [channel]
    script: [{say: "All units{{ on_scene }}, operate on {{ channel }}"}]
  under-control:
    title: Under control
    needs: [address, time]
    script: [{say: "The incident at {{ address }} is under control{{ time_out }}"}]
  extrication-complete:
    title: Extrication complete
    needs: [address, time]
    script: [{say: "The extrication at {{ address }} is complete{{ time_out }}"}]
  time-check:
    title: Time check
    needs: [command]
    script: [{say: "{{ command }}, {{ centre }}, time check"}]
  status-check:
    title: Status check
    needs: [unit]
    script: [{say: "{{ unit }}, {{ centre }}, status check"}]

  # Emergencies
  mayday:
    title: MAYDAY
    priority: emergency
    script:
      - tone: emergency
      - say: >-
          A Mayday has been declared{% if unit %} by {{ unit }}{% endif %}{{ on_scene
          }}{{ with_details }}. Emergency traffic only
        times: 2
  mayday-end:
    title: End of MAYDAY
    script:
      - tone: alert
      - say: "All units, the Mayday{{ on_scene }} has ended. Resume normal radio traffic{{ time_out }}"
  par:
    title: PAR
    priority: emergency
    script:
      - tone: alert
      - say: "All units{{ on_scene }}, stand by for P.A.R."
  par-complete:
    title: PAR complete
    script: [{say: "All units{{ on_scene }}, P.A.R. is complete{{ time_out }}"}]
  evacuate:
    title: Evacuation
    priority: emergency
    own_script_needs: [incident]
    script:
      - tone: emergency
      - {say: "All units {{ evacuated }}, evacuate immediately", times: 2}
  all-clear:
    title: All clear
    needs: [incident]
    script:
      - tone: alert
      - say: "All units at the {{ incident }} incident may resume normal operations"
  ems-assist:
    title: EMS assist
    priority: emergency
    own_script_needs: [unit, address]
    script:
      - tone: emergency
      - say: >-
          {{ unit or 'A unit' }} needs urgent assistance{% if address %} at {{ address }}{% endif
          %}. Emergency traffic only
        times: 2
  emergency-id:
    title: Emergency ID
    priority: emergency
    needs: [unit]
    script: [{say: "{{ unit }}, {{ centre }}, your emergency button is active. Report your status"}]
  emergency-id-command:
    title: Emergency ID, to command
    priority: emergency
    needs: [unit]
    own_script_needs: [command]
    script:
      - tone: alert
      - say: "{{ command or 'Command' }}, {{ centre }}, we have an emergency button from {{ unit }} and no answer"

  # Equipment and notices
  out-of-service:
    title: Out of service
    priority: routine
    needs: [unit]
    script: [{say: "Attention all companies, {{ unit }} is out of service{{ time_out }}"}]
  in-service:
    title: Back in service
    priority: routine
    needs: [unit]
    script: [{say: "Attention all companies, {{ unit }} is back in service{{ time_out }}"}]
  equipment-report:
    title: Equipment report
    priority: routine
    needs: [units]
    from_board: [units]
    instead: [{when: all_in_service and not units, kind: all-in-service}]
    script:
      - say: "Attention all companies, the following apparatus is out of service: {{ units|listed }}{{ time_out }}"
  all-in-service:
    title: Equipment report, with nothing out
    priority: routine
    script: [{say: "Attention all companies, no apparatus is listed out of service{{ time_out }}"}]
  funeral:
    title: Funeral
    priority: routine
    needs: [company, name]
    repeats: [{at: ["18:00"], count: 1}]
    script: [{say: "{{ death_notice }}"}]
  last-call:
    title: Last call
    priority: routine
    approver: supervisor
    needs: [company, title, name]
    script:
      - tone: long
      - say: "{{ centre }} to {{ title }} {{ name }}"
      - pause: 5
      - say: "{{ centre }} to {{ title }} {{ name }}"
      - pause: 5
      - say: >-
          This is the last call for {{ title }} {{ name }} of the {{ company|bare }}{% if died %}, who
          died on {{ died }}{% endif %}.{% if details %} {{ details }}.{% endif %} {{ centre }}
          clear{{ time_out }}
  special-notice:
    title: Special notice
    priority: routine
    needs: [message]
    also: [days]
    repeats: [{at: ["18:00"], days: 2}]
    script: [{say: "Attention all companies, {{ message }}"}]
  cancellation:
    title: Meeting or training canceled
    priority: routine
    needs: [event]
    repeats: [{at_once: true}]
    script: [{say: "Attention all companies, {{ cancelled }}"}]
  road-closing:
    title: Road closing
    priority: routine
    needs: [road]
    script:
      - say: "Attention all companies, {{ road }}{{ between }} is closed{% if until %} until {{ until }} hours{% endif %}"
  radio-test:
    title: Radio test
    priority: routine
    script: [{say: "This is a test of the dispatch voice. One, two, three, four, five. End of test"}]
  tone-test:
    title: Tone test
    priority: routine
    needs: [station]
    script:
      - {page: station, to: "[station]"}
      - say: "This is a test of the alerting system of {{ station|titled('Station') }}{{ time_out }}"

  # Conditions
  storm-mode:
    title: Storm mode on
    script:
      - tone: long
      - say: "Attention all companies, storm mode is in effect. Keep radio traffic to a minimum{{ time_out }}"
  storm-mode-end:
    title: Storm mode off
    script: [{say: "Attention all companies, storm mode has ended. Resume normal operations{{ time_out }}"}]
  priority-traffic:
    title: Priority traffic on
    script:
      - tone: long
      - say: "Attention all units, priority traffic only until further notice{{ time_out }}"
  priority-traffic-end:
    title: Priority traffic off
    script: [{say: "Attention all units, resume normal radio traffic{{ time_out }}"}]
  air-priority:
    title: Air priority on
    script:
      - tone: alert
      - say: "Attention all units, air priority is in effect. Emergency messages only{{ time_out }}"
  air-priority-end:
    title: Air priority off
    script: [{say: "Air priority now lifted{{ time_out }}"}]
  weather-warning:
    title: Weather warning
    needs: [message]
    script:
      - tone: alert
      - say: "Attention all companies, {{ message }}{{ time_out }}"
  red-flag-warning:
    title: Red flag warning
    needs: [message]
    script:
      - tone: alert
      - say: "Attention all companies, a red flag warning has been issued: {{ message }}{{ time_out }}"
