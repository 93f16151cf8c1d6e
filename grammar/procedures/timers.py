"""A timer of `procedures.yaml`: its steps, and when each falls due."""

from datetime import timedelta
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from grammar.procedures.conditions import Case
from grammar.profile import Section

Minutes = Annotated[float, Field(ge=0.1, le=24 * 60)]
TimerName = Literal[
    "response", "time_check", "status_check", "hospital", "air_priority", "hail", "patch"
]


class Instruction(Section):
    do: str
    announce: tuple[str, ...] = ()
    """The kinds of announcement to have ready."""


class TimerStep(Instruction):
    minutes: Minutes
    with_officer: Instruction | None = None
    """What to do instead once an officer is responding or on scene."""
    with_anyone: Instruction | None = None
    """The same, once any unit is."""
    unless_confirmed: bool = False
    """Left out once the company has confirmed the alarm by radio."""


class Timer(Case):
    """One with no steps switches the timer off for its case."""

    steps: tuple[TimerStep, ...] = ()
    repeat_minutes: Minutes | None = None
    """The last step comes again at this interval."""
    later_pieces: tuple[Minutes, ...] = ()
    """The first step's time for a station's second piece, its third, and so on."""
    each_further_piece: Minutes = 2

    @model_validator(mode="after")
    def _runs_forwards(self) -> Self:
        if any(first.minutes >= second.minutes for first, second in pairwise(self.steps)):
            raise ValueError("each step must come later than the one before")
        if self.later_pieces and not self.steps:
            raise ValueError("later_pieces needs steps")
        return self

    @classmethod
    def once(
        cls, told: Instruction, after: timedelta = timedelta(), source: str | None = None
    ) -> "Timer":
        """One step, which unlike a profile's may be due at once."""
        minutes = after / timedelta(minutes=1)
        step = TimerStep.model_construct(do=told.do, announce=told.announce, minutes=minutes)
        return cls.model_construct(steps=(step,), source=source)

    def once_confirmed(self) -> Self:
        steps = tuple(step for step in self.steps if not step.unless_confirmed)
        return self.model_copy(update={"steps": steps})

    def step(self, number: int) -> TimerStep:
        return self.steps[min(number, len(self.steps) - 1)]

    def wait(self, number: int, piece: int = 0) -> timedelta | None:
        """From the start to step `number`, for the station's `piece`. Both count from 0."""
        repeats = max(number - len(self.steps) + 1, 0)
        if not self.steps or (repeats and not self.repeat_minutes):
            return None
        minutes = self.step(number).minutes + repeats * (self.repeat_minutes or 0)
        if piece and self.later_pieces:
            listed = min(piece, len(self.later_pieces))
            minutes += self.later_pieces[listed - 1] - self.steps[0].minutes
            minutes += (piece - listed) * self.each_further_piece
        return timedelta(minutes=minutes)
