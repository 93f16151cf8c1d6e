"""Asking for more: a higher alarm, or a resource."""

from itertools import islice

from grammar.analysis.clauses import Obstacle, Who, cues_before, obstacle_to_term, read_clause
from grammar.analysis.line import EDGE, Line, Piece
from grammar.events import DISTRESS, Event, EventType
from grammar.meaning.evidence import make_event, speaking_owner
from grammar.meaning.heard import Heard
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.terms import Strength
from grammar.words import Pause

MOST_RESOURCES = 12
NEAR_THE_VERB = 4
"""In pieces. "Need" counts as a request only with something that can be sent this close to it."""

_VERBS = (Cue.REQUEST, Cue.NEED, Cue.NOTIFY)
_BEFORE_A_NOUN = (Cue.ARTICLE, Cue.WE, Cue.TO, Cue.PREPOSITION, Cue.ADVERB, Cue.COURTESY)
_OWN_EVENTS = {*DISTRESS, EventType.PAR, EventType.UPGRADE, EventType.RECALL, EventType.MCI}
_OWN_EVENTS |= {EventType.REDUCE_SPEED, EventType.HOLD, EventType.NOTICE, "nothing"}


def upgrade_events(heard: Heard) -> list[Event]:
    line = heard.line
    asked = []
    for index in line.meaning(EventType.UPGRADE):
        cues = cues_before(line, index)
        obstacle = obstacle_to_term(line, index, cues)
        if line[index].strength is Strength.ALONE and not (
            asked or _is_called_for(line, index, cues)
        ):
            obstacle = obstacle or Obstacle.DISPATCH
        if obstacle:
            heard.pass_over(index, obstacle)
        else:
            asked.append(index)
    if not asked:
        return []
    pieces = [line[index] for index in asked[:2]]
    details = {key: value for p in pieces if p.term for key, value in p.term.details.items()}
    owner = speaking_owner(heard, asked[0])
    return [make_event(heard, EventType.UPGRADE, pieces, owner, details=details)]


def _is_called_for(line: Line, index: int, cues: frozenset[Cue]) -> bool:
    """Not a mere mention, as in "responding on the second alarm"."""
    for place in islice(line.leftward(index), NEAR_THE_VERB + 1):
        piece = line[place]
        if piece.has(Cue.STRIKE, *_VERBS) or (piece.has(Cue.HAVE) and Cue.PLEASE in cues):
            return True
        if piece.signs or piece.has(Cue.CENTRE):
            break
        if not piece.has(Cue.OTHERS, Cue.AND, *_BEFORE_A_NOUN):
            return False
    after = line.after(index)
    spoken_by = line[index - 1].signs or line[index - 1].has(Cue.CENTRE) or line[index - 1].term
    return bool(spoken_by) and (after is EDGE or after.has(Cue.COURTESY))


def request_events(heard: Heard) -> list[Event]:
    line = heard.line
    verbs: list[int] = []
    resources: list[str] = []
    for index, piece in enumerate(line):
        polite_have = piece.has(Cue.HAVE) and line.before(index).has(Cue.PLEASE)
        order_have = piece.text == "have" and _is_imperative(line, index)
        if not (piece.has(*_VERBS) or polite_have or order_have) or len(resources) > MOST_RESOURCES:
            continue
        wanted = _wanted(line, index)
        if not wanted:
            continue
        if obstacle := _obstacle(heard, index):
            heard.pass_over(index, obstacle)
        else:
            verbs.append(index)
            resources += wanted
    if not verbs:
        return []
    owner = speaking_owner(heard, verbs[0])
    reasons = [f'"{line.quote(verbs[0], verbs[0])}" asks for something']
    details = {"resources": [*dict.fromkeys(resources)]}
    pieces = [line[verbs[0]]]
    return [make_event(heard, EventType.REQUEST, pieces, owner, details=details, reasons=reasons)]


def _is_imperative(line: Line, index: int) -> bool:
    before = line.before(index)
    return (before is EDGE or before.has(Cue.CENTRE, Cue.COURTESY)) and not line.after(index).signs


def _obstacle(heard: Heard, index: int) -> Obstacle | None:
    line = heard.line
    cues = cues_before(line, index)
    if obstacle := obstacle_to_term(line, index, cues):
        return obstacle
    if heard.from_dispatcher(index) or line.before(index).has(Cue.ARTICLE, Cue.PREPOSITION):
        return Obstacle.DISPATCH
    clause = read_clause(line, index)
    if clause.inverted:
        return Obstacle.QUESTION
    if Cue.WAS in cues:
        return Obstacle.PAST
    asking = line[index].has(Cue.REQUEST) or line[index].text.startswith("need")
    if clause.who is Who.WE and not asking and not cues & {Cue.PLEASE, Cue.ORDER}:
        return Obstacle.PLAN  # "I'll send an ambulance" is the dispatcher's answer
    by_command = line[clause.subject].has(Cue.COMMAND)
    told = Cue.PLEASE in cues or line.before(index).has(Cue.TO) and cues & set(_VERBS)
    return Obstacle.THIRD_PARTY if clause.who is Who.OTHER and not (by_command or told) else None


def _wanted(line: Line, verb: int) -> list[str]:
    """What follows the verb, thing by thing: "PECO and the fire marshal"."""
    things: list[list[int]] = [[]]
    for place in line.rightward(verb, over=Pause.COMMA):
        piece, current = line[place], things[-1]
        if piece.has(Cue.AND) or (piece.pause and current):
            things.append(current := [])
        if piece.has(Cue.AND) or (not current and piece.has(*_BEFORE_A_NOUN)):
            continue
        if _ends_the_list(piece, begun=bool(current)):
            break
        current.append(place)
    things = [thing for thing in things if thing and line[thing[0]].means not in _OWN_EVENTS]
    open_ended = line[verb].has(Cue.REQUEST, Cue.NOTIFY)
    kept = [
        thing
        for thing in things
        if (open_ended and thing[0] <= verb + NEAR_THE_VERB and not line[thing[0]].pause)
        or any(
            line[place].has(Cue.RESOURCE) or line[place].signs for place in thing[:NEAR_THE_VERB]
        )
    ]
    return [line.quote(thing[0], thing[-1]) for thing in kept]


def _ends_the_list(piece: Piece, begun: bool) -> bool:
    if piece.has(Cue.RESOURCE):
        return False
    if piece.status or piece.has(Cue.BE, Cue.WE, Cue.YOU, Cue.IF, Cue.COURTESY, Cue.WILL, *_VERBS):
        return True
    return begun and piece.has(Cue.TO, Cue.AT, Cue.PREPOSITION, Cue.FROM, Cue.ADVERB)
