"""What a channel's last transmissions lend to the next.

A hail, its answer, the message and the read-back all name one unit, each through different noise.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from grammar.conversation import EXCHANGE_SECONDS
from grammar.events import Action, EventType, Status

CALLS_AGAIN_SECONDS = 60  # A crew that gets no answer calls again well within this.
# Of two hearings that are both wrong, the share that are wrong alike. It is set high, because
# they share a model and often a voice.
SAME_MISTAKE = 0.25

UnitStatus: TypeAlias = tuple[str | None, Status]


@dataclass(frozen=True)
class Hearing:
    """What one transmission may have been by its own sound, so that nothing is counted twice."""

    at: float
    units: Mapping[str, float] = field(default_factory=dict)
    """The chance that each unit is the one whose message is still to come."""
    reports: Mapping[UnitStatus, float] = field(default_factory=dict)
    is_garbled: bool = False
    """Somebody spoke, and any report in it was lost or only guessed."""
    doubtful_calls: frozenset[tuple[EventType, Action]] = frozenset()


@dataclass(frozen=True)
class Exchange:
    hearings: tuple[Hearing, ...] = ()

    def then(self, hearing: Hearing) -> "Exchange":
        return Exchange((*self._within(CALLS_AGAIN_SECONDS, hearing.at), hearing))

    def last(self, now: float) -> Hearing:
        return next(reversed(self._within(EXCHANGE_SECONDS, now)), Hearing(now))

    def doubtful_calls(self, now: float) -> set[tuple[EventType, Action]]:
        return {call for h in self._within(CALLS_AGAIN_SECONDS, now) for call in h.doubtful_calls}

    def _within(self, seconds: float, now: float) -> list[Hearing]:
        return [hearing for hearing in self.hearings if 0 <= now - hearing.at <= seconds]


NO_EXCHANGE = Exchange()


def heard_twice(
    report: UnitStatus, first: Mapping[UnitStatus, float], second: Mapping[UnitStatus, float]
) -> float:
    """The chance of a report, if both are hearings of it. A rival in both stays a doubt."""
    both = {each: first[each] * second[each] for each in first.keys() & second.keys()}
    if not (agreed := both.pop(report, 0)):
        return 0
    rivals = sum(both.values())
    otherwise = max((1 - first[report]) * (1 - second[report]) - rivals, 0)
    return agreed / (agreed + rivals + SAME_MISTAKE * otherwise)
