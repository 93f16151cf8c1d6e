"""Frequency responses, and a way to apply one."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from audio_fixtures.sound import RATE, Samples

Hertz = NDArray[np.float64]


def shaped(samples: Samples, response: Callable[[Hertz], NDArray[np.inexact]]) -> Samples:
    size = 1 << (len(samples) + 255).bit_length()
    gains = response(np.asarray(np.fft.rfftfreq(size, 1 / RATE), dtype=np.float64))
    return np.fft.irfft(np.fft.rfft(samples, size) * gains)[: len(samples)].astype(np.float32)


def low_pass(hertz: Hertz, corner: float, order: int) -> NDArray[np.float64]:
    return 1 / np.sqrt(1 + (hertz / corner) ** (2 * order))


def high_pass(hertz: Hertz, corner: float, order: int) -> NDArray[np.float64]:
    return np.sqrt(1 - low_pass(hertz, corner, order) ** 2)


def bump(hertz: Hertz, centre: float, width: float, decibels: float) -> NDArray[np.float64]:
    return np.power(10, decibels / 20 / (1 + ((hertz - centre) / width) ** 2))
