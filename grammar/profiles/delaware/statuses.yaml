statuses:
  responding: {label: Responding}
  on_location: {label: On location}
  in_quarters: {label: Off radio}
