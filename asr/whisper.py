"""One Whisper model, driven through CTranslate2 so that the window can be cut to the clip."""

import math
import re
from dataclasses import dataclass
from pathlib import Path

import ctranslate2
import numpy as np
from numpy.typing import NDArray
from tokenizers import Tokenizer

from asr.audio import SAMPLE_RATE, Samples
from asr.errors import AsrError
from asr.features import log_mel
from asr.recognition import GARBLE, UNCLEAR, says_mayday
from asr.splicing import Word

TOKENS_PER_SECOND = 8  # Above the fastest speech: it only stops a decoder that is looping.
SPARE_TOKENS = 12
MOST_TOKENS = 220
MOST_OPENINGS = 3
FAINTEST_OPENING = 0.01

_GARBLES = re.compile(r"(?:(?<!\S)\.\.\.\s*)+")
_STUTTER = re.compile(r"\b(\w.{1,40}?)(?:\W+\1\b){3}", re.IGNORECASE)


@dataclass(frozen=True)
class Encoded:
    """A clip after the encoder, which can be decoded any number of times."""

    states: ctranslate2.StorageView
    seconds: float


@dataclass(frozen=True)
class Decoded:
    text: str
    tokens: int
    log_probability: float
    finished: bool
    """False when it ran into the limit on length."""

    @property
    def loops(self) -> bool:
        """Whisper's way of failing. A caller repeats MAYDAY too, so that word does not count."""
        stutter = _STUTTER.search(self.text)
        return not self.finished or (stutter is not None and not says_mayday(stutter[0]))

    @property
    def probability(self) -> float:
        return min(math.exp(self.log_probability), 1.0)

    @property
    def fluency(self) -> float:
        """The probability of a typical token, which does not fall as speech gets longer."""
        return math.exp(self.log_probability / (self.tokens + 1))


class Whisper:
    """Thread-safe. Up to `workers` calls run at once, each on `threads` threads."""

    def __init__(self, folder: Path, device: str, threads: int, workers: int) -> None:
        for name in ("model.bin", "tokenizer.json"):
            if not (folder / name).is_file():
                raise AsrError(f"{folder} is not a faster-whisper model: it has no {name}")
        try:
            self._tokenizer = Tokenizer.from_file(str(folder / "tokenizer.json"))
            self._model = ctranslate2.models.Whisper(
                str(folder),
                device,
                compute_type="int8" if device == "cpu" else "auto",
                inter_threads=workers,
                intra_threads=threads,
            )
        except Exception as error:  # The tokenizer raises a bare Exception.
            cause = str(error).partition("\n")[0]
            raise AsrError(f"cannot load the model in {folder} on {device}: {cause}") from None
        task = ["<|en|>", "<|transcribe|>"] if self._model.is_multilingual else []
        prompt = ["<|startoftranscript|>", *task, "<|notimestamps|>"]
        self._prompt = [self._tokenizer.token_to_id(token) for token in prompt]
        self._marks = {self._tokenizer.token_to_id(mark) for mark in ",.!?"}
        (upper, self._day), (lower, _) = self._tokens(" Mayday"), self._tokens(" mayday")
        self._may = [upper, lower]

    def encode(self, samples: Samples, window_seconds: float = 0) -> Encoded:
        features = log_mel(samples, window_seconds, self._model.n_mels)[np.newaxis]
        states = self._model.encode(ctranslate2.StorageView.from_array(features))
        return Encoded(states, len(samples) / SAMPLE_RATE)

    def decode(self, clip: Encoded, beam: int) -> list[Decoded]:
        """Up to `beam` transcripts, none of them empty.

        Every word costs probability, so on hard audio the likeliest transcript leaves words out.
        The search goes by the probability of a token instead.
        """
        return self._search(clip, beam, wordy=True)[0]

    def spot(self, clip: Encoded) -> tuple[Decoded, float]:
        """The greedy transcript, and the best chance at any step of it that MAYDAY came next."""
        [decoded], result = self._search(clip, 1, wordy=False, logits=True)
        steps = np.array([_softmax(np.asarray(step))[self._may] for step in result.logits[0]])
        said, chance = result.sequences_ids[0], 0.0
        openings = steps.sum(axis=1) if len(steps) else steps
        # "May" also begins "May Street", so each likely opening is tried with its ending.
        for step in np.argsort(-openings)[:MOST_OPENINGS]:
            if openings[step] > max(chance, FAINTEST_OPENING):
                tokens = [*said[:step], self._may[steps[step].argmax()], self._day]
                chance = max(chance, float(openings[step]) * self._force(clip, tokens)[-1])
        return decoded, min(chance, 1.0)

    def words(self, clip: Encoded, text: str) -> list[Word]:
        """Each word of any text, with its probability given the sound and the words before it."""
        words = [self._tokens(f" {word}") for word in text.split()]
        tokens = [token for word in words for token in word]
        if not tokens:
            return []
        chances = iter(self._force(clip, tokens))
        # Commas and full stops are not heard, so doubt about them is no doubt about the word.
        heard = [
            math.prod(
                p for token, p in zip(word, chances, strict=False) if token not in self._marks
            )
            for word in words
        ]
        return list(map(Word, text.split(), heard))

    def score(self, clip: Encoded, text: str) -> float:
        """The log-probability that the clip opens with any text."""
        return sum(math.log(max(p, 1e-12)) for p in self._force(clip, self._tokens(f" {text}")))

    def _search(
        self, clip: Encoded, beam: int, wordy: bool, logits: bool = False
    ) -> tuple[list[Decoded], ctranslate2.models.WhisperGenerationResult]:
        limit = min(SPARE_TOKENS + round(TOKENS_PER_SECOND * clip.seconds), MOST_TOKENS)
        [result] = self._model.generate(
            clip.states,
            [self._prompt],
            beam_size=beam,
            num_hypotheses=beam,
            length_penalty=int(wordy),
            max_length=2 * limit,  # CTranslate2 gives half of this to the answer.
            return_scores=True,
            return_logits_vocab=logits,
            suppress_blank=wordy,
        )
        found = [
            Decoded(
                _GARBLES.sub(f"{UNCLEAR} ", self._tokenizer.decode(ids)).strip(),
                len(ids),
                score * len(ids) if wordy else score,
                finished=len(ids) < limit,
            )
            for ids, score in zip(result.sequences_ids, result.scores, strict=True)
        ]
        return found, result

    def _force(self, clip: Encoded, tokens: list[int]) -> list[float]:
        """The probability of each token after those before it, in one pass."""
        frames = 2 * clip.states.shape[1]
        [aligned] = self._model.align(clip.states, self._prompt[:-1], [tokens], frames)
        return list(aligned.text_token_probs)

    def _tokens(self, text: str) -> list[int]:
        text = text.replace(UNCLEAR, GARBLE)
        return list(self._tokenizer.encode(text, add_special_tokens=False).ids)


def _softmax(logits: NDArray[np.float32]) -> NDArray[np.float32]:
    odds = np.exp(logits - logits.max())
    return np.asarray(odds / odds.sum())
