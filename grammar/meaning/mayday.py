"""MAYDAY and its end. Doubt makes a MAYDAY "possible", and never nothing."""

import re
from collections.abc import Iterator
from itertools import islice, takewhile

from grammar.analysis.line import EDGE, REACH, Line
from grammar.analysis.moods import cues_before, is_asked, obstacle_to_term
from grammar.events import Details, Event, EventType
from grammar.meaning.evidence import Owner, make_event, named_owner, speaking_owner
from grammar.meaning.heard import Heard
from grammar.vocabulary.cues import PREPOSITIONS, Cue
from grammar.vocabulary.terms import Strength
from grammar.words import Pause

_SOUNDS_ALIKE = (Cue.LIKE_MAYDAY, Cue.NEARLY_MAYDAY)
_PLACES = (Cue.INSIDE, Cue.SIDE)


def mayday_events(heard: Heard) -> Iterator[Event]:
    line = heard.line
    calls, ended = line.meaning(EventType.MAYDAY), None
    for index in line.meaning(EventType.MAYDAY_CLEARED):
        cues = cues_before(line, index)
        cried = line.before(index).means == EventType.MAYDAY and line[index].text.startswith("may")
        hoped = Cue.WILL in cues and Cue.WE not in cues
        if cried or hoped or obstacle_to_term(line, index, cues):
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
        alike = len({line[place].text for place in run}) == 1
        needed = 3 - (close and (cried or alike)) - (troubled and (cried or len(run) > 1))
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


def _trouble(line: Line) -> Details:
    said = (line.quote(i, i) for i, piece in enumerate(line) if piece.has(Cue.PROBLEM))
    problems = [re.sub(r"(?i)^(i|we)(\W?m| am|\W?re| are) ", "", problem) for problem in said]
    places = [line.quote(i, i) for i, piece in enumerate(line) if piece.has(*_PLACES)]
    asks = (i for i, piece in enumerate(line) if piece.has(Cue.NEED, Cue.REQUEST))
    needs = None
    if (ask := next(asks, None)) is not None:
        wanted = list(takewhile(lambda place: not line[place].term, line.rightward(ask)))
        needs = line.quote(wanted[0], wanted[-1]) if wanted else None
    return Details(
        location=", ".join(dict.fromkeys(places)),
        problem=", ".join(dict.fromkeys(problems)),
        needs=needs,
    )
