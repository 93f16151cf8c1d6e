"""The one place where facts are recorded: applied to every part, followed up, and saved."""

import logging
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import Any, TypeVar

from sqlalchemy.exc import IntegrityError, SQLAlchemyError

from assistant.desk import snapshots
from assistant.desk.alarms import Alarms
from assistant.desk.clock import Clock as Clock
from assistant.desk.clock import ClockJumped, in_words
from assistant.desk.clock import system_clock as system_clock
from assistant.desk.part import Part
from assistant.errors import DeskError
from assistant.log.database import cause_of
from assistant.log.facts import WATCHDESK, Entry, Fact, Unreadable
from assistant.log.storable import as_stored
from assistant.log.store import Log

logger = logging.getLogger(__name__)

ENTRIES_BETWEEN_SNAPSHOTS = 2000
"""Fewer make start-up after a crash quicker; each snapshot holds the desk for milliseconds."""
MOST_REPLAYED_AT_START = 20_000
"""A second or two, in which the radio is not heard. More are replayed while it is."""
A_JUMP = timedelta(seconds=5)
"""A time service corrects the clock by less. Across a stop, the next server's may differ more."""
A_JUMP_WHILE_STOPPED = timedelta(seconds=60)
JUMP_SHOWN = timedelta(minutes=15)

Listener = Callable[[Entry], None]
P = TypeVar("P", bound=Part[Any])


class Desk:
    """Decisions are made one at a time, so two dispatchers cannot both accept the same card.

    When the log cannot be written the desk carries on from memory, under an alarm, and saves
    later: a full disk must not stop a MAYDAY.
    """

    def __init__(self, log: Log, clock: Clock = system_clock) -> None:
        self.log = log
        self.now = clock
        self.steady: Clock = getattr(clock, "steady", clock)
        """For waits. It keeps going as it was when the clock is set."""
        self.last_id = 0
        self.superseded = False
        """Another server has written to the log. This one must stop."""
        self.is_provisional = False
        """The parts hold what could be had quickly, until `adopt` gives them the whole log."""
        self.alarms = Alarms()
        self.parts: list[Part[Any]] = [self.alarms]
        self.unsaved: list[Entry] = []
        self._listeners: list[Listener] = []
        self._faults: dict[str, str | None] = {}
        """Alarms to set at the end of this write, since they arise where none can be recorded."""
        self._save_failed = False
        self._snapshot_id = 0
        self._clock_offset = self.now() - self.steady()
        self._jumped_at: datetime | None = None
        self._lock = threading.RLock()

    def add(self, part: P) -> P:
        """Parts apply, react and tick in the order added. Add all of them before `load`."""
        self.parts.append(part)
        return part

    def listen(self, listener: Listener) -> None:
        """Call `listener` for each new entry, with the desk held: it must not block."""
        self._listeners.append(listener)

    def load(self, rescued: Sequence[Entry] = (), lasting: Sequence[type[Fact]] = ()) -> None:
        """`rescued` entries follow the log's last, and are still to be saved.

        `lasting` kinds matter however old they are, so even a provisional state has them.
        """
        with self._lock:
            snapshot, last = self.log.snapshot(), self.log.last_id()
            after = self._snapshot_id = snapshots.restore(self.parts, snapshot)
            if last - after > MOST_REPLAYED_AT_START:
                self.is_provisional = True
                salvaged = snapshots.salvage(self.parts, snapshot)
                after = max(salvaged, last - MOST_REPLAYED_AT_START)
                if lasting:
                    self.replay(self.log.entries(*lasting, after=salvaged, until=after))
            self.last_id = after
            self.replay(self.log.entries(after=after))
            self.replay(rescued)
            self.unsaved += rescued
            newest = rescued[-1] if rescued else self.log.entry(last)
            self._clock_offset = self.now() - self.steady()
            if newest and newest.at - self.now() > A_JUMP_WHILE_STOPPED:
                self._clock_offset += newest.at - self.now()

    def replay(self, entries: Iterable[Entry]) -> None:
        """Fold in entries that are already on record."""
        for entry in entries:
            self._apply(entry)

    def adopt(self, twin: "Desk") -> None:
        """Take the states of a desk with the same parts, which has replayed the log."""
        with self._lock:
            twin.replay(self.log.entries(after=twin.last_id))
            twin.replay([entry for entry in self.unsaved if entry.id > twin.last_id])
            for part, rebuilt in zip(self.parts, twin.parts, strict=True):
                part.state = rebuilt.state
            self._faults |= twin._faults
            self.is_provisional = False

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Keep every other thread from the desk, so as to read parts' state or decide on it."""
        with self._lock:
            yield

    @contextmanager
    def isolating(self, name: str) -> Iterator[None]:
        """A fault within is an alarm and no more: one feature must not cost another its MAYDAY."""
        try:
            yield
        except Exception as error:
            self._fault_in(name, error)

    def entry(self, entry_id: int) -> Entry | None:
        """Whether or not it has been saved."""
        with self._lock:
            held = next((entry for entry in self.unsaved if entry.id == entry_id), None)
        return held or self.log.entry(entry_id)

    def views(self) -> dict[str, object]:
        """The parts' live state: use it while `locked`."""
        views = {}
        for part in self.parts:
            with self.isolating(part.name):
                if (view := part.view()) is not None:
                    views[part.name] = view
        return views

    def do(self, actor: str, decide: Callable[[datetime], Iterable[Fact]]) -> list[Entry]:
        """Record the facts that `decide` returns, and all that follow from them, as one write.

        Returns the entries of the decided facts alone. If `decide` raises, or one of its facts
        cannot be stored, none is recorded.
        """
        with self._lock:
            if self.superseded:
                raise DeskError("another server has taken over this center's log")
            with self._writing() as now:
                facts = [as_stored(fact, mend=actor == WATCHDESK) for fact in decide(now)]
                return [self._record(fact, actor, now) for fact in facts]

    def record(self, *facts: Fact, actor: str = WATCHDESK) -> list[Entry]:
        return self.do(actor, lambda _: facts)

    def alarm(self, key: str, message: str | None) -> None:
        """Raise an alarm on every console, or clear it with None."""
        self.do(WATCHDESK, lambda _: self.alarms.set(key, message))

    def tick(self) -> None:
        with self._lock, self._writing() as now:
            for part in self.parts:
                self._follow(part, part.tick, now, now)
            if self._jumped_at and self.steady() - self._jumped_at > JUMP_SHOWN:
                self._faults["clock"] = self._jumped_at = None

    @property
    def is_saved(self) -> bool:
        """Whether everything recorded so far is in the database."""
        with self._lock:
            return not self.unsaved

    def save(self) -> None:
        """Try again to write what a failure left in memory."""
        with self._lock, self._writing():
            self._save_failed = False

    def close(self) -> None:
        """What is still in `unsaved` afterwards is the caller's to keep."""
        with self._lock:
            self.save()
            if not self.unsaved and self.last_id > self._snapshot_id:
                self._take_snapshot()

    @contextmanager
    def _writing(self) -> Iterator[datetime]:
        """What is recorded within is saved together, and then the listeners are told."""
        now, first = self.now(), len(self.unsaved)
        try:
            self._follow_the_clock(now)
            yield now
        finally:
            self._set_alarms(now)
            entries = self.unsaved[first:]
            if self.unsaved and not self._save_failed:  # after a failure only `save` tries again
                self._write()
                entries += self._set_alarms(now)
                if self.unsaved and not self._save_failed:
                    self._write()
            self._tell_listeners(entries)

    def _follow_the_clock(self, now: datetime) -> None:
        offset = now - self.steady()
        jump, self._clock_offset = offset - self._clock_offset, offset
        if abs(jump) > A_JUMP:
            self._record(ClockJumped(seconds=jump.total_seconds()), WATCHDESK, now)
            self._jumped_at = self.steady()
            way = "forward" if jump > timedelta() else "back"
            self._faults["clock"] = (
                f"The server's clock jumped {way} by {in_words(jump)}, and the times shown have"
                " moved with it. Check that it is right."
            )

    def _record(self, fact: Fact, actor: str, now: datetime) -> Entry:
        entry = Entry(self.last_id + 1, now, actor, fact)
        self.unsaved.append(entry)
        self._apply(entry)
        for part in self.parts:
            self._follow(part, part.react, entry, now)
        return entry

    def _apply(self, entry: Entry) -> None:
        self.last_id = entry.id
        if isinstance(entry.fact, Unreadable):
            self._faults["unreadable"] = f"Entry {entry.id} of the log is damaged, and is left out."
        jump = entry.fact if isinstance(entry.fact, ClockJumped) else None
        for part in self.parts:
            try:
                if jump:
                    part.clock_jumped(timedelta(seconds=jump.seconds))
                part.apply(entry)
            except Exception as error:  # or one bad entry would stop every later start-up
                if not self.is_provisional:  # which lacks what older entries began
                    self._fault_in(part.name, error)

    def _follow(
        self, part: Part[Any], rule: Callable[[Any], Iterable[Fact]], cause: object, now: datetime
    ) -> None:
        try:
            for fact in rule(cause):
                self._record(as_stored(fact, mend=True), WATCHDESK, now)
        except Exception as error:
            self._fault_in(part.name, error)

    def _fault_in(self, name: str, error: Exception) -> None:
        key = f"part:{name}"
        with self._lock:
            if key not in self._faults and key not in self.alarms.state.active:
                logger.error("%s failed near entry %d", name, self.last_id, exc_info=error)
            self._faults[key] = f"A fault in {name} ({type(error).__name__}): see the service's log"

    def _set_alarms(self, now: datetime) -> list[Entry]:
        first, faults, self._faults = len(self.unsaved), self._faults, {}
        for key, message in faults.items():
            for fact in self.alarms.set(key, message):
                self._record(as_stored(fact, mend=True), WATCHDESK, now)
        return self.unsaved[first:]

    def _tell_listeners(self, entries: list[Entry]) -> None:
        for entry in entries:
            for listener in self._listeners:
                try:
                    listener(entry)
                except Exception as error:
                    self._fault_in("a listener", error)

    def _write(self) -> None:
        try:
            if self._append_unsaved():
                self._faults["index"] = "Some traffic was stored, but a search will not find it."
        except Exception as error:  # whatever it is, the entries must stay in hand
            self._save_failed = True
            cause = cause_of(error) if isinstance(error, SQLAlchemyError) else type(error).__name__
            self._faults["log"] = (
                f"The log cannot be written ({cause}). New entries are held in memory."
            )
            return
        self._faults["log"] = None
        self.unsaved.clear()
        if self.last_id - self._snapshot_id >= ENTRIES_BETWEEN_SNAPSHOTS:
            self._take_snapshot()

    def _append_unsaved(self) -> list[Entry]:
        try:
            return self.log.append(self.unsaved)
        except IntegrityError:
            # Either a write that seemed to fail went through, or the entries are another server's.
            stored = list(self.log.entries(after=self.unsaved[0].id - 1))
            if not stored or stamps(stored) != stamps(self.unsaved[: len(stored)]):
                self.superseded = bool(stored)
                raise
            rest = self.unsaved[len(stored) :]
            return self.log.append(rest) if rest else []

    def _take_snapshot(self) -> None:
        if self.is_provisional:
            return
        self._snapshot_id = self.last_id
        with self.isolating("the snapshot"):
            try:
                self.log.save_snapshot(snapshots.take(self.parts, self.last_id))
            except SQLAlchemyError as error:
                logger.warning("no snapshot was saved: %s", cause_of(error))


def stamps(entries: Sequence[Entry]) -> list[tuple[int, datetime, str]]:
    """Enough to tell whether two runs of entries are the same ones."""
    return [(entry.id, entry.at, entry.kind) for entry in entries]
