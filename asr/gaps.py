"""Finds the gaps between words, where speech can be cut with least harm."""

import numpy as np

from asr.audio import SAMPLE_RATE, Samples
from asr.voicing import FRAME

GAP_FRAMES = 7  # 0.21 s. No silence inside a word is this long.
SHORTEST_PIECE_SECONDS = 1.0


def quietest(samples: Samples) -> tuple[int, float]:
    """The frame at the middle of the quietest gap, and the gap's power against the whole."""
    power = samples[: len(samples) // FRAME * FRAME].reshape(-1, FRAME).var(axis=1)
    smooth = np.convolve(power, np.full(GAP_FRAMES, 1 / GAP_FRAMES), "valid")
    return int(smooth.argmin()) + GAP_FRAMES // 2, float(smooth.min() / max(power.mean(), 1e-12))


def pieces(samples: Samples, longest_seconds: float) -> list[Samples]:
    """The whole, cut at its quietest gaps until no piece is too long."""
    if len(samples) <= longest_seconds * SAMPLE_RATE:
        return [samples]
    edge = round(SHORTEST_PIECE_SECONDS * SAMPLE_RATE)
    cut = edge + quietest(samples[edge:-edge])[0] * FRAME
    return pieces(samples[:cut], longest_seconds) + pieces(samples[cut:], longest_seconds)
