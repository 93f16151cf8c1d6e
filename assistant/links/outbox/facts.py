"""What can happen to a delivery."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, JsonValue

from assistant.log.facts import Fact

Purpose = Literal["cad", "notify"]


class Message(BaseModel):
    """Also the body of a webhook."""

    type: str
    timestamp: datetime
    data: dict[str, JsonValue]


class DeliveryQueued(Fact):
    link: str
    purpose: Purpose
    subject: str
    message: Message
    unit: str | None = None
    posting: int | None = None
    alert: int | None = None
    held: bool = False
    """It waits for a dispatcher."""
    urgent: bool = False
    """It goes ahead of other units' or alerts' messages, and is never dropped for its age."""

    @property
    def lane(self) -> tuple[str, str | None, int | None]:
        """The messages of one lane arrive in order."""
        return self.link, self.unit, self.alert


class DeliveryReleased(Fact):
    """A person sent a held delivery, or asked for another try."""

    delivery: int


class DeliverySent(Fact):
    delivery: int


class DeliveryFailed(Fact):
    """Recorded when the reason changes, not for every try."""

    delivery: int
    reason: str
    final: bool = False


class DeliveryDropped(Fact):
    delivery: int
    reason: str
