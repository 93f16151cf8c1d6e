# Name your own hospitals under `hospitals:`. These words mark one that is not listed.
words:
  hospital:
    - (hospital|hosp|er|ed|e r|emergency room|emergency department|medical center|med center)
    - (trauma center|burn center|infirmary|the va)
  hospital_name:
    - (saint|st|mercy|good samaritan|good sam|methodist|lutheran|baptist|presbyterian|adventist)
    - (memorial|general|regional|medical|community)
    - (children's|childrens|university|va|kaiser|providence|sacred heart|holy cross|mount sinai)
