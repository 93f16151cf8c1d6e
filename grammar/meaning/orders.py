"""Recall, reduced speed and hold, with the units that they name and those that they spare."""

from grammar.analysis.clauses import Clause, Who, read_clause
from grammar.analysis.line import EDGE, Line
from grammar.analysis.moods import Obstacle, cues_before, obstacle_to_term
from grammar.events import Details, Event, EventType, Status, Trait, kinds_with
from grammar.meaning.evidence import Owner, make_event, speaking_owner
from grammar.meaning.ordered import who_is_ordered
from grammar.meaning.subjects import Claim
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, Cue
from grammar.vocabulary.forms import Form
from grammar.vocabulary.terms import Strength

_ORDERS = kinds_with(Trait.ORDER)
_TOLD = (Who.YOU, Who.UNIT, Who.EVERYONE)
_NOT_TOLD = (Who.OTHER, Who.WE, Who.UNCLEAR)
_ENDS_AN_ORDER = (
    *(Cue.AND, Cue.EVERYONE, Cue.EXCEPT, Cue.COURTESY, Cue.ADVERB, Cue.WE, Cue.YOU, Cue.IF),
    *(Cue.LIKEWISE, Cue.PREPOSITION, Cue.FROM, Cue.AT, Cue.OTHERS, Cue.NOT, *ACKNOWLEDGEMENTS),
)


def order_events(heard: Utterance, claims: list[Claim]) -> list[Event]:
    line = heard.line
    given: dict[EventType, list[int]] = {}
    for index in line.meaning(*_ORDERS):
        if obstacle := _obstacle(heard, index):
            heard.pass_over(index, obstacle)
        else:
            given.setdefault(EventType(str(line[index].means)), []).append(index)
    for claim in claims:
        if kind := _order_in(line, claim):
            given.setdefault(kind, []).append(claim.index)
    return [_event(heard, kind, places, claims) for kind, places in given.items()]


def _order_in(line: Line, claim: Claim) -> EventType | None:
    """A status given as an order: "you can go in service", "hold Engine 5 at station"."""
    clause = claim.clause
    if clause.who not in _TOLD or line[claim.index].asks or Cue.NOT in clause.lead | clause.links:
        return None
    if claim.status is Status.IN_QUARTERS and claim.obstacle is not Obstacle.QUESTION:
        return EventType.HOLD if claim.obstacle and Cue.ORDER in clause.lead else None
    allowed = Cue.CAN in clause.links and Cue.BE not in clause.links
    freed = claim.status in (Status.AVAILABLE, Status.RETURNING)
    if freed and clause.who is Who.EVERYONE and clause.is_marked and Cue.BE not in clause.links:
        released = claim.obstacle is Obstacle.THIRD_PARTY  # "put the other companies in service"
        return EventType.RECALL if released else None
    permitted = claim.obstacle in (Obstacle.ORDER, Obstacle.PLAN)
    return EventType.RECALL if allowed and freed and permitted else None


def _obstacle(heard: Utterance, index: int) -> Obstacle | None:
    line = heard.line
    piece, cues = line[index], cues_before(line, index)
    clause = read_clause(line, index)
    allowed = Cue.CAN in clause.links or piece.opens_with(Cue.CAN)
    if allowed and clause.who in _TOLD:
        cues -= {Cue.MAYBE}  # "all other units may recall"
    elif (allowed or line.before(index).has(Cue.CAN)) and any(
        line[place].is_a(Form.RELATIVE) for place in line.leftward(index)
    ):
        cues = clause.links  # "anybody who hasn't left can stay in quarters"
    if obstacle := obstacle_to_term(line, index, cues):
        return obstacle
    if clause.inverted:
        return Obstacle.QUESTION
    if Cue.WAS in cues or (Cue.COPY in cues and line.before(index).has(Cue.ARTICLE, Cue.COPY)):
        return Obstacle.PAST
    if line.before(index).has(Cue.AT, Cue.WITH) and not _is_told(line, index, cues):
        return Obstacle.EVERYDAY  # "responding at reduced speed"
    if piece.is_one_word and Cue.PLEASE in cues and _asks_to_remember(line, index):
        return Obstacle.EVERYDAY
    if piece.opens_with(Cue.COME) and heard.is_a_dispatch:
        return Obstacle.DISPATCH  # "respond non-emergent, 12 Oak Street"
    if piece.strength is not Strength.ALONE:
        # "We'll hold at station" is the crew obeying, and orders nobody.
        obeys = clause.who is Who.WE and piece.means != EventType.RECALL
        return Obstacle.PLAN if obeys and not line.after(index).has(Cue.EVERYONE) else None
    if allowed and _is_a_kind_of_unit(line, clause.subject):
        return None  # "the tanker can go back"
    return _obstacle_to_an_everyday_word(line, index, clause)


def _asks_to_remember(line: Line, index: int) -> bool:
    """As in "can you recall the name"."""
    noun = index + 1 + line.after(index).has(Cue.ARTICLE)
    plain = line[noun].may_be_a_name and not line.is_a_name(noun)
    plain = plain or (line[noun].has(Cue.LABEL) and not line[noun].is_a(Form.BOX))
    return line[noun].has(Cue.QUESTION) or (plain and not line.after(noun).has(Cue.RESOURCE))


def _obstacle_to_an_everyday_word(line: Line, index: int, clause: Clause) -> Obstacle | None:
    after = line.after(index)
    owned = index + 2 + line.is_possessive(index + 2)
    if after.signs and line[owned].means == EventType.MAYDAY and not line[owned].pause:
        return Obstacle.EVERYDAY  # "cancel Ladder 3's mayday"
    ends = after is EDGE or after.signs or after.term or after.has(*_ENDS_AN_ORDER)
    has_object = bool(after.signs) or after.has(Cue.EVERYONE)
    if after.signs and line[index].ends_with(Form.PARTICLE) and clause.who is Who.WE:
        return Obstacle.EVERYDAY  # "we'll pick up Chief 5"
    if has_object and clause.who is not Who.OTHER:
        return Obstacle.PLAN if Cue.WILL in clause.links and not after.signs else None
    asks_leave = line.before(index).has(Cue.PLEASE) and not line.before(index).ends_with(Cue.YOU)
    relayed = line.before(index).has(Cue.TO) and line.before(index - 1).has(Cue.EVERYONE)
    if not ends or asks_leave or (clause.who in _NOT_TOLD and not relayed):
        return Obstacle.EVERYDAY
    if line[index].is_a(Form.PAST):
        # "You are released" orders; "Squad 3 has been released" reports.
        return None if clause.who in (Who.YOU, Who.EVERYONE) else Obstacle.PAST
    if clause.links & {Cue.WILL, Cue.BE, Cue.HAVE} and clause.who is not Who.EVERYONE:
        return Obstacle.PLAN
    return None


def _is_a_kind_of_unit(line: Line, index: int) -> bool:
    """Or a "they" with nobody else before it to stand for."""
    earlier = [piece for piece in line.pieces[: index + 1] if not piece.is_a(Form.THEY)]
    is_one = line[index].has(Cue.RESOURCE) or line[index].is_a(Form.THEY)
    return is_one and not any(piece.has(Cue.OTHERS) for piece in earlier)


def _is_told(line: Line, index: int, cues: frozenset[Cue]) -> bool:
    verbs = (line[place] for place in line.leftward(index))
    bidden = any(verb.has(Cue.COME, Cue.PROCEED, Cue.ORDER) and not verb.status for verb in verbs)
    return bidden or bool(cues & {Cue.CAN, Cue.EVERYONE}) or bool(line.before(index - 1).signs)


def _event(heard: Utterance, kind: EventType, places: list[int], claims: list[Claim]) -> Event:
    reporting = [sign for claim in claims if not claim.obstacle for sign in claim.signs]
    ordered = who_is_ordered(heard, kind, places, reporting)
    owner = speaking_owner(heard, places[0])
    details = Details(units=ordered.units, exceptions=ordered.exceptions, unread=ordered.unread)
    speaker = Owner() if owner.unit in ordered.units else owner
    pieces = [heard.line[places[0]]]
    return make_event(heard, kind, pieces, speaker, details=details, doubts=ordered.doubts)
