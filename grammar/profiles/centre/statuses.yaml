statuses:
  responding: {label: Responding}
  on_location: {label: On the scene}
