"""Speech as a bad radio leaves it, through the real recogniser and all that follows."""

from random import Random

import numpy as np
import pytest

from assistant.recordings import listener as listeners
from assistant.recordings.files import Transcribed, hear_recordings
from audio_fixtures.radio import noise
from audio_fixtures.radio.channel import transmit
from audio_fixtures.radio.garble import garbled
from audio_fixtures.script.phrases import line_saying
from audio_fixtures.sound import at_peak, loudness, seconds, trimmed, write_wav
from audio_fixtures.voices.piper import steady_piper
from tests.support.centres import shared_recogniser


@pytest.fixture(scope="module")
def hear(tmp_path_factory):
    folder = tmp_path_factory.mktemp("radio")
    (folder / "roster.csv").write_text("unit\nEngine 22\nLadder 3\n3688\n3661\nBrush 50\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(listeners, "load_recogniser", lambda _: shared_recogniser())
        listener = listeners.load_listener("generic", folder / "roster.csv")

    def hear(sound):
        write_wav(folder / "call.wav", sound)
        heard = hear_recordings([folder / "call.wav"], listener)
        return [item for item in heard if isinstance(item, Transcribed) and not item.is_noise]

    return hear


def spoken(text):
    return at_peak(trimmed(steady_piper(line_saying(text))), 0.9)


def events(transmissions):
    return [(e.type, e.unit, e.action) for each in transmissions for e in each.events]


@pytest.mark.parametrize("seed", range(3))
def test_a_bare_mayday_over_fading_hiss_alerts(hear, seed):
    heard = hear(transmit(spoken("Mayday, mayday!"), "fading", Random(seed)))
    assert ("mayday", None, "alert") in events(heard)


@pytest.mark.parametrize("condition", ["clipped", "rattle"])
@pytest.mark.parametrize("text", ["Mayday! We need water up here!", "Get us out, mayday!"])
def test_one_mayday_that_is_clipped_or_under_an_alarm_is_at_least_possible(hear, condition, text):
    heard = events(hear(transmit(spoken(text), condition, Random(1))))
    assert {action for kind, _, action in heard if kind == "mayday"} & {"alert", "confirm"}


def test_a_mayday_on_the_heels_of_another_units_status_is_not_that_units(hear):
    both = [spoken("Engine 22 responding."), spoken("Mayday, mayday, mayday! Ladder 3, trapped!")]
    heard = events(hear(transmit(np.concatenate(both), "console", Random(1))))
    assert [each for each in heard if each[0] == "mayday"] == [("mayday", "Ladder 3", "alert")]


@pytest.mark.parametrize("text", ["Have a good day.", "Maybe.", "Okay, thank you."])
def test_everyday_words_through_a_vocoder_interrupt_nobody(hear, text):
    heard = hear(transmit(spoken(text), "p25", Random(1)))
    assert heard
    assert all(action == "note" for _, _, action in events(heard))
    assert not any("mayday" in each.text.lower() for each in heard)


@pytest.mark.parametrize("unit", ["3688", "3661"])
def test_a_four_digit_unit_is_the_rosters(hear, unit):
    heard = hear(transmit(spoken(f"{unit} responding."), "p25", Random(1)))
    assert [event[:2] for event in events(heard)] == [("status", unit)]


@pytest.mark.parametrize("seed", range(3))
def test_garble_is_unclear_and_names_no_unit(hear, seed):
    rng = Random(seed)
    heard = hear(transmit(garbled(spoken("The gate is behind the school."), rng), "console", rng))
    assert [(each.unclear, each.events) for each in heard] == [(True, ())]


def test_a_feed_whose_noise_never_stops_is_cut_at_the_speech(hear):
    speech, rng = spoken("Engine 22 responding."), Random(1)
    line = noise.hiss(seconds(40), rng)
    line *= np.repeat([rng.uniform(0.6, 1) for _ in range(400)], seconds(0.1)).astype(np.float32)
    line *= loudness(speech) / loudness(line) / 5
    line[seconds(20) :][: len(speech)] += speech
    [heard] = hear(at_peak(line, 0.9))
    assert 19 < heard.start < heard.end < 23.5
    assert events([heard])[0][:2] == ("status", "Engine 22")
