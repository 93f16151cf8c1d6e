response:
  answered_by: company_or_officer
  officers: '^\d+-1[0-7]$|^chief\b'
  fire_police: '^\d+-(19|20|2\d\d)$|^(fire police|traffic)\b'  # 3.2.3

timers:
  response:
    - when: {emergency: false}
      source: 3.6.5
      steps: &unhurried
        - {minutes: 9, do: Give a response check., announce: [response-check]}
        - {minutes: 10, do: Repeat the dispatch., announce: [second-dispatch]}
        - {minutes: 15, do: Dispatch the next due company., announce: [next-due]}
    - {when: {tags: [cover]}, source: 3.6.9, steps: *unhurried}
    - source: 3.6.5
      steps:
        - {minutes: 4, do: Give a response check., announce: [response-check]}
        - {minutes: 5, do: Repeat the dispatch., announce: [second-dispatch]}
        - {minutes: 6, do: Dispatch the next due company., announce: [next-due]}
  time_check: null
  air_priority:
    - source: "3.10"
      steps: [{minutes: 10, do: Lift it. It may last no longer than this., announce: [air-priority-end]}]

checklists:
  priority:
    - source: "3.11"
      steps:
        clear: {do: Take this message ahead of all others.}
        act: {do: Send what is asked for.}
  evacuate:
    - source: 3.6.14
      steps:
        announce: {do: Sound the evacuation tone and announce it on every frequency in use at the scene., announce: evacuate}
        quiet: {do: Stop all needless traffic until the all-clear.}
        count: {do: Wait for command to hear each officer's count of personnel.}
        all-clear: {do: "When command resumes operations, give three beeps and the all-clear.", announce: all-clear}

unanswered:
  recall:
    # The manual gives no time for it.
    - title: Recall
      source: 3.12.5
      of: company
      seconds: 60
      then: {do: An officer of each company must acknowledge the recall. Call the company.}

late_responders:
  orders:
    reduce_speed: proceed at normal flow of traffic
    hold: proceed at normal flow of traffic
