"""Whom a phrase is said of, and whether it is said as a fact."""

from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from itertools import islice

from grammar.analysis.line import EDGE, Line, Piece
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, PREPOSITIONS, Cue
from grammar.words import Pause


class Who(Enum):
    UNIT = auto()
    WE = auto()
    YOU = auto()
    EVERYONE = auto()
    UNSAID = auto()  # "Engine 22 to Bucks County, responding"
    UNCLEAR = auto()  # a word or two that we don't know stand between the unit and the phrase
    OTHER = auto()


class Obstacle(StrEnum):
    QUESTION = "a question"
    CONDITION = "a condition"
    NEGATION = "a negation"
    PLAN = "a plan"
    PAST = "in the past"
    ORDER = "an order"
    THIRD_PARTY = "said of someone else"
    DISPATCH = "part of a dispatch"
    EVERYDAY = "an everyday word"
    WITHDRAWN = "corrected or withdrawn"


_MOODS = (Cue.NOT, Cue.WILL, Cue.MAYBE, Cue.WAS, Cue.CAN, Cue.ORDER)
_LINKS = frozenset({Cue.BE, Cue.ADVERB, Cue.HAVE, Cue.MARK, Cue.COURTESY, *_MOODS})
_LEADS = _LINKS | {Cue.IF, Cue.QUESTION, Cue.PLEASE, Cue.WE, Cue.YOU, Cue.ARTICLE, Cue.ADVISE}
_INVERTIBLE = (Cue.BE, Cue.WAS, Cue.WILL, Cue.CAN, Cue.MAYBE, Cue.HAVE)
_PREAMBLE = (
    *(Cue.AND, Cue.BUT, Cue.IF, Cue.QUESTION, Cue.THIS_IS, Cue.YES, Cue.ADVISE, Cue.PLEASE),
    *(Cue.CORRECTION, Cue.RATHER, Cue.PROCEED, Cue.LIKEWISE, *ACKNOWLEDGEMENTS),
)
_PRONOUNS = ((Cue.WE, Who.WE), (Cue.YOU, Who.YOU), (Cue.EVERYONE, Who.EVERYONE))
_OBSTACLES = (
    (Cue.WILL, Obstacle.PLAN),
    (Cue.MAYBE, Obstacle.PLAN),
    (Cue.WAS, Obstacle.PAST),
    (Cue.CAN, Obstacle.ORDER),
    (Cue.ORDER, Obstacle.ORDER),
)


@dataclass(frozen=True, slots=True)
class Clause:
    who: Who
    subject: int
    """The index of the subject, or of whatever stands before the clause."""
    links: frozenset[Cue]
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
    links: set[Cue] = set()
    first = index
    for place in line.leftward(index, over=Pause.COMMA):
        piece = line[place]
        if line[first].pause and not piece.has(Cue.BE, Cue.WILL):
            break
        if piece.number and line.before(place).has(Cue.WITH):
            first = place - 1  # "Engine 2 with four responding"
        elif piece.cues & _LINKS and place < first:
            links |= piece.cues & _LINKS
            first = place
        elif place < first:
            break
    before = line.before(first)
    if before.has(Cue.IF, Cue.QUESTION):
        return Clause(Who.UNSAID, first - 1, frozenset(links), before.cues)
    who, subject = _subject(line, first, Cue.BE in links)
    if who not in (Who.UNIT, Who.WE, Who.YOU, Who.EVERYONE):
        return Clause(who, subject, frozenset(links))
    return Clause(who, subject, frozenset(links), *_lead(line, subject, links))


def _subject(line: Line, first: int, has_verb: bool) -> tuple[Who, int]:
    before, place = line.before(first), first - 1
    if before is EDGE:
        named = line[place].has(Cue.OTHERS) and not line[place].has(Cue.MEASURE)
        alone = line.before(place) is EDGE or line.before(place).has(Cue.ARTICLE)
        return Who.OTHER if named and alone and line[
            first
        ].pause is Pause.COMMA else Who.UNSAID, place
    if before.signs:
        return Who.UNIT, place
    for cue, who in _PRONOUNS:
        if before.has(cue):
            return who, place
    if before.has(Cue.CENTRE, Cue.COMMAND):
        return Who.OTHER if has_verb and not line.before(place).has(Cue.TO) else Who.UNSAID, place
    if before.has(*_PREAMBLE) or before.is_time or (before.term and not before.has(Cue.OTHERS)):
        return Who.UNSAID, place
    if before.is_unknown and not has_verb:
        for earlier in islice(line.leftward(first), 3):
            if line[earlier].signs or (line[earlier].has(Cue.TO) and line[earlier - 1].signs):
                return Who.UNCLEAR, earlier if line[earlier].signs else earlier - 1
            if not line[earlier].is_unknown:
                break
    return Who.OTHER, place


def _lead(line: Line, subject: int, links: set[Cue]) -> tuple[frozenset[Cue], bool]:
    pieces: list[Piece] = []
    for place in islice(line.leftward(subject), 5):
        if not line[place].cues & _LEADS or line[place].term:
            break
        pieces.append(line[place])
    cues = frozenset(cue for piece in pieces for cue in piece.cues)
    nearest = next((p for p in pieces if not p.has(Cue.ARTICLE)), EDGE)
    if nearest.has(Cue.HAVE) and Cue.WE in cues:
        return cues | {Cue.MARK}, False  # "I have you on scene"
    has_own_verb = Cue.BE in links and not nearest.has(Cue.WILL, Cue.CAN, Cue.MAYBE)
    return cues, nearest.has(*_INVERTIBLE) and not nearest.has(Cue.MARK) and not has_own_verb


def obstacle_to_status(line: Line, index: int, clause: Clause) -> Obstacle | None:
    polite = clause.is_marked and Cue.PLEASE in clause.lead
    if clause.inverted or Cue.QUESTION in clause.lead or (is_asked(line, index) and not polite):
        return Obstacle.QUESTION
    if Cue.IF in clause.lead and not polite:
        return Obstacle.CONDITION
    if Cue.NOT in clause.links or (clause.is_marked and Cue.NOT in clause.lead):
        return Obstacle.NEGATION
    if not clause.is_marked:
        for cue, obstacle in _OBSTACLES:
            if cue in clause.links:
                return obstacle
    if is_delayed(line, index):
        return Obstacle.PLAN
    return Obstacle.THIRD_PARTY if clause.who in (Who.OTHER, Who.EVERYONE) else None


def is_asked(line: Line, index: int) -> bool:
    """A question mark closes this clause, and no other question has begun on the way to it."""
    for place in [index, *line.rightward(index)]:
        opens = line[place].has(Cue.QUESTION, Cue.PLEASE, Cue.IF) or (
            line[place].has(*_INVERTIBLE) and line.after(place).has(Cue.YOU, Cue.WE, Cue.OTHERS)
        )
        if place > index and opens:
            return False
        if line[place].asks:
            return True
    return False


def is_delayed(line: Line, index: int) -> bool:
    """It is put off: "available in ten minutes", "transporting to Mercy shortly"."""
    for place in line.rightward(index):
        piece = line[place]
        if piece.has(Cue.DELAY) or (
            piece.has(Cue.IF) and place == index + 1 and piece.text != "until"
        ):
            return True
        if piece.text == "in" and _is_a_while(line, place):
            return True
        if piece.signs or piece.status or piece.has(Cue.BE, Cue.WILL, Cue.WE, Cue.AND, Cue.WITH):
            return False
    return False


def _is_a_while(line: Line, index: int) -> bool:
    count = index + 2 if line.after(index).text in ("about", "approximately") else index + 1
    unit = line.after(count)
    return bool(line[count].number) and (unit is EDGE or unit.has(Cue.HOURS, Cue.TO))


def cues_before(line: Line, index: int) -> frozenset[Cue]:
    """All that colours a phrase from earlier in its clause, for terms that need no subject."""
    cues: set[Cue] = set()
    for place in line.leftward(index):
        piece = line[place]
        if piece.has(Cue.BUT) or (piece.term and not piece.cues) or piece.has(Cue.CENTRE):
            break
        cues |= piece.cues
        opens = line.before(place) is EDGE or bool(line.before(place).signs)
        subject = line.after(place)
        if opens and piece.has(Cue.BE, Cue.WAS) and _can_be_subject(subject) and place + 1 < index:
            cues.add(Cue.QUESTION)  # "is the fire under control"
        if piece.has(Cue.WE) and not line.before(place).cues & (_LEADS - {Cue.ARTICLE}):
            break
    return frozenset(cues)


def _can_be_subject(piece: Piece) -> bool:
    pronoun = piece.has(Cue.ARTICLE, Cue.YOU, Cue.WE, Cue.OTHERS, Cue.EVERYONE)
    return (pronoun or bool(piece.signs)) and not piece.has(*PREPOSITIONS)


def obstacle_to_term(line: Line, index: int, cues: frozenset[Cue]) -> Obstacle | None:
    """For an order or a request, which "we will" and "can you" leave standing."""
    if Cue.QUESTION in cues or (is_asked(line, index) and Cue.PLEASE not in cues):
        return Obstacle.QUESTION
    if Cue.IF in cues and Cue.PLEASE not in cues:
        return Obstacle.CONDITION
    if Cue.NOT in cues:
        return Obstacle.NEGATION
    return Obstacle.PLAN if Cue.MAYBE in cues else None
