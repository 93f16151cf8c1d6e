import numpy as np
import pytest

from tts.audio import Audio, join, silence
from tts.loudness import PEAK, SPEECH_LEVEL_DB, levelled, speech_level_db
from tts.tones import beeps, sequence

RATE = 22050


def hertz_between(audio, start, end):
    part = audio.samples[round(start * RATE) : round(end * RATE)]
    return np.abs(np.fft.rfft(part * np.hanning(len(part)), 20 * RATE)).argmax() / 20


def burst_seconds(audio):
    loud = np.flatnonzero(np.abs(audio.samples) > 0.01)
    bursts = np.split(loud, np.flatnonzero(np.diff(loud) > RATE / 100) + 1)
    return [(burst[-1] - burst[0]) / RATE for burst in bursts]


def test_a_two_tone_page_has_its_frequencies_for_their_lengths_with_no_gap_or_click():
    page = Audio.from_wav(sequence([(600.9, 1), (1153.4, 3)], RATE).to_wav())
    assert burst_seconds(page) == pytest.approx([4], abs=0.005)
    assert hertz_between(page, 0, 1) == pytest.approx(600.9, abs=0.1)
    assert hertz_between(page, 1, 4) == pytest.approx(1153.4, abs=0.1)
    assert hertz_between(page, 0.98, 1) == pytest.approx(600.9, abs=2)
    assert hertz_between(page, 1, 1.02) == pytest.approx(1153.4, abs=2)
    steepest_sine = 2 * np.pi * 1153.4 / RATE * page.samples.max()
    assert np.abs(np.diff(page.samples, prepend=0, append=0)).max() <= steepest_sine * 1.01


@pytest.mark.parametrize(("seconds", "times"), [(0.5, 1), (0.5, 3), (0.25, 6), (5, 1)])
def test_beeps_have_their_count_length_and_pitch(seconds, times):
    audio = beeps([1000], seconds, times, RATE)
    assert burst_seconds(audio) == pytest.approx([seconds] * times, abs=0.005)
    assert hertz_between(audio, 0, seconds) == pytest.approx(1000, abs=0.5)


def test_a_warble_alternates_its_pitches():
    audio = beeps([1500, 800], 1, 1, RATE)
    heard = [hertz_between(audio, start, start + 0.25) for start in (0, 0.25, 0.5, 0.75)]
    assert heard == pytest.approx([1500, 800, 1500, 800], abs=1)


@pytest.mark.parametrize("gain", [0.01, 3])
def test_loud_and_soft_come_out_at_one_level_whatever_the_pauses(gain):
    noise = np.random.default_rng(0).laplace(0, 0.1 * gain, RATE).astype(np.float32)
    audio = levelled(join([Audio(noise, RATE), silence(3, RATE)], RATE))
    assert speech_level_db(audio) == pytest.approx(SPEECH_LEVEL_DB, abs=0.3)
    assert np.abs(audio.samples).max() <= PEAK


def test_silence_stays_silent():
    assert not levelled(silence(1, RATE)).samples.any()
