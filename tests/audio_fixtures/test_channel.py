from random import Random

import numpy as np
import pytest

from audio_fixtures.errors import FixtureError
from audio_fixtures.radio.channel import CONDITIONS, no_speech, transmit
from audio_fixtures.radio.noise import NOISES, white
from audio_fixtures.sound import RATE
from tests.support.programs import require_program

SOUND = white(RATE, Random(0))


def power(samples, lowest, highest):
    hertz = np.fft.rfftfreq(len(samples), 1 / RATE)
    return np.mean(np.abs(np.fft.rfft(samples))[(hertz >= lowest) & (hertz < highest)] ** 2)


@pytest.mark.parametrize("condition", CONDITIONS)
def test_a_seed_fixes_the_channel(condition):
    require_program("c2enc")
    first, again, other = (transmit(SOUND, condition, Random(seed)) for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)
    assert len(first) > 0.8 * len(SOUND)
    assert 0.2 < np.abs(first).max() < 1


def test_a_mask_takes_the_treble():
    require_program("c2enc")

    def treble(condition):
        clips = [transmit(SOUND, condition, Random(seed)) for seed in range(9)]
        return np.median([power(clip, 2200, 2700) / power(clip, 500, 1000) for clip in clips])

    assert treble("mask") < treble("digital") / 3


@pytest.mark.parametrize("kind", NOISES)
def test_noise_is_audible_and_unclipped(kind):
    require_program("c2enc")
    assert all(0.05 < np.abs(no_speech(kind, Random(seed))).max() < 1 for seed in range(3))


def test_a_missing_vocoder_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(FixtureError, match="install codec2"):
        transmit(SOUND, "digital", Random(1))
