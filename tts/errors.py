"""Faults that are shown to the user as one line."""


class TtsError(Exception):
    """A voice or an output cannot be used. The message names the cause."""
