"""A multi-band excitation vocoder, the family that P25 and DMR use.

Every 20 ms it keeps only a pitch, a level for each harmonic, and whether each band of three
harmonics is a buzz or a hiss. It follows the published method, and is no standard's bit stream.
"""

from dataclasses import dataclass, replace
from random import Random

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from audio_fixtures.radio.noise import white
from audio_fixtures.sound import RATE, Samples

HOP = 160
_WIDTH = 2 * HOP
_FFT = 512
_HERTZ = np.fft.rfftfreq(_FFT, 1 / RATE).astype(np.float32)
_WINDOW = np.hanning(_WIDTH + 1)[:-1].astype(np.float32)
_STEPS = 4  # Pitch is found to a quarter of a sample.
_LAGS = np.arange(20 * _STEPS, 123 * _STEPS)
_TAPER = np.fft.irfft(np.abs(np.fft.rfft(_WINDOW, _FFT)) ** 2, _FFT * _STEPS)
_TOP_HERTZ = 3700
_SLOTS = 80  # More than the harmonics of the lowest pitch.


@dataclass(frozen=True)
class Frames:
    pitch: NDArray[np.float32]
    level: NDArray[np.float32]
    """By frame and frequency, as is `voiced`."""
    voiced: NDArray[np.bool_]

    def taken(self, order: NDArray[np.int_]) -> "Frames":
        return Frames(self.pitch[order], self.level[order], self.voiced[order])


def analyse(samples: Samples, rng: Random, pace: float = 1.0) -> Frames:
    """A `pace` above 1 hurries the speech without raising its pitch."""
    power = np.abs(_spectra(samples, round(HOP * pace))) ** 2 + 1e-12
    lag = _period(power)
    pitch = (RATE * _STEPS / lag).astype(np.float32)
    place = _HERTZ / pitch[:, None]
    harmonic = np.rint(place).astype(int)
    band = (harmonic + 2) // 3
    periodic = _mean_by(band, power * np.cos(2 * np.pi * place)) / _mean_by(band, power)
    needed = (rng.uniform(0.35, 0.75) - _HERTZ / 20000) * (_TAPER[lag] / _TAPER[0])[:, None]
    error = white(len(pitch) * _SLOTS, rng).reshape(-1, _SLOTS) * rng.uniform(1, 3.5)
    gain = 10 ** (np.take_along_axis(error, harmonic, 1) / 20)
    level = np.sqrt(_mean_by(harmonic, power)) * gain * (harmonic > 0) * (_HERTZ < _TOP_HERTZ)
    level **= max(rng.uniform(0.75, 1.25), 1)  # Many radios sharpen formants and hush pauses.
    return Frames(pitch, level.astype(np.float32), periodic > needed)


def with_losses(frames: Frames, share: float, rng: Random) -> Frames:
    """A receiver repeats the last good frame, and mutes after three."""
    order, heard = np.arange(len(frames.pitch)), np.ones((len(frames.pitch), 1), np.float32)
    for frame in range(1, len(order)):
        if rng.random() < share / 2:
            lost = rng.choice([1, 1, 1, 2, 2, 3, 4])
            order[frame : frame + lost] = order[frame - 1]
            heard[frame + 3 : frame + lost] = 0
    repeated = frames.taken(order)
    return replace(repeated, level=repeated.level * heard)


def synthesise(frames: Frames, rng: Random) -> Samples:
    length = (len(frames.pitch) - 1) * HOP
    pitch = np.interp(np.arange(length) / HOP, np.arange(len(frames.pitch)), frames.pitch)
    half_phase = np.pi * (np.cumsum(pitch) / RATE % 1) + 1e-6
    harmonics = RATE / 2 // pitch
    pulses = np.sin((2 * harmonics + 1) * half_phase) / np.sin(half_phase) - 1
    buzz = _spectra((pulses / np.sqrt(2 * harmonics)).astype(np.float32), HOP)
    # Harmonics that all peak together click, so a decoder spreads their phases.
    buzz *= np.exp(1j * rng.uniform(0, 25) * (_HERTZ / _TOP_HERTZ) ** 2)
    hiss = _spectra(white(length, rng), HOP) * rng.uniform(0.5, 1.1)
    pieces = np.fft.irfft(np.where(frames.voiced, buzz, hiss) * frames.level)[:, :_WIDTH]
    return np.asarray((pieces[1:, :HOP] + pieces[:-1, HOP:]).ravel(), np.float32)


def _spectra(samples: Samples, hop: int) -> NDArray[np.complex64]:
    windows = sliding_window_view(np.pad(samples, HOP), _WIDTH)[::hop]
    return np.asarray(np.fft.rfft(windows * _WINDOW, _FFT), np.complex64)


def _period(power: NDArray[np.float32]) -> NDArray[np.int_]:
    """Each frame's best lag. Twice a period fits as well as one, so short lags are favoured."""
    likeness = np.fft.irfft(power**0.7 * (_HERTZ < 2000), _FFT * _STEPS)
    fit = likeness[:, _LAGS] / likeness[:, :1] / np.sqrt(_TAPER[_LAGS] / _TAPER[0])
    return np.asarray(_LAGS[fit.argmax(axis=1)])


def _mean_by(group: NDArray[np.int_], values: NDArray[np.floating]) -> NDArray[np.float64]:
    """Each value replaced by the mean of its group in the same frame."""
    cells = group + _SLOTS * np.arange(len(group))[:, None]
    totals, counts = np.bincount(cells.ravel(), values.ravel()), np.bincount(cells.ravel())
    return np.asarray(totals[cells] / counts[cells])
