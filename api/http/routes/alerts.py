"""Distress alerts."""

from datetime import datetime
from typing import Annotated

from fastapi import APIRouter
from pydantic import AfterValidator, WithJsonSchema

from api.http.guards import Cursor, Dispatcher, EntryId, IdInBody, Limit, Supervisor, TheCentre
from api.http.shapes import Body, Page, Recorded, page_of, recorded
from assistant.alerts.alerts import Alert, report_of
from assistant.alerts.facts import DistressReport
from assistant.board.facts import Line
from assistant.centre import Centre
from assistant.errors import NotFoundError
from assistant.log.facts import Fact
from assistant.transmissions.facts import Heard
from grammar.events import DISTRESS, EventType

router = APIRouter(prefix="/api/v1/alerts", tags=["alerts"])


def _of_distress(kind: str) -> str:
    if kind not in DISTRESS:
        raise ValueError(f"expected one of {', '.join(sorted(DISTRESS))}")
    return kind


AlertType = Annotated[
    str, AfterValidator(_of_distress), WithJsonSchema({"type": "string", "enum": sorted(DISTRESS)})
]


class ClosingNote(Body):
    note: Line = ""


class Step(Body):
    step: Line
    done: bool = True


class Par(Body):
    unit: Line
    accounted_for: bool = True


class NewAlert(Body):
    type: AlertType = EventType.MAYDAY.value
    channel: Line = ""
    unit: Line | None = None
    incident: IdInBody | None = None
    transmission: IdInBody | None = None
    """The alert takes its words, audio, channel and time, and what was made of it."""
    text: Line = ""
    """What the dispatcher heard, where there is no transmission."""


class Amendment(Body):
    """A field that is left out stays as it is. Null makes it unknown."""

    unit: Line | None = None
    incident: IdInBody | None = None


class Split(Body):
    report: int
    unit: Line | None = None


class CallOffAnswer(Body):
    is_over: bool


@router.get("")
def list_alerts(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[Alert]:
    """The open alerts, then the last 500 that were closed; each newest first."""
    with centre.desk.locked():
        state = centre.alerts.state
        alerts = [*reversed(state.open.values()), *reversed(state.closed.values())]
        return page_of(alerts, cursor, limit).model_copy(deep=True)


@router.post("", status_code=201)
def raise_by_hand(centre: TheCentre, who: Dispatcher, body: NewAlert | None = None) -> Alert:
    """For a call for help that the dispatcher heard and Watchdesk did not. It sounds and pages."""
    report, desk = _report(body or NewAlert(), centre), centre.desk
    with desk.locked():
        (raised,) = desk.do(who.name, lambda now: centre.alerts.raise_by_hand(report, now))
        return centre.alerts.alert(raised.id).model_copy(deep=True)


@router.patch("/{alert}")
def amend(alert: EntryId, body: Amendment, centre: TheCentre, who: Dispatcher) -> Recorded:
    """Set its unit or its incident. A new unit alone brings the incident that it is on."""
    alerts, given = centre.alerts, body.model_fields_set
    named = centre.language.unit_named(body.unit) if body.unit else None

    def decide(_: datetime) -> list[Fact]:
        was = alerts.alert(alert)
        unit = named if "unit" in given else was.unit
        if "incident" in given:
            return alerts.amend(alert, unit, body.incident)
        if unit == was.unit:
            return []
        kept = was.incident if was.amended_by or was.unit is None else None
        return alerts.amend(alert, unit, alerts.known_incident(unit, "", was.spoken_at) or kept)

    return recorded(centre.desk.do(who.name, decide))


@router.post("/{alert}/split", status_code=201)
def split(alert: EntryId, body: Split, centre: TheCentre, who: Dispatcher) -> Recorded:
    """Make one of its `reports` an alert of its own."""
    unit = centre.language.unit_named(body.unit) if body.unit else None
    return recorded(
        centre.desk.do(who.name, lambda _: centre.alerts.split(alert, body.report, unit))
    )


@router.post("/{alert}/call-off")
def answer_call_off(
    alert: EntryId, body: CallOffAnswer, centre: TheCentre, who: Dispatcher
) -> Recorded:
    """Say whether the alert's `call_off` ends the MAYDAY. The alert stays open either way."""
    return recorded(
        centre.desk.do(who.name, lambda _: centre.call_offs.answer(alert, body.is_over))
    )


@router.post("/test", status_code=201)
def raise_test_alert(centre: TheCentre, who: Supervisor) -> Recorded:
    """Goes to every screen and every link, marked as a test."""
    return recorded(centre.desk.do(who.name, lambda _: centre.alerts.raise_test()))


@router.post("/{alert}/acknowledge")
def acknowledge(alert: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    return recorded(centre.desk.do(who.name, lambda _: centre.alerts.acknowledge(alert)))


@router.post("/{alert}/close")
def close(
    alert: EntryId, centre: TheCentre, who: Dispatcher, body: ClosingNote | None = None
) -> Recorded:
    note = body.note if body else ""
    return recorded(centre.desk.do(who.name, lambda _: centre.alerts.close(alert, note)))


@router.post("/{alert}/steps")
def tick_step(alert: EntryId, body: Step, centre: TheCentre, who: Dispatcher) -> Recorded:
    alerts = centre.alerts
    return recorded(centre.desk.do(who.name, lambda _: alerts.tick_step(alert, **dict(body))))


@router.post("/{alert}/par")
def report_par(alert: EntryId, body: Par, centre: TheCentre, who: Dispatcher) -> Recorded:
    """For a PAR that the dispatcher heard and Watchdesk did not."""
    unit, alerts = centre.language.unit_named(body.unit), centre.alerts
    return recorded(
        centre.desk.do(who.name, lambda _: alerts.report_par(alert, unit, body.accounted_for))
    )


def _report(body: NewAlert, centre: Centre) -> DistressReport:
    report = DistressReport(
        type=body.type, level="alert", channel=body.channel or "Console", text=body.text
    )
    if body.transmission is not None:
        entry = centre.desk.entry(body.transmission)
        if entry is None or not isinstance(heard := entry.fact, Heard):
            raise NotFoundError("there is no such transmission")
        event = next((event for event in heard.events if event.type in DISTRESS), None)
        kind = event.type if event and "type" not in body.model_fields_set else body.type
        report = report_of(entry.id, heard, kind, event)
    unit = centre.language.unit_named(body.unit) if body.unit else report.unit
    return report.model_copy(update={"level": "alert", "unit": unit, "incident": body.incident})
