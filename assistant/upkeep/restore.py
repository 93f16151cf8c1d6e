"""Turns a backup into a centre again, on SQLite or PostgreSQL. It overwrites nothing."""

import shutil
import zlib
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import BadZipFile, ZipFile

from assistant.errors import DeskError
from assistant.log.clip_storage import AUDIO_FOLDER
from assistant.log.clips import Clips
from assistant.log.database import DATABASE_FILE
from assistant.log.lock import folder_lock
from assistant.log.store import Log
from assistant.settings.file import SETTINGS_FILE, database_url
from assistant.upkeep.backup import SCRATCH_PREFIX
from assistant.upkeep.durable import move_durably
from assistant.upkeep.transfer import Copied, copy_to_postgres, opened


@dataclass(frozen=True)
class Restored:
    copied: Copied
    kept: list[Path]
    """Settings and other files that were there already, and so were not restored."""


def restore(archive: Path, data: Path, config: Path | None = None) -> Restored:
    """The database is the one that the folder's own settings name, or else the backup's."""
    if (data / DATABASE_FILE).exists():
        raise DeskError(f"{data} already holds a center: restore into a new folder")
    data.mkdir(parents=True, exist_ok=True, mode=0o700)
    with folder_lock(data), TemporaryDirectory(prefix=SCRATCH_PREFIX, dir=data) as folder:
        unpacked = Path(folder)
        _unpack(archive, unpacked)
        with opened(unpacked) as engine:  # also refuses one from a newer Watchdesk
            copied = Copied(Log(engine).last_id(), len(Clips(unpacked).names_before(date.max)))
        url = database_url(data if (data / SETTINGS_FILE).exists() else unpacked, config)
        if url:
            copy_to_postgres(unpacked, url)
            shutil.rmtree(unpacked / AUDIO_FOLDER, ignore_errors=True)
        kept = _put_in_place(unpacked, data)
        if not url:  # last, so that a restore which is cut short can be run again
            for leftover in data.glob(f"{DATABASE_FILE}-*"):  # another file's journal would harm it
                leftover.unlink()
            (unpacked / DATABASE_FILE).chmod(0o600)
            move_durably(unpacked / DATABASE_FILE, data / DATABASE_FILE)
    return Restored(copied, kept)


def _unpack(archive: Path, folder: Path) -> None:
    try:
        with ZipFile(archive) as bundle:
            if DATABASE_FILE not in bundle.namelist():
                raise DeskError(f"{archive} is not a Watchdesk backup: it has no {DATABASE_FILE}")
            needed = sum(member.file_size for member in bundle.infolist())
            if needed > shutil.disk_usage(folder).free:
                raise DeskError(f"{archive} needs {needed >> 20:,} MB free in {folder.parent}")
            bundle.extractall(folder)  # checks each file's CRC, and keeps it inside the folder
    except (BadZipFile, EOFError, RuntimeError, zlib.error):
        raise DeskError(f"{archive} is damaged, or is not a Watchdesk backup") from None


def _put_in_place(unpacked: Path, data: Path) -> list[Path]:
    kept = []
    for file in sorted(unpacked.rglob("*")):
        name = file.relative_to(unpacked)
        if file.is_dir() or name.parts[0].startswith(DATABASE_FILE):
            continue
        if not (data / name).exists():
            (data / name).parent.mkdir(parents=True, exist_ok=True)
            file.chmod(0o600)
            file.replace(data / name)
        elif name.parts[0] != AUDIO_FOLDER:
            kept.append(data / name)
    return kept
