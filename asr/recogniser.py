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
from asr.ranking import as_found, by_fluency, conclude, evened, headed_by, mass
from asr.recognition import Recognition, says_mayday
from asr.splicing import splice
from asr.voicing import voice_score
from asr.whisper import Decoded, Encoded, Whisper

SCREEN_SECONDS = 4  # Of an open clip. Three MAYDAYs fit, and the cost stays flat.
BEAM = 6
EXPLORED = 0.5  # Hypotheses that hold this much of the probability are the whole story.
SHORT_SECONDS = 7.0  # A longer clip is never explored that far, so the first search is skipped.
NO_VOICE = 0.06  # Tones, sirens and static score about 0.01, and the worst radio speech 0.2.
CLEAR_VOICE = 0.5  # Overrules the adapter when it hears nothing.
FAMILIAR = 0.75  # Fluency below which the stock model is asked too, at thrice the cost.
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
        found = self._adapted.decode(clip, BEAM) if clip.seconds <= SHORT_SECONDS else []
        spoken = [decoded for decoded in found if decoded.text]
        if mass(spoken) >= EXPLORED and found[0].text:
            return conclude(as_found(found))
        voice = voice_score(samples)
        if voice < CLEAR_VOICE:
            found = found or self._adapted.decode(clip, 1)
            if voice < NO_VOICE or (not found[0].text and found[0].probability >= EXPLORED):
                return Recognition(text="", distress=mass(d for d in found if says_mayday(d.text)))
        return self._doubtful(self._adapted, samples, clip, spoken)

    def screen(self, samples: Samples) -> Recognition:
        """One greedy pass, to find distress in a clip that is still open or waiting its turn."""
        if self._adapted is None:
            return self._unadapted(samples, 1)
        return conclude(as_found(self._adapted.decode(self._adapted.encode(samples), 1)))

    def _doubtful(
        self, adapted: Whisper, samples: Samples, clip: Encoded, found: list[Decoded]
    ) -> Recognition:
        ranked = by_fluency(found + adapted.decode(clip, BEAM, wordy=True))
        hypotheses, words = evened(ranked), adapted.words(clip, ranked[0].text)
        if ranked[0].fluency < FAMILIAR or clip.seconds > SHORT_SECONDS:
            window = max(clip.seconds + STOCK_TAIL_SECONDS, STOCK_WINDOW_SECONDS)
            stock_clip = self._plain.encode(samples, window)
            opinion = by_fluency(self._plain.decode(stock_clip, BEAM, wordy=True))[0]
            if opinion.finished:
                other = self._plain.words(stock_clip, opinion.text)
                words = splice(words, other) if ranked[0].finished else other
                hypotheses = headed_by(" ".join(word.text for word in words), hypotheses)
        return conclude(hypotheses, words)

    def _unadapted(self, samples: Samples, beam: int) -> Recognition:
        """Without the adapter a model needs its whole window, and makes words out of noise."""
        if voice_score(samples) < NO_VOICE:
            return Recognition(text="")
        clip = self._plain.encode(samples, FULL_WINDOW_SECONDS)
        ranked = by_fluency(self._plain.decode(clip, beam, wordy=True))
        return conclude(evened(ranked), self._plain.words(clip, ranked[0].text))
