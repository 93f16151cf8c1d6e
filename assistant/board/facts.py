"""What can happen on the board."""

from datetime import datetime
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, StringConstraints

from assistant.log.facts import Fact
from grammar.events import Event, Status
from grammar.roster import Unit

Line = Annotated[str, StringConstraints(strip_whitespace=True, max_length=200)]
"""A short text that a person typed."""

Source = Literal["radio", "card", "readback", "typed", "timer", "cad"]
CallSource = Literal["heard", "typed", "page", "cad"]
"""How Watchdesk learned of a call: its spoken dispatch, a person, a CAD's page or a CAD link."""
Outcome = Literal["accepted", "corrected", "dismissed", "confirmed", "withdrawn", "lapsed"]


class IncidentDetails(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    call_type: Annotated[Line, Field(min_length=1)]
    address: Line = ""
    box: Line = ""
    """As it is announced: "Tactical Box 93-30"."""
    municipality: Line = ""
    cross_streets: Annotated[tuple[Line, ...], Field(max_length=4)] = ()
    service: Literal["fire", "ems"] = "fire"
    emergency: bool = True
    channel: Line = ""
    number: Line = ""
    """The CAD's own number for it."""
    place: Line = ""
    """The building or business."""
    apartment: Line = ""


class IncidentOpened(Fact):
    details: IncidentDetails
    units: tuple[str, ...] = ()
    announced: bool = False
    """It has been dispatched by other means, so no dispatch is drafted."""
    source: CallSource = "typed"
    dispatched_at: datetime | None = None
    """When it was spoken or paged, if that was not the moment of this entry."""
    transmission: int | None = None


class IncidentEdited(Fact):
    incident: int
    details: IncidentDetails
    source: CallSource | None = None
    """None for a person's correction, which no source then overrules."""
    vouched: tuple[str, ...] = ()
    """The details that the source gave just as they already stood."""


class UnitsAssigned(Fact):
    incident: int
    units: tuple[str, ...]
    announced: bool = False
    source: CallSource = "typed"
    dispatched_at: datetime | None = None
    joined: bool = False
    """They were not sent now, but are found to have been on it."""


class IncidentNoted(Fact):
    """A size-up, a change of command, under control, or the like."""

    incident: int
    event: Event
    spoken_at: datetime
    transmission: int | None = None


class OrderConfirmed(Fact):
    """A dispatcher says that an order was heard right, and which incident it is for, if any."""

    event: Event
    speaker: str | None
    channel: str
    spoken_at: datetime
    transmission: int
    incident: int | None = None


class IncidentAnnotated(Fact):
    incident: int
    text: str


class IncidentClosed(Fact):
    incident: int
    disposition: str


class IncidentReopened(Fact):
    incident: int


class IncidentsMerged(Fact):
    """`incident` takes the units and history of `merged`, which is then closed."""

    incident: int
    merged: int


class StatusPosted(Fact):
    unit: str
    status: Status
    spoken_at: datetime
    source: Source
    incident: int | None = None
    hospital: str | None = None
    channel: str | None = None
    transmission: int | None = None


class TrafficAdopted(Fact):
    """What a unit said before it was known to be on this incident was about it."""

    incident: int
    unit: str
    postings: dict[int, StatusPosted]
    """By entry."""
    transmissions: tuple[int, ...] = ()


class UnitRemoved(Fact):
    """It was never on this incident, so these postings of its were about another call."""

    incident: int
    unit: str
    postings: tuple[int, ...] = ()


class Undone(Fact):
    """Takes back the `StatusPosted` or `IncidentNoted` whose entry is `posting`."""

    posting: int
    unit: str | None = None
    incident: int | None = None
    transmission: int | None = None
    source: Source | None = None


class CardOpened(Fact):
    unit: str | None
    status: Status
    spoken_at: datetime
    channel: str
    transmission: int
    text: str
    confidence: float
    clip: str | None = None
    incident: int | None = None
    hospital: str | None = None
    alternatives: tuple[str, ...] = ()
    reasons: tuple[str, ...] = ()
    sure: bool = False
    """It would have posted by itself, but the centre runs in suggest-only mode."""
    replaces: int | None = None
    """The posting that it calls into question. Accepting the card undoes that one."""


class CardSettled(Fact):
    card: int
    outcome: Outcome
    transmission: int
    sure: bool = False


class RosterSet(Fact):
    units: tuple[Unit, ...]
    file_digest: str | None = None
    """Set when it came from the centre's roster file and not from the console."""


class RadioConfirmed(Fact):
    """A supervisor says that this radio belongs to this unit."""

    radio_id: str
    unit: str


class RadioRefused(Fact):
    """A supervisor says that it does not."""

    radio_id: str
    unit: str
