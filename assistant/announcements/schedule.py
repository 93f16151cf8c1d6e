"""Drafts the equipment report and each notice when it falls due.

The log holds how far each has got, so no restart or change of the clock repeats or loses a slot.
"""

from collections.abc import Iterator
from datetime import datetime, timedelta, tzinfo
from itertools import takewhile

from pydantic import BaseModel

from assistant.announcements import facts
from assistant.announcements.drafting import Drafter
from assistant.announcements.facts import Fields
from assistant.announcements.model import State
from assistant.announcements.queue import Queue
from assistant.board.outages import Outages
from assistant.desk.alarms import Started
from assistant.desk.part import Part
from assistant.errors import DeskError, NotFoundError
from assistant.log.facts import Entry, Fact
from grammar.announcements.model import Priority, Repeats
from grammar.announcements.schedule import daily, is_over, notice_slots
from grammar.announcements.values import is_blank

REPORT = "equipment-report"
ON_TIME = timedelta(minutes=10)
"""A slot drafted later than this is marked late, and waits for a person whatever its standing."""
CLOCK_WAS_WRONG = timedelta(hours=6)
"""Set back by less, the clock repeats no slot. By more, the slots ahead count as still to come."""
MOST_NOTICES = 200
MISSED_SHOWN = 20


class NoticeEntered(Fact):
    kind: str
    data: Fields
    text: str
    rule: Repeats
    first_at: datetime


class NoticeEdited(Fact):
    notice: int
    data: Fields
    text: str
    rule: Repeats
    next_at: datetime


class NoticeCancelled(Fact):
    notice: int


class SlotReached(Fact):
    notice: int | None
    """None for the equipment report."""
    title: str
    slot: datetime
    missed: tuple[datetime, ...] = ()
    """Earlier slots that passed while Watchdesk was not running."""
    next_at: datetime | None = None


class ScheduleRewound(Fact):
    """The system clock had run far ahead, and has been put right."""


class StandingApprovalSet(Fact):
    kind: str
    granted: bool


class Notice(BaseModel):
    id: int
    entered: NoticeEntered
    entered_at: datetime
    entered_by: str
    next_at: datetime


class Missed(BaseModel):
    title: str
    slot: datetime


class NoticeView(BaseModel):
    id: int
    entered_by: str
    next_at: datetime
    kind: str
    data: Fields
    text: str
    title: str


class StandingView(BaseModel):
    kind: str
    title: str
    granted_by: str | None


class ScheduleView(BaseModel):
    next_report: datetime | None
    notices: list[NoticeView]
    standing: list[StandingView]
    missed: list[Missed]


class ScheduleState(BaseModel):
    reported_until: datetime | None = None
    notices: dict[int, Notice] = {}
    standing: dict[str, str] = {}
    """Each kind that airs unattended, with the supervisor who allowed it."""
    missed: list[Missed] = []


class Schedule(Part[ScheduleState]):
    name = "schedule"

    def __init__(self, queue: Queue, drafter: Drafter, outages: Outages, zone: tzinfo) -> None:
        super().__init__(ScheduleState())
        self._queue = queue
        self._formats = queue.formats
        self._drafter = drafter
        self._outages = outages
        self._zone = zone

    def enter(self, kind: str, data: Fields, now: datetime) -> list[Fact]:
        """A funeral or other notice: checked once, here, and then repeated by the county's rule."""
        if len(self.state.notices) >= MOST_NOTICES:
            raise DeskError(f"{MOST_NOTICES} notices are running: cancel some first")
        data, text, rule = self._checked(kind, data, now)
        first = next(notice_slots(rule, self._formats.read(data), now, self._zone), None)
        if first is None:
            raise DeskError("its first announcement would come after the service")
        ended = [
            fact
            for notice in self.state.notices.values()
            if notice.entered.kind == kind and self._formats.kind(kind).replaces_last
            for fact in self.cancel(notice.id)
        ]
        return [*ended, NoticeEntered(kind=kind, data=data, text=text, rule=rule, first_at=first)]

    def edit(self, notice_id: int, data: Fields, now: datetime) -> list[Fact]:
        """It keeps its place in the county's rule, so a correction buys no extra airings."""
        if (notice := self.state.notices.get(notice_id)) is None:
            raise NotFoundError("that notice has no airing still to come")
        kind = notice.entered.kind
        if self._formats.kind(kind).replaces_last:  # each change of it is news
            return self.enter(kind, data, now)
        data, text, rule = self._checked(kind, data, now)
        slots = notice_slots(rule, self._formats.read(data), notice.entered_at, self._zone)
        next_at = next((slot for slot in slots if slot > now or slot == notice.next_at), None)
        if next_at is None:
            raise DeskError("with that change it would not air again: withdraw it instead")
        edited = NoticeEdited(notice=notice_id, data=data, text=text, rule=rule, next_at=next_at)
        if (item := self._queue.by_key(f"notice:{notice_id}")) is None:
            return [edited]
        cause = item.cause.model_dump(include={"key", "notice", "slot", "origin"})
        return [edited, *self._drafter.draft(kind, item.drafted_at, data, **cause)]

    def cancel(self, notice: int) -> list[Fact]:
        waiting = self._drafter.withdraw(f"notice:{notice}", "The notice was canceled")
        if notice not in self.state.notices and not waiting:
            raise NotFoundError(f"there is no notice {notice} still to air")
        return [*waiting, NoticeCancelled(notice=notice)]

    def set_standing(self, kind: str, granted: bool) -> list[Fact]:
        if granted and kind not in self._may_stand():
            raise DeskError(f"only {', '.join(self._may_stand())} may have standing approval")
        if granted == (kind in self.state.standing):
            return []
        held_back = [
            item.fact(facts.AiringStopped, reason="Its standing approval was withdrawn")
            for item in self._queue.waiting()
            if item.standing and item.state == State.APPROVED and item.kind == kind
        ]
        return [StandingApprovalSet(kind=kind, granted=granted), *held_back]

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case Started():
                state.reported_until = state.reported_until or entry.at
            case ScheduleRewound():
                state.reported_until = entry.at
            case NoticeEntered():
                state.notices[entry.id] = Notice(
                    id=entry.id,
                    entered=fact,
                    entered_at=entry.at,
                    entered_by=entry.actor,
                    next_at=fact.first_at,
                )
            case NoticeEdited():
                notice = state.notices[fact.notice]
                changes = {"data": fact.data, "text": fact.text, "rule": fact.rule}
                notice.entered = notice.entered.model_copy(update=changes)
                notice.next_at = fact.next_at
            case NoticeCancelled():
                state.notices.pop(fact.notice, None)
            case SlotReached():
                self._advance(fact)
            case StandingApprovalSet(granted=True):
                state.standing[fact.kind] = entry.actor
            case StandingApprovalSet():
                state.standing.pop(fact.kind, None)

    def tick(self, now: datetime) -> Iterator[Fact]:
        yield from self._report(now)
        for notice in list(self.state.notices.values()):
            if notice.next_at <= now:
                yield from self._notice(notice, now)
        yield from self._past_their_service(now)
        yield from self._standing_approvals(now)

    def clock_jumped(self, by: timedelta) -> None:
        """Its times are on the calendar."""

    def view(self) -> ScheduleView:
        return ScheduleView(
            next_report=next(self._report_slots(), None),
            notices=[
                NoticeView(
                    title=self._title(notice.entered.kind),
                    **notice.model_dump(include={"id", "next_at", "entered_by"}),
                    **notice.entered.model_dump(include={"kind", "text", "data"}),
                )
                for notice in self.state.notices.values()
            ],
            standing=[
                StandingView(kind=k, title=self._title(k), granted_by=self.state.standing.get(k))
                for k in self._may_stand()
            ],
            missed=self.state.missed,
        )

    def _checked(self, kind: str, typed: Fields, now: datetime) -> tuple[Fields, str, Repeats]:
        pinned = self._drafter.pin(typed, now)
        data = {name: value for name, value in pinned.items() if not is_blank(value)}
        return data, self._formats.complete(kind, data).text, self._formats.repeats(kind, data)

    def _advance(self, fact: SlotReached) -> None:
        missed = [Missed(title=fact.title, slot=slot) for slot in fact.missed]
        self.state.missed = [*self.state.missed, *missed][-MISSED_SHOWN:]
        if fact.notice is None:
            self.state.reported_until = fact.slot
        elif fact.next_at:
            self.state.notices[fact.notice].next_at = fact.next_at
        else:
            del self.state.notices[fact.notice]

    def _report_slots(self) -> Iterator[datetime]:
        if after := self.state.reported_until:
            yield from daily(self._formats.equipment_report.at, after, self._zone)

    def _report(self, now: datetime) -> Iterator[Fact]:
        if self.state.reported_until and self.state.reported_until - now > CLOCK_WAS_WRONG:
            yield ScheduleRewound()
        if due := list(takewhile(lambda slot: slot <= now, self._report_slots())):
            *missed, slot = due
            yield SlotReached(notice=None, title=self._title(REPORT), slot=slot, missed=missed)
            if self._outages.to_report(slot):
                origin = self._origin(slot, now)
                yield from self._drafter.draft(
                    REPORT, now, {}, key=REPORT, slot=slot, origin=origin
                )

    def _notice(self, notice: Notice, now: datetime) -> Iterator[Fact]:
        kind, data = notice.entered.kind, notice.entered.data
        values = self._formats.read(data)
        due, next_at = [notice.next_at], None
        for slot in notice_slots(notice.entered.rule, values, notice.entered_at, self._zone):
            if slot > now:
                next_at = slot
                break
            if slot > due[-1]:
                due.append(slot)
        slot, too_late = due[-1], is_over(values, now, self._zone)
        missed = due if too_late else due[:-1]
        yield SlotReached(
            notice=notice.id, title=self._title(kind), slot=slot, missed=missed, next_at=next_at
        )
        if too_late:
            return
        yield from self._drafter.draft(
            kind,
            now,
            data,
            key=f"notice:{notice.id}",
            notice=notice.id,
            slot=slot,
            origin=self._origin(slot, now),
        )

    def _past_their_service(self, now: datetime) -> Iterator[Fact]:
        """A funeral notice can wait for hours, behind a MAYDAY or for its approval."""
        for item in list(self._queue.state.open.values()):
            if item.state != State.AIRING and (service := item.wording.data.get("service")):
                values = self._formats.read({"service": service})
                drafted_in_time = not is_over(values, item.drafted_at, self._zone)
                if drafted_in_time and is_over(values, now, self._zone):
                    yield item.fact(facts.AnnouncementWithdrawn, reason="The service has begun")

    def _standing_approvals(self, now: datetime) -> Iterator[Fact]:
        for item in list(self._queue.state.open.values()):
            slot, supervisor = item.cause.slot, self.state.standing.get(item.kind)
            untouched = item.state == State.DRAFT and not (item.is_edited or item.needs_a_person)
            ready = untouched and not item.wording.script.missing
            if supervisor and ready and slot and now - slot <= ON_TIME:
                yield item.fact(
                    facts.AnnouncementApproved, revision=item.revision, standing_by=supervisor
                )

    def _origin(self, slot: datetime, now: datetime) -> str:
        local = slot.astimezone(self._zone)
        if now - slot <= ON_TIME:
            return f"Due at {local:%H%M}"
        return f"Late: it was due at {local:%H%M} on {local:%A, %B} {local.day}"

    def _may_stand(self) -> list[str]:
        kinds = {name: self._formats.kind(name) for name in self._formats.offered()}
        return [
            name
            for name, kind in kinds.items()
            if kind.priority == Priority.ROUTINE and (kind.repeats or name == REPORT)
        ]

    def _title(self, kind: str) -> str:
        return self._formats.kinds[kind].title if kind in self._formats.kinds else kind
