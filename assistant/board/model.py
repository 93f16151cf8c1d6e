"""The board's state."""

import re
from collections.abc import Iterable
from datetime import datetime

from pydantic import BaseModel, computed_field

from assistant.board.facts import CallSource, IncidentDetails, IncidentNoted, StatusPosted
from grammar.announcements.calls import Call
from grammar.events import EventType
from grammar.streets.addresses import address_of

_BOX_SAID = re.compile(r"\b(?:box|local|tactical),? (\d+(?:-\d+)?)\b", re.IGNORECASE)


def same_box(one: str, other: str) -> bool:
    """A CAD pads the two parts of a box with zeros, so "Local 7-44" is its 07044."""
    said, written = sorted((re.findall(r"\d+", box) for box in (one, other)), key=len, reverse=True)
    if len(said) == len(written):
        return bool(said) and [*map(int, said)] == [*map(int, written)]
    pattern = "".join(f"0*{part.lstrip('0') or '0'}" for part in said)
    return len(written) == 1 and re.fullmatch(pattern, written[0]) is not None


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


class Remark(BaseModel):
    at: datetime
    by: str
    text: str


class Incident(BaseModel):
    id: int
    details: IncidentDetails
    opened_at: datetime
    assigned: dict[str, datetime] = {}
    """Each unit, with when it was last dispatched or joined."""
    notes: list[Note] = []
    closed_at: datetime | None = None
    disposition: str | None = None
    sources: dict[str, CallSource | None] = {}
    """Where each detail that is filled in came from. None is a person's correction."""
    remarks: list[Remark] = []
    merged_into: int | None = None

    @property
    def source(self) -> CallSource:
        """Of its address. While that is "heard", nobody and no CAD has vouched for it."""
        return self.sources.get("address", self.sources.get("call_type")) or "typed"

    def service_as(self, call: Call) -> str:
        """`call` describes its type, which outranks the "fire" that older ones have by default."""
        return "ems" if "ems" in call.tags else self.details.service

    def learn(
        self, details: IncidentDetails, source: CallSource | None, vouched: Iterable[str]
    ) -> None:
        changed = [name for name, value in details if value != getattr(self.details, name)]
        self.sources |= dict.fromkeys([*changed, *vouched], source)
        self.details = details

    def is_meant_in(self, text: str) -> bool:
        """By its command post, its address or its box."""
        boxes = (found[1] for found in _BOX_SAID.finditer(text))
        return (
            self.is_named_in(text)
            or any(same_box(box, self.details.box) for box in boxes)
            or address_of(self.details.address).is_said_in(text)
        )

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
