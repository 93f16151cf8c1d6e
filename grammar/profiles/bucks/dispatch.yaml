# From 6-620, 6-631, 6-639, 6-643 and 7-720.
cues:
  sends: ["[the] fire [is] reported at", "address of fire", "transmitting", "to cover",
          "[the following] companies will respond"]
  not_due: [with]
  was_not_due: ["(second|third) ambulance needed"]
  neutral: ["[all] companies operate on"]

boxes:
  Local Box: ["local [box|alarm]"]
  Tactical Box: ["tactical [box]", "tac box"]
  Rescue Box: ["rescue box"]
  Marine Box: ["marine box"]

call_types:
  ACARDA: [cardiac]
  ACHESP: [chest pain]
  ACVA: [cva]
  AFALL: [fall]
  ARESP: ["(difficulty|trouble) breathing", respiratory]
  ASEIZ: [seizure]
  BTRAN: [emergency transport]
  FALRM: [automatic fire alarm, alarm system]
  FAUTO: ["(vehicle|car|auto) fire"]
  FBLD: [structure fire]
  FBRU: [brush]
  FDWL: [house fire]
  FRUB: [rubbish, trash fire]

examples:
  "Local 19-4, attention Engine 19, the fire is reported at 40 Anvil Road, a dumpster":
    {units: Engine 19, address: 40 Anvil Road, call_type: FDUMP, box: 19-4, level: Local Box}
