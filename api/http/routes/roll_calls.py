"""The PAR of each open alert, and routine ones."""

from fastapi import APIRouter

from api.http.guards import Dispatcher, EntryId, IdInBody, TheCentre
from api.http.routes.alerts import Par
from api.http.shapes import Body, Page, Recorded, recorded
from assistant.alerts.par import Roll

router = APIRouter(prefix="/api/v1/roll-calls", tags=["alerts"])


class NewRollCall(Body):
    incident: IdInBody


@router.get("")
def list_rolls(centre: TheCentre, _: Dispatcher) -> Page[Roll]:
    with centre.desk.locked():
        return Page(items=centre.roll_calls.view())


@router.post("", status_code=201)
def start_roll_call(body: NewRollCall, centre: TheCentre, who: Dispatcher) -> Recorded:
    """A routine PAR, which needs no alert."""
    calls = centre.roll_calls
    return recorded(centre.desk.do(who.name, lambda now: calls.start(body.incident, now)))


@router.post("/{roll_call}/par")
def answer_roll_call(roll_call: EntryId, body: Par, centre: TheCentre, who: Dispatcher) -> Recorded:
    """A crew that is not accounted for raises an alert."""
    unit, calls = centre.language.unit_named(body.unit), centre.roll_calls
    return recorded(
        centre.desk.do(who.name, lambda now: calls.answer(roll_call, unit, body.accounted_for, now))
    )


@router.post("/{roll_call}/end")
def end_roll_call(roll_call: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    """The log keeps who had not answered."""
    return recorded(centre.desk.do(who.name, lambda _: centre.roll_calls.end(roll_call)))
