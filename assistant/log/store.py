"""Writes and reads the log."""

import logging
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, Engine, Row, delete, func, insert, select
from sqlalchemy.exc import OperationalError

from assistant.errors import DeskError
from assistant.log import tables
from assistant.log.facts import FACT_TYPES, Entry, Fact, Unreadable

logger = logging.getLogger(__name__)

ROWS_A_FETCH = 2000

Index = Callable[[Connection, Sequence[Entry]], None]
"""Keeps a feature's own tables up to date, in the transaction that stores the entries."""


@dataclass(frozen=True)
class Snapshot:
    after: int
    shape: str
    state: str


class Log:
    def __init__(self, engine: Engine, *indexes: Index) -> None:
        """A log that is only read needs no `indexes`."""
        self.engine = engine
        self._indexes = indexes

    def append(self, entries: Sequence[Entry]) -> list[Entry]:
        """All or none. An ID that is taken fails, so a second writer cannot slip in.

        Returns those that are stored but that an index refused, which must not block the log.
        """
        rows = [_log_row(entry) for entry in entries]
        try:
            with self.engine.begin() as connection:
                connection.execute(insert(tables.log), rows)
                self._index(connection, entries)
        except OperationalError:
            raise
        except Exception:
            with self.engine.begin() as connection:
                connection.execute(insert(tables.log), rows)
                return [entry for entry in entries if not self._index_alone(connection, entry)]
        return []

    def _index(self, connection: Connection, entries: Sequence[Entry]) -> None:
        for index in self._indexes:
            index(connection, entries)

    def _index_alone(self, connection: Connection, entry: Entry) -> bool:
        try:
            with connection.begin_nested():
                self._index(connection, [entry])
        except OperationalError:
            raise
        except Exception:
            logger.exception("entry %d could not be indexed", entry.id)
            return False
        return True

    def entries(
        self,
        *kinds: type[Fact],
        after: int = 0,
        until: int | None = None,
        incident: int | None = None,
    ) -> Iterator[Entry]:
        """Oldest first, of every kind unless some are named."""
        log = tables.log.c
        query = select(tables.log).order_by(log.id)
        if until is not None:
            query = query.where(log.id <= until)
        if after:
            query = query.where(log.id > after)
        if kinds:
            query = query.where(log.kind.in_([kind.__name__ for kind in kinds]))
        if incident is not None:
            query = query.where(log.incident == incident)
        with self.engine.connect().execution_options(yield_per=ROWS_A_FETCH) as connection:
            yield from map(entry_of, connection.execute(query))

    def newest(self, *kinds: type[Fact], before: int | None = None, limit: int) -> list[Entry]:
        log = tables.log.c
        query = select(tables.log).order_by(log.id.desc()).limit(limit)
        if kinds:
            query = query.where(log.kind.in_([kind.__name__ for kind in kinds]))
        if before is not None:
            query = query.where(log.id < before)
        with self.engine.connect() as connection:
            return [entry_of(row) for row in connection.execute(query)]

    def entry(self, entry_id: int) -> Entry | None:
        with self.engine.connect() as connection:
            row = connection.execute(select(tables.log).where(tables.log.c.id == entry_id)).first()
        return entry_of(row) if row else None

    def last_id(self) -> int:
        with self.engine.connect() as connection:
            return connection.scalar(select(func.max(tables.log.c.id))) or 0

    def snapshot(self) -> Snapshot | None:
        with self.engine.connect() as connection:
            row = connection.execute(select(tables.snapshot)).first()
        return Snapshot(row.id, row.shape, row.state) if row else None

    def save_snapshot(self, snapshot: Snapshot) -> None:
        row = {"id": snapshot.after, "shape": snapshot.shape, "state": snapshot.state}
        with self.engine.begin() as connection:
            connection.execute(delete(tables.snapshot))
            connection.execute(insert(tables.snapshot), row)


def entry_of(row: Row[Any]) -> Entry:
    if row.kind not in FACT_TYPES:
        raise DeskError(f"log entry {row.id} is a {row.kind}, which needs a newer Watchdesk")
    try:
        fact = FACT_TYPES[row.kind].model_validate_json(row.fact)
    except ValueError:
        fact = Unreadable(kind=row.kind)
    return Entry(row.id, row.at, row.actor, fact)


def _log_row(entry: Entry) -> dict[str, object]:
    incident = getattr(entry.fact, "incident", None)
    return {
        "id": entry.id,
        "at": entry.at,
        "actor": entry.actor,
        "kind": entry.kind,
        "incident": incident if isinstance(incident, int) else None,
        "fact": entry.fact.model_dump_json(),
    }
