"""Only one server at a time may write a centre's log."""

from collections.abc import Iterator
from contextlib import contextmanager

from filelock import FileLock, Timeout

from assistant.centre import Centre
from assistant.errors import DeskError


@contextmanager
def sole_writer(centre: Centre) -> Iterator[None]:
    data = centre.settings.data
    lock = FileLock(data / "server.lock", thread_local=False)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise DeskError(f"another Watchdesk is already using {data}") from None
    try:
        yield
    finally:
        lock.release()
