"""The generator's one audio format: mono float32 at the rate of a radio channel."""

import wave
from pathlib import Path

import numpy as np
import soxr
from numpy.typing import NDArray

Samples = NDArray[np.float32]
RATE = 8000


def seconds(duration: float) -> int:
    """The number of samples in a duration."""
    return round(duration * RATE)


def resampled(samples: Samples, rate: float) -> Samples:
    """Audio recorded at `rate`, brought to the radio's."""
    return np.asarray(soxr.resample(samples, rate, RATE), dtype=np.float32)


def at_peak(samples: NDArray[np.floating], peak: float) -> Samples:
    return (samples * (peak / max(float(np.abs(samples).max()), 1e-9))).astype(np.float32)


def loudness(samples: NDArray[np.floating]) -> float:
    """Root mean square, never zero."""
    return max(float(np.sqrt(np.mean(np.square(samples)))), 1e-9)


def trimmed(samples: Samples, silent: float = 0.01) -> Samples:
    """Without the silence at either end, but with room for a soft first or last consonant."""
    loud = np.flatnonzero(np.abs(samples) >= silent * np.abs(samples).max())
    return samples[max(0, loud[0] - seconds(0.05)) : loud[-1] + seconds(0.05)]


def to_pcm(samples: Samples) -> bytes:
    return bytes((np.clip(samples, -1, 1) * 32767).astype("<i2").tobytes())


def from_pcm(pcm: bytes) -> Samples:
    return np.asarray(np.frombuffer(pcm, "<i2") / 32768, dtype=np.float32)


def read_wav(path: Path) -> Samples:
    """A mono 16-bit file."""
    with wave.open(str(path)) as file:
        return resampled(from_pcm(file.readframes(file.getnframes())), file.getframerate())


def write_wav(path: Path, samples: Samples) -> None:
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, RATE, 0, "NONE", ""))
        file.writeframes(to_pcm(samples))
