"""A transmission cut a second way: into people, troubles, and the words that bear on them."""

from collections.abc import Iterator
from dataclasses import dataclass

from grammar.analysis.line import Line
from grammar.callsigns.sign import CallSign
from grammar.events import DISTRESS
from grammar.trouble.lexicon import Ending, Lexicon, Role, Sense, Trouble
from grammar.vocabulary.cues import PREPOSITIONS, Cue
from grammar.words import Pause

_FROM_THE_VOCABULARY = (
    (Role.INSIDE, (Cue.INSIDE, Cue.SIDE)),
    (Role.UNREAL, (Cue.DRILL,)),
    (Role.ARTICLE, (Cue.ARTICLE,)),
    (Role.PREPOSITION, PREPOSITIONS),
    (Role.AND, (Cue.AND, Cue.BUT)),
)


@dataclass(frozen=True, slots=True)
class Signal:
    said: str
    start: int
    end: int
    pause: Pause
    asks: bool = False
    role: Role | None = None
    trouble: Trouble | None = None
    ending: Ending = Ending.ANY
    sign: CallSign | None = None
    opens: bool = False
    """It calls the centre or command, or only opens a message."""


def find_signals(line: Line, lexicon: Lexicon) -> list[Signal]:
    return list(_signals(line, lexicon)) if line.pieces else []


def _signals(line: Line, lexicon: Lexicon) -> Iterator[Signal]:
    words = line.words
    # For each word: its piece, where that ends, and where the next call sign begins.
    around: list[tuple[int, int, int]] = []
    end = limit = len(words)
    for index, piece in reversed(list(enumerate(line))):
        around += [(index, end, limit)] * (end - piece.word)
        end, limit = piece.word, piece.word if piece.signs else limit
    around.reverse()
    start = 0
    while start < len(words):
        index, piece_end, limit = around[start]
        piece = line[index]
        found = None if piece.signs else lexicon.at(words, start, limit)
        whole = start == piece.word
        if found is None and whole and (role := _role_of(line, index)):
            found = Sense(role), piece_end
        sense, end = found or (Sense(), start + 1)
        first, last = words[start], words[end - 1]
        yield Signal(
            line.text[first.start : last.end],
            first.start,
            last.end,
            first.pause,
            last.asks,
            Role.LINK if sense.role is Role.FILLER else sense.role,
            sense.trouble,
            sense.ending,
            piece.signs[-1] if piece.signs else None,
            found is None and (piece.opens_a_message or piece.means in DISTRESS),
        )
        start = end


def _role_of(line: Line, index: int) -> Role | None:
    piece = line[index]
    if line.is_a_name(index) and not line.after(index).has(Cue.STREET, Cue.COMMAND):
        return Role.NAME
    if piece.signs or piece.garbled:
        return Role.CREW if piece.signs else Role.GARBLE
    return next((role for role, cues in _FROM_THE_VOCABULARY if piece.has(*cues)), None)
