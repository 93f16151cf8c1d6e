"""A radio clip of any text, for tests and benchmarks, from what installs with the product."""

from random import Random

from audio_fixtures.radio.channel import transmit
from audio_fixtures.script.phrases import line_saying
from audio_fixtures.sound import Samples, trimmed
from audio_fixtures.voices.piper import steady_piper


def radio_clip(text: str, condition: str = "console", seed: int = 0) -> Samples:
    """At `sound.RATE`. The "digital" and "mask" conditions need the codec2 programs."""
    return transmit(trimmed(steady_piper(line_saying(text))), condition, Random(seed))
