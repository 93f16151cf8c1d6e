"""What can happen to an alert."""

from typing import Literal

from assistant.log.facts import Fact
from grammar.events import NO_DETAILS, Details

Level = Literal["alert", "possible"]


class DistressReport(Fact):
    """The fields that a new alert and a repeat of one share."""

    type: str
    """mayday, priority, evacuate, par_missing or emergency_button."""
    level: Level
    channel: str
    unit: str | None = None
    incident: int | None = None
    text: str = ""
    clip: str | None = None
    transmission: int | None = None
    radio_id: str | None = None
    details: Details = NO_DETAILS


class AlertRaised(DistressReport):
    test: bool = False


class AlertRepeated(DistressReport):
    alert: int
    sounds_again: bool = False
    """It is news, so it takes over the screens again even if it had been acknowledged."""


class AlertFact(Fact):
    alert: int
    incident: int | None = None


class AlertAcknowledged(AlertFact):
    pass


class AlertClosed(AlertFact):
    note: str = ""


class ClearanceHeard(AlertFact):
    """The radio said that it is over. Only a person closes it."""

    transmission: int


class ParReported(AlertFact):
    unit: str
    accounted_for: bool


class ChecklistTicked(AlertFact):
    step: str
    done: bool
