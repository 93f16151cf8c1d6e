# Every format as it goes on the air, worded from its fields' examples. Tones are in <brackets>.
berks:
  evacuate: <emergency x1> All units operating at the Madison Avenue incident, evacuate immediately.
    All units operating at the Madison Avenue incident, evacuate immediately.
  dispatch: <three-second x1> Miles Twp, 135 N. Main St, dwelling fire. Engine 22, Ladder 3-1, Miles
    Twp, 135 N. Main St, a dwelling fire, 1405 hours. <pause 5> Engine 22, Ladder 3-1, Miles Twp,
    135 N. Main St, a dwelling fire, 1405 hours.
  second-dispatch: Engine 22, Ladder 3-1, second dispatch, Miles Twp, 135 N. Main St, a dwelling fire,
    1405 hours. Engine 22, Ladder 3-1, second dispatch, Miles Twp, 135 N. Main St, a dwelling fire,
    1405 hours.
  next-due: Engine 45, Miles Twp, 135 N. Main St, a dwelling fire, 1405 hours. Engine 45, Miles Twp,
    135 N. Main St, a dwelling fire, 1405 hours.
  response-check: Engine 22, Ladder 3-1, response check.
  assist: Engine 22, Ladder 3-1, Miles Twp, 135 N. Main St, a dwelling fire, assisting Medic 151,
    1405 hours. Engine 22, Ladder 3-1, Miles Twp, 135 N. Main St, a dwelling fire, assisting Medic
    151, 1405 hours.
  cover: Engine 22, Ladder 3-1, you are on stand-by for Station 14, 1405 hours.
  relocate: Engine 22, Ladder 3-1, relocate to Station 14, 1405 hours.
  emergency-detail: <three-second x1> Engine 22, Ladder 3-1, report to your station for an emergency
    detail, 1405 hours. Engine 22, Ladder 3-1, report to your station for an emergency detail, 1405
    hours.
  non-emergency-dispatch: Engine 22, Ladder 3-1, Miles Twp, 135 N. Main St, a dwelling fire, 1405
    hours.
  mutual-aid-request: <beep x5> Chester County is requesting the Hurst Tool.
  officer-page: Engine 22, call Berks. Engine 22, call Berks, 1405 hours.
  acknowledge: Okay, Engine 22 responding, 1405 hours.
  go-ahead: Engine 22, proceed.
  size-up: Engine 22 on location, a 2 story dwelling, smoke showing.
  information: <beep x3> Units responding to 135 N. Main St, be advised that the bridge is icy.
  recall: <beep x5> Engine 22, Ladder 3-1, recall per Chief 22, 1405 hours.
  hold: <beep x5> Engine 22, Ladder 3-1, proceed at normal flow of traffic and hold per Chief 22,
    1405 hours.
  reduce-speed: <beep x5> Engine 22, Ladder 3-1, proceed at normal flow of traffic per Chief 22, 1405
    hours.
  time-check: Main Street Command, Berks, condition check.
  status-check: Engine 22, Berks, status check.
  all-clear: <beep x3> All units operating at the Madison Avenue incident can resume normal operations.
  storm-mode: <alert x1> Attention all companies, Berks is now using abbreviated storm dispatching.
  storm-mode-end: Attention all companies, Berks has returned to normal dispatching.
  air-priority: <alert x1> Attention all units, air priority is in effect. Emergency messages only.
  air-priority-end: Air priority now lifted.
  weather-warning: <alert x1> Attention all companies, the bridge is icy.
  out-of-service: Attention all companies, Engine 22 is out of service.
  in-service: Attention all companies, Engine 22 is back in service.
  equipment-report: 'Attention all companies, the following apparatus is out of service: Engine 22,
    Ladder 3-1.'
  funeral: The Example Fire Company announces with regret the death of Alex Sample. The Example Fire
    Company announces with regret the death of Alex Sample.
  special-notice: Attention all companies, the bridge is icy. Attention all companies, the bridge
    is icy.
  tone-test: Berks testing for Company 5.
  work-detail: Engine 22, Ladder 3-1, report to your station for a work detail, 1405 hours.
  monthly-test: Company 5, your monthly test, 1405 hours.
bucks:
  mayday: <emergency x1> All companies standby for an emergency announcement and limit your transmissions
    to emergencies only. Companies operating on Tactical Box 29-1, a Mayday has been declared, all
    companies are to report their P.A.R. count to Main Street Command. Companies operating on Tactical
    Box 29-1, a Mayday has been declared, all companies are to report their P.A.R. count to Main Street
    Command.
  evacuate: <five-second x1> Companies operating on Tactical Box 29-1, all personnel are to evacuate
    the fire building. Companies operating on Tactical Box 29-1, all personnel are to evacuate the
    fire building.
  ems-assist: <emergency x1> All squads on EMS South standby. An EMS Assist has been called for Medic
    108 on a fall victim at 135 N. Main St. All other units on EMS South limit transmissions to emergencies
    only.
  emergency-id: Bucks County to Engine 22 portable.
  emergency-id-command: <alert x1> Bucks County to Main Street Command. Be advised we're receiving
    an emergency ID activation from Engine 22's portable radio.
  ems-mayday: <emergency x1> Attention all squads, a Mayday has been declared by Medic 108 on a fall
    victim, all squads are to limit your transmissions to emergencies only. Attention all squads,
    a Mayday has been declared by Medic 108 on a fall victim, all squads are to limit your transmissions
    to emergencies only.
  hostile-event-mayday: <emergency x1> All squads, standby for an emergency announcement and limit
    your transmissions to emergencies only.
  ems-emergency-id: Bucks County to Medic 108, verify your 10-78.
  dispatch: <alert x2> Tactical Box 29-1, the fire is reported at 135 N. Main St. Tactical Box 29-1,
    the fire is reported at 135 N. Main St, a dwelling. Tactical Box 29-1, the fire is reported at
    135 N. Main St, a dwelling, 1405 hours.
  second-dispatch: <alert x2> Tactical Box 29-1, the fire is reported at 135 N. Main St. Tactical
    Box 29-1, attention Engine 22, Ladder 3-1, the fire is reported at 135 N. Main St, a dwelling.
    Tactical Box 29-1, attention Engine 22, Ladder 3-1, the fire is reported at 135 N. Main St, a
    dwelling, 1405 hours.
  next-due: <alert x2> Attention Engine 45, the fire is reported at 135 N. Main St, a dwelling. Attention
    Engine 45, the fire is reported at 135 N. Main St, a dwelling, 1405 hours.
  response-check: Bucks County to Engine 22, Ladder 3-1, checking your response.
  assist: <alert x1> Engine 22, Ladder 3-1 with Medic 151, 135 N. Main St. Engine 22, Ladder 3-1 with
    Medic 151, 135 N. Main St, a BLS assist on a fall victim. Engine 22, Ladder 3-1 with Medic 151,
    135 N. Main St, a BLS assist on a fall victim, 1405 hours.
  cover: <alert x1> Engine 22, Ladder 3-1 cover Station 14. Engine 22, Ladder 3-1 cover Station 14.
    Engine 22, Ladder 3-1 cover Station 14, companies will switch and operate on the Emergency Band
    at 1405 hours.
  relocate: <alert x1> Engine 22, Ladder 3-1 relocate to Station 14. Engine 22, Ladder 3-1 relocate
    to Station 14. Engine 22, Ladder 3-1 relocate to Station 14, companies will switch and operate
    on the Emergency Band at 1405 hours.
  extra-alarm: '<long x2> The second alarm on Tactical Box 29-1, address of fire, 135 N. Main St,
    the following companies will respond, switching their radios to the East Band: Engine 22, Ladder
    3-1. The second alarm on Tactical Box 29-1, address of fire, 135 N. Main St, the following companies
    will respond, switching their radios to the East Band: Engine 22, Ladder 3-1. The second alarm
    on Tactical Box 29-1, address of fire, 135 N. Main St, the following companies will respond, switching
    their radios to the East Band: Engine 22, Ladder 3-1, 1405 hours.'
  special-assignment: <alert x1> Attention Engine 22, Ladder 3-1 respond on Tactical Box 29-1, address
    of fire 135 N. Main St, a R.I.T. team assignment. Attention Engine 22, Ladder 3-1 respond on Tactical
    Box 29-1, address of fire 135 N. Main St, a R.I.T. team assignment.
  fire-police: <beep x6> All available Station 5 fire police are to respond to 135 N. Main St for
    traffic control. All available Station 5 fire police are to respond to 135 N. Main St for traffic
    control, at 1405 hours.
  zone-announcement: <alert x2> Tactical Box 29-1, the fire is reported at 135 N. Main St, a dwelling.
  another-run: <alert x1> Bucks County to Engine 22, prepare to copy another run. <pause 4> Transmitting
    Tactical Box 29-1, 135 N. Main St, a dwelling.
  radio-dispatch: <alert x1> Engine 22, Ladder 3-1 with Medic 151, 135 N. Main St. Engine 22, Ladder
    3-1 with Medic 151, 135 N. Main St, a dwelling. Engine 22, Ladder 3-1 with Medic 151, 135 N. Main
    St, a dwelling, 1405 hours.
  ems-dispatch: <ems x1> Medic 186, 135 N. Main St. Medic 186, 135 N. Main St, a fall victim. Medic
    186, 135 N. Main St, a fall victim, time out 1405 hours.
  ems-cover: <ems x1> Squad 154 second ambulance needed, attention Medic 186 to cover, 135 N. Main
    St. Squad 154 second ambulance needed, attention Medic 186 to cover, 135 N. Main St, a fall victim.
    Squad 154 second ambulance needed, attention Medic 186 to cover, 135 N. Main St, a fall victim,
    time out 1405 hours.
  ems-additional: <ems x1> Attention Medic 186, with Medic 151, 135 N. Main St. Attention Medic 186,
    with Medic 151, 135 N. Main St, a fall victim. Attention Medic 186, with Medic 151, 135 N. Main
    St, a fall victim, time out 1405 hours.
  added-unit: <alert x1> Attention Engine 22, Ladder 3-1, respond on the second alarm on Tactical
    Box 29-1, address of fire, 135 N. Main St. Attention Engine 22, Ladder 3-1, respond on the second
    alarm on Tactical Box 29-1, address of fire, 135 N. Main St, 1405 hours.
  task-force: The Bucks County Regional Fire Task Force North has been requested to respond to an
    incident at 135 N. Main St. The following units will respond switching your radios to the Emergency
    Band, Engine 22, Ladder 3-1. Companies will stage at Example High School.
  officer-page: Engine 22 call fire communications. Engine 22 call fire communications, at 1405 hours.
  acknowledge: OK Engine 22 at 1405 hours.
  go-ahead: Proceed Engine 22.
  size-up: <alert x1> Companies responding on Tactical Box 29-1, Engine 22 is on scene reporting a
    2 story dwelling, smoke showing.
  information: Engine 22, Ladder 3-1, added information, the bridge is icy.
  recall: <recall x1> Attention all companies responding on Tactical Box 29-1, 135 N. Main St, recall.
  hold: <alert x1> Attention all companies responding on Tactical Box 29-1, 135 N. Main St, hold at
    station.
  reduce-speed: Attention all companies responding on Tactical Box 29-1, 135 N. Main St, reduce speed.
  fireground-channel: Companies operating on Tactical Box 29-1, all portables will switch and operate
    on East.
  under-control: The fire is under control on Tactical Box 29-1, 135 N. Main St at 1405 hours.
  extrication-complete: The extrication is complete on Rescue Box 0-1, 135 N. Main St, at 1405 hours.
  time-check: Bucks County to Main Street Command, time check.
  status-check: Bucks County to Engine 22, status check.
  storm-mode: <long x1> Attention all companies, Bucks County is now operating under storm emergency
    conditions.
  storm-mode-end: Attention all companies, the storm emergency condition is cleared, companies may
    return to normal operating procedures.
  fire-police-recall: <recall x1> Attention all fire police responding to 135 N. Main St, recall.
  any-officer-page: Any available Station 5 chief officer contact fire communications as soon as possible.
  equipment-advisory: Engine 22, be advised that Engine 22 and Ladder 3-1 have been dispatched to
    the scene for traffic control.
  hospital-channel: OK Engine 22, switch to the Hospital Channel and stand by.
  ems-release: Medic 186, you are released, authority of Chief 22.
  ems-reduce-speed: Medic 186, from Chief 22 on the scene, they recommend reduce speed.
  drill: <alert x2> The following announcement is a training exercise. <pause 1> Tactical Box 29-1,
    attention Engine 22, Ladder 3-1, the fire is reported at 135 N. Main St, a dwelling. Tactical
    Box 29-1, attention Engine 22, Ladder 3-1, the fire is reported at 135 N. Main St, a dwelling.
    Companies are again reminded that this is a training exercise, at 1405 hours.
  out-of-service: Attention all companies concerned, Engine 22 is out of service at 1405, KCI-570,
    Dispatcher 691.
  in-service: Attention all companies concerned, Engine 22 is back in service 1405, KCI-570, Dispatcher
    691.
  equipment-report: KCI-570, the Fire Communications Center of Bucks County, Pennsylvania reports
    the following apparatus out of service, Engine 22, Ladder 3-1, at 1405 hours, KCI-570, Dispatcher
    691.
  funeral: It is with deep regret the officers and members of the Example Fire Company announce the
    death of Past Chief Alex Sample, who passed away on March 2. The viewing will be held on Friday,
    March 6 at 1800 hours at the Example Funeral Home. Funeral services will be held Saturday, March
    7 at 1000 hours, with interment immediately following at the St. John Cemetery.
  special-notice: Attention all companies concerned, the bridge is icy.
  cancellation: Attention all companies, the district meeting is cancelled.
  road-closing: Attention all companies concerned, Jacksonville Rd between Oak Ave and Court St will
    be closed until 1530 hours this date. Attention all companies concerned, Jacksonville Rd between
    Oak Ave and Court St will be closed until 1530 hours this date.
  tone-test: Bucks County is testing the alerting system of Station 5, 1405 hours.
  ems-code: Bucks County is operating under Code Orange County Wide.
centre:
  mayday: <emergency x1> A MAYDAY has been declared. All MAYDAY units at Main Street Command have
    priority on this talkgroup, all other units are ordered to cease radio traffic.
  dispatch: Box 1920, Miles Twp, 135 N. Main St, a dwelling fire reported. Box 1920, Miles Twp, 135
    N. Main St, a dwelling fire reported, Engine 22 and Ladder 3-1 are due, 1405 hours.
  second-dispatch: Box 1920, Miles Twp, 135 N. Main St, a dwelling fire reported. Box 1920, Miles
    Twp, 135 N. Main St, a dwelling fire reported, Engine 22 and Ladder 3-1 are due, 1405 hours.
  next-due: 135 N. Main St, a dwelling fire reported. 135 N. Main St, a dwelling fire reported, Engine
    45 due, 1405 hours.
  go-ahead: Engine 22, go ahead.
  information: All units on the 1920 Box, the bridge is icy.
  fireground-channel: All units, Main Street Command is established, operations on East.
  mayday-end: <alert x1> All units, the MAYDAY has been terminated. Normal communications may resume.
    Assigned talkgroups remain in effect.
  storm-mode: Centre County Communications is declaring Storm Mode Emergency Operations. Restrict
    all transmissions to emergency traffic only, effective immediately.
  storm-mode-end: Centre County Communications has terminated Storm Mode Emergency Operations and
    will return to normal operations effective immediately.
  weather-warning: Attention all Centre County Emergency Services personnel, the bridge is icy. Additional
    updates will be provided as necessary, 1405 hours.
  red-flag-warning: Attention all Centre County Emergency Services personnel, the bridge is icy. Additional
    updates will be provided as necessary, 1405 hours.
  equipment-report: 'Attention all fire agencies, the following apparatus is listed out of service:
    Engine 22, Ladder 3-1.'
  funeral: The Example Fire Company announces with regret the death of Alex Sample.
  last-call: <long x1> Centre County to Past Chief Alex Sample. <pause 5> Centre County to Past Chief
    Alex Sample. <pause 5> This is the last call for Past Chief Alex Sample of the Example Fire Company.
    Centre County clear.
  special-notice: Attention all companies, the bridge is icy.
  cancellation: Attention all companies, the district meeting is cancelled.
delaware:
  mayday: <emergency x1> MAYDAY reported.
  par: <alert x3> All units standby for PAR.
  emergency-id: Engine 22, Fire Board, your emergency button is active. Report your status.
  emergency-id-command: <alert x1> Main Street Command, Fire Board, we have an emergency button from
    Engine 22 and no answer.
  dispatch: Engine 22 and Ladder 3-1, 135 N. Main St, a dwelling fire. Engine 22 and Ladder 3-1, 135
    N. Main St, a dwelling fire, 1405 hours.
  second-dispatch: Engine 22 and Ladder 3-1, 135 N. Main St, a dwelling fire, 1405 hours.
  next-due: Engine 45, 135 N. Main St, a dwelling fire, 1405 hours.
  response-check: Engine 22 and Ladder 3-1, response check.
  assist: Engine 22 and Ladder 3-1, assist to Medic 151, 135 N. Main St, a dwelling fire. Engine 22
    and Ladder 3-1, assist to Medic 151, 135 N. Main St, a dwelling fire, 1405 hours.
  cover: Engine 22 and Ladder 3-1 cover-up Station 14, 1405 hours.
  equipment-request: Engine 22 and Ladder 3-1, request for the Hurst Tool.
  routine-transport: Engine 22 and Ladder 3-1, a routine transport, 1405 hours.
  acknowledge: Affirmative, Engine 22, 1405 hours.
  size-up: Attention all companies responding to 135 N. Main St, Engine 22 on location, advise a 2
    story dwelling, smoke showing.
  recall: Attention all companies responding or on the scene at 135 N. Main St, authority Chief 22,
    all units may recall.
  hold: Attention all companies responding to 135 N. Main St, remain in station.
  reduce-speed: Attention all companies responding to 135 N. Main St, reduce speed.
  mayday-end: All units, the MAYDAY has concluded, normal operating conditions can be restored.
  par-complete: <alert x3> All units on the scene of Madison Avenue, be advised PAR is complete.
  priority-traffic: <five-second x1> Attention all companies and units on the air, Fire Board is now
    operating on Priority Traffic Condition, 1405 hours.
  priority-traffic-end: <five-second x1> Attention all companies and units on the air, Fire Board
    is now lifting Priority Traffic Condition, return to normal conditions, 1405 hours.
  weather-warning: <alert x1> Attention all companies, the bridge is icy.
  unit-recall: Engine 22, Ladder 3-1, authority Chief 22, recall.
  patch-check: Main Street Command, Fire Board, ten minute mark, is the patch still needed?
  out-of-service: Attention all companies concerned, Engine 22 is out of service.
  in-service: Attention all companies concerned, Engine 22 is back in service.
  equipment-report: 'Attention all companies concerned, the following units are listed as out of service:
    Engine 22, Ladder 3-1.'
  funeral: The Example Fire Company announces with regret the death of Alex Sample. Per the authority
    of the Delaware County Radio Committee.
  cancellation: Attention all companies concerned, the district meeting is cancelled. Per the authority
    of the Delaware County Radio Committee.
  tone-test: Company 5 fire alarm test.
  station-identification: 1405 hours, Delaware County Fire Radio.
generic:
  mayday: <emergency x1> A Mayday has been declared. Emergency traffic only. A Mayday has been declared.
    Emergency traffic only.
  par: <alert x1> All units, stand by for P.A.R.
  evacuate: <emergency x1> All units at the Madison Avenue incident, evacuate immediately. All units
    at the Madison Avenue incident, evacuate immediately.
  ems-assist: <emergency x1> Engine 22 needs urgent assistance at 135 N. Main St. Emergency traffic
    only. Engine 22 needs urgent assistance at 135 N. Main St. Emergency traffic only.
  emergency-id: Engine 22, Dispatch, your emergency button is active. Report your status.
  emergency-id-command: <alert x1> Main Street Command, Dispatch, we have an emergency button from
    Engine 22 and no answer.
  dispatch: <alert x1> Engine 22, Ladder 3-1, 135 N. Main St, a dwelling fire. Engine 22, Ladder 3-1,
    135 N. Main St, a dwelling fire, 1405 hours.
  second-dispatch: Engine 22, Ladder 3-1, second dispatch, 135 N. Main St, a dwelling fire, 1405 hours.
  next-due: Engine 45, 135 N. Main St, a dwelling fire. Engine 45, 135 N. Main St, a dwelling fire,
    1405 hours.
  response-check: Engine 22, Ladder 3-1, response check.
  assist: Engine 22, Ladder 3-1, assist Medic 151, 135 N. Main St, a dwelling fire. Engine 22, Ladder
    3-1, assist Medic 151, 135 N. Main St, a dwelling fire, 1405 hours.
  cover: Engine 22, Ladder 3-1, cover Station 14. Engine 22, Ladder 3-1, cover Station 14, 1405 hours.
  relocate: Engine 22, Ladder 3-1, relocate to Station 14. Engine 22, Ladder 3-1, relocate to Station
    14, 1405 hours.
  extra-alarm: The second alarm, 135 N. Main St, Engine 22, Ladder 3-1. The second alarm, 135 N. Main
    St, Engine 22, Ladder 3-1, 1405 hours.
  special-assignment: Engine 22, Ladder 3-1, 135 N. Main St, for RIT.
  fire-police: Station 5 fire police, 135 N. Main St, for traffic control. Station 5 fire police,
    135 N. Main St, for traffic control, 1405 hours.
  officer-page: Engine 22, call Dispatch. Engine 22, call Dispatch, 1405 hours.
  acknowledge: Engine 22 received, 1405 hours.
  go-ahead: Engine 22, go ahead.
  size-up: All units, Engine 22 is on scene reporting a 2 story dwelling, smoke showing.
  information: All units, the bridge is icy.
  recall: <recall x1> All units, recall from 135 N. Main St.
  hold: <alert x1> All units, hold in quarters for 135 N. Main St.
  reduce-speed: All units, reduce speed to 135 N. Main St.
  fireground-channel: All units, operate on East.
  under-control: The incident at 135 N. Main St is under control, 1405 hours.
  extrication-complete: The extrication at 135 N. Main St is complete, 1405 hours.
  time-check: Main Street Command, Dispatch, time check.
  status-check: Engine 22, Dispatch, status check.
  mayday-end: <alert x1> All units, the Mayday has ended. Resume normal radio traffic.
  par-complete: All units, P.A.R. is complete.
  all-clear: <alert x1> All units at the Madison Avenue incident may resume normal operations.
  storm-mode: <long x1> Attention all companies, storm mode is in effect. Keep radio traffic to a
    minimum.
  storm-mode-end: Attention all companies, storm mode has ended. Resume normal operations.
  priority-traffic: <long x1> Attention all units, priority traffic only until further notice.
  priority-traffic-end: Attention all units, resume normal radio traffic.
  air-priority: <alert x1> Attention all units, air priority is in effect. Emergency messages only.
  air-priority-end: Air priority now lifted.
  weather-warning: <alert x1> Attention all companies, the bridge is icy.
  red-flag-warning: <alert x1> Attention all companies, a red flag warning has been issued. the bridge
    is icy.
  drill: <alert x1> This is a drill. Engine 22, Ladder 3-1, 135 N. Main St, a dwelling fire. This
    is a drill, 1405 hours.
  out-of-service: Attention all companies, Engine 22 is out of service.
  in-service: Attention all companies, Engine 22 is back in service.
  equipment-report: 'Attention all companies, the following apparatus is out of service: Engine 22,
    Ladder 3-1.'
  funeral: The Example Fire Company announces with regret the death of Alex Sample.
  last-call: <long x1> Dispatch to Past Chief Alex Sample. <pause 5> Dispatch to Past Chief Alex Sample.
    <pause 5> This is the last call for Past Chief Alex Sample of the Example Fire Company. Dispatch
    clear.
  special-notice: Attention all companies, the bridge is icy.
  cancellation: Attention all companies, the district meeting is cancelled.
  road-closing: Attention all companies, Jacksonville Rd is closed.
  tone-test: This is a test of the alerting system of Station 5.
