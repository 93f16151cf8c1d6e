"""Clips in, transcripts with their probabilities out.

A clear clip costs one search of the adapted model. A doubtful one is also searched for MAYDAY
alone, and has the centre's own call signs tried against it.
"""

import os
from functools import cache
from pathlib import Path

from asr import models
from asr.adapter import SHIPPED_ADAPTER
from asr.adapter.file import Schooling, schooling_of
from asr.audio import SAMPLE_RATE, Samples
from asr.call_signs import NO_CALL_SIGNS, CallSigns, with_call_signs
from asr.errors import AsrError
from asr.features import FULL_WINDOW_SECONDS
from asr.flaws import find_flaw
from asr.ranking import as_found, by_merit, conclude, evened, headed_by, mass, mayday_share
from asr.recognition import Recognition, says_mayday
from asr.second_opinion import second_opinion
from asr.voicing import voice_score
from asr.whisper import Decoded, Encoded, Whisper

SCREEN_SECONDS = 4  # Of an open clip. Three MAYDAYs fit, and the cost stays flat.
BEAM = 5
LONG_BEAM = 3  # A long clip has too many wordings for any beam to explore.
SHORT_SECONDS = 7.0
EXPLORED = 0.85  # With this much of the probability in the beam, no MAYDAY lies outside it.
NO_VOICE = 0.06  # Tones, sirens and static score about 0.01, and the worst radio speech 0.2.
CLEAR_VOICE = 0.5  # Overrules the adapter when it hears nothing.
SURE = 0.5  # Of the adapter, which then overrules the voice detector.
FAMILIAR = 0.5  # Fluency below which an adapter that cannot stand alone gets a second opinion.
UNCONFIRMED = 0.5  # Distress when the two models disagree: enough for a possible call.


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
        adapter = adapter or SHIPPED_ADAPTER
        folder = models.named_folder(model) if model else models.adapted_folder(adapter)
        schooling = Schooling(True, True) if model else schooling_of(adapter)
        self._model = Whisper(folder, device, each, workers, schooling.mended_spelling)
        # Without the adapter a model needs its whole window, and makes words out of noise.
        self._is_adapted = not model
        self._stands_alone = schooling.stands_alone
        # Checked now, so that a fault shows at start-up, but loaded only if it is ever needed.
        stock = folder if model else models.stock_folder()
        self._stock = cache(lambda: Whisper(stock, device, each, workers))

    def recognise(
        self, samples: Samples, urgent: bool = False, call_signs: CallSigns = NO_CALL_SIGNS
    ) -> Recognition:
        """A clip of up to 30 s. `urgent` matters only to recognisers that have a queue."""
        if len(samples) > FULL_WINDOW_SECONDS * SAMPLE_RATE:
            raise AsrError(f"a clip is longer than {FULL_WINDOW_SECONDS:g} seconds: split it first")
        voice = voice_score(samples)
        if not self._is_adapted and voice < NO_VOICE:
            return Recognition(text="")
        clip = self._encoded(samples)
        spot = cache(lambda: self._model.spot(clip))
        if voice < CLEAR_VOICE and _is_noise(spot()[0], voice):
            return Recognition(text="", distress=spot()[1])
        found = by_merit(self._model.decode(clip, BEAM if _is_short(clip) else LONG_BEAM))
        if mass(found) >= EXPLORED:
            heard = conclude(as_found(found), mayday_share(as_found(found)))
        else:
            heard = self._doubtful(samples, clip, found, *spot())
        heard = with_call_signs(heard, call_signs, lambda text: self._model.score(clip, text))
        return heard.model_copy(update={"flaw": find_flaw(samples)})

    def screen(self, samples: Samples) -> Recognition:
        """One greedy pass, to find distress in a clip that is still open or waiting its turn."""
        if not self._is_adapted and voice_score(samples) < NO_VOICE:
            return Recognition(text="")
        clip = self._encoded(samples)
        greedy, spotted = self._model.spot(clip)
        return conclude(as_found([greedy]), spotted, self._model.words(clip, greedy.text))

    def _encoded(self, samples: Samples) -> Encoded:
        return self._model.encode(samples, 0 if self._is_adapted else FULL_WINDOW_SECONDS)

    def _doubtful(
        self, samples: Samples, clip: Encoded, found: list[Decoded], greedy: Decoded, spotted: float
    ) -> Recognition:
        ranked = by_merit([*found, greedy] if greedy.text else found)
        best = ranked[0]
        ranked = [each for each in ranked if best.loops or not each.loops]
        hypotheses, words = evened(ranked), self._model.words(clip, best.text)
        # Once a decoder has said the word it repeats it with ease, so only the first one counts.
        first = next((word.probability for word in words if says_mayday(word.text)), 0)
        distress = max(spotted, first, mayday_share(as_found(ranked)) * mass(ranked))
        is_familiar = _is_short(clip) and best.fluency >= FAMILIAR
        if self._is_adapted and (best.loops or not (self._stands_alone or is_familiar)):
            words = second_opinion(self._model, self._stock(), samples, clip, words, best.loops)
            text = " ".join(word.text for word in words)
            hypotheses = headed_by(text[:1].upper() + text[1:], hypotheses)
            if says_mayday(text) != says_mayday(best.text):
                distress = max(distress, UNCONFIRMED) if best.loops else UNCONFIRMED
        return conclude(hypotheses, distress, words)


def _is_short(clip: Encoded) -> bool:
    return clip.seconds <= SHORT_SECONDS


def _is_noise(greedy: Decoded, voice: float) -> bool:
    """Either the adapter or the voice detector may be wrong, so each yields when it is unsure."""
    if not greedy.text:
        return voice < NO_VOICE or greedy.probability >= SURE
    return voice < NO_VOICE and greedy.probability < SURE and not says_mayday(greedy.text)
