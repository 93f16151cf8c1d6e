"""Incidents, from a CAD or the console's form."""

from datetime import datetime
from typing import Annotated

from fastapi import APIRouter
from pydantic import Field

from api.http.guards import Cursor, Dispatcher, EntryId, Limit, TheCentre
from api.http.shapes import Body, Page, Recorded, page_of, recorded
from assistant.board.facts import IncidentDetails, Line
from assistant.board.views import IncidentView, incident_view
from assistant.log.facts import Fact

router = APIRouter(prefix="/api/v1/incidents", tags=["incidents"])

Units = Annotated[list[Line], Field(max_length=100)]


class NewIncident(IncidentDetails):
    units: Units = []
    announced: bool = False
    """True if it has been dispatched already, so that no dispatch is drafted."""


class MoreUnits(Body):
    units: Units


class Closing(Body):
    disposition: Line = ""


@router.get("")
def list_open_incidents(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[IncidentView]:
    with centre.desk.locked():
        incidents = centre.board.state.incidents.values()
        return page_of([incident_view(centre.board, each) for each in incidents], cursor, limit)


@router.post("", status_code=201)
def open_incident(body: NewIncident, centre: TheCentre, who: Dispatcher) -> Recorded:
    details = IncidentDetails(**body.model_dump(exclude={"units", "announced"}))
    units = [centre.language.unit_named(unit) for unit in body.units]
    return recorded(
        centre.desk.do(
            who.name, lambda _: centre.board.open_incident(details, units, body.announced)
        )
    )


@router.put("/{incident}")
def edit_incident(
    incident: EntryId, body: IncidentDetails, centre: TheCentre, who: Dispatcher
) -> Recorded:
    return recorded(centre.desk.do(who.name, lambda _: centre.board.edit_incident(incident, body)))


@router.post("/{incident}/units")
def assign_units(
    incident: EntryId, body: MoreUnits, centre: TheCentre, who: Dispatcher
) -> Recorded:
    units = [centre.language.unit_named(unit) for unit in body.units]
    return recorded(centre.desk.do(who.name, lambda _: centre.board.assign(incident, units)))


@router.post("/{incident}/close")
def close_incident(
    incident: EntryId, body: Closing, centre: TheCentre, who: Dispatcher
) -> Recorded:

    def close(_: datetime) -> list[Fact]:
        disposition = centre.dispositions.accept(incident, body.disposition)
        return centre.board.close_incident(incident, disposition)

    return recorded(centre.desk.do(who.name, close))
