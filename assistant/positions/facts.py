"""What can happen at a dispatcher's position."""

from assistant.log.facts import Fact


class CameOn(Fact):
    """Their console has connected."""

    name: str
    number: str | None = None
    """The dispatcher number of their account."""


class WentOff(Fact):
    name: str


class PositionTaken(Fact):
    name: str
    channels: tuple[str, ...]
    number: str | None = None
    """In place of their account's."""
    lists_commands: bool = True


class PositionHandedOver(Fact):
    name: str
    to: str
    channels: tuple[str, ...]
    note: str = ""
    still_open: tuple[str, ...] = ()


class HandoverRead(Fact):
    handover: int


class WatchWordsSet(Fact):
    name: str
    words: tuple[str, ...]


class EditingBegan(Fact):
    """Recorded again while they keep typing."""

    name: str
    item: int


class EditingEnded(Fact):
    item: int
