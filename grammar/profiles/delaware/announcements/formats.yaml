unit_prefixes: {CC: Chester County Co., NC: New Castle County Co.}  # 5.9
unit_spellings:
  '^Co\.? ?(?=\d)': "Company "
  '^((?:[A-Za-z]+ )?(?:Co\. |Company )?)([1-9](?:-\d+[A-C]?)?)$': '\g<1>0\2'  # 5A4

patterns:
  ambulance: '^(amb|medic)|-7[A-C]?$'
  accident: '\b(accident|mva|crash|collision|pedestrian)\b'

expressions:
  at_accident: call.said is accident
  ambulances: units|select('ambulance')|list
  apparatus: units|reject('ambulance')|list
  by_ambulance: >-
    'ems' in call.tags or (not call.listed and not at_accident and call.said is not about_fire
    and (incident_service == 'EMS' or not apparatus))
  # 6.31.5, 6.32.2
  in_order: >-
    units if not (at_accident and ambulances and apparatus)
    else units|companies if units|companies|length == 1
    else apparatus + ambulances if call.said is about_fire
    else ambulances + apparatus
  # 6.30.1, 6.33
  due: >-
    in_order|titled('Company')
    |respelled('^Company (?=[0-9]+$)', 'Ambulance ' if type and by_ambulance else 'Company ')
    |respelled('^(Engine|Ladder|Rescue|Truck|Tower|Ambulance) (?=[0-9]+$)', '\\1 Co. ')

phrases:
  centre: Fire Board
  companies: "{{ due|counted('Company', 'Companies') }}"
  location: >-
    {{ address }}{{ at_place }}{% if cross_streets %}, cross street{{ 's' if cross_streets|length > 1
    else '' }} {{ cross_streets|anded }}{% endif %}{{ in_town }}
  nature: "{{ 'emergency transport for' if by_ambulance else '' }} {{ call.said }}{{ with_details }}"
  attention_responding: >-
    Attention {{ units|titled('Company')|anded if only_named and units else 'all companies' }} responding to
    {{ address }}
  except_some: "{% if exceptions %}, except {{ exceptions|anded }}{% endif %}"
  on_the_air: "Attention all companies and units on the air, Fire Board is now"
  committee: " Per the authority of the Delaware County Radio Committee"

equipment_report: {at: ["19:00"], drop_after_days: 7, extension_hours: 48}

kinds:
  dispatch:
    source: 6.26, 6.27, 6.31, 6.33
    channels: [Dispatch]
    instead:
      - {when: drill, kind: drill}
      - &cover {when: "'cover' in call.tags", kind: cover, given: {covering: covered}}
      - &routine {when: "'routine-transport' in call.tags", kind: routine-transport}
    script:
      - {page: station, to: in_order}
      - say: "{{ companies }}, {{ location }}, {{ nature }}{{ on_channel }}"
        times: 1 if first_due else 2  # 6.4.5
        ending: "{{ time_out }}"
  second-dispatch:
    source: 6.26.7
    channels: [Dispatch]
    instead: [*cover, *routine]
    script:
      - {page: station, to: in_order}
      - say: "{{ companies }}, {{ location }}, {{ nature }}{{ on_channel }}{{ time_out }}"
  next-due:
    source: 7.1.2.3
    channels: [Dispatch]
    worded_as: {kind: second-dispatch, given: {units: now_due}}
  response-check:
    source: 7.1.2.3
    own_words: true
    script: [{say: "{{ companies }}, response check"}]
  assist:
    source: "6.28"
    channels: [Dispatch]
    script:
      - page: station
      - say: "{{ companies }}, assist to {{ assisting|titled('Company') }}, {{ location }}, {{ nature }}"
        times: 2
        ending: "{{ time_out }}"
  cover:
    source: "6.29"
    channels: [Dispatch]
    script:
      - page: station
      - say: "{{ companies }} cover-up {{ covering|titled('Company') }}{{ time_out }}"
  equipment-request:
    title: Request for a unit or tool
    source: "6.30"
    priority: dispatch
    channels: [Dispatch]
    needs: [units, resource]
    script:
      - page: station
      - say: "{{ companies }}, request for {{ resource }}{% if address %}, {{ address }}{% endif %}{{ time_out }}"
  routine-transport:
    title: Routine transport
    source: "6.34"
    priority: dispatch
    channels: [Dispatch]
    needs: [units, time]
    script:
      - page: station
      - say: >-
          {{ units|titled('Company')|respelled('^(Company|Ambulance) (?=[0-9]+$)', 'Ambulance Co. ')|anded }},
          a routine transport, {{ address or '' }}{{ time_out }}

  acknowledge:
    source: 4.A.1
    own_words: true
    script: [{say: "Affirmative, {{ unit }} {{ status or '' }}{{ time_out }}"}]
  size-up:
    source: 6.20, 6.21
    needs: [address, unit, report]
    script: [{say: "{{ attention_responding }}, {{ unit }} on location, advise {{ report }}"}]
  recall:
    source: "6.22"
    channels: [Primary UHF, F-3]
    needs: [address, authority]
    instead:
      - when: units and not exceptions and (units|length == 1 or only_named or not address)
        kind: unit-recall
    script:
      - say: >-
          Attention all companies responding or on the scene at {{ address }}, authority
          {{ authority }}, {% if exceptions %}holding
          {{ exceptions|titled('Company')|counted('Company', 'companies') }}, all other
          units{% else %}all units{% endif %} may recall
      # 6.22.2: the last due first, with time for each company to make itself available.
      - {each: "(units or [])|companies(not_ordered)|reverse|list", say: "{{ item }}", gap: 3}
  unit-recall:
    title: Recall of single pieces
    source: 6.22.1.1
    channels: [Primary UHF, F-3]
    needs: [units, authority]
    script: [{say: "{{ units|titled('Company')|listed }}, authority {{ authority }}, recall"}]
  hold:
    source: "6.38"
    own_words: true
    channels: [Primary UHF, F-3]
    script: [{say: "{{ attention_responding }}{{ except_some }}, remain in station{{ per_authority }}"}]
  reduce-speed:
    source: "6.37"
    own_words: true
    script: [{say: "{{ attention_responding }}{{ except_some }}, reduce speed{{ per_authority }}"}]
  standing-order: {source: "6.37", own_words: true}
  patch-check:
    title: Patch time check
    source: 4.F.3
    own_words: true
    own_script_needs: [command]
    script: [{say: "{{ command or 'Command' }}, Fire Board, {{ message or 'ten minute mark' }}, is the patch still needed?"}]
  station-identification:
    title: Time and station
    source: 6.25.3
    priority: routine
    needs: [time]
    script:
      - say: "{{ time }} hours, Delaware County Fire Radio{{ ', Priority Traffic in Effect' if priority_traffic else '' }}"

  mayday:
    source: 4.D.2
    own_words: other_channel
    channels: [All tactical channels in use]
    script:
      - tone: emergency
      - say: >-
          MAYDAY reported{% if unit or command %} by {{ unit or command }}{% endif %}{% if address
          %} at {{ address }}{% endif %}{{ with_details }}{% if other_channel %}. All other
          operations move to {{ other_channel }}{% endif %}
  mayday-end:
    source: 4.D.10
    own_words: true
    script: [{say: "All units{{ on_scene }}, the MAYDAY has concluded, normal operating conditions can be restored"}]
  par:
    source: 4.E.6
    script:
      - {tone: alert, times: 3}
      - say: All units standby for PAR
  par-complete:
    source: 4.E.9
    needs: [incident]
    script:
      - {tone: alert, times: 3}
      - say: "All units on the scene of {{ incident }}, be advised PAR is complete"
  emergency-id: {source: 4.D.9.1, own_words: true}
  emergency-id-command: {source: 4.D.9.2, own_words: true}

  out-of-service:
    source: 6.18.1
    own_words: true
    channels: [Primary UHF]
    script: [{say: "Attention all companies concerned, {{ unit }} is out of service{{ time_out }}"}]
  in-service:
    source: 6.18.1
    own_words: true
    channels: [Primary UHF]
    script: [{say: "Attention all companies concerned, {{ unit }} is back in service{{ time_out }}"}]
  equipment-report:
    source: "6.18"
    channels: [Primary UHF]
    script:
      - say: "Attention all companies concerned, the following units are listed as out of service: {{ units|listed }}"
  funeral:
    source: "10"
    own_words: true
    approver: supervisor
    channels: [Primary UHF, F-3]
    also: [days, once]
    repeats: &announcement_times [{at_once: true, at: ["07:00", "18:30", "20:00"], days: 2}]
    script: [{say: "{{ death_notice }}{{ committee }}"}]
  cancellation:
    source: "10"
    own_words: true
    approver: supervisor
    channels: [Primary UHF, F-3]
    also: [days, once]
    repeats: *announcement_times
    script: [{say: "Attention all companies concerned, {{ cancelled }}{{ committee }}"}]
  special-notice:
    source: "10.1"
    refuse:
      - because: only deaths and emergency cancellations of meetings or training are announced (10.1)
  tone-test:
    source: "6.9"
    script:
      - {page: station, to: "[station]"}
      - say: "{{ [station]|titled('Company')|respelled(' (?=[1-9]$)', ' 0')|first }} {{ 'ambulance' if ems_agency else 'fire' }} alarm test"

  priority-traffic:
    source: 6.25.2
    approver: supervisor
    needs: [time]
    script:
      - tone: five-second
      - say: "{{ on_the_air }} operating on Priority Traffic Condition{{ time_out }}"
  priority-traffic-end:
    source: 6.25.4
    needs: [time]
    script:
      - tone: five-second
      - say: "{{ on_the_air }} lifting Priority Traffic Condition, return to normal conditions{{ time_out }}"
  weather-warning: {source: 6.17.4, own_words: true}
