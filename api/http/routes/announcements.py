"""The announcement queue."""

from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Annotated

from fastapi import APIRouter
from pydantic import BaseModel, Field

from api.http.guards import (
    LARGEST_ID,
    Cursor,
    Dispatcher,
    EntryId,
    Limit,
    TheCentre,
    unless_being_edited,
)
from api.http.shapes import Body, Page, Recorded, page_of, recorded
from assistant.access.identity import Identity, Role
from assistant.announcements.facts import Fields
from assistant.announcements.views import AnnouncementView
from assistant.board.facts import Line
from assistant.centre import Centre
from assistant.log.facts import Fact
from grammar.announcements.formats import FormField
from grammar.announcements.model import CallType, Priority
from grammar.announcements.script import MAX_TEXT_CHARACTERS

router = APIRouter(prefix="/api/v1", tags=["announcements"])


class Request(Body):
    kind: Line
    data: Fields = {}
    incident: Annotated[int, Field(ge=0, le=LARGEST_ID)] | None = None


class Edit(Body):
    data: Fields = {}
    text: Annotated[str, Field(max_length=MAX_TEXT_CHARACTERS)] | None = None


class Approval(Body):
    revision: int
    """As it was shown, so that nobody approves words that changed under them."""
    at_once: bool = False
    """Do not wait for a clear channel."""


class Outcome(Body):
    error: Line = ""


class Signature(Body):
    number: Line = ""


class Switch(Body):
    on: bool


class Preview(BaseModel):
    kind: str
    text: str
    missing: tuple[str, ...]


class CallTypeView(CallType):
    code: str


class KindView(BaseModel):
    kind: str
    title: str
    priority: Priority
    approver: str
    source: str
    own_words: bool
    scheduled: bool
    fields: list[FormField]


@router.get("/announcements")
def list_announcements(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[AnnouncementView]:
    """The queue, most urgent first; then the last 50 that left it, newest first."""
    views = centre.queue_view
    with centre.desk.locked():
        items = [*centre.queue.waiting(), *views.finished()]
        return page_of([views.of(item) for item in items], cursor, limit)


@router.get("/announcement-kinds")
def list_kinds(centre: TheCentre, _: Dispatcher) -> Page[KindView]:
    formats = centre.formats
    kinds = [
        KindView(
            kind=name,
            scheduled=bool(formats.kind(name).repeats),
            fields=formats.form(name),
            own_words=formats.kind(name).own_words is True or not formats.kind(name).source,
            **formats.kind(name).model_dump(include={"title", "priority", "approver", "source"}),
        )
        for name in formats.offered()
    ]
    return Page(items=kinds)


@router.get("/call-types")
def list_call_types(centre: TheCentre, _: Dispatcher) -> Page[CallTypeView]:
    types = centre.formats.call_types
    return Page(items=[CallTypeView(code=code, **dict(each)) for code, each in types.items()])


@router.post("/announcements", status_code=201)
def draft(body: Request, centre: TheCentre, who: Dispatcher) -> AnnouncementView:
    """The time, the dispatcher's number and the incident's fields are filled in."""
    drafter = centre.drafter
    return _act(
        centre,
        who,
        None,
        lambda now: drafter.ask(body.kind, now, body.data, body.incident, who.name),
    )


@router.post("/announcements/preview")
def preview(body: Request, centre: TheCentre, who: Dispatcher) -> Preview:
    """What a draft would say. Nothing is stored."""
    desk = centre.desk
    with desk.locked():
        script = centre.drafter.preview(body.kind, desk.now(), body.data, body.incident, who.name)
    return Preview(kind=script.kind, text=script.text, missing=script.missing)


@router.patch("/announcements/{item}")
def edit(item: EntryId, body: Edit, centre: TheCentre, who: Dispatcher) -> AnnouncementView:
    drafter = centre.drafter
    return _change(centre, who, item, lambda _: drafter.edit(item, body.data, body.text))


@router.post("/announcements/{item}/approve")
def approve(item: EntryId, body: Approval, centre: TheCentre, who: Dispatcher) -> AnnouncementView:
    """If the caller is at a console, it airs under their own dispatcher number."""
    return _approve(centre, who, item, body, centre.queue.approve)


@router.post("/announcements/{item}/retry")
def retry(item: EntryId, body: Approval, centre: TheCentre, who: Dispatcher) -> AnnouncementView:
    """Approve again one that failed or was stopped."""
    return _approve(centre, who, item, body, centre.queue.retry)


@router.post("/announcements/{item}/reject")
def reject(item: EntryId, centre: TheCentre, who: Dispatcher) -> AnnouncementView:
    return _change(centre, who, item, lambda _: centre.queue.reject(item))


@router.post("/announcements/{item}/stop")
def stop(item: EntryId, centre: TheCentre, who: Dispatcher) -> AnnouncementView:
    return _act(centre, who, item, lambda _: centre.queue.stop(item))


@router.post("/announcements/{item}/claim")
def claim(item: EntryId, centre: TheCentre, who: Dispatcher) -> AnnouncementView:
    """Take one that is airing, to play it in this browser. Only the first to ask gets it."""
    return _act(centre, who, item, lambda _: centre.queue.claim(item))


@router.post("/announcements/{item}/finished")
def finished(
    item: EntryId, centre: TheCentre, who: Dispatcher, body: Outcome | None = None
) -> AnnouncementView:
    queue, error = centre.queue, body.error if body else ""
    return _act(centre, who, item, lambda _: queue.finish(item, who.name, error))


@router.put("/announcement-dispatcher")
def sign(centre: TheCentre, who: Dispatcher, body: Signature | None = None) -> Recorded:
    """Set the number that signs what is no position's: by default, the signed-in user's."""
    number, drafter = (body and body.number) or who.dispatcher_number, centre.drafter
    return recorded(centre.desk.do(who.name, lambda _: drafter.sign(number) if number else []))


@router.put("/modes/{mode}")
def switch_mode(mode: Line, body: Switch, centre: TheCentre, who: Dispatcher) -> Recorded:
    """Takes effect at once, and drafts its announcement."""
    modes = centre.modes
    return recorded(centre.desk.do(who.name, lambda _: modes.switch(mode, body.on, who.role)))


def _approve(
    centre: Centre,
    who: Identity,
    item: int,
    body: Approval,
    approve: Callable[[int, int, Role, bool], list[Fact]],
) -> AnnouncementView:
    def decide(_: datetime) -> list[Fact]:
        if centre.queue.find(item).priority is not Priority.EMERGENCY:  # which waits for no form
            centre.editing.refuse_others(item, who.name)
        approval = approve(item, body.revision, who.role, body.at_once)
        position = centre.positions.of(who.name)
        return centre.drafter.signed(approval, item, position.number if position.on_since else None)

    return _act(centre, who, item, decide)


def _change(
    centre: Centre, who: Identity, item: int, decide: Callable[[datetime], Iterable[Fact]]
) -> AnnouncementView:
    with unless_being_edited(centre, item, who):
        return _act(centre, who, item, decide)


def _act(
    centre: Centre, who: Identity, item: int | None, decide: Callable[[datetime], Iterable[Fact]]
) -> AnnouncementView:
    desk = centre.desk
    with desk.locked():
        entries = desk.do(who.name, decide)
        changed = centre.queue.find(entries[0].id if item is None else item)
        return centre.queue_view.of(changed)
