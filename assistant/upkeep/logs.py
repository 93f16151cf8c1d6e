"""The service's own log, which is read by more people than may hear the radio."""

import logging
import traceback
from collections.abc import Iterable, Iterator
from contextlib import suppress
from types import TracebackType
from typing import Any

from pydantic import BaseModel, SecretStr
from sqlalchemy import make_url
from sqlalchemy.exc import ArgumentError

from assistant.desk.alarms import AlarmCleared, AlarmRaised
from assistant.log.facts import Entry
from assistant.settings.cluster import ClusterSettings

logger = logging.getLogger(__name__)

SHORTEST_SECRET = 4
"""Striking out anything shorter would shred ordinary words, and show what the secret is."""


class DiscreetFormatter(logging.Formatter):
    def __init__(self, secrets: Iterable[str]) -> None:
        super().__init__("%(asctime)s %(levelname)s %(name)s: %(message)s")
        long_enough = {secret for secret in secrets if len(secret) >= SHORTEST_SECRET}
        self._secrets = sorted(long_enough, key=len, reverse=True)

    def format(self, record: logging.LogRecord) -> str:
        record.exc_text = None  # another handler may have cached the full text
        line = super().format(record)
        for secret in self._secrets:
            line = line.replace(secret, "***")
        return line

    def formatException(self, ei: Any) -> str:  # noqa: N802
        """Where it failed and its type. Its message is left out: that quotes the input."""
        chain: list[BaseException] = []
        error = ei[1]
        while error is not None and error not in chain:
            chain.append(error)
            error = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
        return "\n".join(map(_trace, reversed(chain)))


def secrets_in(value: object) -> Iterator[str]:
    if isinstance(value, ClusterSettings) and value.database:
        with suppress(ArgumentError, ValueError):
            yield make_url(value.database).password or ""
    match value:
        case SecretStr():
            yield value.get_secret_value()
        case BaseModel():
            yield from secrets_in(dict(value))
        case dict():
            yield from secrets_in(list(value.values()))
        case list() | tuple():
            for item in value:
                yield from secrets_in(item)


def log_alarm(entry: Entry) -> None:
    match entry.fact:
        case AlarmRaised(key=key, message=message):
            logger.warning("alarm %r: %r", key, message)
        case AlarmCleared(key=key):
            logger.info("alarm %r is over", key)


def log_crash(
    _: type[BaseException], error: BaseException | None, __: TracebackType | None
) -> None:
    logger.critical("an unexpected fault", exc_info=error)


def _trace(error: BaseException) -> str:
    frames = "".join(traceback.format_tb(error.__traceback__))
    cause = f": {error.strerror}" if isinstance(error, OSError) and error.strerror else ""
    return f"Traceback (most recent call last):\n{frames}{type(error).__qualname__}{cause}"
