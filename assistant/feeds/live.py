"""Keeps each live feed connected."""

import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

from asr.errors import AsrError
from asr.feeds.live import LiveFeed, Sound
from asr.feeds.simplestream import Simplestream
from asr.feeds.soundcard import SoundCard
from asr.feeds.stream import HttpStream
from assistant.desk.worker import Worker
from assistant.feeds.health import Kind
from assistant.feeds.line import FeedSound
from assistant.feeds.lines import Lines
from assistant.feeds.monitor import Monitor
from assistant.settings.radio import FeedSettings, RadioSettings

RETRY_SECONDS = (0.5, 1, 2, 5)  # The last repeats. Every second of it is traffic unheard.
STEADY_SECONDS = 30  # After a connection this long, the next retry is the quickest again.


@dataclass(frozen=True)
class Connection:
    name: str
    kind: Kind
    feed: LiveFeed
    channels: tuple[str, ...]
    """One for each input or side. An empty one is not listened to."""
    settings: FeedSettings


def connections(radio: RadioSettings) -> Iterator[Connection]:
    for card in radio.sound_cards:
        inputs = SoundCard(card.device, len(card.channels))
        yield Connection(card.name, "sound_card", inputs, card.channels, card)
    for stream in radio.streams:
        http = HttpStream(stream.url.get_secret_value())
        yield Connection(stream.name, "stream", http, (stream.channel,) * 2, stream)
    for port in radio.simplestreams:
        udp = Simplestream(port.host, port.port, port.send_tgid, port.rate, frozenset(port.senders))
        channels = (port.channel or port.name,)
        yield Connection(port.name, "simplestream", udp, channels, port)


class FeedReader(Worker):
    """It only passes the sound on, so that nothing slow can make the feed lose any."""

    name = "feed"
    wakes_on_entries = False

    def __init__(self, connection: Connection, monitor: Monitor, lines: Lines) -> None:
        super().__init__(monitor.desk)
        named = tuple(filter(None, connection.channels))
        self._connection = connection
        self._lines = lines
        inputs = named if connection.kind == "sound_card" else ()
        silence = connection.settings.silence_seconds
        self._health = monitor.watch(connection.name, connection.kind, silence, inputs)
        self._hang_up = threading.Event()
        self._failures = 0
        self._began = 0.0
        self._habits = monitor.habits
        self._heard_until: datetime | None = None

    def step(self) -> bool:
        self._hang_up.clear()
        if not self._began:  # a stream opens with old audio, which the last run may have heard
            until = self._habits.heard_until(self._connection.name)
            self._heard_until = until and self.desk.steady() - (self.desk.now() - until)
        self._began = time.monotonic()
        try:
            if not self.stopping.is_set():
                self._connection.feed.run(self._deliver, self._hang_up)
        except AsrError as error:
            if self.stopping.is_set():
                return False
            self._health.failed(str(error))
            steady = time.monotonic() - self._began > STEADY_SECONDS
            self._failures = 0 if steady else self._failures
            self.stopping.wait(RETRY_SECONDS[min(self._failures, len(RETRY_SECONDS) - 1)])
            self._failures += 1
        return True

    def stop(self) -> None:
        self.stopping.set()
        self._hang_up.set()
        super().stop()

    def _deliver(self, sound: Sound) -> None:
        health, channel = self._health, self._connection.channels[sound.input]
        if channel and not sound.is_flat:
            health.sounded(channel)
        health.opened()
        if channel and len(sound.samples):
            fed = FeedSound(
                sound,
                channel,
                health,
                self._connection.feed.gap_seconds,
                trusts_radio_ids=self._connection.settings.trust_radio_ids,
                goes_on=self._connection.kind != "simplestream",
                heard_until=self._heard_until if sound.age else None,
            )
            self._lines.put(fed)
        # A dead connection can go on sending zeros. A new one is tried after each such silence.
        if health.is_all_silent and time.monotonic() - self._began > health.silence.total_seconds():
            self._hang_up.set()
