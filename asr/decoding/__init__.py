"""Two ways to drive Whisper's decoder, which is most of the cost of hearing."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

GRAPHS = AUDIO_GRAPH, STEP_GRAPH = "audio.onnx", "step.onnx"
GRAPHS_VERSION = 1
"""In the name of a cached model, so a change to `graph` must raise it."""
# What a token earns for being there, in log-probability. Whisper drops words more often than it
# invents them.
TOKEN_BONUS = 0.5

Tokens = tuple[int, ...]


class Found(NamedTuple):
    tokens: Tokens
    log_probability: float

    @property
    def merit(self) -> float:
        return self.log_probability + TOKEN_BONUS * len(self.tokens)


class Decoder(Protocol):
    """Of one clip. No transcript is longer than `limit` tokens."""

    def search(self, beam: int, limit: int) -> list[Found]:
        """Up to `beam` transcripts, none empty, by the probability of a typical token."""

    def greedy(self, limit: int, watched: Sequence[int]) -> tuple[Found, NDArray[np.float32]]:
        """With the chance of each `watched` token at each step."""

    def force(self, tokens: Tokens) -> list[float]:
        """The probability of each token after those before it, given that the words go on."""
