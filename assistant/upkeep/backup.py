"""A whole centre in one ZIP file, laid out as a data folder that uses SQLite."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, suppress
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from sqlalchemy import Engine

from assistant.errors import DeskError, NotFoundError
from assistant.log.clip_storage import AUDIO_FOLDER, file_of
from assistant.log.clips import Clips
from assistant.log.database import DATABASE_FILE
from assistant.log.lock import LOCK_FILE
from assistant.log.store import Log
from assistant.upkeep.durable import move_durably
from assistant.upkeep.transfer import Copied, copy_tables, opened

SCRATCH_PREFIX = ".watchdesk-"
NOT_COPIED = (AUDIO_FOLDER, LOCK_FILE, "recognising", ".cache")
"""The last holds the models, where the data folder is a service user's home."""


def back_up(data: Path, url: str | None, archive: Path, with_audio: bool = True) -> Copied:
    """Safe while the server runs. The archive appears only once it is whole."""
    if not url and not (data / DATABASE_FILE).is_file():
        raise DeskError(f"there is nothing to back up: {data} has no {DATABASE_FILE}")
    if archive.exists():
        raise DeskError(f"{archive} already exists: name a new file")
    if not archive.parent.is_dir():
        raise DeskError(f"there is no folder {archive.parent}")
    if archive.resolve().is_relative_to(data.resolve()):
        raise DeskError(f"put the backup outside {data}, or the next backup would hold this one")
    with (
        opened(data, url) as engine,
        TemporaryDirectory(prefix=SCRATCH_PREFIX, dir=archive.parent) as folder,
    ):
        scratch = Path(folder)
        entries = _copy_database(data, engine, scratch)
        draft = scratch / "draft.zip"
        draft.touch(0o600)  # it holds secrets and patients' details
        with ZipFile(draft, "w", ZIP_DEFLATED, strict_timestamps=False) as bundle:
            bundle.write(scratch / DATABASE_FILE, DATABASE_FILE)
            for path in _own_files(data):
                bundle.write(path, path.relative_to(data))
            # After the log, so that it holds every clip that the log refers to.
            clips = _add_audio(bundle, Clips(data, engine)) if with_audio else 0
        move_durably(draft, archive)
    return Copied(entries, clips)


def _copy_database(data: Path, engine: Engine, scratch: Path) -> int:
    if engine.dialect.name == "postgresql":
        with opened(scratch) as copy:
            return copy_tables(engine, copy)
    try:
        with closing(sqlite3.connect(data / DATABASE_FILE)) as live:
            live.execute("VACUUM INTO ?", [str(scratch / DATABASE_FILE)])
    except sqlite3.Error as error:
        raise DeskError(f"cannot copy {data / DATABASE_FILE}: {error}") from None
    with opened(scratch) as copy:
        return Log(copy).last_id()


def _own_files(data: Path) -> Iterator[Path]:
    """The settings, and whatever else is kept beside them: rosters, profiles, adapters."""
    for top in sorted(data.iterdir()):
        if top.name not in NOT_COPIED and not top.name.startswith((DATABASE_FILE, SCRATCH_PREFIX)):
            yield from (path for path in (top, *top.rglob("*")) if path.is_file())


def _add_audio(bundle: ZipFile, clips: Clips) -> int:
    added = 0
    for name in clips.names_before(date.max):
        with suppress(NotFoundError):  # retention has just deleted it
            bundle.writestr(file_of(name).as_posix(), clips.read(name), ZIP_STORED)
            added += 1
    return added
