"""Raises an alert for every sign of distress, and joins repeats to the one that is open."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.alerts import facts
from assistant.alerts.facts import AlertFact, AlertRaised, AlertRepeated, DistressReport
from assistant.alerts.joining import alert_to_join, is_news
from assistant.alerts.model import Alert as Alert
from assistant.alerts.model import CallOff, Report
from assistant.board.board import Board
from assistant.board.facts import IncidentsMerged, UnitRemoved
from assistant.desk.part import Part, keep_newest
from assistant.errors import ConflictError, NotFoundError
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import DistressSignalled, Heard
from grammar.events import DISTRESS, NO_DETAILS, Action, Event, EventType

ENTERED_LATE = timedelta(minutes=15)
"""A unit put on an incident this long after its call for help was already there."""
CLOSED_ALERTS_KEPT = 500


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
            raise ConflictError("that alert is not open")
        return self.state.open[alert_id]

    def maydays_with(self, alert_id: int) -> list[Alert]:
        """The open MAYDAYs at this alert's place, with itself if it is one."""
        alert = self.state.open.get(alert_id) or self.state.closed.get(alert_id)
        return [
            other
            for other in self.state.open.values()
            if alert and other.type == EventType.MAYDAY and not other.test
            if other.is_at(alert.incident, alert.channel)
        ]

    def acknowledge(self, alert_id: int) -> list[Fact]:
        alert = self.alert(alert_id)
        if alert.acknowledged_at:
            return []
        return [facts.AlertAcknowledged(alert=alert.id, incident=alert.incident)]

    def close(self, alert_id: int, note: str = "") -> list[Fact]:
        alert = self.alert(alert_id)
        closed = facts.AlertClosed(alert=alert.id, incident=alert.incident, note=note)
        return [*self.acknowledge(alert_id), closed]

    def tick_step(self, alert_id: int, step: str, done: bool) -> list[Fact]:
        alert = self.alert(alert_id)
        return [
            facts.ChecklistTicked(alert=alert.id, incident=alert.incident, step=step, done=done)
        ]

    def report_par(self, alert_id: int, unit: str, accounted_for: bool) -> list[Fact]:
        alert = self.alert(alert_id)
        return [
            facts.ParReported(
                alert=alert.id, incident=alert.incident, unit=unit, accounted_for=accounted_for
            )
        ]

    def raise_test(self) -> list[Fact]:
        return [
            AlertRaised(
                type=EventType.MAYDAY, level="alert", channel="Test", text="Test", test=True
            )
        ]

    def raise_by_hand(self, report: DistressReport, now: datetime) -> list[Fact]:
        """It joins no other, since the dispatcher can see those that are open."""
        for alert in self.state.open.values():
            heard = {each.transmission for each in alert.reports} - {None}
            if alert.type == report.type and report.transmission in heard:
                raise ConflictError("that transmission has an open alert already")
        if report.incident is not None:
            self._board.incident(report.incident)
        return [AlertRaised(**dict(self._placed(report, now)))]

    def amend(self, alert_id: int, unit: str | None, incident: int | None) -> list[Fact]:
        alert = self.alert(alert_id)
        if incident is not None and incident != alert.incident:
            self._board.incident(incident)
        if (unit, incident) == (alert.unit, alert.incident):
            return []
        return [facts.AlertAmended(alert=alert.id, unit=unit, incident=incident)]

    def split(self, alert_id: int, report_id: int, unit: str | None = None) -> list[Fact]:
        alert = self.alert(alert_id)
        report = next((each for each in alert.reports if each.id == report_id), None)
        if report is None:
            raise NotFoundError("that call is not part of this alert")
        if len(alert.reports) == 1:
            raise ConflictError("that is this alert's only call: change its unit instead")
        own = {name: value for name, value in report if name in DistressReport.model_fields}
        apart = DistressReport(**own | {"type": alert.type, "unit": unit or report.unit})
        return [
            facts.ReportSplitOff(alert=alert.id, incident=alert.incident, report=report.id),
            AlertRaised(**dict(self._placed(apart, report.spoken_at))),
        ]

    def known_incident(self, unit: str | None, text: str, spoken_at: datetime) -> int | None:
        """One that the unit was sent to only later says nothing of where it was then."""
        call = self._board.known_incident(unit, text)
        if call is None:
            return None
        since = call.assigned.get(unit or "", call.opened_at)
        return call.id if since - spoken_at <= ENTERED_LATE else None

    def react(self, entry: Entry) -> Iterator[Fact]:
        faults = []
        for report in _reports_in(entry):
            try:
                fact = self._raise_or_join(report, entry.at)
            except Exception as error:  # an alert with no address is better than none
                fact = AlertRaised(**dict(report))
                faults.append(error)
            yield fact
        if faults:
            raise faults[0]
        yield from self._follow_a_correction(entry.fact)
        yield from self._follow_units()

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case AlertRaised():
                alert = self.state.open[entry.id] = Alert(
                    id=entry.id,
                    raised_at=entry.at,
                    sounded_at=entry.at,
                    **fact.model_dump(include={"type", "level", "channel", "test"}),
                )
                self._add_report(alert, fact, entry)
            case AlertRepeated():
                alert = self.state.open[fact.alert]
                self._add_report(alert, fact, entry)
                if fact.sounds_again:
                    alert.sounded_at = entry.at
                    alert.acknowledged_by = alert.acknowledged_at = None
                    alert.clearance_heard_at = alert.call_off = None
            case AlertFact():
                self._update(self.state.open[fact.alert], fact, entry)

    def view(self) -> list[Alert]:
        return list(self.state.open.values())

    def _raise_or_join(self, fact: DistressReport, now: datetime) -> Fact:
        fact = self._placed(fact, now)
        report = Report.of(fact, now)
        alert = alert_to_join(reversed(self.state.open.values()), fact, report)
        if alert is None:
            return AlertRaised(**dict(fact))
        fields = dict(fact) | {"incident": alert.incident or fact.incident}
        return AlertRepeated(alert=alert.id, sounds_again=is_news(alert, report), **fields)

    def _placed(self, report: DistressReport, now: datetime) -> DistressReport:
        unit, spoken_at = report.unit, report.spoken_at or now
        if known := report.incident or self.known_incident(unit, report.text, spoken_at):
            return report.model_copy(update={"incident": known})
        likely = self._board.likely_incident(unit, report.channel)
        return report.model_copy(update={"likely_incident": likely.id if likely else None})

    def _follow_a_correction(self, fact: Fact) -> Iterator[Fact]:
        """Its incident turns out to be another's double, or its unit never to have been there."""
        for alert in list(self.state.open.values()):
            match fact:
                case IncidentsMerged() if alert.incident == fact.merged:
                    yield facts.AlertAmended(
                        alert=alert.id, unit=alert.unit, incident=fact.incident
                    )
                case UnitRemoved() if (alert.unit, alert.incident) == (fact.unit, fact.incident):
                    yield facts.AlertAmended(alert=alert.id, unit=alert.unit, incident=None)

    def _follow_units(self) -> Iterator[Fact]:
        """An incident is often entered, or joined, only after its unit has called for help."""
        for alert in list(self.state.open.values()):
            adrift = alert.unit and alert.incident is None and not alert.amended_by
            if adrift and (known := self.known_incident(alert.unit, "", alert.last_spoken_at)):
                yield facts.AlertAmended(alert=alert.id, unit=alert.unit, incident=known)

    def _add_report(self, alert: Alert, fact: DistressReport, entry: Entry) -> None:
        report = Report.of(fact, entry.at, entry.id)
        alert.reports.append(report)
        if fact.level == "alert":
            alert.level = "alert"
        alert.unit = alert.unit or fact.unit
        alert.radio_id = alert.radio_id or fact.radio_id
        alert.incident = alert.incident or fact.incident
        alert.likely_units = () if alert.unit else alert.likely_units or fact.likely_units
        likely = alert.likely_incident or fact.likely_incident
        alert.likely_incident = None if alert.incident else likely
        alert.sum_up()
        if caller := fact.unit or alert.unit:
            self._doubt_par(caller, report.spoken_at)

    def _doubt_par(self, unit: str, spoken_at: datetime) -> None:
        for alert in self.state.open.values():
            alert.doubt(unit, spoken_at)

    def _update(self, alert: Alert, fact: AlertFact, entry: Entry) -> None:
        match fact:
            case facts.AlertAcknowledged():
                alert.acknowledged_by, alert.acknowledged_at = entry.actor, entry.at
            case facts.AlertAmended():
                self._amend(alert, fact, entry)
            case facts.ReportSplitOff():
                _take_out(alert, fact.report)
            case facts.ClearanceHeard():
                alert.clearance_heard_at, alert.call_off = entry.at, None
            case facts.ClearanceQuestioned():
                alert.call_off = CallOff(**fact.model_dump(exclude={"alert", "incident"}))
            case facts.ClearanceRefused():
                alert.call_off = None
            case facts.ParReported():
                alert.answer(fact.unit, fact.accounted_for, fact.spoken_at or entry.at)
            case facts.ChecklistTicked():
                others = [step for step in alert.steps_done if step != fact.step]
                alert.steps_done = [*others, fact.step] if fact.done else others
            case facts.AlertClosed():
                alert.closed_by, alert.closed_at, alert.note = entry.actor, entry.at, fact.note
                self.state.closed[alert.id] = self.state.open.pop(alert.id)
                keep_newest(self.state.closed, CLOSED_ALERTS_KEPT)

    def _amend(self, alert: Alert, fact: facts.AlertAmended, entry: Entry) -> None:
        if fact.unit != alert.unit:
            if alert.unit:  # what was called off was somebody else's
                alert.clearance_heard_at = None
            if fact.unit:
                self._doubt_par(fact.unit, alert.last_spoken_at)
        alert.unit, alert.incident = fact.unit, fact.incident
        if entry.by_a_person:
            alert.amended_by = entry.actor
        if fact.unit:
            alert.likely_units = ()
        if fact.incident:
            alert.likely_incident = None
        alert.sum_up()


def report_of(
    transmission: int, heard: Heard, kind: str, event: Event | None = None
) -> DistressReport:
    """Without an `event`, it is a person's word that the transmission was a call for help."""
    unit = event.unit if event else None
    guesses = (*(event.alternatives if event else ()), heard.speaker)
    return DistressReport(
        type=kind,
        level="possible" if event and event.action == Action.CONFIRM else "alert",
        unit=unit,
        likely_units=() if unit else tuple(dict.fromkeys(filter(None, guesses))),
        details=event.details if event else NO_DETAILS,
        transmission=transmission,
        **heard.model_dump(include={"channel", "text", "clip", "radio_id", "spoken_at"}),
        seconds=heard.seconds,
        ahead_seconds=heard.ahead_seconds,
    )


def _reports_in(entry: Entry) -> Iterator[DistressReport]:
    match fact := entry.fact:
        case Heard():
            for event in fact.events:
                if event.type in DISTRESS and event.action != Action.NOTE:
                    yield report_of(entry.id, fact, event.type, event)
        case DistressSignalled():
            signal = fact.model_dump(exclude={"sure"})
            yield DistressReport(level="alert" if fact.sure else "possible", **signal)


def _take_out(alert: Alert, report_id: int) -> None:
    gone = next(each for each in alert.reports if each.id == report_id)
    alert.reports.remove(gone)
    if gone.unit and not alert.amended_by and not any(each.unit for each in alert.reports):
        # Its unit, and so its incident, were known only from that report.
        alert.unit, alert.incident, alert.likely_incident = None, None, alert.incident
    guesses = (each.likely_units for each in alert.reports if each.likely_units)
    alert.likely_units = () if alert.unit else next(guesses, ())
    alert.radio_id = next((each.radio_id for each in alert.reports if each.radio_id), None)
    alert.channel = alert.reports[0].channel or alert.channel
    alert.sum_up()
