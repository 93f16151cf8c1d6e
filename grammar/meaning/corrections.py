"""How "correction" and "disregard" mend or withdraw what came before."""

from collections.abc import Iterator
from dataclasses import replace

from grammar.analysis.clauses import Clause, Who
from grammar.analysis.line import Line
from grammar.analysis.moods import Obstacle, cues_before, obstacle_to_term
from grammar.events import Details, Event, EventType
from grammar.meaning.destinations import Kind, Place, place_at
from grammar.meaning.evidence import make_event, speaking_owner
from grammar.meaning.subjects import NEAR, Claim
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import Cue
from grammar.words import Pause

_LEADS_IN = (
    Cue.THIS_IS,
    Cue.BE,
    Cue.WAS,
    Cue.WILL,
    Cue.WE,
    Cue.MARK,
    Cue.NOT,
    Cue.ADVERB,
    Cue.ARTICLE,
)


def apply_corrections(heard: Utterance, claims: list[Claim]) -> tuple[list[Claim], list[Event]]:
    """The claims as they stand at the end, and any `disregard` events."""
    line = heard.line
    starts: dict[int, list[Claim]] = {}
    for claim in claims:
        starts.setdefault(claim.index, []).append(claim)
    kept: list[Claim] = []
    events: list[Event] = []
    correcting = False
    for index, piece in enumerate(line):
        if piece.means == EventType.DISREGARD:
            events += _disregard(heard, index, kept, starts)[: not events]
        elif piece.has(Cue.CORRECTION, Cue.RATHER) and kept:
            _mend(heard, index, kept, starts)
        elif piece.has(Cue.CORRECTION):
            correcting = True
            kept += _moved_to_another_unit(heard, index, starts)
        for claim in starts.get(index, ()):
            corrects = correcting and not kept and _mends_last_report(heard, claim)
            kept.append(replace(claim, corrects=True) if corrects else claim)
    return kept, events


def _replacement(line: Line, index: int) -> Iterator[int]:
    """The pieces after a correction, without the likes of "that was"."""
    following = line.rightward(index, over=Pause.STOP)
    return (place for place in following if line[place].status or not line[place].has(*_LEADS_IN))


def _restated(line: Line, index: int, starts: dict[int, list[Claim]]) -> bool:
    """Whether a whole new status follows at once."""
    for place in _replacement(line, index):
        if place in starts:
            return starts[place][0].obstacle is None
        if not (line[place].signs or line[place].has(Cue.TO, Cue.CENTRE)):
            return False
    return False


def _withdraw(kept: list[Claim]) -> None:
    kept[-1] = replace(kept[-1], obstacle=kept[-1].obstacle or Obstacle.WITHDRAWN)


def _mend(heard: Utterance, index: int, kept: list[Claim], starts: dict[int, list[Claim]]) -> None:
    line, last = heard.line, kept[-1]
    first = next(_replacement(line, index), -1)
    if line[index - 1].signs and line[first].signs:
        return  # the call sign alone was mended, before its message
    if _restated(line, index, starts):
        _withdraw(kept)
    elif line[first].signs and index - last.index <= NEAR:
        kept[-1] = replace(last, signs=line[first].signs)
    elif last.place.kind in (Kind.HOSPITAL, Kind.NAME):
        place = place_at(heard, first + line[first].has(Cue.TO, Cue.AT))
        if place.kind is Kind.HOSPITAL:
            kept[-1] = replace(last, place=place)
    elif index == last.index + 1 and line[index].has(Cue.CORRECTION):
        kept[-1] = replace(last, doubts=(*last.doubts, "A correction followed it"))


def _disregard(
    heard: Utterance, index: int, kept: list[Claim], starts: dict[int, list[Claim]]
) -> list[Event]:
    line = heard.line
    if obstacle := obstacle_to_term(line, index, cues_before(line, index)):
        heard.pass_over(index, obstacle)
        return []
    within = bool(kept) and kept[-1].obstacle is None
    if within and index - kept[-1].index > NEAR:
        kept[-1] = replace(kept[-1], doubts=(*kept[-1].doubts, "Something was then withdrawn"))
    elif within:
        _withdraw(kept)
        if _restated(line, index, starts):
            return []
    details = Details(within=within or None)
    owner = speaking_owner(heard, index)
    return [make_event(heard, EventType.DISREGARD, [line[index]], owner, details=details)]


def _moved_to_another_unit(
    heard: Utterance, index: int, starts: dict[int, list[Claim]]
) -> list[Claim]:
    """As in "correction, that was Engine 21", a transmission after the status."""
    line, reports = heard.line, heard.context.conversation.reports
    first = next(_replacement(line, index), -1)
    if starts or not reports or not line[first].signs or first < len(line) - 3:
        return []
    clause = Clause(Who.UNIT, first)
    return [Claim(index, reports[-1].status, clause, Place(), line[first].signs, corrects=True)]


def _mends_last_report(heard: Utterance, claim: Claim) -> bool:
    reports = heard.context.conversation.reports
    if not reports:
        return False
    same_unit = not claim.signs or any(sign.name == reports[-1].unit for sign in claim.signs)
    first = next((piece for piece in heard.line if piece.signs), None)
    if not same_unit and first and first.signs != claim.signs:
        return first.signs[0].name == reports[-1].unit  # "Engine 22, correction, Engine 21..."
    return same_unit or claim.status == reports[-1].status
