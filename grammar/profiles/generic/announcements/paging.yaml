# The manuals name their alert tones but give no frequencies. These are the usual console tones.
tones:
  alert: {hertz: [1000], seconds: 0.5}
  beep: {hertz: [1000], seconds: 0.25}
  long: {hertz: [1000], seconds: 1.5}
  three-second: {hertz: [1000], seconds: 3}
  five-second: {hertz: [1000], seconds: 5}
  ems: {hertz: [1500], seconds: 0.75}
  recall: {hertz: [1500, 800], seconds: 1}
  emergency: {hertz: [1500, 800], seconds: 2}

# Quick Call II timing.
first_tone_seconds: 1
second_tone_seconds: 3
long_tone_seconds: 8

station_of: ['(\d+)']

# A name with other words in it, such as "Oak Hill Engine 11", is another agency's unit.
local_words: [als, bls, mini, light, heavy, reserve, spare, water, unit, service, officer, and]
not_paged: ['(?i)flight|medevac|helicopter|(penn|jeff)sta[rt]|\bcounty\b']

# A centre lists its own. The groups are station, siren, officer, fire-police and all-call:
#   pagers:
#     station: {22: [600.9, 1153.4]}
pagers: {}
