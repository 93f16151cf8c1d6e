"""What recorders get wrong: their clocks, and how often they send a call."""

import pytest

from grammar.events import Status
from tests.support.radio import alarms, alerts


def chatter(room, *delays):
    for seconds in delays:
        room.clock.advance(seconds=15)
        room.call("Testing", ago=seconds)
    room.work()


def test_a_slow_clock_is_measured_allowed_for_and_an_alarm_until_it_is_put_right(radio_room):
    room = radio_room.open()
    board, desk = room.centre.board, room.centre.desk
    chatter(room, 93, 95, 92)
    assert "slow clock" in alarms(room.centre)["clock:feed"]
    desk.do("pat", lambda now: board.post("Engine 41", Status.RESPONDING, now))
    room.clock.advance(seconds=30)
    room.call("Engine 41 on location", ago=94)
    room.work()
    assert board.statuses() == {"Engine 41": "on_location"}
    chatter(room, 3)
    assert alarms(room.centre) == {}


def test_a_backlog_that_drains_is_not_taken_for_a_slow_clock(radio_room):
    chatter(radio_room.open(), 900, 700, 420, 300, 100)
    assert alarms(radio_room.centre) == {}


@pytest.mark.parametrize("radio", ["7001", None])
def test_one_call_under_three_talkgroups_is_one_alert_or_one_card(radio_room, radio):
    room = radio_room.open(suggest_only=True)
    for said in ("Engine 41 responding", "Mayday mayday mayday, we are trapped"):
        room.clock.advance(minutes=1)
        for talkgroup in "123":
            room.call(said, talkgroup, radio=radio)
        room.work()
    assert len(room.centre.cards.view()) == 1
    assert [len(alert.reports) for alert in alerts(room.centre)] == [3]


def test_two_units_that_speak_at_once_on_two_talkgroups_are_both_heard(radio_room):
    room = radio_room.open()
    room.call("Engine 41 responding", "1")
    room.call("Engine 47 responding", "2")
    room.work()
    assert room.centre.board.statuses().keys() == {"Engine 41", "Engine 47"}


def test_a_call_whose_audio_a_long_full_disk_cost_is_taken_again(radio_room, monkeypatch):
    monkeypatch.setattr("assistant.log.clips.MOST_UNSAVED_BYTES", 40_000)
    room = radio_room.open()
    (blocked := room.folder / "data/audio").touch()
    room.call("Engine 41 responding", key="first")
    room.call("Engine 47 responding", key="second")
    blocked.unlink()
    room.centre.disk_watch.step()
    receipt = room.call("Engine 41 responding", key="first")
    assert (receipt.repeated, receipt.stored) == (False, True)
    assert "Engine 41 responding" in [heard.text for heard in room.work()]


@pytest.mark.parametrize("fault", ["the recorder is fast", "the server is set back"])
def test_a_late_call_off_stays_before_the_mayday_that_was_spoken_after_it(radio_room, fault):
    room = radio_room.open()
    if fault == "the server is set back":
        chatter(room, 3)
        room.clock.jump(hours=-1)
        room.centre.desk.tick()
    room.call("Mayday mayday mayday, Ladder 8", ago=3 - 3600)
    room.work()
    room.clock.advance(seconds=20)
    room.call("Ladder 8, cancel the mayday", ago=40 - 3600)
    room.work()
    (alert,) = alerts(room.centre)
    assert alert.stands and "not spoken after" in alert.call_off.reason
    assert "fast clock" in alarms(room.centre)["clock:feed"]
    chatter(room, 3)
    assert "clock:feed" not in alarms(room.centre)


def test_until_a_slow_clock_is_measured_a_status_that_it_would_bury_is_a_card(radio_room):
    room = radio_room.open()
    board, cards, desk = room.centre.board, room.centre.cards, room.centre.desk
    desk.do("pat", lambda now: board.post("Engine 41", Status.RESPONDING, now))
    room.clock.advance(seconds=30)
    room.call("Engine 41 on location", ago=94)
    room.work()
    (card,) = cards.view()
    desk.do("pat", lambda _: cards.accept(card.id))
    assert board.statuses() == {"Engine 41": "on_location"}


def test_calls_that_were_stamped_apart_are_not_one_when_they_arrive_together(radio_room):
    room = radio_room.open()
    chatter(room, 70, 70, 70)
    room.clock.advance(seconds=30)
    room.call("Mayday mayday mayday", ago=60, talkgroup="2")
    room.call("Mayday mayday mayday", ago=48, talkgroup="3")
    room.work()
    assert len(alerts(room.centre)) == 2
