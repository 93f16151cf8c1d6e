"""What every live feed has in common."""

import math
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from asr.audio import SAMPLE_RATE
from asr.feeds.call import Call

LOWEST_LEVEL = -90  # dBFS: one step of 16-bit audio.
FLAT = 1.5 / 32768  # Any live analog line moves by more than one step.


@dataclass(frozen=True, eq=False)
class Sound:
    """A moment of one line, at the feed's own rate. An empty one says that the feed is open."""

    samples: NDArray[np.float32] = field(default_factory=lambda: np.zeros(0, np.float32))
    rate: int = SAMPLE_RATE
    input: int = 0
    """Which of a sound card's inputs or a stereo stream's sides, from 0."""
    call: Call = field(default_factory=Call)
    age: float = 0
    """Seconds since it ended, where it is known to be late."""
    follows_loss: bool = False
    """Sound is missing between the last one and this."""

    @property
    def seconds(self) -> float:
        return len(self.samples) / self.rate

    @property
    def is_flat(self) -> bool:
        return not len(self.samples) or float(np.ptp(self.samples)) < FLAT

    @property
    def level(self) -> int:
        """The peak, in dBFS."""
        peak = float(np.abs(self.samples).max(initial=0))
        return min(max(round(20 * math.log10(peak or 1e-9)), LOWEST_LEVEL), 0)


Deliver = Callable[[Sound], None]


class LiveFeed(Protocol):
    gap_seconds: float
    """A break in delivery this long ends a transmission. A shorter one is only jitter."""

    def run(self, deliver: Deliver, stop: threading.Event) -> None:
        """Deliver until `stop` is set. Raises `AsrError` if it cannot open, closes or stalls."""


def from_pcm(data: bytes) -> NDArray[np.float32]:
    """Signed 16-bit, little-endian."""
    return np.asarray(np.frombuffer(data, "<i2", len(data) // 2) / 32768, np.float32)
