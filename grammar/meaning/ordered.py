"""Whom an order is for, and whom it spares. An order with a name left unread is a question."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, takewhile

from grammar.analysis.clauses import Who, read_clause
from grammar.analysis.line import Line
from grammar.analysis.voices import Side
from grammar.callsigns.sign import CallSign
from grammar.events import EventType
from grammar.meaning.evidence import named_owner
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import PREPOSITIONS, Cue
from grammar.vocabulary.forms import Form
from grammar.words import Pause

MOST_QUOTED = 5


@dataclass(frozen=True)
class Ordered:
    units: tuple[str, ...]
    """Empty for everyone."""
    exceptions: tuple[str, ...]
    unread: str | None
    doubts: tuple[str, ...]


def who_is_ordered(
    heard: Utterance, kind: EventType, places: Sequence[int], reporting: Sequence[CallSign]
) -> Ordered:
    """`reporting` are the units that the transmission gives a status."""
    line = heard.line
    sparing = [index for index in range(len(line)) if _spares(line, index, kind)]
    spared = [sign for index in sparing for sign in _listed_after(line, index)]
    told = [sign for place in places for sign in _told(heard, place) if sign not in spared]
    if not told:
        spared += _handling(line)
    unread = [index for index in sparing if not any(_listed_after(line, index))]
    unread += [index for place in places for index in _unread_names(line, place, bool(told))]
    if not told:
        unread += _unexplained(heard, [*spared, *reporting])
    unread += [index for index, piece in enumerate(line) if piece.garbled]
    words = _quoted(line, min(unread)) if unread else None
    exceptions, doubts_of_spared = _names(heard, spared)
    units, doubts = _names(heard, told)
    unclear = [f'It is not clear which units "{words}" means'] if words else []
    units = tuple(unit for unit in units if unit not in exceptions)
    return Ordered(units, exceptions, words, (*unclear, *doubts, *doubts_of_spared)[:1])


def _names(heard: Utterance, signs: Sequence[CallSign]) -> tuple[tuple[str, ...], list[str]]:
    """A roster lists units and not their stations, so a station is never doubted for that."""
    companies = heard.directory.scheme.whole_company
    owners = [(sign, named_owner(heard, sign)) for sign in signs]
    doubts = [
        why for sign, owner in owners if sign.unit.kind not in companies for why in owner.doubts
    ]
    return tuple(dict.fromkeys(owner.unit or sign.name for sign, owner in owners)), doubts


def _spares(line: Line, index: int, kind: EventType) -> bool:
    """To "hold" a unit spares it from any order but a hold."""
    piece = line[index]
    if piece.has(Cue.BUT):
        nearby = (line[place] for place in islice(line.leftward(index, Pause.COMMA), 3))
        whole = any(other.has(Cue.EVERYONE) or other.means == kind for other in nearby)
        return whole and not line.after(index).has(Cue.WE, Cue.YOU, Cue.ORDER, Cue.SUMMON)
    if piece.opens_with(Form.HANDLING):
        keeps_it = not line.after(index).has(Cue.EVERYONE) and not piece.term
        return piece.has(Cue.EXCEPT) and kind is not EventType.HOLD and keeps_it
    return piece.has(Cue.EXCEPT)


def _listed_after(line: Line, index: int) -> Iterator[CallSign]:
    for place in line.rightward(index, over=Pause.COMMA):
        if not (line[place].signs or line[place].has(Cue.AND, Cue.ARTICLE, Cue.NOT, *PREPOSITIONS)):
            return
        if line.after(place).has(Cue.CAN):
            return
        yield from line[place].signs


def _handling(line: Line) -> Iterator[CallSign]:
    """As in "Engine 5 can handle" and "we'll handle with Engine 5", before "recall the rest"."""
    for index, piece in enumerate(line):
        if (
            piece.holds(Form.HANDLING)
            and not piece.has(Cue.EXCEPT)
            and piece.means != EventType.HOLD
        ):
            subject = line[read_clause(line, index).subject]
            named = subject.signs if subject.listed else subject.signs[-1:]
            yield from list(_listed_after(line, index)) or named


def _told(heard: Utterance, index: int) -> tuple[CallSign, ...]:
    line, voice = heard.line, heard.voices[index]
    for place in islice(line.rightward(index), 2):
        if line[place].has(Cue.EVERYONE, Cue.EXCEPT, Cue.BUT):
            return ()
        if line[place].signs and not line.before(place).has(Cue.PREPOSITION, Cue.FROM):
            return line[place].signs
    clause = read_clause(line, index)
    whole = line.after(index).has(Cue.ARTICLE) or line[index].holds(Form.DEFINITE, Cue.EVERYONE)
    if clause.who is Who.EVERYONE or whole:
        return ()
    subject = line[clause.subject]
    if subject.signs and not voice.addressed and not heard.voices[clause.subject].is_object:
        calls_centre = voice.side is Side.FIELD and subject.signs == voice.speakers
        return () if calls_centre else subject.signs
    if subject.signs and line.before(clause.subject).has(Cue.EXCEPT, Cue.ORDER, Cue.HAVE):
        return subject.signs  # "hold Engine 5 at station"
    unannounced = (
        voice.speakers[:1] if clause.who is Who.YOU and voice.side is not Side.FIELD else ()
    )
    return voice.addressed or unannounced


def _unread_names(line: Line, index: int, has_units: bool) -> Iterator[int]:
    """What stands where a call sign should: "cancel the ambulance", "recall 51 and 73"."""
    if line[index].holds(Cue.RESOURCE) and not line[index].holds(Cue.EVERYONE):
        yield index
    for place in line.rightward(index, over=Pause.COMMA):
        if _stands_for_a_unit(line, place) and not (line[place].pause and not line[place].number):
            yield place
        if not (line[place].signs or line[place].has(Cue.ARTICLE, Cue.AND)):
            break
    subject = read_clause(line, index).subject
    if not has_units and not line[subject + 1].pause and _stands_for_a_unit(line, subject):
        yield subject


def _stands_for_a_unit(line: Line, index: int) -> bool:
    piece = line[index]
    counted = piece.number and not piece.is_time and not line.before(index).ends_with(Cue.LABEL)
    ordinal = piece.is_unknown and line.after(index).has(Cue.RESOURCE)  # "the second engine"
    return (
        bool(counted)
        or ordinal
        or piece.has(Cue.RESOURCE)
        or piece.is_a(Form.THEY)
        or line.is_a_name(index)
    )


def _unexplained(heard: Utterance, explained: Sequence[CallSign]) -> Iterator[int]:
    """Before an order goes to everyone, each unit and number beside it needs a part to play."""
    line = heard.line
    callers = [*heard.voices[0].speakers, *filter(None, [heard.speaker(0)])]
    names = {sign.name for sign in (*explained, *callers)}
    for index, piece in enumerate(line):
        before = line.before(index)
        spoken_to = piece.signs == heard.voices[index].addressed
        authority = before.has(Cue.PREPOSITION, Cue.FROM) or line.after(index).has(Cue.ADVISE)
        if {sign.name for sign in piece.signs} - names and not (spoken_to or authority):
            yield index
        listed = before.has(Cue.AND) and line[index - 2].signs
        if listed and _stands_for_a_unit(line, index):
            yield index


def _quoted(line: Line, first: int) -> str:
    rest = takewhile(lambda place: not line[place].term, line.rightward(first))
    return line.quote(first, max(islice(rest, MOST_QUOTED - 1), default=first))
