"""Clips in, transcripts with their probabilities out.

A clear clip costs one short pass through the adapted model. A doubtful one is searched again, and
one that is unlike the adapter's training also goes to the stock model for a second opinion.
"""

import os
from pathlib import Path

from asr import models
from asr.adapter import SHIPPED_ADAPTER
from asr.audio import SAMPLE_RATE, Samples
from asr.errors import AsrError
from asr.features import FULL_WINDOW_SECONDS
from asr.gaps import pieces
from asr.ranking import (
    as_found,
    by_fluency,
    conclude,
    evened,
    headed_by,
    mass,
    mayday_share,
    pooled,
)
from asr.recognition import Recognition, says_mayday
from asr.splicing import Word, seconded, splice
from asr.voicing import voice_score
from asr.whisper import Decoded, Encoded, Whisper

SCREEN_SECONDS = 4  # Of an open clip. Three MAYDAYs fit, and the cost stays flat.
BEAM = 6
SURE = 0.5  # Hypotheses that hold this much of the probability need no check.
EXPLORED = 0.25  # Below it a MAYDAY could lie outside the beam, and a second pass looks for one.
SHORT_SECONDS = 7.0  # A longer clip is never explored that far, so the first search is skipped.
PIECE_SECONDS = 4.0
NO_VOICE = 0.06  # Tones, sirens and static score about 0.01, and the worst radio speech 0.2.
CLEAR_VOICE = 0.5  # Overrules the adapter when it hears nothing.
FAMILIAR = 0.5  # Fluency below which the stock model is asked too, at thrice the cost.
UNCONFIRMED = 0.4  # Distress when the searches or the models disagree: a question, not an alarm.
# The stock model loops unless its window has this much silence.
STOCK_TAIL_SECONDS, STOCK_WINDOW_SECONDS = 6.0, 12.0


def default_threads() -> int:
    """WATCHDESK_THREADS, or else the cores that this process may use."""
    if asked := os.environ.get("WATCHDESK_THREADS", "").strip():
        if not asked.isdecimal() or int(asked) < 1:
            raise AsrError(f"WATCHDESK_THREADS must be a whole number above 0, not {asked!r}")
        return int(asked)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Recogniser:
    """Thread-safe. Up to `workers` calls run at once, and they share the `threads`."""

    def __init__(
        self,
        model: str | None = None,
        adapter: Path | None = None,
        device: str = "cpu",
        threads: int | None = None,
        workers: int = 1,
    ) -> None:
        if model and adapter:
            raise AsrError("an adapter fits only the default model: give one or the other")
        self.workers = workers
        each = max((threads or default_threads()) // workers, 1)
        plain = models.named_folder(model) if model else models.stock_folder()
        adapted = None if model else models.adapted_folder(adapter or SHIPPED_ADAPTER)
        self._adapted = Whisper(adapted, device, each, workers) if adapted else None
        self._plain = Whisper(plain, device, each, workers)

    def recognise(self, samples: Samples, urgent: bool = False) -> Recognition:
        """A clip of up to 30 s. `urgent` matters only to recognisers that have a queue."""
        if len(samples) > FULL_WINDOW_SECONDS * SAMPLE_RATE:
            raise AsrError(f"a clip is longer than {FULL_WINDOW_SECONDS:g} seconds: split it first")
        if self._adapted is None:
            return self._unadapted(samples, BEAM)
        clip = self._adapted.encode(samples)
        found = pooled(self._adapted.decode(clip, BEAM)) if clip.seconds <= SHORT_SECONDS else []
        spoken = [decoded for decoded in found if decoded.text]
        voice = 1.0 if mass(spoken) >= SURE else voice_score(samples)
        enough = SURE if any(says_mayday(decoded.text) for decoded in found) else EXPLORED
        if mass(spoken) >= enough and found[0].text and voice >= NO_VOICE:
            return conclude(as_found(found), mayday_share(as_found(found)))
        greedy, spotted = self._adapted.spot(clip)
        heard_nothing = not greedy.text and greedy.probability >= SURE
        if voice < (CLEAR_VOICE if heard_nothing else NO_VOICE):
            return Recognition(text="", distress=spotted)
        if clip.seconds > SHORT_SECONDS:
            # In a long clip the decoder can pass over a second voice, so each part is tried alone.
            parts = map(self._adapted.encode, pieces(samples, PIECE_SECONDS))
            spotted = max(spotted, *(min(self._adapted.spot(p)[1], UNCONFIRMED) for p in parts))
        spoken += [greedy] if greedy.text else []
        return self._doubtful(self._adapted, samples, clip, spoken, spotted)

    def screen(self, samples: Samples) -> Recognition:
        """One greedy pass, to find distress in a clip that is still open or waiting its turn."""
        if self._adapted is None:
            return self._unadapted(samples, 1)
        greedy, spotted = self._adapted.spot(self._adapted.encode(samples))
        return conclude(as_found([greedy]), spotted)

    def _doubtful(
        self,
        adapted: Whisper,
        samples: Samples,
        clip: Encoded,
        found: list[Decoded],
        spotted: float,
    ) -> Recognition:
        ranked = by_fluency(found)
        familiar = clip.seconds <= SHORT_SECONDS and _is_fluent(ranked)
        if not familiar:
            ranked = by_fluency(found + adapted.decode(clip, BEAM, wordy=True))
        hypotheses, words = evened(ranked), adapted.words(clip, ranked[0].text)
        # Once a decoder has said the word it repeats it with ease, so only the first one counts.
        first = next((word.probability for word in words if says_mayday(word.text)), 0)
        share = max(mayday_share(hypotheses), mayday_share(as_found(found)))
        distress = max(spotted, share * max(first, UNCONFIRMED))
        if not familiar:
            words = self._second_opinion(adapted, samples, clip, words, ranked[0].loops)
            text = " ".join(word.text for word in words)
            hypotheses = headed_by(text[:1].upper() + text[1:], hypotheses)
            if says_mayday(text) != says_mayday(ranked[0].text):
                distress = UNCONFIRMED
        return conclude(hypotheses, distress, words)

    def _second_opinion(
        self, adapted: Whisper, samples: Samples, clip: Encoded, words: list[Word], looped: bool
    ) -> list[Word]:
        stock, window = self._plain, max(clip.seconds + STOCK_TAIL_SECONDS, STOCK_WINDOW_SECONDS)
        stock_clip = stock.encode(samples, window)
        opinion = by_fluency(stock.decode(stock_clip, BEAM, wordy=True))[0]
        if opinion.loops or not opinion.text:
            return words
        other = stock.words(stock_clip, opinion.text)
        if looped:
            return other
        return splice(
            seconded(words, stock.words(stock_clip, " ".join(word.text for word in words))),
            seconded(other, adapted.words(clip, opinion.text)),
        )

    def _unadapted(self, samples: Samples, beam: int) -> Recognition:
        """Without the adapter a model needs its whole window, and makes words out of noise."""
        if voice_score(samples) < NO_VOICE:
            return Recognition(text="")
        clip = self._plain.encode(samples, FULL_WINDOW_SECONDS)
        ranked = by_fluency(self._plain.decode(clip, beam, wordy=True))
        hypotheses = evened(ranked)
        return conclude(
            hypotheses, mayday_share(hypotheses), self._plain.words(clip, ranked[0].text)
        )


def _is_fluent(ranked: list[Decoded]) -> bool:
    return bool(ranked) and not ranked[0].loops and ranked[0].fluency >= FAMILIAR
