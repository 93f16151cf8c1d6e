"""Hearing files from disk: the work behind `hear` and `eval`."""
