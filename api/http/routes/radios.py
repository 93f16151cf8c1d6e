"""Which unit each radio belongs to, as Watchdesk has learned and a supervisor has judged."""

from typing import Annotated

from fastapi import APIRouter, Path
from pydantic import BaseModel

from api.http.guards import Supervisor, TheCentre
from api.http.shapes import Body, Recorded, recorded
from assistant.board.facts import Line, RadioRefused
from assistant.board.radios import Suggestion
from assistant.board.roster import ConfirmedRadio
from grammar.roster.units import radio_key

router = APIRouter(prefix="/api/v1/radios", tags=["roster"])

RadioId = Annotated[str, Path(pattern=r"^[0-9A-Za-z._-]{1,40}$")]


class Radios(BaseModel):
    suggested: list[Suggestion]
    confirmed: list[ConfirmedRadio]


class Owner(Body):
    unit: Line


@router.get("")
def list_radios(centre: TheCentre, _: Supervisor) -> Radios:
    """A radio that the roster or the unit tags already name is never suggested."""
    with centre.desk.locked():
        learned = centre.radio_learner.suggestions()
        confirmed = list(centre.roster_book.state.radios.values())
    unknown = [each for each in learned if centre.names.unit(each.radio_id, None) is None]
    return Radios(suggested=unknown, confirmed=confirmed)


@router.post("/{radio}/confirm")
def confirm_radio(radio: RadioId, body: Owner, centre: TheCentre, who: Supervisor) -> Recorded:
    """From now on it names that unit, as a radio ID on the roster does."""
    unit, book = centre.language.unit_named(body.unit), centre.roster_book
    return recorded(centre.desk.do(who.name, lambda _: book.confirm_radio(radio, unit)))


@router.post("/{radio}/refuse")
def refuse_radio(radio: RadioId, body: Owner, centre: TheCentre, who: Supervisor) -> Recorded:
    """It is not suggested for that unit again. This also takes back a confirmation."""
    unit = centre.language.find_unit(body.unit) or body.unit  # it may have left the roster
    refused = RadioRefused(radio_id=radio_key(radio), unit=unit)
    return recorded(centre.desk.record(refused, actor=who.name))
