"""The parts of a dispatch, each with the words that it was read from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from grammar.callsigns.sign import CallSign
from grammar.dispatch.wording import Cue, Nature
from grammar.words import Word


@dataclass(frozen=True)
class DispatchPart:
    start: int
    end: int
    """Indexes of words."""


@dataclass(frozen=True)
class Said(DispatchPart):
    cue: Cue


@dataclass(frozen=True)
class Time(DispatchPart):
    pass


@dataclass(frozen=True)
class Box(DispatchPart):
    level: str
    number: str


@dataclass(frozen=True)
class Unit(DispatchPart):
    sign: CallSign


@dataclass(frozen=True)
class Street:
    words: tuple[str, ...]
    written: str
    whole: bool
    """It ends in a suffix or the like, so it is surely a street, and we know where it ends."""


@dataclass(frozen=True)
class Location(DispatchPart):
    number: str | None
    streets: tuple[Street, ...]
    """Two for an intersection."""
    firm: bool
    """It could hardly be anything but an address."""


@dataclass(frozen=True)
class CrossStreets(DispatchPart):
    streets: tuple[Street, ...]


@dataclass(frozen=True)
class Nearby(DispatchPart):
    """A street that is named beside the address, with no word to say why."""


@dataclass(frozen=True)
class Town(DispatchPart):
    name: str


@dataclass(frozen=True)
class CallType(DispatchPart):
    natures: tuple[Nature, ...]
    likeness: float = 1
    """Below 1 it was matched by sound, and at 0 it is only the words that stand where one would."""
    is_only_placed: bool = False
    """Nothing but its place beside the units and the address makes it a nature."""


P = TypeVar("P", bound=DispatchPart)


def only(kind: type[P], parts: Sequence[DispatchPart]) -> list[P]:
    return [part for part in parts if isinstance(part, kind)]


def cued(parts: Sequence[DispatchPart], *cues: Cue) -> list[Said]:
    return [part for part in only(Said, parts) if part.cue in cues]


class MarkedWords:
    """A transmission's words, and the part that each has been given to."""

    def __init__(self, text: str, words: Sequence[Word]) -> None:
        self.text = text
        self.words = words
        self._owners: list[DispatchPart | None] = [None] * len(words)

    @property
    def parts(self) -> list[DispatchPart]:
        return [part for index, part in enumerate(self._owners) if part and part.start == index]

    def mark(self, part: DispatchPart) -> None:
        self._owners[part.start : part.end] = [part] * (part.end - part.start)

    def owner(self, index: int) -> DispatchPart | None:
        return self._owners[index] if 0 <= index < len(self.words) else None

    def is_free(self, start: int, end: int | None = None) -> bool:
        end = start + 1 if end is None else end
        return 0 <= start < end <= len(self.words) and not any(self._owners[start:end])

    def free(self) -> Iterator[int]:
        """Each index that is still free when its turn comes."""
        return (index for index in range(len(self.words)) if self._owners[index] is None)

    def word(self, index: int) -> str:
        return self.words[index].text if 0 <= index < len(self.words) else ""

    def runs_on(self, index: int) -> bool:
        """The word is free, and no pause stands before it."""
        return self.is_free(index) and not self.words[index].pause

    def number_end(self, start: int) -> int:
        end = start
        while self.word(end).isdigit() and (
            self.runs_on(end) or (end == start and self.is_free(end))
        ):
            end += 1
        return end

    def digits(self, start: int, end: int) -> str:
        return "".join(word.text for word in self.words[start:end])

    def span(self, part: DispatchPart) -> tuple[int, int]:
        return self.words[part.start].start, self.words[part.end - 1].end
