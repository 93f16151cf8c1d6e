"""The centre's audio: what was heard, and what was said on the air."""

import re
import threading
from contextlib import suppress
from datetime import UTC, date, datetime
from pathlib import Path
from uuid import uuid4

from sqlalchemy import Engine
from sqlalchemy.exc import SQLAlchemyError

from assistant.errors import NotFoundError
from assistant.log.clip_storage import ClipFolder, ClipTable

NAME = re.compile(r"\d{8}-[0-9a-f]{32}")
MOST_UNSAVED_BYTES = 200 << 20
"""About 100 minutes of speech. Past it, a full disk costs the oldest clips and not the process."""
MOST_RECENT_BYTES = 32 << 20
"""About 15 minutes, so that a MAYDAY stored just before the database fails is still heard."""


class Clips:
    """WAV clips by name. While the disk or the database refuses them they are kept in memory."""

    def __init__(self, data: Path, engine: Engine | None = None) -> None:
        self.data = data
        self._storage: ClipFolder | ClipTable = ClipFolder(data)
        self._recent = _Newest(0)
        if engine and engine.dialect.name == "postgresql":
            self._storage, self._recent = ClipTable(engine), _Newest(MOST_RECENT_BYTES)
        self._unsaved = _Newest(MOST_UNSAVED_BYTES)
        self._lost: set[str] = set()

    def save(self, wav: bytes, at: datetime) -> str:
        """Return the clip's name. `is_saved` tells whether it was stored."""
        name = f"{at.astimezone(UTC):%Y%m%d}-{uuid4().hex}"
        if not self._unsaved.clips:  # a failure can be slow, so only `save_held` tries again
            with suppress(OSError, SQLAlchemyError):
                self.put(name, wav)
                return name
        self.hold(name, wav)
        return name

    def hold(self, name: str, wav: bytes) -> None:
        """Keep it in memory until `save_held`."""
        self._lost.update(self._unsaved.add(_checked(name), wav))

    def put(self, name: str, wav: bytes) -> None:
        """Store a clip that has its name already, or raise."""
        self._storage.put(_checked(name), wav)
        self._recent.add(name, wav)

    def read(self, name: str) -> bytes:
        in_memory = self._unsaved.clips.get(name) or self._recent.clips.get(name)
        if (wav := in_memory or self._storage.get(_checked(name))) is None:
            raise NotFoundError("that audio is no longer kept")
        return wav

    def is_saved(self, name: str) -> bool:
        return name not in self._unsaved.clips and not self.is_lost(name)

    def is_lost(self, name: str) -> bool:
        """It was never stored, and newer audio has pushed it out of memory."""
        return name in self._lost

    def held(self) -> dict[str, bytes]:
        return self._unsaved.clips.copy()

    def save_held(self) -> None:
        """Store what waits in memory. Raises while the disk or the database still refuses."""
        while held := self.held():
            for name, wav in held.items():
                self.put(name, wav)
                self._unsaved.discard(name)

    def names_before(self, day: date) -> list[str]:
        """The stored clips of earlier days, by UTC, oldest day first."""
        names = self._storage.names_before(day.isoformat().replace("-", ""))
        return [name for name in names if NAME.fullmatch(name)]

    def delete(self, name: str) -> None:
        self._storage.remove(_checked(name))
        self._recent.discard(name)


class _Newest:
    """As many of the newest clips as fit in `most_bytes`."""

    def __init__(self, most_bytes: int) -> None:
        self.clips: dict[str, bytes] = {}
        self._room = most_bytes
        self._lock = threading.RLock()

    def add(self, name: str, wav: bytes) -> list[str]:
        """Return the names of those that it pushed out."""
        pushed_out = []
        with self._lock:
            self.discard(name)
            self.clips[name] = wav
            self._room -= len(wav)
            while self._room < 0:
                pushed_out.append(next(iter(self.clips)))
                self.discard(pushed_out[-1])
        return pushed_out

    def discard(self, name: str) -> None:
        with self._lock:
            self._room += len(self.clips.pop(name, b""))


def _checked(name: str) -> str:
    if not NAME.fullmatch(name):
        raise NotFoundError("there is no such audio")
    return name
