"""Faults that are shown to the user as one line."""


class AsrError(Exception):
    """Audio, a model or a feed cannot be used. The message names the cause."""
