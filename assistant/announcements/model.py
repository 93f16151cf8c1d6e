"""An announcement in the queue."""

from datetime import datetime
from enum import StrEnum
from typing import Any, TypeVar

from pydantic import AliasChoices, BaseModel, Field

from assistant.announcements.facts import AnnouncementFact, Cause, Output, Wording
from grammar.announcements.model import Priority

F = TypeVar("F", bound=AnnouncementFact)


class State(StrEnum):
    DRAFT = "draft"
    APPROVED = "approved"
    AIRING = "airing"
    FAILED = "failed"
    STOPPED = "stopped"
    # These leave the queue.
    AIRED = "aired"
    REJECTED = "rejected"
    WITHDRAWN = "withdrawn"
    REFUSED = "refused"


class Announcement(BaseModel):
    id: int
    cause: Cause = Field(validation_alias=AliasChoices("cause", "occasion"))  # in older snapshots
    wording: Wording
    priority: Priority
    drafted_at: datetime
    changed_at: datetime
    """When it entered its state."""
    state: State = State.DRAFT
    revision: int = 1
    reason: str = ""
    clip: str | None = None
    seconds: float = 0
    approved_by: str | None = None
    standing: bool = False
    at_once: bool = False
    output: Output | None = None
    claimed_by: str | None = None
    needs_a_person: bool = False
    """It began to air, was stopped or failed, so no standing approval covers it any more."""
    approval: int = 0
    """The entry that approved it."""

    @property
    def kind(self) -> str:
        return self.wording.script.kind

    @property
    def is_edited(self) -> bool:
        return self.wording.reworded or bool(self.wording.typed)

    @property
    def has_its_own_number(self) -> bool:
        """A person wrote its words or its dispatcher number, so approving it changes neither."""
        return self.wording.reworded or "dispatcher" in self.wording.typed | self.cause.given

    def fact(self, kind: type[F], **fields: Any) -> F:
        return kind(announcement=self.id, incident=self.cause.incident, **fields)
