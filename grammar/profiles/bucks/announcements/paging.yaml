# 1682 is the second vehicle of Squad 168.
station_of: ['^(\d{3})\d$', '(\d+)']
