wrappers:
  pager-code: '\A(?:\d{7} )?(?:\d\d:\d\d(?::\d\d)?(?: ?[AP]M)? \d\d?[-/]\d\d?[-/]\d{2,4} )?'
  pager-ending: ' -\s*\Z'

notices:
  street-closing: '(?:Nature:|CALL: ?)(?:STREET )?STREET (?:CLOSED|OPEN)'
  printer-test: '(?:Nature:|CALL: ?)(?:TEST )?PRINTER TEST'

layouts:
  bars:
    when: '(?:^|\|) ?ADDR:'
    separators: "|"
    labels:
      number: ["ID:"]
      call_type: ["CALL:"]
      address: ["ADDR:"]
      municipality: ["CITY:"]
      private: ["INFO:", "UNIT:"]  # the unit is the subscriber's account, not one that is due
      other: ["DATE:", "TIME:", "CRITERIA:", "STATION:"]
    patterns: ['(?:^|\|) ?INFO: ?(?:(?P<apartment>[\w-]{1,6}): )?@(?P<place>[^,|\n]+)']
    forms: {number: &number '[A-Z]\d{8}'}
    last_fields: [number]

  station-report:
    when: '\AFIRE STATION DISPATCH REPORT'
    labels:
      number: ["Event:"]
      call_type: ["Event Type:"]
      sub_type: ["Sub Type:"]
      address: ["Location:"]
      cross_streets: ["Cross Streets:"]
      private: ["Caller Name:"]
      other: ["Dispatched:", "Agency:", "Call Source:"]
    patterns: ['\A.*\nUnit: ?(?P<units>\S+)(?<!Dispatched:)']
    address_forms: &address_forms
      - '(?P<intersection>/) ?(?P<municipality_code>[A-Z]{2})\b.*'
      # Some municipalities take two codes, so the word before the last may be one or a suffix.
      - '(?P<address>[^,:]+?)(?: (?!AV|BL|CI|CR|CT|DR|LA|LN|PK|PL|RD|SQ|ST|TR|WY|[NS][EWB]|[EW]B)[A-Z]{2})? (?P<municipality_code>[A-Z]{2})(?:,(?P<apartment>[^:]*))?(?:: ?@?(?P<place>.*))?'
    forms: {number: *number}

  nature:
    when: '(?<!\S)(?:X[12]:|Nature:)'
    garbled: true
    labels:
      number: ["Inc:"]
      call_type: ["Nature:"]
      cross_streets: ["X1:", "X2:"]
      units: ["Disp:"]
      private: ["Notes:"]
      other: ["TIME:", "Time:", "Beat:"]
    patterns: ['\A(?!X1:)(?P<address>.+?)\s(?:X\S:|\S[12]:|X[12][^\w\s]|Nature:)']
    address_forms: *address_forms
    forms: {number: *number, units: '[A-Z]+\d{2,4}[A-Z]?|\d{3,5}[A-Z]?'}
    last_fields: [number, units]

unit_types: {LA: Ladder, SD: Squad, QT: Quint, FD: Company, STA: Company}

examples:
  - page: "0231008 6 ANVIL AV LS TN X1: OAK LN X2: ELM DR Nature:ALARM FIRE TIME:11:02:40 Notes: Inc: F26011204 Beat: TN1 Disp: ENG48,481"
    gives: {number: F26011204, call_type: ALARM FIRE, address: 6 ANVIL AV, units: "ENG48, 481"}
  - page: "ADDR: ANVIL AV / OAK LN|CITY: MEDIA|CALL: BRUSH FIRE|ID: F26011205|UNIT: ACCOUNT7|"
    gives: {address: ANVIL AV & OAK LN, municipality: MEDIA, units: ""}
