"""The parts of `procedures.yaml` that follow something up: a call, an order, a diversion."""

from typing import Annotated, Literal

from pydantic import Field

from grammar.events import EventType
from grammar.procedures.conditions import Case
from grammar.procedures.timers import Instruction, Minutes
from grammar.profile import Section

Answerer = Literal["unit", "command", "company", "officer"]
"""The unit that was called, its incident's command, anyone of its company, or an officer of it."""


class Unanswered(Case):
    """What to do when a call from the dispatcher gets no answer."""

    title: str
    of: Answerer = "unit"
    attempts: Annotated[int, Field(ge=1, le=10)] = 1
    seconds: Annotated[float, Field(ge=5, le=3600)] = 20
    """How long each attempt waits."""
    heard_as: str | None = None
    """The radio term by which the dispatcher's own voice makes an attempt."""
    then: Instruction


class Reminder(Case, Instruction):
    """Comes up once, as soon as an incident fits its case."""

    title: str
    heard_as: str | None = None
    """A radio term that must also have been heard at the incident."""


class WhenHeard(Section):
    announce: str
    after: str | None = None
    """Only at an incident where this kind of announcement has been called for."""


class LateResponders(Section):
    source: str | None = None
    orders: dict[EventType, str] = {}
    """The orders that stand, each with the words that tell of it."""
    announce: str


class HospitalStatus(Section):
    label: str
    said: str
    """Follows the hospital's name and "is"."""
    heard_as: str
    timed: bool = True
    """Whether the time limits and the limit for a cluster apply to it."""
    do: str | None = None
    """For the dispatcher, when it begins."""


class Diversion(Section):
    source: str | None = None
    statuses: dict[str, HospitalStatus] = {}
    open_heard_as: str = "Open"
    announce: str
    period_minutes: Minutes | None = None
    """After this long it must be renewed."""
    longest_minutes: Minutes | None = None
    past_longest: str = "It must reopen."
    rest_minutes: Minutes | None = None
    """How long a hospital stays open after a diversion of the longest length."""
    clusters: dict[str, tuple[str, ...]] = {}
    """No more than half of one may divert at once."""
    cancelled_by: dict[str, dict[str, tuple[str, ...]]] = {}
    """The notices that cancel every diversion while they run: by kind, a field and its values."""
