"""Reports on the incident: the size-up, and the terms that speak for themselves."""

import re

from grammar.analysis.line import Line
from grammar.analysis.moods import Obstacle, cues_before, is_delayed, obstacle_to_term
from grammar.events import Details, Event, EventType, Status, Trait, kinds_with
from grammar.meaning.evidence import make_event, speaking_owner
from grammar.meaning.heard import Heard
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.terms import Strength

_TERMS = kinds_with(Trait.TERM)


def term_events(heard: Heard) -> list[Event]:
    """One event of each type, but one for each different notice."""
    line = heard.line
    events: dict[tuple[EventType, str], Event] = {}
    for index in line.meaning(*_TERMS):
        piece = line[index]
        kind, details = EventType(str(piece.means)), piece.details
        key = kind, str(details.term)
        if obstacle := _obstacle(line, index, kind):
            heard.pass_over(index, obstacle)
        elif key not in events or len(details.said()) > len(events[key].details.said()):
            owner = speaking_owner(heard, index)
            events[key] = make_event(heard, kind, [piece], owner, details=details)
    return list(events.values())


def _obstacle(line: Line, index: int, kind: EventType) -> Obstacle | None:
    if line[index].strength is Strength.ALONE and line.after(index).is_unknown:
        return Obstacle.EVERYDAY
    cues = cues_before(line, index)
    if kind is EventType.NOTICE:
        return Obstacle.NEGATION if Cue.NOT in cues else None
    if obstacle := obstacle_to_term(line, index, cues):
        return obstacle
    hoped = bool(cues & {Cue.WILL, Cue.ORDER, Cue.NEED}) and Cue.MARK not in cues
    not_yet = kind.has(Trait.ACHIEVED) and (hoped or is_delayed(line, index))
    return Obstacle.PLAN if not_yet else None


def size_up_events(heard: Heard) -> list[Event]:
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
    verbatim = re.sub(r"(?i)^(with|and) ", "", line.quote(first, len(line) - 1))
    conditions = [line[index].details.condition for index in seen]
    details = Details(
        verbatim=verbatim,
        conditions=tuple(dict.fromkeys(str(condition) for condition in conditions if condition)),
        side=next((_side(piece.text) for piece in line if piece.has(Cue.SIDE)), None),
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


def _side(said: str) -> str:
    name = next(word for word in [*said.split(), said] if word != "side")
    return name[0].upper()


def _fireground(line: Line) -> str | None:
    channels = (i for i, piece in enumerate(line) if piece.has(Cue.FIREGROUND))
    index = next(channels, None)
    if index is None:
        return None
    numbered = line.after(index).number and not line.after(index).is_time
    return line.quote(index, index + 1 if numbered else index)
