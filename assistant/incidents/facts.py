"""What Watchdesk asks the dispatcher about a call, in place of guessing."""

from datetime import datetime
from typing import Literal

from assistant.board.facts import CallSource, IncidentDetails
from assistant.log.facts import Fact
from grammar.events import Event

Answer = Literal["yes", "no", "moot", "lapsed"]


class DispatchDoubted(Fact):
    """Is this a call? With `offered`, are these more units for that one?"""

    kind: Literal["dispatch"] = "dispatch"
    source: CallSource
    details: IncidentDetails
    units: tuple[str, ...]
    spoken_at: datetime
    reasons: tuple[str, ...]
    offered: int | None = None
    text: str = ""
    clip: str | None = None
    transmission: int | None = None


class OrderDoubted(Fact):
    """Was this order given, and is it for the incident `offered`?"""

    kind: Literal["order"] = "order"
    event: Event
    speaker: str | None
    channel: str
    spoken_at: datetime
    text: str
    transmission: int
    clip: str | None = None
    offered: int | None = None
    known: bool = False
    """The incident is the speaker's own, and only the words are in doubt."""


class UnitUnplaced(Fact):
    """Is this unit, which is on a call that is not known, on the incident `offered`?"""

    kind: Literal["unit"] = "unit"
    unit: str
    offered: int


class DuplicateSuspected(Fact):
    """Is the `newer` incident the same call as the one `offered`?"""

    kind: Literal["duplicate"] = "duplicate"
    newer: int
    offered: int


class IncidentEmptied(Fact):
    """Should the incident `offered` be closed?"""

    kind: Literal["close"] = "close"
    offered: int
    reason: str


class PageUnread(Fact):
    """No layout read it, so a person should."""

    kind: Literal["page"] = "page"
    text: str
    offered: None = None


Asked = (
    DispatchDoubted
    | OrderDoubted
    | UnitUnplaced
    | DuplicateSuspected
    | IncidentEmptied
    | PageUnread
)


class QuestionSettled(Fact):
    question: int
    answer: Answer


class PagerTonesHeard(Fact):
    channel: str
    sounded_at: datetime
    hertz: tuple[float, ...]
    stations: tuple[str, ...] = ()
    """Those whose pagers the profile says that these tones open."""
