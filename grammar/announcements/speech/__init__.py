"""Written text to the words that a dispatcher would say."""
