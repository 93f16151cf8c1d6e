from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import event as database_events
from sqlalchemy import text

from assistant.desk.part import NoState, Part
from assistant.desk.worker import Worker
from assistant.errors import ConflictError, DeskError
from assistant.transmissions.facts import Heard
from tests.support.rooms import Room, event, status
from tests.support.waiting import wait_until


def work_a_call(room):
    room.dispatch("Engine 22", "Engine 28")
    room.hear(status("Engine 22", "responding"), status("Engine 31", "staging", "confirm"))
    room.hear(event("mayday", "Engine 28", action="alert"), event("under_control"))


def states(room):
    return [part.state for part in (room.board, room.cards, room.alerts, room.tally)]


@pytest.mark.parametrize("snapshot", ["none", "whole", "older", "damaged", "of another version"])
def test_a_restart_gives_the_same_state(room, tmp_path, snapshot):
    work_a_call(room)
    if snapshot != "none":
        room.desk.close()
    if snapshot == "older":
        room.hear(status("Engine 22", "on_location"))
    damage = {"damaged": "state = '{'", "of another version": "shape = 'x', state = '{}'"}
    if snapshot in damage:
        with room.log.engine.begin() as connection:
            connection.execute(text(f"UPDATE snapshot SET {damage[snapshot]}"))
    restarted = Room(tmp_path)
    assert states(restarted) == states(room)
    assert restarted.desk.last_id == room.desk.last_id


def test_of_two_dispatchers_accepting_together_one_wins(room):
    room.hear(status("Engine 31", "staging", "confirm"))
    card = room.waiting[0].id
    with ThreadPoolExecutor(8) as pool:
        tries = [pool.submit(room.ask, room.cards.accept, card) for _ in range(8)]
    assert sum(isinstance(each.exception(), ConflictError) for each in tries) == 7
    assert len(room.board.state.postings["Engine 31"]) == 1


def test_a_full_database_is_an_alarm_and_the_mayday_still_goes_out(room, tmp_path):
    def limit_pages(connection, *_):
        connection.execute(f"PRAGMA max_page_count = {pages}")

    database_events.listen(room.log.engine, "checkout", limit_pages)
    told = []
    room.desk.listen(lambda entry: told.append(entry.kind))
    pages = 1
    room.hear(event("mayday", action="alert"), text="mayday " * 5000)
    assert "AlertRaised" in told
    assert "full" in room.alarms["log"].message
    assert not room.desk.is_saved

    pages = 10**6
    room.desk.save()
    assert room.alarms == {}
    assert len(Room(tmp_path).open_alerts) == 1


def test_a_broken_rule_is_an_alarm_and_costs_nothing_else(room):
    class Broken(Part):
        name = "broken"

        def react(self, entry):
            if isinstance(entry.fact, Heard):
                raise ZeroDivisionError
            return ()

    room.desk.add(Broken(NoState()))
    room.hear(event("mayday", action="alert"))
    assert len(room.open_alerts) == 1
    assert "ZeroDivisionError" in room.alarms["part:broken"].message


def test_a_server_whose_log_another_has_written_stops(room, tmp_path):
    other = Room(tmp_path)
    other.dispatch("Engine 5")
    room.hear(status("Engine 22", "responding"))
    with pytest.raises(DeskError, match="taken over"):
        room.hear(status("Engine 22", "on_location"))
    assert room.log.last_id() == other.desk.last_id


def test_a_failing_worker_is_an_alarm_until_it_recovers(room):
    class Flaky(Worker):
        name = "flaky"
        broken = True

        def step(self):
            if self.broken:
                raise OSError
            return False

    worker = Flaky(room.desk)
    worker.start()
    assert wait_until(lambda: "worker:flaky" in room.alarms)
    worker.broken = False
    assert wait_until(lambda: not room.alarms)
    worker.stop()
