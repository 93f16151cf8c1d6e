"""Sends speech over a simulated radio. Every call draws a new microphone, noise and level."""

from collections.abc import Callable
from random import Random
from typing import NamedTuple

import numpy as np

from audio_fixtures.radio import acoustics, multiband, noise
from audio_fixtures.radio.acoustics import band_limited
from audio_fixtures.radio.codec import vocoded
from audio_fixtures.radio.filters import low_pass, shaped
from audio_fixtures.sound import Samples, at_peak, loudness, seconds

_BACKGROUNDS = {"hiss": 32, "engine": 34, "siren": 24, "breathing": 5, "beeps": 3, "low_air": 2}


def transmit(speech: Samples, condition: str, rng: Random) -> Samples:
    """Dry speech as it would arrive under one of `CONDITIONS`."""
    channel = _CHANNELS[condition]
    if channel.masked:
        speech = acoustics.in_a_mask(speech, rng)
    if rng.random() < channel.echoing:
        speech = rng.choice([acoustics.in_a_room, acoustics.in_a_cab])(speech, rng)
    speech = band_limited(speech, rng)
    lead = seconds(rng.uniform(*channel.lead_seconds))
    tail = seconds(rng.uniform(0.05, 0.45))
    keyed = np.pad(speech[min(max(-lead, 0), len(speech) // 5) :], (max(lead, 0), tail))
    kind = channel.background or rng.choices(list(_BACKGROUNDS), list(_BACKGROUNDS.values()))[0]
    background = noise.NOISES[kind](len(keyed), rng)
    if rng.random() < 0.7:
        background = band_limited(background, rng)
    level = loudness(speech) / 10 ** (rng.uniform(*channel.signal_to_noise_db) / 20)
    signal = at_peak(keyed + background * (level / loudness(background)), rng.uniform(0.4, 0.95))
    return at_peak(channel.link(signal, rng), rng.uniform(0.3, 0.95))


def no_speech(kind: str, rng: Random) -> Samples:
    """A transmission that holds only one of `noise.NOISES`."""
    length = seconds(rng.uniform(0.5, 5))
    sound = band_limited(noise.NOISES[kind](length, rng), rng)
    floor = noise.hiss(length, rng)
    floor *= loudness(sound) / loudness(floor) * 10 ** rng.uniform(-2.5, -0.5)
    signal = at_peak(sound + floor, 0.8)
    if rng.random() < 0.6:
        signal = rng.choice([_analog, _fading, _codec2, _p25])(signal, rng)
    return at_peak(signal, rng.uniform(0.1, 0.9))


def _wire(signal: Samples, _: Random) -> Samples:
    return signal


def _analog(signal: Samples, rng: Random) -> Samples:
    driven = at_peak(signal, rng.uniform(1.2, 6))
    clipped = np.clip(driven, -1, 1) if rng.random() < 0.6 else np.tanh(driven)
    parts = [clipped, noise.squelch_tail(rng) * rng.uniform(0.1, 0.6)]
    if rng.random() < 0.12:
        parts.insert(0, rng.choice([noise.data_burst, noise.beeps])(seconds(0.2), rng) / 2)
    return np.concatenate(parts)


def _fading(signal: Samples, rng: Random) -> Samples:
    """A moving radio's signal flutters, and the receiver's hiss rises in every dip."""
    flutter = rng.uniform(1, 12)
    paths = [
        shaped(noise.white(len(signal), rng), lambda hertz: low_pass(hertz, flutter, 4))
        for _ in range(2)
    ]
    strength = np.hypot(*paths)
    strength /= loudness(strength)
    hiss = band_limited(noise.hiss(len(signal), rng), rng)
    hiss *= loudness(signal) / loudness(hiss) / 10 ** (rng.uniform(6, 21) / 20)
    voice = signal * np.minimum(strength * 2, 1) ** rng.uniform(0, 1)
    faded = voice + hiss / np.maximum(strength, 0.15)
    return _analog(faded, rng) if rng.random() < 0.5 else faded


def _codec2(signal: Samples, rng: Random) -> Samples:
    signal = vocoded(signal, rng.choices([3200, 2400, 1600], [8, 1, 1])[0])
    if rng.random() < 0.1:
        lost = rng.randrange(len(signal))
        signal[lost : lost + seconds(rng.uniform(0.02, 0.06))] = 0
    return signal


def _p25(signal: Samples, rng: Random) -> Samples:
    if rng.random() < 0.6:
        signal = acoustics.overdriven(signal, rng)
    frames = multiband.analyse(signal, rng, pace=max(rng.uniform(0.85, 1.2), 1))
    frames = multiband.with_losses(frames, rng.choice([0, rng.uniform(0, 0.1)]), rng)
    return multiband.synthesise(frames, rng)


class _Channel(NamedTuple):
    signal_to_noise_db: tuple[float, float]
    link: Callable[[Samples, Random], Samples]
    masked: bool = False
    echoing: float = 0.15
    """The chance of a room or a cab."""
    background: str | None = None
    lead_seconds: tuple[float, float] = (0.02, 0.5)
    """From the key to the first word. Below zero, the speaker began before the channel opened."""


_CHANNELS = {
    "console": _Channel((18, 35), _wire),
    "digital": _Channel((8, 24), _codec2),
    "analog": _Channel((5, 17), _analog),
    "mask": _Channel((5, 16), _codec2, masked=True),
    "p25": _Channel((9, 28), _p25, echoing=0.6),
    "clipped": _Channel((10, 28), _p25, echoing=0.6, lead_seconds=(-0.22, -0.07)),
    "fading": _Channel((12, 30), _fading, echoing=0.3),
    "rattle": _Channel((4, 18), _p25, masked=True, background="low_air"),
}
CONDITIONS = tuple(_CHANNELS)
