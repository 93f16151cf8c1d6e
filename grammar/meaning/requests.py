"""Asking for more: a higher alarm, or a resource."""

from itertools import islice

from grammar.analysis.clauses import Who, read_clause
from grammar.analysis.line import EDGE, Line, Piece
from grammar.analysis.moods import Obstacle, cues_before, obstacle_to_term
from grammar.events import DISTRESS, Details, Event, EventType
from grammar.meaning.evidence import make_event, speaking_owner
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.forms import Form
from grammar.vocabulary.terms import Strength
from grammar.words import Pause

MOST_RESOURCES = 12
NEAR_THE_VERB = 4
"""In pieces. "Need" counts as a request only with something that can be sent this close to it."""

_VERBS = (Cue.REQUEST, Cue.NEED, Cue.NOTIFY)
_BEFORE_A_NOUN = (Cue.ARTICLE, Cue.WE, Cue.TO, Cue.PREPOSITION, Cue.ADVERB, Cue.COURTESY)
_BEFORE_A_COMMAND = (Cue.CENTRE, Cue.COURTESY, Cue.PLEASE, Cue.AND)
_SLOWING = (EventType.RECALL, EventType.REDUCE_SPEED, EventType.HOLD, EventType.UNDER_CONTROL)
_OWN_EVENTS = (*DISTRESS, *_SLOWING, EventType.PAR, EventType.UPGRADE, EventType.MCI, "nothing")
_NOT_SENT = (Cue.EVERYONE, Cue.CENTRE, Cue.WITH, Cue.MARK)


def upgrade_events(heard: Utterance) -> list[Event]:
    line = heard.line
    asked: list[int] = []
    for index in line.meaning(EventType.UPGRADE):
        cues = cues_before(line, index)
        obstacle = obstacle_to_term(line, index, cues)
        mentioned = line[index].strength is Strength.ALONE and not _is_called_for(line, index, cues)
        if obstacle or (mentioned and not asked):
            heard.pass_over(index, obstacle or Obstacle.DISPATCH)
        else:
            asked.append(index)
    if not asked:
        return []
    pieces = [line[index] for index in asked[:2]]
    details = pieces[0].details | pieces[-1].details
    owner = speaking_owner(heard, asked[0])
    return [make_event(heard, EventType.UPGRADE, pieces, owner, details=details)]


def _is_called_for(line: Line, index: int, cues: frozenset[Cue]) -> bool:
    """Not a mere mention, as in "responding on the second alarm"."""
    if any(line[place].means in _SLOWING for place in islice(line.rightward(index), 2)):
        return False  # "put the box on reduced speed"
    if line[index].opens_with(Cue.STRIKE) and not line[index].is_one_word:
        return True
    for place in islice(line.leftward(index), NEAR_THE_VERB + 1):
        piece = line[place]
        if piece.has(Cue.STRIKE, *_VERBS) or (piece.has(Cue.HAVE) and Cue.PLEASE in cues):
            return True
        if piece.signs or piece.has(Cue.CENTRE):
            break
        if not piece.has(Cue.OTHERS, Cue.AND, *_BEFORE_A_NOUN):
            return False
    before, after = line[index - 1], line[index + 1]
    spoken_by = before.signs or before.has(Cue.CENTRE, Cue.COMMAND) or before.term
    return bool(spoken_by) and (after.pause is Pause.STOP or after.has(Cue.COURTESY))


def request_events(heard: Utterance) -> list[Event]:
    line = heard.line
    verbs: list[int] = []
    resources: list[str] = []
    for index in range(len(line)):
        wanted = _wanted(line, index) if len(resources) < MOST_RESOURCES else []
        if wanted and (obstacle := _obstacle(heard, index)):
            heard.pass_over(index, obstacle)
        elif wanted:
            verbs.append(index)
            resources += wanted
    if not verbs:
        return []
    hospital = next(filter(None, (line[p].hospital for p in line.rightward(verbs[0]))), None)
    return [
        make_event(
            heard,
            EventType.REQUEST,
            [line[verbs[0]]],
            speaking_owner(heard, verbs[0]),
            details=Details(resources=tuple(dict.fromkeys(resources)), hospital=hospital),
            reasons=[f'"{line.quote(verbs[0], verbs[0])}" asks for something'],
        )
    ]


def _obstacle(heard: Utterance, index: int) -> Obstacle | None:
    line = heard.line
    piece, cues = line[index], cues_before(line, index)
    clause = read_clause(line, index)
    polite = Cue.PLEASE in cues | piece.cues
    if obstacle := obstacle_to_term(line, index, cues | (piece.cues & {Cue.PLEASE})):
        return obstacle
    dispatched = heard.from_dispatcher(index) or heard.is_a_dispatch
    if (dispatched and not line.before(index).signs) or line.before(index).has(
        Cue.ARTICLE, Cue.PREPOSITION
    ):
        return Obstacle.DISPATCH
    if clause.inverted or Cue.WAS in cues:
        return Obstacle.QUESTION if clause.inverted else Obstacle.PAST
    states_a_need = piece.has(Cue.REQUEST) or piece.is_a(Form.WANTING)
    if clause.who is Who.WE and not (states_a_need or polite or Cue.ORDER in cues):
        return Obstacle.PLAN  # "I'll send an ambulance" is the dispatcher's answer
    earlier = (line[place] for place in line.leftward(index, over=Pause.COMMA))
    topic = next((p for p in earlier if p.signs or p.has(Cue.WE, Cue.OTHERS, Cue.COMMAND)), EDGE)
    if clause.who is Who.UNSAID and piece.is_a(Form.SINGULAR) and topic.has(Cue.OTHERS):
        return Obstacle.THIRD_PARTY  # "she's not hurt, just needs help up"
    ours = polite or line[clause.subject].has(Cue.COMMAND) or cues >= {Cue.WE, Cue.NEED}
    return Obstacle.THIRD_PARTY if clause.who is Who.OTHER and not ours else None


def _wanted(line: Line, verb: int) -> list[str]:
    """What a verb asks for, thing by thing: "PECO and the fire marshal"."""
    piece, before = line[verb], line.before(verb)
    commands = before is EDGE or bool(before.signs) or before.has(*_BEFORE_A_COMMAND)
    if not (piece.has(*_VERBS) or (piece.has(Cue.SUMMON) and commands)):
        return []
    things, end = _things(line, verb)
    records = piece.has(Cue.MARK) and line[end].status  # "put Engine 5 responding"
    if not things or records or line[end].means in _SLOWING:
        return []
    # Anything at all can be asked for by name, if it is asked to come.
    comes = line[end].has(Cue.COME) and not line[end].pause
    if not piece.has(*_VERBS) and not comes and not before.has(Cue.PLEASE):
        return []
    any_name = comes or piece.has(Cue.REQUEST, Cue.NOTIFY)

    def can_be_sent(thing: list[int]) -> bool:
        first = line[thing[0]]
        named = any(line[i].has(Cue.RESOURCE) or line[i].signs for i in thing[:NEAR_THE_VERB])
        unknown = thing[0] <= verb + NEAR_THE_VERB and not line[thing[0]].pause
        proper = first.is_unknown and line.quote(thing[0], thing[0]).istitle()
        if first.means in _OWN_EVENTS or first.has(*_NOT_SENT):
            return False
        nameable = first.means != EventType.NOTICE and not (first.has(Cue.OTHERS) or first.garbled)
        return named or (unknown and nameable and (any_name or proper))

    return [line.quote(thing[0], thing[-1]) for thing in filter(can_be_sent, things)]


def _things(line: Line, verb: int) -> tuple[list[list[int]], int]:
    """The noun phrases after a verb, and the index of the piece that ends them."""
    things: list[list[int]] = [[]]
    end = -1
    for place in line.rightward(verb, over=Pause.COMMA):
        piece = line[place]
        if piece.pause and place == verb + 1:
            break
        if things[-1] and (piece.has(Cue.AND) or piece.pause):
            things.append([])
        if not things[-1] and piece.has(Cue.AND, *_BEFORE_A_NOUN) and not piece.has(Cue.RESOURCE):
            continue
        if _ends_the_list(piece, begun=bool(things[-1])):
            end = place
            break
        things[-1].append(place)
    return [thing for thing in things if thing], end


def _ends_the_list(piece: Piece, begun: bool) -> bool:
    if piece.has(Cue.RESOURCE):
        return False
    clause = piece.has(Cue.BE, Cue.WE, Cue.YOU, Cue.IF, Cue.COURTESY, Cue.WILL, Cue.COME, *_VERBS)
    if clause or piece.status or piece.means in _SLOWING:
        return True
    return begun and piece.has(Cue.TO, Cue.AT, Cue.PREPOSITION, Cue.FROM, Cue.ADVERB)
