# 1682 is the second vehicle of Squad 168.
station_of: ['^(\d{3})\d$', '(\d+)']
not_paged: ['(?i)flight|medevac|helicopter|(penn|jeff)sta[rt]|\bcounty\b', '^(POD|MD|CP|Bucks) ?\d']
