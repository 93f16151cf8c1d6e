"""What can happen to a timer."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict

from assistant.log.facts import Fact
from grammar.events import Status

Outcome = Literal["done", "dismissed", "stopped", "overtaken", "replaced"]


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
