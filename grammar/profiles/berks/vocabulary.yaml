words:
  centre: ["(berks|burks|berk's|burke's|birks|burkes|berk|burke|perks) [county]"]
  resource: [met ed, ugi, ppl, penndot, qrs]
  fireground: [f (1|2|3|5)]

# No codes or signals are authorised.
without: [10-6, 10-7, 10-8, 10-23, 10-33, 10-76, 10-78, 10-97]

hospitals:
  Reading Hospital: []
  St Joseph Medical Center: ["(saint|st) (joseph|joseph's|joe's)"]

terms:
  - means: responding  # to a call that is not an emergency
    alone: [reporting]
    examples: ["Berks, Aerial 45 reporting"]

  - means: available
    say: [on radio]
    examples: [Engine 7 on radio]

  - means: out_of_service  # for more than a week
    say: [out of service (until|till) further notice]
    over_commas: true
    details: {until_further_notice: true}
    examples: [Rescue 42 out of service until further notice]

  - means: under_control
    say: [can handle]
    examples: ["Berks, 7-10, we can handle"]

  - means: reduce_speed
    say: ["[proceed [in] (at|with) [the]] normal flow [of traffic]"]
    examples: [All units proceed at normal flow of traffic]
    but_not: ["Do you want normal flow of traffic?"]

  - means: hold
    alone: [and hold]
    examples: [Proceed at normal flow of traffic and hold]

  - {means: notice, details: {term: Air priority}, say: [air priority], examples: [Air priority]}
  - {means: notice, details: {term: Air priority lifted}, examples: [Air priority now lifted],
     say: ["air priority [is|has been] [now] lifted"]}
  - {means: notice, details: {term: Response check}, say: [response check],
     examples: ["Company 4, response check"]}
  - {means: notice, details: {term: Condition check}, say: [condition check, progress report],
     examples: ["7-10, condition check"]}
  - {means: notice, details: {term: Medical advisory}, say: [medical advisory],
     examples: ["Company 4, a medical advisory"]}
