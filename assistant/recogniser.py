"""The recogniser that a centre's settings describe."""

from typing import Protocol

from asr.audio import Samples
from asr.call_signs import NO_CALL_SIGNS, CallSigns
from asr.recogniser import Recogniser, default_threads
from asr.recognition import Recognition
from assistant.settings import RecognitionSettings

MOST_AT_ONCE = 4
"""Clips. Each has working memory of its own, so further cores make each clip quicker instead."""


class AnyRecogniser(Protocol):
    """What the pipeline needs of one, whether it runs here or on other machines."""

    @property
    def workers(self) -> int:
        """How many routine clips are worth having in hand at this moment."""

    def recognise(
        self, samples: Samples, urgent: bool = False, call_signs: CallSigns = NO_CALL_SIGNS
    ) -> Recognition: ...

    def screen(self, samples: Samples) -> Recognition: ...


def clips_at_once() -> int:
    """Short clips give threads too little to share, so a clip for each core is faster."""
    return min(default_threads(), MOST_AT_ONCE)


def load_recogniser(settings: RecognitionSettings, cores: int | None = None) -> Recogniser:
    """With `cores`, it hears that many clips at once, however many they are."""
    workers = cores or clips_at_once()
    return Recogniser(settings.model, settings.adapter, settings.device, cores, workers)
