"""What a channel remembers from one transmission to the next, and what else is known."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from grammar.callsigns.sign import CallSign
from grammar.events import Status

EXCHANGE_SECONDS = 45.0
"""How long a hail stays in mind, and how far back a read-back or a correction reaches. Longer
would wait for a slow dispatcher, and would also give one unit's words to another."""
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
class DispatchSoFar:
    """Words that the next transmission may add to: tones or a siren often divide a dispatch."""

    text: str
    at: float
    whole: bool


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
    dispatch: DispatchSoFar | None = None

    def as_of(self, now: float) -> "Conversation":
        def fresh(then: float) -> bool:
            return abs(now - then) <= EXCHANGE_SECONDS

        waiting = tuple(mention for mention in self.waiting if fresh(mention.at))
        reports = tuple(report for report in self.reports if fresh(report.at))
        dispatch = self.dispatch if self.dispatch and fresh(self.dispatch.at) else None
        if self.partner and fresh(self.partner.at):
            return replace(self, waiting=waiting, reports=reports, dispatch=dispatch)
        return Conversation(waiting, reports=reports, dispatch=dispatch)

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
    trusts_speaker: bool = False
    """The feed's radio IDs are never left over from the speaker before."""
    paged: tuple[str, ...] = ()
    """The stations whose pager tones have just sounded on the channel."""
    statuses: Mapping[str, Status] = field(default_factory=dict)
    fireground: bool = False
    """The channel is one that crews work on at a scene."""
    at_fire: frozenset[str] = frozenset()
    """The units at a working fire."""
