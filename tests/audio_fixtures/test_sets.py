import csv
import json
from itertools import pairwise
from random import Random

import numpy as np
import pytest

from asr.audio import SAMPLE_RATE, decode
from audio_fixtures import TEST_CLIPS
from audio_fixtures.corpus import GARBLE, RADIO, Corpus
from audio_fixtures.demo import DEMO_LINES, DEMO_ROSTER, DISPATCHER
from audio_fixtures.errors import FixtureError
from audio_fixtures.radio.stream import streamed
from audio_fixtures.sound import RATE, read_wav
from audio_fixtures.studio import Take, record
from audio_fixtures.validation import write_validation_set
from audio_fixtures.voices.kokoro import TRAINING_CAST, VALIDATION_CAST, Kokoro
from audio_fixtures.voices.programs import espeak
from tests.support.programs import require_program, require_wordnet


@pytest.fixture
def takes(tmp_path):
    require_program("espeak-ng")
    require_wordnet()
    return list(record(tmp_path / "espeak", lambda: espeak, 12, seed=1))


def test_recorded_takes_are_reused_without_their_voice(takes, tmp_path):
    def hire():
        raise AssertionError("the voice was loaded again")

    assert list(record(tmp_path / "espeak", hire, 12, seed=1)) == takes


def test_the_corpus_holds_noise_garble_and_long_clips(takes):
    require_program("c2enc")
    clips = list(Corpus({"espeak": takes}, seed=1).clips(range(90)))
    said = [clip.label["said"] for clip in clips]
    assert "" in said
    assert 7 < max(len(clip.samples) for clip in clips) / RATE < 30
    assert GARBLE in said


def test_maydays_are_planted_in_real_radio():
    require_program("c2enc")
    routine, call = Take(TEST_CLIPS / "chatter.wav", "Routine."), TEST_CLIPS / "mayday_alone.wav"
    corpus = Corpus({RADIO: [routine], "piper": [Take(call, "Mayday!")]}, seed=1)
    said = {
        clip.label["said"] for clip in corpus.clips(range(30)) if clip.label["condition"] == RADIO
    }
    assert "Routine." in said
    assert any("Routine." in text and "Mayday!" in text for text in said)


def test_the_validation_set_names_only_units_on_its_roster(tmp_path):
    require_program("espeak-ng")
    require_program("c2enc")
    require_wordnet()
    write_validation_set(tmp_path, espeak, 10, seed=1)
    labels = [json.loads(line) for line in (tmp_path / "labels.jsonl").read_text().splitlines()]
    roster = {
        row["unit"] for row in csv.DictReader((tmp_path / "roster.csv").read_text().split("\n"))
    }
    named = {event["unit"] for label in labels for event in label["events"]} - {None}
    assert named
    assert named | set((tmp_path / "active.txt").read_text().splitlines()) <= roster
    assert [(tmp_path / label["file"]).exists() for label in labels] == [True] * 11


def test_no_speaker_is_in_both_training_and_validation():
    assert not set(sum(TRAINING_CAST, ())) & set(sum(VALIDATION_CAST, ()))


def test_missing_kokoro_points_to_its_set_up(tmp_path):
    with pytest.raises(FixtureError, match=r"model-card\.md"):
        Kokoro(tmp_path, TRAINING_CAST)


def test_demo_speakers_are_on_the_roster_and_never_talk_over_each_other():
    roster = {row["unit"] for row in csv.DictReader(DEMO_ROSTER.read_text().splitlines())}
    assert {line.speaker for line in DEMO_LINES} <= roster | {DISPATCHER}
    for line, following in pairwise(DEMO_LINES):
        assert line.second + len(decode(line.clip)) / SAMPLE_RATE < following.second


def test_a_stream_keeps_the_sound_in_place_and_loses_a_little_of_it():
    sound = read_wav(TEST_CLIPS / "responding.wav")
    kept = streamed(sound, Random(1))
    assert len(kept) == pytest.approx(len(sound), abs=2)
    assert 0.9 < np.corrcoef(sound[:8000], kept[:8000])[0, 1] < 0.9999
