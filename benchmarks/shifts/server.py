"""A centre on a machine whose clock, disk, pager and power can all go wrong."""

import shutil
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any, cast
from zoneinfo import ZoneInfo

from sqlalchemy import event

from assistant.centre import Centre
from assistant.desk.alarms import Started
from assistant.desk.desk import Desk
from assistant.desk.part import NoState, Part
from assistant.desk.rescue import Rescue
from assistant.links.errors import LinkError
from assistant.links.outbox.courier import ALERT_RETRIES, Courier
from assistant.links.outbox.facts import Message
from assistant.log.clips import Clips
from assistant.log.database import DATABASE_FILE, open_database
from assistant.log.facts import Entry, Fact
from assistant.log.store import Log
from assistant.recogniser import AnyRecogniser
from assistant.settings import Settings
from assistant.transmissions.index import index_transmissions
from grammar.profile import load_profile

PAGER = "pager"
_NEVER_CALLED = {"ntfy": [{"name": PAGER, "url": "http://pager.invalid", "topic": "alerts"}]}


@dataclass
class Clock:
    true: datetime
    wrong_by: timedelta = timedelta()

    def __call__(self) -> datetime:
        return self.true + self.wrong_by

    def steady(self) -> datetime:
        return self.true


class Disk:
    """One folder and database, used again by each shift. While it fails, SQLite itself refuses."""

    def __init__(self, folder: Path) -> None:
        self.data, self.spare = folder / "data", folder / "spare"
        self.failing = False
        self.log = Log(open_database(self.data), index_transmissions)
        self.log.engine.dispose()
        self._empty = (self.data / DATABASE_FILE).read_bytes()
        event.listen(self.log.engine, "checkout", self._lend)

    def wipe(self) -> None:
        self.failing = False
        self.log.engine.dispose()
        shutil.rmtree(self.data)
        self.data.mkdir()
        (self.data / DATABASE_FILE).write_bytes(self._empty)

    def _lend(self, connection: Any, *_: object) -> None:
        connection.execute(f"PRAGMA query_only = {int(self.failing)}")


class _ClipsOn(Clips):
    def __init__(self, disk: Disk) -> None:
        super().__init__(disk.data)
        self._disk = disk

    def put(self, name: str, wav: bytes) -> None:
        if self._disk.failing:
            raise OSError(28, "No space left on device")
        super().put(name, wav)


@dataclass
class Pager:
    is_down: bool = False

    def send(self, message_id: str, message: Message) -> None:
        if self.is_down:
            raise LinkError("it does not answer")


class Faulty(Part[NoState]):
    """A feature with a bug in every hook, ahead of all the others."""

    name = "faulty"
    is_broken = False

    def apply(self, entry: Entry) -> None:
        self._fail()

    def react(self, entry: Entry) -> list[Fact]:
        return self._fail()

    def tick(self, now: datetime) -> list[Fact]:
        return self._fail()

    def _fail(self) -> list[Fact]:
        if self.is_broken:
            raise ZeroDivisionError
        return []


class _Words:
    """No recogniser is needed, since each clip comes with its words."""

    workers = 1


class Server:
    def __init__(self, disk: Disk, clock: Clock, profile: str) -> None:
        self.disk, self.clock, self.pager = disk, clock, Pager()
        self._settings = Settings.model_validate(
            {
                "data": disk.data,
                "profile": profile,
                "time_zone": ZoneInfo("America/New_York"),
                "notify": _NEVER_CALLED,
                "air": {"dispatcher": "691"},
            }
        )
        self._profile = load_profile(profile)
        self.load()

    def build(self) -> Centre:
        """With empty parts. None of its workers is started."""
        desk = Desk(self.disk.log, self.clock)
        desk.add(Faulty(NoState()))
        words = cast(AnyRecogniser, _Words())
        return Centre(self._settings, self._profile, desk, words, _ClipsOn(self.disk))

    def load(self) -> None:
        self.centre = self.build()
        self.desk = desk = self.centre.desk
        self.faulty = next(part for part in desk.parts if isinstance(part, Faulty))
        self.courier = Courier(desk, self.centre.outbox, PAGER, self.pager, ALERT_RETRIES)
        self._rescue = Rescue(desk, self.centre.clips, self.disk.spare)
        desk.load(self._rescue.take_in())

    def start(self) -> None:
        self.desk.record(Started(version="0"))
        self._rescue.tidy()

    def stop(self) -> None:
        self.desk.close()
        self._rescue.keep()

    def states(self) -> dict[str, object]:
        return {part.name: part.state for part in self.desk.parts}
