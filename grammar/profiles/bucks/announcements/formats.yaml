# Sources are the fire (6-6xx) and EMS (7-7xx) procedures.
levels:
  local: {name: Local Box, beeps: 1, upgrades: {tactical box: tactical, other: box}}  # 6-628
  tactical: {name: Tactical Box, beeps: 2, upgrades: {tactical box: tactical, other: box}}
  box: {name: Box, beeps: 3, extinguished: tactical}  # 6-619
  rescue: {name: Rescue Box, beeps: 1}
  marine: {name: Marine Box, beeps: 1}

unit_prefixes: {SQ: Squirt, ML: Montgomery County Ladder, ME: Montgomery County Engine, F: Field}
unit_spellings:
  '(?<=\d) ?[Ss]$': ""  # 7-737
  '^[Aa](\d{4})$': '\1'
  '^[Aa]([12]\d\d)$': 'Medic \1'

patterns:
  ambulance: '^(\d{4}|[a-z ]+ 1\d\d(-\d)?|medic .*)$'
  chief_or_president: '(^|[,/&]|\band\b) *((past|former|ex|fire|ems)[ -]+)*(chief|president)\b(?! engineer)'
  chief_officer: '\b(deputy|assistant|asst\.?|battalion)( fire| ems)?( chief|$|,| and\b)(?! engineer)'
  nothing_visible: '^\W*(investigating|nothing (showing|evident|visible))(\W+(investigating))?\W*$'
  life_membership: '\blife(time)? member\b'
  whole_county: '^(all |all of )?(bucks( county)?|county[ -]?wide|county|all|799)$'

expressions:
  # The manual words a dispatch for a fire alone.
  is_fire: >-
    call.level not in ('rescue', 'marine') and 'no-fire' not in call.tags
    and (call.listed or not type or type is about_fire or '[' in type)
  for_squads: units and units|reject('ambulance')|list == []
  on_ems_call: "'ems' in call.tags or incident_service == 'EMS'"
  at_fire_call: is_fire and box and call.level and not on_ems_call

phrases:
  centre: Bucks County
  sign_off: "KCI-570, Dispatcher {{ dispatcher }}"
  at_place: "{% if place %}, at the {{ place|bare }}{% endif %}"
  street: "{{ address }}{{ between }}{{ at_place }}"
  nature: >-
    {% if extinguished and 'extinguished' not in call.said %}an extinguished
    {{ call.said|bare }}{% else %}{{ call.said }}{% endif %}{{ with_details }}
  reported: "{{ 'the fire is reported' if is_fire else 'reported' }} at {{ street }}"
  address_of: "{{ 'address of fire' if is_fire else 'address' }}"
  with_unit: "{{ (units or [])|listed }}{% if assisting %} with {{ assisting }}{% endif %}"
  assist_message: >-
    {{ with_unit }}, {{ street }}, {{ call.said }}{% if 'ems-assist' in call.tags and call_type %}
    {{ 'with' if 'ALS' in call.said else 'on' }} {{ call_type|a }}{% endif %}
  ems_with: >-
    {{ 'Attention' if assisting is ambulance else '' }} {{ units|listed }}, with
    {{ assisting|titled('Station') }}
  fire_police_of: "{{ 'Bucks County' if station is whole_county else (station or '')|titled('Station') }}"
  fire_message: "{{ box }}, {% if units %}attention {{ units|listed }}{% endif %}, {{ reported }}, {{ nature }}"
  band: "{{ (channel or '')|replace(' Band', '')|replace(' band', '') }}"
  on_band: "{% if channel %}, all companies operate on the {{ band }} band{% endif %}"
  on_ems_band: "{% if channel %} on EMS {{ band|replace('EMS ', '') }}{% endif %}"
  ems_time_out: >-
    , time out {{ time }} hours{% if caution %}. All personnel are to use caution due to
    {{ caution }}{% endif %}
  attention_responding: >-
    Attention {{ units|anded if units and only_named else 'all companies' }} responding on
    {{ box }}, {{ address }}{% if exceptions %}, with the
    exception of {{ exceptions|anded }}{% endif %}
  alarm_message: >-
    The {{ alarm|ordinal }} alarm on {{ box }}, {{ address_of }}, {{ street }}, the following
    companies will respond, switching their radios to the {{ band }} Band: {{ units|listed }}
  task_message: >-
    Attention {{ units|listed }} respond on {{ box }}, {{ address_of }} {{ street }},
    {{ {'RIT': 'a R.I.T. team assignment', 'air cascade': 'an Air Cascade Assignment', 'rehab':
    'a Rehab Assignment'}.get(assignment, assignment) }}
  added_message: >-
    Attention {{ units|listed }}, respond on the {{ alarm|ordinal }} alarm on {{ box }},
    {{ address_of }}, {{ street }}
  ems_cover_message: "{{ covering }} second ambulance needed, attention {{ units|listed }} to cover, {{ street }}"
  emergency_band: ", companies will switch and operate on the Emergency Band at {{ time }} hours"

equipment_report: {at: ["08:00", "19:00"], drop_after_days: 30, fire_only: true}

kinds:
  dispatch:
    source: 6-620
    own_words: not is_fire
    channels: [Dispatch]
    needs: [type, box, address, time]
    refuse:
      - when: "'not-dispatched' in call.tags"
        because: this call type has no response and is not dispatched (6-609)
      - when: box and type and not (call.listed or call.level or ems_agency or (units and units[0] is ambulance))
        because: >-
          the call type is not a Bucks County type, so its level is unknown; use a CAD code, or
          write the level in the box, as in Tactical Box 29-1 (6-605)
    instead:
      - {when: drill, kind: drill}
      - {when: "'ems-assist' in call.tags", kind: assist}
      - {when: "'cover' in call.tags", kind: cover, given: {covering: covered}}
      - when: "'fire-police' in call.tags"
        kind: fire-police
        given: {station: "station or (units|first|station if units and units|companies|length == 1 else none)"}
      - {when: "'ems' in call.tags or for_squads or ems_agency", kind: ems-dispatch}
    script:
      - {tone: alert, times: call.beeps}
      - say: "{{ box }}, {{ reported }}"
      - {page: station, to: "units or [box]"}
      - {say: "{{ fire_message }}", times: 2, ending: "{{ on_band }}{{ time_out }}"}
    then: {kind: zone-announcement}
  second-dispatch:
    source: 6-624
    channels: [Dispatch]
    instead: [{when: "true", kind: dispatch}]
  next-due:
    source: 6-624, 7-722
    channels: [Dispatch]
    # A company is dispatched again with the next due. A squad that scratched is only toned.
    worded_as:
      kind: dispatch
      given:
        units: "next_due if for_squads or 'ems' in call.tags or 'cover' in call.tags else now_due"
        also_paged: units
        ems_agency: for_squads
  response-check:
    source: 7-722
    own_words: true
    script: [{say: "Bucks County to {{ units|listed }}, checking your response"}]
  zone-announcement:
    title: Dispatch repeated on the zone
    source: 6-621
    own_words: not is_fire
    priority: dispatch
    channels: [Fire zone]
    needs: [type, box, address]
    script:
      - {tone: alert, times: call.beeps}
      - say: "{{ assist_message if 'ems-assist' in call.tags else fire_message }}{{ on_band }}"
  another-run:
    title: Another run, to a unit on the air
    source: 6-631
    priority: dispatch
    channels: [Fire zone]
    needs: [unit, type, box, address]
    script:
      - tone: alert
      - say: "Bucks County to {{ unit }}, prepare to copy another run"
    then: {kind: another-run-details, after_answer: true}
  another-run-details:
    title: Another run, once the unit has answered
    source: 6-631
    priority: dispatch
    channels: [Fire zone]
    needs: [type, box, address]
    script: [{say: "Transmitting {{ box }}, {{ street }}, {{ nature }}"}]
  radio-dispatch:
    title: Call received by radio
    source: 6-639
    priority: dispatch
    channels: [Dispatch]
    needs: [type, units, assisting, address, time]
    script:
      - tone: alert
      - say: "{{ units|listed }} with {{ assisting }}, {{ street }}"
      - page: station
      - say: "{{ units|listed }} with {{ assisting }}, {{ street }}, {{ nature }}"
        times: 2
        ending: "{{ time_out }}"
  assist:
    source: 6-643
    channels: [Dispatch]
    needs: [type, units, assisting, address, time]
    instead: [{when: "units and units[0] is ambulance and assisting", kind: ems-additional}]
    script:
      - tone: alert
      - say: "{{ with_unit }}, {{ street }}"
      - page: station
      - {say: "{{ assist_message }}", times: 2, ending: "{{ on_band }}{{ time_out }}"}
    then: {kind: zone-announcement}
  ems-dispatch:
    title: EMS dispatch
    source: 7-720
    priority: dispatch
    channels: [Dispatch]
    needs: [type, units, address, time]
    instead:
      - {when: covering, kind: ems-cover}
      - {when: assisting, kind: ems-additional}
      # A box is numbered from its first-due station.
      - {when: at_fire_call, kind: ems-additional, given: {assisting: box|station}}
    script:
      - tone: ems
      - say: "{{ units|listed }}, {{ street }}"
      - &squads {page: station, to: "(also_paged or []) + units"}
      - {say: "{{ units|listed }}, {{ where }}, {{ nature }}", times: 2, ending: "{{ ems_time_out }}"}
  ems-cover:
    title: EMS cover
    source: 7-720
    priority: dispatch
    channels: [Dispatch]
    needs: [type, units, covering, address, time]
    script:
      - tone: ems
      - say: "{{ ems_cover_message }}"
      - {page: station, to: "[covering] + (also_paged or []) + units"}
      - {say: "{{ ems_cover_message }}{{ in_town }}, {{ nature }}", times: 2, ending: "{{ ems_time_out }}"}
  ems-additional:
    title: EMS with another unit or station
    source: 7-720
    priority: dispatch
    channels: [Dispatch]
    needs: [type, units, assisting, address, time]
    script:
      - tone: ems
      - say: "{{ ems_with }}, {{ street }}"
      - *squads
      - say: "{{ ems_with }}, {{ where }}, {{ 'a fire call' ~ with_details if at_fire_call else nature }}"
        times: 2
        ending: "{{ ems_time_out }}"
  cover:
    source: 6-632
    channels: [Dispatch]
    script:
      - tone: alert
      - say: "{{ units|listed }} cover {{ covering }}"
      - page: station
      - {say: "{{ units|listed }} cover {{ covering }}", times: 2, ending: "{{ emergency_band }}"}
  relocate:
    source: 6-632
    channels: [Dispatch]
    script:
      - tone: alert
      - say: "{{ units|listed }} relocate to {{ covering|titled('Station') }}"
      - page: station
      - say: "{{ units|listed }} relocate to {{ covering|titled('Station') }}"
        times: 2
        ending: "{{ emergency_band }}"
  extra-alarm:
    source: 6-629
    own_words: not is_fire
    channels: [Dispatch]
    needs: [alarm, box, address, channel, units, time]
    script:
      - {tone: long, times: alarm}
      - say: "{{ alarm_message }}"
      - page: station
      - {say: "{{ alarm_message }}", times: 2, ending: "{{ time_out }}"}
  added-unit:
    title: Unit added to an alarm
    source: 6-630
    own_words: not is_fire
    priority: dispatch
    channels: [Dispatch]
    needs: [units, alarm, box, address, time]
    script:
      - tone: alert
      - say: "{{ added_message }}"
      - page: station
      - say: "{{ added_message }}{{ time_out }}"
  special-assignment:
    source: 6-640
    own_words: not is_fire
    channels: [Dispatch]
    needs: [units, assignment, box, address]
    script:
      - tone: alert
      - say: "{{ task_message }}"
      - page: station
      - say: "{{ task_message }}{{ time_out }}"
  task-force:
    title: Regional Fire Task Force
    source: 6-648
    priority: dispatch
    channels: [Dispatch]
    needs: [group, address, units, staging]
    script:
      - page: station
      - say: >-
          The Bucks County Regional Fire Task Force {{ group }} has been requested to respond to an
          incident at {{ address }}. The following units will respond switching your radios to the
          Emergency Band, {{ units|listed }}. Companies will stage at {{ staging }}
  fire-police:
    source: 6-656
    channels: [Dispatch, Fire Police North, Fire Police South]
    script:
      - {page: fire-police, to: "['799' if station is whole_county else station]"}
      - {tone: beep, times: 6}
      - say: "All available {{ fire_police_of }} fire police are to respond to {{ address }} for {{ reason }}"
        times: 2
        ending: ", at {{ time }} hours"
  fire-police-recall:
    title: Fire police recall
    source: 6-658
    channels: [Dispatch, Fire Police]
    needs: [address]
    script:
      - tone: recall
      - say: "Attention all {{ fire_police_of }} fire police responding to {{ address }}, recall"
  drill:
    source: 6-661
    own_words: not is_fire
    channels: [Dispatch]
    needs: [type, box, units, address, time]
    refuse:
      - when: station_tones
        because: station tones are never sounded for a drill or training exercise (6-661)
    script:
      - {tone: alert, times: call.beeps}
      - say: The following announcement is a training exercise
      - pause: 1
      - {say: "{{ fire_message }}", times: 2}
      - say: "Companies are again reminded that this is a training exercise, at {{ time }} hours"
  officer-page:
    source: 6-650
    channels: [Dispatch]
    script:
      - {page: officer, to: "[unit]"}
      - {say: "{{ unit }} call fire communications", times: 2, ending: ", at {{ time }} hours"}
  any-officer-page:
    title: Page for any chief officer
    source: 6-618
    channels: [Dispatch]
    needs: [station]
    script:
      - {page: officer, to: "[station]"}
      - say: "Any available {{ station|titled('Station') }} chief officer contact fire communications as soon as possible"

  acknowledge:
    source: 7-721
    script: [{say: "OK {{ unit }} at {{ time }} hours{% if caution %}. Use caution due to {{ caution }}{% endif %}"}]
  go-ahead: {source: 7-713, script: [{say: "Proceed {{ unit }}"}]}
  size-up:
    source: 6-627
    channels: [Fire zone, Dispatch]
    needs: [box, unit, report]
    refuse:
      - when: call.level not in (none, 'tactical', 'box') or 'ems' in call.tags
        because: a size-up is relayed on tactical and box assignments only, not on a local (6-627)
      - when: report is nothing_visible
        because: a size-up is relayed only when smoke, fire or other conditions are visible (6-627)
    script:
      - tone: alert
      - say: "Companies responding on {{ box }}, {{ unit }} is on scene reporting {{ report }}"
  information:
    source: 7-720
    needs: [units, message]
    script: [{say: "{{ units|listed }}, added information, {{ message }}"}]
  standing-order:
    source: 7-720
    own_words: message
    needs: [unit, time]
    script:
      - say: >-
          OK {{ unit }} at {{ time }} hours{% if message %}. Be advised, {{ message }}{{
          per_authority }}{% endif %}{% if caution %}. Use caution due to {{ caution }}{% endif %}
  hospital-advisory: {source: 7-723, own_words: true}
  equipment-advisory:
    title: More equipment is coming
    source: 7-720
    needs: [unit, units, reason]
    script:
      - say: >-
          {{ unit }}, be advised that {{ units|anded }} {{ 'have' if units|length > 1 else 'has' }}
          been dispatched to the scene for {{ reason }}
  hospital-channel:
    title: Switch to the hospital channel
    source: 7-724
    needs: [unit]
    script: [{say: "OK {{ unit }}, switch to the Hospital Channel and stand by"}]
  recall:
    source: 6-625
    own_words: only_named
    channels: [Fire zone, Dispatch]
    needs: [box, address]
    instead: [{when: "'ems' in call.tags or (not box and units and units[0] is ambulance)", kind: ems-release}]
    script:
      - tone: recall
      - {say: "{{ attention_responding }}, recall", times: 2 if exceptions else 1}
  ems-release:
    title: Squad released
    source: 7-720
    needs: [units, authority]
    script: [{say: "{{ units|listed }}, you are released, authority of {{ authority }}"}]
  hold:
    source: 6-625
    own_words: only_named
    needs: [box, address]
    script:
      - tone: alert
      - say: "{{ attention_responding }}, hold at station"
  reduce-speed:
    source: 6-625
    own_words: only_named
    needs: [box, address]
    instead: [{when: "'ems' in call.tags or (not box and units and units[0] is ambulance)", kind: ems-reduce-speed}]
    script: [{say: "{{ attention_responding }}, reduce speed"}]
  ems-reduce-speed:
    title: Reduced speed advised to a squad
    source: 7-720
    needs: [units, authority]
    script:
      - say: "{{ units|listed }}, from {{ authority }} on the scene, they recommend reduce speed{{ with_details }}"
  fireground-channel:
    source: 6-626
    channels: [Fire zone]
    needs: [box, channel]
    script: [{say: "Companies operating on {{ box }}, all portables will switch and operate on {{ channel }}"}]
  under-control:
    source: 6-637
    own_words: not is_fire and 'hazmat' not in call.tags
    channels: [Fire zone, Dispatch]
    needs: [box, address, time]
    refuse:
      - when: call.level == 'local'
        because: local alarms are not announced under control (6-637)
    instead: [{when: call.level == 'rescue' and not extricating, kind: extrication-complete}]
    script:
      - say: >-
          The {{ 'fire' if is_fire else 'incident' }} is
          under control on {{ box }}, {{ address }} at {{ time }} hours
  extrication-complete:
    source: 6-637
    channels: [Fire zone]
    needs: [box, address, time]
    script: [{say: "The extrication is complete on {{ box }}, {{ address }}, at {{ time }} hours"}]
  time-check:
    source: 6-636
    channels: [Fire zone]
    refuse: [{when: storm, because: there are no time checks during a storm emergency (6-636)}]
    script: [{say: "Bucks County to {{ command }}, time check"}]
  status-check:
    source: 7-727
    own_words: true
    script: [{say: "Bucks County to {{ unit }}, status check"}]

  mayday:
    source: 6-634
    own_words: not box
    own_script_needs: [box, command]
    channels: [Fire zone, Dispatch]
    instead:
      - {when: "'hostile' in call.tags", kind: hostile-event-mayday}
      # The incident decides, and not the caller: a medic at a fire is on the fireground.
      - {when: on_ems_call, kind: ems-mayday}
      - when: >-
          not incident_service and ((call_type and not (type or box))
          or (unit is ambulance and not (box and (command or call.level))))
        kind: ems-mayday
    script:
      - tone: emergency
      - say: All companies standby for an emergency announcement and limit your transmissions to emergencies only
      - say: >-
          {% if box %}Companies operating on {{ box }}{% elif address %}Companies operating at
          {{ address }}{% else %}All companies{% endif %}, a Mayday has been declared{% if unit and
          not box %} by {{ unit }}{% endif %}, all companies are to report their P.A.R. count to
          {{ command or 'command' }}
        times: 2
  ems-mayday:
    title: EMS MAYDAY
    source: 7-729
    own_words: not (unit and call_type)
    own_script_needs: [unit, call_type]
    priority: emergency
    channels: [EMS zone, Dispatch]
    script:
      - tone: emergency
      - say: >-
          Attention all squads, a Mayday has been declared{% if unit %} by {{ unit }}{% endif %}{% if
          call_type %} on {{ call_type|a }}{% endif %}, all squads are to limit your transmissions to emergencies only
        times: 2
  hostile-event-mayday:
    title: MAYDAY at a hostile event
    source: 7-729
    priority: emergency
    channels: [EMS zone, Dispatch]
    script:
      - tone: emergency
      - say: All squads, standby for an emergency announcement and limit your transmissions to emergencies only
  evacuate:
    source: 6-635
    own_words: not box
    own_script_needs: [box]
    channels: [Fire zone, Dispatch]
    script:
      - tone: five-second
      - say: >-
          Companies operating {{ 'on ' ~ box if box else evacuated }}, all personnel are to evacuate
          the fire building
        times: 2
  ems-assist:
    source: 7-728
    own_words: not (unit and call_type and address and channel)
    own_script_needs: [unit, call_type, address, channel]
    channels: [EMS zone]
    script:
      - tone: emergency
      - say: "All squads{{ on_ems_band }} standby"
      - say: >-
          An EMS Assist has been called{% if unit %} for {{ unit }}{% endif %}{% if call_type %} on
          {{ call_type|a }}{% endif %}{% if address %} at {{ address }}{% endif %}. All other
          units{{ on_ems_band }} limit transmissions to emergencies only
  emergency-id:
    source: 6-633
    instead: [{when: unit is ambulance, kind: ems-emergency-id}]
    script: [{say: "Bucks County to {{ unit }} portable"}]
  emergency-id-command:
    source: 6-633
    script:
      - tone: alert
      - say: "Bucks County to {{ command or 'command' }}"
      - say: "Be advised we're receiving an emergency ID activation from {{ unit }}'s portable radio"
  ems-emergency-id:
    title: EMS emergency ID
    source: 7-728
    priority: emergency
    needs: [unit]
    script: [{say: "Bucks County to {{ unit }}, verify your 10-78"}]

  out-of-service:
    source: 6-659
    channels: [Dispatch]
    needs: [unit, time, dispatcher]
    script: [{say: "Attention all companies concerned, {{ unit }} is out of service at {{ time }}, {{ sign_off }}"}]
  in-service:
    source: 6-659
    channels: [Dispatch]
    needs: [unit, time, dispatcher]
    script: [{say: "Attention all companies concerned, {{ unit }} is back in service {{ time }}, {{ sign_off }}"}]
  equipment-report:
    source: 6-659
    channels: [Dispatch, North, East, South, Central]
    needs: [units, time, dispatcher]
    script:
      - say: >-
          KCI-570, the Fire Communications Center of Bucks County, Pennsylvania reports the
          following apparatus out of service, {{ units|listed }}, at {{ time }} hours, {{ sign_off }}
  funeral:
    source: 6-660, 7-747
    own_words: not (viewing_time and service_time and interment_at)
    channels: [Dispatch]
    needs: [company, title, name, died]
    own_script_needs: [viewing, viewing_place, service, interment_place]
    refuse:
      - when: >-
          title and not (title is chief_or_president or title is chief_officer or line_of_duty
          or title is line_of_duty_death or life_member or title is life_membership)
        because: >-
          funeral announcements are restricted to past or present chief officers, presidents, line
          of duty deaths and life members (6-660)
      - when: >-
          title and ems_agency and not (title is chief_or_president or title is chief_officer
          or line_of_duty or title is line_of_duty_death)
        because: >-
          an EMS agency's funeral announcements are restricted to past or present chief officers,
          presidents and line of duty deaths (7-747)
    repeats:
      - {when: title is chief_or_president, at: ["08:00", "19:00"], count: 2}
      - {at: ["19:00"], count: 1}
    script:
      - say: >-
          It is with deep regret the officers and members of the {{ company|bare }} announce the death of
          {{ title }} {{ name }}, who passed away on {{ died }}.{% if viewing_time or viewing_at %} The
          viewing will be held{% if viewing_time %} on {{ viewing_time }}{% endif %}{% if viewing_at %}
          at the {{ viewing_at|bare }}{% endif %}.{% endif %}{% if service_time %} Funeral services
          will be held {{ service_time }}{% if interment_at %}, with interment immediately following
          at the {{ interment_at|bare }}{% endif %}.{% elif interment_at %} Interment will be at the
          {{ interment_at|bare }}.{% endif %}{{ private_parts }}
  special-notice:
    source: 6-660
    own_words: true
    channels: [Dispatch]
    also: [days, once]
    repeats: [{at: ["08:00", "19:00"], days: 2}]
    script: [{say: "Attention all companies concerned, {{ message }}"}]
  cancellation:
    source: 6-660
    own_words: true
    channels: [Dispatch]
  road-closing:
    source: 6-665
    channels: [Dispatch]
    needs: [road, cross_streets, until]
    script:
      - say: >-
          Attention all companies concerned, {{ road }} between {{ cross_streets|anded }} will be
          closed until {{ until }} hours this date
        times: 2
  tone-test:
    source: 6-662
    channels: [Dispatch]
    needs: [station, time]
    script:
      - {page: station, to: "[station]"}
      - say: >-
          Bucks County is testing the alerting system of {{ station|titled('Station') }},
          {{ time }} hours{% if dispatcher %}, KCI-570, Dispatcher {{ dispatcher }}{% endif %}

  storm-mode:
    source: 6-638
    script:
      - tone: long
      - say: Attention all companies, Bucks County is now operating under storm emergency conditions
  storm-mode-end:
    source: 6-638
    own_words: true
    script:
      - say: >-
          Attention all companies, the storm emergency condition is cleared, companies may return to
          normal operating procedures
  ems-code:
    title: EMS response code
    source: 7-731
    priority: routine
    channels: [Dispatch, EMS North, EMS South]
    needs: [colour]
    replaces_last: true
    repeats:
      - {when: "colour == 'Green'", at_once: true}
      - {when: "colour == 'Yellow'", at_once: true, at: ["08:00", "19:00"]}
      - {at_once: true, at: ["08:00", "19:00"], every_hours: 4}
    script:
      - {when: "colour == 'Red'", page: all-call, to: "['888']"}
      - say: >-
          {{ group or '' }} Bucks County is operating under Code {{ colour }}
          {{ 'in ' ~ area if area else '' if group else 'County Wide' }}{% if reason %} due to
          {{ reason }}{% endif %}
