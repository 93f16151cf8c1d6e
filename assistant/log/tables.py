"""The tables as they stand after the last migration."""

from datetime import UTC, datetime

from sqlalchemy import (
    BigInteger,
    Column,
    DateTime,
    Dialect,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    TypeDecorator,
)


class Moment(TypeDecorator[datetime]):
    """Stored as UTC with no zone, which SQLite and PostgreSQL treat alike."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


# In SQLite only a plain INTEGER key is the row's own ID.
EntryId = BigInteger().with_variant(Integer, "sqlite")

metadata = MetaData()

log = Table(
    "log",
    metadata,
    Column("id", EntryId, primary_key=True, autoincrement=False),
    Column("at", Moment, nullable=False),
    Column("actor", Text, nullable=False),
    Column("kind", Text, nullable=False),
    Column("incident", EntryId, index=True),
    Column("fact", Text, nullable=False),
    Index("ix_log_kind_at", "kind", "at"),
)

# An index of the log's `Heard` entries, for search.
transmissions = Table(
    "transmissions",
    metadata,
    Column("id", EntryId, primary_key=True, autoincrement=False),
    Column("spoken_at", Moment, nullable=False, index=True),
    Column("channel", Text, nullable=False),
    Column("words", Text, nullable=False),
    Column("corrected_text", Text),
    Index("ix_transmissions_channel_id", "channel", "id"),
)

# The keys of received calls, so that one sent twice counts once however long after.
calls = Table(
    "calls",
    metadata,
    Column("key", Text, primary_key=True),
    Column("id", EntryId, nullable=False),
)

# A cache of the state after entry `id`, so that start-up does not replay the whole log.
snapshot = Table(
    "snapshot",
    metadata,
    Column("id", EntryId, primary_key=True, autoincrement=False),
    Column("shape", Text, nullable=False),
    Column("state", Text, nullable=False),
)

# Audio, in PostgreSQL only. With SQLite it is files in the data folder.
clips = Table(
    "clips",
    metadata,
    Column("name", Text, primary_key=True),
    Column("wav", LargeBinary, nullable=False),
)

users = Table(
    "users",
    metadata,
    Column("name", Text, primary_key=True),
    Column("role", Text, nullable=False),
    Column("password_hash", Text, nullable=False),
    Column("dispatcher_number", Text),
)

tokens = Table(
    "tokens",
    metadata,
    Column("id", Text, primary_key=True),
    Column("digest", Text, nullable=False, unique=True),
    Column("kind", Text, nullable=False),
    Column("name", Text, nullable=False),
    Column("role", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("expires_at", Moment),
)
