# How each kind of fact reads in the log and on a timeline, by the topic that it is filed under.
#
# Each value is a Jinja template over the fact's fields and `by_a_person`, with the filters of
# names.py. A `detail` that comes out empty is left out. A `quote` is words that were said or typed.
# A fact that is not listed reads as its name, under "Watchdesk itself".

radio:
  label: Radio traffic
  facts:
    Heard:
      title: >-
        {% if own_voice %}Our announcement{% elif from_dispatcher %}Dispatcher
        {% elif speaker %}{{ speaker }}{% elif radio_id %}Radio {{ radio_id }}
        {% else %}Speaker not known{% endif %}
      detail:
        - "{{ channel }}"
        - "{{ 'Typed' if by_a_person and not clip }}"
        - "{{ 'Encrypted' if encrypted else 'Unclear' if unclear else 'No speech' if not text }}"
        - "{{ 'Worth a listen' if events is worth_a_listen }}"
      quote: "{{ text }}"
      tone: "{{ 'doubt' if events is worth_a_listen }}"
    TranscriptCorrected:
      title: Words corrected
      detail: ["Heard as “{{ (transmission | fact).text }}”"]
      quote: "{{ text }}"
    ClipSetAside:
      title: A transmission could not be recognized
      detail: ["{{ channel }}", "{{ reason }}"]
      tone: doubt
    ClipReplayed: {title: An unrecognized transmission was tried again}
    ClipDismissed: {title: An unrecognized transmission was dismissed}
    PagerTonesHeard:
      title: Pager tones{{ ' for ' ~ stations | listed if stations }}
      detail: ["{{ channel }}"]

statuses:
  label: Statuses
  facts:
    StatusPosted:
      title: "{{ unit }}: {{ status | status }}"
      detail:
        - "{{ hospital }}"
        - >-
          {{ {'radio': 'Posted by itself', 'readback': 'From the read-back', 'card': 'From a card',
          'typed': 'Entered by hand', 'timer': 'From a reminder', 'cad': 'From CAD'}[source] }}
      tone: good
    Undone:
      title: "Undone: {{ posting | title_of }}"
      tone: doubt
    CardOpened:
      title: "Asked: {{ unit or 'Unit not known' }}, {{ status | status }}?"
      detail: ["{{ reasons | join('. ') }}"]
      quote: "{{ text }}"
      tone: doubt
    CardSettled:
      title: >-
        Card {{ 'confirmed on the radio' if outcome == 'confirmed' else outcome }}:
        {{ (card | fact).unit or 'Unit not known' }}, {{ (card | fact).status | status }}
    OutageMarked:
      title: "{{ unit }}'s outage marked {{ 'long' if long_term else 'short' }} term"
      detail: ["{{ 'Kept on the equipment report' if extensions }}"]
    HospitalStatusSet:
      title: "{{ hospital }}: {{ status | hospital_status }}"
      detail: ["{{ note }}"]
    DiversionsCancelled:
      title: "{{ 'All diversions canceled' if by else 'Hospitals may divert again' }}"
      detail: ["{{ by }}"]

incidents:
  label: Incidents
  facts:
    IncidentOpened:
      title: "Incident opened: {{ details | call }}"
      detail:
        - "{{ details.box }}"
        - "{{ units | listed }}"
        - >-
          {{ {'heard': 'Heard on the radio', 'typed': 'Entered by hand', 'page': 'From a CAD page',
          'cad': 'From CAD'}[source] }}
      tone: info
    IncidentEdited:
      title: "Incident updated: {{ details | call }}"
      detail: ["{{ details.box }}", "{{ details.municipality }}", "{{ details.channel }}"]
    UnitsAssigned:
      title: "{{ units | listed }} {{ 'joined the incident' if joined else 'dispatched' }}"
      tone: info
    UnitRemoved: {title: "{{ unit }} taken off the incident"}
    TrafficAdopted: {title: "Earlier traffic from {{ unit }} added"}
    IncidentNoted:
      title: "{{ event | meaning }}"
      detail: ["{{ event.unit }}"]
      quote: "{{ event.words }}"
      tone: "{{ 'doubt' if event.action == 'confirm' else 'info' }}"
    RequestHeard:
      title: "To do: {{ wanted }}{{ ' (not sure)' if not sure }}"
      detail: ["{{ unit }}", "{{ channel }}"]
      quote: "{{ text }}"
    RequestSettled: {title: "Request {{ outcome }}: {{ wanted }}"}
    RequestReopened: {title: "Request reopened: {{ wanted }}"}
    OrderConfirmed:
      title: "Order confirmed: {{ event | meaning }}"
      quote: "{{ event.words }}"
    IncidentAnnotated: {title: Note added, quote: "{{ text }}"}
    HazardNoted:
      title: "{{ 'Use caution: ' ~ hazard if hazard else 'The caution was lifted' }}"
      tone: "{{ 'doubt' if hazard }}"
    IncidentStepMarked:
      title: "{{ 'Checked off' if done else 'Unchecked' }}: {{ step | step(checklist) }}"
    IncidentClosed:
      title: "Incident closed: {{ incident | incident }}"
      detail: ["{{ disposition }}"]
      tone: info
    IncidentReopened: {title: "Incident reopened: {{ incident | incident }}", tone: info}
    IncidentsMerged: {title: "Duplicate merged in: {{ merged | incident }}"}
    DispatchDoubted:
      title: "Asked: was this a dispatch? {{ details | call }}"
      detail: ["{{ units | listed }}", "{{ reasons | join('. ') }}"]
      quote: "{{ text }}"
      tone: doubt
    OrderDoubted:
      title: "Asked: was this an order? {{ event | meaning }}"
      detail: ["{{ speaker }}", "{{ channel }}"]
      quote: "{{ text }}"
      tone: doubt
    UnitUnplaced: {title: "Asked: is {{ unit }} on {{ offered | incident }}?", tone: doubt}
    DuplicateSuspected:
      title: "Asked: is {{ newer | incident }} the same call as {{ offered | incident }}?"
      tone: doubt
    IncidentEmptied:
      title: "Asked: close {{ offered | incident }}?"
      detail: ["{{ reason }}"]
      tone: doubt
    PageUnread: {title: A CAD page could not be read, quote: "{{ text }}", tone: doubt}
    QuestionSettled:
      title: >-
        {{ {'yes': 'Answered yes', 'no': 'Answered no', 'moot': 'A question no longer applied',
        'lapsed': 'A question lapsed'}[answer] }}
      detail: ["{{ question | title_of }}"]

distress:
  label: Distress
  facts:
    AlertRaised:
      title: "{{ fact | distress }}"
      detail:
        - "{{ channel if not test }}"
        - "{{ 'Raised by hand' if by_a_person and not test }}"
        - &where "{{ details.location }}"
      quote: "{{ text if not test }}"
      tone: "{{ 'info' if test else 'danger' }}"
    AlertRepeated:
      title: "Heard again: {{ fact | distress }}"
      detail: ["{{ channel }}", *where]
      quote: "{{ text }}"
      tone: danger
    AlertAcknowledged:
      title: "Acknowledged: {{ alert | alert }}"
      detail: ["After {{ alert | time_until(at) }}"]
    AlertEscalated: {title: "Not acknowledged in time: {{ alert | alert }}", tone: danger}
    AlertAmended:
      title: "Alert corrected: {{ alert | alert }}"
      detail: ["{{ 'The unit is ' ~ unit if unit else 'The unit is not known' }}"]
    ReportSplitOff: {title: "A second caller was split off from {{ alert | alert }}"}
    ClearanceHeard: {title: "Reported over: {{ alert | alert }}", tone: good}
    ClearanceQuestioned:
      title: "Asked: is it over? {{ alert | alert }}"
      detail: ["{{ reason }}"]
      quote: "{{ text }}"
      tone: doubt
    ClearanceRefused: {title: "It stands: {{ alert | alert }}"}
    AlertClosed: {title: "Alert closed: {{ alert | alert }}", quote: "{{ note }}"}
    AlertJudged:
      title: "Marked {{ 'a false alarm' if false_alarm else 'a real call' }}: {{ alert | alert }}"
    ChecklistTicked:
      title: "{{ 'Checked off' if done else 'Unchecked' }}: {{ step | step((alert | fact).type) }}"
    ParReported: &par
      title: "{{ unit }} {{ 'has PAR' if accounted_for else 'does not have PAR' }}"
      tone: "{{ 'good' if accounted_for else 'danger' }}"
    RollCallStarted: {title: A PAR began, detail: ["{{ channel }}"]}
    RollCallAnswered: *par
    RollCallEnded:
      title: The PAR ended
      detail: ["{{ 'No answer from ' ~ unanswered | listed if unanswered }}"]
      tone: "{{ 'doubt' if unanswered }}"

announcements:
  label: Announcements
  facts:
    AnnouncementDrafted:
      title: "Announcement drafted: {{ occasion.kind | kind }}"
      detail: ["{{ occasion.origin }}"]
    AnnouncementRefused:
      title: "Announcement not drafted: {{ occasion.kind | kind }}"
      detail: ["{{ reason }}"]
    AnnouncementRevised:
      title: "Draft {{ 'edited' if by_a_person else 'updated' }}: {{ occasion.kind | kind }}"
      quote: "{{ wording.script.text if by_a_person }}"
    AnnouncementApproved:
      title: "Draft approved: {{ announcement | announcement }}"
      detail: ["{{ 'Standing approval from ' ~ standing_by if standing_by }}"]
    AnnouncementRejected: {title: "Draft rejected: {{ announcement | announcement }}"}
    AnnouncementWithdrawn:
      title: "Draft withdrawn: {{ announcement | announcement }}"
      detail: ["{{ reason }}"]
    AiringStopped:
      title: "Stopped on the air: {{ announcement | announcement }}"
      detail: ["{{ reason }}"]
      tone: doubt
    AiringFailed:
      title: "Failed to air: {{ announcement | announcement }}"
      detail: ["{{ reason }}"]
      tone: doubt
    AnnouncementAired:
      title: "Announcement aired: {{ announcement | announcement }}"
      quote: "{{ text }}"
      tone: info
    DispatcherSigned: {title: "Announcements are signed {{ number }}"}
    ModeChanged: {title: "{{ mode | mode }} turned {{ 'on' if on else 'off' }}"}
    NoticeEntered: {title: "Scheduled: {{ kind | kind }}", quote: "{{ text }}"}
    NoticeEdited: {title: "Notice edited: {{ (notice | fact).kind | kind }}", quote: "{{ text }}"}
    NoticeCancelled: {title: "Taken off the schedule: {{ (notice | fact).kind | kind }}"}
    SlotReached:
      title: "Came due: {{ title }}"
      detail: ["{{ missed | length | counted('earlier time') ~ ' missed' if missed }}"]
    StandingApprovalSet:
      title: "Standing approval {{ 'granted' if granted else 'revoked' }}: {{ kind | kind }}"

reminders:
  label: Reminders
  facts:
    PromptRaised:
      title: "Reminder: {{ text.title }}"
      detail: ["{{ text.action }}"]
      tone: doubt
    PromptSettled:
      title: >-
        Reminder {{ {'overtaken': 'no longer needed', 'replaced': 'moved to its next step'}
        .get(outcome, outcome) }}: {{ (prompt | fact).text.title }}
    ResponseConfirmed: {title: "Response confirmed for {{ units | listed }}"}
    AlarmConfirmed: {title: "Station {{ station }} has the alarm"}
    CheckMade:
      title: "{{ 'No answer from' if unanswered else 'Called' }} {{ check.called }}"
      detail: ["{{ check.kind | kind }}"]
      tone: "{{ 'doubt' if unanswered }}"
    CheckEnded:
      title: "{{ check.called ~ ' answered' if answered else 'Stopped calling ' ~ check.called }}"
      detail: ["{{ check.kind | kind }}"]
    TimerSwitched: {title: "{{ timer | in_words }} timer turned {{ 'on' if on else 'off' }}"}

links:
  label: CAD and paging
  facts:
    DeliverySent:
      title: "Sent: {{ (delivery | fact).subject }}"
      detail: [&link "{{ (delivery | fact).link }}"]
    DeliveryReleased:
      title: "Released to send: {{ (delivery | fact).subject }}"
      detail: [*link]
    DeliveryFailed:
      title: "{{ 'Could not send' if final else 'Trying again' }}: {{ (delivery | fact).subject }}"
      detail: [*link, "{{ reason }}"]
      tone: doubt
    DeliveryDropped:
      title: "Not sent: {{ (delivery | fact).subject }}"
      detail: [*link, "{{ reason }}"]
    CommandsEntered:
      title: "{{ 'Copied for CAD' if copied else 'Not needed in CAD' }}"
      quote: "{{ commands | join(', ') }}"
    CommandsLapsed:
      title: Never copied for CAD
      quote: "{{ commands | join(', ') }}"
      tone: doubt
    CadCallSeen:
      title: "CAD shows {{ call.details | call }}"
      detail: ["{{ call.details.number }}", "{{ call.units | listed }}"]
    CadCallEnded: {title: "CAD closed call {{ number }}"}
    CadCallsRenumbered:
      title: "CAD renumbered {{ numbers | length | counted('call') }}"
      detail: ["{{ numbers.items() | map('join', ' is now ') | join('; ') }}"]
    PageReceived: {title: A CAD page arrived}

people:
  label: People and setup
  facts:
    AccessChanged:
      title: "{{ change | in_words }}{{ ': ' ~ subject if not change.startswith('signed') }}"
    CameOn: {title: "{{ name }} came on", detail: ["{{ 'Dispatcher ' ~ number if number }}"]}
    WentOff: {title: "{{ name }} went off"}
    PositionTaken:
      title: "{{ name }} took {{ channels | listed or 'no channel of their own' }}"
      detail: ["{{ 'Dispatcher ' ~ number if number }}"]
    PositionHandedOver:
      title: "{{ name }} handed over to {{ to }}"
      detail:
        - "{{ channels | listed }}"
        - "{{ 'Still open: ' ~ still_open | join('; ') if still_open }}"
      quote: "{{ note }}"
    HandoverRead: {title: A handover was read}
    WatchWordsSet: {title: "{{ name }} changed their watch words", quote: "{{ words | join(', ') }}"}
    SettingsChanged:
      title: Settings changed
      detail: ["{{ changes | join('; ') }}"]
    RosterSet:
      title: "Roster {{ 'loaded from its file' if file_digest else 'changed' }}"
      detail: ["{{ units | length | counted('unit') }}"]
    RunCardsSet:
      title: "Run cards {{ 'loaded from their file' if file_digest else 'changed' }}"
      detail: ["{{ cards | length | counted('card') }}"]
    RadioConfirmed: {title: "Radio {{ radio_id }} confirmed as {{ unit }}"}
    RadioRefused: {title: "Radio {{ radio_id }} is not {{ unit }}"}
    PronunciationSet:
      title: "Pronunciation {{ 'set' if said else 'removed' }} for {{ written }}"
      quote: "{{ said }}"

system:
  label: Watchdesk itself
  facts:
    Started: {title: Watchdesk started, detail: ["Version {{ version }}"]}
    AlarmRaised: {title: "Fault: {{ message }}", tone: doubt}
    AlarmCleared:
      title: A fault cleared
      detail: ["{{ key | alarm_before(id) }}"]
      tone: good
    ClockJumped:
      title: "The computer's clock jumped {{ 'ahead' if seconds > 0 else 'back' }}"
      detail: ["By {{ seconds | abs | duration }}"]
      tone: doubt
    ScheduleRewound: {title: The schedule was reset to follow the clock}
    AudioExpired: {title: "{{ clips | counted('old recording') }} deleted"}
    Unreadable: {title: This entry is damaged and cannot be read, tone: doubt}

# Steps on the way to something that has a line of its own. Shown only when asked for.
background:
  label: Background steps
  facts:
    CallReceived:
      title: Audio received
      detail: ["{{ channel }}", "{{ feed }}", "{{ clips | length | counted('transmission') }}"]
    CopyHeard: {title: A second copy of a transmission arrived}
    DistressSignalled:
      title: "First sign of distress: {{ type | event_name }}"
      detail: ["{{ unit }}", "{{ channel }}"]
    FolderCaughtUp: {title: A watched folder is up to date}
    AnnouncementRendered: {title: "Voiced: {{ announcement | announcement }}"}
    AiringBegan: {title: "Began to air: {{ announcement | announcement }}"}
    AiringClaimed: {title: "A console began to play: {{ announcement | announcement }}"}
    EditingBegan: {title: "{{ name }} began editing"}
    EditingEnded: {title: Editing ended}
    PromptRevised: {title: "Reminder updated: {{ text.title }}"}
    DeliveryQueued:
      title: "{{ 'Held' if held else 'Queued' }}: {{ subject }}"
      detail: ["{{ link }}"]
    CrewStatusCopied: {title: "{{ unit }}'s status was read from CAD"}
