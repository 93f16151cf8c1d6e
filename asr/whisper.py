"""One Whisper model, driven piece by piece so that the window can be cut to the clip."""

import math
import re
from dataclasses import dataclass
from pathlib import Path

import ctranslate2
import numpy as np

from asr.audio import SAMPLE_RATE, Samples
from asr.decoding import STEP_GRAPH, Decoder, Found, Tokens
from asr.decoding.plain import PlainDecoder
from asr.decoding.tree import Graphs, TreeDecoder, is_quick_here
from asr.errors import AsrError
from asr.features import log_mel
from asr.recognition import GARBLE, UNCLEAR, says_mayday
from asr.spelling import load_tokenizer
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
    """A clip after the encoder, which one thread can decode any number of times."""

    decoder: Decoder
    seconds: float

    @property
    def most_tokens(self) -> int:
        return min(SPARE_TOKENS + round(TOKENS_PER_SECOND * self.seconds), MOST_TOKENS)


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

    def __init__(
        self, folder: Path, device: str, threads: int, workers: int, mended_spelling: bool = True
    ) -> None:
        for name in ("model.bin", "tokenizer.json"):
            if not (folder / name).is_file():
                raise AsrError(f"{folder} is not a faster-whisper model: it has no {name}")
        try:
            self._tokenizer = load_tokenizer(folder / "tokenizer.json", mended_spelling)
            self._model = ctranslate2.models.Whisper(
                str(folder),
                device,
                compute_type="int8" if device == "cpu" else "auto",
                inter_threads=workers,
                intra_threads=threads,
            )
            has_graphs = device == "cpu" and (folder / STEP_GRAPH).is_file() and is_quick_here()
            self._graphs = Graphs(folder, threads) if has_graphs else None
        except Exception as error:  # The tokenizer raises a bare Exception.
            cause = str(error).partition("\n")[0]
            raise AsrError(f"cannot load the model in {folder} on {device}: {cause}") from None
        task = ["<|en|>", "<|transcribe|>"] if self._model.is_multilingual else []
        prompt = ["<|startoftranscript|>", *task, "<|notimestamps|>"]
        self._prompt = self._tokens("".join(prompt))
        self._marks = {self._tokenizer.token_to_id(mark) for mark in ",.!?"}
        (upper, self._day), (lower, _) = self._tokens(" Mayday"), self._tokens(" mayday")
        self._may = [upper, lower]

    def encode(self, samples: Samples, window_seconds: float = 0) -> Encoded:
        features = log_mel(samples, window_seconds, self._model.n_mels)[np.newaxis]
        states = self._model.encode(ctranslate2.StorageView.from_array(features))
        decoder: Decoder = PlainDecoder(self._model, self._prompt, states)
        if self._graphs:
            decoder = TreeDecoder(self._graphs, self._prompt, np.array(states)[0])
        return Encoded(decoder, len(samples) / SAMPLE_RATE)

    def decode(self, clip: Encoded, beam: int) -> list[Decoded]:
        """Up to `beam` transcripts, none of them empty.

        Every word costs probability, so on hard audio the likeliest transcript leaves words out.
        The search goes by the probability of a token instead.
        """
        return [self._decoded(found, clip) for found in clip.decoder.search(beam, clip.most_tokens)]

    def spot(self, clip: Encoded) -> tuple[Decoded, float]:
        """The greedy transcript, and the best chance at any step of it that MAYDAY came next."""
        found, steps = clip.decoder.greedy(clip.most_tokens, self._may)
        openings, chance = steps.sum(axis=1), 0.0
        # "May" also begins "May Street", so each likely opening is tried with its ending.
        for step in np.argsort(-openings)[:MOST_OPENINGS]:
            if openings[step] > max(chance, FAINTEST_OPENING):
                tokens = (*found.tokens[:step], self._may[steps[step].argmax()], self._day)
                chance = max(chance, float(openings[step]) * clip.decoder.force(tokens)[-1])
        return self._decoded(found, clip), min(chance, 1.0)

    def words(self, clip: Encoded, text: str) -> list[Word]:
        """Each word of any text, with its probability given the sound and the words before it."""
        words = [self._tokens(f" {word}") for word in text.split()]
        tokens = tuple(token for word in words for token in word)
        if not tokens:
            return []
        chances = iter(clip.decoder.force(tokens))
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
        return sum(math.log(max(p, 1e-12)) for p in clip.decoder.force(self._tokens(f" {text}")))

    def _decoded(self, found: Found, clip: Encoded) -> Decoded:
        text = _GARBLES.sub(f"{UNCLEAR} ", self._tokenizer.decode(list(found.tokens))).strip()
        count = len(found.tokens)
        return Decoded(text, count, found.log_probability, finished=count < clip.most_tokens)

    def _tokens(self, text: str) -> Tokens:
        text = text.replace(UNCLEAR, GARBLE)
        return tuple(self._tokenizer.encode(text, add_special_tokens=False).ids)
