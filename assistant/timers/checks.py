"""Counts the dispatcher's calls that get no answer, and says when to send help."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.alerts.alerts import Alerts
from assistant.alerts.facts import AlertClosed
from assistant.announcements.drafting import Drafter
from assistant.announcements.facts import AnnouncementAired, Fields
from assistant.announcements.model import Announcement
from assistant.announcements.queue import Queue
from assistant.board.board import Board
from assistant.board.facts import IncidentClosed
from assistant.board.model import Incident
from assistant.desk.part import Part
from assistant.errors import DeskError
from assistant.log.facts import Entry, Fact
from assistant.procedures.conditions import Conditions
from assistant.timers.answers import Answers
from assistant.timers.facts import Check, CheckEnded, CheckMade
from assistant.timers.running import RunningTimer
from assistant.transmissions.facts import Heard
from grammar.events import EventType
from grammar.procedures.conditions import first_fitting
from grammar.procedures.follow_ups import Unanswered
from grammar.procedures.timers import Instruction, Timer

EMERGENCY_ID = "emergency-id"
SAME_ROUND = timedelta(minutes=5)
"""A call this long after the last begins a new count."""
MOST_AWAITED = 200


class Awaited(BaseModel):
    id: int
    check: Check
    since: datetime
    last_at: datetime
    attempts: int = 1
    given_up: bool = False
    """The dispatcher has said that the last attempt got no answer."""


class ChecksState(BaseModel):
    awaited: dict[str, Awaited] = {}


class Checks(Part[ChecksState]):
    """An attempt is an announcement that airs, the dispatcher's own voice, or "No answer"."""

    name = "checks"

    def __init__(
        self,
        cases: Mapping[str, Sequence[Unanswered]],
        board: Board,
        alerts: Alerts,
        conditions: Conditions,
        answers: Answers,
        queue: Queue,
        drafter: Drafter,
    ) -> None:
        super().__init__(ChecksState())
        self._board = board
        self._alerts = alerts
        self._conditions = conditions
        self._answers = answers
        self._queue = queue
        self._drafter = drafter
        # What is to follow an answer needs that answer awaited, whether or not a case says so.
        self.cases: dict[str, Sequence[Unanswered]] = {
            name: [Unanswered(title=kind.title, then=_again(name))]
            for name, kind in queue.formats.kinds.items()
            if kind.then and kind.then.after_answer
        }
        self.cases |= {kind: each for kind, each in cases.items() if each}

    def case(self, check: Check) -> Unanswered | None:
        situation = self._conditions.of(self._incident(check), check.called)
        return first_fitting(self.cases.get(check.kind, ()), situation)

    def begin(self, kind: str, called: str, incident: int | None, now: datetime) -> list[Fact]:
        """The dispatcher has made the call by some means that Watchdesk does not hear."""
        call, of = self._board.incident(incident) if incident else None, self.cases[kind][-1].of
        if of == "command" and call and not called:
            called = call.command_post or "Command"
        named = {"command": called, "unit": called, "station": called} if called else {}
        if not named or not (callees := self._answers.called(of, named)):
            raise DeskError("name the unit or station that was called")
        check = self._check(kind, callees[0], incident)
        if self.case(check) is None:
            raise DeskError(f"the county awaits no such answer from {check.called} at present")
        return [CheckMade(check=check, at=now)]

    def no_answer(self, check: Check, now: datetime) -> list[Fact]:
        awaited, case = self.state.awaited.get(check.key), self.case(check)
        if case is None:
            raise DeskError("the county does not count the calls for this")
        pending = awaited and now < awaited.last_at + _wait(awaited, case)
        return [CheckMade(check=check, at=now, unanswered=True, counts=not pending)]

    def end(self, check: Check, answered: bool) -> list[Fact]:
        awaited = self.state.awaited.get(check.key)
        return [CheckEnded(check=awaited.check, answered=answered)] if awaited else []

    def running(self) -> Iterator[RunningTimer]:
        for awaited in self.state.awaited.values():
            if case := self.case(awaited.check):
                yield _timer(awaited, case)

    def apply(self, entry: Entry) -> None:
        awaited = self.state.awaited
        match fact := entry.fact:
            case CheckMade():
                last = awaited.get(fact.check.key)
                if last and fact.at - last.last_at < SAME_ROUND:
                    last.attempts += fact.counts
                else:
                    last = Awaited(id=entry.id, check=fact.check, since=fact.at, last_at=fact.at)
                last.last_at, last.given_up = fact.at, fact.unanswered
                awaited[fact.check.key] = last
                self.state.awaited = dict(list(awaited.items())[-MOST_AWAITED:])
            case CheckEnded():
                awaited.pop(fact.check.key, None)
            case IncidentClosed():
                self.state.awaited = {
                    key: each
                    for key, each in awaited.items()
                    if each.check.incident != fact.incident or each.check.alert
                }
            case AlertClosed():
                self.state.awaited = {
                    k: a for k, a in awaited.items() if a.check.alert != fact.alert
                }

    def react(self, entry: Entry) -> Iterator[Fact]:
        match fact := entry.fact:
            case AnnouncementAired():
                checks = self._made_by(self._queue.find(fact.announcement))
                yield from (CheckMade(check=check, at=entry.at) for check in checks)
            case Heard(own_voice=False, from_dispatcher=True):
                yield from (CheckMade(check=c, at=fact.spoken_at) for c in self._spoken(fact))
            case Heard(own_voice=False):
                for awaited in list(self.state.awaited.values()):
                    if self._is_answer(fact, awaited):
                        yield CheckEnded(check=awaited.check, answered=True)
            case CheckEnded(answered=True):
                yield from self._go_on(fact.check, entry.at)

    def _made_by(self, item: Announcement) -> Iterator[Check]:
        kind = item.cause.kind
        if kind not in self.cases:
            return
        values = self._queue.formats.read(item.wording.data)
        for called in self._answers.called(self.cases[kind][-1].of, values):
            check = self._check(kind, called, item.cause.incident)
            if self.case(check):
                data = {name: each for name, each in item.wording.data.items() if name != "time"}
                yield check.model_copy(update={"data": data})

    def _spoken(self, heard: Heard) -> Iterator[Check]:
        terms = {event.details.term for event in heard.events if event.type == EventType.NOTICE}
        is_read_back = any(event.type == EventType.READBACK for event in heard.events)
        for kind, cases in self.cases.items():
            by_term = any(case.heard_as and case.heard_as in terms for case in cases)
            if not by_term and (kind != EMERGENCY_ID or is_read_back):
                continue
            for check in self._addressed(kind, heard):
                since = (
                    self._alerts.alert(check.alert).raised_at if check.alert else heard.spoken_at
                )
                silent = not self._answers.heard_since(check.called, since)
                if silent and (by_term or check.alert) and self.case(check):
                    yield check

    def _addressed(self, kind: str, heard: Heard) -> list[Check]:
        calls = self._board.state.incidents.values()
        posts = [call for call in calls if call.command and call.is_named_in(heard.text)]
        if self.cases[kind][-1].of == "command" and len(posts) == 1:
            return [self._check(kind, posts[0].command_post or "", posts[0].id)]
        return [self._check(kind, unit, None) for unit in heard.addressed]

    def _check(self, kind: str, called: str, incident: int | None) -> Check:
        call = self._board.state.incidents.get(incident or 0) or self._board.incident_of(called)
        buttons = (
            alert.id
            for alert in self._alerts.state.open.values()
            if kind == EMERGENCY_ID and alert.type == "emergency_button" and alert.unit == called
        )
        return Check(
            kind=kind,
            called=called,
            incident=call.id if call else None,
            alert=next(buttons, None),
            of_command=self.cases[kind][-1].of == "command",
        )

    def _is_answer(self, heard: Heard, awaited: Awaited) -> bool:
        check, case = awaited.check, self.case(awaited.check)
        of = case.of if case else "unit"
        return self._answers.answers(heard, awaited.since, of, check.called, self._incident(check))

    def _go_on(self, check: Check, now: datetime) -> list[Fact]:
        kind = self._queue.formats.kinds.get(check.kind)
        if kind is None or kind.then is None or not kind.then.after_answer:
            return []
        origin = f"{check.called} has answered"
        return self._drafter.draft(kind.then.kind, now, check.data, key=check.key, origin=origin)

    def _incident(self, check: Check) -> Incident | None:
        return self._board.state.incidents.get(check.incident or 0)


def _again(kind: str) -> Instruction:
    return Instruction(do="Call again.", announce=(kind,))


def _wait(awaited: Awaited, case: Unanswered) -> timedelta:
    return timedelta(seconds=0 if awaited.given_up else case.seconds)


def _timer(awaited: Awaited, case: Unanswered) -> RunningTimer:
    check, spent = awaited.check, awaited.attempts >= case.attempts
    counted = case.attempts > 1
    count = (
        f", call {awaited.attempts} of {max(case.attempts, awaited.attempts)}" if counted else ""
    )
    told = case.then if spent else _again(check.kind)
    return RunningTimer(
        "unanswered",
        f"unanswered:{awaited.id}:{awaited.attempts}",
        Timer.once(told, _wait(awaited, case), case.source),
        awaited.last_at,
        f"{case.title}: no answer from {check.called}{count}",
        incident=check.incident,
        units=() if check.of_command else (check.called,),
        fields=_fields(check, told),
        check=check,
        counts_calls=not spent,
        done_label="Done" if spent and check.kind not in told.announce else "Answered",
        urgent=spent and counted,
    )


def _fields(check: Check, told: Instruction) -> Fields:
    """The same call has the same words. Any other takes the rest from the board."""
    if check.data and check.kind in told.announce:
        return check.data
    return {"command" if check.of_command else "unit": check.called}
