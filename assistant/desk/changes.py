"""The record of changes to the settings, so that every screen learns of one."""

from pydantic import BaseModel

from assistant.desk.alarms import Started
from assistant.desk.part import Part
from assistant.log.facts import Entry, Fact


class SettingsChanged(Fact):
    changes: tuple[str, ...]
    """A line for each. It never holds a secret."""


class LastChange(BaseModel):
    revision: int = 0
    """The entry of the last change, or of the last start, when the file is read again."""


class SettingsChanges(Part[LastChange]):
    name = "settings"

    def __init__(self) -> None:
        super().__init__(LastChange())

    def apply(self, entry: Entry) -> None:
        if isinstance(entry.fact, SettingsChanged | Started):
            self.state = LastChange(revision=entry.id)

    def view(self) -> LastChange:
        return self.state
