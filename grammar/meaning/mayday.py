"""MAYDAY. Doubt lowers a call that has the word, and never drops it."""

from collections.abc import Iterator, Sequence
from itertools import islice, takewhile

from grammar.analysis.line import EDGE, REACH, Line
from grammar.analysis.moods import cues_before, is_asked
from grammar.events import Details, Event, EventType
from grammar.meaning.calloffs import call_off_event, call_offs, is_called_off
from grammar.meaning.evidence import Owner, make_event, named_owner, speaking_owner
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.forms import Form
from grammar.vocabulary.terms import Strength
from grammar.words import Pause

NEAR = 5
"""In pieces: how far from the word the call sign of the unit in trouble may stand."""

_SOUNDS_ALIKE = (Cue.LIKE_MAYDAY, Cue.NEARLY_MAYDAY)
_PLACES = (Cue.INSIDE, Cue.SIDE)


def mayday_events(heard: Utterance, told: Details) -> Iterator[Event]:
    line = heard.line
    endings = call_offs(line)
    calls = [
        i for i in line.meaning(EventType.MAYDAY) if i not in endings and not _is_a_slip(line, i)
    ]
    ended = [index for index in endings if is_called_off(line, index)]
    if ended:
        yield call_off_event(heard, ended[-1])
        calls = [index for index in calls if _is_a_cry(line, index)]
    doubted = {
        index: "Its end was only asked about or denied" for index in endings if index not in ended
    }
    doubted |= {index: why for index in calls if (why := _doubt(line, index))}
    if sure := [index for index in calls if index not in doubted]:
        yield _event(heard, sure, told)
    elif doubted:
        first = min(doubted)
        # `make_event` adds its own doubt about a phrase that is listed as doubtful.
        doubts = [] if line[first].strength is Strength.DOUBTFUL else [doubted[first]]
        faint = not told.problem and all(_is_another_day(line, index) for index in doubted)
        yield _event(heard, sorted(doubted), told, doubts, faint)


def _is_a_slip(line: Line, index: int) -> bool:
    """One letter off, and so only a sound-alike. The word run together is longer."""
    piece = line[index]
    return piece.respelt and piece.end - piece.start < 2 * len(piece.text)


def _is_a_cry(line: Line, index: int) -> bool:
    repeated = line[index + 1].means == EventType.MAYDAY
    another = line.before(index).is_a(Form.ANOTHER)
    return line[index].strength is Strength.PLAIN and (
        repeated or another or not line.before(index).cues
    )


def _doubt(line: Line, index: int) -> str | None:
    if line[index].strength is not Strength.PLAIN:
        return "It tells of trouble, without the word"
    if _is_a_drill(line, index):
        return "It may be a drill"
    if EventType.MAYDAY in (line[index - 1].means, line[index + 1].means):
        return None
    near = islice(line.leftward(index), 3)
    if any(line[place].has(Cue.NOT) and not line[place - 1].has(Cue.CAN) for place in near):
        return "It may have been denied"
    asked = is_asked(line, index) and line.before(index) is not EDGE
    return "It may be a question" if asked or Cue.IF in cues_before(line, index) else None


def _is_a_drill(line: Line, index: int) -> bool:
    return line.before(index).has(Cue.DRILL) or line.after(index).has(Cue.DRILL)


def _is_another_day(line: Line, index: int) -> bool:
    """As in "we have mayday training tonight"."""
    later = any(line[p].has(Cue.DELAY) or line[p].is_a(Form.WHEN) for p in line.rightward(index))
    return later and _is_a_drill(line, index)


def sounds_like_mayday(line: Line) -> list[int]:
    """Whisper makes "made a" and "maybe" of the word. Said over and over, they may be the word."""
    run: list[int] = []
    for index, piece in enumerate([*line, EDGE]):
        if piece.means == EventType.MAYDAY and _is_a_slip(line, index):
            return [index]
        if piece.has(*_SOUNDS_ALIKE):
            run.append(index)
            continue
        close = any(line[place].has(Cue.NEARLY_MAYDAY) for place in run)
        cried = bool(run) and line.before(run[0]) is EDGE and line.after(run[-1]) is EDGE
        alike = len({line[place].text for place in run}) == 1
        if len(run) >= 3 - (close and (cried or alike)):
            return run
        run = []
    return []


def faint_mayday(heard: Utterance, run: list[int], told: Details) -> Event:
    """The recogniser measures the word from the sound, so its look in text counts for little."""
    doubt = f'"{heard.line.quote(run[0], run[0])}" sounds like "mayday"'
    return _event(heard, run, told, [] if heard.line[run[0]].respelt else [doubt], faint=True)


def _event(
    heard: Utterance,
    calls: list[int],
    told: Details,
    doubts: Sequence[str] = (),
    faint: bool = False,
) -> Event:
    pieces = [heard.line[place] for place in calls[:REACH]]
    owner = _in_trouble(heard, calls)
    return make_event(
        heard, EventType.MAYDAY, pieces, owner, details=told, doubts=doubts, faint=faint
    )


def _in_trouble(heard: Utterance, calls: list[int]) -> Owner:
    """The unit that the MAYDAY is from or for, which need not be the one that spoke before it."""
    line = heard.line
    before = next((p for p in line.leftward(calls[0], Pause.STOP) if heard.is_subject(p)), None)
    message = line.pieces[before + 1 : calls[0]] if before is not None else []
    has_finished = any(piece.term or piece.is_time for piece in message)
    following = (
        p for p in islice(line.rightward(calls[0], Pause.STOP), NEAR + len(calls)) if line[p].signs
    )
    if (after := next(following, None)) is not None:
        governed = line.before(after).has(Cue.FROM, Cue.PREPOSITION) and not any(
            piece.has(Cue.WE) for piece in line.pieces[calls[0] : after]
        )
        told_of = line.after(after).has(Cue.BE, Cue.HAVE) or line.after(after).is_a(Form.PAST)
        named_itself = has_finished and heard.is_subject(after)
        if governed or told_of or named_itself:
            return named_owner(heard, line[after].signs[0])
    if before is None:
        return speaking_owner(heard, calls[0])
    owner = named_owner(heard, line[before].signs[-1])
    if has_finished and line[calls[0]].pause is Pause.STOP and owner.unit != heard.context.speaker:
        # Another radio may have keyed up straight after.
        return Owner().doubted(f"{owner.unit} spoke just before it", *filter(None, [owner.unit]))
    return owner if calls[0] - before < NEAR else speaking_owner(heard, calls[0])


def what_is_told(line: Line, problems: Sequence[str]) -> Details:
    """Where the caller is, what is wrong and what is needed, in the caller's words."""
    listed = [line.quote(i, i) for i, piece in enumerate(line) if piece.has(Cue.PROBLEM)]
    others = [said for said in listed if not any(said in problem for problem in problems)]
    places = [line.quote(i, i) for i, piece in enumerate(line) if piece.has(*_PLACES)]
    asks = (i for i, piece in enumerate(line) if piece.has(Cue.NEED, Cue.REQUEST))
    needs = None
    if (ask := next(asks, None)) is not None:
        wanted = list(
            takewhile(lambda p: not (line[p].term or line[p].garbled), line.rightward(ask))
        )
        needs = line.quote(wanted[0], wanted[-1]) if wanted else None
    return Details(
        location=", ".join(dict.fromkeys(places)),
        problem=", ".join(dict.fromkeys([*problems, *others])),
        needs=needs,
    )
