"""The two sides of a stereo signal: one sound when they are alike, and two when they differ.

Scanner feeds and logging recorders often put one radio channel on each side.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Tracks: TypeAlias = NDArray[np.float32]
"""Of shape (time, track), at any rate."""

SIDES = ("left", "right")

WINDOW_SECONDS = 0.25  # Sound waits this long to be judged. Less makes two voices look alike.
MOST_LAG_SECONDS = 0.025  # Between two microphones, or two paths from one receiver.
ALIKE = 0.8  # Correlations. One between the two says nothing either way.
UNLIKE = 0.35
MOST_IMBALANCE = 30  # In power, so 15 dB. A fainter copy is one channel leaking into the other.
DROWNED = 8  # A difference this far below what the sides share is only their noise or an echo.
HALF_LIFE_SECONDS = 60  # So that one click on one side does not part a stream for good.
SILENT = 1e-7  # Mean power: 70 dB below full scale.
OPPOSED = -0.5  # Tracks that correlate below this are one signal, wired out of phase.


def mix(block: Tracks) -> NDArray[np.float32]:
    """The mean of the tracks, with any that would cancel the loudest turned over first."""
    if block.shape[1] == 1:
        return block[:, 0]
    wide = block.astype(np.float64)
    products = wide.T @ wide
    power = products.diagonal()
    loudest = power.argmax()
    signs = np.where(products[loudest] < OPPOSED * np.sqrt(power * power[loudest]), -1, 1)
    # The first track keeps its sign, or a change of loudest would click.
    return np.asarray(wide @ signs * signs[0] / len(signs), np.float32)


class Sides:
    """Stereo in, stereo out. While the sides are alike, the left has their mix and the right is
    silent, so that the same words are not heard twice."""

    def __init__(self, rate: int) -> None:
        self._window = round(WINDOW_SECONDS * rate)
        self._lag = round(MOST_LAG_SECONDS * rate)
        self._held: Tracks = np.zeros((0, 2), np.float32)
        self._loudest_alike = self._loudest_unlike = 0.0

    @property
    def differ(self) -> bool:
        return self._loudest_unlike * DROWNED > self._loudest_alike

    def feed(self, block: Tracks, last: bool = False) -> Tracks:
        """It holds back up to `WINDOW_SECONDS`, until the `last` block."""
        held = np.concatenate([self._held, block])
        ready = len(held) if last else len(held) - len(held) % self._window
        out, self._held = held[:ready], held[ready:].copy()
        for start in range(0, ready, self._window):
            window = out[start : start + self._window]
            self._judge(window)
            if not self.differ:
                window[:, 0], window[:, 1] = mix(window), 0
        return out

    def _judge(self, window: Tracks) -> None:
        fading = 0.5 ** (WINDOW_SECONDS / HALF_LIFE_SECONDS)
        self._loudest_alike *= fading
        self._loudest_unlike *= fading
        centred = window - window.mean(axis=0, dtype=np.float64)
        fainter, louder = np.sort(np.square(centred).sum(axis=0) / self._window)
        if louder < SILENT:
            return
        likeness = self._likeness(centred) if fainter * MOST_IMBALANCE > louder else 0
        if likeness >= ALIKE:
            self._loudest_alike = max(self._loudest_alike, float(louder))
        elif likeness <= UNLIKE:
            self._loudest_unlike = max(self._loudest_unlike, float(louder))

    def _likeness(self, window: NDArray[np.float64]) -> float:
        """The sides' best correlation at any small lag, either way up."""
        size = 1 << (len(window) + self._lag).bit_length()
        left, right = np.fft.rfft(window, size, axis=0).T
        products = np.roll(np.fft.irfft(left * right.conj(), size), self._lag)[: 2 * self._lag + 1]
        return float(np.abs(products).max() / np.sqrt(np.square(window).sum(axis=0).prod()))
