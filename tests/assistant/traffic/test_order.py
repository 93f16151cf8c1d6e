import threading
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

from hypothesis import given
from hypothesis import strategies as st

from asr.feeds.call import Turn
from asr.recognition import Recognition
from assistant.traffic.inbox import Waiting
from assistant.traffic.intake import NO_AUDIO
from assistant.traffic.triage import OpenTransmission, Recognise, Screen, Triage
from tests.support.radio import alarms, alerts
from tests.support.waiting import wait_until

MAYDAY = "Mayday, mayday, mayday, Ladder 3 trapped"
NOW = datetime(2026, 3, 3, tzinfo=UTC)


@contextmanager
def slow(room, text):
    """Another thread has that clip in hand until the block ends."""
    room.recogniser.gates[text] = gate = threading.Event()
    thread = threading.Thread(target=room.pipeline.step)
    thread.start()
    try:
        wait_until(lambda: text in room.recogniser.asked)
        yield
    finally:
        gate.set()
        thread.join()


def test_a_quick_clip_waits_for_a_slow_one_on_its_channel_alone(radio_room):
    room = radio_room.open()
    room.recogniser.workers = 2
    room.call("Engine 22 responding", ago=9)
    with slow(room, "Engine 22 responding"):
        room.call("Engine 22 on location", ago=6)
        room.call("Medic 108 available", talkgroup="2")
        room.work()
        assert len(room.recogniser.asked) == 3
        assert room.texts() == ["Medic 108 available"]
    assert room.texts()[1:] == ["Engine 22 responding", "Engine 22 on location"]


def test_distress_does_not_wait_for_its_turn(radio_room):
    room = radio_room.open()
    room.recogniser.workers = 2
    room.call("Engine 22 responding", ago=9)
    with slow(room, "Engine 22 responding"):
        room.call(MAYDAY)
        room.work()
        assert [alert.type for alert in alerts(room.centre)] == ["mayday"]
    assert room.texts() == [MAYDAY, "Engine 22 responding"]


def test_the_emergency_flag_alerts_at_once_and_its_call_needs_no_free_worker(radio_room):
    room = radio_room.open()
    room.call("chatter", ago=9)
    with slow(room, "chatter"):
        room.call("more chatter", ago=7)
        room.call("help", radio="7100221", alias="Engine 22", emergency=True)
        (alert,) = alerts(room.centre)
        assert (alert.type, alert.unit, alert.radio_id) == (
            "emergency_button",
            "Engine 22",
            "7100221",
        )
        room.work()
        assert (room.recogniser.asked, room.recogniser.urgent) == (["chatter", "help"], ["help"])


def test_a_mayday_behind_a_backlog_is_next_and_nothing_is_dropped(radio_room):
    room = radio_room.open()
    routine = [f"chatter {number}" for number in range(30)]
    for number, text in enumerate(routine):
        room.call(text, ago=25 - number / 2)
    room.call(MAYDAY)
    assert room.centre.inbox.view().waiting == 31
    for _ in range(3):
        room.pipeline.step()
    assert room.recogniser.urgent == [MAYDAY]
    assert len(alerts(room.centre)) == 1
    assert [each.text for each in room.work() if each.text != MAYDAY] == routine


def test_fresh_traffic_passes_old_and_a_late_call_keeps_its_time(radio_room):
    room = radio_room.open()
    room.call("Engine 22 responding", ago=240)
    room.call("Engine 22 on location")
    fresh, late = room.work()
    assert (fresh.text, late.text) == ("Engine 22 on location", "Engine 22 responding")
    assert late.spoken_at == room.clock.now - timedelta(seconds=240)
    assert room.centre.board.statuses()["Engine 22"] == "on_location"


def test_a_late_call_does_not_answer_the_present_conversation(radio_room):
    room = radio_room.open()
    room.call("Bucks County, Engine 22", ago=9)
    room.work()
    room.call("Bucks County, Ladder 3", ago=240)
    room.work()
    room.call("Responding")
    assert [event.unit for event in room.work()[-1].events] == ["Engine 22"]


def test_a_sender_whose_clock_is_fast_cannot_date_a_status_in_the_future(radio_room):
    room = radio_room.open()
    room.call("Engine 22 responding", ago=-3600)
    room.call("Engine 22 responding", ago=-3660)
    assert [each.spoken_at for each in room.work()] == [room.clock.now - timedelta(seconds=1)] * 2


def test_a_hung_recogniser_is_an_alarm_and_then_its_clip_is_set_aside(radio_room):
    room = radio_room.open()
    watch, inbox = room.centre.recogniser_watch, room.centre.inbox
    room.call(MAYDAY)
    with slow(room, MAYDAY):
        room.call("chatter", ago=2)
        room.clock.advance(seconds=20)
        watch.step()
        assert set(alarms(room.centre)) == {"recogniser:stalled"}
        room.clock.advance(minutes=2)
        watch.step()
        assert inbox.view().set_aside_count == 1
        assert {"recogniser:backlog", "recogniser:set-aside"} < set(alarms(room.centre))
    assert [each.text for each in room.work()] == [MAYDAY, "chatter"]
    watch.step()
    assert alarms(room.centre) == {}


def waiting(name, channel="A", ago=0):
    at = NOW - timedelta(seconds=ago)
    return Waiting(
        clip=name, channel=channel, spoken_at=at, seconds=1, received_at=NOW, call_ended_at=at
    )


def test_live_screening_a_flood_and_a_quiet_channel_all_get_a_turn():
    triage = Triage()
    clips = [*(waiting(f"a{n}") for n in range(50)), waiting("b", "B")]
    triage.follow({clip.clip: clip for clip in clips}, NOW)
    taken = []
    for _ in range(6):
        triage.open["line"] = OpenTransmission("C", NO_AUDIO, Turn(), NOW)
        taken.append(triage.take(NOW, 6))
    assert [type(task) for task in taken] == [OpenTransmission, Recognise, Screen] * 2
    assert {"a0", "b"} <= {
        task.job.clip.clip for task in taken if not isinstance(task, OpenTransmission)
    }


def test_clips_that_were_in_hand_at_a_crash_are_tried_one_at_a_time():
    triage = Triage(crashed=frozenset("ab"))
    triage.follow({name: waiting(name) for name in "abc"}, NOW)
    assert [triage.take(NOW, 3).job.clip.clip for _ in range(2)] == ["a", "c"]
    assert triage.take(NOW, 3) is None


@given(
    st.lists(st.tuples(st.sampled_from("AB"), st.integers(0, 60)), max_size=25),
    st.integers(1, 4),
    st.randoms(use_true_random=False),
)
def test_however_recognition_finishes_each_lane_is_recorded_whole_and_in_order(calls, workers, rng):
    inbox = {str(n): waiting(str(n), *call) for n, call in enumerate(calls)}
    triage, lanes = Triage(), {}
    triage.follow(inbox, NOW)
    while inbox:
        while triage.take(NOW, workers):
            pass
        assert 0 < len(triage.in_hand) <= workers
        del triage.in_hand[task := rng.choice(list(triage.in_hand))]
        task.job.screened = True
        if isinstance(task, Recognise):
            task.job.recognition = Recognition(text="")
        while job := triage.ready(NOW):
            lanes.setdefault((job.clip.channel, job.old), []).append(job.clip.spoken_at)
            del inbox[job.clip.clip]
            triage.follow(inbox, NOW)
    assert all(times == sorted(times) for times in lanes.values())
