"""Copies a centre from one database to another."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from sqlalchemy import Engine, func, insert, select
from sqlalchemy.exc import SQLAlchemyError

from assistant.errors import DeskError
from assistant.log import tables
from assistant.log.clips import Clips
from assistant.log.database import DATABASE_FILE, cause_of, open_database
from assistant.log.lock import folder_lock
from assistant.log.store import ROWS_A_FETCH, Log
from assistant.upkeep.durable import move_durably

MOVED_FILE = f"{DATABASE_FILE}.moved"


@dataclass(frozen=True)
class Copied:
    entries: int
    clips: int

    def __str__(self) -> str:
        return f"{self.entries:,} log entries and {self.clips:,} clips"


@contextmanager
def opened(data: Path, url: str | None = None) -> Iterator[Engine]:
    engine = open_database(data, url)
    try:
        yield engine
    except SQLAlchemyError as error:
        raise DeskError(f"the database failed: {cause_of(error)}") from None
    finally:
        engine.dispose()


def move_to_postgres(data: Path, url: str) -> Copied:
    """The SQLite file is renamed and the audio folder left, so that there is a way back."""
    if not (data / DATABASE_FILE).is_file():
        raise DeskError(f"there is nothing to move: {data} has no {DATABASE_FILE}")
    with folder_lock(data):
        copied = copy_to_postgres(data, url)
        # If another program has it open, its latest entries are still in the write-ahead log.
        with opened(data) as engine, closing(engine.raw_connection()) as sqlite:
            sqlite.cursor().execute("PRAGMA wal_checkpoint(TRUNCATE)")
        move_durably(data / DATABASE_FILE, data / MOVED_FILE)
    return copied


def copy_to_postgres(data: Path, url: str) -> Copied:
    """The log goes last and all at once, so a copy that is cut short can be run again."""
    with opened(data) as source, opened(data, url) as target:
        from assistant.cluster.lease import Lease  # opening the target has checked for the extra

        with closing(Lease(target)) as lease:
            if not lease.try_to_take() or Log(target).last_id():
                raise DeskError(f"the database {target.url.database} already holds a center")
            lease.hold()
            files, rows = Clips(data), Clips(data, target)
            names = files.names_before(date.max)
            for name in names:
                rows.put(name, files.read(name))
            return Copied(copy_tables(source, target), len(names))


def copy_tables(source: Engine, target: Engine) -> int:
    """Everything but audio, as of one moment. Return how many entries the copy's log holds."""
    if source.dialect.name == "postgresql":
        source = source.execution_options(isolation_level="REPEATABLE READ")
    with source.begin() as reading, target.begin() as writing:
        for table in tables.metadata.sorted_tables:
            if table is not tables.clips:
                found = reading.execute(select(table).execution_options(yield_per=ROWS_A_FETCH))
                for rows in found.mappings().partitions():
                    writing.execute(insert(table), [dict(row) for row in rows])
        return writing.execute(select(func.count()).select_from(tables.log)).scalar_one()
