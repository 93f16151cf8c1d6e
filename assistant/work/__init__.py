"""What needs doing, whichever part asks for it: one list, in order, with each item's owner."""
