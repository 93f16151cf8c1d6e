"""Only one process at a time may use a data folder."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from assistant.errors import DeskError

LOCK_FILE = "server.lock"


@contextmanager
def folder_lock(data: Path) -> Iterator[None]:
    lock = FileLock(data / LOCK_FILE, thread_local=False)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise DeskError(f"another Watchdesk is already using {data}") from None
    try:
        yield
    finally:
        lock.release()


def is_in_use(data: Path) -> bool:
    if not data.is_dir():
        return False
    try:
        with folder_lock(data):
            return False
    except DeskError:
        return True
