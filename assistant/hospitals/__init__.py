"""Hospital diversion: the board, its time limits, and the warning to a unit."""
