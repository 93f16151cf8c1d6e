"""Sends speech over a simulated radio. Every call draws a new microphone, noise and level."""

from random import Random

import numpy as np

from audio_fixtures.radio import noise
from audio_fixtures.radio.codec import vocoded
from audio_fixtures.radio.filters import bump, high_pass, low_pass, shaped
from audio_fixtures.sound import RATE, Samples, at_peak, loudness, resampled, seconds

SIGNAL_TO_NOISE_DB = {"console": (18, 35), "digital": (8, 24), "analog": (5, 17), "mask": (4, 15)}
CONDITIONS = tuple(SIGNAL_TO_NOISE_DB)

_BACKGROUNDS = {"hiss": 32, "engine": 30, "siren": 30, "breathing": 5, "beeps": 3}


def transmit(speech: Samples, condition: str, rng: Random) -> Samples:
    """Dry speech as it would arrive under one of `CONDITIONS`."""
    if condition == "mask":
        speech = _muffled(speech, rng)
    if rng.random() < 0.15:
        speech = _in_a_room(speech, rng)
    speech = _band_limited(speech, rng)
    keyed = np.pad(speech, (seconds(rng.uniform(0.02, 0.5)), seconds(rng.uniform(0.05, 0.45))))
    kind = rng.choices(list(_BACKGROUNDS), list(_BACKGROUNDS.values()))[0]
    background = noise.NOISES[kind](len(keyed), rng)
    if rng.random() < 0.7:
        background = _band_limited(background, rng)
    level = loudness(speech) / 10 ** (rng.uniform(*SIGNAL_TO_NOISE_DB[condition]) / 20)
    signal = at_peak(keyed + background * (level / loudness(background)), rng.uniform(0.4, 0.95))
    if condition == "analog":
        signal = _analog(signal, rng)
    elif condition != "console":
        signal = _digital(signal, rng)
    return at_peak(signal, rng.uniform(0.3, 0.95))


def no_speech(kind: str, rng: Random) -> Samples:
    """A transmission that holds only one of `noise.NOISES`."""
    length = seconds(rng.uniform(0.5, 5))
    sound = _band_limited(noise.NOISES[kind](length, rng), rng)
    floor = noise.hiss(length, rng)
    floor *= loudness(sound) / loudness(floor) * 10 ** rng.uniform(-2.5, -0.5)
    signal = at_peak(sound + floor, 0.8)
    if rng.random() < 0.5:
        signal = rng.choice([_analog, _digital])(signal, rng)
    return at_peak(signal, rng.uniform(0.1, 0.9))


def another_speaker(speech: Samples, rng: Random) -> Samples:
    """The same words from a larger or smaller throat, sometimes strained as in a shout."""
    speech = resampled(speech, RATE * rng.uniform(0.88, 1.14))
    if rng.random() < 0.2:
        speech = shaped(speech, lambda hertz: bump(hertz, 2000, 1200, rng.uniform(4, 12)))
        speech = np.tanh(at_peak(speech, rng.uniform(1.5, 5)))
    return speech


def _band_limited(signal: Samples, rng: Random) -> Samples:
    return shaped(
        signal,
        lambda hertz: (
            high_pass(hertz, rng.uniform(150, 400), rng.choice([2, 4, 6]))
            * low_pass(hertz, rng.uniform(2700, 3700), rng.choice([4, 8, 12]))
            * bump(hertz, rng.uniform(400, 3000), rng.uniform(200, 900), rng.gauss(0, 4))
        ),
    )


def _muffled(speech: Samples, rng: Random) -> Samples:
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


def _in_a_room(speech: Samples, rng: Random) -> Samples:
    length = seconds(rng.uniform(0.04, 0.25))
    reflections = noise.white(length, rng) * np.exp(-6 * np.arange(length) / length)
    reflections *= rng.uniform(0.15, 0.6) / np.linalg.norm(reflections)
    reflections[0] = 1
    return shaped(speech, lambda hertz: np.fft.rfft(reflections, 2 * len(hertz) - 2))


def _analog(signal: Samples, rng: Random) -> Samples:
    driven = at_peak(signal, rng.uniform(1.2, 6))
    clipped = np.clip(driven, -1, 1) if rng.random() < 0.6 else np.tanh(driven)
    parts = [clipped, noise.squelch_tail(rng) * rng.uniform(0.1, 0.6)]
    if rng.random() < 0.12:
        parts.insert(0, rng.choice([noise.data_burst, noise.beeps])(seconds(0.2), rng) / 2)
    return np.concatenate(parts)


def _digital(signal: Samples, rng: Random) -> Samples:
    signal = vocoded(signal, rng.choices([3200, 2400, 1600], [8, 1, 1])[0])
    if rng.random() < 0.1:
        lost = rng.randrange(len(signal))
        signal[lost : lost + seconds(rng.uniform(0.02, 0.06))] = 0
    return signal
