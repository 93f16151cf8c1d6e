"""CTranslate2's own decoder, which runs any model on any device."""

from collections.abc import Sequence
from dataclasses import dataclass

import ctranslate2
import numpy as np
from numpy.typing import NDArray

from asr.decoding import Found, Tokens


@dataclass(frozen=True)
class PlainDecoder:
    model: ctranslate2.models.Whisper
    prompt: Tokens
    states: ctranslate2.StorageView

    def search(self, beam: int, limit: int) -> list[Found]:
        result = self._generate(limit, beam_size=beam, num_hypotheses=beam, length_penalty=1)
        scored = zip(result.sequences_ids, result.scores, strict=True)
        return [Found(tuple(tokens), score * len(tokens)) for tokens, score in scored]

    def greedy(self, limit: int, watched: Sequence[int]) -> tuple[Found, NDArray[np.float32]]:
        result = self._generate(
            limit, beam_size=1, length_penalty=0, return_logits_vocab=True, suppress_blank=False
        )
        steps = [_softmax(np.asarray(step))[list(watched)] for step in result.logits[0]]
        found = Found(tuple(result.sequences_ids[0]), result.scores[0])
        return found, np.reshape(steps, (-1, len(watched)))

    def force(self, tokens: Tokens) -> list[float]:
        frames = 2 * self.states.shape[1]
        [aligned] = self.model.align(self.states, list(self.prompt[:-1]), [list(tokens)], frames)
        return list(aligned.text_token_probs)

    def _generate(self, limit: int, **how: object) -> ctranslate2.models.WhisperGenerationResult:
        # CTranslate2 gives half of the length to the answer.
        [result] = self.model.generate(
            self.states, [list(self.prompt)], max_length=2 * limit, return_scores=True, **how
        )
        return result


def _softmax(logits: NDArray[np.float32]) -> NDArray[np.float32]:
    odds = np.exp(logits - logits.max())
    return np.asarray(odds / odds.sum())
