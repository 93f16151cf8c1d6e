"""What happens to a voice before it reaches the radio."""

from random import Random

import numpy as np

from audio_fixtures.radio.filters import bump, high_pass, low_pass, shaped
from audio_fixtures.radio.noise import white
from audio_fixtures.sound import RATE, Samples, at_peak, resampled, seconds


def another_speaker(speech: Samples, rng: Random) -> Samples:
    """The same words from a larger or smaller throat, sometimes strained as in a shout."""
    speech = resampled(speech, RATE * rng.uniform(0.88, 1.14))
    if rng.random() < 0.2:
        speech = shaped(speech, lambda hertz: bump(hertz, 2000, 1200, rng.uniform(4, 12)))
        speech = np.tanh(at_peak(speech, rng.uniform(1.5, 5)))
    return speech


def band_limited(signal: Samples, rng: Random) -> Samples:
    return shaped(
        signal,
        lambda hertz: (
            high_pass(hertz, rng.uniform(150, 400), rng.choice([2, 4, 6]))
            * low_pass(hertz, rng.uniform(2700, 3700), rng.choice([4, 8, 12]))
            * bump(hertz, rng.uniform(400, 3000), rng.uniform(200, 900), rng.gauss(0, 4))
        ),
    )


def in_a_mask(speech: Samples, rng: Random) -> Samples:
    """A facepiece takes the treble, rings, and echoes within a few milliseconds."""
    echo, delay = rng.choice([0, rng.uniform(0.2, 0.6)]), rng.uniform(0.001, 0.008)
    return shaped(
        speech,
        lambda hertz: (
            low_pass(hertz, rng.uniform(800, 2200), rng.choice([1, 2, 2, 3, 4]))
            * bump(hertz, rng.uniform(400, 1200), 250, rng.uniform(0, 7))
            * (1 + echo * np.exp(-2j * np.pi * hertz * delay))
        ),
    )


def in_a_room(speech: Samples, rng: Random) -> Samples:
    length = seconds(rng.uniform(0.04, 0.25))
    reflections = white(length, rng) * np.exp(-6 * np.arange(length) / length)
    reflections *= rng.uniform(0.15, 0.9) / np.linalg.norm(reflections)
    reflections[0] = 1
    return shaped(speech, lambda hertz: np.fft.rfft(reflections, 2 * len(hertz) - 2))


def in_a_cab(speech: Samples, rng: Random) -> Samples:
    """A few hard echoes, from glass within arm's reach and from a second radio left on."""
    echoed = np.pad(speech, (0, seconds(0.06)))
    for _ in range(rng.randrange(1, 4)):
        delay = seconds(rng.uniform(0.003, 0.06))
        echoed[delay : delay + len(speech)] += speech * rng.uniform(-0.35, 0.45)
    return echoed


def overdriven(signal: Samples, rng: Random) -> Samples:
    """Lips against the microphone."""
    return np.tanh(at_peak(signal, rng.uniform(1, 5)))
