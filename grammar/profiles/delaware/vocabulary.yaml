words:
  centre: [fireboard, fire board, fireboards, delcom, del com, delco, "delaware county [fire radio]"]
  okay: [affirmative]
  resource: [peco, hurst tool, air bank, cover up, medical channel, patch, a patch]
  question: [confirming (you|your|that|we|the address)]
  side: [sector (a|b|c|d)]
  command: [sector (1|2|3|4) command]

# Clear speech only. 10-4, 10-7 and 10-8 are units of Company 10.
without: [10-4, 10-6, 10-7, 10-8, 10-23, 10-33, 10-76, 10-78, 10-97]

hospitals:
  CCMC: [crozer, crozer chester, c c m c]
  Taylor Hospital: [taylor]
  DCMH: [delaware county memorial, d c m h]
  Riddle Memorial Hospital: ["riddle [memorial]"]
  MCMC: [fitzgerald mercy, mercy fitzgerald, fitzgerald, fitz]
  Springfield Hospital: []
  Haverford Hospital: []
  Bryn Mawr Hospital: [bryn mawr]

terms:
  - means: in_quarters  # back at station and available
    say: ["off [the] radio"]
    examples: [Company 19 off radio]

  - means: available  # by radio
    say: ["on [the] radio"]
    examples: [72-5 on radio]

  - {means: size_up, details: {condition: unsafe conditions}, say: [unsafe (conditions|condition)],
     examples: ["23-9 on location, unsafe conditions"]}

  - means: notice
    say:
      - priority traffic (condition|conditions|[is] in effect)
      - (operating on|operating under|lifting) priority traffic [condition]
    details: {term: Priority traffic condition}
    examples: [Fireboard is now operating on Priority Traffic Condition]
  - {means: notice, details: {term: Response check}, say: [response check],
     examples: ["Company 19, response check"]}
  - {means: notice, details: {term: Routine transport}, say: [routine transport],
     examples: ["Ambulance 23, a routine transport"]}
  - {means: notice, details: {term: Reduced response}, say: [reduced response],
     examples: [This is a reduced response]}
  - {means: notice, details: {term: Hospital notified}, say: ["hospital [has been|is|was] notified"],
     examples: [The hospital has been notified]}
  - means: notice
    say: [confirming, confirms]
    details: {term: Alarm confirmed}
    examples: ["Company 19 confirming a dwelling fire, 5 Oak Street"]
    but_not: ["Company 19, confirming you have a crew"]
  - {means: notice, details: {term: Patch requested}, say: [a patch, "patch (us|this channel|this incident) (to|with|into)"],
     examples: ["23-9 to Fireboard, request a patch with Chester County"]}
  - {means: notice, details: {term: Patch ended}, examples: ["23-9, you can drop the patch"],
     say: [(drop|end|cancel|terminate|release|take down|break) the patch, done with the patch,
           "patch (is no longer needed|can come down)", (do not|no longer) need the patch]}
