"""What came in over the radio."""

from datetime import datetime

from pydantic import BaseModel

from assistant.log.facts import Fact
from grammar.events import Event


class WaitingClip(BaseModel):
    """One transmission of a call, stored and not yet recognised."""

    clip: str
    spoken_at: datetime
    seconds: float
    radio_id: str | None = None


class CallReceived(Fact):
    key: str
    channel: str
    clips: tuple[WaitingClip, ...]


class Heard(Fact):
    """A transmission, spoken or typed. Its text is empty when the clip held no speech."""

    channel: str
    spoken_at: datetime
    text: str
    events: tuple[Event, ...] = ()
    clip: str | None = None
    seconds: float = 0
    radio_id: str | None = None
    speaker: str | None = None
    addressed: tuple[str, ...] = ()
    """The units that the dispatcher spoke to."""
    from_dispatcher: bool = False
    incident: int | None = None


class ClipSetAside(Fact):
    """The recogniser failed on it. A person should listen."""

    clip: str
    channel: str
    reason: str


class DistressSignalled(Fact):
    """A sign of distress that has no transcript yet, or never will."""

    type: str
    """An event type heard while the key is still down, or `emergency_button`."""
    channel: str
    sure: bool = True
    unit: str | None = None
    radio_id: str | None = None
    clip: str | None = None


class TranscriptCorrected(Fact):
    transmission: int
    text: str
