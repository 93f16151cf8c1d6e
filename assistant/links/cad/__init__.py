"""The board's changes on their way to a CAD, and a CAD's calls on their way to the board."""
