"""Faults of Watchdesk itself: a dead feed, a stalled recogniser, a full disk."""

from datetime import datetime

from pydantic import BaseModel

from assistant.desk.part import Part
from assistant.log.facts import Entry, Fact


class AlarmRaised(Fact):
    key: str
    message: str


class AlarmCleared(Fact):
    key: str


class Started(Fact):
    """The service began. Alarms end here, and those that still hold are raised again."""

    version: str


class Alarm(BaseModel):
    key: str
    message: str
    since: datetime


class AlarmsState(BaseModel):
    active: dict[str, Alarm] = {}


class Alarms(Part[AlarmsState]):
    name = "alarms"

    def __init__(self) -> None:
        super().__init__(AlarmsState())

    def set(self, key: str, message: str | None) -> list[Fact]:
        """Raise an alarm, or clear it with None. Saying the same again records nothing."""
        active = self.state.active.get(key)
        if message is None:
            return [AlarmCleared(key=key)] if active else []
        return (
            [] if active and active.message == message else [AlarmRaised(key=key, message=message)]
        )

    def apply(self, entry: Entry) -> None:
        active = self.state.active
        match entry.fact:
            case AlarmRaised(key=key, message=message):
                since = active[key].since if key in active else entry.at
                active[key] = Alarm(key=key, message=message, since=since)
            case AlarmCleared(key=key):
                active.pop(key, None)
            case Started():
                active.clear()

    def view(self) -> list[Alarm]:
        return list(self.state.active.values())
