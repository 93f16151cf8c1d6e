"""Recordings from disk, heard by a centre: the work behind `hear`, `eval` and `replay`."""
