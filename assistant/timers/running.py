"""One running timer."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta

from assistant.announcements.facts import Fields
from assistant.log.facts import Fact
from assistant.timers.facts import Check, PromptRaised, PromptText
from grammar.events import Status
from grammar.procedures.timers import Instruction, Timer

NEXT_DUE = "next-due"


@dataclass(frozen=True)
class RunningTimer:
    name: str
    key: str
    case: Timer
    started: datetime
    title: str
    """While it runs: "Response of Engine 22"."""
    overdue: str = ""
    """Once it is due, before the time that has passed: "No response from Engine 22 after".
    With none, it keeps its title."""
    incident: int | None = None
    units: tuple[str, ...] = ()
    piece: int = 0
    officer_responded: bool = False
    anyone_responded: bool = False
    offers: Status | None = None
    channel: str | None = None
    transmission: int | None = None
    fields: Fields = field(default_factory=dict)
    """For its announcements."""
    next_due: tuple[str, ...] = ()
    check: Check | None = None
    """The call that it asks for, or that it awaits the answer to."""
    counts_calls: bool = False
    done_label: str = "Done"
    on_done: tuple[Fact, ...] = ()
    on_stop: tuple[Fact, ...] = ()
    urgent: bool = False

    def due_at(self, step: int) -> datetime | None:
        wait = self.case.wait(step, self.piece)
        return None if wait is None else self.started + wait

    def last_due(self, now: datetime, after: int) -> int:
        """The latest step that is due, so a server that was down raises one prompt, not ten."""
        step = after
        while (due := self.due_at(step + 1)) and due <= now:
            step += 1
        return step

    def text(self, step: int) -> PromptText:
        told = self._instruction(step)
        passed = span(self.case.wait(step, self.piece) or timedelta())
        named = self.next_due if NEXT_DUE in told.announce else ()
        return PromptText(
            title=f"{self.overdue} {passed}" if self.overdue else self.title,
            action=told.do + (f" By the run card that is {', '.join(named)}." if named else ""),
            units=self.units,
            announce=told.announce,
        )

    def prompt(self, step: int) -> PromptRaised:
        return PromptRaised(
            timer=self.name,
            clock=self.key,
            step=step,
            due_at=self.due_at(step) or self.started,
            text=self.text(step),
            repeats=self.due_at(step + 1) is not None,
            offers=self.offers,
            incident=self.incident,
            channel=self.channel,
            transmission=self.transmission,
        )

    def fields_for(self, kind: str, step: int) -> Fields:
        if self.name == "response":
            # A station's later piece is replaced without being paged again.
            again = () if self.piece and kind == NEXT_DUE else self.units
            return {"units": [*again], "next_due": [*self.next_due] if kind == NEXT_DUE else []}
        if self.name == "patch":
            minutes = (self.case.wait(step) or timedelta()) // timedelta(minutes=1)
            return {"message": f"{minutes} minute mark"}
        return self.fields or ({"unit": self.units[0]} if self.units else {})

    def _instruction(self, number: int) -> Instruction:
        step = self.case.step(number)
        if self.officer_responded and step.with_officer:
            return step.with_officer
        return step.with_anyone if self.anyone_responded and step.with_anyone else step


def span(wait: timedelta) -> str:
    seconds = round(wait.total_seconds())
    if seconds < 3600:
        return f"{seconds // 60} min" if seconds % 60 == 0 else f"{seconds} s"
    hours, minutes = divmod(seconds // 60, 60)
    return f"{hours} h {minutes} min" if minutes else f"{hours} h"
