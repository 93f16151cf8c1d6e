# The words of a street's name, with the ways that CADs and street lists shorten them.
suffixes:
  {Alley: [Aly], Avenue: [Av, Ave], Boulevard: [Bl, Blv, Blvd], Bypass: [Byp], Causeway: [Cswy],
   Circle: [Ci, Cir, Cr], Connector: [Conn], Court: [Ct], Crescent: [Cres], Drive: [Dr],
   Expressway: [Expy, Expwy], Extension: [Ext], Freeway: [Fwy], Highway: [Hwy, Hw], Lane: [La, Ln],
   Parkway: [Pkwy, Pky], Pike: [Pk, Pke], Place: [Pl], Plaza: [Plz], Road: [Rd], Street: [St, Str],
   Terrace: [Ter, Terr], Trail: [Trl, Tr], Turnpike: [Tpk, Tpke], Way: [Wy]}

# These end a street only when no suffix follows: Deer Run, but Deer Run Road.
rare_suffixes:
  {Bend: [Bnd], Commons: [Cmns], Cove: [Cv], Crossing: [Xing], Loop: [], Mews: [], Park: [],
   Pass: [], Path: [], Point: [Pt], Ridge: [Rdg], Row: [], Run: [], Square: [Sq], Trace: [Trce],
   Walk: []}

directions:
  {North: [N], South: [S], East: [E], West: [W], Northeast: [NE], Northwest: [NW], Southeast: [SE],
   Southwest: [SW]}

# A number after one of these is a road.
routes:
  {Route: [Rt, Rte, Rtes, Rts, Routes, SR, PA], Interstate: [I], Highway: [Hwy], US: [],
   County Road: [], State Route: [], State Road: [], Township Road: [], FM: []}

# These may come before the name: Avenue B, Calle del Sol.
leading: [Avenue, Avenida, Calle, Camino, Paseo, Via]

abbreviations: {Saint: [St], Mount: [Mt], Fort: [Ft], Doctor: [Dr], Junior: [Jr]}
