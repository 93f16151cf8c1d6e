"""What can happen to an alert."""

from datetime import datetime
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
    spoken_at: datetime | None = None
    seconds: float = 0
    ahead_seconds: float = 0
    likely_units: tuple[str, ...] = ()
    likely_incident: int | None = None
    """These two are guesses. `unit` and `incident` are set only on evidence."""


class AlertRaised(DistressReport):
    test: bool = False


class AlertRepeated(DistressReport):
    alert: int
    sounds_again: bool = False
    """It is news, so it takes over the screens again even if it had been acknowledged."""


class AlertFact(Fact):
    alert: int
    incident: int | None = None


class AlertAmended(AlertFact):
    """Its unit and its incident are now these."""

    unit: str | None


class ReportSplitOff(AlertFact):
    """The report was somebody else's, and begins an alert of its own."""

    report: int


class AlertAcknowledged(AlertFact):
    pass


class AlertClosed(AlertFact):
    note: str = ""


class AlertJudged(Fact):
    """A person says whether somebody really needed help, even long after. The last word counts."""

    alert: int
    false_alarm: bool
    incident: int | None = None


class ClearanceHeard(AlertFact):
    """The radio said that it is over. Only a person closes it."""

    transmission: int


class ClearanceQuestioned(AlertFact):
    """The radio may have said that it is over, but not in a way that can end it."""

    transmission: int
    text: str
    spoken_at: datetime
    reason: str
    clip: str | None = None


class ClearanceRefused(AlertFact):
    """A dispatcher has answered that question: the call stands."""


class ParReported(AlertFact):
    unit: str
    accounted_for: bool
    spoken_at: datetime | None = None


class ChecklistTicked(AlertFact):
    step: str
    done: bool


class RollCallStarted(Fact):
    """A PAR that belongs to no alert."""

    incident: int | None
    channel: str
    spoken_at: datetime
    called_for: bool = True
    """False when only a crew's answer showed that one is under way."""


class RollCallAnswered(Fact):
    roll_call: int
    unit: str
    accounted_for: bool
    spoken_at: datetime
    incident: int | None = None


class RollCallEnded(Fact):
    roll_call: int
    unanswered: tuple[str, ...] = ()
    incident: int | None = None
