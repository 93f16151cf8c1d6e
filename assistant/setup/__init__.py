"""Changes a running center's settings, through its settings file."""
