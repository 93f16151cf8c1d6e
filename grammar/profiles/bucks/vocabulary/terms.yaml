words:
  centre: ["(bucks|buck's|bux|box|buck|books|bugs|fox) county", bucks, "buck's", bux, fire communications]
  resource: [peco, pico, ppl, met ed, penndot, hirt, "bariatric [support] unit", bsu, pod, qrs,
             "physician response [team]", "cisd [team]", notification]
  fireground: ["(north|south|east|central) (direct|ops)"]
  hospital_name: [jefferson, temple, einstein, nazareth, capital health, lehigh valley, chop, cooper]
  attention: [transmitting, prepare to copy another]

# Only 10-78 is used here.
without: [10-6, 10-7, 10-8, 10-23, 10-33, 10-76, 10-97]

hospitals:
  Doylestown Hospital: [doylestown, "doyle's town", doyles town, dth]
  Grand View Hospital: [grand view, grandview, gvh]
  Lower Bucks Hospital: [lower bucks, lower (box|buck's), lbh]
  St Mary Medical Center: ["(saint|st) (mary|mary's|marys)", smc]
  St Luke's Quakertown: ["(saint|st) (luke's|lukes|luke) [quakertown]", slq]
  St Luke's Bethlehem: ["(saint|st) (luke's|lukes|luke) bethlehem"]
  Jefferson Bucks: [jbh]
  Jefferson Torresdale: [torresdale, jth]
  Abington Memorial Hospital: ["abington [memorial]", abingdon, amh]
  Abington Lansdale Hospital: ["[abington] lansdale"]
  Holy Redeemer Hospital: ["[holy] redeemer"]

terms:
  - means: available
    say: [on radio]
    examples: [Medic 108 on radio]

  # "Returning" and "off radio" both leave a unit unable to take a call: see statuses.yaml.
  - means: responding
    doubtful: ["responding to [the] station"]
    examples: [Deputy 5 responding to station]

  - means: priority
    say: [(assist ems|ems assist) (has been|is being) called, "1078"]
    details: {kind: police}
    examples: ["Medic 125, 10-78"]

  - means: recall
    alone: [take up]
    but_not: [Engine 5 is taking up]
    examples: ["Engine 5, you can take up", "1391, you are released, authority of Chief 98"]

  - means: upgrade
    say: ["box on (a|the|this) (local|tactical)"]
    alone: ["[full] box [assignment]"]
    details: {level: box}
    examples: [Give me the box on this local, "Chief 5, make this a box"]
    but_not: ["Box 90-10, attention Engine 91"]
  - {means: upgrade, alone: ["tactical [box]"], details: {level: tactical box},
     examples: [Upgrade this to a tactical box]}

  - {means: notice, details: {term: Prepare to copy}, say: [prepare to copy],
     examples: ["Engine 55, prepare to copy"]}
  - {means: notice, details: {term: Time check}, say: [time check], examples: ["Command, time check"]}
  - {means: notice, details: {term: Scratch}, say: [scratching, scratched],
     examples: [Engine 5 is scratching]}
  - {means: notice, details: {term: Emergency ID}, say: [emergency id, emergency i d],
     examples: [We are receiving an emergency ID activation]}
  - {means: notice, details: {term: Storm emergency}, say: [storm emergency],
     examples: [Bucks County is operating under storm emergency conditions]}
