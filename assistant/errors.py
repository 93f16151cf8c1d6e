"""Faults that are shown to the user as one line."""

from collections.abc import Sequence


class DeskError(Exception):
    """A request or a setting cannot be used. The message names the cause."""


class FormError(DeskError):
    """Every fault in a form, so that one correction puts it right."""

    def __init__(self, faults: Sequence[tuple[str, str]]) -> None:
        super().__init__("; ".join(message for _, message in faults))
        self.faults = faults
        """Each with its field."""


class NotFoundError(DeskError):
    """The card, alert, incident or announcement does not exist."""


class ConflictError(DeskError):
    """Somebody else got there first, or the thing has changed since it was shown."""


class NotAllowedError(DeskError):
    """This person's role may not do that."""
