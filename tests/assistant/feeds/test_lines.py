from datetime import timedelta

import numpy as np
import pytest

from asr.audio import SAMPLE_RATE
from asr.feeds.call import Call, Turn
from asr.feeds.live import Sound
from asr.recognition import Recognition
from assistant.feeds.health import Health
from assistant.feeds.line import FeedSound
from assistant.traffic.own_voice import Airing
from tests.support.centres import shared_recogniser
from tests.support.radio import alarms, alerts, heard
from tests.support.sounds import clip, joined, silence


def play(room, samples, radio=None, came=0.0):
    lines, health = room.centre.lines, Health(room.centre.desk, "feed", "stream", lambda: 0)
    for start in range(0, len(samples), SAMPLE_RATE // 2):
        sound = Sound(samples[start : start + SAMPLE_RATE // 2], call=Call(turns=(Turn(0, radio),)))
        lines.put(FeedSound(sound, "Fire 1", health, gap_seconds=1e9, came=came))
        lines.step()


def waiting(room):
    return list(room.centre.inbox.state.waiting.values())


def test_a_mayday_alerts_once_while_the_key_is_still_down(radio_room):
    radio_room.recogniser = shared_recogniser()
    room = radio_room.open()
    for part in ("mayday_alone", "mayday_alone", "mayday_alone", "chatter"):
        play(room, clip(part), radio="7")
        room.work()
    (alert,) = alerts(room.centre)
    assert (alert.type, alert.channel, alert.radio_id) == ("mayday", "Fire 1", "7")
    assert room.centre.clips.read(alert.reports[0].clip)
    assert (len(alert.reports), heard(room.centre)) == (1, [])
    assert room.centre.lines.busy_channels() == {"Fire 1"}
    play(room, silence(2))
    assert len(room.work()) == 1
    assert len(alerts(room.centre)) == 1
    assert room.centre.lines.busy_channels() == set()


def test_a_window_that_cuts_cancel_from_mayday_raises_nothing(radio_room):
    room = radio_room.open()
    room.recogniser.screen = lambda samples: Recognition.typed(
        "Mayday" if len(samples) < 5 * SAMPLE_RATE else "Command, cancel the mayday"
    ).model_copy(update={"distress": 1.0})
    play(room, joined(clip("chatter"), clip("ordinary"), clip("chatter")))
    assert room.pipeline.step()
    assert alerts(room.centre) == []


@pytest.mark.parametrize(("goes_on", "passes"), [(False, 1), (True, 2)])
def test_recognition_begins_in_the_pause_and_counts_only_if_nothing_more_is_said(
    radio_room, goes_on, passes
):
    room, lengths = radio_room.open(), []
    room.recogniser.screen = lambda samples: Recognition(text="")

    def recognise(samples, urgent=False, call_signs=None):
        lengths.append(len(samples))
        return Recognition.typed(f"{len(samples)} samples")

    room.recogniser.recognise = recognise
    play(room, clip("responding"))
    while not lengths:
        play(room, silence(0.05))
        assert room.work() == []
    play(room, joined(clip("returning") if goes_on else silence(0), silence(2)))
    (transmission,) = room.work()
    assert transmission.text == f"{round(transmission.seconds * SAMPLE_RATE)} samples"
    assert len(lengths) == passes


def test_a_change_of_radio_ends_a_transmission_and_a_clean_stop_keeps_the_last(radio_room):
    room = radio_room.open()
    play(room, clip("on_location"), radio="1")
    play(room, clip("responding"), radio="2")
    assert [each.radio_id for each in waiting(room)] == ["1"]
    first, second = waiting(room.open())
    assert second.radio_id == "2"
    assert first.spoken_at < second.spoken_at


def test_a_stuck_microphone_is_an_alarm_and_is_still_heard(radio_room):
    room = radio_room.open()
    play(room, np.resize(clip("ordinary"), 95 * SAMPLE_RATE), radio="7")
    assert sum(each.seconds for each in waiting(room)) > 70
    assert "stuck on Fire 1 (radio 7)" in alarms(room.centre)["stuck:Fire 1"]
    play(room, silence(2))
    assert alarms(room.centre) == {}


@pytest.mark.parametrize(
    ("over_it", "raised"), [("", []), (" Mayday, mayday, Ladder 3 is trapped", ["mayday"])]
)
def test_our_own_voice_makes_no_event_but_a_mayday_over_it_does(radio_room, over_it, raised):
    room, ours = radio_room.open(), "All units clear the air, a mayday has been declared."
    began = room.clock.now - timedelta(seconds=6)
    airing = Airing(announcement=1, began=began, ended=room.clock.now, spoken=ours)
    room.centre.own_voice.state.airings.append(airing)
    room.call(ours + over_it)
    (transmission,) = room.work()
    assert transmission.own_voice == (not raised)
    assert [alert.type for alert in alerts(room.centre)] == raised
