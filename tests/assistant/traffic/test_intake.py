import shutil
from datetime import timedelta

import pytest

from asr.audio import SAMPLE_RATE
from asr.feeds.call import Call, Turn
from assistant.errors import NotFoundError
from assistant.traffic.intake import Receipt, Source
from assistant.traffic.retention import Retention
from assistant.transmissions.facts import AudioExpired, CopyHeard
from tests.support.centres import worker_of
from tests.support.radio import alerts
from tests.support.sounds import clip, joined, silence

MAYDAY = "Mayday, mayday, mayday, Ladder 3 trapped"


def test_a_call_sent_twice_counts_once_even_across_a_restart(radio_room):
    room = radio_room.open()
    assert room.call("Engine 22 responding", key="k") == Receipt(1, repeated=False, stored=True)
    assert room.call("Engine 22 responding", key="k").repeated
    assert room.open().call("Engine 22 responding", key="k").repeated
    assert len(room.work()) == 1


def test_audio_that_only_reached_memory_is_taken_again_after_a_crash(radio_room):
    room = radio_room.open()
    (blocked := room.folder / "data/audio").touch()
    assert not room.call(MAYDAY, key="k").stored
    room.stack.close()
    shutil.rmtree(room.folder / "data/unsaved")  # which a crash would not have written
    blocked.unlink()
    assert room.open().call(MAYDAY, key="k") == Receipt(1, repeated=False, stored=True)
    assert [each.text for each in room.work()] == [MAYDAY]


def test_a_call_heard_from_memory_is_acknowledged_once_it_is_stored(radio_room):
    room = radio_room.open()
    (blocked := room.folder / "data/audio").touch()
    room.call(MAYDAY, key="k")
    assert room.call(MAYDAY, key="k") == Receipt(1, repeated=True, stored=False)
    blocked.unlink()
    room.centre.disk_watch.step()
    assert room.call(MAYDAY, key="k") == Receipt(1, repeated=True, stored=True)


def test_each_speaker_keeps_their_radio_and_their_own_clock_time(radio_room):
    room, first = radio_room.open(), clip("responding")
    began = room.clock.now - timedelta(seconds=60)
    turns = (
        Turn(0, "1", at=began),
        Turn(len(first) / SAMPLE_RATE, "2", at=began + timedelta(seconds=9)),
    )
    call = Call("1", started_at=began, turns=turns)
    room.centre.intake.take_call(joined(first, clip("on_location")), call, Source(""))
    waiting = room.centre.inbox.state.waiting.values()
    assert [(w.radio_id, (w.spoken_at - began).seconds) for w in waiting] == [("1", 0), ("2", 9)]


def test_a_call_with_no_voice_in_it_is_kept_whole(radio_room):
    room = radio_room.open()
    assert room.centre.intake.take_recording(silence(30), "Fire 1") == 2
    assert room.centre.inbox.view().seconds == 30


def test_a_radio_is_named_by_the_roster_then_the_unit_tags_then_its_sender(radio_room):
    roster, tags = radio_room.folder / "roster.csv", radio_room.folder / "tags.csv"
    roster.write_text("unit,radio_ids\nEngine 22,7100281\nEngine 28,\nLadder 3,\n")
    tags.write_text("7100([0-9]{2})[1-4],Engine $1\n", "utf-16")
    room = radio_room.open(roster=roster, radio={"unit_tags": tags})
    for number, radio in enumerate(["7100281", "7100282", "5"]):
        room.call("responding", talkgroup=str(number), radio=radio, alias="Ladder 3")
    units = [(each.speaker, each.events[0].unit) for each in room.work()]
    assert units == [(unit, unit) for unit in ("Engine 22", "Engine 28", "Ladder 3")]


def test_a_channel_is_named_by_the_list_then_the_sender_then_its_number(radio_room):
    (listed := radio_room.folder / "talkgroups.csv").write_text("Decimal,Alpha Tag\n1,Fire 1\n")
    room = radio_room.open(radio={"talkgroups": listed})
    for talkgroup, label in [("1", "FD"), ("2", "EMS"), ("2", None), ("3", None)]:
        room.call("chatter", talkgroup, label=label)
    waiting = room.centre.inbox.state.waiting.values()
    assert [each.channel for each in waiting] == ["Fire 1", "EMS", "EMS", "Talkgroup 3"]


@pytest.mark.parametrize(
    ("text", "second", "count"),
    [
        ("engine 22, responding.", {"frequency": 2, "ago": 4}, 1),
        ("Engine 22 responding", {"talkgroup": "2", "patches": ("1",)}, 1),
        ("Engine 22 responding", {"talkgroup": "2"}, 1),
        ("Engine 22 responding", {"talkgroup": "2", "radio": "8"}, 2),
        ("Engine 22 responding", {"ago": 4}, 2),
        ("Engine 22 responding", {"frequency": 2, "ago": 1}, 2),
        ("Engine 22 responding", {"frequency": 2, "radio": "8"}, 2),
        ("Engine 28 responding", {"frequency": 2}, 2),
    ],
)
def test_only_a_true_copy_is_left_off_the_record(radio_room, text, second, count):
    room = radio_room.open()
    room.call("Engine 22 responding", radio="7")
    room.work()
    room.call(text, **second)
    assert len(room.work()) == count
    assert len(list(room.centre.desk.log.entries(CopyHeard))) == 2 - count


def test_a_copy_does_not_answer_the_question_that_its_original_left(radio_room):
    room = radio_room.open(suggest_only=True)
    room.call("Engine 22 responding")
    room.call("Engine 22 responding", frequency=2, ago=3)
    assert len(room.work()) == 1
    assert len(room.centre.cards.state.waiting) == 1
    assert room.centre.board.statuses() == {}


def test_copies_that_disagree_do_not_both_post(radio_room):
    room = radio_room.open()
    room.call("Engine 22 responding", radio="7")
    room.call("Engine 28 responding", radio="7", frequency=2)
    assert [each.events[0].action for each in room.work()] == ["auto", "confirm"]
    assert list(room.centre.board.statuses()) == ["Engine 22"]


def test_a_distress_call_is_never_taken_for_a_copy(radio_room):
    room = radio_room.open()
    room.call(MAYDAY)
    room.call(MAYDAY, frequency=2)
    assert len(room.work()) == 2
    assert [len(alert.reports) for alert in alerts(room.centre)] == [2]


def test_old_audio_goes_unless_an_alert_or_the_inbox_needs_it(radio_room):
    room = radio_room.open(radio={"keep_audio_days": 30})
    centre = room.centre
    room.call("chatter", ago=9)
    room.call(MAYDAY)
    routine, mayday = (each.clip for each in room.work())
    centre.desk.do("chief", lambda _: centre.alerts.close(alerts(centre)[0].id))
    centre.alerts.state.closed.clear()  # as it is after hundreds more
    room.call("not yet heard")
    (unheard,) = centre.inbox.state.waiting
    room.clock.advance(days=30)
    worker_of(centre, Retention).step()
    assert centre.clips.read(routine)
    room.clock.advance(days=1)
    worker_of(centre, Retention).step()
    with pytest.raises(NotFoundError):
        centre.clips.read(routine)
    assert centre.clips.read(mayday)
    assert centre.clips.read(unheard)
    assert [entry.fact.clips for entry in centre.desk.log.entries(AudioExpired)] == [1]
