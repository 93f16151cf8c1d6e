"""Everything on a channel that is not speech."""

from collections.abc import Callable
from random import Random

import numpy as np
from numpy.typing import NDArray

from audio_fixtures.radio.filters import bump, low_pass, shaped
from audio_fixtures.sound import RATE, Samples, loudness, seconds


def white(length: int, rng: Random) -> Samples:
    return np.random.default_rng(rng.getrandbits(64)).standard_normal(length, dtype=np.float32)


def hiss(length: int, rng: Random) -> Samples:
    if rng.random() < 0.6:
        return white(length, rng)
    return shaped(white(length, rng), lambda hertz: low_pass(hertz, rng.uniform(300, 3000), 1))


def engine(length: int, rng: Random) -> Samples:
    """A diesel or a pump: a low buzz over a rumble."""
    firing = rng.uniform(25, 130) * (1 + rng.uniform(0, 0.08) * _swing(length, rng.uniform(0.1, 1)))
    buzz = _tone(firing, [rng.uniform(0.3, 1) / harmonic for harmonic in range(1, 13)])
    corner = rng.uniform(100, 800)
    rumble = shaped(white(length, rng), lambda hertz: low_pass(hertz, corner, rng.choice([1, 2])))
    return rng.uniform(0, 1.5) * buzz + rumble / loudness(rumble)


def siren(length: int, rng: Random) -> Samples:
    """A wail, a yelp or a two-tone horn."""
    sweep = _swing(length, rng.choice([rng.uniform(0.1, 0.7), rng.uniform(1, 5)]), rng.random())
    if rng.random() < 0.1:
        sweep = np.sign(sweep) / 3
    overtones = rng.choice([0, 0.3, 0.6])
    pitch = rng.uniform(800, 1200) + rng.uniform(200, 500) * sweep
    return _tone(pitch, [1, overtones * rng.random(), overtones * rng.random()])


def breathing(length: int, rng: Random) -> Samples:
    """The regulator of a breathing set."""
    air = shaped(white(length, rng), lambda hertz: bump(hertz, rng.uniform(900, 2500), 500, 15))
    breaths = np.maximum(_swing(length, rng.uniform(0.4, 0.9), rng.random()), 0.1)
    return (air * breaths).astype(np.float32)


def low_air(length: int, rng: Random) -> Samples:
    """A breathing set's warning: a striker that rattles the facepiece, or rings a bell."""
    since = np.arange(length) / RATE % (1 / rng.uniform(8, 45))
    ring = _tone(np.full(length, rng.uniform(500, 3000)), [1, rng.random()])
    struck = white(length, rng) * rng.random() + ring * rng.choice([0, 1, 1]) + ring / 10
    return np.asarray(struck * np.exp(-since / rng.uniform(0.002, 0.03)), np.float32)


def squeal(length: int, rng: Random) -> Samples:
    """The beat between two carriers."""
    wander = 1 + rng.uniform(0, 0.1) * _swing(length, rng.uniform(1, 9))
    return _tone(rng.uniform(300, 2000) * wander, [1, rng.uniform(0, 0.5), rng.uniform(0, 0.3)])


def page(length: int, rng: Random) -> Samples:
    """Two pager tones, a short one and a long one."""
    is_first = np.arange(length) < length * rng.uniform(0.2, 0.5)
    return _tone(np.where(is_first, rng.uniform(300, 2500), rng.uniform(300, 2500)), [1])


def beeps(length: int, rng: Random) -> Samples:
    is_on = _swing(length, rng.uniform(1, 8)) > 0
    pitch, between = rng.uniform(600, 2500), rng.choice([0, 0, rng.uniform(600, 1500)])
    return _tone(np.where(is_on, pitch, between), [1]) * (is_on | bool(between))


def data_burst(length: int, rng: Random) -> Samples:
    """A radio's ID, keyed at 1200 baud."""
    bits = white(length, rng)[np.arange(length) * 1200 // RATE] > 0
    return _tone(np.where(bits, 1200.0, 1800.0), [1])


def squelch_tail(rng: Random) -> Samples:
    return white(seconds(rng.uniform(0.04, 0.25)), rng)


def _swing(length: int, hertz: float, phase: float = 0) -> NDArray[np.float64]:
    return np.sin(2 * np.pi * (hertz * np.arange(length) / RATE + phase))


def _tone(pitch: NDArray[np.float64], harmonics: list[float]) -> Samples:
    phase = (2 * np.pi * (np.cumsum(pitch) / RATE % 1)).astype(np.float32)
    waves = [level * np.sin(number * phase) for number, level in enumerate(harmonics, 1)]
    return np.asarray(np.sum(waves, axis=0), dtype=np.float32)


NOISES: dict[str, Callable[[int, Random], Samples]] = {
    noise.__name__: noise
    for noise in (hiss, engine, siren, breathing, low_air, page, beeps, data_burst)
}
