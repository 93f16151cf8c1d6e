"""Everything that leaves the centre is logged first, then delivered in order, with retries."""
