"""The workers that keep the desk itself going."""

import shutil

from sqlalchemy.exc import SQLAlchemyError

from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.log.clips import Clips
from assistant.log.database import cause_of

LOW_DISK_MEGABYTES = 200
"""Room for about 100 minutes of speech: time for somebody to act."""


class Ticker(Worker):
    name = "clock"
    rest_seconds = 0.25
    wakes_on_entries = False

    def step(self) -> bool:
        self.desk.tick()
        return False


class DiskWatch(Worker):
    """Warns of a disk that is filling, and saves what waited in memory once there is room."""

    name = "disk"
    rest_seconds = 2.0
    wakes_on_entries = False

    def __init__(self, desk: Desk, clips: Clips) -> None:
        super().__init__(desk)
        self._clips = clips

    def step(self) -> bool:
        self.desk.save()
        self.desk.alarm("disk", self._fault())
        return False

    def _fault(self) -> str | None:
        try:
            self._clips.save_held()
            free = shutil.disk_usage(self._clips.data).free
        except (OSError, SQLAlchemyError) as error:
            cause = error.strerror if isinstance(error, OSError) else cause_of(error)
            return f"Audio cannot be saved ({cause}). New audio is held in memory."
        if free < LOW_DISK_MEGABYTES << 20:
            return f"The data disk has under {LOW_DISK_MEGABYTES} MB free."
        return None
