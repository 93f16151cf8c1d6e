"""Prompts the dispatcher when a timer falls due, with the announcement drafted."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import Protocol

from pydantic import BaseModel

from assistant.announcements.drafting import Drafter
from assistant.announcements.facts import AnnouncementAired
from assistant.announcements.model import State
from assistant.announcements.queue import Queue
from assistant.board.facts import StatusPosted
from assistant.desk.part import Part
from assistant.errors import ConflictError
from assistant.log.facts import Entry, Fact
from assistant.timers.checks import Checks
from assistant.timers.facts import (
    Check,
    CheckEnded,
    Outcome,
    PromptRaised,
    PromptRevised,
    PromptSettled,
)
from assistant.timers.running import RunningTimer
from assistant.timers.views import PromptView, RunningView, TimersView

TIMERS_REMEMBERED = 2000
"""Far more than run at once. One that is forgotten while it runs would only prompt again."""
RUNNING_SHOWN = 30
DONE_ONCE_AIRED = ("response", "hail", "late_response", "diverted")
"""The other prompts wait for an answer, which only the dispatcher can vouch for."""


class TimerSource(Protocol):
    def running(self) -> Iterable[RunningTimer]: ...


class Prompt(BaseModel):
    id: int
    raised_at: datetime
    fact: PromptRaised

    def draft_key(self, kind: str) -> str:
        return _draft_key(self.fact.clock, kind)

    def settled(self, outcome: Outcome) -> PromptSettled:
        fact = self.fact
        return PromptSettled(
            prompt=self.id, clock=fact.clock, outcome=outcome, incident=fact.incident
        )


class Progress(BaseModel):
    step: int = -1
    stopped: bool = False


class PromptsState(BaseModel):
    open: dict[int, Prompt] = {}
    progress: dict[str, Progress] = {}
    """By timer."""


class Prompts(Part[PromptsState]):
    name = "timers"

    def __init__(
        self, sources: Sequence[TimerSource], checks: Checks, drafter: Drafter, queue: Queue
    ) -> None:
        super().__init__(PromptsState())
        self._sources = sources
        self._checks = checks
        self._drafter = drafter
        self._queue = queue
        self._running: dict[str, RunningTimer] | None = None

    def settle(self, prompt_id: int, outcome: Outcome, now: datetime) -> list[Fact]:
        prompt, timer = self._open(prompt_id)
        fact = prompt.fact
        # What the dispatcher has approved is on its way to the air.
        unapproved = [
            kind
            for kind in fact.text.announce
            if (draft := self._queue.by_key(prompt.draft_key(kind))) and draft.state == State.DRAFT
        ]
        facts: list[Fact] = [prompt.settled(outcome)]
        facts += self._withdraw(fact.clock, unapproved, "Its reminder was cleared")
        if outcome == "done" and fact.offers:
            unit, call = fact.text.units[0], fact.incident
            facts.append(
                StatusPosted(
                    unit=unit, status=fact.offers, spoken_at=now, source="timer", incident=call
                )
            )
        facts += (
            timer.on_done if outcome == "done" else timer.on_stop if outcome == "stopped" else ()
        )
        return facts + (self._checks.end(timer.check, outcome == "done") if timer.check else [])

    def no_answer(self, prompt_id: int, now: datetime) -> list[Fact]:
        """The dispatcher has made the call that it asks for, in vain."""
        _, timer = self._open(prompt_id)
        if timer.check is None or not timer.counts_calls:
            raise ConflictError("this reminder asks for no call that is counted")
        return self._checks.no_answer(timer.check, now)

    def lapse(self, prompt: Prompt) -> Iterator[Fact]:
        yield prompt.settled("lapsed")
        yield from self._withdraw(prompt.fact.clock, prompt.fact.text.announce, "Too old to air")

    def apply(self, entry: Entry) -> None:
        self._running = None
        progress = self.state.progress
        match fact := entry.fact:
            case PromptRaised():
                self.state.open[entry.id] = Prompt(id=entry.id, raised_at=entry.at, fact=fact)
                progress.pop(fact.clock, None)
                progress[fact.clock] = Progress(step=fact.step)
                for key in list(progress)[:-TIMERS_REMEMBERED]:
                    del progress[key]
            case PromptRevised():
                prompt = self.state.open[fact.prompt]
                prompt.fact = prompt.fact.model_copy(update={"text": fact.text})
            case PromptSettled():
                step = self.state.open.pop(fact.prompt).fact.step
                if fact.outcome == "overtaken":  # an undo may bring its cause back
                    progress.pop(fact.clock, None)
                else:
                    progress[fact.clock] = Progress(step=step, stopped=fact.outcome == "stopped")

    def react(self, entry: Entry) -> Iterator[Fact]:
        match fact := entry.fact:
            case AnnouncementAired():
                yield from self._aired(self._queue.find(fact.announcement).cause.key)
            case CheckEnded(answered=True):
                yield from self._clear_call(fact.check, "done", "They have answered")
            case PromptRaised(timer="unanswered") if check := self._running_now()[fact.clock].check:
                yield from self._clear_call(check, "replaced", "Its reminder has moved on")

    def _clear_call(self, check: Check, outcome: Outcome, reason: str) -> Iterator[Fact]:
        """Settle the prompt that asked for the call in the first place."""
        for prompt in list(self.state.open.values()):
            timer = self._running_now().get(prompt.fact.clock)
            if (
                timer
                and timer.name != "unanswered"
                and timer.check
                and timer.check.key == check.key
            ):
                yield prompt.settled(outcome)
                yield from self._withdraw(timer.key, prompt.fact.text.announce, reason)

    def _aired(self, key: str | None) -> Iterator[Fact]:
        for prompt in list(self.state.open.values()):
            kinds = prompt.fact.text.announce
            if (
                prompt.fact.timer in DONE_ONCE_AIRED
                and kinds
                and key == prompt.draft_key(kinds[-1])
            ):
                yield prompt.settled("done")
                yield from self._withdraw(prompt.fact.clock, kinds, "Its reminder was dealt with")

    def tick(self, now: datetime) -> Iterator[Fact]:
        running = self._running_now()
        prompts = {prompt.fact.clock: prompt for prompt in self.state.open.values()}
        for key, prompt in prompts.items():
            due = running[key].due_at(prompt.fact.step) if key in running else None
            if due is None or due > now:
                yield prompt.settled("overtaken")
                yield from self._withdraw(key, prompt.fact.text.announce, "It is no longer due")
        for key, timer in running.items():
            prompt_id = prompts[key].id if key in prompts else 0
            yield from self._advance(timer, self.state.open.get(prompt_id), now)

    def view(self) -> TimersView:
        upcoming = [
            (due, timer)
            for timer in self._running_now().values()
            if not (progress := self._progress(timer)).stopped
            and (due := timer.due_at(progress.step + 1))
        ]
        upcoming.sort(key=lambda each: each[0])
        shown = map(self._shown, self.state.open.values())
        return TimersView(
            prompts=sorted(shown, key=lambda prompt: not prompt.urgent),
            running=[
                RunningView(title=t.title, incident=t.incident, units=t.units, due_at=due)
                for due, t in upcoming[:RUNNING_SHOWN]
            ],
        )

    def _advance(self, timer: RunningTimer, prompt: Prompt | None, now: datetime) -> Iterator[Fact]:
        progress = self._progress(timer)
        step = progress.step if progress.stopped else timer.last_due(now, progress.step)
        if step > progress.step:
            changes: list[Fact] = [prompt.settled("replaced")] if prompt else []
            changes.append(timer.prompt(step))
        elif prompt and timer.text(step) != prompt.fact.text:
            changes = [PromptRevised(prompt=prompt.id, text=timer.text(step))]
        else:
            return
        text, before = timer.text(step), prompt.fact.text.announce if prompt else ()
        yield from changes
        gone = [kind for kind in before if kind not in text.announce]
        yield from self._withdraw(timer.key, gone, "Its reminder has moved on")
        for kind in text.announce:
            key = _draft_key(timer.key, kind)
            given = timer.fields_for(kind, step)
            yield from self._drafter.draft(
                kind, now, given, incident=timer.incident, key=key, origin=text.title
            )

    def _withdraw(self, timer_key: str, kinds: Iterable[str], reason: str) -> Iterator[Fact]:
        for kind in kinds:
            yield from self._drafter.withdraw(_draft_key(timer_key, kind), reason)

    def _progress(self, timer: RunningTimer) -> Progress:
        return self.state.progress.get(timer.key) or Progress()

    def _running_now(self) -> dict[str, RunningTimer]:
        """Worked out once after each entry, so that a tick costs next to nothing."""
        if self._running is None:
            self._running = {t.key: t for source in self._sources for t in source.running()}
        return self._running

    def _open(self, prompt_id: int) -> tuple[Prompt, RunningTimer]:
        prompt = self.state.open.get(prompt_id)
        if prompt is None or prompt.fact.clock not in self._running_now():
            raise ConflictError("that reminder is no longer open")
        return prompt, self._running_now()[prompt.fact.clock]

    def _shown(self, prompt: Prompt) -> PromptView:
        text = prompt.fact.text
        drafts = (self._queue.by_key(prompt.draft_key(kind)) for kind in text.announce)
        timer = self._running_now().get(prompt.fact.clock)
        return PromptView(
            id=prompt.id,
            raised_at=prompt.raised_at,
            drafts=[draft.id for draft in drafts if draft],
            source=timer.case.source if timer else None,
            done_label=timer.done_label if timer else "Done",
            urgent=bool(timer and timer.urgent),
            counts_calls=bool(timer and timer.counts_calls),
            **text.model_dump(exclude={"announce"}),
            **prompt.fact.model_dump(exclude={"text", "clock", "step"}),
        )


def _draft_key(timer_key: str, kind: str) -> str:
    return f"timer:{timer_key}:{kind}"
