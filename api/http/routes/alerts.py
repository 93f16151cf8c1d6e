"""Distress alerts."""

from fastapi import APIRouter

from api.http.guards import Cursor, Dispatcher, EntryId, Limit, Supervisor, TheCentre
from api.http.shapes import Body, Page, Recorded, page_of, recorded
from assistant.alerts.alerts import Alert
from assistant.board.facts import Line

router = APIRouter(prefix="/api/v1/alerts", tags=["alerts"])


class ClosingNote(Body):
    note: Line = ""


class Step(Body):
    step: Line
    done: bool = True


class Par(Body):
    unit: Line
    accounted_for: bool = True


@router.get("")
def list_alerts(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[Alert]:
    """The open alerts, then the last 500 that were closed; each newest first."""
    with centre.desk.locked():
        state = centre.alerts.state
        alerts = [*reversed(state.open.values()), *reversed(state.closed.values())]
        return page_of(alerts, cursor, limit).model_copy(deep=True)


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
