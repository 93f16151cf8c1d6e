"""MAYDAY, priority traffic and evacuation. Doubt makes a MAYDAY "possible", never nothing."""

import re
from collections.abc import Iterator
from itertools import islice, takewhile

from pydantic import JsonValue

from grammar.analysis.line import EDGE, REACH, Line
from grammar.analysis.moods import Obstacle, cues_before, is_asked, obstacle_to_term
from grammar.events import Action, Event, EventType, Status
from grammar.meaning.evidence import Owner, make_event, named_owner, speaking_owner
from grammar.meaning.heard import Heard
from grammar.vocabulary.cues import PREPOSITIONS, Cue
from grammar.vocabulary.terms import Strength
from grammar.words import Pause

_ON_THE_ROAD = (Status.RESPONDING, Status.TRANSPORTING)
_SOUNDS_ALIKE = (Cue.LIKE_MAYDAY, Cue.NEARLY_MAYDAY)
_PLACES = (Cue.INSIDE, Cue.SIDE)


def distress_events(heard: Heard) -> list[Event]:
    maydays = list(_mayday(heard))
    # Beside a MAYDAY, "we're being attacked" is its problem and not a second alert.
    in_mayday = any(event.type is EventType.MAYDAY for event in maydays)
    priority = (e for e in _priority(heard) if e.action is Action.ALERT or not in_mayday)
    return [*maydays, *islice(priority, 1), *islice(_evacuation(heard), 1)]


def _mayday(heard: Heard) -> Iterator[Event]:
    line = heard.line
    calls, ended = line.meaning(EventType.MAYDAY), None
    for index in line.meaning(EventType.MAYDAY_CLEARED):
        cues = cues_before(line, index)
        if obstacle_to_term(line, index, cues) or (Cue.WILL in cues and Cue.WE not in cues):
            calls.append(index)
        else:
            ended = index
    if ended is not None:
        yield make_event(
            heard, EventType.MAYDAY_CLEARED, [line[ended]], speaking_owner(heard, ended)
        )
        calls = [index for index in calls if _is_a_cry(line, index)]
    sure = [index for index in calls if not _doubt(line, index)]
    if sure:
        yield _mayday_event(heard, sure[0], sure, None)
    elif ended is None and (run := _sounds_like_it(line)):
        doubt = f'"{line.quote(run[0], run[0])}" sounds like "mayday"'
        certain = len(run) > 1 and any(piece.has(Cue.PROBLEM) for piece in line)
        yield _mayday_event(heard, run[0], run, None if certain else doubt)
    elif calls:
        yield _mayday_event(heard, calls[0], calls, _doubt(line, calls[0]))


def _is_a_cry(line: Line, index: int) -> bool:
    repeated = line[index + 1].means == EventType.MAYDAY
    another = line.before(index).text in ("another", "2nd", "new")
    return line[index].strength is Strength.PLAIN and (
        repeated or another or not line.before(index).cues
    )


def _doubt(line: Line, index: int) -> str | None:
    piece = line[index]
    if piece.means != EventType.MAYDAY:
        return "Its end was only asked about or denied"
    if piece.strength is not Strength.PLAIN:
        return "It tells of trouble, without the word"
    if line.before(index).has(Cue.DRILL) or line.after(index).has(Cue.DRILL):
        return "It may be a drill"
    if EventType.MAYDAY in (line[index - 1].means, line[index + 1].means):
        return None
    near = [line[place] for place in islice(line.leftward(index), 3)]
    if any(other.has(Cue.NOT) for other in near):
        return "It may have been denied"
    asked = is_asked(line, index) and line.before(index) is not EDGE
    return "It may be a question" if asked or Cue.IF in cues_before(line, index) else None


def _sounds_like_it(line: Line) -> list[int]:
    """Whisper makes "made a" and "maybe" of the word. Said over and over, they are the word."""
    troubled = any(piece.has(Cue.PROBLEM) for piece in line)
    run: list[int] = []
    for index, piece in enumerate([*line, EDGE]):
        if piece.has(*_SOUNDS_ALIKE):
            run.append(index)
            continue
        close = any(line[place].has(Cue.NEARLY_MAYDAY) for place in run)
        cried = bool(run) and line.before(run[0]) is EDGE and line.after(run[-1]) is EDGE
        needed = 3 - close - (troubled and (cried or len(run) > 1))
        if run and len(run) >= needed:
            return run
        run = []
    return []


def _mayday_event(heard: Heard, index: int, calls: list[int], doubt: str | None) -> Event:
    line = heard.line
    pieces = [line[place] for place in calls[:REACH]]
    # `make_event` adds its own doubt about a phrase that is listed as doubtful.
    doubts = [doubt] if doubt and line[index].strength is not Strength.DOUBTFUL else []
    details = _trouble(line)
    owner = _in_trouble(heard, calls)
    return make_event(heard, EventType.MAYDAY, pieces, owner, details=details, doubts=doubts)


def _in_trouble(heard: Heard, calls: list[int]) -> Owner:
    """The unit that the MAYDAY is from or for, which need not be the one that reports it."""
    line = heard.line
    for place in islice(line.rightward(calls[-1], over=Pause.COMMA), 5):
        if line[place].signs:
            governed = line.before(place).has(*PREPOSITIONS) and not line.before(place).has(Cue.TO)
            verb = line.after(place)
            if governed or verb.has(Cue.PROBLEM, Cue.BE, Cue.HAVE):
                return named_owner(heard, line[place].signs[0])
            break
    for place in islice(line.leftward(calls[0]), 4):
        if line[place].signs and not heard.voices[place].is_object:
            return named_owner(heard, line[place].signs[-1])
    return speaking_owner(heard, calls[0])


def _trouble(line: Line) -> dict[str, JsonValue]:
    said = (line.quote(i, i) for i, piece in enumerate(line) if piece.has(Cue.PROBLEM))
    problems = [re.sub(r"(?i)^(i|we)(\W?m| am|\W?re| are) ", "", problem) for problem in said]
    places = [line.quote(i, i) for i, piece in enumerate(line) if piece.has(*_PLACES)]
    asks = (i for i, piece in enumerate(line) if piece.has(Cue.NEED, Cue.REQUEST))
    needs = None
    if (ask := next(asks, None)) is not None:
        wanted = list(takewhile(lambda place: not line[place].term, line.rightward(ask)))
        needs = line.quote(wanted[0], wanted[-1]) if wanted else None
    return {
        "location": ", ".join(dict.fromkeys(places)),
        "problem": ", ".join(dict.fromkeys(problems)),
        "needs": needs,
    }


def _priority(heard: Heard) -> Iterator[Event]:
    line = heard.line
    found = line.meaning(EventType.PRIORITY)
    for index in sorted(found, key=lambda index: line[index].strength is not Strength.PLAIN):
        piece = line[index]
        obstacle = obstacle_to_term(line, index, cues_before(line, index))
        if piece.strength is Strength.ALONE and not _is_called_out(line, index):
            obstacle = Obstacle.EVERYDAY
        if obstacle is Obstacle.QUESTION and line.before(index) is EDGE:
            obstacle = None  # a shout is often written with a question mark
        if obstacle:
            heard.pass_over(index, obstacle)
            continue
        owner = speaking_owner(heard, index)
        sent = heard.is_a_dispatch and piece.strength is Strength.ALONE
        doubts = ["It may be the priority of a call"] if sent else []
        details = piece.details
        yield make_event(heard, EventType.PRIORITY, [piece], owner, details=details, doubts=doubts)


def _is_called_out(line: Line, index: int) -> bool:
    """Not "priority two", "low priority", nor how a unit drives: "en route, emergency traffic"."""
    before, after = line.before(index), line.after(index)
    for place in line.leftward(index, over=Pause.COMMA):
        if line[place].signs or line[place].has(Cue.WE, Cue.CENTRE):
            break
        if line[place].status in _ON_THE_ROAD:
            return False
    if after.number or after.has(Cue.OTHERS, Cue.SCENE, Cue.BE):
        return False
    if " " in line[index].text:
        return True
    has_one = before.has(Cue.ARTICLE) and line.before(index - 1).has(
        Cue.HAVE, Cue.WITH, Cue.THIS_IS
    )
    parties = (Cue.CENTRE, Cue.COMMAND, Cue.HAVE, Cue.WITH)
    opens = (
        before is EDGE or before.signs or before.has(*parties) or before.means == line[index].means
    )
    return bool(opens or (has_one and not after.has(Cue.PREPOSITION))) and not after.is_unknown


def _evacuation(heard: Heard) -> Iterator[Event]:
    line = heard.line
    for index in line.meaning(EventType.EVACUATE):
        cues = cues_before(line, index)
        obstacle = obstacle_to_term(line, index, cues)
        ours = Cue.EVERYONE in cues or line.after(index).has(Cue.EVERYONE)
        after = line[index + 2] if line.after(index).has(Cue.ARTICLE) else line.after(index)
        if not ours and (cues & {Cue.OTHERS, Cue.ADVISE, Cue.WAS} or after.has(Cue.OTHERS)):
            obstacle = obstacle or Obstacle.THIRD_PARTY
        if obstacle:
            heard.pass_over(index, obstacle)
            continue
        doubts = ["It may only be a plan"] if Cue.WILL in cues and not ours else []
        owner = speaking_owner(heard, index)
        yield make_event(heard, EventType.EVACUATE, [line[index]], owner, doubts=doubts)
