"""An alert, and the reports that make it up."""

from datetime import datetime, timedelta

from pydantic import BaseModel, Field

from assistant.alerts.facts import DistressReport, Level
from grammar.events import NO_DETAILS, Details


class Report(BaseModel):
    """One call for help, or one repeat of it."""

    at: datetime
    text: str
    clip: str | None
    transmission: int | None
    id: int = 0
    spoken_at: datetime = Field(default_factory=lambda known: known["at"])
    seconds: float = 0
    ahead_seconds: float = 0
    level: Level = "alert"
    channel: str = ""
    unit: str | None = None
    radio_id: str | None = None
    likely_units: tuple[str, ...] = ()
    details: Details = NO_DETAILS
    unattributed: bool = False
    """Nothing shows that it is the alert's own caller, so its details stay apart."""

    @classmethod
    def of(cls, fact: DistressReport, at: datetime, entry: int = 0) -> "Report":
        shared = {name: value for name, value in fact if name in cls.model_fields}
        return cls(**shared | {"id": entry, "at": at, "spoken_at": fact.spoken_at or at})

    def shares_a_caller_with(self, other: "Report | Alert") -> bool:
        same_radio = self.radio_id is not None and self.radio_id == other.radio_id
        return self.unit == other.unit if self.unit and other.unit else same_radio


class CallOff(BaseModel):
    """A call-off that waits for a dispatcher's yes or no."""

    transmission: int
    text: str
    clip: str | None
    spoken_at: datetime
    reason: str


class ParAnswers(BaseModel):
    par: dict[str, bool] = {}
    """The units that have answered, and whether everyone was accounted for."""
    par_at: dict[str, datetime] = {}
    """When each unit last answered or called for help. An answer spoken earlier does not count."""

    def answer(self, unit: str, accounted_for: bool, spoken_at: datetime) -> None:
        if spoken_at >= self.par_at.get(unit, spoken_at):
            self.par[unit], self.par_at[unit] = accounted_for, spoken_at

    def doubt(self, unit: str, spoken_at: datetime) -> None:
        """The unit has called for help, which voids its word that all was well.

        It does so whatever its date, which a slow clock may have put too early.
        """
        self.par_at[unit] = max(self.par_at.get(unit, spoken_at), spoken_at)
        if self.par.get(unit):
            del self.par[unit]


class Alert(ParAnswers):
    id: int
    type: str
    level: Level
    channel: str
    raised_at: datetime
    sounded_at: datetime
    """When it last took over the screens."""
    spoken_at: datetime = Field(default_factory=lambda known: known["raised_at"])
    """Of its first call. For a late upload, that is long before it was raised."""
    test: bool = False
    unit: str | None = None
    radio_id: str | None = None
    incident: int | None = None
    likely_units: tuple[str, ...] = ()
    likely_incident: int | None = None
    """These two are guesses, offered while `unit` or `incident` is not known."""
    amended_by: str | None = None
    """The dispatcher who last set its unit and incident."""
    details: Details = NO_DETAILS
    reports: list[Report] = []
    steps_done: list[str] = []
    clearance_heard_at: datetime | None = None
    call_off: CallOff | None = None
    acknowledged_by: str | None = None
    acknowledged_at: datetime | None = None
    closed_by: str | None = None
    closed_at: datetime | None = None
    note: str = ""

    @property
    def last_spoken_at(self) -> datetime:
        return max(report.spoken_at for report in self.reports)

    @property
    def stands(self) -> bool:
        """It is real, and nobody has called it off or closed it."""
        return not (self.test or self.clearance_heard_at or self.closed_at)

    def apart_from(self, report: Report) -> timedelta:
        return min(abs(report.spoken_at - each.spoken_at) for each in self.reports)

    def is_at(self, incident: int | None, channel: str) -> bool:
        """By the incident where both are known, or else by the channel."""
        if incident and self.incident:
            return incident == self.incident
        return channel == self.channel or any(each.channel == channel for each in self.reports)

    def sum_up(self) -> None:
        """Work out, from its reports, when it began and what its own caller said."""
        self.spoken_at = min(report.spoken_at for report in self.reports)
        first = next((each for each in self.reports if each.unit), self.reports[0])
        self.radio_id = first.radio_id or self.radio_id
        self.details = NO_DETAILS
        for report in sorted(self.reports, key=lambda each: each.spoken_at):
            own = report is first or report.shares_a_caller_with(first)
            own = own or report.shares_a_caller_with(self)
            report.unattributed = not own and bool(report.text)
            if own:
                self.details |= report.details
            elif not self.unit:  # there is no caller to put the words on
                self.details = report.details | self.details
