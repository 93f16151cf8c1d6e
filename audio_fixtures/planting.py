"""Plants calls for help in routine recordings.

Those hold no MAYDAY, so a model that learnt from them alone could learn that this radio never says
it. Routine lines are planted as often, so that a second voice is no clue by itself.
"""

from random import Random

import numpy as np

from audio_fixtures.radio.channel import transmit
from audio_fixtures.script.numbers import fire_call_sign
from audio_fixtures.script.phrases import line_saying
from audio_fixtures.sound import Samples, at_peak, seconds, trimmed
from audio_fixtures.voices.piper import piper

_CALLS = (
    "Mayday!",
    "Mayday, mayday!",
    "{unit}, mayday, mayday, mayday!",
    "Mayday, mayday, mayday! {unit}, we need help!",
    "{unit}, firefighter down, mayday!",
)
_ROUTINE = ("{unit} responding.", "{unit}, we made a left.", "Maybe later, {unit}.", "{unit}.")
_CONDITIONS = ("p25", "p25", "clipped", "fading", "analog")  # These need no system program.


def with_a_line(routine: Samples, said: str, is_call: bool, rng: Random) -> tuple[Samples, str]:
    """The recording with a line before or after it, and what is then said."""
    line = line_saying(rng.choice(_CALLS if is_call else _ROUTINE).format(unit=fire_call_sign(rng)))
    spoken = transmit(trimmed(piper(line, rng)), rng.choice(_CONDITIONS), rng)
    parts = [(at_peak(routine, 0.9), said), (spoken, line.text)]
    rng.shuffle(parts)
    (first, opening), (second, close) = parts
    pause = np.zeros(seconds(rng.uniform(0, 0.5)), np.float32)
    return np.concatenate([first, pause, second]), f"{opening} {close}"
