"""A PostgreSQL connection that gives up. The driver's own waits for ever on a hung server."""

import time
from collections.abc import Callable, Generator
from typing import Any, TypeVar

import psycopg

T = TypeVar("T")

NOT_ANSWERING = "PostgreSQL is not answering"
QUERY_SECONDS = 30
"""Above the slowest search or export."""
COMMIT_SECONDS = 2
"""The desk is held during a commit, so a stalled disk or replica can delay an alert by this."""


class ImpatientConnection(psycopg.Connection[Any]):
    patience_seconds: float = QUERY_SECONDS
    is_hopeless: Callable[[], bool] | None = None
    """Asked while waiting: true once the server is known not to answer."""

    def commit(self) -> None:
        usual, self.patience_seconds = self.patience_seconds, COMMIT_SECONDS
        try:
            super().commit()
        finally:
            self.patience_seconds = usual

    def wait(self, gen: Generator[Any, Any, T], *args: Any, **options: Any) -> T:
        try:
            return super().wait(self._watched(gen), *args, **options)
        except TimeoutError:
            self.close()  # its answer may yet come, so it cannot be used again
            raise psycopg.OperationalError(NOT_ANSWERING) from None

    def _watched(self, exchange: Generator[Any, Any, T]) -> Generator[Any, Any, T]:
        """The driver resumes an exchange ten times a second, ready or not."""
        deadline = time.monotonic() + self.patience_seconds
        try:
            wanted = next(exchange)
            while True:
                ready = yield wanted
                late = time.monotonic() > deadline or (self.is_hopeless and self.is_hopeless())
                if late and not ready:
                    raise TimeoutError
                wanted = exchange.send(ready)
        except StopIteration as finished:
            result: T = finished.value
            return result
