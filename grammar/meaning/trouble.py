"""A call for help that never says MAYDAY. At its strongest it is "possible", and never an alert."""

from collections.abc import Sequence
from dataclasses import replace

from grammar.analysis.line import Piece
from grammar.events import Details, Event, EventType, Status
from grammar.meaning.evidence import make_event, named_owner, speaking_owner
from grammar.meaning.heard import Heard
from grammar.trouble.bearers import Bearers, Finding
from grammar.trouble.lexicon import Kind, Lexicon, Role
from grammar.trouble.signals import find_signals
from grammar.trouble.weighing import POSSIBLE, Situation, Verdict, weigh
from grammar.vocabulary.cues import Cue

_DRIVING = (Status.RESPONDING, Status.TRANSPORTING, Status.RETURNING)


def read_trouble(
    heard: Heard, lexicon: Lexicon, sounds_like_mayday: bool
) -> tuple[list[Finding], Verdict | None]:
    """The troubles that are a crew's own or may be, and what they add up to."""
    signals = find_signals(heard.line, lexicon)
    if not any(signal.trouble for signal in signals):
        return [], None
    situation = _situation(heard, sounds_like_mayday)
    if situation.at_a_fire:
        signals = [replace(s, role=Role.MEMBER) if s.role is Role.NAME else s for s in signals]
    findings = Bearers(signals, situation.at_a_fire, heard.is_a_dispatch).findings()
    return findings, weigh(findings, signals, situation)


def _situation(heard: Heard, sounds_like_mayday: bool) -> Situation:
    context, unit = heard.context, speaking_owner(heard, 0).unit
    commanded = any(piece.has(Cue.COMMAND) for piece in heard.line)
    return Situation(
        at_a_fire=context.fireground or unit in context.at_fire or commanded,
        on_the_road=context.statuses.get(unit or "") in _DRIVING and not context.fireground,
        has_a_caller=unit is not None,
        sounds_like_mayday=sounds_like_mayday,
    )


def trouble_event(heard: Heard, verdict: Verdict, told: Details) -> Event:
    signal, bearer = verdict.gravest.signal, verdict.gravest.bearer
    index = max(i for i, piece in enumerate(heard.line) if piece.start <= signal.start)
    owner = (
        named_owner(heard, bearer.sign) if bearer and bearer.sign else speaking_owner(heard, index)
    )
    attacked = verdict.gravest.trouble.kind in (Kind.VIOLENCE, Kind.POLICE)
    said = [part for part in (signal, bearer) if part]
    return make_event(
        heard,
        EventType.PRIORITY if attacked else EventType.MAYDAY,
        [Piece(part.said, part.start, part.end) for part in said],
        owner,
        details=told | Details(kind="police") if attacked else told,
        doubts=verdict.reasons[:1],
        reasons=verdict.reasons[1:],
        faint=verdict.points < POSSIBLE,
    )


def problems(findings: Sequence[Finding]) -> list[str]:
    return [finding.signal.said for finding in findings if not finding.trouble.kind.is_a_plea]
