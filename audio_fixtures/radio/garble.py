"""Speech that nobody could make out, so that the adapter has an answer other than a guess."""

from random import Random

import numpy as np

from audio_fixtures.radio import multiband, noise
from audio_fixtures.radio.filters import low_pass, shaped
from audio_fixtures.sound import Samples, at_peak, loudness, seconds


def garbled(speech: Samples, rng: Random) -> Samples:
    ways = [_backwards, _shuffled, _shuffled, _scrambled, _smothered, _doubled]
    return at_peak(rng.choice(ways)(speech, rng), 0.9)


def _backwards(speech: Samples, _: Random) -> Samples:
    return speech[::-1].copy()


def _shuffled(speech: Samples, rng: Random) -> Samples:
    """A voice with the rhythm of talk and no words, as from a radio at the edge of its range."""
    frames = multiband.analyse(speech, rng)
    order = np.arange(len(frames.pitch))
    runs = np.array_split(order, max(len(order) // rng.randrange(3, 7), 1))
    rng.shuffle(runs)
    return multiband.synthesise(frames.taken(np.concatenate(runs)), rng)


def _scrambled(speech: Samples, rng: Random) -> Samples:
    """Every frame unrelated to the last, as when encrypted traffic is decoded without its key."""
    frames = multiband.analyse(speech, rng)
    count = len(frames.pitch)
    return multiband.synthesise(frames.taken(np.array(rng.sample(range(count), count))), rng)


def _smothered(speech: Samples, rng: Random) -> Samples:
    """A radio keyed inside a coat."""
    dull = shaped(speech, lambda hertz: low_pass(hertz, rng.uniform(300, 500), 6))
    return dull + noise.white(len(dull), rng) * loudness(dull) * rng.uniform(0.1, 0.3)


def _doubled(speech: Samples, rng: Random) -> Samples:
    """Two radios keyed at once squeal over both voices."""
    other = np.roll(speech[::-1], seconds(rng.uniform(0, 1)))
    squeal = noise.squeal(len(speech), rng)
    return speech[::-1] + other + squeal * (loudness(speech) * rng.uniform(1, 5))
