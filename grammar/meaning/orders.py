"""Recall, reduced speed and hold, with the units that they name and those that they spare."""

from collections.abc import Iterator
from itertools import islice

from grammar.analysis.clauses import Who, read_clause
from grammar.analysis.line import EDGE, Line
from grammar.analysis.moods import Obstacle, cues_before, obstacle_to_term
from grammar.analysis.voices import Side
from grammar.callsigns.sign import CallSign
from grammar.events import Details, Event, EventType, Status, Trait, kinds_with
from grammar.meaning.evidence import Owner, make_event, speaking_owner
from grammar.meaning.heard import Heard
from grammar.meaning.subjects import Claim
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, PREPOSITIONS, Cue
from grammar.vocabulary.terms import Strength
from grammar.words import Pause

_ORDERS = kinds_with(Trait.ORDER)
_TOLD = (Who.YOU, Who.UNIT, Who.EVERYONE)
_ENDS_AN_ORDER = (
    *(Cue.AND, Cue.EVERYONE, Cue.EXCEPT, Cue.COURTESY, Cue.ADVERB, Cue.WE, Cue.YOU, Cue.IF),
    *(Cue.LIKEWISE, Cue.PREPOSITION, Cue.FROM, Cue.AT, Cue.OTHERS, Cue.NOT, *ACKNOWLEDGEMENTS),
)


def order_events(heard: Heard, claims: list[Claim]) -> list[Event]:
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
    spared = _exceptions(line) if given else []
    return [
        _event(
            heard,
            kind,
            places,
            [sign for by, sign in spared if kind is not EventType.HOLD or "hold" not in by],
        )
        for kind, places in given.items()
    ]


def _order_in(line: Line, claim: Claim) -> EventType | None:
    """A status given as an order: "you can go in service", "hold Engine 5 at station"."""
    clause = claim.clause
    if clause.who not in _TOLD or line[claim.index].asks or Cue.NOT in clause.lead | clause.links:
        return None
    if claim.status is Status.IN_QUARTERS and claim.obstacle is not Obstacle.QUESTION:
        return EventType.HOLD if claim.obstacle and Cue.ORDER in clause.lead else None
    allowed = Cue.CAN in clause.links and Cue.BE not in clause.links
    freed = claim.status in (Status.AVAILABLE, Status.RETURNING)
    permitted = claim.obstacle in (Obstacle.ORDER, Obstacle.PLAN)
    return EventType.RECALL if allowed and freed and permitted else None


def _obstacle(heard: Heard, index: int) -> Obstacle | None:
    line = heard.line
    piece, cues = line[index], cues_before(line, index)
    clause = read_clause(line, index)
    if Cue.CAN in clause.links and clause.who in _TOLD:
        cues -= {Cue.MAYBE}  # "all other units may recall"
    if obstacle := obstacle_to_term(line, index, cues):
        return obstacle
    if clause.inverted:
        return Obstacle.QUESTION
    if Cue.WAS in cues or (Cue.COPY in cues and line.before(index).has(Cue.ARTICLE, Cue.COPY)):
        return Obstacle.PAST
    travels = any(line[place].status for place in line.leftward(index, over=Pause.COMMA))
    if travels and cues & {Cue.AT, Cue.WITH} and not cues & {Cue.CAN, Cue.EVERYONE}:
        return Obstacle.EVERYDAY  # "responding at reduced speed"
    if piece.strength is not Strength.ALONE:
        # "We'll hold at station" is the crew obeying, and orders nobody.
        obeys = clause.who is Who.WE and piece.means != EventType.RECALL
        return Obstacle.PLAN if obeys and not line.after(index).has(Cue.EVERYONE) else None
    after = line.after(index)
    ends = after is EDGE or after.signs or after.term or after.has(*_ENDS_AN_ORDER)
    has_object = bool(after.signs) or after.has(Cue.EVERYONE)
    if has_object and clause.who is not Who.OTHER:
        return Obstacle.PLAN if Cue.WILL in clause.links and not after.signs else None
    asks_leave = line.before(index).has(Cue.PLEASE) and not line.before(index).text.endswith("you")
    if not ends or asks_leave or clause.who in (Who.OTHER, Who.WE, Who.UNCLEAR):
        return Obstacle.EVERYDAY
    if piece.text.endswith("ed"):
        # "You are released" orders; "Squad 3 has been released" reports.
        return None if clause.who in (Who.YOU, Who.EVERYONE) else Obstacle.PAST
    if clause.links & {Cue.WILL, Cue.BE, Cue.HAVE} and clause.who is not Who.EVERYONE:
        return Obstacle.PLAN
    return None


def _exceptions(line: Line) -> list[tuple[str, CallSign]]:
    """With the word that spared each: to "hold" a unit spares it from any order but a hold."""
    words = [(index, piece.text) for index, piece in enumerate(line) if piece.has(Cue.EXCEPT)]
    return [(word, sign) for index, word in words for sign in _listed_after(line, index)]


def _listed_after(line: Line, index: int) -> Iterator[CallSign]:
    for place in line.rightward(index, over=Pause.COMMA):
        if not (line[place].signs or line[place].has(Cue.AND, Cue.ARTICLE, *PREPOSITIONS)):
            return
        if line.after(place).has(Cue.CAN):
            return
        yield from line[place].signs


def _ordered(heard: Heard, index: int) -> tuple[CallSign, ...]:
    line, voice = heard.line, heard.voices[index]
    for place in islice(line.rightward(index), 2):
        if line[place].has(Cue.EVERYONE, Cue.EXCEPT):
            return ()
        if line[place].signs and not line.before(place).has(Cue.PREPOSITION, Cue.FROM):
            return line[place].signs
    clause = read_clause(line, index)
    whole = line.after(index).has(Cue.ARTICLE) or " the " in line[index].text
    if clause.who is Who.EVERYONE or whole:
        return ()
    subject = line[clause.subject]
    if subject.signs and not voice.addressed and not heard.voices[clause.subject].is_object:
        calls_centre = voice.side is Side.FIELD and subject.signs == voice.speakers
        return () if calls_centre else subject.signs
    unannounced = (
        voice.speakers[:1] if clause.who is Who.YOU and voice.side is not Side.FIELD else ()
    )
    return voice.addressed or unannounced


def _event(heard: Heard, kind: EventType, places: list[int], spared: list[CallSign]) -> Event:
    exceptions = list(dict.fromkeys(sign.name for sign in spared))
    named = dict.fromkeys(sign.name for place in places for sign in _ordered(heard, place))
    units = [name for name in named if name not in exceptions]
    owner = speaking_owner(heard, places[0])
    details = Details(units=tuple(units), exceptions=tuple(exceptions))
    speaker = Owner() if owner.unit in units else owner
    return make_event(heard, kind, [heard.line[places[0]]], speaker, details=details)
