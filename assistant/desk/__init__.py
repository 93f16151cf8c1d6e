"""The machinery that every feature stands on: parts that follow the log, and workers."""
