"""Takes in the recordings of a watched folder. It changes nothing there."""

import hashlib
import os
import time
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

from pydantic import BaseModel

from asr.audio import Samples, TruncatedAudioError, decode
from asr.errors import AsrError
from asr.feeds.folder import FolderWatch, is_sidecar
from asr.feeds.recordings import describe
from assistant.desk.desk import Desk
from assistant.desk.part import Part
from assistant.desk.worker import Worker
from assistant.feeds.health import Health
from assistant.feeds.monitor import Monitor
from assistant.log.facts import Entry
from assistant.settings.radio import FolderSettings
from assistant.traffic.crashes import Crashes
from assistant.traffic.intake import LONGEST_CALL_SECONDS, NO_AUDIO, Intake, Source
from assistant.transmissions.facts import FolderCaughtUp

LOOK_BACK = timedelta(minutes=10)
"""How old a file may be when a folder is first watched: an archive's MAYDAYs are long over.
It also covers a file server whose clock is slow."""
MARK_EVERY = timedelta(minutes=10)
POLL_SECONDS = 0.25
FEW_FILES = 20


class ProgressState(BaseModel):
    until: dict[str, datetime] = {}


class FolderProgress(Part[ProgressState]):
    """How far each folder has been read, so that a restart takes what came in the meantime."""

    name = "folders"

    def __init__(self) -> None:
        super().__init__(ProgressState())

    def apply(self, entry: Entry) -> None:
        if isinstance(entry.fact, FolderCaughtUp):
            self.state.until[entry.fact.folder] = entry.fact.until


class FolderReader(Worker):
    name = "folder"
    rest_seconds = POLL_SECONDS
    wakes_on_entries = False

    def __init__(
        self,
        desk: Desk,
        settings: FolderSettings,
        zone: ZoneInfo,
        progress: FolderProgress,
        crashes: Crashes,
        monitor: Monitor,
        intake: Intake,
    ) -> None:
        super().__init__(desk)
        self._zone = zone
        self._progress = progress
        self._root = settings.path.absolute()
        self._source = Source(settings.channel or self._root.name, settings.name)
        self._intake = intake
        self._health = monitor.watch(
            Health(self.desk, settings.name, "folder", settings.silence_seconds)
        )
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
        if str(self._root) not in progress:
            self.desk.record(FolderCaughtUp(folder=str(self._root), until=now))
        marked = progress[str(self._root)]
        self._watch = self._watch or FolderWatch(self._root, (marked - LOOK_BACK).timestamp())
        try:
            self._whole += self._watch.poll(now.timestamp())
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
            if self._intake.has(key):
                return
            if self._crashes.is_to_blame(key):
                raise AsrError(f"Watchdesk stopped each time that it read {path}")
            with self._crashes.watching(key):
                call = describe(path, self._zone)
                samples = self._samples(path)
        except (AsrError, OSError) as error:
            self._refuse(error)
            return
        if len(samples) or call.emergency:
            if not (call.started_at or call.ended_at):
                call = replace(call, ended_at=datetime.fromtimestamp(status.st_mtime, UTC))
            self._health.sounded()
            receipt = self._intake.take_call(samples, call, self._source, key)
            self._taken_since_mark = receipt.stored

    def _samples(self, path: Path) -> Samples:
        """An emergency flag counts even when its audio is missing or broken."""
        try:
            if not is_sidecar(path):
                return decode(path, LONGEST_CALL_SECONDS)
        except TruncatedAudioError as error:
            return error.samples
        except AsrError as error:
            self._refuse(error)
        return NO_AUDIO

    def _refuse(self, error: Exception) -> None:
        cause = f"{error.filename}: {error.strerror}" if isinstance(error, OSError) else str(error)
        self._health.refused(cause.encode(errors="replace").decode())
