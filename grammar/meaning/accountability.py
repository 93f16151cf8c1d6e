"""The personnel accountability report: a crew has PAR, lacks it, or is only being asked."""

from grammar.analysis.clauses import Who, read_clause
from grammar.analysis.line import EDGE
from grammar.analysis.moods import Obstacle, cues_before, obstacle_to_term
from grammar.events import NO_DETAILS, Event, EventType
from grammar.meaning.evidence import Owner, make_event, named_owner, speaking_owner
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.forms import Form
from grammar.vocabulary.terms import Strength

_REPORTING = (Cue.HAVE, Cue.BE, Cue.WITH, Cue.COMMAND, Cue.MARK, Cue.ADVISE)
_ASKING = frozenset({Cue.NEED, Cue.REQUEST, Cue.ORDER, Cue.WAIT, Cue.PLEASE, Cue.WILL, Cue.STRIKE})


def par_events(heard: Utterance, in_mayday: bool) -> list[Event]:
    """One event for each unit. A missing firefighter outweighs anything else that it said."""
    line = heard.line
    found = line.meaning(EventType.PAR, EventType.PAR_MISSING)
    if in_mayday and not any(line[index].holds(Form.PAR_NOUN) for index in found):
        return []  # "firefighter missing" is then the MAYDAY's problem
    roll_call = any(line[index].means == EventType.PAR for index in found)
    events: dict[str | None, Event] = {}
    for index in found:
        kind = _answer(heard, index, roll_call)
        if isinstance(kind, Obstacle):
            heard.pass_over(index, kind)
            continue
        details = line[index].details if kind == line[index].means else NO_DETAILS
        for owner in _crews(heard, index):
            earlier = events.get(owner.unit)
            if earlier is None or (earlier.type, kind) == (EventType.PAR, EventType.PAR_MISSING):
                events[owner.unit] = make_event(heard, kind, [line[index]], owner, details=details)
    return list(events.values())


def _answer(heard: Utterance, index: int, roll_call: bool) -> EventType | Obstacle:
    line = heard.line
    piece, cues = line[index], cues_before(line, index)
    obstacle = obstacle_to_term(line, index, cues)
    if Cue.OTHERS in cues and Cue.WE not in cues:
        return Obstacle.THIRD_PARTY
    if piece.means == EventType.PAR_MISSING:
        a_thing = line.after(index).is_unknown or line.after(index).has(Cue.ARTICLE)
        crew = roll_call or Cue.WE in cues or bool(line[index - 1].signs)
        if piece.strength is Strength.ALONE and not (crew and not a_thing):
            return Obstacle.EVERYDAY
        return obstacle or EventType.PAR_MISSING
    if obstacle is Obstacle.NEGATION:
        return Obstacle.NEGATION if cues & _ASKING else EventType.PAR_MISSING
    if obstacle or cues & _ASKING or (heard.from_dispatcher(index) and piece.is_a(Form.PAR_NOUN)):
        return obstacle or Obstacle.QUESTION
    clause = read_clause(line, index)
    if clause.inverted:
        return Obstacle.QUESTION
    if piece.strength is Strength.ALONE:
        before = (
            line.before(index - 1) if line.before(index).has(Cue.ARTICLE) else line.before(index)
        )
        reported = before is EDGE or before.signs or before.has(*_REPORTING)
        if not reported or clause.who is Who.YOU:
            return Obstacle.EVERYDAY
    return EventType.PAR_MISSING if line[index + 1].has(Cue.EXCEPT) else EventType.PAR


def _crews(heard: Utterance, index: int) -> list[Owner]:
    line = heard.line
    clause = read_clause(line, index - 1 if line.before(index).has(Cue.ARTICLE) else index)
    subject = line[clause.subject]
    if subject.signs and not heard.voices[clause.subject].is_object:
        signs = subject.signs if subject.listed else subject.signs[-1:]
        return [named_owner(heard, sign) for sign in signs]
    for place in list(line.rightward(index))[:3]:
        if line[place].signs and not line.before(place).has(Cue.TO):
            return [named_owner(heard, sign) for sign in line[place].signs]
    return [speaking_owner(heard, index)]
