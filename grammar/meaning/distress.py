"""Calls for help. Priority traffic and evacuation share words with everyday talk, so unlike a
MAYDAY they can be passed over, but only when the words right beside them say so."""

from collections.abc import Iterator
from itertools import islice, takewhile

from grammar.analysis.clauses import LEADS
from grammar.analysis.line import EDGE, Line
from grammar.analysis.moods import Obstacle, cues_before, obstacle_to_term
from grammar.events import DISTRESS, Action, Event, EventType
from grammar.meaning.accountability import par_events
from grammar.meaning.evidence import make_event, speaking_owner
from grammar.meaning.mayday import faint_mayday, mayday_events, sounds_like_mayday, what_is_told
from grammar.meaning.trouble import read_trouble, trouble_event
from grammar.meaning.utterance import Utterance
from grammar.statuses import Means
from grammar.trouble.lexicon import Kind, Lexicon
from grammar.trouble.weighing import POSSIBLE, Verdict
from grammar.trouble.wording import Wording
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.forms import Form
from grammar.vocabulary.terms import Strength
from grammar.words import Pause

_GOVERNING = LEADS | {Cue.TO, Cue.NEED, Cue.ARTICLE, Cue.EVERYONE}
_IN_AN_OBJECT = {Cue.ARTICLE, Cue.OTHERS, Cue.MEASURE, Cue.ABOARD, Cue.ADVERB}

Bar = Obstacle | str | None
"""What stands in the way, or a doubt, or neither."""


def distress_events(heard: Utterance, lexicon: Lexicon, wording: Wording) -> list[Event]:
    alike = sounds_like_mayday(heard.line)
    trouble = read_trouble(heard, lexicon, wording, bool(alike))
    told = what_is_told(heard.line, trouble.problems)
    maydays = list(mayday_events(heard, told))
    priority = _surest(_events(heard, EventType.PRIORITY, troubled=bool(trouble.findings)))
    if any(event.type is EventType.MAYDAY for event in maydays):
        # Beside a MAYDAY, a doubtful priority is its problem and not a second alert.
        priority = [event for event in priority if event.action is Action.ALERT]
    events = [*maydays, *priority, *_surest(_events(heard, EventType.EVACUATE))]
    events += par_events(heard, in_mayday=any(e.type is EventType.MAYDAY for e in maydays))
    if (verdict := trouble.verdict) and _adds_to(events, verdict):
        others = (event for event in events if event.type is not EventType.MAYDAY)
        return [trouble_event(heard, verdict, told), *others]
    if alike and not maydays:
        return [faint_mayday(heard, alike, told), *events]
    return events


def _adds_to(events: list[Event], verdict: Verdict) -> bool:
    """Trouble is mostly what a call that was made in so many words is about."""
    calls = {e.type for e in events if e.type in DISTRESS and e.action is not Action.NOTE}
    if any(event.type is EventType.MAYDAY_CLEARED for event in events):
        return False
    if not calls:
        return True
    gravest = verdict.gravest
    in_peril = gravest and gravest.bearer and gravest.trouble.kind is Kind.PERIL
    told_already = calls & {EventType.MAYDAY, EventType.PAR_MISSING}
    return bool(in_peril) and verdict.points >= POSSIBLE and not told_already


def _surest(events: Iterator[Event]) -> list[Event]:
    return sorted(events, key=lambda event: -event.confidence)[:1]


def _events(heard: Utterance, kind: EventType, troubled: bool = False) -> Iterator[Event]:
    line = heard.line
    for index in line.meaning(kind):
        own = (
            _priority(heard, index, troubled)
            if kind is EventType.PRIORITY
            else _evacuation(line, index)
        )
        bars = [_mood(line, index), own]
        if obstacle := next((v for v in bars if isinstance(v, Obstacle)), None):
            heard.pass_over(index, obstacle)
            continue
        piece, owner = line[index], speaking_owner(heard, index)
        doubts = [doubt for doubt in bars if doubt]
        yield make_event(heard, kind, [piece], owner, details=piece.details, doubts=doubts)


def _mood(line: Line, index: int) -> Bar:
    """With no commas, the "no" of "there's no floor evacuate" belongs to another clause."""
    obstacle = obstacle_to_term(line, index, cues_before(line, index))
    if obstacle is None or line.before(index).means == line[index].means:
        return None
    chain = takewhile(lambda place: line[place].cues & _GOVERNING, line.leftward(index))
    beside = frozenset(cue for place in chain for cue in line[place].cues)
    if beside & {Cue.NOT, Cue.QUESTION, Cue.IF, Cue.MAYBE, Cue.BE, Cue.WAS}:
        return obstacle
    return f"It may be {obstacle}"


def _priority(heard: Utterance, index: int, troubled: bool) -> Bar:
    """Not "priority two", "the priority", nor how a unit drives: "en route, emergency traffic"."""
    line = heard.line
    before, after = line.before(index), line.after(index)
    if line[index].strength is not Strength.ALONE:
        return None
    if after.number or after.has(Cue.OTHERS, Cue.SCENE, Cue.BE):
        return Obstacle.EVERYDAY
    if _follows_a_journey(heard, index):
        goes_on = line[index + 1].has(Cue.WE) and line[index + 1].pause is not Pause.STOP
        return "It may be how the unit is driving" if goes_on else Obstacle.EVERYDAY
    if line[index].is_one_word and not _is_called_out(line, index):
        return Obstacle.EVERYDAY
    if after.is_unknown and not troubled and line[index].is_one_word:
        return '"Priority" may be an everyday word here' if before.signs else Obstacle.EVERYDAY
    return "It may be the priority of a call" if heard.is_a_dispatch else None


def _follows_a_journey(heard: Utterance, index: int) -> bool:
    line, means = heard.line, heard.statuses.means
    for place in line.leftward(index, over=Pause.COMMA):
        if line[place].signs or line[place].has(Cue.WE, Cue.CENTRE):
            break
        if means(line[place].status, Means.DRIVING) and means(line[place].status, Means.ON_CALL):
            return True
    return False


def _is_called_out(line: Line, index: int) -> bool:
    before = line.before(index)
    if before.has(Cue.ARTICLE):
        has_one = line.before(index - 1).has(Cue.HAVE, Cue.WITH, Cue.THIS_IS)
        return has_one and not line.after(index).has(Cue.PREPOSITION)
    named = before.signs or before.has(Cue.CENTRE, Cue.COMMAND, Cue.HAVE, Cue.WITH)
    return before is EDGE or bool(named) or before.means == EventType.PRIORITY


def _evacuation(line: Line, index: int) -> Bar:
    """It is crews who are ordered out. Getting the public out is routine."""
    cues = cues_before(line, index)
    repeated = line.before(index).means == EventType.EVACUATE
    if repeated or Cue.EVERYONE in cues or line.after(index).has(Cue.EVERYONE):
        return None
    following = takewhile(lambda place: line[place].cues <= _IN_AN_OBJECT, line.rightward(index))
    has_its_object = line[index].holds(Form.DEFINITE) and not line[index].ends_with(Form.DEFINITE)
    of_the_public = not has_its_object and any(line[i].has(Cue.OTHERS) for i in following)
    told = any(line[place].has(Cue.OTHERS, Cue.ADVISE) for place in islice(line.leftward(index), 4))
    if of_the_public or (told and line.before(index).has(Cue.OTHERS, *_GOVERNING)):
        return Obstacle.THIRD_PARTY
    return "It may only be a plan" if Cue.WILL in cues else None
