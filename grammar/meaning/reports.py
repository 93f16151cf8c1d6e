"""Reports on the incident: the size-up, command, and terms that speak for themselves."""

from collections.abc import Iterator
from itertools import islice, takewhile

from pydantic import JsonValue

from grammar.analysis.moods import Obstacle, cues_before, is_delayed, obstacle_to_term
from grammar.analysis.line import EDGE, Line
from grammar.events import Event, EventType, Status
from grammar.meaning.evidence import Owner, make_event, named_owner, speaking_owner
from grammar.meaning.heard import Heard
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.terms import Strength

LONGEST_POST_NAME = 3

_STATES = (EventType.UNDER_CONTROL, EventType.EXTRICATION_COMPLETE)
_FACTS = (EventType.DISPOSITION, EventType.PATIENT_CLASS, EventType.MCI, EventType.NOTICE)
_CHANGES = {Cue.TAKING: "taken", Cue.PASSING: "passed", Cue.ENDING: "ended"}


def term_events(heard: Heard) -> list[Event]:
    """One event of each type, but one for each different notice."""
    line = heard.line
    events: dict[tuple[EventType, str], Event] = {}
    for index in line.meaning(*_STATES, *_FACTS):
        piece = line[index]
        assert piece.term
        kind, details = EventType(str(piece.means)), piece.term.details
        key = kind, str(details.get("term"))
        if obstacle := _obstacle(line, index, kind):
            heard.pass_over(index, obstacle)
        elif key not in events or len(details) > len(events[key].details):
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
    return Obstacle.PLAN if kind in _STATES and (hoped or is_delayed(line, index)) else None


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
    while first < seen[0] and line[first].has(Cue.WITH, Cue.AND):
        first += 1
    terms = [line[index].term for index in seen]
    conditions = [term.details.get("condition") for term in terms if term]
    details: dict[str, JsonValue] = {
        "verbatim": line.quote(first, len(line) - 1),
        "conditions": [*dict.fromkeys(str(condition) for condition in conditions if condition)],
        "side": next((_side(piece.text) for piece in line if piece.has(Cue.SIDE)), None),
        "fireground": _fireground(line),
    }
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


def command_events(heard: Heard) -> list[Event]:
    posts = [index for index, piece in enumerate(heard.line) if piece.has(Cue.COMMAND)]
    changes = (event for index in posts for event in _command(heard, index))
    return list(islice(changes, 1))


def _command(heard: Heard, index: int) -> Iterator[Event]:
    line = heard.line
    named = list(takewhile(lambda place: _is_in_a_name(line, place), line.leftward(index)))
    first = min(named[:LONGEST_POST_NAME], default=index)
    verb, change = _change(line, first, index)
    if change is None:
        return
    if obstacle := obstacle_to_term(line, verb, cues_before(line, verb)):
        heard.pass_over(index, obstacle)
        return
    owner = _commander(heard, min(verb, first))
    name = line.quote(first, index) if first < index or " " in line[index].text else None
    details = {"change": change, "name": name if line[index].text != "incident command" else None}
    reasons = [f'"{line.quote(min(verb, first), max(verb, index))}" tells of command']
    pieces = [line[index], line[verb]]
    yield make_event(heard, EventType.COMMAND, pieces, owner, details=details, reasons=reasons)


def _is_in_a_name(line: Line, index: int) -> bool:
    piece = line[index]
    return (
        piece.is_unknown or bool(piece.hospital or piece.number) or piece.has(Cue.STREET, Cue.SAINT)
    )


def _change(line: Line, first: int, last: int) -> tuple[int, str | None]:
    """The verb before the post, as in "taking Main Street command", or else after it."""
    before = first - 2 if line.before(first).has(Cue.ARTICLE) else first - 1
    following = (place for place in islice(line.rightward(last), 4))
    after = next(
        (p for p in following if not line[p].has(Cue.BE, Cue.HAVE, Cue.ADVERB, Cue.WILL)), -1
    )
    for verb in (before if not line[first].pause else -1, after):
        for cue, change in _CHANGES.items():
            if line[verb].has(cue) and (
                verb < first
                or line.after(verb).has(Cue.TO, Cue.AT, Cue.ADVERB, Cue.AND)
                or line.after(verb) is EDGE
            ):
                return verb, change
    holds = line.before(first).has(Cue.HAVE, Cue.BE) and not line.after(last).is_unknown
    on_arrival = first < last == len(line) - 1 and Status.ON_LOCATION in [p.status for p in line]
    return (first - 1 if holds else last, "taken" if holds or on_arrival else None)


def _commander(heard: Heard, index: int) -> Owner:
    line = heard.line
    for place in islice(line.leftward(index), 3):
        if line[place].signs and not heard.voices[place].is_object:
            return named_owner(heard, line[place].signs[-1])
    return speaking_owner(heard, index)
