# From Appendix F, which gives the codes and unit types but no order of words.
prefixes:
  {Engine: E, Rescue: R, Aerial: A, Tanker: T, Brush: B, Truck: TR, Squad: S, Company: CO,
   Medic: M, QRS: Q, Ambulance: AM, Helicopter: HE}

statuses:
  - {statuses: [available, in_quarters], after: out_of_service, command: "FUC {unit}"}
  - {statuses: [returning], after: at_hospital, command: "FLH {unit}"}
  - {statuses: [responding], command: "FE {unit}"}
  - {statuses: [on_location], command: "FA {unit}"}
  - {statuses: [transporting], command: "FEH {unit}"}
  - {statuses: [at_hospital], command: "FAH {unit}"}
  - {statuses: [returning], command: "FRS {unit}"}
  - {statuses: [available], command: "FAR {unit}"}
  - {statuses: [in_quarters], command: "FC {unit}"}
  - {statuses: [out_of_service], command: "FUU {unit}"}

events:
  recall: FHD
  size_up: "FRT {unit}"
