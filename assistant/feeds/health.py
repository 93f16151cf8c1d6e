"""How one feed is doing, as an alarm and as a row on the console."""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

from pydantic import BaseModel

from asr.feeds.live import LOWEST_LEVEL
from assistant.desk.desk import Desk

Kind = Literal["sound_card", "simplestream", "stream", "folder", "upload"]

LEVEL_HOLD = timedelta(seconds=1)  # Consoles ask each second, and should see each peak.
REFUSAL_SHOWN = timedelta(minutes=5)  # Or the next good call would clear it before it is read.
HUNG = timedelta(seconds=20)  # Longer than it takes to read the longest call.
MOST_METERS = 64
WHOLE_FEED = ""


class ChannelView(BaseModel):
    name: str
    level: int
    talking: bool


class FeedView(BaseModel):
    name: str
    kind: Kind
    state: Literal["connecting", "live", "silent", "down"]
    fault: str | None
    last_sound_at: datetime | None
    channels: list[ChannelView]


@dataclass
class _Meter:
    level: int
    at: datetime
    talking: bool


class Health:
    def __init__(
        self,
        desk: Desk,
        name: str,
        kind: Kind,
        silence_seconds: Callable[[], float],
        inputs: tuple[str, ...] = (),
    ) -> None:
        """Each of `inputs` has its own silence alarm. Without any, the feed has one."""
        self.name = name
        self.kind = kind
        self._silence_seconds = silence_seconds
        self._desk = desk
        self._last_sound: dict[str, datetime | None] = dict.fromkeys(inputs or [WHOLE_FEED])
        """These times and the rest are by the steady clock, which nobody can set back."""
        self._last_sound_at: datetime | None = None
        self._began: datetime | None = None
        self._pulse: datetime | None = None
        self._is_open = self._is_retired = False
        self._failure: str | None = None
        self._refusal: tuple[str, datetime] | None = None
        self._meters: dict[str, _Meter] = {}
        self._lock = threading.Lock()

    @property
    def silence(self) -> timedelta:
        """How long a silence is an alarm. Zero for none."""
        return timedelta(seconds=self._silence_seconds())

    def opened(self) -> None:
        if not self._is_open:
            if self._failure:  # its inputs have not yet had the chance to sound
                self._began = self._desk.steady()
            self._is_open, self._failure = True, None
            self.report()

    def failed(self, cause: str) -> None:
        self._is_open, self._failure = False, cause
        self.report()

    def pulse(self) -> None:
        """For a feed that can hang with no error, as a network share can. Call it steadily."""
        self._pulse = self._desk.steady()

    def refused(self, cause: str) -> None:
        """Some sound could not be used, though the feed itself works."""
        self._refusal = (cause, self._desk.steady() + REFUSAL_SHOWN)
        self.report()

    def sounded(self, channel: str = WHOLE_FEED) -> None:
        name = channel if channel in self._last_sound else WHOLE_FEED
        self._last_sound[name], self._last_sound_at = self._desk.steady(), self._desk.now()

    def meter(self, channel: str, level: int, talking: bool) -> None:
        now = self._desk.steady()
        with self._lock:
            last = self._meters.get(channel)
            if last and last.level > level and now - last.at < LEVEL_HOLD:
                last.talking = talking
            else:
                self._meters[channel] = _Meter(level, now, talking)
            if len(self._meters) > MOST_METERS:
                del self._meters[min(self._meters, key=lambda name: self._meters[name].at)]

    @property
    def is_all_silent(self) -> bool:
        return len(self._silent()) == len(self._last_sound)

    def report(self) -> None:
        with self._desk.locked():
            self._began = self._began or self._desk.steady()
            fault = None if self._is_retired else self._fault()
            self._desk.alarm(f"feed:{self.name}", fault and f"{self.name}: {fault}")

    def retire(self) -> None:
        self._is_retired = True
        self._desk.alarm(f"feed:{self.name}", None)

    def view(self) -> FeedView:
        stale = self._desk.steady() - 2 * LEVEL_HOLD
        with self._lock:
            channels = [
                ChannelView(name=name, level=meter.level, talking=meter.talking)
                if meter.at > stale
                else ChannelView(name=name, level=LOWEST_LEVEL, talking=False)
                for name, meter in self._meters.items()
            ]
        working: Literal["live", "connecting"] = "live" if self._is_open else "connecting"
        return FeedView(
            name=self.name,
            kind=self.kind,
            state="down" if self._outage() else "silent" if self._silent() else working,
            fault=self._fault(),
            last_sound_at=self._last_sound_at,
            channels=channels,
        )

    def _outage(self) -> str | None:
        hung = self._pulse and self._desk.steady() - self._pulse > HUNG
        return "it has stopped answering" if hung else self._failure

    def _fault(self) -> str | None:
        if outage := self._outage():
            return outage
        if silent := self._silent():
            where = "" if silent == [WHOLE_FEED] else f" on {', '.join(silent)}"
            seconds = self.silence.total_seconds()
            span = f"{seconds / 60:.0f} minutes" if seconds >= 120 else f"{seconds:g} s"
            return f"no sound{where} for {span}"
        return (
            self._refusal[0] if self._refusal and self._desk.steady() < self._refusal[1] else None
        )

    def _silent(self) -> list[str]:
        if not self.silence or not self._began:
            return []
        limit = self._desk.steady() - self.silence
        return [
            name
            for name, at in self._last_sound.items()
            if max(at or self._began, self._began) < limit
        ]
