phrases:
  centre: Centre County
  message_body: >-
    {{ box or '' }}{{ in_town }}, {{ address }}{{ at_place }}, {{ call.said }} reported{% if details
    %} - {{ details }}{% endif %}
  are_due: "{{ units|titled('Company')|anded }} {{ 'are' if units|length > 1 else 'is' }} due{{ time_out }}"
  warning: >-
    Attention all Centre County Emergency Services personnel, {{ message }}. Additional updates
    will be provided as necessary{{ time_out }}

equipment_report: {at: ["09:00", "18:00"], fire_only: true}

kinds:
  dispatch:
    source: 7.2, 7.12
    channels: [Fire Dispatch]
    needs: [type, box, municipality, address, units, time]
    script: &dispatch
      - page: station
      - say: "{{ message_body }}"
      - {page: siren, when: "'no-siren' not in call.tags and not (storm and 'low-priority' in call.tags)"}
      - say: "{{ message_body }}, {{ are_due }}"
  second-dispatch:
    source: "7.8"
    channels: [Fire Dispatch]
    needs: [type, box, municipality, address, units, time]
    script: *dispatch
  next-due:
    source: "7.8"
    channels: [Fire Dispatch]

  go-ahead: {source: "7.7"}
  information:
    source: "7.4"
    needs: [box, message]
    script: [{say: "All units on the {{ box|replace('Box ', '') }} Box, {{ message }}"}]
  fireground-channel:
    source: "7.13"
    own_words: true
    needs: [command, channel]
    script: [{say: "All units{{ on_scene if address or box else '' }}, {{ command }} is established, operations on {{ channel }}"}]

  mayday:
    source: "7.29"
    own_words: not (command and channel and other_channel)
    own_script_needs: [command]
    channels: [All talkgroups at the scene]
    script:
      - tone: emergency
      - say: >-
          A MAYDAY has been declared. All MAYDAY units{% if command %} at {{ command }}{% elif
          address %} at {{ address }}{% endif %} have priority on
          {{ channel or 'this talkgroup' }}, all other units are ordered to
          {{ 'use ' ~ other_channel ~ ' for operations' if other_channel else 'cease radio traffic' }}
  mayday-end:
    source: "7.29"
    own_words: true
    channels: [All talkgroups at the scene]
    script:
      - tone: alert
      - say: >-
          All units, the MAYDAY{% if command %} at {{ command }}{% endif %} has been terminated.
          Normal communications may resume. Assigned talkgroups remain in effect

  equipment-report:
    source: "7.11"
    own_words: true
    channels: [Fire Dispatch]
    script:
      - say: "Attention all fire agencies, the following apparatus is listed out of service: {{ units|listed }}{{ time_out }}"
  funeral:
    source: "7.10"
    own_words: true
    approver: supervisor
    also: [days, once]
    refuse:
      - when: not (line_of_duty or title is line_of_duty_death)
        because: funerals and viewings are announced only for a line of duty death (7.10)
    repeats: &evening [{at: ["18:00"], days: 2, enter_by: "17:00"}]
  last-call:
    source: "7.10"
    own_words: true
    refuse:
      - when: not (line_of_duty or title is line_of_duty_death)
        because: a last call is made only for a line of duty death (7.10)
  special-notice:
    source: "7.10"
    own_words: true
    approver: supervisor
    needs: [category, message]
    refuse:
      - when: category in ('social event', 'regular meeting')
        because: social events, fund raising and regularly scheduled meetings are not announced (7.10)
    repeats: *evening
  cancellation:
    source: "7.10"
    own_words: true
    approver: supervisor
    also: [days]
    repeats: *evening

  storm-mode:
    source: 7.32.3
    approver: supervisor
    script:
      - {page: all-call, to: "['storm']"}
      - say: >-
          Centre County Communications is declaring Storm Mode Emergency Operations. Restrict all
          transmissions to emergency traffic only, effective immediately
  storm-mode-end:
    source: 7.32.13
    approver: supervisor
    script:
      - {page: all-call, to: "['storm']"}
      - say: >-
          Centre County Communications has terminated Storm Mode Emergency Operations and will
          return to normal operations effective immediately
  weather-warning:
    source: 7.32.5
    needs: [message, time]
    script: &warning
      - {page: all-call, to: "['weather']"}
      - say: "{{ warning }}"
  red-flag-warning:
    source: "7.30"
    needs: [message, time]
    script: *warning
