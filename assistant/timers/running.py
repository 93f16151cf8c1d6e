"""One running timer."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from assistant.timers.facts import PromptRaised, PromptText
from grammar.events import Status
from grammar.procedures.model import Instruction, Timer, TimerName


@dataclass(frozen=True)
class RunningTimer:
    name: TimerName
    key: str
    case: Timer
    started: datetime
    title: str
    """While it runs: "Response of Engine 22"."""
    overdue: str
    """Once it is due, before the time that has passed: "No response from Engine 22 after"."""
    incident: int | None = None
    units: tuple[str, ...] = ()
    piece: int = 0
    officer_responded: bool = False
    anyone_responded: bool = False
    offers: Status | None = None
    channel: str | None = None
    transmission: int | None = None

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
        return PromptText(
            title=f"{self.overdue} {_span(self.case.wait(step, self.piece) or timedelta())}",
            action=told.do,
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

    def _instruction(self, number: int) -> Instruction:
        step = self.case.step(number)
        if self.officer_responded and step.with_officer:
            return step.with_officer
        return step.with_anyone if self.anyone_responded and step.with_anyone else step


def _span(wait: timedelta) -> str:
    seconds = round(wait.total_seconds())
    return f"{seconds // 60} min" if seconds % 60 == 0 else f"{seconds} s"
