"""Units and incidents, and the rules on what may be posted to them."""
