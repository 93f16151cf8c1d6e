"""What can happen to command's requests, and to the commands that wait to go into CAD."""

from datetime import datetime
from typing import Literal

from assistant.log.facts import Fact

Outcome = Literal["done", "dismissed", "lapsed"]


class RequestHeard(Fact):
    """A unit has asked the dispatcher for something."""

    wanted: str
    is_upgrade: bool = False
    unit: str | None
    channel: str
    spoken_at: datetime
    text: str
    transmission: int
    clip: str | None = None
    incident: int | None = None
    sure: bool = True


class RequestSettled(Fact):
    request: int
    outcome: Outcome
    wanted: str
    incident: int | None = None


class RequestReopened(Fact):
    request: int
    wanted: str
    incident: int | None = None


class CommandsEntered(Fact):
    """A dispatcher has copied them for CAD, or says that they need not go in."""

    items: tuple[int, ...]
    commands: tuple[str, ...] = ()
    copied: bool = True


class CommandsLapsed(Fact):
    items: tuple[int, ...]
    commands: tuple[str, ...] = ()
