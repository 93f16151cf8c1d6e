"""A part is one feature's state and rules. It touches no clock, disk or network."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import ClassVar, Generic, TypeVar

from pydantic import BaseModel

from assistant.desk.clock import move_times
from assistant.log.facts import Entry, Fact

State = TypeVar("State", bound=BaseModel)
Item = TypeVar("Item")


class NoState(BaseModel):
    pass


class Part(Generic[State]):
    """Its state follows from the log alone and stays small, so restart needs no code of its own.

    Besides these hooks, a part has a method for each thing that a person can ask of it. Such a
    method changes nothing: it returns facts, or raises `DeskError`.
    """

    name: ClassVar[str]
    """Its key in snapshots and in the live view."""

    def __init__(self, state: State) -> None:
        self.state = state

    def apply(self, entry: Entry) -> None:
        """Fold an entry into the state. This also runs on replay, so it decides nothing."""

    def react(self, entry: Entry) -> Iterable[Fact]:
        """What follows from a new entry. Each fact yielded is applied before the next is asked."""
        return ()

    def tick(self, now: datetime) -> Iterable[Fact]:
        """What follows from time passing. Asked several times a second."""
        return ()

    def clock_jumped(self, by: timedelta) -> None:
        """Restate its times by the new clock. Override it to leave dates on the calendar alone."""
        move_times(self.state, by)

    def view(self) -> object:
        """What the console shows of it, as anything that Pydantic can dump; None for nothing."""
        return None


def keep_newest(items: dict[int, Item], count: int) -> None:
    """Forget all but the last `count` that were added. The log still has them."""
    for key in list(items)[:-count]:
        del items[key]
