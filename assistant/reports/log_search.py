"""Questions that the reports put to the log."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import Select, and_, or_, select

from assistant.board.facts import IncidentDetails, IncidentEdited, IncidentOpened
from assistant.log import tables
from assistant.log.facts import WATCHDESK, Entry
from assistant.log.store import Log, entry_of

_LOG = tables.log.c


@dataclass(frozen=True)
class Narrowing:
    kinds: Collection[str] | None = None
    not_kinds: Collection[str] = ()
    by: str | None = None
    by_people: bool = False
    incident: int | None = None
    since: datetime | None = None
    until: datetime | None = None


def newest_entries(
    log: Log, narrowing: Narrowing, before: int | None = None, limit: int | None = None
) -> list[Entry]:
    query = select(tables.log).order_by(_LOG.id.desc()).limit(limit)
    if narrowing.kinds is not None:
        query = query.where(_LOG.kind.in_(narrowing.kinds))
    if narrowing.not_kinds:
        query = query.where(_LOG.kind.not_in(narrowing.not_kinds))
    if narrowing.by:
        query = query.where(_LOG.actor.icontains(narrowing.by.replace("\0", ""), autoescape=True))
    if narrowing.by_people:
        query = query.where(_LOG.actor != WATCHDESK)
    if narrowing.incident is not None:
        query = query.where(or_(_LOG.incident == narrowing.incident, _LOG.id == narrowing.incident))
    if narrowing.since:
        query = query.where(_LOG.at >= narrowing.since)
    if narrowing.until:
        query = query.where(_LOG.at < narrowing.until)
    if before is not None:
        query = query.where(_LOG.id < before)
    return list(_read(log, query))


def latest_details(log: Log, incidents: Collection[int]) -> dict[int, IncidentDetails]:
    """As each was last edited."""
    # Comparing a copy of the kind keeps the database on the incident's index, and off the kind's.
    edits = and_(_LOG.incident.in_(incidents), _LOG.kind + "" == IncidentEdited.__name__)
    query = select(tables.log).where(or_(_LOG.id.in_(incidents), edits)).order_by(_LOG.id)
    return {
        getattr(entry.fact, "incident", entry.id): entry.fact.details
        for entry in _read(log, query)
        if isinstance(entry.fact, IncidentOpened | IncidentEdited)
    }


def _read(log: Log, query: Select[Any]) -> Iterator[Entry]:
    with log.engine.connect() as connection:
        return map(entry_of, connection.execute(query).all())
