"""A profile's `procedures.yaml`."""

import re
from datetime import timedelta
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from grammar.events import EventType, Trait, kinds_with
from grammar.procedures.conditions import Case, Pattern, Service
from grammar.profile import Profile, Section

SECTION = "procedures"

Minutes = Annotated[float, Field(ge=0.1, le=24 * 60)]
TimerName = Literal["response", "time_check", "status_check", "hospital", "air_priority", "hail"]
ALERT_TYPES = (*kinds_with(Trait.DISTRESS), "emergency_button")


def _known_alert(name: str) -> str:
    if name not in ALERT_TYPES:
        raise ValueError(f"{name!r} is not one of {', '.join(ALERT_TYPES)}")
    return name


AlertType = Annotated[str, AfterValidator(_known_alert)]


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


class Response(Section):
    """Who counts as having responded."""

    answered_by: Literal["unit", "company", "company_or_officer"] = "unit"
    """Whether each unit must respond, or any apparatus of its company, or even an officer."""
    officers: Pattern
    companies: Pattern
    """Call signs that stand for a whole station."""
    station: Pattern
    """Finds the station in a call sign, where the roster gives none."""
    ended_by: tuple[EventType, ...] = ()
    """The orders after which nobody checks on a response."""

    def is_officer(self, unit: str) -> bool:
        return re.search(self.officers, unit, re.IGNORECASE) is not None

    def is_company(self, unit: str) -> bool:
        return re.search(self.companies, unit, re.IGNORECASE) is not None

    def station_in(self, name: str) -> str:
        found = re.search(self.station, name)
        return found[0].lstrip("0") if found else name


class ChecklistStep(Section):
    do: str
    cad: str | None = None
    """One of the `events` of `cad.yaml`."""
    announce: str | None = None


class Checklist(Case):
    steps: dict[str, ChecklistStep] = Field(min_length=1)
    """By ID. A tick is kept under it, so two cases share an ID only for the same deed."""


class Procedures(Section):
    timers: dict[TimerName, tuple[Timer, ...]] = {}
    response: Response
    working_fire: Pattern
    """Found in a size-up, it makes the incident a working one."""
    checklists: dict[AlertType, tuple[Checklist, ...]] = {}
    dispositions: dict[Service, tuple[str, ...]] = {}
    """The codes of which one must close a call. Their words are in the vocabulary."""


def load_procedures(profile: Profile) -> Procedures:
    return profile.section(SECTION, Procedures)
