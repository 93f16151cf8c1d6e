"""The shape of a transmission: its pieces, who speaks them, and what each is said of."""
