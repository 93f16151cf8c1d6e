from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from asr.audio import SAMPLE_RATE
from asr.segmenter import LONGEST_SECONDS, RECORDED_PAUSE_SECONDS, Segmenter, split
from tests.support.sounds import clip, joined, silence, static, tone

SPEECH = clip("responding")
LENGTH = len(SPEECH) / SAMPLE_RATE


def times(clips):
    return [(c.start, c.end) for c in clips]


def near(*spans):
    return [pytest.approx(span, abs=0.6) for span in spans]


def test_transmissions_are_cut_apart_with_their_times():
    recording = joined(silence(2), SPEECH, silence(3), SPEECH)
    clips = split(recording)
    assert times(clips) == near((2, 2 + LENGTH), (5 + LENGTH, 5 + 2 * LENGTH))
    for c in clips:
        part = recording[round(c.start * SAMPLE_RATE) : round(c.end * SAMPLE_RATE)]
        assert np.array_equal(c.samples, part)


def test_a_hesitation_does_not_tear_a_recording_apart():
    assert len(split(joined(SPEECH, silence(0.7), SPEECH))) == 1


def test_a_third_of_a_second_of_speech_is_a_transmission():
    word = SPEECH[len(SPEECH) // 3 :][: SAMPLE_RATE // 3]
    assert len(split(word)) == len(split(joined(silence(4), word, silence(4)))) == 1


def test_a_faint_unit_is_heard_after_a_loud_one():
    clips = split(joined(np.clip(SPEECH * 20, -1, 1), silence(2), SPEECH * 0.003))
    assert times(clips) == near((0, LENGTH), (2 + LENGTH, 2 + 2 * LENGTH))


def test_steady_hiss_does_not_hold_a_channel_open():
    speech = joined(silence(10), SPEECH, silence(10))
    clips = Segmenter().feed(speech + static(len(speech) / SAMPLE_RATE))
    assert times(c for c in clips if c.end > 5) == near((10, 10 + LENGTH))


@pytest.mark.parametrize(
    "sound",
    [
        silence(0),
        silence(5),
        silence(5) + 0.2,
        joined(tone(1, 630), tone(3, 1050)),
        tone(1, 770, 1336),
    ],
    ids=["nothing", "silence", "offset", "page", "dtmf"],
)
def test_silence_and_tones_are_no_transmission(sound):
    assert split(sound) == []


def test_speech_after_a_page_starts_where_the_tones_stop():
    assert times(split(joined(tone(1, 630), tone(3, 1050), SPEECH))) == near((4, 4 + LENGTH))


def test_speech_under_a_louder_tone_is_kept():
    assert times(split(SPEECH * (0.07 / SPEECH.std()) + tone(LENGTH, 1000))) == near((0, LENGTH))


def test_the_open_clip_shows_while_the_key_is_down():
    segmenter = Segmenter()
    assert segmenter.feed(silence(1)) == []
    assert segmenter.open_clip is None
    assert segmenter.feed(SPEECH) == []
    assert times([segmenter.open_clip]) == near((1, 1 + LENGTH))
    assert len(segmenter.feed(silence(0.9))) == 1
    assert segmenter.open_clip is None


def test_the_clip_is_known_during_the_pause_before_it_closes():
    segmenter = Segmenter()
    segmenter.feed(SPEECH[: len(SPEECH) // 2])
    assert segmenter.ending_clip is None
    assert segmenter.feed(silence(0.36)) == []
    foreseen = segmenter.ending_clip
    [closed] = segmenter.feed(silence(0.5))
    assert np.array_equal(foreseen.samples, closed.samples)


@pytest.mark.parametrize(("background", "closed"), [(0, 1), (0.002, 0)], ids=["let go", "held"])
def test_a_live_clip_closes_sooner_once_the_key_is_let_go(background, closed):
    segmenter, spoken = Segmenter(), SPEECH[: len(SPEECH) // 2]
    segmenter.feed(joined(silence(1), spoken))
    assert len(segmenter.feed(static(0.55, background))) == closed


def test_time_runs_on_after_a_flush():
    segmenter = Segmenter()
    clips = [c for _ in range(2) for c in segmenter.feed(SPEECH) + segmenter.flush()]
    assert times(clips) == near((0, LENGTH), (LENGTH, 2 * LENGTH))


def test_a_long_speaker_is_cut_in_a_gap_and_nothing_is_repeated():
    sentence = joined(SPEECH, silence(0.3))
    first, second = split(np.resize(sentence, 30 * SAMPLE_RATE))
    assert first.end == second.start <= LONGEST_SECONDS
    assert not second.samples[:800].any()


def test_a_stuck_microphone_with_no_gap_is_cut_with_room_for_a_whole_word_on_one_side():
    babble = SPEECH[len(SPEECH) // 3 :][: SAMPLE_RATE // 2]
    clips = split(np.resize(babble, 60 * SAMPLE_RATE) + static(60, SPEECH.std() / 3))
    assert len(clips) == 3
    assert all(c.end - c.start <= LONGEST_SECONDS for c in clips)
    assert all(before.end - after.start > 1 for before, after in pairwise(clips))


@settings(max_examples=15)
@given(st.lists(st.integers(0, 8 * SAMPLE_RATE), max_size=20))
def test_how_the_stream_is_divided_makes_no_difference(cuts):
    recording = joined(SPEECH, silence(2), SPEECH)
    segmenter = Segmenter(RECORDED_PAUSE_SECONDS)
    clips = [c for block in np.split(recording, sorted(cuts)) for c in segmenter.feed(block)]
    assert times(clips + segmenter.flush()) == times(split(recording))
