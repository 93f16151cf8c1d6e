types:
  Pipeline: {service: fire, said_as: [pipe line]}
  Snozzle: {service: fire}
  Tele-Squirt: {service: fire, said_as: [telesquirt]}
  Tac: {service: fire, said_as: [tack]}
  Canteen: {service: fire}
  Fuel Truck: {service: fire}
  Spill: {service: fire}
  Traffic: {service: fire}
  Rescue: {service: fire}
  Squad: {service: fire}

numbering:
  # A company's number, with a leading zero below 10, then the piece: 1-4 pumpers, 5 aerial,
  # 6 rescue, 7 ambulance, 8 special, 9 chief, 11-16 officers, 21-35 fire police.
  ambulances:
    types: ["", Company]
    numbers: ["{01..109}-{7..7}"]
    written: "{number}"
    letters: ABC
    service: ems
  pieces:
    types: ["", Company]
    numbers: ["{01..109}-{1..6}", "{01..109}-{8..9}", "{01..109}-{11..16}", "{01..109}-{21..35}"]
    written: "{number}"
    letters: ABC
    service: fire
  by_itself: null
  typed: null
  plain_language:
    numbers: ["{01..109}", "{01..109}-{1..9}"]
    letters: ABC
  quick_response:
    types: [QRS]
    numbers: ["{01..109}"]
    written: "{type}-{number}"
    letters: ABC
  district_marshals:
    types: [M]
    numbers: ["{1..12}"]
    written: "{type}-{number}"
    letters: A
  municipal_officers:  # 1 fire marshal, 9 chief, 11 battalion chief
    types: [Aston, Bethel, Brookhaven, Chester, Collingdale, Colwyn, Concord, Darby, Eddystone,
            Edgmont, Folcroft, Glenolden, Haverford, Lansdowne, Marple, Media, Middletown, Newtown,
            Norwood, Radnor, Ridley, Springfield, Swarthmore, Tinicum, Upland, Upper Darby, Yeadon]
    numbers: ["{1..1}", "{9..9}", "{11..11}", "{17..17}"]
    letters: ABC
    service: fire

short_forms:
  M: [M, Medic]

number_alone_is_company: true
named: [Radio Man]
neighbours:
  Chester County: [chesco]
  Montgomery County: [montco]
  New Castle County: [new castle]
  Gloucester County: []
  Philadelphia: []

examples:
  oh four dash nine: 04-9
  Company 23-4: 23-4
  fifty-five three: 55-3
  Company 4: Company 04
  Medic Company 82-7: Medic 82-7
  M81-7: Medic 81-7
  Medic 100-7 alpha: Medic 100-7A
  QRS 3: QRS-03
  M-12A: M-12A
  Car 99B: Car 99B
  Radnor 9: Radnor 9
  Chester County Co. 25: Chester County Company 25
