"""What the log would not take before a stop: kept in files, and taken in at the next start."""

import hashlib
import json
import logging
import shutil
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from sqlalchemy.exc import SQLAlchemyError

from assistant.desk.desk import Desk, stamps
from assistant.errors import DeskError, NotFoundError
from assistant.log.clips import Clips
from assistant.log.facts import FACT_TYPES, Entry

logger = logging.getLogger(__name__)

ENTRIES_FILE = "log.jsonl"


class Rescue:
    def __init__(self, desk: Desk, clips: Clips, spare: Path) -> None:
        """`spare` is a folder to try when the data folder refuses too."""
        self._desk = desk
        self._clips = clips
        centre = hashlib.sha256(bytes(clips.data.resolve())).hexdigest()[:16]
        self._places = (clips.data / "unsaved", spare / "unsaved" / centre)
        self._taken_in: list[Path] = []

    def take_in(self) -> list[Entry]:
        """The entries that follow the log's last. Any that it has moved on without are left."""
        log, rescued = self._desk.log, list[Entry]()
        last = log.last_id()
        for folder, entries in self._left():
            stored = list(log.entries(after=entries[0].id - 1, until=entries[-1].id))
            if entries[0].id > last + 1 or stamps(stored) != stamps(entries[: len(stored)]):
                continue
            rescued = max(rescued, entries[len(stored) :], key=len)
            self._taken_in.append(folder)
            for file in folder.glob("*.wav"):
                with suppress(OSError, NotFoundError):
                    self._clips.hold(file.stem, file.read_bytes())
        return rescued

    def tidy(self) -> None:
        """Delete the files that were taken in, once the log has all that they held."""
        if self._taken_in and self._desk.is_saved and self._audio_is_saved():
            while self._taken_in:
                shutil.rmtree(self._taken_in.pop(), ignore_errors=True)

    def keep(self) -> None:
        """Call it once the desk is closed. It raises if something is lost."""
        self.tidy()
        entries = self._desk.unsaved
        if self._audio_is_saved() and not entries:
            return
        with suppress(SQLAlchemyError):  # with only audio to keep, an entry ties it to this log
            entries = entries or self._desk.log.newest(limit=1)
        for place in self._places:
            folder = place / f"{self._desk.now():%Y%m%dT%H%M%S%fZ}"
            with suppress(OSError):
                self._write(folder, entries)
                logger.error("what the log would not take is kept in %s", folder)
                return
            with suppress(OSError):
                folder.joinpath(f"{ENTRIES_FILE}.part").unlink()
        raise DeskError(
            f"{len(self._desk.unsaved)} log entries and {len(self._clips.held())} clips could not"
            f" all be saved, either in {self._places[0]} or in {self._places[1]}"
        )

    def _audio_is_saved(self) -> bool:
        with suppress(OSError, SQLAlchemyError):  # what is still held tells the outcome
            self._clips.save_held()
        return not self._clips.held()

    def _write(self, folder: Path, entries: Sequence[Entry]) -> None:
        """The entries go first: if there is room for only some of it, they matter most."""
        folder.mkdir(parents=True, exist_ok=True, mode=0o700)
        draft = folder / f"{ENTRIES_FILE}.part"
        draft.write_text("".join(map(_line, entries)), encoding="utf-8")
        draft.replace(folder / ENTRIES_FILE)
        for name, wav in self._clips.held().items():
            (folder / f"{name}.part").write_bytes(wav)
            (folder / f"{name}.part").replace(folder / f"{name}.wav")

    def _left(self) -> Iterator[tuple[Path, list[Entry]]]:
        for place in self._places:
            for file in sorted(place.glob(f"*/{ENTRIES_FILE}")):
                try:
                    entries = [_entry(line) for line in file.read_text("utf-8").splitlines()]
                except (OSError, ValueError, KeyError, TypeError):
                    logger.warning("%s cannot be taken into the log, and is left as it is", file)
                else:
                    if entries:
                        yield file.parent, entries


def _line(entry: Entry) -> str:
    stamp = {"id": entry.id, "at": entry.at.isoformat(), "actor": entry.actor, "kind": entry.kind}
    return json.dumps(stamp | {"fact": entry.fact.model_dump(mode="json")}) + "\n"


def _entry(line: str) -> Entry:
    saved = json.loads(line)
    fact = FACT_TYPES[saved["kind"]].model_validate_json(json.dumps(saved["fact"]))
    return Entry(saved["id"], datetime.fromisoformat(saved["at"]), saved["actor"], fact)
