dash_after_zero: true # 3.2.4
pronunciations: {Reading: Redding, Cumru: Koomroo, Wyomissing: Why-oh-missing}
