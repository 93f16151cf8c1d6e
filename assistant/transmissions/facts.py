"""What came in over the radio."""

from datetime import datetime

from pydantic import BaseModel

from assistant.log.facts import Fact
from grammar.events import Event

CONSOLE_CHANNEL = "Console"
"""Of what a person types, speaks or drops in, and names no channel for."""


class WaitingClip(BaseModel):
    """One transmission of a call, stored and not yet recognized."""

    clip: str
    spoken_at: datetime
    seconds: float
    radio_id: str | None = None
    alias: str | None = None
    """The sender's name for the radio."""
    ahead_seconds: float = 0
    """How much later than `spoken_at` the sender's clock put it. Below 0 for a slow clock."""
    trusts_radio_id: bool = False
    """Its feed's radio IDs are never stale, so the ID alone may name the unit."""
    doubt: str | None = None
    """Why words may be missing from it. Nothing in it posts by itself."""
    encrypted: bool = False


class FilePlace(BaseModel):
    """How far a watched file has been heard: `seconds` of what follows the byte at `anchor`."""

    file: str
    """A digest of its path."""
    size: int
    digest: str
    anchor: int = 0
    seconds: float


class CallReceived(Fact):
    key: str
    channel: str
    clips: tuple[WaitingClip, ...]
    origin: str | None = None
    """The feed, system, frequency and talkgroup that brought it. None when a person did."""
    talkgroups: tuple[str, ...] = ()
    """Its own, then those patched to it."""
    label: str | None = None
    """The sender's name for its talkgroup."""
    emergency: bool = False
    feed: str | None = None
    system: str | None = None
    frequency: int | None = None
    place: FilePlace | None = None


class Heard(Fact):
    """A transmission, spoken or typed. With no text, and not unclear, it held no speech."""

    channel: str
    spoken_at: datetime
    text: str
    events: tuple[Event, ...] = ()
    clip: str | None = None
    seconds: float = 0
    ahead_seconds: float = 0
    """As its clip has it."""
    radio_id: str | None = None
    speaker: str | None = None
    addressed: tuple[str, ...] = ()
    """The units that the dispatcher spoke to."""
    from_dispatcher: bool = False
    incident: int | None = None
    own_voice: bool = False
    """It is one of Watchdesk's announcements, heard back."""
    unclear: bool = False
    """Somebody spoke, and some or all of it could not be made out."""
    encrypted: bool = False
    """Its recorder said so. It has no text, since a model would invent some."""


class CopyHeard(Fact):
    """The clip is a transmission on record, from another site or a patched talkgroup."""

    clip: str
    transmission: int


class ClipSetAside(Fact):
    """The recognizer failed on it. A person should listen."""

    clip: str
    channel: str
    reason: str


class ClipReplayed(Fact):
    """A clip that was set aside goes back to the recognizer."""

    clip: str


class ClipDismissed(Fact):
    """A person has dealt with a clip that was set aside."""

    clip: str


class DistressSignalled(Fact):
    """A sign of distress that has no transcript yet, or never will."""

    type: str
    """An event type heard while the key is still down, or `emergency_button`."""
    channel: str
    sure: bool = True
    unit: str | None = None
    radio_id: str | None = None
    clip: str | None = None
    spoken_at: datetime | None = None


class TranscriptCorrected(Fact):
    transmission: int
    text: str


class FolderCaughtUp(Fact):
    """Every file that reached a watched folder before `until` is on record."""

    folder: str
    until: datetime


class AudioExpired(Fact):
    clips: int
    """How many were deleted for their age."""
