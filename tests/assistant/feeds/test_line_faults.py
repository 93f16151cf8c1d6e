"""Live sound that is not one tidy transmission after another. The test keeps the feed's time."""

from datetime import timedelta
from types import SimpleNamespace

import numpy as np
import pytest

from asr.audio import SAMPLE_RATE, decode
from asr.feeds.call import Call, Turn
from asr.feeds.live import Sound
from assistant.feeds.line import FeedSound
from assistant.feeds.live import Connection, FeedReader
from assistant.settings.radio import FeedSettings
from assistant.transmissions.facts import DistressSignalled
from tests.support.mdc import EMERGENCY, KEY_UP, burst
from tests.support.radio import alarms, alerts
from tests.support.sounds import clip, joined, silence, static

PACKET_SECONDS = 0.18


def packets(samples, talkgroup=None, radio=None, seconds=PACKET_SECONDS, **fields):
    size, call = round(seconds * SAMPLE_RATE), Call(talkgroup, turns=(Turn(0, radio),))
    return [
        Sound(samples[at : at + size], call=call, **fields) for at in range(0, len(samples), size)
    ]


def play(room, *calls, kind="simplestream", **fields):
    """All at once, each at the speed at which it is spoken, and then a long quiet."""
    lines, health = room.centre.lines, room.centre.monitor.watch("feed", kind, 0)
    timed = [(n * sounds[0].seconds, sound) for sounds in calls for n, sound in enumerate(sounds)]
    for came, sound in sorted(timed, key=lambda each: each[0]):
        lines.put(FeedSound(sound, "Fire 1", health, 0.5 + sound.seconds, came, **fields))
        lines.step()
    raised = alarms(room.centre)
    lines.stop()
    return list(room.centre.inbox.state.waiting.values()), raised


def lengths(*names):
    return [pytest.approx(len(clip(name)) / SAMPLE_RATE, abs=0.5) for name in names]


@pytest.mark.parametrize(
    ("one", "other"),
    [(("-1", None), ("-2", None)), (("9", "31"), ("9", "32"))],
    ids=["negative", "slots"],
)
def test_two_calls_at_once_are_kept_apart(radio_room, one, other):
    later = joined(silence(0.9), clip("mayday_alone"))
    second = packets(later, *other)
    calls = (
        packets(clip("on_location"), *one),
        [Sound(silence(PACKET_SECONDS), call=Call("5"))] * 5 + second[5:],
    )
    waiting, raised = play(radio_room.open(), *calls)
    waiting.sort(key=lambda each: (each.talkgroups, each.radio_id))
    assert [each.seconds for each in waiting] == lengths("on_location", "mayday_alone")
    assert ([each.doubt for each in waiting], raised) == ([None, None], {})


def test_two_calls_that_cannot_be_told_apart_are_an_alarm(radio_room):
    calls = (packets(clip(name), "9") for name in ("on_location", "chatter"))
    (waiting, *_), raised = play(radio_room.open(), *calls)
    assert "audio on Talkgroup 9 came faster than it can be spoken" in raised["feed:feed"]
    assert waiting.doubt == "Two calls may have been spliced together"


def test_a_stale_id_on_the_first_packets_does_not_cut_the_first_word(radio_room):
    stale, own = (packets(clip("on_location"), "9", radio) for radio in ("31", "32"))
    (waiting,), _ = play(radio_room.open(), stale[:2] + own[2:])
    assert ([waiting.seconds], waiting.radio_id) == (lengths("on_location"), "32")


@pytest.mark.parametrize(
    ("kind", "radio", "idle", "is_stuck"),
    [("simplestream", "31", 0, True), ("stream", None, 3, True), ("stream", None, 0, False)],
    ids=["packets", "above the idle line", "a line that always hisses"],
)
def test_a_radio_keyed_with_only_cab_noise_is_stuck(radio_room, kind, radio, idle, is_stuck):
    sound = joined(static(idle, 0.001), static(93))
    _, raised = play(radio_room.open(), packets(sound, radio=radio, seconds=1), kind=kind)
    assert ("stuck:Fire 1" in raised) == is_stuck


def test_a_radio_keyed_through_pauses_in_its_talk_is_stuck(radio_room):
    talk = joined(clip("responding"), static(20))
    sound = joined(*[talk] * 5)
    waiting, raised = play(radio_room.open(), packets(sound, radio="31", seconds=1))
    assert "(radio 31)" in raised["stuck:Fire 1"]
    assert len(waiting) >= 5


def test_mdc_gives_the_radio_and_its_button_on_a_line_that_names_neither(radio_room):
    room, alarm = radio_room.open(), joined(burst(EMERGENCY, 0x0A32), silence(1))
    sound = joined(silence(1), burst(KEY_UP, 0x0A31), clip("responding"), silence(2), alarm, alarm)
    (waiting,), _ = play(room, packets(sound), kind="sound_card")
    (alert,) = alerts(room.centre)
    assert (waiting.radio_id, alert.type, alert.radio_id) == ("0A31", "emergency_button", "0A32")
    assert len(alert.reports) == 1
    assert len(decode(room.centre.clips.read(waiting.clip))) < len(clip("responding")) + 5000


def call_after_call(room, *calls):
    """With a minute between them, in which a recorder sends nothing."""
    lines, health = room.centre.lines, room.centre.monitor.watch("feed", "simplestream", 0)
    for minute, samples in enumerate(calls):
        lines.put(FeedSound(Sound(samples), "Fire 1", health, 0.5, 60 * minute))
        lines.step()
    lines.stop()
    return list(room.centre.inbox.state.waiting.values())


def test_a_second_press_of_a_button_counts_though_little_sound_came_between(radio_room):
    room, press = radio_room.open(), joined(burst(EMERGENCY, 0x0A32), silence(0.5))
    call_after_call(room, press, press)
    assert len([*room.centre.desk.log.entries(DistressSignalled)]) == 2


def test_a_radio_that_keys_and_says_nothing_is_not_the_next_speaker(radio_room):
    keyed = joined(burst(KEY_UP, 0x0A31), silence(0.2))
    (waiting,) = call_after_call(radio_room.open(), keyed, clip("responding"))
    assert waiting.radio_id is None


def test_live_traffic_keeps_its_own_times_after_the_clock_is_set_back(radio_room):
    room, sound = radio_room.open(), Sound(joined(clip("responding"), silence(2)))
    lines, health = room.centre.lines, room.centre.monitor.watch("feed", "sound_card", 0)
    for _ in range(2):
        room.clock.jump(hours=-1)
        room.clock.advance(minutes=10)
        room.centre.desk.tick()
        lines.put(FeedSound(sound, "Fire 1", health, 60))
        lines.step()
    *_, latest = room.centre.inbox.state.waiting.values()
    assert timedelta() < room.clock.now - latest.spoken_at < timedelta(minutes=5)
    assert "clock:feed" not in alarms(room.centre)


@pytest.mark.parametrize("how", ["it stops", "it skips"])
def test_speech_that_a_stream_breaks_is_doubted(radio_room, how):
    sounds = packets(clip("on_location"))[:8]
    if how == "it skips":
        sounds += packets(joined(clip("responding"), silence(2)), seconds=9, follows_loss=True)
    (waiting,), _ = play(radio_room.open(), sounds, kind="stream", goes_on=True)
    assert ("stops before" if how == "it stops" else "was lost") in waiting.doubt


def test_an_opening_burst_is_dated_back_and_what_the_last_run_heard_is_skipped(radio_room):
    room, lines = radio_room.open(), radio_room.centre.lines
    health, now = room.centre.monitor.watch("feed", "stream", 0), room.clock.now
    for name, age in (("responding", 600), ("on_location", 300)):
        sound = Sound(np.append(clip(name), silence(2)), age=age)
        lines.put(FeedSound(sound, "Fire 1", health, 60, heard_until=now - timedelta(seconds=500)))
        lines.step()
    (waiting,) = room.centre.inbox.state.waiting.values()
    assert 300 + waiting.seconds < (now - waiting.spoken_at).total_seconds() < 400


def test_what_a_reconnection_brings_is_not_skipped_after_the_clock_is_set_back(radio_room):
    room = radio_room.open()
    room.call("Engine 22 responding")
    missed = [Sound(), Sound(joined(clip("mayday_alone"), silence(2)), age=5)]
    stream = SimpleNamespace(gap_seconds=60, run=lambda deliver, _: deliver(missed.pop(0)))
    connection = Connection("feed", "stream", stream, ("Fire 1",), FeedSettings())
    reader = FeedReader(connection, room.centre.monitor, room.centre.lines)
    reader.step()
    room.clock.jump(hours=-1)
    room.clock.advance(minutes=10)
    reader.step()
    room.centre.lines.step()
    assert len(room.centre.inbox.state.waiting) == 2
