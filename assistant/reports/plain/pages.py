"""The log in plain words, a page at a time."""

from dataclasses import replace
from datetime import datetime

from pydantic import BaseModel

from assistant.errors import DeskError
from assistant.reports.log_search import Narrowing, newest_entries
from assistant.reports.plain.teller import PlainLine, Teller
from assistant.reports.plain.wording import BACKGROUND, UNLISTED, topics

MOST_READ = 1000
"""For one page. Words are sought in the lines as shown, which no index holds."""


class PlainPage(BaseModel):
    items: list[PlainLine]
    next: int | None
    """Pass it as `cursor`. A search for words can give a short or empty page that has one."""
    searched_to: datetime | None
    """How far back this page looked, if there is more."""


def on_topic(narrowing: Narrowing, topic: str | None) -> Narrowing:
    """With no topic, all but the background."""
    every = topics()
    if topic is None:
        return replace(narrowing, not_kinds=[*every[BACKGROUND].facts])
    if topic not in every:
        raise DeskError(f"topic: choose one of {', '.join(every)}")
    if topic == UNLISTED:
        others = [kind for name, each in every.items() if name != topic for kind in each.facts]
        return replace(narrowing, not_kinds=others)
    return replace(narrowing, kinds=[*every[topic].facts])


def read_page(
    teller: Teller, narrowing: Narrowing, words: str, before: int | None, limit: int
) -> PlainPage:
    most = MOST_READ if words.strip() else limit
    entries = newest_entries(teller.names.log, narrowing, before, most + 1)
    lines: list[PlainLine] = []
    for number, entry in enumerate(entries, 1):
        line = teller.tell(entry)
        if not words.strip() or line.holds(words):
            lines.append(line)
        if (len(lines) == limit or number == most) and number < len(entries):
            return PlainPage(items=lines, next=entry.id, searched_to=entry.at)
    return PlainPage(items=lines, next=None, searched_to=None)
