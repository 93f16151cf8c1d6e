"""Faults that are shown to the user as one line."""


class GrammarError(Exception):
    """A profile, roster or announcement cannot be used. The message names the cause."""
