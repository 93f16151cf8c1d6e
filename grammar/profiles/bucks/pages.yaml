wrappers:
  alert-system-footer: '\s?Sent by mss911(?s:.*)'
  soft-line-break: '=\n?'

notices:
  cover-notification: '\ACOVER NOTIFICATION:'

layouts:
  cad-page:  # since 2021
    when: '\A(?:.*\n)?(?:Inc#:|Box:.*\n(?:.*\n)?btwn:)'
    separators: "\n"
    labels:
      number: ["Inc#:"]
      address: ["Addr:"]
      place: ["Place Name:"]
      cross_streets: ["btwn:"]
      box: ["Box:", "Fire Box:"]
      ems_box: ["EMS Box:"]
      units: ["Units:", "Run:"]
      channel: ["Channel:"]
      private: ["Pri Remarks:", "Call Text:", "Text:", "Caller:", "Phone:", "Alt:", "Alt Ph:"]
      other: ["Alrm Lvl:", "Sector:", "Time Out:"]
    patterns:
      - '\A(?!Inc#:|Box:)(?P<call_type>.+)'
      - '\A(?:.*\n)?Box:.*\n(?!Addr:|Place Name:)(?P<address>.+)\nbtwn:'  # the short form
      - '\A(?!(?:.*\n)?Inc#:)(?s:.*)\n[\d/ -]*\d\d:\d\d(?::\d\d)? ?(?P<number>[A-Z]{2}\d+)$'
    address_forms: ['(?P<address>[^,]+)(?:,(?P<apartment>.*))?']
    forms: {number: '[A-Z]{0,3}[\d-]{6,}', units: '[A-Z]*\d[\w-]*|[A-Z]{3,}'}
    last_fields: [units, channel]

  labelled:
    when: '(?<![a-z])adr:'
    labels:
      call_type: ["type:"]
      address: ["adr:"]
      cross_streets: ["btwn:", "btwn"]
      box: ["box:"]
      units: ["Run:"]
      private: ["aai:", "TEXT:"]
      other: ["stype:", "map:", "tm:"]
    patterns:
      - '\A(?:911: ?)?(?P<stations>[A-Z][A-Z\d ,-]*?) ?:(?P<call_type>[A-Z\d]+)\s?adr:'
      - '\A(?:911: ?)?(?P<stations>[A-Z][A-Z\d ,-]*?) ?type:'
      - 'tm: ?[\d:]+\s?(?P<number>[A-Z]{2}\d+)'
      # A call in another county has no box, and its street is among the extra information.
      - 'adr:(?![^\n:]*\d+ [A-Z])(?:[^\n:]|btwn:|\n)*?aai: ?(?P<address>\d+ (?:[A-Z\d]+ ){1,4}?(?:AV|AVE|BL|BLVD|CI|CT|DR|HWY|LA|LN|PK|PIKE|PL|RD|ST|WY))\b[^\n:]*\s?box:\s?(?:map:|tm:)'
    address_forms:
      - '(?:(?P<place>.*?) ?(?:,\d\d)? at )?(?P<address>[^#,]+?)(?: ?#(?P<apartment>[^,]*))?(?: ?,(?P<municipality_code>\d\d)?)?'
      - '(?P<address>[^#,]+?)(?: ?#(?P<apartment>[^,]*))?(?: ?,(?P<municipality_code>\d\d))? ?--(?P<place>.*)'
      - '(?P<address>[^#,]+)[#,].*'
    forms: {number: '[A-Z]D\d{7}', box: '\d{5}', units: '[A-Z]*\d+(?:-\d)?[A-Z]?', stations: '[A-Z]+\d+'}
    last_fields: [number, box, units]
    cut_near: 160

ems: {number: '^ED'}

examples:
  - page: "BARN FIRE\nInc#: FD2611204\nBox: 19031\nAddr: 6 ANVIL RD, REAR\nUnits: E19 TK19\n11:02:40"
    gives: {number: FD2611204, call_type: BARN FIRE, address: 6 ANVIL RD, units: "E19, TK19"}
  - page: "SQ125:AFALL\nadr:BELLOWS INN ,28 at 9 ANVIL RD ,28\nbox:07911\ntm:11:02:40 ED2611205"
    gives: {call_type: AFALL, address: 9 ANVIL RD, place: BELLOWS INN, box: "07911", stations: SQ125}
  - page: "COVER NOTIFICATION:,L7,COVERING STATION 19,11:09:00"
