"""Request and reply shapes that several routes share."""

from collections.abc import Callable, Sequence
from datetime import datetime
from typing import Any, Generic, TypeVar

from pydantic import BaseModel, ConfigDict

from assistant.log.facts import Entry
from assistant.transmissions.facts import Heard

Item = TypeVar("Item")


class Body(BaseModel):
    """A misspelt field is refused, not ignored."""

    model_config = ConfigDict(extra="forbid")


class Page(BaseModel, Generic[Item]):
    items: list[Item]
    next: int | None = None
    """Pass it as `cursor` for the next page. Null on the last."""


class FieldFault(BaseModel):
    field: str
    message: str


class Fault(BaseModel):
    detail: str
    """One line that names the cause."""
    errors: list[FieldFault] = []
    """Where fields are at fault, every one of them."""


class Recorded(BaseModel):
    id: int | None
    """The last log entry that the request made: a new incident's or posting's ID."""


def recorded(entries: Sequence[Entry]) -> Recorded:
    return Recorded(id=entries[-1].id if entries else None)


def page_of(items: Sequence[Item], cursor: int | None, limit: int) -> Page[Item]:
    end = (cursor or 0) + limit
    return Page(items=list(items[cursor or 0 : end]), next=end if end < len(items) else None)


def page_of_entries(
    found: Sequence[Entry], limit: int, item_of: Callable[[Entry], Item]
) -> Page[Item]:
    """From a query for `limit + 1` entries, newest first: the extra one shows there is more."""
    items = [item_of(entry) for entry in found[:limit]]
    return Page(items=items, next=found[limit - 1].id if len(found) > limit else None)


class Transmission(Heard, stored=False):
    id: int
    at: datetime
    """When it went on the record."""
    typed_by: str | None


def transmission_of(entry: Entry) -> Transmission:
    typed_by = entry.actor if entry.by_a_person else None
    return Transmission(id=entry.id, at=entry.at, typed_by=typed_by, **dict(entry.fact))


def file_of(media_type: str) -> dict[int | str, dict[str, Any]]:
    """The `responses` of a route that replies with a file."""
    return {200: {"content": {media_type: {"schema": {"type": "string", "format": "binary"}}}}}
