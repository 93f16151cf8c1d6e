"""Units, postings and cards."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import Field

from api.http.guards import Cursor, Dispatcher, EntryId, Limit, TheCentre, unless_being_edited
from api.http.shapes import Body, Page, Recorded, page_of, recorded
from assistant.board.cards import CardView
from assistant.board.facts import Line
from assistant.board.views import UnitView, unit_views
from grammar.events import Status

router = APIRouter(prefix="/api/v1", tags=["board"])


class UnitStatus(Body):
    unit: Line
    status: Status


class NewPosting(UnitStatus):
    incident: int | None = None


class CardChanges(Body):
    unit: Line | None = None
    status: Status | None = None
    incident: Annotated[int | None, Field(description="An open incident.")] = None


@router.get("/units")
def list_units(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 500
) -> Page[UnitView]:
    """Units with a status or a call first, then the rest of the roster."""
    with centre.desk.locked():
        units = unit_views(centre.board, centre.roster_book.roster)
    units.sort(key=lambda unit: unit.status is None and unit.incident is None)
    return page_of(units, cursor, limit)


@router.post("/postings", status_code=201)
def post_status(body: NewPosting, centre: TheCentre, who: Dispatcher) -> Recorded:
    unit, board = centre.language.unit_named(body.unit), centre.board
    return recorded(
        centre.desk.do(who.name, lambda now: board.post(unit, body.status, now, body.incident))
    )


@router.post("/postings/{posting}/undo")
def undo(posting: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    """Take back a status, or a note on an incident."""
    return recorded(centre.desk.do(who.name, lambda _: centre.board.undo(posting)))


@router.post("/postings/{posting}/correct")
def correct(posting: EntryId, body: UnitStatus, centre: TheCentre, who: Dispatcher) -> Recorded:
    unit, board = centre.language.unit_named(body.unit), centre.board
    return recorded(centre.desk.do(who.name, lambda _: board.correct(posting, unit, body.status)))


@router.get("/cards")
def list_cards(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[CardView]:
    with centre.desk.locked():
        return page_of(centre.cards.view(), cursor, limit)


@router.post("/cards/{card}/accept")
def accept(
    card: EntryId, centre: TheCentre, who: Dispatcher, body: CardChanges | None = None
) -> Recorded:
    """With no body, as it stands. To pick a runner-up, send its `unit`."""
    changes = body or CardChanges()
    unit = centre.language.unit_named(changes.unit) if changes.unit else None
    with unless_being_edited(centre, card, who):
        accepted = centre.cards.accept(card, unit, changes.status, changes.incident)
        return recorded(centre.desk.record(*accepted, actor=who.name))


@router.post("/cards/{card}/dismiss")
def dismiss(card: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    with unless_being_edited(centre, card, who):
        return recorded(centre.desk.do(who.name, lambda _: centre.cards.dismiss(card)))
