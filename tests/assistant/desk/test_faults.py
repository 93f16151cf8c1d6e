"""Nothing that goes wrong at the desk may cost a call for help, or pass without an alarm."""

from functools import reduce

import pytest
from sqlalchemy import text

from assistant.announcements.schedule import NoticeEntered
from assistant.desk.alarms import AlarmRaised
from assistant.desk.part import NoState, Part
from assistant.desk.rebuild import Rebuild
from assistant.errors import DeskError
from assistant.transmissions.facts import CallReceived, Heard
from grammar.announcements.model import Repeats
from tests.support.centres import worker_of
from tests.support.disks import Disk
from tests.support.radio import alarms, alerts
from tests.support.radio_rooms import radio_room
from tests.support.rooms import Room, event

__all__ = ["radio_room"]

MAYDAY = event("mayday", "Squad 6", action="alert")
CRY = "Mayday mayday mayday, Ladder 8"


@pytest.mark.parametrize(
    "value", ["fire \ud83d", reduce(lambda x, _: [x], range(230), [])], ids=len
)
def test_a_fact_that_could_not_be_read_back_is_refused_with_those_beside_it(room, tmp_path, value):
    fields = {"kind": "k", "text": "", "rule": Repeats(), "first_at": room.clock(), "data": {}}
    odd = NoticeEntered.model_construct(**fields).model_copy(update={"data": {"x": value}})
    with pytest.raises(DeskError, match="cannot be stored"):
        room.desk.record(AlarmRaised(key="k", message="m"), odd, actor="pat")
    assert (room.desk.last_id, room.alarms) == (0, {})
    room.hear(MAYDAY)
    assert len(Room(tmp_path).open_alerts) == 1


def test_broken_text_from_the_radio_is_mended_and_its_mayday_stored(room, tmp_path):
    heard = Heard(channel="", spoken_at=room.clock(), text="Mayday", events=[MAYDAY])
    room.desk.record(heard.model_copy(update={"channel": "Fire \ud83d"}))
    assert [alert.channel for alert in Room(tmp_path).open_alerts] == ["Fire \ufffd"]


def test_an_entry_that_an_index_refuses_is_stored_and_blocks_nothing(room, tmp_path):
    for _ in range(2):
        room.desk.record(CallReceived(key="the same", channel="Fire 1", clips=()))
    room.hear(MAYDAY)
    assert (room.desk.is_saved, [*room.alarms]) == (True, ["index"])
    assert len(Room(tmp_path).open_alerts) == 1


def test_a_damaged_entry_is_an_alarm_and_the_rest_of_the_log_opens(room, tmp_path):
    damaged = room.hear()
    room.hear(MAYDAY)
    with room.log.engine.begin() as connection:
        connection.execute(text(f"UPDATE log SET fact = '[[[' WHERE id = {damaged}"))
    again = Room(tmp_path)
    again.desk.tick()
    assert (len(again.open_alerts), [*again.alarms]) == (1, ["unreadable"])


@pytest.mark.parametrize("hook", ["apply", "react", "tick", "view", "listener"])
def test_a_fault_anywhere_is_an_alarm_and_the_alert_still_shows(room, hook):
    def fail(*_):
        raise ZeroDivisionError

    broken = type("Broken", (Part,), {"name": "broken", hook: fail})
    room.desk.add(broken(NoState()))
    if hook == "listener":
        room.desk.listen(fail)
    room.hear(MAYDAY)
    assert len(room.desk.views()["alerts"]) == 1
    room.desk.tick()
    assert ["ZeroDivisionError" in alarm.message for alarm in room.alarms.values()] == [True]


def stop_on_a_full_disk(room):
    Disk(room.open().centre.desk.log).failing = True
    (room.folder / "data/audio").touch()
    room.call(CRY)
    room.work()
    room.stack.close()


@pytest.mark.parametrize("data_folder_is_full_too", [False, True])
def test_what_a_full_disk_refused_outlasts_a_stop(radio_room, monkeypatch, data_folder_is_full_too):
    room = radio_room
    monkeypatch.setattr("assistant.assembly.cache_folder", lambda: room.folder / "spare/models")
    if data_folder_is_full_too:
        (room.folder / "data").mkdir()
        (room.folder / "data/unsaved").touch()
    stop_on_a_full_disk(room)
    (room.folder / "data/audio").unlink()
    for _ in range(2):
        (alert,) = alerts(room.open().centre)
        assert (alert.unit, room.texts()) == ("Ladder 8", [CRY])
        assert room.centre.clips.read(alert.reports[0].clip)
        assert not list(room.folder.glob("**/log.jsonl"))


def test_a_stop_that_can_save_nowhere_says_so(radio_room, monkeypatch):
    (radio_room.folder / "data").mkdir()
    (full := radio_room.folder / "data/unsaved").touch()
    monkeypatch.setattr("assistant.assembly.cache_folder", lambda: full / "models")
    with pytest.raises(DeskError, match=r"\d+ log entries and 1 clips could not"):
        stop_on_a_full_disk(radio_room)


@pytest.mark.parametrize("snapshot", ["shape = 'of an older release'", "state = '{'"])
def test_distress_is_heard_while_a_long_log_is_replayed(radio_room, monkeypatch, snapshot):
    room = radio_room.open()
    for said in ("Mayday mayday mayday, Engine 41", *["Engine 7 responding"] * 6):
        room.pipeline.hear_typed(said, "Fire 2", "pat")
    engine = room.centre.desk.log.engine
    room.stack.close()
    with engine.begin() as connection:
        connection.execute(text(f"UPDATE snapshot SET {snapshot}"))
    monkeypatch.setattr("assistant.desk.desk.MOST_REPLAYED_AT_START", 3)

    desk = room.open().centre.desk
    room.call(CRY)
    room.work()
    assert (desk.is_provisional, alerts(room.centre)[-1].unit) == (True, "Ladder 8")
    worker_of(room.centre, Rebuild).step()
    assert [alert.unit for alert in alerts(room.centre)] == ["Engine 41", "Ladder 8"]
    assert (desk.is_provisional, alarms(room.centre)) == (False, {})
    assert room.centre.board.statuses() == {"Engine 7": "responding"}
