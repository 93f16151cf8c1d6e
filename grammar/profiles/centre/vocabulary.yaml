words:
  centre: ["(centre|center) [county]", centre county communications, ecc]
  resource: [forestry, ema, wildland, "swift water [rescue] team", west penn, first energy]

# Ten-codes are not authorised.
without: [10-6, 10-7, 10-8, 10-23, 10-33, 10-76, 10-78, 10-97]

hospitals:
  Mount Nittany Medical Center: ["[mount|mt] nittany"]

terms:
  - {means: notice, details: {term: Storm mode}, say: [storm mode],
     examples: [Centre County Communications is declaring storm mode]}
  - {means: notice, details: {term: No talkgroup needed},
     say: ["no (talkgroup|talk group) [is] needed", "(ic|command) [is] not needed"],
     examples: ["Chief 3 on the scene, minor incident, no talkgroup needed"]}
