response:
  answered_by: company
  officers: '-(9|11|12|13)[A-Z]?$|^(chief|deputy|assistant|battalion|captain|lieutenant)\b'
  fire_police: '-(2[1-9]|3[0-5])[A-Z]?$|^(fire police|traffic)\b'  # 9.3

timers:
  response:
    # The manual gives six minutes to every company, and spells out the three only for ambulances.
    - source: 4.C.1, 7.1.2
      steps:
        - minutes: 3
          do: "Dispatch the company again, unless it has confirmed the alarm by phone."
          unless_confirmed: true  # 4.C.2, 7.2.1.2
          announce: [second-dispatch]
        - minutes: 6
          do: "Call for a response check. With no reply, dispatch it again with the second due."
          announce: [response-check, next-due]
  time_check: null
  patch:
    - source: 4.F.3
      repeat_minutes: 10
      steps:
        - minutes: 10
          do: Give command the time that has passed, and ask whether the patch is still needed.
          announce: [patch-check]

checklists:
  mayday:
    - source: 4.D
      steps:
        acknowledge: {do: Acknowledge it at once.}
        announce: {do: Sound the alert tone and say what is known on every tactical channel in use., announce: mayday}
        channel: {do: Keep this channel for the rescue. Give all other operations another.}
        supervisor: {do: "Tell the supervisor, and assign a tactical radio operator to the rescue."}
        listen: {do: "Suspend routine work and listen on all channels. Stay with the responder wherever they come up."}
        als: {do: Send an ALS unit for each responder in danger.}
        next-alarm: {do: "If the officer in charge cannot be reached, dispatch the next alarm."}
        end: {do: "When the officer in charge ends it, announce normal conditions.", announce: mayday-end}
  evacuate:
    - source: 4.E
      steps:
        announce: {do: Announce it on every channel in use at the scene., announce: evacuate}
        par: {do: "When command says to initiate PAR, announce that.", announce: par}
        par-complete: {do: "When command says that PAR is complete, announce that.", announce: par-complete}
  par_missing:
    - source: 4.E.8
      steps:
        who: {do: Get the names of the missing from command.}
        mayday: {do: "If a MAYDAY is declared, announce it.", announce: mayday}
        supervisor: {do: Tell the supervisor.}
        par-complete: {do: "When command says that PAR is complete, announce that.", announce: par-complete}
  emergency_button:
    - source: 4.D.9
      steps:
        command: {do: "If command is established, call command first.", announce: emergency-id-command}
        call: {do: "Otherwise call the unit twice on its channel, then its officer. For a loaner radio, ask on all channels.", announce: emergency-id}
        send: {do: "If a lone unit and its officer cannot be reached, send the next due and the police."}
        mayday: {do: "If it is real or cannot be confirmed, handle it as a MAYDAY.", announce: mayday}

unanswered:
  emergency-id:
    - title: Emergency signal
      source: 4.D.9
      attempts: 2
      seconds: 10
      then:
        do: >-
          Call the unit's officer, or command. If they cannot be reached, send the next due and the
          police, and handle it as a MAYDAY.

late_responders: {source: "6.37", orders: {hold: companies are to remain in station}}
