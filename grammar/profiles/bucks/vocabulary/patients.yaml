# A patient's class, from 1 (severe) to 5 (deceased). An X after it marks an unruly patient.
terms:
  - {means: patient_class, details: {class: 1}, say: [class 1], examples: [A class 1 patient]}
  - {means: patient_class, details: {class: 1, unruly: true}, say: [class 1 (x|x ray)],
     examples: [A class 1X patient]}
  - {means: patient_class, details: {class: 2}, say: [class 2], examples: [A class 2 patient]}
  - {means: patient_class, details: {class: 2, unruly: true}, say: [class 2 (x|x ray)],
     examples: [A class 2X patient]}
  - {means: patient_class, details: {class: 3}, say: [class 3], examples: [A class 3 patient]}
  - {means: patient_class, details: {class: 3, unruly: true}, say: [class 3 (x|x ray)],
     examples: [A class 3X patient]}
  - {means: patient_class, details: {class: 4}, say: [class 4], examples: [A class 4 patient]}
  - {means: patient_class, details: {class: 4, unruly: true}, say: [class 4 (x|x ray)],
     examples: [A class 4X patient]}
  - {means: patient_class, details: {class: 5}, say: [class 5], examples: [A class 5 patient]}
  - {means: patient_class, details: {class: 5, unruly: true}, say: [class 5 (x|x ray)],
     examples: [A class 5X patient]}
