"""What one unit has lately done and said."""

from datetime import datetime
from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel

from api.http.guards import Dispatcher, TheCentre
from api.http.routes.transmissions import PastTransmission
from api.http.shapes import transmission_of
from assistant.board.views import PostingView
from assistant.transmissions.facts import Heard
from assistant.transmissions.search import corrected_texts, find_transmissions

router = APIRouter(prefix="/api/v1", tags=["board"])

TRANSMISSIONS_SEARCHED = 300
TRANSMISSIONS_SHOWN = 40


class Call(BaseModel):
    incident: int
    call_type: str
    address: str
    sent_at: datetime


class UnitHistory(BaseModel):
    """Each list has the newest first."""

    unit: str
    postings: list[PostingView]
    calls: list[Call]
    transmissions: list[PastTransmission]


@router.get("/unit-history")
def unit_history(
    unit: Annotated[str, Query(max_length=200)], centre: TheCentre, _: Dispatcher
) -> UnitHistory:
    state, log = centre.board.state, centre.desk.log
    name = unit if unit in state.postings else centre.language.unit_named(unit)
    with centre.desk.locked():
        postings = [
            PostingView(id=each.id, by=each.by, **dict(each.fact))
            for each in reversed(state.postings.get(name, []))
        ]
        calls = [
            Call(incident=each.id, sent_at=each.assigned[name], **dict(each.details))
            for each in (*state.incidents.values(), *state.closed.values())
            if name in each.assigned
        ]
    found = find_transmissions(log, words=name, limit=TRANSMISSIONS_SEARCHED)
    its = [e for e in found if isinstance(e.fact, Heard) and name in _units_in(e.fact)]
    corrected = corrected_texts(log, [entry.id for entry in its])
    return UnitHistory(
        unit=name,
        postings=postings,
        calls=sorted(calls, key=lambda call: call.sent_at, reverse=True),
        transmissions=[
            PastTransmission(**dict(transmission_of(each)), corrected_text=corrected.get(each.id))
            for each in its[:TRANSMISSIONS_SHOWN]
        ],
    )


def _units_in(heard: Heard) -> set[str | None]:
    """The words "Engine" and "22" also stand in a transmission of Ladder 22 about Engine 5."""
    return {heard.speaker, *heard.addressed, *(event.unit for event in heard.events)}
