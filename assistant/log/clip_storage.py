"""Where clips are kept: in the data folder, or in PostgreSQL, where a standby can reach them."""

import os
from contextlib import suppress
from pathlib import Path

from sqlalchemy import Engine, delete, select
from sqlalchemy.dialects.postgresql import insert

from assistant.log.tables import clips

AUDIO_FOLDER = "audio"


def file_of(name: str) -> Path:
    """A clip's place within a data folder."""
    return Path(AUDIO_FOLDER, name.partition("-")[0], f"{name}.wav")


class ClipFolder:
    """WAV files, a folder a day."""

    def __init__(self, data: Path) -> None:
        self._data = data

    def put(self, name: str, wav: bytes) -> None:
        path = self._data / file_of(name)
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

    def get(self, name: str) -> bytes | None:
        try:
            return (self._data / file_of(name)).read_bytes()
        except FileNotFoundError:
            return None

    def remove(self, name: str) -> None:
        path = self._data / file_of(name)
        path.unlink(missing_ok=True)
        with suppress(OSError):  # it goes with the day's last clip
            path.parent.rmdir()

    def names_before(self, day: str) -> list[str]:
        days = (folder for folder in self._data.glob(f"{AUDIO_FOLDER}/*") if folder.name < day)
        return sorted(file.stem for folder in days for file in folder.glob(f"{folder.name}-*.wav"))


class ClipTable:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    def put(self, name: str, wav: bytes) -> None:
        with self._engine.begin() as connection:  # a write that seemed to fail may be there
            connection.execute(insert(clips).on_conflict_do_nothing(), {"name": name, "wav": wav})

    def get(self, name: str) -> bytes | None:
        with self._engine.connect() as connection:
            wav: bytes | None = connection.scalar(select(clips.c.wav).where(clips.c.name == name))
        return wav

    def remove(self, name: str) -> None:
        with self._engine.begin() as connection:
            connection.execute(delete(clips).where(clips.c.name == name))

    def names_before(self, day: str) -> list[str]:
        with self._engine.connect() as connection:
            return sorted(connection.scalars(select(clips.c.name).where(clips.c.name < day)))


def _sync_folder(folder: Path) -> None:
    if os.name == "posix":  # or a power cut can lose the new file's name
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
