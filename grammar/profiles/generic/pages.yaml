# How the pages of a CAD are read. The counties' newest layouts are known only by their labels and
# order.
#
# In a layout:
#   when: A regular expression found in every such page. A layout without one is tried last.
#   labels: The labels of each field. `other` and `private` ones only end the field before them.
#   patterns, address_forms: Regular expressions whose named groups are fields that have no label,
#     or the parts of an address.
#   forms, last_fields, cut_near: What a whole value looks like; the fields that a whole page may
#     end with; the length at which a carrier cuts.
#   separators, any_case, loose, garbled: What must come before a label; whether its case matters;
#     whether `=`, a dash or a new line may follow it; whether one character may be wrong.
#   blank_joins_streets: An intersection is two streets with only a space between them.
#
# The fields are number, call_type, sub_type, address, intersection, apartment, place, municipality,
# municipality_code, cross_streets, box, ems_box, units, stations and channel.
#
# Beside `layouts`:
#   wrappers: What carriers add, which is removed first.
#   notices: Pages that are not calls and need nobody's attention.
#   empty: Values that stand for none.
#   ems, not_emergency: What in a field marks an EMS call, or one that is no emergency.
#   municipalities, unit_types: Names for the CAD's codes.
#
# For example:
#   layouts:
#     ours:
#       when: '\APIKE 911'
#       labels: {call_type: ["WHAT:"], address: ["WHERE:"], units: ["WHO:"], private: ["RP:"]}
#       last_fields: [units]
#   examples:   # `watchdesk check` runs these
#     - page: "PIKE 911 WHAT: BARN FIRE WHERE: 6 ANVIL RD RP: A. SAMPLE WHO: E19"
#       gives: {call_type: BARN FIRE, address: 6 ANVIL RD, units: E19}

wrappers:
  text-message-header: '\A(?:\d of \d\n)?FRM:.*\n(?:SUBJ:.*\n)?MSG: ?'
  text-message-parts: '\n?\(Con''?t\)(?: \d of \d\n?)?|\(End\)\s*\Z|\n?^FRM:.*\n(?:SUBJ:.*\n)?MSG:'
  sender-in-front: '\A[\w.+-]{1,64}@[\w-]+\.[\w.-]+:? ?'
  part-count: '\A(?:[(\[] ?\d(?:/| of )\d ?[)\]]|\d/\d(?=[ :]))[: ]*'
  footer: '\n(?:\*{10}|-- ?\n)(?s:.*)'
  link: '\s?https?://\S+'
  lone-full-stop: '\n\.\s*\Z'

notices:
  closing-report: '(?i)\A(?:unit |call |incident |cad )?(?:clear(?:ed)?|clos(?:ed?|ing)|times?|final) report\b'
  closed-call: '(?i)^(?:call |incident )?status ?: ?(?:closed|cleared)$'

empty: ["-", "--", n/a, na, none, unknown, unk, no cross streets found]

layouts:
  labelled-fields:
    any_case: true
    loose: true
    labels:
      number: ["Inc:", "Inc#:", "Inc #:", "Inc No:", "Incident:", "Incident#:", "Incident #:",
               "Incident No:", "Incident Number:", "Event:", "Event #:", "Event No:",
               "Event Number:", "Call #:", "Call No:", "Call Number:", "CAD:", "CAD#:", "CAD #:",
               "CFS:", "CFS#:", "CFS #:", "Run #:", "Run Number:", "ID:", "Incident #", "Inc #",
               "Event #", "Call #", "CFS #", "Incident ID:", "Event ID:", "Call ID:", "Case #:"]
      call_type: ["Call:", "Call Type:", "CallType:", "Type:", "Nature:", "Nature of Call:",
                  "Incident Type:", "Inc Type:", "Event Type:", "Problem:", "Complaint:",
                  "Call Description:", "Chief Complaint:", "Fire Call Type:", "EMS Call Type:"]
      sub_type: ["Sub Type:", "Subtype:"]
      address: ["Address:", "Addr:", "Adr:", "Add:", "Location:", "Loc:", "Incident Address:",
                "Incident Location:", "Street Address:"]
      apartment: ["Apt:", "Apartment:", "Suite:", "Room:"]
      place: ["Place:", "Place Name:", "Business:", "Common Name:", "Location Name:", "Premise:",
              "Landmark:"]
      municipality: ["City:", "Town:", "Township:", "Municipality:", "Muni:", "Venue:"]
      cross_streets: ["Cross:", "Cross St:", "Cross Sts:", "Cross Street:", "Cross Streets:",
                      "X-St:", "X-Sts:", "XSt:", "XSts:", "XStreet:", "XStreets:", "X:", "X1:",
                      "X2:", "btwn:", "Between:"]
      box: ["Box:", "Box #:", "Box Area:", "Fire Box:"]
      ems_box: ["EMS Box:"]
      units: ["Unit:", "Units:", "Units Due:", "Units Assigned:", "Assigned:", "Due:", "Disp:",
              "Run:", "Apparatus:", "Resources:", "Units Dispatched:", "Dispatched Units:",
              "Assigned Units:", "Responding Units:", "Unit(s):"]
      stations: ["Station:", "Stations:"]
      channel: ["Channel:", "Chan:", "Tac:", "Talkgroup:"]
      private: ["Caller:", "Caller Name:", "Caller Address:", "Caller Location:", "Caller Phone:",
                "Name:", "Patient:", "Contact:", "RP:", "Complainant:", "Phone:", "Ph:", "Tel:",
                "Callback:", "Notes:", "Note:", "Info:", "Comments:", "Comment:", "Remarks:",
                "Narrative:", "Details:", "Text:", "Call Text:", "Reporting Party:", "Call Back:",
                "Patient Name:", "Phone Number:", "Additional Info:", "Call Notes:"]
      other: ["Date:", "Time:", "Date/Time:", "Time Out:", "Dispatched:", "Received:", "Priority:",
              "Pri:", "Map:", "Grid:", "Zone:", "Beat:", "District:", "GPS:", "Lat:", "Lon:",
              "Long:", "Latitude:", "Longitude:", "Agency:", "Alarm:", "Alarm Level:", "State:",
              "Zip:", "Status:", "Source:", "Call Source:", "Code:", "Dispatch Time:",
              "Call Time:", "Map Page:", "Response Area:"]
    address_forms:
      - '(?i)(?P<address>[^,;|]+?),? (?P<apartment>(?:apt\b|suite\b|ste\b|rm\b|#)[^,;|]*)(?:,(?P<municipality>[^,;|]*))?.*'
      - '(?P<address>[^,;|]+)(?:,(?P<municipality>[^,;|\d]*))?.*'
    forms: {number: '(?=.*\d)[\w#/-]{3,30}[ ,;|]*'}
    last_fields: [number, address, apartment, place, municipality, cross_streets, box, ems_box,
                  units, stations, channel]

# Besides the short forms in callsigns.yaml, which are tried first.
unit_types:
  {E: Engine, ENG: Engine, L: Ladder, LAD: Ladder, TRK: Truck, TW: Tower, TWR: Tower, TK: Tanker,
   R: Rescue, RES: Rescue, SQ: Squad, Q: Quint, BR: Brush, U: Utility, M: Medic, MED: Medic,
   AMB: Ambulance, CH: Chief, BC: Battalion, STA: Station, CO: Company}

ems: {call_type: '(?i)\b(?:ALS|BLS|EMS|medical)\b(?<!assist ems)(?! assist)'}
not_emergency: {call_type: '(?i)\b(?:non[ -]?emerg\w*|cover|routine transport)\b'}

examples:
  - page: "Nature: BRUSH FIRE\nAddress: 14 Anvil Rd, Easton\nUnits: E4, Brush 9\nCaller: A. Sample"
    gives: {call_type: BRUSH FIRE, address: 14 Anvil Rd, municipality: Easton, units: "E4, Brush 9"}
