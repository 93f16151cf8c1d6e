"""The queue as the console and the API show it."""

from datetime import datetime
from functools import cache

from pydantic import BaseModel

from assistant.announcements.drafting import Drafter
from assistant.announcements.facts import Fields, Output
from assistant.announcements.holds import Holds
from assistant.announcements.model import Announcement, State
from assistant.announcements.queue import Queue
from assistant.desk.part import NoState, Part
from grammar.announcements.formats import FormField
from grammar.announcements.model import Kind, Priority
from grammar.announcements.script import Page, Script, Tone

RECENT_SHOWN = 20


class AnnouncementView(BaseModel):
    id: int
    revision: int
    kind: str
    title: str
    priority: Priority
    state: State
    reason: str
    text: str
    spoken: str
    tones: list[str]
    channels: list[str]
    source: str
    """The section of the county's manual that calls for it, if any."""
    own_words: bool
    """The words are not the manual's."""
    fields: list[FormField]
    data: Fields
    missing: tuple[str, ...]
    warnings: tuple[str, ...]
    clip: str | None
    seconds: float
    approver: str
    origin: str
    incident: int | None
    alert: int | None
    ends: int | None
    """The alert whose end it announces."""
    drafted_at: datetime
    changed_at: datetime
    due_at: datetime | None
    edited: bool
    has_its_own_number: bool
    """Otherwise it airs under the dispatcher number of whoever approves it."""
    approved_by: str | None
    standing: bool
    output: Output | None
    claimed_by: str | None


class AnnouncementsView(BaseModel):
    queue: list[AnnouncementView]
    recent: list[AnnouncementView]
    dispatcher: str | None


class QueueView(Part[NoState]):
    name = "announcements"

    def __init__(self, queue: Queue, drafter: Drafter, holds: Holds) -> None:
        super().__init__(NoState())
        self._queue = queue
        self._drafter = drafter
        self._holds = holds
        self._form = cache(queue.formats.form)

    def view(self) -> AnnouncementsView:
        return AnnouncementsView(
            queue=[self.of(item) for item in self._queue.waiting()],
            recent=[self.of(item) for item in self.finished()[:RECENT_SHOWN]],
            dispatcher=self._drafter.dispatcher,
        )

    def finished(self) -> list[Announcement]:
        return list(reversed(self._queue.state.finished.values()))

    def of(self, item: Announcement) -> AnnouncementView:
        wording, script = item.wording, item.wording.script
        known = self._queue.formats.kinds.get(item.kind)
        kind = known or Kind(title=item.kind)
        editable = known and item.id in self._queue.state.open
        return AnnouncementView(
            kind=item.kind,
            title=kind.title,
            channels=kind.channels,
            source=kind.source,
            own_words=script.own_words or not kind.source or kind.own_words is True,
            approver=kind.approver,
            fields=self._form(item.kind) if editable else [],
            reason=self._wait(item) if item.state == State.APPROVED else item.reason,
            text=script.text,
            spoken=wording.spoken.text,
            tones=_tones(script),
            data=wording.data,
            missing=script.missing,
            warnings=script.warnings,
            due_at=item.cause.slot,
            edited=item.is_edited,
            has_its_own_number=item.has_its_own_number,
            **item.cause.model_dump(include={"origin", "incident", "alert", "ends"}),
            **item.model_dump(exclude={"cause", "wording", "reason", "needs_a_person", "approval"}),
        )

    def _wait(self, item: Announcement) -> str:
        return self._holds.on(item) or ("Waiting for a clear channel" if item.clip else "Rendering")


def _tones(script: Script) -> list[str]:
    return [
        step.name + (f" x{step.times}" if isinstance(step, Tone) and step.times > 1 else "")
        for step in script.steps
        if isinstance(step, Tone | Page)
    ]
