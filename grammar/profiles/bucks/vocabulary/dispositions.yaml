# The codes that close a call in CAD: fire first, then EMS.
terms:
  - means: disposition
    details: {disposition: "Accidental alarm system", code: AAS}
    say: ["accidental alarm [system]", "accidental activation"]
    examples: ["Chief 5, accidental alarm"]
  - means: disposition
    details: {disposition: "Accidental", code: ACC}
    say: ["(cause [is|was]|ruled) accidental", "accidental (fire|cause)"]
    examples: ["Chief 5, the cause was accidental"]
  - means: disposition
    details: {disposition: "Call cancelled", code: CAN}
    say: ["call [is|was] (cancelled|canceled)"]
    examples: ["Chief 5, call cancelled"]
  - means: disposition
    details: {disposition: "Call unfounded", code: CU}
    say: ["[call] unfounded"]
    examples: ["Chief 5, unfounded"]
  - means: disposition
    details: {disposition: "Fire extinguished", code: FEX}
    say: ["fire [is|was|has been] extinguished"]
    examples: ["Chief 5, fire extinguished"]
  - means: disposition
    details: {disposition: "Honest mistake", code: HM}
    say: ["honest mistake"]
    examples: ["Chief 5, honest mistake"]
  - means: disposition
    details: {disposition: "Incendiary", code: INC}
    say: ["incendiary"]
    examples: ["Chief 5, incendiary"]
  - means: disposition
    details: {disposition: "Investigation only", code: IVO}
    say: ["investigation only"]
    examples: ["Chief 5, investigation only"]
  - means: disposition
    details: {disposition: "Malicious false alarm", code: MFA}
    say: ["malicious [false] alarm"]
    examples: ["Chief 5, malicious alarm"]
  - means: disposition
    details: {disposition: "Malfunctioning alarm", code: MLA}
    say: ["malfunctioning alarm", "(alarm|system) malfunction"]
    examples: ["Chief 5, malfunctioning alarm"]
  - means: disposition
    details: {disposition: "No action taken", code: NA}
    say: ["no action [taken]"]
    examples: ["Chief 5, no action"]
  - means: disposition
    details: {disposition: "Necessary action taken", code: NAT}
    say: ["necessary action [taken]"]
    examples: ["Chief 5, necessary action"]
  - means: disposition
    details: {disposition: "Out on arrival", code: OOA}
    say: ["out (on|upon) arrival"]
    examples: ["Chief 5, out on arrival"]
  - means: disposition
    details: {disposition: "Refer to fire marshal", code: RFM}
    say: ["(refer|referred|referring) [it|this] to [the] fire (marshal|marshall)"]
    examples: ["Chief 5, refer to fire marshal"]
  - means: disposition
    details: {disposition: "Undetermined", code: UND}
    say: ["undetermined"]
    examples: ["Chief 5, undetermined"]
  - means: disposition
    details: {disposition: "Unknown disposition", code: UNK}
    say: ["unknown disposition", "disposition unknown"]
    examples: ["Chief 5, unknown disposition"]
  - means: disposition
    details: {disposition: "Dispatched ALS, was ALS", code: AA}
    say: ["dispatched als was als"]
    over_commas: true
    examples: ["Medic 108, dispatched als was als"]
  - means: disposition
    details: {disposition: "Dispatched ALS, was BLS", code: AB}
    say: ["dispatched als was bls"]
    over_commas: true
    examples: ["Medic 108, dispatched als was bls"]
  - means: disposition
    details: {disposition: "Dispatched ALS, flown", code: AH}
    say: ["[dispatched] als transported by helicopter"]
    over_commas: true
    examples: ["Medic 108, als transported by helicopter"]
  - means: disposition
    details: {disposition: "Dispatched BLS, was ALS", code: BA}
    say: ["dispatched bls was als"]
    over_commas: true
    examples: ["Medic 108, dispatched bls was als"]
  - means: disposition
    details: {disposition: "Dispatched BLS, was BLS", code: BB}
    say: ["dispatched bls was bls"]
    over_commas: true
    examples: ["Medic 108, dispatched bls was bls"]
  - means: disposition
    details: {disposition: "Dispatched BLS, flown", code: BH}
    say: ["[dispatched] bls transported by helicopter"]
    over_commas: true
    examples: ["Medic 108, bls transported by helicopter"]
  - means: disposition
    details: {disposition: "Gone on arrival", code: GOA}
    say: ["gone on arrival", "goa"]
    examples: ["Medic 108, gone on arrival"]
  - means: disposition
    details: {disposition: "Privately owned vehicle", code: POV}
    say: ["pov", "(private|privately) [owned] vehicle"]
    examples: ["Medic 108, pov"]
