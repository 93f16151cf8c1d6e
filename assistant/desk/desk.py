"""The one place where facts are recorded: applied to every part, followed up, and saved."""

import logging
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import partial
from typing import Any, TypeVar

from sqlalchemy.exc import IntegrityError, SQLAlchemyError

from assistant.desk import snapshots
from assistant.desk.alarms import Alarms
from assistant.desk.part import Part
from assistant.errors import DeskError
from assistant.log.database import cause_of
from assistant.log.facts import WATCHDESK, Entry, Fact
from assistant.log.store import Log

logger = logging.getLogger(__name__)

ENTRIES_BETWEEN_SNAPSHOTS = 2000
"""Fewer make start-up after a crash quicker; each snapshot holds the desk for milliseconds."""

Clock = Callable[[], datetime]
Listener = Callable[[Entry], None]
P = TypeVar("P", bound=Part[Any])


def system_clock() -> datetime:
    return datetime.now(UTC)


class Desk:
    """Decisions are made one at a time, so two dispatchers cannot both accept the same card.

    When the log cannot be written the desk carries on from memory, under an alarm, and saves
    later: a full disk must not stop a MAYDAY.
    """

    def __init__(self, log: Log, clock: Clock = system_clock) -> None:
        self.log = log
        self.now = clock
        self.last_id = 0
        self.superseded = False
        """Another server has written to the log. This one must stop."""
        self.alarms = Alarms()
        self.parts: list[Part[Any]] = [self.alarms]
        self._listeners: list[Listener] = []
        self._unsaved: list[Entry] = []
        self._save_failed = False
        self._snapshot_id = 0
        self._lock = threading.RLock()

    def add(self, part: P) -> P:
        """Parts apply, react and tick in the order added. Add all of them before `load`."""
        self.parts.append(part)
        return part

    def listen(self, listener: Listener) -> None:
        """Call `listener` for each new entry, with the desk held: it must not block."""
        self._listeners.append(listener)

    def load(self) -> None:
        with self._lock:
            self.last_id = self._snapshot_id = snapshots.restore(self.parts, self.log.snapshot())
            for entry in self.log.entries(after=self.last_id):
                self._apply(entry)

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Keep every other thread from the desk, so as to read parts' state or decide on it."""
        with self._lock:
            yield

    def views(self) -> dict[str, object]:
        """The parts' live state: use it while `locked`."""
        return {part.name: view for part in self.parts if (view := part.view()) is not None}

    def do(self, actor: str, decide: Callable[[datetime], Iterable[Fact]]) -> list[Entry]:
        """Record the facts that `decide` returns, and all that follow from them, as one write.

        Returns the entries of the decided facts alone. If `decide` raises, nothing is recorded.
        """
        with self._lock:
            if self.superseded:
                raise DeskError("another server has taken over this centre's log")
            now, first = self.now(), len(self._unsaved)
            decided = [self._record(fact, actor, now) for fact in list(decide(now))]
            self._finish(first)
            return decided

    def record(self, *facts: Fact, actor: str = WATCHDESK) -> list[Entry]:
        return self.do(actor, lambda _: facts)

    def alarm(self, key: str, message: str | None) -> None:
        """Raise an alarm on every console, or clear it with None."""
        self.do(WATCHDESK, lambda _: self.alarms.set(key, message))

    def tick(self) -> None:
        with self._lock:
            now, first = self.now(), len(self._unsaved)
            for part in self.parts:
                self._follow(part, partial(part.tick, now), now)
            self._finish(first)

    @property
    def is_saved(self) -> bool:
        """Whether everything recorded so far is in the database."""
        with self._lock:
            return not self._unsaved

    def save(self) -> None:
        """Try again to write what a failure left in memory."""
        with self._lock:
            self._save_failed = False
            self._finish(len(self._unsaved))

    def close(self) -> None:
        with self._lock:
            self.save()
            if self._unsaved:
                logger.error("%d log entries could not be saved", len(self._unsaved))
            elif self.last_id > self._snapshot_id:
                self._take_snapshot()

    def _record(self, fact: Fact, actor: str, now: datetime) -> Entry:
        entry = Entry(self.last_id + 1, now, actor, fact)
        self._unsaved.append(entry)
        self._apply(entry)
        for part in self.parts:
            self._follow(part, partial(part.react, entry), now)
        return entry

    def _apply(self, entry: Entry) -> None:
        self.last_id = entry.id
        for part in self.parts:
            try:
                part.apply(entry)
            except Exception:  # or one bad entry would stop every later start-up
                logger.exception("%s could not apply entry %d", part.name, entry.id)

    def _follow(self, part: Part[Any], rule: Callable[[], Iterable[Fact]], now: datetime) -> None:
        try:
            for fact in rule():
                self._record(fact, WATCHDESK, now)
        except Exception as error:  # a fault in one feature must not cost another its MAYDAY
            message = f"A fault in {part.name} ({type(error).__name__}): see the service's log"
            for fact in self.alarms.set(f"part:{part.name}", message):
                logger.exception("a rule of %s failed", part.name)
                self._record(fact, WATCHDESK, now)

    def _finish(self, first: int) -> None:
        """Save, then tell the listeners of the entries from `first` on."""
        entries = self._unsaved[first:]
        if self._unsaved and not self._save_failed:  # after a failure only `save` tries again
            fault = self._write()
            for fact in self.alarms.set("log", fault):
                entries.append(self._record(fact, WATCHDESK, self.now()))
            if self._unsaved and not fault:
                self._write()
        for entry in entries:
            for listener in self._listeners:
                listener(entry)

    def _write(self) -> str | None:
        try:
            self._append_unsaved()
        except SQLAlchemyError as error:
            self._save_failed = True
            return f"The log cannot be written ({cause_of(error)}). New entries are held in memory."
        self._unsaved.clear()
        if self.last_id - self._snapshot_id >= ENTRIES_BETWEEN_SNAPSHOTS:
            self._take_snapshot()
        return None

    def _append_unsaved(self) -> None:
        try:
            self.log.append(self._unsaved)
        except IntegrityError:
            # Either a write that seemed to fail went through, or the entries are another server's.
            stored = list(self.log.entries(after=self._unsaved[0].id - 1))
            if not stored or _stamps(stored) != _stamps(self._unsaved[: len(stored)]):
                self.superseded = bool(stored)
                raise
            if rest := self._unsaved[len(stored) :]:
                self.log.append(rest)

    def _take_snapshot(self) -> None:
        self._snapshot_id = self.last_id
        try:
            self.log.save_snapshot(snapshots.take(self.parts, self.last_id))
        except SQLAlchemyError as error:
            logger.warning("no snapshot was saved: %s", cause_of(error))


def _stamps(entries: list[Entry]) -> list[tuple[int, datetime, str]]:
    return [(entry.id, entry.at, entry.kind) for entry in entries]
