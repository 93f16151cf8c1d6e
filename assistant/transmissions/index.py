"""The tables by which transmissions are searched, and a call that is sent twice is known."""

import re
from collections.abc import Sequence

from sqlalchemy import Connection, insert, select, update

from assistant.log import tables
from assistant.log.facts import Entry
from assistant.log.store import Log
from assistant.transmissions.facts import CallReceived, Heard, TranscriptCorrected


def index_transmissions(connection: Connection, entries: Sequence[Entry]) -> None:
    if heard := [_search_row(e.id, e.fact) for e in entries if isinstance(e.fact, Heard)]:
        connection.execute(insert(tables.transmissions), heard)
    calls = [{"key": e.fact.key, "id": e.id} for e in entries if isinstance(e.fact, CallReceived)]
    if calls:
        connection.execute(insert(tables.calls), calls)
    for fact in (e.fact for e in entries if isinstance(e.fact, TranscriptCorrected)):
        row = update(tables.transmissions).filter_by(id=fact.transmission)
        connection.execute(row.values(corrected_text=fact.text.replace("\0", "")))


def has_call(log: Log, key: str) -> bool:
    with log.engine.connect() as connection:
        return connection.scalar(select(tables.calls.c.id).filter_by(key=key)) is not None


def words_of(text: str) -> list[str]:
    """Split alike for the index and the query, since the two databases' own rules differ."""
    return re.findall(r"[^\W_]+", text)


def _search_row(entry_id: int, heard: Heard) -> dict[str, object]:
    # With the units written out, "Engine 22" finds "engine twenty-two".
    units = dict.fromkeys(filter(None, [heard.speaker, *(event.unit for event in heard.events)]))
    return {
        "id": entry_id,
        "spoken_at": heard.spoken_at,
        "channel": heard.channel.replace("\0", ""),
        "words": " ".join(words_of(" ".join([heard.text, *units]))),
    }
