import threading

import pytest

from asr.recognition import Recognition
from tests.support.centres import shared_recogniser
from tests.support.radio import alarms, alerts


def test_the_real_recogniser_hears_it_each_day_and_no_console_is_told(radio_room):
    radio_room.recogniser = shared_recogniser()
    room = radio_room.open()
    self_test, entries = room.centre.self_test, room.centre.desk.last_id
    room.clock.advance(minutes=6)
    self_test.step()
    passed_at = room.clock()
    room.clock.advance(hours=23)
    self_test.step()
    assert (self_test.passed_at, room.centre.desk.last_id) == (passed_at, entries)


@pytest.mark.parametrize("fault", ["no alert", "failed", "did not answer"])
def test_a_deaf_broken_or_hung_recogniser_is_an_alarm_until_it_passes(
    radio_room, monkeypatch, fault
):
    room, released = radio_room.open(), threading.Event()

    def recognise(*_):
        if fault == "failed" and not released.is_set():
            raise MemoryError
        if fault == "did not answer":
            released.wait(60)
        return Recognition.typed("Mayday mayday mayday" if released.is_set() else "Good day")

    room.recogniser.recognise = recognise
    with monkeypatch.context() as patch:
        if fault == "did not answer":
            patch.setattr("assistant.traffic.self_test.PATIENCE_SECONDS", 0.01)
        room.clock.advance(minutes=6)
        room.centre.self_test.step()
    assert fault in alarms(room.centre)["self-test"]
    released.set()
    room.clock.advance(minutes=6)
    room.centre.self_test.step()
    assert (alarms(room.centre), alerts(room.centre)) == ({}, [])
