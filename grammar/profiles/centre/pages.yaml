empty: ["-", "<<Choose Call Type>>"]

layouts:
  several-lines:  # since 2017
    when: '\A(?:(?:FD |EMS )?Box:.*\n(?!\Z)|(?:.*\n){1,4}(?:Name|Due|Number):)'
    labels:
      units: ["Due:"]
      private: ["Name:", "Number:"]
    patterns:
      - '\A(?:(?:FD |EMS )?Box: ?(?P<box>\d+(?:-\d+)?)?\s?)?(?P<call_type>.+)\n(?!Name:|Due:|Number:)(?P<address>.+?)(?: ?Name:.*| ?Due:.*)?$(?:\n(?!APT|[^\n]*:)(?P<place>.+))?(?:\n(?P<apartment>APT[^\n:]*)$)?'
      - '\A(?:(?:FD |EMS )?Box: ?(?P<box>\d+(?:-\d+)?)?\s?)?(?P<call_type>.+)'
    address_forms: &address_forms
      - '(?P<address>[^,]*)(?:, ?(?:(?:BL|CF|CT|HT|UN) )?(?P<municipality>.*?)(?: 0)?)?'
    forms: {units: '[\w/-]+'}
    last_fields: [units, municipality, place, apartment]

  one-line:  # the call type is in mixed case, and the place and address are in capitals
    when: '\ABox:'
    labels: {private: ["Name:"]}
    patterns:
      - '\ABox: ?(?P<box>\d{3,5}\b)? ?(?P<call_type>(?:(?!Name:)[^,])*?(?:[a-z][^\s,]*|[AB]LS)(?: ?- ?[AB]LS)?(?: \d(?= \d))?)(?= (?:(?!Name:)[^a-z])*(?:Name:|\Z)|\Z)(?: (?P<place>[^,@a-z]*?)(?<!\bI)(?<!\bMM)(?<!\bRT)(?<!\bSR)(?<!ROUTE)(?<!MARKER)(?= \d+ (?!\d+ )[^,@]*(?:,|Name:)))??(?: (?P<address>\d+ (?!\d+ )(?:(?!Name:).)*))'
      - '\ABox: ?(?P<box>\d{3,5}\b)? ?(?P<call_type>(?:(?!Name:)[^,])*?(?:[a-z][^\s,]*|[AB]LS)(?: ?- ?[AB]LS)?)(?= (?:(?!Name:)[^a-z])*(?:Name:|\Z)|\Z)(?P<address>(?:(?!Name:).)*)'
    address_forms: *address_forms
    last_fields: [municipality]

examples:
  - page: "FD Box:1920 Dwelling Fire\n6 ANVIL RD, MILES TWP\nName: SAMPLE, ALEX\nDue: E19 E18"
    gives: {box: "1920", call_type: Dwelling Fire, address: 6 ANVIL RD, units: "E19, E18"}
  - page: "Box:1920 Breathing-BLS Urgent BELLOWS INN 6 ANVIL RD, MILES TWP Name: SAMPLE, ALEX"
    gives: {call_type: Breathing-BLS Urgent, place: BELLOWS INN, address: 6 ANVIL RD}
