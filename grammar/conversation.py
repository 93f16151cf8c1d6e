"""What a channel remembers from one transmission to the next, and what else is known."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from grammar.callsigns.sign import CallSign
from grammar.events import Status

EXCHANGE_SECONDS = 30.0
"""How long a hail or a report stays in mind. Longer would wait for a slow dispatcher, and would
also give one unit's words to another."""
MOST_REMEMBERED = 8


@dataclass(frozen=True)
class Mention:
    sign: CallSign
    at: float


@dataclass(frozen=True)
class Report:
    unit: str | None
    status: Status
    at: float
    alternatives: tuple[str, ...] = ()
    to_centre: bool = False
    read_back: bool = False


@dataclass(frozen=True)
class Conversation:
    waiting: tuple[Mention, ...] = ()
    """The units that have hailed and have had no answer."""
    partner: Mention | None = None
    """The unit in the latest exchange."""
    has_floor: bool = False
    """It was told to go ahead, or was called, so the next message is its own."""
    asked: Status | None = None
    """It was asked whether it has this status."""
    reports: tuple[Report, ...] = ()

    def as_of(self, now: float) -> "Conversation":
        def fresh(then: float) -> bool:
            return abs(now - then) <= EXCHANGE_SECONDS

        waiting = tuple(mention for mention in self.waiting if fresh(mention.at))
        reports = tuple(report for report in self.reports if fresh(report.at))
        if self.partner and fresh(self.partner.at):
            return Conversation(waiting, self.partner, self.has_floor, self.asked, reports)
        return Conversation(waiting, reports=reports)

    @property
    def in_mind(self) -> list[CallSign]:
        return [mention.sign for mention in (*self.waiting, self.partner) if mention]


@dataclass(frozen=True)
class Context:
    conversation: Conversation = field(default_factory=Conversation)
    at: float = 0
    """Seconds, on any clock that the channel keeps to."""
    active: frozenset[str] = frozenset()
    """The units on calls."""
    speaker: str | None = None
    """The unit that the radio's ID belongs to."""
    statuses: Mapping[str, Status] = field(default_factory=dict)
