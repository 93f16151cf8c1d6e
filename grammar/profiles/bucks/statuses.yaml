statuses:
  responding: {label: Responding}
  on_location: {label: On location}
  returning: {available: false}
  in_quarters: {label: In station}
  unavailable: {label: Not available}
