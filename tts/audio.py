"""Mono audio that carries its rate."""

import io
import wave
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import soxr
from numpy.typing import NDArray

Samples = NDArray[np.float32]

_FULL_SCALE = 32767


@dataclass(frozen=True, eq=False)
class Audio:
    samples: Samples
    """Between -1 and 1."""
    rate: int

    @property
    def seconds(self) -> float:
        return len(self.samples) / self.rate

    def resampled(self, rate: int) -> "Audio":
        if rate == self.rate:
            return self
        return Audio(soxr.resample(self.samples, self.rate, rate), rate)

    def to_wav(self) -> bytes:
        """A 16-bit WAV file."""
        buffer = io.BytesIO()
        with wave.open(buffer, "wb") as file:
            file.setparams((1, 2, self.rate, 0, "NONE", ""))
            file.writeframes((self.samples.clip(-1, 1) * _FULL_SCALE).round().astype("<i2").data)
        return buffer.getvalue()

    @classmethod
    def from_wav(cls, data: bytes) -> "Audio":
        """The inverse of `to_wav`."""
        with wave.open(io.BytesIO(data)) as file:
            pcm = np.frombuffer(file.readframes(file.getnframes()), "<i2")
            return cls((pcm / _FULL_SCALE).astype(np.float32), file.getframerate())


def silence(seconds: float, rate: int) -> Audio:
    return Audio(np.zeros(round(seconds * rate), np.float32), rate)


def join(pieces: Iterable[Audio], rate: int) -> Audio:
    parts = [piece.resampled(rate).samples for piece in pieces]
    return Audio(np.concatenate([np.zeros(0, np.float32), *parts]), rate)
