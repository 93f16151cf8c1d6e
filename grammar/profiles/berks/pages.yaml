wrappers:
  text-message-prefix: '\A(?:Berks County DES|CAD Incident Page): ?'
  alert-system-footer: '\s?Sent by Berks County RSAN(?s:.*)'
  soft-line-break: '=\n|=\s*\Z'

layouts:
  type-add:  # since about 2015
    when: '\AType:(?s:.*?)Add:'
    labels:
      call_type: ["Type:"]
      address: ["Add:"]
      cross_streets: ["X-Sts:"]
      units: ["Unit:"]
      private: ["NOC:"]
    address_forms:
      - '(?P<address>[^,]+?)(?:,(?P<municipality>.*?))?(?: - (?P<apartment>(?:APT|RM|STE|SUITE|UNIT|LOT|#).*?))?(?: - (?P<place>.*))?'
    forms: {units: '[A-Z\d-]*(?:[A-Z]\d|\d[A-Z])[A-Z\d-]*|[A-Z]{4,}'}
    last_fields: [units]

  semicolons:
    when: '\AUnit:\S* ?Status:'
    patterns:
      - '\AUnit:(?P<units>\S*) ?Status: ?(?:Arrived On Location|Stand By|\S+)(?P<call_type>[^;]*)(?:;(?P<address>[^;]*))?(?:;(?:[^;]* RES ?|(?P<place>[^;]*)))?(?:;(?P<cross_streets>[^;]*))?(?:;(?P<municipality>[^;]*))?(?=;|\Z)'
    address_forms:
      - '(?P<address>.+?)(?: (?P<apartment>(?:APT|RM|STE|LOT) \S+|\d+(?:ST|ND|RD|TH) FL(?:R|OOR)?))?(?: \S+ RES)?'
    blank_joins_streets: true

unit_types: {REN: Rescue Engine, STA: Company}

examples:
  - page: "Type: SF\nAdd: 6 ANVIL RD, OLEY - APT 2\nNOC: UNIT 4 IS EMPTY\nUnit: E5; T5;\n3/9/2026 1:02:40"
    gives: {call_type: SF, address: 6 ANVIL RD, municipality: OLEY, apartment: APT 2, units: "E5, T5"}
  - page: "Unit:R5 Status:Dispatched MVAWITH ; ANVIL RD BELLOWS LN ; ; UNKNOWN ; OLEY ; ; 03/09/26 01:02"
    gives: {call_type: MVAWITH, address: ANVIL RD & BELLOWS LN, cross_streets: "", units: R5}
