"""What the county prescribes for an incident."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import Field

from api.http.guards import Dispatcher, EntryId, TheCentre
from api.http.shapes import Body, Page, Recorded, recorded
from assistant.board.facts import Line
from assistant.procedures.dispositions import Offered
from assistant.procedures.incident_checklists import IncidentChecklistView

router = APIRouter(prefix="/api/v1", tags=["incidents"])


class StepMark(Body):
    checklist: Line
    step: Line
    done: bool = True


class MassCasualty(Body):
    level: Annotated[int, Field(ge=1, le=5)]


class Hazard(Body):
    hazard: Line
    """What follows "use caution due to". Empty once it is over."""


@router.get("/incidents/{incident}/dispositions")
def list_dispositions(incident: EntryId, centre: TheCentre, _: Dispatcher) -> Offered:
    """What can close it, and which of them was given on the radio."""
    with centre.desk.locked():
        return centre.dispositions.offered(incident)


@router.get("/incidents/{incident}/checklists")
def list_checklists(
    incident: EntryId, centre: TheCentre, _: Dispatcher
) -> Page[IncidentChecklistView]:
    with centre.desk.locked():
        return Page(items=centre.incident_checklists.of(centre.board.incident(incident)))


@router.post("/incidents/{incident}/steps")
def mark_incident_step(
    incident: EntryId, body: StepMark, centre: TheCentre, who: Dispatcher
) -> Recorded:
    mark = centre.incident_checklists.mark
    return recorded(
        centre.desk.do(who.name, lambda _: mark(incident, body.checklist, body.step, body.done))
    )


@router.post("/incidents/{incident}/mass-casualty")
def declare_mass_casualty(
    incident: EntryId, body: MassCasualty, centre: TheCentre, who: Dispatcher
) -> Recorded:
    """Gives it the checklist of that level."""
    declare = centre.incident_checklists.declare_mass_casualty
    return recorded(centre.desk.do(who.name, lambda now: declare(incident, body.level, now)))


@router.put("/incidents/{incident}/hazard")
def note_hazard(incident: EntryId, body: Hazard, centre: TheCentre, who: Dispatcher) -> Recorded:
    """The dispatcher is prompted to tell each unit that responds."""
    note = centre.particulars.note_hazard
    return recorded(centre.desk.do(who.name, lambda _: note(incident, body.hazard)))
