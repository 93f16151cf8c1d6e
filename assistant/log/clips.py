"""Audio files under the data folder: what was heard, and what was said on the air."""

import os
import re
import threading
from collections import OrderedDict
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from uuid import uuid4

from assistant.errors import NotFoundError

NAME = re.compile(r"(\d{8})-[0-9a-f]{32}")
MOST_UNSAVED_BYTES = 200 << 20
"""About 100 minutes of speech. Past it, a full disk costs the oldest clips and not the process."""


class Clips:
    """WAV files, a folder a day. While the disk refuses them they are kept in memory."""

    def __init__(self, data: Path) -> None:
        self.folder = data / "audio"
        self._unsaved: OrderedDict[str, bytes] = OrderedDict()
        self._lock = threading.Lock()

    def save(self, wav: bytes, at: datetime) -> str:
        """Return the clip's name. `is_saved` tells whether it reached the disk."""
        name = f"{at.astimezone(UTC):%Y%m%d}-{uuid4().hex}"
        try:
            self._write(name, wav)
        except OSError:
            with self._lock:
                self._unsaved[name] = wav
                while sum(map(len, self._unsaved.values())) > MOST_UNSAVED_BYTES:
                    self._unsaved.popitem(last=False)
        return name

    def read(self, name: str) -> bytes:
        try:
            return self._unsaved.get(name) or self.path(name).read_bytes()
        except FileNotFoundError:
            raise NotFoundError("that audio is no longer kept") from None

    def is_saved(self, name: str) -> bool:
        return name not in self._unsaved

    def path(self, name: str) -> Path:
        if not (match := NAME.fullmatch(name)):
            raise NotFoundError("there is no such audio")
        return self.folder / match[1] / f"{name}.wav"

    def save_held(self) -> None:
        """Write what waits in memory. Raises `OSError` while the disk still refuses."""
        with self._lock:
            for name, wav in list(self._unsaved.items()):
                self._write(name, wav)
                del self._unsaved[name]

    def _write(self, name: str, wav: bytes) -> None:
        path = self.path(name)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("wb") as file:
                file.write(wav)
                file.flush()
                os.fsync(file.fileno())
            _sync_folder(path.parent)
        except OSError:
            with suppress(OSError):
                path.unlink()
            raise


def _sync_folder(folder: Path) -> None:
    if os.name == "posix":  # or a power cut can lose the new file's name
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
