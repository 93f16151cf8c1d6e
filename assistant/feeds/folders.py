"""Takes in the recordings of a watched folder. It changes nothing there."""

import hashlib
import os
import time
from datetime import datetime, timedelta
from pathlib import Path
from typing import TypeVar
from zoneinfo import ZoneInfo

from pydantic import BaseModel

from asr.errors import AsrError
from asr.feeds.folder import MOST_RESTING, FolderWatch
from asr.feeds.growing import Place, place_at_end
from assistant.desk.part import Part
from assistant.desk.worker import Worker
from assistant.feeds.files import FileTaker, file_key
from assistant.feeds.lines import Lines
from assistant.feeds.monitor import Monitor
from assistant.log.facts import Entry
from assistant.settings.radio import FolderSettings
from assistant.traffic.crashes import Crashes
from assistant.traffic.intake import Intake, Source
from assistant.transmissions.facts import CallReceived, FilePlace, FolderCaughtUp

LOOK_BACK = timedelta(minutes=10)
"""How old a file may be when a folder is first watched: an archive's MAYDAYs are long over.
It also covers a file server whose clock is slow."""
MARK_EVERY = timedelta(minutes=10)
POLL_SECONDS = 0.25
FEW_FILES = 20

Key = TypeVar("Key")
Value = TypeVar("Value")


class ProgressState(BaseModel):
    until: dict[str, datetime] = {}
    places: dict[str, dict[str, FilePlace]] = {}
    """By feed, then by file, with the latest last."""


class FolderProgress(Part[ProgressState]):
    """How far each folder has been read, so that a restart takes what came in the meantime."""

    name = "folders"

    def __init__(self) -> None:
        super().__init__(ProgressState())

    def apply(self, entry: Entry) -> None:
        match entry.fact:
            case FolderCaughtUp(folder=folder, until=until):
                self.state.until[folder] = until
            case CallReceived(feed=str(feed), place=FilePlace() as place):
                _remember(self.state.places.setdefault(feed, {}), place.file, place)

    def place_in(self, feed: str, path: Path) -> Place | None:
        known = self.state.places.get(feed, {}).get(file_key(path))
        return Place(known.size, known.digest, known.anchor, known.seconds) if known else None


class FolderReader(Worker):
    name = "folder"
    rest_seconds = POLL_SECONDS
    wakes_on_entries = False

    def __init__(
        self,
        settings: FolderSettings,
        zone: ZoneInfo,
        progress: FolderProgress,
        crashes: Crashes,
        monitor: Monitor,
        intake: Intake,
        lines: Lines,
    ) -> None:
        super().__init__(monitor.desk)
        self._progress = progress
        self._root = settings.path.absolute()
        self._intake = intake
        self._health = monitor.watch(settings.name, "folder", settings.silence_seconds)
        channel = settings.channel or self._root.name
        source = Source(channel, settings.name, trusts_radio_ids=settings.trust_radio_ids)
        self._taker = FileTaker(self.desk, zone, source, self._health, intake, lines)
        self._read_to: dict[Path, Place] = {}  # ahead of the log, while a line holds the rest
        self._crashes = crashes
        self._watch: FolderWatch | None = None
        self._whole: list[Path] = []
        self._polled = 0.0
        self._taken_since_mark = False

    def step(self) -> bool:
        self._health.pulse()
        if not self._whole or time.monotonic() - self._polled > POLL_SECONDS:
            self._poll()
        if not self._whole:
            return False
        # A few go in the order written. Of a long list the newest goes first.
        self._take(self._whole.pop(0 if len(self._whole) < FEW_FILES else -1))
        return True

    def _poll(self) -> None:
        now, progress = self.desk.now(), self._progress.state.until
        if is_first_time := str(self._root) not in progress:
            self.desk.record(FolderCaughtUp(folder=str(self._root), until=now))
        marked = progress[str(self._root)]
        since = (marked - LOOK_BACK).timestamp()
        self._watch = self._watch or FolderWatch(self._root, since, is_first_time)
        # Once the clock is set back, new files are dated before the watch began.
        self._watch.since = min(self._watch.since, (now - LOOK_BACK).timestamp())
        try:
            self._whole += self._watch.poll(self.desk.steady().timestamp())
        except AsrError as error:
            self._watch = None
            self._health.failed(str(error))
            return
        finally:
            self._polled = time.monotonic()
        self._health.opened()
        caught_up = self._watch.is_idle and not self._whole
        if caught_up and self._taken_since_mark and now - marked > MARK_EVERY:
            self._taken_since_mark = False
            self.desk.record(FolderCaughtUp(folder=str(self._root), until=now))

    def _take(self, path: Path) -> None:
        try:
            status = path.stat()
            key = hashlib.sha256(
                os.fsencode(f"{path} {status.st_size} {status.st_mtime_ns}")
            ).hexdigest()
            place = self._place_in(path)
            if self._intake.has(key):  # as it stands, it is on record
                _remember(self._read_to, path, place or place_at_end(path))
                return
            if self._crashes.is_to_blame(key):
                raise AsrError(f"Watchdesk stopped each time that it read {path}")
            with self._crashes.watching(key):
                news = self._taker.read(path, place)
        except (AsrError, OSError) as error:
            self._taker.refuse(error)
            return
        self._taken_since_mark = self._taker.take(news, key)
        if news.addition:
            _remember(self._read_to, path, news.addition.next)

    def _place_in(self, path: Path) -> Place | None:
        left_alone = self._watch.left_alone.get(path) if self._watch else None
        return (
            self._read_to.get(path)
            or self._progress.place_in(self._health.name, path)
            or left_alone
        )


def _remember(latest: dict[Key, Value], key: Key, value: Value) -> None:
    latest.pop(key, None)
    latest[key] = value
    if len(latest) > MOST_RESTING:
        del latest[next(iter(latest))]
