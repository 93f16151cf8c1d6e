"""What the model is shown. Training and recognition must agree on it, so both call `log_mel`."""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from asr.audio import SAMPLE_RATE, Samples

HOP = 160
FFT_SIZE = 400
FULL_WINDOW_SECONDS = 30.0
TAIL_SECONDS = 0.5  # Silence after the clip, which tells the decoder that the speech has ended.
PEAK = 0.5


def log_mel(samples: Samples, window_seconds: float = 0, bands: int = 80) -> NDArray[np.float32]:
    """Whisper's spectrogram, of shape (band, frame), at a standard level.

    The window is the clip and its tail, or `window_seconds` if that is longer; 30 s at most.
    """
    seconds = max(len(samples) / SAMPLE_RATE + TAIL_SECONDS, window_seconds)
    frames = 2 * round(min(seconds, FULL_WINDOW_SECONDS) * SAMPLE_RATE / HOP / 2)
    padded = np.zeros(frames * HOP, np.float32)
    padded[: len(samples)] = levelled(samples)[: len(padded)]
    windows = sliding_window_view(np.pad(padded, FFT_SIZE // 2, "reflect"), FFT_SIZE)[::HOP]
    spectrum = np.fft.rfft(windows[:frames] * np.hanning(FFT_SIZE + 1)[:-1].astype(np.float32))
    # einsum keeps to this thread, where a matrix product would wake the BLAS library's own.
    power = np.einsum("bk,tk->bt", _mel_filters(bands), spectrum.real**2 + spectrum.imag**2)
    level = np.log10(np.maximum(power, 1e-10))
    return np.ascontiguousarray((np.maximum(level, level.max() - 8) + 4) / 4, np.float32)


def levelled(samples: Samples) -> Samples:
    """Without offset and at one loudness. A percentile, so that a click does not set the gain."""
    if not len(samples):
        return samples
    centred = samples - samples.mean()
    loud = max(float(np.percentile(np.abs(centred), 99.9)), 1e-5)
    return np.asarray(np.clip(centred * (PEAK / loud), -1, 1), np.float32)


@cache
def _mel_filters(bands: int) -> NDArray[np.float32]:
    """Triangles of equal area on Slaney's scale: linear to 1 kHz (15 mel), then logarithmic."""
    step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(SAMPLE_RATE / 2 / 1000) / step, bands + 2)
    edges = np.where(mels < 15, mels * 1000 / 15, 1000 * np.exp(step * (mels - 15)))
    hertz = np.fft.rfftfreq(FFT_SIZE, 1 / SAMPLE_RATE)
    corners = sliding_window_view(edges, 3)
    return np.array([np.interp(hertz, c, [0, 2 / (c[2] - c[0]), 0]) for c in corners], np.float32)
