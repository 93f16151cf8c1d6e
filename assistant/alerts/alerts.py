"""Raises an alert for every sign of distress, and joins repeats to the one that is open."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.alerts.facts import (
    AlertAcknowledged,
    AlertClosed,
    AlertFact,
    AlertRaised,
    AlertRepeated,
    ChecklistTicked,
    ClearanceHeard,
    DistressReport,
    Level,
    ParReported,
)
from assistant.board.board import Board
from assistant.desk.part import Part, keep_newest
from assistant.errors import ConflictError
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import DistressSignalled, Heard
from grammar.events import DISTRESS, NO_DETAILS, Action, Details, Event, EventType

SAME_CRY = timedelta(seconds=60)
"""Within it, a call with no unit is a repeat of the channel's last. After it the call still
joins, but sounds again, because it may be somebody else."""
REPORTS_KEPT = 20
CLOSED_ALERTS_KEPT = 500


class Report(BaseModel):
    at: datetime
    text: str
    clip: str | None
    transmission: int | None


class Alert(BaseModel):
    id: int
    type: str
    level: Level
    channel: str
    raised_at: datetime
    sounded_at: datetime
    """When it last took over the screens."""
    test: bool = False
    unit: str | None = None
    radio_id: str | None = None
    incident: int | None = None
    details: Details = NO_DETAILS
    reports: list[Report] = []
    par: dict[str, bool] = {}
    """The units that have answered, and whether everyone was accounted for."""
    steps_done: list[str] = []
    clearance_heard_at: datetime | None = None
    acknowledged_by: str | None = None
    acknowledged_at: datetime | None = None
    closed_by: str | None = None
    closed_at: datetime | None = None
    note: str = ""


class AlertsState(BaseModel):
    open: dict[int, Alert] = {}
    closed: dict[int, Alert] = {}


class Alerts(Part[AlertsState]):
    name = "alerts"

    def __init__(self, board: Board) -> None:
        super().__init__(AlertsState())
        self._board = board

    def alert(self, alert_id: int) -> Alert:
        if alert_id not in self.state.open:
            raise ConflictError(f"alert {alert_id} is not open")
        return self.state.open[alert_id]

    def acknowledge(self, alert_id: int) -> list[Fact]:
        alert = self.alert(alert_id)
        if alert.acknowledged_at:
            return []
        return [AlertAcknowledged(alert=alert.id, incident=alert.incident)]

    def close(self, alert_id: int, note: str = "") -> list[Fact]:
        alert = self.alert(alert_id)
        closed = AlertClosed(alert=alert.id, incident=alert.incident, note=note)
        return [*self.acknowledge(alert_id), closed]

    def tick_step(self, alert_id: int, step: str, done: bool) -> list[Fact]:
        alert = self.alert(alert_id)
        return [ChecklistTicked(alert=alert.id, incident=alert.incident, step=step, done=done)]

    def report_par(self, alert_id: int, unit: str, accounted_for: bool) -> list[Fact]:
        alert = self.alert(alert_id)
        return [
            ParReported(
                alert=alert.id, incident=alert.incident, unit=unit, accounted_for=accounted_for
            )
        ]

    def raise_test(self) -> list[Fact]:
        return [AlertRaised(type="mayday", level="alert", channel="Test", text="Test", test=True)]

    def react(self, entry: Entry) -> Iterator[Fact]:
        match fact := entry.fact:
            case Heard():
                for event in fact.events:
                    yield from self._hear(entry, fact, event)
            case DistressSignalled():
                level: Level = "alert" if fact.sure else "possible"
                report = DistressReport(level=level, **fact.model_dump(exclude={"sure"}))
                yield self._raise_or_join(report, entry.at)

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case AlertRaised():
                self.state.open[entry.id] = Alert(
                    id=entry.id,
                    raised_at=entry.at,
                    sounded_at=entry.at,
                    **fact.model_dump(include={"type", "level", "channel", "test"}),
                )
                _add_report(self.state.open[entry.id], fact, entry.at)
            case AlertRepeated():
                _add_repeat(self.state.open[fact.alert], fact, entry.at)
            case AlertFact():
                self._update(self.state.open[fact.alert], fact, entry)

    def view(self) -> list[Alert]:
        return list(self.state.open.values())

    def _update(self, alert: Alert, fact: AlertFact, entry: Entry) -> None:
        match fact:
            case AlertAcknowledged():
                alert.acknowledged_by, alert.acknowledged_at = entry.actor, entry.at
            case ClearanceHeard():
                alert.clearance_heard_at = entry.at
            case ParReported():
                alert.par[fact.unit] = fact.accounted_for
            case ChecklistTicked():
                others = [step for step in alert.steps_done if step != fact.step]
                alert.steps_done = [*others, fact.step] if fact.done else others
            case AlertClosed():
                alert.closed_by, alert.closed_at, alert.note = entry.actor, entry.at, fact.note
                self.state.closed[alert.id] = self.state.open.pop(alert.id)
                keep_newest(self.state.closed, CLOSED_ALERTS_KEPT)

    def _hear(self, entry: Entry, heard: Heard, event: Event) -> Iterator[Fact]:
        sure = event.action != Action.CONFIRM
        if event.type in DISTRESS and event.action != Action.NOTE:
            report = DistressReport(
                type=event.type,
                level="alert" if sure else "possible",
                unit=event.unit,
                transmission=entry.id,
                details=event.details,
                **heard.model_dump(include={"channel", "text", "clip", "radio_id"}),
            )
            yield self._raise_or_join(report, entry.at)
        # A doubtful "we have PAR" must not tick a crew off as safe.
        if event.unit and (event.type, sure) in _PAR_ANSWERS:
            for alert in self._about(event.unit, heard):
                yield from self.report_par(alert.id, event.unit, event.type == EventType.PAR)
        if event.type == EventType.MAYDAY_CLEARED and sure:
            for alert in self._about(event.unit or heard.speaker, heard):
                if alert.type == EventType.MAYDAY:
                    yield ClearanceHeard(
                        alert=alert.id, incident=alert.incident, transmission=entry.id
                    )

    def _about(self, unit: str | None, heard: Heard) -> list[Alert]:
        """The open alerts of the speaker's incident, or else of the channel."""
        channel = heard.channel
        call = self._board.known_incident(unit, heard.text)
        return [
            alert
            for alert in self.state.open.values()
            if not alert.test
            and (alert.incident == call.id if call and alert.incident else alert.channel == channel)
        ]

    def _raise_or_join(self, report: DistressReport, now: datetime) -> Fact:
        call = self._board.known_incident(report.unit, report.text)
        fields = report.model_dump() | {"incident": call.id if call else None}
        real = [a for a in reversed(self.state.open.values()) if not a.test]
        same_type = [alert for alert in real if alert.type == report.type]
        named = (alert for alert in same_type if report.unit and alert.unit == report.unit)
        unnamed = (alert for alert in same_type if _may_be_same_caller(alert, report, now))
        alert = next(named, None) or next(unnamed, None)
        if alert is None:
            return AlertRaised(**fields)
        fields["incident"] = alert.incident or fields["incident"]
        return AlertRepeated(alert=alert.id, sounds_again=_is_news(alert, report, now), **fields)


_PAR_ANSWERS = {
    (EventType.PAR, True),
    (EventType.PAR_MISSING, True),
    (EventType.PAR_MISSING, False),
}


def _may_be_same_caller(alert: Alert, report: DistressReport, now: datetime) -> bool:
    if alert.channel != report.channel or (alert.unit and report.unit):
        return False
    if alert.radio_id and report.radio_id and alert.radio_id != report.radio_id:
        return False
    # A unit that names itself long after an unnamed cry may be a second one.
    return report.unit is None or now - alert.reports[-1].at <= SAME_CRY


def _is_news(alert: Alert, report: DistressReport, now: datetime) -> bool:
    now_sure = alert.level == "possible" and report.level == "alert"
    maybe_another = report.unit is None and now - alert.reports[-1].at > SAME_CRY
    return now_sure or maybe_another or alert.clearance_heard_at is not None


def _add_report(alert: Alert, report: DistressReport, at: datetime) -> None:
    alert.unit = alert.unit or report.unit
    alert.radio_id = alert.radio_id or report.radio_id
    alert.incident = alert.incident or report.incident
    alert.details |= report.details
    alert.reports.append(
        Report(at=at, text=report.text, clip=report.clip, transmission=report.transmission)
    )
    del alert.reports[1:-REPORTS_KEPT]  # the first cry always stays


def _add_repeat(alert: Alert, repeat: AlertRepeated, at: datetime) -> None:
    _add_report(alert, repeat, at)
    if repeat.level == "alert":
        alert.level = "alert"
    if repeat.sounds_again:
        alert.sounded_at = at
        alert.acknowledged_by = alert.acknowledged_at = alert.clearance_heard_at = None
