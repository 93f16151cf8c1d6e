# How written words are said. Letter case is ignored, except in initialisms.
street_suffixes:
  {Aly: Alley, Av: Avenue, Ave: Avenue, Blvd: Boulevard, Byp: Bypass, Cir: Circle, Cres: Crescent,
   Ct: Court, Dr: Drive, Expy: Expressway, Ext: Extension, Hwy: Highway, Ln: Lane, Pk: Pike,
   Pkwy: Parkway, Pl: Place, Plz: Plaza, Rd: Road, Sq: Square, St: Street, Sts: Streets,
   Ter: Terrace, Terr: Terrace, Tpk: Turnpike, Tpke: Turnpike, Trl: Trail, Wy: Way, Xing: Crossing}

# After a name, "St." is a street unless one of these follows, as in "Old St. Mary's".
saints:
  [Agnes, Andrew, Ann, Anne, Anthony, Bernard, Catherine, Cecilia, Charles, Christopher, Clair,
   David, Davids, Denis, Elizabeth, Francis, Gabriel, George, Ignatius, James, John, Joseph, Jude,
   Lawrence, Louis, Luke, Margaret, Mark, Martin, Mary, Matthew, Michael, Patrick, Paul, Peter,
   Philip, Stephen, Teresa, Thomas, Vincent]

# After one of these, "Dr." is a doctor and "St." a saint.
ranks:
  [Chief, President, Member, Captain, Lieutenant, Sergeant, Firefighter, Paramedic, EMT, Officer,
   Marshal, Chaplain, Engineer, Director, Surgeon, Physician, Commissioner, Secretary, Treasurer,
   Trustee, Reverend, Mister, Missus, Ms]

abbreviations:
  {Amb: Ambulance, Apt: Apartment, Assn: Association, Asst: Assistant, Bldg: Building,
   Boro: Borough, Capt: Captain, Ctr: Center, Dept: Department, Eng: Engine, Ft: Fort,
   Hosp: Hospital, Hts: Heights, Jr: Junior, Lt: Lieutenant, Mr: Mister, Mrs: Missus, Mt: Mount,
   Rev: Reverend, Rt: Route, Rte: Route, Rtes: Routes, Rts: Routes, Sta: Station, Ste: Suite,
   Twp: Township, Vol: Volunteer, NB: northbound, SB: southbound, EB: eastbound, WB: westbound,
   hrs: hours, mph: miles per hour, approx: approximately, w/o: without, w/: "with "}

initialisms:
  [AED, AFA, ALS, ATV, CO, CVA, EMA, EMS, EMT, EOC, ER, ETA, IC, ICS, ID, KCI, MCI, MVA, NFPA, OB,
   OIC, PA, PPE, SCBA, UPS, US, UTV, YMCA]

pronunciations:
  {P.A.R.: par, R.I.T.: rit, F.A.S.T.: fast, A.S.H.E.R.: asher, OK: okay, Co.: Company,
   Sr.: Senior, Schuylkill: Skookle}
