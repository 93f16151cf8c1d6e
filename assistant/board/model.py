"""The board's state."""

import re
from datetime import datetime

from pydantic import BaseModel, computed_field

from assistant.board.facts import IncidentDetails, IncidentNoted, StatusPosted
from grammar.events import EventType


class Posting(BaseModel):
    id: int
    by: str
    fact: StatusPosted

    @property
    def order(self) -> tuple[datetime, int]:
        """By when it was spoken, so a late transmission never sets a unit back."""
        return self.fact.spoken_at, self.id


class Note(BaseModel):
    id: int
    fact: IncidentNoted


class Incident(BaseModel):
    id: int
    details: IncidentDetails
    opened_at: datetime
    assigned: dict[str, datetime] = {}
    """Each unit, with when it was last dispatched or joined."""
    notes: list[Note] = []
    closed_at: datetime | None = None
    disposition: str | None = None

    def latest(self, kind: EventType) -> IncidentNoted | None:
        notes = [note.fact for note in self.notes if note.fact.event.type == kind]
        return max(reversed(notes), key=lambda note: note.spoken_at, default=None)

    def is_named_in(self, text: str) -> bool:
        post = self.command if text else None
        return bool(post and re.search(rf"\b{re.escape(post)}(?![\w-])", text, re.IGNORECASE))

    @computed_field  # type: ignore[prop-decorator]
    @property
    def command(self) -> str | None:
        """The command post's name, or the unit in command."""
        note = self.latest(EventType.COMMAND)
        if note is None or note.event.details.change != "taken":
            return None
        name = note.event.details.name
        return re.sub(r"(?<!\S)[a-z]", lambda m: m[0].upper(), name) if name else note.event.unit

    @property
    def command_post(self) -> str | None:
        """Command as it is called on the air."""
        name = self.command
        return f"{name} Command" if name and not re.search(r"(?i)\d|command", name) else name

    @computed_field  # type: ignore[prop-decorator]
    @property
    def under_control_at(self) -> datetime | None:
        note = self.latest(EventType.UNDER_CONTROL)
        return note.spoken_at if note else None


class BoardState(BaseModel):
    postings: dict[str, list[Posting]] = {}
    """Each unit's last few, oldest first."""
    incidents: dict[int, Incident] = {}
    """The open ones."""
    closed: dict[int, Incident] = {}
