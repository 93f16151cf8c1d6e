"""The life of an announcement. Only an approval of its exact words lets it air, and only once."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.access.approval import check_approver
from assistant.access.identity import Role
from assistant.announcements import facts
from assistant.announcements.facts import AnnouncementFact, Cause, Wording
from assistant.announcements.model import Announcement, State
from assistant.desk.alarms import Started
from assistant.desk.part import Part, keep_newest
from assistant.errors import ConflictError, DeskError, NotFoundError
from assistant.log.facts import Entry, Fact
from grammar.announcements.formats import Formats
from grammar.announcements.model import Priority
from grammar.announcements.script import Script

FINISHED_KEPT = 50
CLAIM_WITHIN = timedelta(seconds=5)
"""For a console to take an announcement. Longer only delays the news that none will."""
FINISH_WITHIN = timedelta(seconds=10)
"""Past the audio's own length, for the console to say that it has played."""
STALE_AFTER = {
    Priority.DISPATCH: timedelta(minutes=30),
    Priority.INCIDENT: timedelta(minutes=15),
    Priority.ROUTINE: timedelta(hours=12),
}
"""Left this long, a draft is only clutter. An emergency's stays."""


class QueueState(BaseModel):
    open: dict[int, Announcement] = {}
    finished: dict[int, Announcement] = {}
    dispatcher: str | None = None
    started: int = 0
    """The entry with which this run began."""


class Queue(Part[QueueState]):
    name = "queue"

    def __init__(self, formats: Formats) -> None:
        super().__init__(QueueState())
        self.formats = formats

    def waiting(self) -> list[Announcement]:
        """Most urgent first, then oldest first."""
        return sorted(self.state.open.values(), key=lambda item: (item.priority.rank, item.id))

    def find(self, item_id: int) -> Announcement:
        if item := self.state.open.get(item_id) or self.state.finished.get(item_id):
            return item
        raise NotFoundError("there is no such announcement")

    def by_key(self, key: str) -> Announcement | None:
        """The one with this key that can still be changed."""
        items = (item for item in self.state.open.values() if item.state != State.AIRING)
        return next((item for item in items if item.cause.key == key), None)

    def last_finished(self, key: str) -> Announcement | None:
        items = reversed(self.state.finished.values())
        return next((item for item in items if item.cause.key == key), None)

    def expect(self, item_id: int, *states: State) -> Announcement:
        item = self.find(item_id)
        if item.state not in states:
            raise ConflictError(f"that announcement {_STANDS[item.state]}")
        return item

    def approve(self, item_id: int, revision: int, role: Role, at_once: bool = False) -> list[Fact]:
        return self._approval(self.expect(item_id, State.DRAFT), revision, role, at_once)

    def retry(self, item_id: int, revision: int, role: Role, at_once: bool = False) -> list[Fact]:
        item = self.expect(item_id, State.FAILED, State.STOPPED)
        return self._approval(item, revision, role, at_once)

    def reject(self, item_id: int) -> list[Fact]:
        item = self.expect(item_id, State.DRAFT, State.APPROVED, State.FAILED, State.STOPPED)
        return [item.fact(facts.AnnouncementRejected)]

    def stop(self, item_id: int) -> list[Fact]:
        item = self.expect(item_id, State.AIRING, State.APPROVED)
        return [item.fact(facts.AiringStopped, reason="Stopped by a dispatcher")]

    def claim(self, item_id: int) -> list[Fact]:
        item = self.expect(item_id, State.AIRING)
        if item.output != "browser" or item.claimed_by:
            raise ConflictError("that announcement is being played elsewhere")
        return [item.fact(facts.AiringClaimed)]

    def finish(self, item_id: int, actor: str, error: str = "") -> list[Fact]:
        """The console that claimed it says how it went."""
        item = self.expect(item_id, State.AIRING)
        if item.claimed_by != actor:
            raise ConflictError("that announcement is being played elsewhere")
        return [item.fact(facts.AiringFailed, reason=error) if error else aired(item)]

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case facts.AnnouncementDrafted():
                self._add(entry, fact.occasion, fact.wording)
            case facts.AnnouncementRefused():
                blank = Script(kind=fact.occasion.kind, steps=())
                item = self._add(entry, fact.occasion, Wording(data={}, script=blank, spoken=blank))
                self._move(item, State.REFUSED, entry.at, fact.reason)
            case Started():
                self.state.started = entry.id
            case facts.DispatcherSigned():
                self.state.dispatcher = fact.number
            case AnnouncementFact():
                self._update(self.state.open[fact.announcement], fact, entry)

    def clock_jumped(self, by: timedelta) -> None:
        """A slot is on the calendar, and stays."""
        for item in (*self.state.open.values(), *self.state.finished.values()):
            item.drafted_at, item.changed_at = item.drafted_at + by, item.changed_at + by

    def react(self, entry: Entry) -> Iterator[Fact]:
        if isinstance(entry.fact, Started):
            yield from self._approved_before_the_start()

    def tick(self, now: datetime) -> Iterator[Fact]:
        yield from self._approved_before_the_start()  # a rebuilt state may bring more of them
        for item in list(self.state.open.values()):
            age = now - item.changed_at
            if item.state != State.AIRING:
                if age > STALE_AFTER.get(item.priority, timedelta.max):
                    yield item.fact(facts.AnnouncementWithdrawn, reason="Too old to air")
            elif item.output == "browser" and (reason := _console_fault(item, age)):
                yield item.fact(facts.AiringFailed, reason=reason)

    def _approved_before_the_start(self) -> Iterator[Fact]:
        for item in list(self.state.open.values()):
            if item.state in (State.APPROVED, State.AIRING) and item.approval < self.state.started:
                when = "while it was on the air" if item.output else "before it aired"
                yield item.fact(facts.AiringFailed, reason=f"Watchdesk restarted {when}")

    def _approval(self, item: Announcement, revision: int, role: Role, at_once: bool) -> list[Fact]:
        if revision != item.revision:
            raise ConflictError("that announcement has changed: read it again")
        if missing := item.wording.script.missing:
            needs = ", ".join(missing).replace("_", " ")
            raise DeskError(f"that announcement still needs {needs}")
        check_approver(self.formats, item.kind, role)
        return [item.fact(facts.AnnouncementApproved, revision=revision, at_once=at_once)]

    def _add(self, entry: Entry, cause: Cause, wording: Wording) -> Announcement:
        item = self.state.open[entry.id] = Announcement(
            id=entry.id,
            cause=cause,
            wording=wording,
            priority=self._priority(wording),
            drafted_at=entry.at,
            changed_at=entry.at,
        )
        return item

    def _priority(self, wording: Wording) -> Priority:
        kind = self.formats.kinds.get(wording.script.kind)  # the profile may have changed since
        return kind.priority if kind else Priority.ROUTINE

    def _update(self, item: Announcement, fact: AnnouncementFact, entry: Entry) -> None:
        match fact:
            case facts.AnnouncementRevised():
                item.cause, item.wording = fact.occasion, fact.wording
                item.priority = self._priority(fact.wording)
                item.revision += 1
                item.clip = item.approved_by = item.output = item.claimed_by = None
                item.standing = False
            case facts.AnnouncementRendered():
                item.clip, item.seconds = fact.clip, fact.seconds
            case facts.AnnouncementApproved():
                item.approved_by, item.approval = fact.standing_by or entry.actor, entry.id
                item.standing, item.at_once = fact.standing_by is not None, fact.at_once
                item.output = item.claimed_by = None
            case facts.AiringBegan():
                item.output = fact.output
            case facts.AiringClaimed():
                item.claimed_by = entry.actor
        if state := _STATE_AFTER.get(type(fact)):
            self._move(item, state, entry.at, getattr(fact, "reason", ""))

    def _move(self, item: Announcement, state: State, at: datetime, reason: str) -> None:
        item.state, item.changed_at, item.reason = state, at, reason
        item.needs_a_person |= state in (State.AIRING, State.STOPPED, State.FAILED)
        if state in (State.AIRED, State.REJECTED, State.WITHDRAWN, State.REFUSED):
            self.state.finished[item.id] = self.state.open.pop(item.id)
            keep_newest(self.state.finished, FINISHED_KEPT)


_STANDS = {
    State.DRAFT: "has not been approved",
    State.APPROVED: "is approved already",
    State.AIRING: "is on the air",
    State.FAILED: "failed to air",
    State.STOPPED: "was stopped",
    State.AIRED: "has aired already",
    State.REJECTED: "was rejected",
    State.WITHDRAWN: "was withdrawn",
    State.REFUSED: "is not allowed by the county's rules",
}

_STATE_AFTER: dict[type[AnnouncementFact], State] = {
    facts.AnnouncementRevised: State.DRAFT,
    facts.AnnouncementApproved: State.APPROVED,
    facts.AnnouncementRejected: State.REJECTED,
    facts.AnnouncementWithdrawn: State.WITHDRAWN,
    facts.AiringBegan: State.AIRING,
    facts.AiringStopped: State.STOPPED,
    facts.AiringFailed: State.FAILED,
    facts.AnnouncementAired: State.AIRED,
}


def aired(item: Announcement) -> Fact:
    return item.fact(facts.AnnouncementAired, text=item.wording.script.text, clip=item.clip)


def _console_fault(item: Announcement, age: timedelta) -> str | None:
    if item.claimed_by is None:
        return "No console played it" if age > CLAIM_WITHIN else None
    overdue = age > timedelta(seconds=item.seconds) + FINISH_WITHIN
    return "The console did not finish playing it" if overdue else None
