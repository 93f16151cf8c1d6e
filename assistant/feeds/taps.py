"""Hands a live feed's sound, as it comes, to the consoles that are listening to its channel."""

from collections import deque
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from asr.feeds.live import Sound

SOUNDS_HELD = 500
"""For each listener. A console that falls behind loses the oldest, and never holds up a feed."""
STILL_LIVE_SECONDS = 2


@dataclass(eq=False)
class Tap:
    channels: Collection[str]
    sounds: deque[tuple[str, Sound]] = field(default_factory=lambda: deque(maxlen=SOUNDS_HELD))

    def drain(self) -> Iterator[tuple[str, Sound]]:
        while self.sounds:
            yield self.sounds.popleft()


class Taps:
    """For any thread."""

    def __init__(self) -> None:
        self._open: set[Tap] = set()

    @contextmanager
    def tap(self, channels: Collection[str]) -> Iterator[Tap]:
        self._open.add(tap := Tap(channels))
        try:
            yield tap
        finally:
            self._open.remove(tap)

    def offer(self, channel: str, sound: Sound) -> None:
        for tap in self._open.copy():
            if channel in tap.channels and sound.age < STILL_LIVE_SECONDS and not sound.is_flat:
                tap.sounds.append((channel, sound))
