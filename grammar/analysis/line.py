"""A transmission as a row of pieces: call signs, phrases of the vocabulary, and other words."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from grammar.callsigns.numbers import Number
from grammar.callsigns.sign import CallSign
from grammar.events import NO_DETAILS, Details, Status
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, Cue
from grammar.vocabulary.forms import Form, Kinds
from grammar.vocabulary.terms import Meaning, Strength, Term
from grammar.words import Pause, Word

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
    forms: Kinds = frozenset()
    parts: tuple[Kinds, ...] = (frozenset(),)
    """The forms and cues of each of its words."""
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
    garbled: bool = False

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

    @property
    def may_be_a_name(self) -> bool:
        return self.is_unknown and not self.garbled

    @property
    def is_vague(self) -> bool:
        """A term that can mean more than one thing, and so is always a question."""
        return self.strength is Strength.DOUBTFUL or bool(self.term and self.term.vague)

    def has(self, *cues: Cue) -> bool:
        return not self.cues.isdisjoint(cues)

    def is_a(self, *forms: Form) -> bool:
        return not self.forms.isdisjoint(forms)

    def opens_with(self, *kinds: Form | Cue) -> bool:
        return not self.parts[0].isdisjoint(kinds)

    def ends_with(self, *kinds: Form | Cue) -> bool:
        return not self.parts[-1].isdisjoint(kinds)

    def holds(self, *kinds: Form | Cue) -> bool:
        return any(not part.isdisjoint(kinds) for part in self.parts)

    @property
    def is_a_check(self) -> bool:
        """A term with which the dispatcher asks after a unit: "status check"."""
        return str(self.details.term).endswith("check")

    @property
    def is_one_word(self) -> bool:
        return len(self.parts) == 1

    @property
    def opens_a_message(self) -> bool:
        """It is part of a call, a greeting or an acknowledgement, and tells nothing."""
        return self.has(
            Cue.CENTRE, Cue.COMMAND, Cue.THIS_IS, Cue.COURTESY, Cue.YES, *ACKNOWLEDGEMENTS
        )


EDGE = Piece("", 0, 0, pause=Pause.STOP)
"""What lies beyond a clause or the transmission."""


@dataclass(frozen=True)
class Line:
    text: str
    words: Sequence[Word]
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

    def is_a_name(self, index: int) -> bool:
        """An unknown word with a capital that no sentence's start explains."""
        piece = self[index]
        capital = self.text[piece.start : piece.start + 1].isupper()
        return piece.is_unknown and capital and piece.pause is not Pause.STOP

    def is_possessive(self, index: int) -> bool:
        """It may be the end of "Mary's", which is read as a word of its own."""
        piece = self[index]
        return piece.is_a(Form.POSSESSIVE) and not self.text[piece.start].isalpha()

    def is_beside_garble(self, piece: Piece) -> bool:
        """Words of its clause were lost, and they may have been "not" or "tomorrow"."""
        index = bisect_left(self.pieces, piece.start, key=lambda other: other.start)
        for side in (self.leftward(index, Pause.STOP), self.rightward(index, Pause.STOP)):
            for place in side:
                if self[place].garbled:
                    return True
                ends_a_sentence = self[place + (place < index)].pause is Pause.STOP
                if self[place].term or ends_a_sentence:
                    break
        return False

    def hospital_before(self, index: int) -> int | None:
        """The hospital that is the subject of this piece."""
        for place in self.leftward(index, over=Pause.COMMA):
            piece = self[place]
            if piece.hospital or piece.has(Cue.HOSPITAL):
                return place
            if not piece.has(Cue.BE, Cue.HAVE, Cue.ADVERB, Cue.ADVISE, Cue.NOT, Cue.WILL):
                break
        return None

    def meaning(self, *meanings: Meaning) -> list[int]:
        return [index for index, piece in enumerate(self.pieces) if piece.means in meanings]
