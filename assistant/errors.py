"""Faults that are shown to the user as one line."""


class DeskError(Exception):
    """A request or a setting cannot be used. The message names the cause."""


class NotFoundError(DeskError):
    """The card, alert, incident or announcement does not exist."""


class ConflictError(DeskError):
    """Somebody else got there first, or the thing has changed since it was shown."""


class NotAllowedError(DeskError):
    """This person's role may not do that."""
