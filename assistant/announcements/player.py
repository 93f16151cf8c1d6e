"""Puts approved announcements on the air, one at a time, when the channel is clear."""

import threading
from collections.abc import Callable, Iterable
from datetime import datetime, timedelta

from assistant.announcements import facts
from assistant.announcements.holds import Holds
from assistant.announcements.model import Announcement, State
from assistant.announcements.queue import Queue, aired
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.errors import DeskError
from assistant.log.clips import Clips
from assistant.log.facts import WATCHDESK, Entry, Fact
from assistant.settings.air import AirSettings
from assistant.transmissions.facts import CallReceived
from grammar.announcements.model import Priority
from tts.audio import Audio
from tts.errors import TtsError
from tts.playout import Transmitter

EMERGENCY_WAITS = timedelta(seconds=3)
"""Then it goes out over whoever is talking. Longer spares a caller, and delays an evacuation."""
OTHERS_WAIT = timedelta(seconds=60)
"""Then it fails, so that a stuck microphone cannot hold a dispatch without anyone knowing."""
_POLL_SECONDS = 0.05
_NOT_IN_CHARGE = "The database cannot be reached, so another server may be in charge: read it out"
_MIGHT_REPEAT = "The log cannot be written, so a restart could air it again: read it out"


class Player(Worker):
    name = "transmitter"

    def __init__(
        self,
        desk: Desk,
        clips: Clips,
        queue: Queue,
        holds: Holds,
        settings: AirSettings,
        shared_log: bool,
    ) -> None:
        super().__init__(desk)
        self._queue = queue
        self._clips = clips
        self._holds = holds
        self._settings = settings
        self._shared_log = shared_log
        self.transmitter = settings.transmitter()
        self._watchers: list[Callable[[], Iterable[str]]] = []
        self._last_traffic: datetime | None = None
        self._blocked_since: datetime | None = None
        self._playing: int | None = None
        self._cut = threading.Event()
        desk.listen(self._notice)

    def configure(self, settings: AirSettings) -> None:
        """What is on the air finishes on the output where it began."""
        if settings != self._settings:
            self._settings, self.transmitter = settings, settings.transmitter()

    def watch(self, busy_channels: Callable[[], Iterable[str]]) -> None:
        """Add a source of the channels on which somebody is transmitting now."""
        self._watchers.append(busy_channels)

    def step(self) -> bool:
        busy = any(self._is_ours(name) for watcher in self._watchers for name in watcher())
        with self.desk.locked():
            if busy:
                self._last_traffic = self.desk.steady()
            entries = self.desk.do(WATCHDESK, self._decide)
            began = [e.fact for e in entries if isinstance(e.fact, facts.AiringBegan)]
            self.rest_seconds = _POLL_SECONDS if self._blocked_since else Worker.rest_seconds
            if not began:
                return bool(entries)
            item = self._queue.find(began[0].announcement)
            if (self._shared_log or item.cause.slot) and not self.desk.is_saved:
                reason = _NOT_IN_CHARGE if self._shared_log else _MIGHT_REPEAT
                self.desk.record(item.fact(facts.AiringFailed, reason=reason))
            if item.state != State.AIRING or item.output == "browser":
                return True
            self._playing, transmitter = item.id, self.transmitter
            self._cut.clear()
        self._play(item, transmitter)
        return True

    def stop(self) -> None:
        self.stopping.set()
        self._cut.set()
        super().stop()

    def _decide(self, now: datetime) -> list[Fact]:
        waiting = self._queue.waiting()
        approved = (i for i in waiting if i.state == State.APPROVED and not self._holds.on(i))
        item = next(approved, None)
        if item is None or item.clip is None or any(i.state == State.AIRING for i in waiting):
            self._blocked_since = None
            return []
        quiet, steady = timedelta(seconds=self._settings.clear_seconds), self.desk.steady()
        if (
            self._last_traffic
            and timedelta(0) <= steady - self._last_traffic < quiet
            and not item.at_once
        ):
            self._blocked_since = self._blocked_since or steady
            waited = min(steady - self._blocked_since, now - item.changed_at)
            if waited > OTHERS_WAIT:
                return [item.fact(facts.AiringFailed, reason="The channel never cleared")]
            if item.priority != Priority.EMERGENCY or waited < EMERGENCY_WAITS:
                return []
        self._blocked_since = None
        output = "device" if self.transmitter else "browser"
        return [item.fact(facts.AiringBegan, output=output)]

    def _play(self, item: Announcement, transmitter: Transmitter | None) -> None:
        assert transmitter and item.clip
        outcome: Fact = item.fact(facts.AiringFailed, reason="Play-out was cut off")
        try:
            audio = Audio.from_wav(self._clips.read(item.clip))
            if not self.stopping.is_set() and transmitter.play(audio, self._cut):
                outcome = aired(item)
        except (TtsError, DeskError, OSError) as error:
            outcome = item.fact(facts.AiringFailed, reason=str(error))
        finally:
            self._playing = None
            self.desk.do(WATCHDESK, lambda _: [outcome] if self._is_airing(item.id) else [])

    def _notice(self, entry: Entry) -> None:
        """Runs with the desk held."""
        if isinstance(fact := entry.fact, CallReceived) and self._is_ours(fact.channel):
            for clip in fact.clips:
                ago = entry.at - clip.spoken_at - timedelta(seconds=clip.seconds)
                ended = self.desk.steady() - max(ago, timedelta())
                self._last_traffic = max(ended, self._last_traffic or ended)
        if self.desk.superseded or not self._is_airing(self._playing):
            self._cut.set()

    def _is_airing(self, item_id: int | None) -> bool:
        item = self._queue.state.open.get(item_id or 0)
        return item is not None and item.state == State.AIRING

    def _is_ours(self, channel: str) -> bool:
        return not self._settings.channels or channel in self._settings.channels
