"""How much a transmission sounds like a call for help. Each piece of evidence adds a point."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise

from grammar.trouble.bearers import Finding
from grammar.trouble.lexicon import Kind, Role
from grammar.trouble.signals import Signal

POSSIBLE = 3
"""Takes over the screens. One grave trouble reaches it, or a serious one with any other sign."""
WORTH_A_LISTEN = 2

# The classifier's chance. Lower hears more calls, and takes over the screen for more that are not.
VERY_LIKELY = 0.8  # a possible call by itself
LIKELY = 0.6  # a point, and at least worth a listen
UNDECIDED = 0.5
UNLIKELY = 0.1  # takes a point away, but never from the gravest troubles

Evidence = tuple[int, str]

_WHOSE = {Role.WE: "the speaker", Role.RIG: "the apparatus", Role.CREW: "a crew"}


@dataclass(frozen=True)
class Situation:
    at_a_fire: bool = False
    """By its channel or the board, or because command is in the exchange."""
    on_the_road: bool = False
    has_a_caller: bool = False
    """The speaker is known to be one of our units."""
    sounds_like_mayday: bool = False


@dataclass(frozen=True)
class Verdict:
    points: int
    reasons: tuple[str, ...]
    gravest: Finding | None
    """None when only the classifier heard it."""


def weigh(
    findings: Sequence[Finding],
    signals: Sequence[Signal],
    situation: Situation,
    chance: float | None,
) -> Verdict | None:
    """None unless it is at least worth a listen. `chance` is the classifier's."""
    if _first(signals, Role.UNREAL) and not _is_pleading(findings):
        return None
    distinct = {finding.signal.said.lower(): finding for finding in findings}.values()
    ranked = sorted(distinct, key=lambda f: (-_weight(f), f.trouble.kind.is_a_plea))
    evidence = list(_by_rule(ranked, findings, signals, situation))
    points = sum(points for points, _ in evidence)
    reasons = [why for _, why in evidence]
    # An address reads as routine, and must not lower "firefighter down at 10 Oak Lane".
    plain = bool(ranked) and _weight(ranked[0]) == POSSIBLE
    if chance is not None and not (plain and chance < UNLIKELY):
        # It knows nothing of the situation, so where the rules found doubt it only adds a point.
        doubted = any(points < 0 for points, _ in evidence)
        points, why = _with_the_wording(points, chance, doubted)
        reasons += filter(None, [why])
    if any(map(_is_grave, ranked)):
        points = max(points, WORTH_A_LISTEN)  # doubt lowers such a call, and never drops it
    if any(_is_grave(finding) and finding.trouble.is_an_event for finding in ranked):
        points = max(points, POSSIBLE)  # a set phrase, as "firefighter down" is
    gravest = min(ranked, key=lambda f: f.trouble.kind.is_a_plea, default=None)
    return Verdict(points, tuple(reasons), gravest) if points >= WORTH_A_LISTEN else None


def _with_the_wording(points: int, chance: float, doubted: bool) -> tuple[int, str | None]:
    like = "Its wording is like that of a call for help"
    if doubted and chance >= LIKELY:
        return points + 1, like
    if chance >= VERY_LIKELY:
        return max(points + 1, POSSIBLE), like
    if chance >= LIKELY:
        return max(points + 1, WORTH_A_LISTEN), like
    if chance < UNLIKELY and points > 0:
        return points - 1, "Its wording is more like routine traffic"
    return points, None


def _by_rule(
    ranked: Sequence[Finding],
    findings: Sequence[Finding],
    signals: Sequence[Signal],
    situation: Situation,
) -> Iterator[Evidence]:
    if not ranked:
        return
    exposed, strain = _exposed(findings, signals), _first(signals, Role.STRAIN)
    troubles = [finding for finding in ranked if not finding.trouble.kind.is_a_plea]
    own = any(not finding.trouble.hazard for finding in troubles)
    # Slight things add up only around a trouble of the crew's own.
    if _weight(ranked[0]) < WORTH_A_LISTEN and not (exposed or (own and (strain or ranked[1:]))):
        return
    yield _weight(ranked[0]), _described(ranked[0])
    yield from ((1, _described(other)) for other in ranked[1:3])
    if exposed:
        yield 2, f'"{exposed.said}" puts a crew in its way'
    yield from _manner(findings, signals, situation)
    if own or exposed or not troubles:
        if strain:
            yield 1, f'"{strain.said}" tells of strain'
        yield from islice(_setting(ranked[0], signals, situation), 1)
    yield from _doubts(ranked[0], troubles, signals, situation)


def _is_grave(finding: Finding) -> bool:
    return _weight(finding) == POSSIBLE and finding.trouble.kind is Kind.PERIL


def _first(signals: Sequence[Signal], role: Role) -> Signal | None:
    return next((signal for signal in signals if signal.role is role), None)


def _exposed(findings: Sequence[Finding], signals: Sequence[Signal]) -> Signal | None:
    """What puts a crew in the way of an event: "on us", or "the crew is in the basement"."""
    events = {f.trouble.kind for f in findings if f.trouble.is_an_event}
    if not events:
        return None
    telling = [s for s in signals if s.role not in (Role.LINK, Role.PREPOSITION, Role.ARTICLE)]
    within = (
        one
        for one, other in pairwise(telling if Kind.PERIL in events else ())
        if one.role in (Role.WE, Role.MEMBER, Role.CREW, Role.SOMEONE)
        and other.role is Role.INSIDE
        and not other.pause
    )
    return _first(signals, Role.EXPOSED) or next(within, None)


def _is_pleading(findings: Sequence[Finding]) -> bool:
    """A drill can go wrong, and then its crew says so of itself."""
    return any(
        f.trouble.weight == POSSIBLE
        and (f.trouble.kind.is_a_plea or (f.bearer and f.bearer.role is Role.WE))
        for f in findings
    )


def _weight(finding: Finding) -> int:
    if finding.bearer and finding.bearer.role is Role.NAME:
        return 1  # away from a fire it may be a patient's name, or a street's
    return finding.trouble.weight - (finding.is_unsaid and not finding.trouble.kind.is_a_plea)


def _described(finding: Finding) -> str:
    said, bearer = finding.signal.said, finding.bearer
    if finding.trouble.kind.is_a_plea:
        return f'"{said}" asks for help'
    if bearer is None or bearer.role is None:
        return f'"{said}" tells of danger'
    whose = bearer.sign.name if bearer.sign else _WHOSE.get(bearer.role, "a member of a crew")
    return f'"{said}" is said of {whose}'


def _manner(
    findings: Sequence[Finding], signals: Sequence[Signal], situation: Situation
) -> Iterator[Evidence]:
    if urgent := _first(signals, Role.URGENT):
        yield 1, f'"{urgent.said}" makes it urgent'
    if any(_is_repeated(one.signal, other.signal) for one, other in pairwise(findings)):
        yield 1, "It was said twice"
    if situation.sounds_like_mayday:
        yield 1, 'Something in it sounds like "mayday"'


def _is_repeated(one: Signal, other: Signal) -> bool:
    """At once, as a cry is. A dispatch repeats itself too, with an address between."""
    return one.said.lower() == other.said.lower() and other.start - one.end <= len(", we are ")


def _setting(
    gravest: Finding, signals: Sequence[Signal], situation: Situation
) -> Iterator[Evidence]:
    kind = gravest.trouble.kind
    if kind is Kind.CRASH:
        if situation.on_the_road:
            yield 1, "The unit is on the road"
    elif inside := _first(signals, Role.INSIDE):
        yield 1, f'"{inside.said}" places it in a building'
    elif situation.at_a_fire:
        yield 1, "It comes from a fireground"
    if situation.has_a_caller and all(s.role or s.trouble or s.opens for s in signals):
        yield 1, "The unit said nothing else"


def _doubts(
    gravest: Finding, troubles: Sequence[Finding], signals: Sequence[Signal], situation: Situation
) -> Iterator[Evidence]:
    grave = _is_grave(gravest)
    if calming := _first(signals, Role.CALMING) or _first(signals, Role.HARMLESS):
        yield -1 if _weight(gravest) == POSSIBLE else -2, f'"{calming.said}" makes it less likely'
    if any(one.role is Role.GARBLE and other is gravest.signal for one, other in pairwise(signals)):
        yield -1, "The words before it could not be made out"
    if gravest.signal.asks:
        yield -1, "It may be a question"
    if not troubles and (public := _first(signals, Role.PUBLIC)):
        yield -1 - (_weight(gravest) < POSSIBLE), f'The help may be for "{public.said}"'
    if situation.on_the_road and gravest.trouble.kind is Kind.PERIL and not grave:
        yield -2, "A unit on the road can be lost or stuck without being in danger"
