"""The words and phrases that a county uses, and how to find them in a transmission."""
