"""Command taken, passed and ended. A command post has a name, but is not a unit."""

from itertools import islice, takewhile

from grammar.analysis.line import EDGE, Line, Piece
from grammar.analysis.moods import cues_before, obstacle_to_term
from grammar.events import CommandChange, Details, Event, EventType, Status
from grammar.meaning.evidence import Owner, make_event, named_owner, speaking_owner
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import Cue

LONGEST_POST_NAME = 3

_CHANGES: dict[Cue, CommandChange] = {
    Cue.TAKING: "taken",
    Cue.PASSING: "passed",
    Cue.ENDING: "ended",
}
_AUXILIARIES = (Cue.BE, Cue.HAVE, Cue.ADVERB, Cue.WILL)


def command_events(heard: Utterance) -> list[Event]:
    line = heard.line
    for last in (index for index, piece in enumerate(line) if piece.has(Cue.COMMAND)):
        name = takewhile(lambda place: _is_in_a_name(line[place]), line.leftward(last))
        first = min(islice(name, LONGEST_POST_NAME), default=last)
        if (found := _change(line, first, last)) is None:
            continue
        verb, change = found
        if obstacle := obstacle_to_term(line, verb, cues_before(line, verb)):
            heard.pass_over(last, obstacle)
            continue
        named = first < last or any(map(str.isdigit, line[last].text))
        details = Details(change=change, name=line.quote(first, last) if named else None)
        reasons = [f'"{line.quote(min(verb, first), max(verb, last))}" tells of command']
        owner, pieces = _commander(heard, min(verb, first)), [line[last], line[verb]]
        return [
            make_event(heard, EventType.COMMAND, pieces, owner, details=details, reasons=reasons)
        ]
    return []


def _is_in_a_name(piece: Piece) -> bool:
    place = piece.hospital or piece.number or piece.has(Cue.STREET, Cue.HOSPITAL_NAME)
    return piece.may_be_a_name or bool(place)


def _change(line: Line, first: int, last: int) -> tuple[int, CommandChange] | None:
    """The verb's index and what it does: "taking Main Street command", "command is terminated"."""
    verbs = []
    if not line[first].pause:
        verbs.append(first - 2 if line.before(first).has(Cue.ARTICLE) else first - 1)
    following = (place for place in line.rightward(last) if not line[place].has(*_AUXILIARIES))
    for place in islice(following, 1):
        after = line.after(place)
        if after is EDGE or after.has(Cue.TO, Cue.AT, Cue.ADVERB, Cue.AND):
            verbs.append(place)
    for verb in verbs:
        for cue, change in _CHANGES.items():
            if line[verb].has(cue):
                return verb, change
    if line.before(first).has(Cue.HAVE, Cue.BE) and not line.after(last).is_unknown:
        return first - 1, "taken"  # "Chief 5 has command"
    if first < last == len(line) - 1 and line.meaning(Status.ON_LOCATION):
        return last, "taken"  # "on scene, Main Street command"
    return None


def _commander(heard: Utterance, index: int) -> Owner:
    for place in islice(heard.line.leftward(index), 3):
        if heard.is_subject(place):
            return named_owner(heard, heard.line[place].signs[-1])
    return speaking_owner(heard, index)
