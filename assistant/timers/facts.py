"""What can happen to a timer."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict, JsonValue

from assistant.log.facts import Fact
from grammar.events import Status

Outcome = Literal["done", "dismissed", "stopped", "overtaken", "replaced", "lapsed"]


class PromptText(BaseModel):
    model_config = ConfigDict(frozen=True)

    title: str
    action: str
    units: tuple[str, ...] = ()
    announce: tuple[str, ...] = ()


class PromptRaised(Fact):
    timer: str
    clock: str
    """The running timer's key, which is the same for each of its steps."""
    step: int
    due_at: datetime
    text: PromptText
    repeats: bool = False
    """A later step will follow."""
    offers: Status | None = None
    incident: int | None = None
    channel: str | None = None
    transmission: int | None = None


class PromptRevised(Fact):
    """Some of its units have responded, or an officer has."""

    prompt: int
    text: PromptText


class PromptSettled(Fact):
    prompt: int
    clock: str
    outcome: Outcome
    incident: int | None = None


class ResponseConfirmed(Fact):
    """Their response is known by other means than the radio."""

    incident: int
    units: tuple[str, ...]


class Check(BaseModel):
    """A call from the dispatcher that awaits an answer."""

    model_config = ConfigDict(frozen=True)

    kind: str
    """The announcement that makes it."""
    called: str
    incident: int | None = None
    alert: int | None = None
    of_command: bool = False
    data: dict[str, JsonValue] = {}
    """That announcement's fields, to make it again."""

    @property
    def key(self) -> str:
        """Command may be called by its post's name or by its unit's."""
        return f"{self.kind}:{self.incident if self.of_command and self.incident else self.called}"


class CheckMade(Fact):
    check: Check
    at: datetime
    unanswered: bool = False
    counts: bool = True
    """False where it only gives the outcome of the attempt before."""


class CheckEnded(Fact):
    check: Check
    answered: bool


class TimerSwitched(Fact):
    timer: str
    on: bool
    incident: int | None = None


class AlarmConfirmed(Fact):
    """A company has said that it has the alarm. It has still to respond."""

    incident: int
    station: str
