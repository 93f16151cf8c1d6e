"""What can happen to an announcement."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict, JsonValue

from assistant.log.facts import Fact
from assistant.positions.routing import Address
from grammar.announcements.script import Script

Fields = dict[str, JsonValue]
Output = Literal["device", "browser"]


class Cause(BaseModel):
    """Why there is a draft: enough to redo it, and to tell when it has been overtaken.

    Facts store it as `occasion`.
    """

    model_config = ConfigDict(frozen=True)

    kind: str
    """As asked for. The script's own kind may be a more exact one."""
    given: Fields = {}
    origin: str = ""
    key: str | None = None
    """At most one waiting announcement has it."""
    incident: int | None = None
    alert: int | None = None
    ends: int | None = None
    """The alert whose end it announces."""
    posting: int | None = None
    """The status or incident note that it reports."""
    notice: int | None = None
    slot: datetime | None = None
    asked: bool = False
    """A person asked for it."""
    asked_by: str | None = None
    channel: str | None = None
    """The one on which its cause was heard."""

    @property
    def address(self) -> Address:
        return Address(person=self.asked_by, channel=self.channel, incident=self.incident)


class Wording(BaseModel):
    model_config = ConfigDict(frozen=True)

    data: Fields
    script: Script
    spoken: Script
    typed: Fields = {}
    """What a person filled in. It outranks the board."""
    reworded: bool = False


class AnnouncementDrafted(Fact):
    occasion: Cause
    wording: Wording
    incident: int | None = None


class AnnouncementRefused(Fact):
    """It would have been drafted, but for the county's rule."""

    occasion: Cause
    reason: str
    incident: int | None = None


class AnnouncementFact(Fact):
    announcement: int
    incident: int | None = None


class AnnouncementRevised(AnnouncementFact):
    """Any approval that it had is void."""

    occasion: Cause
    wording: Wording


class AnnouncementRendered(AnnouncementFact):
    clip: str
    seconds: float


class AnnouncementApproved(AnnouncementFact):
    revision: int
    at_once: bool = False
    standing_by: str | None = None
    """The supervisor whose standing approval it is."""


class AnnouncementRejected(AnnouncementFact):
    pass


class AnnouncementWithdrawn(AnnouncementFact):
    reason: str


class AiringBegan(AnnouncementFact):
    """Recorded before any sound, so that no restart or second server can air it again."""

    output: Output


class AiringClaimed(AnnouncementFact):
    """One console has taken it to play."""


class AiringStopped(AnnouncementFact):
    reason: str


class AiringFailed(AnnouncementFact):
    reason: str


class AnnouncementAired(AnnouncementFact):
    text: str
    clip: str | None


class DispatcherSigned(Fact):
    """The number that signs announcements from now on."""

    number: str
