"""Calls for help. Priority traffic and evacuation share words with everyday talk, so unlike a
MAYDAY they can be passed over, but only when the words right beside them say so."""

from collections.abc import Iterator
from itertools import islice, takewhile

from grammar.analysis.clauses import LEADS
from grammar.analysis.line import EDGE, Line
from grammar.analysis.moods import Obstacle, cues_before, obstacle_to_term
from grammar.events import Action, Event, EventType, Status
from grammar.meaning.evidence import make_event, speaking_owner
from grammar.meaning.heard import Heard
from grammar.meaning.mayday import mayday_events
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.terms import Strength
from grammar.words import Pause

_ON_THE_ROAD = (Status.RESPONDING, Status.TRANSPORTING)
_GOVERNING = LEADS | {Cue.TO, Cue.NEED, Cue.ARTICLE, Cue.EVERYONE}
_IN_AN_OBJECT = {Cue.ARTICLE, Cue.OTHERS, Cue.MEASURE, Cue.ABOARD, Cue.ADVERB}

Verdict = Obstacle | str | None
"""What stands in the way, or a doubt, or neither."""


def distress_events(heard: Heard) -> list[Event]:
    maydays = list(mayday_events(heard))
    priority = _surest(_events(heard, EventType.PRIORITY))
    if any(event.type is EventType.MAYDAY for event in maydays):
        # Beside a MAYDAY, "we're being attacked" is its problem and not a second alert.
        priority = [event for event in priority if event.action is Action.ALERT]
    return [*maydays, *priority, *_surest(_events(heard, EventType.EVACUATE))]


def _surest(events: Iterator[Event]) -> list[Event]:
    return sorted(events, key=lambda event: -event.confidence)[:1]


def _events(heard: Heard, kind: EventType) -> Iterator[Event]:
    line = heard.line
    for index in line.meaning(kind):
        own = _priority(heard, index) if kind is EventType.PRIORITY else _evacuation(line, index)
        verdicts = [_mood(line, index), own]
        if obstacle := next((v for v in verdicts if isinstance(v, Obstacle)), None):
            heard.pass_over(index, obstacle)
            continue
        piece, owner = line[index], speaking_owner(heard, index)
        doubts = [doubt for doubt in verdicts if doubt]
        yield make_event(heard, kind, [piece], owner, details=piece.details, doubts=doubts)


def _mood(line: Line, index: int) -> Verdict:
    """With no commas, the "no" of "there's no floor evacuate" belongs to another clause."""
    obstacle = obstacle_to_term(line, index, cues_before(line, index))
    if obstacle is None or line.before(index).means == line[index].means:
        return None
    chain = takewhile(lambda place: line[place].cues & _GOVERNING, line.leftward(index))
    beside = frozenset(cue for place in chain for cue in line[place].cues)
    if beside & {Cue.NOT, Cue.QUESTION, Cue.IF, Cue.MAYBE, Cue.BE, Cue.WAS}:
        return obstacle
    return f"It may be {obstacle}"


def _priority(heard: Heard, index: int) -> Verdict:
    """Not "priority two", "the priority", nor how a unit drives: "en route, emergency traffic"."""
    line = heard.line
    before, after = line.before(index), line.after(index)
    if line[index].strength is not Strength.ALONE:
        return None
    if after.number or after.has(Cue.OTHERS, Cue.SCENE, Cue.BE):
        return Obstacle.EVERYDAY
    if _follows_a_journey(line, index):
        goes_on = line[index + 1].has(Cue.WE) and line[index + 1].pause is not Pause.STOP
        return "It may be how the unit is driving" if goes_on else Obstacle.EVERYDAY
    if " " not in line[index].text and not _is_called_out(line, index):
        return Obstacle.EVERYDAY
    if after.is_unknown and " " not in line[index].text:
        return '"Priority" may be an everyday word here' if before.signs else Obstacle.EVERYDAY
    return "It may be the priority of a call" if heard.is_a_dispatch else None


def _follows_a_journey(line: Line, index: int) -> bool:
    for place in line.leftward(index, over=Pause.COMMA):
        if line[place].signs or line[place].has(Cue.WE, Cue.CENTRE):
            break
        if line[place].status in _ON_THE_ROAD:
            return True
    return False


def _is_called_out(line: Line, index: int) -> bool:
    before = line.before(index)
    if before.has(Cue.ARTICLE):
        has_one = line.before(index - 1).has(Cue.HAVE, Cue.WITH, Cue.THIS_IS)
        return has_one and not line.after(index).has(Cue.PREPOSITION)
    named = before.signs or before.has(Cue.CENTRE, Cue.COMMAND, Cue.HAVE, Cue.WITH)
    return before is EDGE or bool(named) or before.means == EventType.PRIORITY


def _evacuation(line: Line, index: int) -> Verdict:
    """It is crews who are ordered out. Getting the public out is routine."""
    cues = cues_before(line, index)
    repeated = line.before(index).means == EventType.EVACUATE
    if repeated or Cue.EVERYONE in cues or line.after(index).has(Cue.EVERYONE):
        return None
    following = takewhile(lambda place: line[place].cues <= _IN_AN_OBJECT, line.rightward(index))
    has_its_object = "the " in line[index].text
    of_the_public = not has_its_object and any(line[i].has(Cue.OTHERS) for i in following)
    told = any(line[place].has(Cue.OTHERS, Cue.ADVISE) for place in islice(line.leftward(index), 4))
    if of_the_public or (told and line.before(index).has(Cue.OTHERS, *_GOVERNING)):
        return Obstacle.THIRD_PARTY
    return "It may only be a plan" if Cue.WILL in cues else None
