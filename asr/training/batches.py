"""Groups examples of like length, so that little time goes on padding."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

import numpy as np
import torch
from tokenizers import Tokenizer
from torch import Tensor

from asr.audio import SAMPLE_RATE, decode
from asr.errors import AsrError
from asr.features import FULL_WINDOW_SECONDS, TAIL_SECONDS, log_mel
from asr.recognition import GARBLE, UNCLEAR
from asr.training.examples import Example

_PROMPT = ("<|startoftranscript|>", "<|en|>", "<|transcribe|>", "<|notimestamps|>")
_MOST_TOKENS = 440
_BATCH_SECONDS = 30
_LARGEST_BATCH = 16
# Each new shape compiles new kernels, so windows come in steps.
_WINDOW_STEP_SECONDS = 0.2


@dataclass(frozen=True)
class Batch:
    features: Tensor
    tokens: Tensor
    """The prompt, the words and the end mark, padded with more end marks."""
    scored: Tensor
    """Where, in `tokens[:, :-1]`, the next token is to be learnt."""


class Batcher:
    def __init__(self, examples: Sequence[Example], tokenizer: Tokenizer, rng: Random) -> None:
        self._rng = rng
        self._tokenizer = tokenizer
        vocabulary: dict[str, int] = self._tokenizer.get_vocab()
        self._prompt = [vocabulary[token] for token in _PROMPT]
        self._end = vocabulary["<|endoftext|>"]
        self._seconds = {example: len(decode(example.audio)) / SAMPLE_RATE for example in examples}
        self._seconds = {
            example: seconds
            for example, seconds in self._seconds.items()
            if seconds <= FULL_WINDOW_SECONDS and len(self._tokens(example)) <= _MOST_TOKENS
        }
        if not self._seconds:
            raise AsrError(f"no clip to train on is {FULL_WINDOW_SECONDS:.0f} s or shorter")

    def groups(self) -> list[list[Example]]:
        """Every example once, in a new order and with new neighbours."""
        groups = list(self._by_length())
        self._rng.shuffle(groups)
        return groups

    def load(self, group: list[Example]) -> Batch:
        window = max(self._seconds[example] for example in group) + TAIL_SECONDS
        window += -window % _WINDOW_STEP_SECONDS + 1e-6
        features = [self._masked(log_mel(decode(example.audio), window)) for example in group]
        rows = [self._tokens(example) for example in group]
        tokens = torch.full((len(rows), max(map(len, rows))), self._end)
        scored = torch.zeros(len(rows), tokens.shape[1] - 1, dtype=torch.bool)
        for number, row in enumerate(rows):
            tokens[number, : len(row)] = torch.tensor(row)
            scored[number, len(self._prompt) - 1 : len(row) - 1] = True
        stacked = torch.from_numpy(np.stack(features))
        return Batch(stacked, tokens, scored)

    def _by_length(self) -> Iterator[list[Example]]:
        examples = list(self._seconds)
        examples.sort(key=lambda example: self._seconds[example] + self._rng.uniform(0, 0.15))
        group: list[Example] = []
        for example in examples:
            group.append(example)
            filled = len(group) * (self._seconds[example] + TAIL_SECONDS)
            if filled >= _BATCH_SECONDS or len(group) == _LARGEST_BATCH:
                yield group
                group = []
        if group:
            yield group

    def _tokens(self, example: Example) -> list[int]:
        text = "".join(f" {word}" for word in example.said.replace(UNCLEAR, GARBLE).split())
        words = self._tokenizer.encode(text, add_special_tokens=False).ids
        return [*self._prompt, *words, self._end]

    def _masked(self, features: np.ndarray) -> np.ndarray:
        """Hides a few bands. Hiding time as well would teach it to invent digits."""
        if self._rng.random() < 0.3:
            lowest = self._rng.randrange(60)
            features[lowest : lowest + self._rng.randrange(2, 8)] = features.mean()
        return features
