"""Hearing files from disk and scoring the result: the work behind `hear` and `eval`."""
