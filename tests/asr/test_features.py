import numpy as np
import pytest
from faster_whisper.feature_extractor import FeatureExtractor

from asr.features import levelled, log_mel
from tests.support.sounds import clip, joined, silence


@pytest.mark.parametrize("bands", [80, 128])
def test_the_spectrogram_is_the_one_that_whisper_was_trained_on(bands):
    speech = clip("responding")[:32000]
    expected = FeatureExtractor(bands)(joined(levelled(speech), silence(0.5)), padding=0)
    assert np.allclose(log_mel(speech, bands=bands), expected, atol=1e-3)


def test_loudness_and_offset_make_no_difference():
    speech = clip("responding")
    assert np.allclose(log_mel(speech * 0.01 + 0.002), log_mel(speech), atol=0.01)


@pytest.mark.parametrize(
    ("seconds", "window", "frames"), [(0, 0, 50), (2, 0, 250), (2, 15, 1500), (40, 0, 3000)]
)
def test_the_window_follows_the_clip_up_to_thirty_seconds(seconds, window, frames):
    assert log_mel(silence(seconds), window).shape == (80, frames)
