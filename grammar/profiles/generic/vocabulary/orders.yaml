lists:
  assignment: [box, assignment, alarm, response, call, ambulance, medic, medics, engine, truck,
               ladder, squad, rescue, tanker, engines, trucks, ladders, tankers, ambulances, tower,
               ems, fire department, mutual aid, helicopter]
  them: ["(everyone|everybody|everything) [else]", "the (rest|balance|remainder|others)", them, the rest of them,
         "(all|the) [other|incoming] (units|companies)", "the (2nd|3rd|next) due [units|companies|engine|truck]"]
  slow: [reduce, reduced, reducing]
  come: [continue, proceed, "[can] (come|respond)"]  # "can come" is a phrase too, and would take the verb

terms:
  - means: recall
    say:
      - recall
      - (cancel|cancelling|canceling|return|release|disregard|recalling) (the|that) [2nd] <assignment>
      - cancel (ems|fire|mutual aid|your response|any further response)
      - (turn|send) (<them>|the <assignment>) (around|back|home)
      - get <them> turned (around|back)
      - (let|cut) (<them>|the [2nd|other] <assignment>) (go|loose)
      - (put|place|make) (the (rest|balance|remainder) [of (them|the (box|assignment|companies|units))]|(everyone|everybody) else) [back] (in service|available)
      - can disregard
      - scale (it|this) (back|down) to
      - (hold|holding|limit|scale back|cut back) the (box|assignment|alarm|response) (to|with)
      - (return|release|cancel) (the (rest|balance|remainder)|(everyone|everybody|everything) else|all others)
      - no (further|more|other|additional) (<crews>|help|assistance|resources) [is|are] (needed|required|necessary)
    doubtful:
      - (nobody|no one) else (needs|has) to (come|respond|continue)
      - (do not|will not) need (anyone|anybody) else
      - no need for (anyone|anybody|anything) else
    alone:
      - (return|cancel|release|take up|pick up|stand down|turn around|head back|go back|not needed)
      - (can|may) (go back|go home|head home|turn back|clear up|break off|pack up)
      - (can|may) go back (in service|to (service|quarters|station))
      - return to [your] (<station>|service)
      - (recalled|cancelled|canceled|released|being (cancelled|canceled|returned)|been returned)
    examples:
      - Recall the box with the exception of Engine 5
      - Engine 5, you can return
      - Engine 5, you can go in service
      - Engine 5, you're cancelled
    but_not: [Engine 5 has been released, "Engine 5, I don't recall", "Engine 5, can we return?"]

  - means: reduce_speed
    say:
      - (reduce|reduced) [your|their|the] (speed|response)
      - downgrade (<them>|the (response|assignment|box))
      - <come> in (quiet|quietly|without lights|no lights)
      - <come> [in] at normal (flow|speed)
      - <come> in (normal|normally|on the quiet|nice and slow)
      - (can|may) (go|run|drop to|go to) (code (1|2)|non emergency|non emergent|routine|cold)
      - (cut|kill|shut off|shut down|turn off) their (lights|sirens|lights and sirens)
      - (tell|have) <them> [to] back it (down|off)
      - (bring|keep) <them> (in|coming) (easy|slow|cold|non emergency|non emergent|routine)
      - slow (<them>|it|the <assignment>|(all|incoming) <crews>) (down|up)
      - <come> [in] (non emergency|non emergent|routine|cold|easy|nice and easy|slow|code (1|2))
      - <come> [in] with (traffic|no lights|the flow of traffic)
      - (take|bring|drop|knock|bump|cut|step) (it|them|everyone|everybody) (down|back) to (non emergency|non emergent|routine|cold|code (1|2))
    alone: [slow down, downgrade, slow your response, (back|step) it down, take it easy coming in,
            ease (up|off), take (it easy|their time), "(kill|cut|shut off|shut down|turn off) (the|your|their) (lights|sirens|lights and sirens)"]
    examples: [All incoming apparatus reduce speed, "Engine 5, you can slow down"]
    but_not: ["Do you want us to reduce speed?", Engine 5 responding at reduced speed]

  - means: hold
    say:
      - (hold|hold up|remain|stay|stay put|stand by|standby) (in|at|on) [your|their|the] (<station>|stations)
      - (hold|keep) (<them>|the <assignment>|the (rest|balance) of the (box|assignment)) (in|at) [their] (station|stations|quarters)
      - hold [all] [other|remaining|additional] <crews> (in|at) [their] (station|stations|quarters)
      - (held|holding) (in|at) (quarters|station)
      - (sit tight|wait|stay|remain) (in|at) (your|their) (firehouse|firehouses|house|houses|buildings)
    alone: [hold (everyone|everybody|all <crews>)]
    examples: [Hold all companies at station, "Engine 5, remain in quarters"]
    but_not: ["Engine 5, we'll hold at station"]

  - means: disregard
    say:
      - disregard
      - never mind
      - "[can] disregard (that|my last|the last|last|our last|that last) [message|transmission]"
      - (cancel|scratch|strike|belay|ignore) (that|my last|the last|our last) [message|transmission]
    examples: ["Engine 5, disregard my last"]

  - means: upgrade
    say:
      - (upgrade|upgrading) (this|it|the <assignment>|to)
      - (bump|kick|step) (this|it) up to
      - (fill|fill out|complete|strike|transmit) the (box|assignment)
    alone:
      - (upgrade|next alarm|additional alarm|another alarm|extra alarm|general alarm)
      - (full|1st alarm|structure fire|working fire) (assignment|response|dispatch|box)
      - (box alarm|full still|1st alarm|balance of the (box|assignment|alarm))
    examples: [Upgrade this to a structure fire, Give me the full assignment]
  - {means: upgrade, alone: [2nd alarm, 2 alarm, "(strike|transmit) [me] (the|a) 2nd [alarm]"],
     details: {level: second alarm},
     examples: [Strike the second alarm], but_not: [Engine 5 responding on the second alarm]}
  - {means: upgrade, alone: [3rd alarm, 3 alarm, "(strike|transmit) [me] (the|a) 3rd [alarm]"],
     details: {level: third alarm},
     examples: [Give me a third alarm]}
  - {means: upgrade, alone: [4th alarm], details: {level: fourth alarm},
     examples: [Requesting a fourth alarm]}
  - {means: upgrade, alone: [5th alarm], details: {level: fifth alarm},
     examples: [Transmit the fifth alarm]}

  - means: nothing
    say:
      - (cancel|disregard) (the|that) recall
      - (as i|if i|i do not|i can not|can not|do you) recall
      - (upgrade|upgrading|upgraded) [this|it] to (als|emergent|emergency|lights and sirens|code 3)
      - (repeat|radio check|time check|permission|times|the times|our times|a repeat|run number)
      - (incident|case|report|call|alarm) number
      - (cross streets|the address|more information|further information|a call|a callback)
