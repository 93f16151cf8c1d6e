"""A transmission as a row of pieces: call signs, phrases of the vocabulary, and other words."""

from collections.abc import Iterator
from dataclasses import dataclass

from grammar.callsigns.numbers import Number
from grammar.callsigns.sign import CallSign
from grammar.events import NO_DETAILS, Details, Status
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.terms import Meaning, Strength, Term
from grammar.words import Pause

REACH = 12
"""How many pieces a rule may look along. It keeps reading linear, and few clauses are longer."""


@dataclass(slots=True)
class Piece:
    text: str
    start: int
    end: int
    word: int = 0
    """The index of its first word."""
    pause: Pause = Pause.NONE
    asks: bool = False
    cues: frozenset[Cue] = frozenset()
    term: Term | None = None
    strength: Strength = Strength.PLAIN
    hospital: str | None = None
    signs: tuple[CallSign, ...] = ()
    listed: bool = False
    """Its call signs were joined by "and", and not by pauses alone."""
    number: Number | None = None
    is_time: bool = False
    respelt: bool = False

    @property
    def span(self) -> tuple[int, int]:
        return self.start, self.end

    @property
    def means(self) -> Meaning | None:
        return self.term.means if self.term else None

    @property
    def details(self) -> Details:
        return self.term.details if self.term else NO_DETAILS

    @property
    def status(self) -> Status | None:
        return self.term.means if self.term and isinstance(self.term.means, Status) else None

    @property
    def is_unknown(self) -> bool:
        known = self.cues or self.term or self.hospital or self.signs or self.number
        return not known and self is not EDGE

    def has(self, *cues: Cue) -> bool:
        return not self.cues.isdisjoint(cues)


EDGE = Piece("", 0, 0, pause=Pause.STOP)
"""What lies beyond a clause or the transmission."""


@dataclass(frozen=True)
class Line:
    text: str
    pieces: list[Piece]

    def __len__(self) -> int:
        return len(self.pieces)

    def __getitem__(self, index: int) -> Piece:
        return self.pieces[index] if 0 <= index < len(self.pieces) else EDGE

    def __iter__(self) -> Iterator[Piece]:
        return iter(self.pieces)

    def before(self, index: int) -> Piece:
        """The piece before, unless a pause lies between."""
        return EDGE if self[index].pause else self[index - 1]

    def after(self, index: int) -> Piece:
        return EDGE if self[index + 1].pause else self[index + 1]

    def leftward(self, index: int, over: Pause = Pause.NONE) -> Iterator[int]:
        """The indexes before `index`, nearest first, up to a pause longer than `over`."""
        for place in range(index, max(index - REACH, 0), -1):
            if self[place].pause > over:
                return
            yield place - 1

    def rightward(self, index: int, over: Pause = Pause.NONE) -> Iterator[int]:
        for place in range(index + 1, min(index + 1 + REACH, len(self))):
            if self[place].pause > over:
                return
            yield place

    def quote(self, first: int, last: int) -> str:
        """The words of these pieces, both included, exactly as they were written."""
        return self.text[self[first].start : self[last].end] if first <= last else ""

    def meaning(self, *meanings: Meaning) -> list[int]:
        return [index for index, piece in enumerate(self.pieces) if piece.means in meanings]
