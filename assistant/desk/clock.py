"""The time, and what becomes of remembered times when somebody sets the clock."""

import time
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from typing import Any

from pydantic import BaseModel

from assistant.log.facts import Fact

Clock = Callable[[], datetime]
"""One that can be set also has `steady`, which setting it does not move."""


class SystemClock:
    def __init__(self) -> None:
        self._origin = self() - timedelta(seconds=time.monotonic())

    def __call__(self) -> datetime:
        return datetime.now(UTC)

    def steady(self) -> datetime:
        return self._origin + timedelta(seconds=time.monotonic())


system_clock = SystemClock()


class ClockJumped(Fact):
    """Each part restates its times by the new clock, so their order and their ages hold."""

    seconds: float


def in_words(span: timedelta) -> str:
    """Roughly: "3 hours"."""
    seconds = abs(span.total_seconds())
    units = (("days", 86400), ("hours", 3600), ("minutes", 60))
    name, size = next((unit for unit in units if seconds >= 2 * unit[1]), ("seconds", 1))
    return f"{seconds / size:.0f} {name}"


def move_times(value: Any, by: timedelta) -> Any:
    """Move every time within `value`. A model changes in place, unless it is part of a fact."""
    changed: set[int] = set()  # A model that is listed in two places must move only once.

    def move(value: Any, shared: bool) -> Any:
        match value:
            case datetime():
                try:
                    return value + by
                except OverflowError:  # it stands for "never" or "always"
                    return value
            case BaseModel() if shared or value.model_config.get("frozen"):
                if moved := those_moved(vars(value), shared=True):
                    return value.model_copy(update=moved)
            case BaseModel() if id(value) not in changed:
                changed.add(id(value))
                vars(value).update(those_moved(vars(value), shared))
            case dict() if moved := those_moved(value, shared):
                return value | moved
            case list() | tuple() if moved := those_moved(dict(enumerate(value)), shared):
                return type(value)(moved.get(place, item) for place, item in enumerate(value))
        return value

    def those_moved(items: dict[Any, Any], shared: bool) -> dict[Any, Any]:
        after = {key: move(item, shared) for key, item in items.items()}
        return {key: item for key, item in after.items() if item is not items[key]}

    return move(value, shared=False)
