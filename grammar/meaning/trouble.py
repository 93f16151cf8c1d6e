"""A call for help that never says MAYDAY. At its strongest it is "possible", and never an alert."""

from dataclasses import dataclass, replace

from grammar.analysis.line import Piece
from grammar.events import Details, Event, EventType, Trait, kinds_with
from grammar.meaning.evidence import make_event, named_owner, speaking_owner
from grammar.meaning.utterance import Utterance
from grammar.statuses import Means
from grammar.trouble.bearers import Bearers, Finding
from grammar.trouble.lexicon import Kind, Lexicon, Role
from grammar.trouble.signals import find_signals
from grammar.trouble.weighing import POSSIBLE, UNDECIDED, Situation, Verdict, weigh
from grammar.trouble.wording import Wording, features
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.terms import Strength

LONGEST_CRY = 24
"""In words. The classifier adds up its evidence, so a long story can reach any score by chance."""

_OURS = (Role.WE, Role.MEMBER, Role.CREW, Role.EXPOSED)
_BUSINESS = (
    *kinds_with(Trait.ORDER),
    *kinds_with(Trait.ACHIEVED),
    EventType.DISPOSITION,
    EventType.PAR,
)
_EXPLAINED = (Role.HEARSAY, Role.HARMLESS, Role.CALMING)


@dataclass(frozen=True)
class Trouble:
    findings: list[Finding]
    """The troubles that are a crew's own, or may be."""
    verdict: Verdict | None

    @property
    def problems(self) -> list[str]:
        return [found.signal.said for found in self.findings if not found.trouble.kind.is_a_plea]


def read_trouble(
    heard: Utterance, lexicon: Lexicon, wording: Wording, sounds_like_mayday: bool
) -> Trouble:
    signals = find_signals(heard.line, lexicon)
    ours = any(signal.role in _OURS and not signal.sign for signal in signals)
    ours = ours or any(piece.has(Cue.WE) for piece in heard.line)
    if not (ours or any(signal.trouble for signal in signals)):
        return Trouble([], None)
    chance = wording.chance(features(heard.line, signals))
    situation = _situation(heard, sounds_like_mayday)
    if situation.at_a_fire:
        signals = [replace(s, role=Role.MEMBER) if s.role is Role.NAME else s for s in signals]
    bearers = Bearers(signals, situation.at_a_fire, heard.is_a_dispatch)
    findings = bearers.findings()
    # The classifier sees words and no grammar, so it cannot overrule a denial or a caller's words.
    explained = bearers.set_aside or any(signal.role in _EXPLAINED for signal in signals)
    rambles = len(heard.line.words) > LONGEST_CRY
    routine = not findings and (not ours or rambles or any(map(_is_routine, heard.line)))
    if chance and (explained or routine or heard.is_a_dispatch):
        chance = min(chance, UNDECIDED)
    return Trouble(findings, weigh(findings, signals, situation, chance))


def _is_routine(piece: Piece) -> bool:
    """A status or an order, which nobody in trouble stops to give. Garble tells nothing at all."""
    plain = piece.strength is Strength.PLAIN
    return piece.garbled or (plain and (piece.status is not None or piece.means in _BUSINESS))


def _situation(heard: Utterance, sounds_like_mayday: bool) -> Situation:
    context, unit = heard.context, speaking_owner(heard, 0).unit
    commanded = any(piece.has(Cue.COMMAND) for piece in heard.line)
    driving = heard.statuses.means(context.statuses.get(unit or ""), Means.DRIVING)
    return Situation(
        at_a_fire=context.fireground or unit in context.at_fire or commanded,
        on_the_road=driving and not context.fireground,
        has_a_caller=unit is not None,
        sounds_like_mayday=sounds_like_mayday,
    )


def trouble_event(heard: Utterance, verdict: Verdict, told: Details) -> Event:
    line, gravest = heard.line, verdict.gravest
    if gravest:
        said = [Piece(s.said, s.start, s.end) for s in (gravest.signal, gravest.bearer) if s]
    else:
        said = [Piece(line.text, line[0].start, line[len(line) - 1].end)]
    sign = gravest.bearer.sign if gravest and gravest.bearer else None
    index = max(place for place, piece in enumerate(line) if piece.start <= said[0].start)
    attacked = gravest and gravest.trouble.kind in (Kind.VIOLENCE, Kind.POLICE)
    return make_event(
        heard,
        EventType.PRIORITY if attacked else EventType.MAYDAY,
        said,
        named_owner(heard, sign) if sign else speaking_owner(heard, index),
        details=told | Details(kind="police") if attacked else told,
        doubts=verdict.reasons[:1],
        reasons=verdict.reasons[1:],
        faint=verdict.points < POSSIBLE,
    )
