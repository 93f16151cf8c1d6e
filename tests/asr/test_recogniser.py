from concurrent.futures import ThreadPoolExecutor
from random import Random

import numpy as np
import pytest
import soxr

from asr.audio import SAMPLE_RATE
from asr.errors import AsrError
from asr.models import stock_folder
from asr.recogniser import Recogniser
from asr.recognition import SUSPECT, Recognition
from asr.wer import word_errors
from audio_fixtures.radio.channel import no_speech
from audio_fixtures.radio.noise import NOISES
from audio_fixtures.sound import RATE
from tests.support.sounds import clip, clip_labels, joined, silence, tone

SAID = {label["file"].removesuffix(".wav"): label["said"] for label in clip_labels()}


@pytest.fixture(scope="module")
def recogniser():
    return Recogniser(threads=2, workers=2)


def errors(recognition, *names):
    return word_errors(" ".join(SAID[name] for name in names), recognition.text)[0]


def test_a_recognition_has_runners_up_and_survives_json(recogniser):
    heard = recogniser.recognise(clip("responding"))
    assert errors(heard, "responding") == 0
    assert heard.hypotheses[0].text == heard.text
    assert len(heard.hypotheses) > 1
    assert 0.5 < sum(h.probability for h in heard.hypotheses) <= 1.001
    assert Recognition.model_validate_json(heard.model_dump_json()) == heard


@pytest.mark.parametrize(
    "spoil",
    [
        lambda speech: speech * 0.003,
        lambda speech: np.clip(speech * 10, -1, 1),
        lambda speech: joined(tone(1, 630), tone(2, 1050), speech),
    ],
    ids=["very quiet", "clipped", "after tones"],
)
def test_spoilt_speech_survives(recogniser, spoil):
    assert errors(recogniser.recognise(spoil(clip("responding"))), "responding") == 0


@pytest.mark.parametrize("kind", [*NOISES, "silence", "nothing"])
def test_noise_gives_no_text_and_no_distress(recogniser, kind):
    if kind in NOISES:
        sound = soxr.resample(no_speech(kind, Random(7)), RATE, SAMPLE_RATE)
    else:
        sound = silence(2 if kind == "silence" else 0)
    heard = recogniser.recognise(sound)
    assert heard.text == ""
    assert heard.distress < SUSPECT


def test_a_mayday_deep_in_a_long_transmission_is_heard_with_the_rest(recogniser):
    names = ("ordinary", "chatter", "mayday_alone", "transporting")
    heard = recogniser.recognise(joined(*map(clip, names)))
    assert heard.distress > 0.3
    assert errors(heard, *names) <= 4
    assert len(heard.word_probabilities) == len(heard.text.split())


def test_screening_tells_a_mayday_from_its_near_misses(recogniser):
    assert recogniser.screen(clip("mayday_alone")).distress > 0.8
    for name in ("near_miss_payday", "near_miss_made_a", "responding", "siren"):
        assert recogniser.screen(clip(name)).distress < SUSPECT


def test_calls_at_once_do_not_disturb_each_other(recogniser):
    clips = [clip("responding"), clip("returning")]
    alone = [recogniser.recognise(samples) for samples in clips]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(recogniser.recognise, clips * 2)) == alone * 2


def test_a_clip_too_long_for_the_model_is_refused_and_not_cut_short(recogniser):
    with pytest.raises(AsrError, match="longer than 30 seconds"):
        recogniser.recognise(silence(31))


def test_another_model_works_through_the_same_interface():
    plain = Recogniser(model=str(stock_folder()), threads=1)
    assert errors(plain.recognise(clip("ordinary")), "ordinary") <= 2
    assert plain.recognise(clip("siren")).text == ""
