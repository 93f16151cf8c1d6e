"""Opens the centre's database and brings its schema up to date."""

from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError

from assistant.errors import DeskError

DATABASE_FILE = "watchdesk.sqlite3"
CONNECT_SECONDS = 5


def open_database(data: Path, url: str | None = None) -> Engine:
    """SQLite in the data folder, or the PostgreSQL database at `url`."""
    from alembic.util import CommandError  # slow to import, and `hear` opens no database

    data.mkdir(parents=True, exist_ok=True, mode=0o700)
    engine = _postgres(url) if url else _sqlite(data / DATABASE_FILE)
    # A URL prints without its password, unless that is in the query.
    place = engine.url.set(query={}) if url else data / DATABASE_FILE
    try:
        with engine.execution_options(exclusive=True).begin() as connection:
            _migrate(connection)
    except DBAPIError as error:
        raise DeskError(f"cannot open the database {place}: {cause_of(error)}") from None
    except CommandError:
        raise DeskError(f"{place} was written by a newer Watchdesk: upgrade this one") from None
    return engine


def cause_of(error: Exception) -> str:
    """The driver's own first line. SQLAlchemy's text would quote transcripts and hashes."""
    return str(getattr(error, "orig", None) or error).partition("\n")[0]


def _migrate(connection: Connection) -> None:
    from alembic import command
    from alembic.config import Config

    if connection.dialect.name == "postgresql":  # two servers may start together
        connection.exec_driver_sql("SELECT pg_advisory_xact_lock(hashtext('watchdesk schema'))")
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", "assistant.log:migrations")
    command.upgrade(config, "head")


def _postgres(url: str) -> Engine:
    try:
        address = make_url(url)
    except (ArgumentError, ValueError):
        address = None
    if address is None or not address.drivername.startswith("postgres"):
        raise DeskError("the database setting must look like postgresql://user:password@host/name")
    try:
        return create_engine(
            address.set(drivername="postgresql+psycopg"),
            pool_pre_ping=True,
            hide_parameters=True,
            connect_args={"connect_timeout": CONNECT_SECONDS},
        )
    except ImportError:
        raise DeskError("PostgreSQL needs the cluster extra: pip install '.[cluster]'") from None


def _sqlite(file: Path) -> Engine:
    engine = create_engine(URL.create("sqlite", database=str(file)), hide_parameters=True)

    @event.listens_for(engine, "connect")
    def configure(connection: Any, _: Any) -> None:
        connection.isolation_level = None  # or the driver commits in the middle of a migration
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA synchronous = FULL")  # acknowledged means on the disk

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        exclusive = connection.get_execution_options().get("exclusive")
        connection.exec_driver_sql("BEGIN IMMEDIATE" if exclusive else "BEGIN")

    return engine
