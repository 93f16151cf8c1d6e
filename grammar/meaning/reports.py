"""Reports on the incident: the size-up, and the terms that speak for themselves."""

from itertools import takewhile

from grammar.analysis.line import Line, Piece
from grammar.analysis.moods import Obstacle, cues_before, is_delayed, obstacle_to_term
from grammar.events import Details, Event, EventType, Status, Trait, kinds_with
from grammar.meaning.destinations import place_at
from grammar.meaning.evidence import make_event, speaking_owner
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import PREPOSITIONS, Cue
from grammar.vocabulary.forms import Form
from grammar.vocabulary.terms import Strength
from grammar.words import Pause

_TERMS = kinds_with(Trait.TERM)


def term_events(heard: Utterance) -> list[Event]:
    """One event of each type, but one for each different notice."""
    line = heard.line
    events: dict[tuple[EventType, str], Event] = {}
    for index in line.meaning(*_TERMS):
        piece = line[index]
        kind, details = EventType(str(piece.means)), _details(heard, index)
        key = kind, f"{details.term} {details.hospital}"
        if obstacle := _obstacle(line, index, kind):
            heard.pass_over(index, obstacle)
        elif key not in events or len(details.said()) > len(events[key].details.said()):
            owner = speaking_owner(heard, index)
            events[key] = make_event(heard, kind, [piece], owner, details=details)
    return list(events.values())


def _details(heard: Utterance, index: int) -> Details:
    line = heard.line
    term, details = line[index].term, line[index].details
    if term and term.about:
        details |= Details(hospital=_hospital_told_of(heard, index))
    if term and term.quotes:
        rest = list(line.rightward(index, over=Pause.COMMA))
        cause = next((p for p in rest[:2] if line[p].has(*PREPOSITIONS)), index) + 1
        said = takewhile(lambda p: not line[p].is_time, (p for p in rest if p >= cause))
        details |= Details.model_validate({term.quotes: line.quote(cause, max(said, default=-1))})
    return details


def _hospital_told_of(heard: Utterance, index: int) -> str | None:
    line = heard.line
    if (last := line.hospital_before(index)) is None:
        last = next((p for p in line.leftward(index, over=Pause.STOP) if line[p].hospital), None)
    if last is None:
        return None
    name = takewhile(
        lambda p: (
            line[p].hospital
            or line[p].has(Cue.HOSPITAL_NAME)
            or line.is_a_name(p)
            or line.is_possessive(p)
        ),
        line.leftward(last),
    )
    return place_at(heard, last if line[last].hospital else min(name, default=last)).name


def _obstacle(line: Line, index: int, kind: EventType) -> Obstacle | None:
    if line[index].strength is Strength.ALONE and line.after(index).is_unknown:
        return Obstacle.EVERYDAY
    cues = cues_before(line, index)
    if line[index].is_a_check or (kind is EventType.NOTICE and line[index].has(Cue.RESOURCE)):
        return Obstacle.NEGATION if Cue.NOT in cues else None
    if obstacle := obstacle_to_term(line, index, cues):
        return obstacle
    hoped = bool(cues & {Cue.WILL, Cue.ORDER, Cue.NEED}) and Cue.MARK not in cues
    not_yet = kind.has(Trait.ACHIEVED) and (hoped or is_delayed(line, index))
    return Obstacle.PLAN if not_yet else None


def size_up_events(heard: Utterance) -> list[Event]:
    """The first unit's picture of the scene, kept word for word for the dispatcher to repeat."""
    line = heard.line
    seen = [index for index in line.meaning(EventType.SIZE_UP) if _is_seen(line, index)]
    if not seen or heard.from_dispatcher(seen[0]):
        return []
    arrivals = [index for index in line.meaning(Status.ON_LOCATION) if index < seen[0]]
    callers = [
        index
        for index, piece in enumerate(line.pieces[: seen[0]])
        if piece.has(Cue.CENTRE) or (piece.signs and not heard.voices[index].is_object)
    ]
    first = max([*arrivals[-1:], *callers[-1:]], default=-1) + 1
    verbatim = line.quote(first + line[first].has(Cue.WITH, Cue.AND), len(line) - 1)
    conditions = [line[index].details.condition for index in seen]
    details = Details(
        verbatim=verbatim,
        conditions=tuple(dict.fromkeys(str(condition) for condition in conditions if condition)),
        side=next((_side(piece) for piece in line if piece.has(Cue.SIDE)), None),
        fireground=_fireground(line),
    )
    pieces = [line[index] for index in seen[:4]]
    owner = speaking_owner(heard, seen[0])
    return [make_event(heard, EventType.SIZE_UP, pieces, owner, details=details)]


def _is_seen(line: Line, index: int) -> bool:
    cues = cues_before(line, index)
    if line[index].strength is Strength.ALONE and line.before(index).has(Cue.OTHERS, Cue.BE):
        return bool(line[index - 2].signs) or line[index - 2].has(Cue.WE)
    return obstacle_to_term(line, index, cues) is None and Cue.ADVISE not in cues


def _side(piece: Piece) -> str:
    return piece.text.split()[-1 if piece.opens_with(Form.SIDE_NOUN) else 0][0].upper()


def _fireground(line: Line) -> str | None:
    channels = (i for i, piece in enumerate(line) if piece.has(Cue.FIREGROUND))
    index = next(channels, None)
    if index is None:
        return None
    numbered = line.after(index).number and not line.after(index).is_time
    return line.quote(index, index + 1 if numbered else index)
