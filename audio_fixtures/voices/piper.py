"""The Piper voice that installs with the product."""

from functools import cache
from random import Random

from audio_fixtures.script.phrases import Line
from audio_fixtures.sound import Samples, resampled
from tts.voice import Delivery, Voice

_voice = cache(Voice)


def steady_piper(line: Line) -> Samples:
    """The same line always gives the same samples."""
    return _speak(line, Delivery())


def piper(line: Line, rng: Random) -> Samples:
    """With Piper's own randomness, which no seed reaches."""
    return _speak(line, Delivery(rng.uniform(0.75, 1.1), timbre_noise=0.667, rhythm_noise=0.8))


def _speak(line: Line, delivery: Delivery) -> Samples:
    audio = _voice().speak(line.spoken, delivery)
    return resampled(audio.samples, audio.rate)
