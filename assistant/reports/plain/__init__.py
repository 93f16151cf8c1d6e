"""Log entries in the words that a dispatcher uses."""
