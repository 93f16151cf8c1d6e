"""Finds past transmissions."""

from datetime import datetime
from typing import Any

from sqlalchemy import (
    ColumnElement,
    Connection,
    Select,
    column,
    func,
    literal_column,
    select,
    table,
    text,
)

from assistant.log import tables
from assistant.log.facts import Entry
from assistant.log.store import Log, entry_of
from assistant.transmissions.index import words_of

MOST_WORDS = 12


def find_transmissions(
    log: Log,
    *,
    words: str = "",
    channel: str | None = None,
    since: datetime | None = None,
    until: datetime | None = None,
    before: int | None = None,
    limit: int,
) -> list[Entry]:
    """The `Heard` entries that hold every one of `words`, newest first."""
    heard = tables.transmissions.c
    query, newest = _holding(words_of(words)[:MOST_WORDS], log.engine.dialect.name)
    narrowing = []
    if channel is not None:
        narrowing.append(heard.channel == channel.replace("\0", ""))
    if until:
        narrowing.append(heard.spoken_at < until)
    if since:
        query = query.where(heard.spoken_at >= since)
    if before is not None:
        query = query.where(newest < before)
    with log.engine.connect() as connection:
        for condition in narrowing:
            query = query.where(condition, newest <= _last_id(connection, condition))
        ids = connection.scalars(query.order_by(newest.desc()).limit(limit)).all()
        rows = select(tables.log).where(tables.log.c.id.in_(ids)).order_by(tables.log.c.id.desc())
        return [entry_of(row) for row in connection.execute(rows)]


def corrected_texts(log: Log, transmissions: list[int]) -> dict[int, str]:
    """What people say that the words really were."""
    heard = tables.transmissions.c
    query = select(heard.id, heard.corrected_text).where(heard.id.in_(transmissions))
    with log.engine.connect() as connection:
        return {row.id: row.corrected_text for row in connection.execute(query) if row[1]}


def _last_id(connection: Connection, condition: ColumnElement[bool]) -> int:
    """Where a search can begin, so that it does not walk back through everything since."""
    # Adding zero makes the database use the condition's own index, and not walk back itself.
    last = select(func.max(tables.transmissions.c.id + 0)).where(condition)
    return connection.scalar(last) or 0


def _holding(words: list[str], dialect: str) -> tuple[Select[Any], Any]:
    """The query, and the column by which its index can hand over the newest first."""
    heard = tables.transmissions.c
    query = select(heard.id)
    if not words:
        return query, heard.id
    if dialect == "postgresql":
        simple: Any = literal_column("'simple'")
        wanted = func.plainto_tsquery(simple, " ".join(words))
        return query.where(func.to_tsvector(simple, heard.words).bool_op("@@")(wanted)), heard.id
    index = table("word_index", column("rowid"))
    quoted = " ".join(f'"{word}"' for word in words)  # so that OR and NEAR are only words
    query = query.select_from(index.join(tables.transmissions, heard.id == index.c.rowid))
    return query.where(text("word_index MATCH :words").bindparams(words=quoted)), index.c.rowid
