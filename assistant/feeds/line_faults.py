"""What can be wrong with a line that is still delivering sound."""

import math

import numpy as np

from asr.feeds.live import FLAT, Sound

STUCK_SECONDS = 90  # Longer than a dispatch with its tones and its repeat.
ABOVE_IDLE = 6.0  # 15 dB. An open microphone is this much louder than a closed squelch.
IDLE_DOUBLES_SECONDS = 120  # So that a line which has become noisy for good is not keyed for good.
SETTLING_SECONDS = 0.2  # Packets that were held up come all at once.
PACE_SECONDS = 1.2
TOO_FAST = 1.6


class KeyWatch:
    """How long a transmitter has been keyed, whether or not anybody is speaking."""

    def __init__(self, sends_only_when_keyed: bool) -> None:
        self.seconds = 0.0
        self._sends_only_when_keyed = sends_only_when_keyed
        self._has_rested = False
        self._idle = math.inf
        self._loudest, self._into_second = math.inf, 0.0  # A decoder's first sound is silence.

    def hear(self, sound: Sound, radio_id: str | None) -> None:
        if self._sends_only_when_keyed:  # unless its squelch is open, and then it never rests
            is_keyed = bool(radio_id) or self._has_rested
        else:
            is_keyed = self._stands_out(sound)
        self.seconds = self.seconds + sound.seconds if is_keyed else 0

    def rest(self) -> None:
        self.seconds, self._has_rested = 0, True

    def _stands_out(self, sound: Sound) -> bool:
        level = max(float(np.std(sound.samples)), FLAT)
        self._loudest = max(self._loudest, level)
        self._into_second += sound.seconds
        if self._into_second >= 1:
            risen = self._idle * 2 ** (self._into_second / IDLE_DOUBLES_SECONDS)
            self._idle, self._loudest, self._into_second = min(risen, self._loudest), 0, 0
        return level > ABOVE_IDLE * self._idle


class PaceWatch:
    """Two calls that cannot be told apart arrive as one, at twice the speed of the clock."""

    def __init__(self, began: float) -> None:
        self.pace = 1.0
        """Seconds of sound to each second, lately."""
        self._since = began + SETTLING_SECONDS
        self._seconds = 0.0

    def hear(self, sound: Sound, came: float) -> None:
        if came <= self._since:
            return
        self._seconds += sound.seconds
        if came - self._since >= PACE_SECONDS:
            self.pace = self._seconds / (came - self._since)
            self._since, self._seconds = came, 0
