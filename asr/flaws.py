"""Signs that a word is missing. A model writes what is left, and "not available" is "available"."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from asr.audio import SAMPLE_RATE, Samples
from asr.recognition import Flaw
from asr.voicing import FRAME

LOUD = 0.25  # Of the power of the clip's strong syllables.
SPEECH = 0.02  # Likewise. Soft consonants are about here.
COVER_FRAMES = 6  # 0.18 s, which is long enough to hide "not".
SYLLABLE_FRAMES = 3
SQUEAL_SHARE = 0.4  # Of a frame's power, at one frequency that holds still.
SQUEAL_FLOOR = 0.02  # A vowel can do that too, but has next to nothing between its harmonics.
PURE_SHARE = 0.97
STATIC_FLOOR = 0.15  # White noise has 0.69.
ABOVE_BACKGROUND = 8.0
PERIODIC = 0.6

_BAND = slice(300 * FRAME // SAMPLE_RATE, 3200 * FRAME // SAMPLE_RATE)
_PITCH_LAGS = slice(SAMPLE_RATE // 400, SAMPLE_RATE // 80)
_WINDOW = np.hanning(FRAME).astype(np.float32)


def find_flaw(samples: Samples) -> Flaw | None:
    frames = samples[len(samples) % FRAME :].reshape(-1, FRAME)
    if len(frames) < 2 * COVER_FRAMES:
        return None
    spectra = np.abs(np.fft.rfft(frames * _WINDOW))[:, _BAND] ** 2 + 1e-12
    power = spectra.sum(axis=1)
    if _is_stepped_on(spectra, power):
        return "stepped_on"
    background, strong = np.percentile(power, [15, 85])
    is_loud = power[-1] > max(LOUD * strong, ABOVE_BACKGROUND * background)
    return "cut_off" if is_loud and _is_vowel(frames[-1], spectra[-1]) else None


def _is_stepped_on(spectra: NDArray[np.float32], power: NDArray[np.float32]) -> bool:
    """A squeal or a crash of static, as loud as the voice, with speech on both sides of it."""
    share = sliding_window_view(spectra, 5, axis=1).sum(axis=2).max(axis=1) / power
    floor = np.median(spectra, axis=1) * spectra.shape[1] / power
    is_squeal = ((share > SQUEAL_SHARE) & (floor > SQUEAL_FLOOR)) | (share > PURE_SHARE)
    is_static = floor > STATIC_FLOOR
    voice = np.flatnonzero(~is_squeal & ~is_static)
    if not len(voice):
        return False
    strong = np.percentile(power[voice], 85)
    spoken = voice[power[voice] > SPEECH * strong]
    is_loud = power > strong

    def runs(holds: NDArray[np.bool_]) -> NDArray[np.bool_]:
        return np.asarray(sliding_window_view(holds & is_loud, COVER_FRAMES).all(axis=1))

    holds_still = np.ptp(sliding_window_view(spectra.argmax(axis=1), COVER_FRAMES), axis=1) <= 1
    starts = np.flatnonzero((runs(is_squeal) & holds_still) | runs(is_static))
    return any(
        min((spoken < start).sum(), (spoken > start).sum()) >= SYLLABLE_FRAMES for start in starts
    )


def _is_vowel(frame: Samples, spectrum: NDArray[np.float32]) -> bool:
    """And not a squelch tail or a radio's closing beep."""
    likeness = np.correlate(frame, frame, "full")[FRAME - 1 :] / np.arange(FRAME, 0, -1)
    is_beep = np.sort(spectrum)[-4:].sum() > PURE_SHARE * spectrum.sum()
    return bool(likeness[_PITCH_LAGS].max() > PERIODIC * likeness[0]) and not is_beep
