import numpy as np
import pytest

from asr.audio import SAMPLE_RATE
from asr.flaws import find_flaw
from asr.voicing import FRAME
from tests.support.sounds import clip, clip_labels, joined, tone

SPEECH = clip("ordinary")


@pytest.mark.parametrize("name", [label["file"][:-4] for label in clip_labels() if label["said"]])
def test_whole_speech_has_no_flaw(name):
    assert find_flaw(clip(name)) is None


def test_a_closing_beep_is_no_flaw():
    assert find_flaw(joined(SPEECH, tone(0.2, 1200))) is None


def test_a_squeal_over_a_word_is_noticed():
    covered, middle = SPEECH.copy(), len(SPEECH) // 2
    covered[middle : middle + round(0.3 * SAMPLE_RATE)] = 3 * tone(0.3, 1400)
    assert find_flaw(covered) == "stepped_on"


def test_a_call_that_ends_in_a_vowel_is_noticed():
    power = (SPEECH[: len(SPEECH) // FRAME * FRAME].reshape(-1, FRAME) ** 2).sum(axis=1)
    half = len(power) // 2
    assert find_flaw(SPEECH[: (half + int(np.argmax(power[half:])) + 1) * FRAME]) == "cut_off"
