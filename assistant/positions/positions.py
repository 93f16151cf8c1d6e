"""Each dispatcher's channels, number and watch words, and handing them over."""

from collections.abc import Sequence
from datetime import datetime

from pydantic import BaseModel

from assistant.desk.part import Part, keep_newest
from assistant.errors import ConflictError, DeskError
from assistant.log.facts import Entry, Fact
from assistant.positions import facts

HANDOVERS_KEPT = 50


class Position(BaseModel):
    name: str
    on_since: datetime | None = None
    """Null while they have no console open."""
    channels: tuple[str, ...] = ()
    """With none they see all the work, and cover no channel."""
    own_number: str | None = None
    account_number: str | None = None
    watch_words: tuple[str, ...] = ()
    lists_commands: bool = True

    @property
    def number(self) -> str | None:
        return self.own_number or self.account_number


class Handover(facts.PositionHandedOver, stored=False):
    id: int
    at: datetime


class PositionsState(BaseModel):
    by_name: dict[str, Position] = {}
    unread: dict[int, Handover] = {}


class Positions(Part[PositionsState]):
    name = "staff"

    def __init__(self) -> None:
        super().__init__(PositionsState())

    def of(self, name: str) -> Position:
        return self.state.by_name.get(name) or Position(name=name)

    def on(self) -> list[Position]:
        return [position for position in self.state.by_name.values() if position.on_since]

    def come_on(self, name: str, number: str | None) -> list[Fact]:
        position = self.of(name)
        is_known = position.on_since and position.account_number == number
        return [] if is_known else [facts.CameOn(name=name, number=number)]

    def go_off(self, name: str) -> list[Fact]:
        return [facts.WentOff(name=name)] if self.of(name).on_since else []

    def hand_over(self, name: str, to: str, note: str, still_open: Sequence[str]) -> list[Fact]:
        if to == name:
            raise DeskError("choose somebody else to hand over to")
        channels = self.of(name).channels
        return [
            facts.PositionHandedOver(
                name=name, to=to, channels=channels, note=note, still_open=tuple(still_open)
            )
        ]

    def read_handover(self, handover: int, name: str) -> list[Fact]:
        if (unread := self.state.unread.get(handover)) is None:
            raise ConflictError("that handover has been read already")
        if unread.to != name:
            raise ConflictError(f"that handover is for {unread.to}")
        return [facts.HandoverRead(handover=handover)]

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case facts.CameOn():
                position = self._kept(fact.name)
                position.on_since = position.on_since or entry.at
                position.account_number = fact.number
            case facts.WentOff():
                self._kept(fact.name).on_since = None
            case facts.PositionTaken():
                position = self._kept(fact.name)
                position.channels, position.own_number = fact.channels, fact.number
                position.lists_commands = fact.lists_commands
            case facts.WatchWordsSet():
                self._kept(fact.name).watch_words = fact.words
            case facts.PositionHandedOver():
                self._pass_on(fact)
                self.state.unread[entry.id] = Handover(id=entry.id, at=entry.at, **dict(fact))
                keep_newest(self.state.unread, HANDOVERS_KEPT)
            case facts.HandoverRead():
                self.state.unread.pop(fact.handover, None)

    def _pass_on(self, handed: facts.PositionHandedOver) -> None:
        relief = self._kept(handed.to)
        # Somebody who is off has only the channels of an earlier shift.
        held = relief.channels if relief.on_since else ()
        relief.channels = tuple(dict.fromkeys([*held, *handed.channels]))
        self._kept(handed.name).channels = ()

    def _kept(self, name: str) -> Position:
        return self.state.by_name.setdefault(name, Position(name=name))
