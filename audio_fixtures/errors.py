"""Faults that are shown to the user as one line."""


class FixtureError(Exception):
    """A voice, codec or text source that the generator needs is missing or failed."""
