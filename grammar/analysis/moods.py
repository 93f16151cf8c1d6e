"""What keeps a phrase from being a statement of fact."""

from enum import StrEnum

from grammar.analysis.clauses import INVERTIBLE, LEADS, Clause, Who
from grammar.analysis.line import EDGE, Line, Piece
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.forms import Form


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


_BY_LINK = (
    (Cue.WILL, Obstacle.PLAN),
    (Cue.MAYBE, Obstacle.PLAN),
    (Cue.WAS, Obstacle.PAST),
    (Cue.CAN, Obstacle.ORDER),
    (Cue.ORDER, Obstacle.ORDER),
)


def obstacle_to_status(line: Line, index: int, clause: Clause) -> Obstacle | None:
    polite = clause.is_marked and Cue.PLEASE in clause.lead
    if clause.inverted or Cue.QUESTION in clause.lead or (is_asked(line, index) and not polite):
        return Obstacle.QUESTION
    if Cue.IF in clause.lead and not polite:
        return Obstacle.CONDITION
    if Cue.NOT in clause.links or (clause.is_marked and Cue.NOT in clause.lead):
        return Obstacle.NEGATION
    if is_delayed(line, index):
        return Obstacle.PLAN
    if not clause.is_marked and (obstacle := _in_the_verbs(clause)):
        return obstacle
    return Obstacle.THIRD_PARTY if clause.who in (Who.OTHER, Who.EVERYONE) else None


def _in_the_verbs(clause: Clause) -> Obstacle | None:
    if clause.who is Who.UNIT and Cue.ORDER in clause.lead and Cue.BE not in clause.links:
        return Obstacle.ORDER  # "keep Engine 5 on location"
    return next((obstacle for cue, obstacle in _BY_LINK if cue in clause.links), None)


def obstacle_to_term(line: Line, index: int, cues: frozenset[Cue]) -> Obstacle | None:
    """For an order or a request, which "we will" and "can you" leave standing."""
    if Cue.QUESTION in cues or (is_asked(line, index) and Cue.PLEASE not in cues):
        return Obstacle.QUESTION
    if Cue.IF in cues and Cue.PLEASE not in cues:
        return Obstacle.CONDITION
    if Cue.NOT in cues:
        return Obstacle.NEGATION
    return Obstacle.PLAN if Cue.MAYBE in cues and Cue.PLEASE not in cues else None


def is_asked(line: Line, index: int) -> bool:
    """A question mark closes this clause, and no other question has begun on the way to it."""
    for place in [index, *line.rightward(index)]:
        piece, after = line[place], line.after(place)
        inverts = piece.has(*INVERTIBLE) and after.has(Cue.YOU, Cue.WE, Cue.OTHERS)
        if place > index and (inverts or piece.has(Cue.QUESTION, Cue.PLEASE)):
            return False
        tagged = line[place + 1].asks and line[place + 1].is_a(Form.TAG)
        if piece.asks or tagged:
            return True
    return False


def is_delayed(line: Line, index: int) -> bool:
    """It is put off: "available in ten minutes", "transporting to Mercy shortly"."""
    if line.after(index).is_a(Form.POSTPONING):
        return True
    for place in line.rightward(index):
        piece = line[place]
        if piece.has(Cue.DELAY) or (piece.is_a(Form.WITHIN) and _is_a_while(line, place)):
            return True
        if piece.signs or piece.status or piece.has(Cue.BE, Cue.WILL, Cue.WE, Cue.AND, Cue.WITH):
            return False
    return False


def _is_a_while(line: Line, index: int) -> bool:
    count = index + 2 if line.after(index).is_a(Form.ROUGHLY) else index + 1
    unit = line.after(count)
    return bool(line[count].number) and (unit is EDGE or unit.has(Cue.HOURS, Cue.TO))


def cues_before(line: Line, index: int) -> frozenset[Cue]:
    """All that colours a phrase from earlier in its clause, for terms that need no subject."""
    cues: set[Cue] = set()
    for place in line.leftward(index):
        piece, before = line[place], line.before(place)
        if piece.has(Cue.BUT, Cue.CENTRE) or (piece.term and not piece.cues):
            break
        cues |= piece.cues
        opens = before is EDGE and place + 1 < index
        if opens and piece.has(Cue.BE, Cue.WAS) and _can_be_a_subject(line[place + 1]):
            cues.add(Cue.QUESTION)  # "is the fire under control"
        if piece.has(Cue.WE) and not before.cues & LEADS:
            break
    return frozenset(cues)


def _can_be_a_subject(piece: Piece) -> bool:
    return bool(piece.signs) or piece.has(Cue.ARTICLE, Cue.YOU, Cue.WE, Cue.OTHERS, Cue.EVERYONE)
