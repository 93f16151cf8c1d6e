"""Incidents: opening one by hand, and putting one right."""

from datetime import datetime
from typing import Annotated

from fastapi import APIRouter
from pydantic import Field, StringConstraints

from api.http.guards import Cursor, Dispatcher, EntryId, Limit, TheCentre
from api.http.shapes import Body, Page, Recorded, page_of, recorded
from assistant.board.facts import IncidentDetails, Line
from assistant.board.views import IncidentView, incident_view
from assistant.incidents.matching import CallReport
from assistant.log.facts import Fact

router = APIRouter(prefix="/api/v1", tags=["incidents"])

Units = Annotated[list[Line], Field(max_length=100)]


class NewIncident(IncidentDetails):
    units: Units = []
    announced: bool = False
    """True if it has been dispatched already, so that no dispatch is drafted."""
    separate: bool = False
    """True if it is another call, however like an open one it looks."""


class Opened(Recorded):
    already_open: bool
    """The call was on the board, and `id` is its incident."""


class MoreUnits(Body):
    units: Units


class Closing(Body):
    disposition: Line = ""


class Merging(Body):
    incident: Annotated[int, Field(description="The one to take in and close.")]


class NewRemark(Body):
    text: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=1000)]


class Move(Body):
    unit: Line
    incident: Annotated[int | None, Field(description="Null for a call that is not known.")]


@router.get("/incidents")
def list_open_incidents(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[IncidentView]:
    with centre.desk.locked():
        incidents = centre.board.state.incidents.values()
        return page_of([incident_view(centre.board, each) for each in incidents], cursor, limit)


@router.get("/closed-incidents")
def list_closed_incidents(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[IncidentView]:
    """Those that can be reopened, the last closed first."""
    with centre.desk.locked():
        closed = [each for each in centre.board.state.closed.values() if not each.merged_into]
        return page_of([incident_view(centre.board, each) for each in closed[::-1]], cursor, limit)


@router.post("/incidents", status_code=201)
def open_incident(body: NewIncident, centre: TheCentre, who: Dispatcher) -> Opened:
    """A call that is open already is added to. Left out, `service` follows from the call type."""
    given = body.model_dump(exclude={"units", "announced", "separate"}, exclude_unset=True)
    units = tuple(centre.language.units_named(body.units))
    with centre.desk.locked():
        details, now = IncidentDetails(**given), centre.desk.now()
        report = CallReport("typed", details, units, now, body.announced)
        known, facts = centre.calls.report(report, body.separate)
        entries = centre.desk.record(*facts, actor=who.name)
    return Opened(id=known or entries[0].id, already_open=known is not None)


@router.put("/incidents/{incident}")
def edit_incident(
    incident: EntryId, body: IncidentDetails, centre: TheCentre, who: Dispatcher
) -> Recorded:
    """Replaces its details, except that a `place` or `apartment` that is left out stays."""

    def edit(_: datetime) -> list[Fact]:
        known = centre.board.incident(incident)
        kept = known.details.model_dump(include={"place", "apartment"})
        details = IncidentDetails(**kept | body.model_dump(exclude_unset=True))
        details = centre.calls.classified(details, [*known.assigned])
        return centre.board.edit_incident(incident, details)

    return recorded(centre.desk.do(who.name, edit))


@router.post("/incidents/{incident}/units")
def assign_units(
    incident: EntryId, body: MoreUnits, centre: TheCentre, who: Dispatcher
) -> Recorded:
    units = centre.language.units_named(body.units)
    return recorded(centre.desk.do(who.name, lambda _: centre.board.assign(incident, units)))


@router.post("/incidents/{incident}/close")
def close_incident(
    incident: EntryId, body: Closing, centre: TheCentre, who: Dispatcher
) -> Recorded:

    def close(_: datetime) -> list[Fact]:
        disposition = centre.dispositions.accept(incident, body.disposition)
        return centre.board.close_incident(incident, disposition)

    return recorded(centre.desk.do(who.name, close))


@router.post("/incidents/{incident}/reopen")
def reopen_incident(incident: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    return recorded(centre.desk.do(who.name, lambda _: centre.corrections.reopen(incident)))


@router.post("/incidents/{incident}/merge")
def merge_incidents(
    incident: EntryId, body: Merging, centre: TheCentre, who: Dispatcher
) -> Recorded:
    return recorded(
        centre.desk.do(who.name, lambda _: centre.corrections.merge(incident, body.incident))
    )


@router.post("/incidents/{incident}/remarks", status_code=201)
def annotate_incident(
    incident: EntryId, body: NewRemark, centre: TheCentre, who: Dispatcher
) -> Recorded:
    return recorded(
        centre.desk.do(who.name, lambda _: centre.corrections.annotate(incident, body.text))
    )


@router.post("/unit-moves")
def move_unit(body: Move, centre: TheCentre, who: Dispatcher) -> Recorded:
    """Say which call a unit has really been on. What it said there goes with it."""
    unit = centre.language.unit_named(body.unit)
    return recorded(
        centre.desk.do(who.name, lambda _: centre.corrections.move(unit, body.incident))
    )
