"""Whom a phrase is said of."""

from dataclasses import dataclass
from enum import Enum, auto
from itertools import islice, takewhile

from grammar.analysis.line import EDGE, Line, Piece
from grammar.events import Status
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, Cue
from grammar.vocabulary.forms import Form
from grammar.words import Pause

INVERTIBLE = (Cue.BE, Cue.WAS, Cue.WILL, Cue.CAN, Cue.MAYBE, Cue.HAVE)
"""Before their subject, these ask a question."""
LINKS = frozenset({*INVERTIBLE, Cue.ADVERB, Cue.MARK, Cue.COURTESY, Cue.NOT, Cue.ORDER})
LEADS = LINKS | {Cue.IF, Cue.QUESTION, Cue.PLEASE, Cue.WE, Cue.YOU, Cue.ADVISE}

_PREAMBLE = (
    *(Cue.AND, Cue.BUT, Cue.THIS_IS, Cue.YES, Cue.ADVISE, Cue.PLEASE, Cue.CORRECTION, Cue.RATHER),
    *(Cue.PROCEED, Cue.LIKEWISE, *ACKNOWLEDGEMENTS),
)
_OWN_CLAUSE = (Cue.OTHERS, Cue.RESOURCE, Cue.WE, Cue.YOU, Cue.IF, Cue.QUESTION, *INVERTIBLE)


class Who(Enum):
    UNIT = auto()
    WE = auto()
    YOU = auto()
    EVERYONE = auto()
    UNSAID = auto()  # "Engine 22 to Bucks County, responding"
    UNCLEAR = auto()  # words that we don't know stand between the unit and the phrase
    OTHER = auto()


@dataclass(frozen=True, slots=True)
class Clause:
    who: Who
    subject: int
    """The index of the subject, or of whatever stands before the clause."""
    start: int = 0
    """The index of the first of its links, or of the phrase."""
    links: frozenset[Cue] = frozenset()
    """The cues between the subject and the phrase."""
    lead: frozenset[Cue] = frozenset()
    """The cues just before the subject."""
    inverted: bool = False

    @property
    def is_marked(self) -> bool:
        """Someone is asked to record it, or records it: "can you show us", "I'll put you"."""
        return Cue.MARK in self.lead or Cue.MARK in self.links


def read_clause(line: Line, index: int) -> Clause:
    """Walk left from a phrase, over the words that link, to its subject."""
    if (
        line[index].status is Status.AVAILABLE
        and line[index].is_one_word
        and line.after(index).is_a(Form.OBJECT)
    ):
        return Clause(Who.WE, index + 1, index, frozenset({Cue.MARK}))  # "you can clear us"
    first, links = _links(line, index)
    before = line.before(first)
    if before.has(Cue.IF, Cue.QUESTION):
        return Clause(Who.UNSAID, first - 1, first, links, before.cues)
    if line[first].is_a(Form.SLURRED_WE) and (before is EDGE or len(before.signs) == 1):
        links = links - {Cue.WAS} | {Cue.BE}  # "we're", without its apostrophe
    who, subject = _subject(line, first, index, Cue.BE in links)
    if who not in (Who.UNIT, Who.WE, Who.YOU, Who.EVERYONE):
        return Clause(who, subject, first, links)
    lead, inverted = _lead(line, subject, index, Cue.BE in links)
    governed = line[subject].is_a(Form.OBJECT) or (
        who is Who.YOU and line.before(subject).is_unknown
    )
    if governed and not (lead or links or line.before(subject).has(Cue.AND)):
        who = Who.OTHER  # "meet us at the station", "see you on scene"
    return Clause(who, subject, first, links, lead, inverted)


def _links(line: Line, index: int) -> tuple[int, frozenset[Cue]]:
    first, links = index, set[Cue]()
    for place in line.leftward(index, over=Pause.COMMA):
        piece = line[place]
        # A comma after "is" or "is not" is only a hesitation.
        hesitates = line.before(place).has(Cue.BE, Cue.WILL) and not piece.has(Cue.CAN)
        unfinished = piece.has(Cue.BE, Cue.WILL) or hesitates
        if place >= first:
            continue
        if line[first].pause and not (unfinished and piece.cues & LINKS):
            break
        if piece.number and line.before(place).has(Cue.WITH):
            first = place - 1  # "Engine 2 with four responding"
        elif piece.cues & LINKS:
            first, links = place, links | (piece.cues & LINKS)
        else:
            break
    return first, frozenset(links)


def _subject(line: Line, first: int, index: int, has_verb: bool) -> tuple[Who, int]:
    before, place = line.before(first), first - 1
    if before is EDGE:
        named = line[first].pause is Pause.COMMA and _is_a_third_party_alone(line, place)
        return Who.OTHER if named else Who.UNSAID, place
    if before.signs:
        return Who.UNIT, place
    if before.has(Cue.WE, Cue.EVERYONE):
        return Who.WE if before.has(Cue.WE) else Who.EVERYONE, place
    joint = place - 1 - line.before(place).has(Cue.ARTICLE)
    if before.has(Cue.RESOURCE) and line[joint].has(Cue.AND) and line.before(joint).has(Cue.WE):
        return Who.WE, joint - 1  # "me and the rescue are on scene"
    if before.has(Cue.YOU) or before.is_a(Form.SLURRED_YOU):
        return Who.YOU, place
    if before.has(Cue.CENTRE, Cue.COMMAND):
        return Who.OTHER if has_verb and not line.before(place).has(Cue.TO) else Who.UNSAID, place
    a_thing = before.has(Cue.OTHERS) or before.opens_with(Form.INDEFINITE)  # "a call at quarters"
    if before.has(*_PREAMBLE) or before.is_time or (before.term and not a_thing):
        return Who.UNSAID, place
    carried = line[index].status is Status.TRANSPORTING and not has_verb
    if carried and (before.has(Cue.ABOARD) or before.number):
        return Who.UNSAID, place  # "one BLS going to Mercy"
    noise = before.is_unknown or before.is_a(Form.OUTCOME, Form.PARTICLE)
    unit = _unit_behind_noise(line, first, index) if noise and not has_verb else None
    if unit is None:
        return Who.UNSAID if before.garbled else Who.OTHER, place
    return Who.UNCLEAR, unit


def _is_a_third_party_alone(line: Line, index: int) -> bool:
    before = line.before(index)
    named = line[index].has(Cue.OTHERS) and not line[index].has(Cue.MEASURE)
    return named and (before is EDGE or before.has(Cue.ARTICLE))


def _unit_behind_noise(line: Line, first: int, index: int) -> int | None:
    """A crew often says what it found before it clears, and Whisper drops the comma."""
    clears = line[index].status in (Status.AVAILABLE, Status.RETURNING)
    for place in islice(line.leftward(first), 6 if clears else 4):
        piece = line[place]
        if piece.signs:
            return place
        own_verb = piece.has(Cue.BE) and (
            line.before(place).signs or line.before(place).has(Cue.WE)
        )
        if own_verb and first - place <= 4:
            return place - 1  # "we're parked back in quarters"
        calls = piece.has(Cue.TO) and bool(line[place - 1].signs)
        plain = (
            piece.is_unknown
            or calls
            or piece.is_a(Form.PARTICLE, Form.OUTCOME)
            or piece.has(Cue.ADVERB)
        )
        if not (plain or clears) or piece.has(*_OWN_CLAUSE, Cue.ARTICLE):
            return None
    return None


def _lead(line: Line, subject: int, index: int, has_verb: bool) -> tuple[frozenset[Cue], bool]:
    def leads(piece: Piece) -> bool:
        return (piece.has(Cue.ARTICLE) or bool(piece.cues & LEADS)) and not piece.status

    nearby = (line[place] for place in islice(line.leftward(subject), 5))
    pieces = [piece for piece in takewhile(leads, nearby) if not piece.has(Cue.ARTICLE)]
    if has_verb and pieces and pieces[0].has(Cue.WE, Cue.YOU):
        pieces = []  # the end of another clause: "if you need us we're available"
    cues = frozenset(cue for piece in pieces for cue in piece.cues)
    nearest = pieces[0] if pieces else EDGE
    if nearest.is_a(Form.PERFECT):
        asks = line[index].asks or line[index].opens_with(Form.PAST)
        if Cue.WE in cues or (line[subject].has(Cue.YOU) and not asks):
            return cues | {Cue.MARK}, False  # "I have you on scene"
        if not line[subject].has(Cue.YOU, Cue.WE):
            return cues | {Cue.ORDER}, False  # "have Engine 5 reduce speed"
    settled = has_verb and not nearest.has(Cue.WILL, Cue.CAN, Cue.MAYBE)
    return cues, nearest.has(*INVERTIBLE) and not nearest.has(Cue.MARK) and not settled
