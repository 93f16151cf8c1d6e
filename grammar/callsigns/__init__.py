"""Call signs: how they are numbered, written, spoken and found in a transmission."""
