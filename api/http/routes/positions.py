"""Who is on, and the caller's own position: channels, number, watch words, undo and handover."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import BaseModel, Field, StringConstraints

from api.http.guards import Dispatcher, EntryId, IdInBody, TheCentre
from api.http.shapes import Body, Recorded, recorded
from assistant.board.facts import Line
from assistant.centre import Centre
from assistant.errors import NotFoundError
from assistant.positions.facts import PositionTaken, WatchWordsSet
from assistant.positions.routing import MOST_CHANNELS
from assistant.positions.views import PositionView, RoomView, position_view
from assistant.work.undo import UndoView

router = APIRouter(prefix="/api/v1", tags=["positions"])

MOST_WATCH_WORDS = 50

Name = Annotated[Line, StringConstraints(min_length=1)]


class Seat(Body):
    channels: Annotated[list[Name], Field(max_length=MOST_CHANNELS)]
    number: Annotated[Line, Field(description="On the air. Blank for the account's own.")] = ""
    lists_commands: bool = True


class WatchWords(Body):
    words: Annotated[list[Name], Field(max_length=MOST_WATCH_WORDS)]


class ShownStep(Body):
    step: Annotated[IdInBody, Field(description="As it was shown, in `undo` or `redo`.")]


class NewHandover(Body):
    to: Name
    note: Annotated[str, StringConstraints(strip_whitespace=True, max_length=1000)] = ""


class OwnPosition(PositionView, UndoView):
    pass


class HandoverPreview(BaseModel):
    still_open: list[str]
    reliefs: list[str]
    """Those who could take over, the ones who are on first."""


@router.get("/positions")
def list_positions(centre: TheCentre, _: Dispatcher) -> RoomView:
    with centre.desk.locked():
        return centre.room.view()


@router.put("/presence", status_code=204)
def say_present(centre: TheCentre, who: Dispatcher) -> None:
    """The caller is on, and is given their channels' work, for the next ten seconds."""
    centre.presence.see(who.name, who.dispatcher_number)


@router.get("/position")
def own_position(centre: TheCentre, who: Dispatcher) -> OwnPosition:
    with centre.desk.locked():
        position = position_view(centre.positions.of(who.name))
        return OwnPosition(**dict(position), **dict(centre.undo.view_of(who.name)))


@router.put("/position")
def take_position(body: Seat, centre: TheCentre, who: Dispatcher) -> Recorded:
    """With no channels, the caller sees everybody's work and covers none."""
    if body.number:
        centre.formats.read({"dispatcher": body.number})
    taken = PositionTaken(
        name=who.name,
        channels=tuple(dict.fromkeys(body.channels)),
        number=None if body.number in ("", who.dispatcher_number) else body.number,
        lists_commands=body.lists_commands,
    )
    return recorded(centre.desk.record(taken, actor=who.name))


@router.put("/position/watch-words")
def set_watch_words(body: WatchWords, centre: TheCentre, who: Dispatcher) -> Recorded:
    words = WatchWordsSet(name=who.name, words=tuple(dict.fromkeys(body.words)))
    return recorded(centre.desk.record(words, actor=who.name))


@router.post("/position/undo")
def undo_own(body: ShownStep, centre: TheCentre, who: Dispatcher) -> Recorded:
    return recorded(centre.desk.do(who.name, lambda _: centre.undo.undo(who.name, body.step)))


@router.post("/position/redo")
def redo_own(body: ShownStep, centre: TheCentre, who: Dispatcher) -> Recorded:
    return recorded(centre.desk.do(who.name, lambda _: centre.undo.redo(who.name, body.step)))


@router.get("/position/handover")
def preview_handover(centre: TheCentre, who: Dispatcher) -> HandoverPreview:
    reliefs = [name for name in _colleagues(centre) if name != who.name]
    with centre.desk.locked():
        return HandoverPreview(still_open=list(centre.still_open.at(who.name)), reliefs=reliefs)


@router.post("/position/handover")
def hand_over(body: NewHandover, centre: TheCentre, who: Dispatcher) -> Recorded:
    """The relief gets the caller's channels, with the note and a list of what is still open."""
    if body.to not in _colleagues(centre):
        raise NotFoundError(f"there is no dispatcher named {body.to}")
    positions, still_open = centre.positions, centre.still_open
    return recorded(
        centre.desk.do(
            who.name,
            lambda _: positions.hand_over(who.name, body.to, body.note, [*still_open.at(who.name)]),
        )
    )


@router.post("/handovers/{handover}/read")
def read_handover(handover: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    positions = centre.positions
    return recorded(centre.desk.do(who.name, lambda _: positions.read_handover(handover, who.name)))


@router.put("/editing/{item}")
def begin_editing(item: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    """For a minute, nobody else can settle that card, question or announcement."""
    return recorded(centre.desk.do(who.name, lambda _: centre.editing.begin(item, who.name)))


@router.delete("/editing/{item}")
def end_editing(item: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    return recorded(centre.desk.do(who.name, lambda _: centre.editing.end(item, who.name)))


def _colleagues(centre: Centre) -> list[str]:
    users = [user.name for user in centre.accounts.users()]
    with centre.desk.locked():
        on = [position.name for position in centre.positions.on()]
    return list(dict.fromkeys([*on, *users]))
