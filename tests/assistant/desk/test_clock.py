"""A wrong clock loses nothing and stalls nothing."""

from datetime import UTC, datetime, timedelta

import pytest
from pydantic import BaseModel

from assistant.desk.clock import move_times
from tests.support.outside import Ntfy
from tests.support.rooms import Room, status
from tests.support.shifts import start_shift

__all__ = ["start_shift"]


@pytest.mark.parametrize(("hours", "words"), [(-3, "back by 3 hours"), (72, "forward by 3 days")])
def test_a_jump_is_an_alarm_and_the_board_carries_on(room, tmp_path, hours, words):
    incident = room.dispatch("Squad 6")
    room.hear(status("Squad 6", "responding"), status("Tower 9", "staging", "confirm"))
    room.clock.jump(hours=hours)
    room.hear(status("Squad 6", "on_location"))
    room.desk.tick()
    posting = room.board.current("Squad 6").fact
    assert (posting.status, posting.incident, len(room.waiting)) == ("on_location", incident, 1)
    assert room.clock() - room.board.incident(incident).opened_at == timedelta(seconds=10)
    assert words in room.alarms["clock"].message
    assert Room(tmp_path).board.state == room.board.state
    room.clock.advance(minutes=16)
    room.desk.tick()
    assert room.alarms == {}


def test_a_clock_set_back_while_it_was_stopped_is_a_jump_too(start_shift):
    shift = start_shift()
    shift.hear("Engine 41 responding")
    shift.end()
    shift.clock.jump(hours=-1)
    shift.restart()
    shift.wait(seconds=30)
    shift.hear("Engine 41 on location")
    assert shift.board.statuses() == {"Engine 41": "on_location"}
    assert "back by 60 minutes" in shift.alarms[0]


def test_pages_are_retried_and_escalated_after_the_clock_is_set_back(start_shift):
    with Ntfy() as ntfy:
        shift = start_shift(notify={"ntfy": [ntfy.settings]})
        ntfy.next_replies.append((500, {}))
        shift.hear("Mayday mayday mayday, Ladder 8")
        shift.deliver()
        shift.clock.jump(hours=-1)
        for seconds in (2, 60):
            shift.wait(seconds=seconds)
            shift.deliver()
        assert ntfy.titles() == ["MAYDAY, Ladder 8", "NOT ACKNOWLEDGED: MAYDAY, Ladder 8"]


def test_a_card_that_nobody_settles_lapses(room):
    room.hear(status("Tower 9", "staging", "confirm"), seconds_ago=7200)
    for minutes, waiting in ((59, 1), (2, 0)):
        room.clock.advance(minutes=minutes)
        room.desk.tick()
        assert len(room.waiting) == waiting


def test_a_prompt_that_was_dismissed_does_not_come_back_with_a_jump(start_shift):
    shift = start_shift()
    shift.open("Engine 41")
    shift.wait(minutes=30)
    (prompt,) = shift.prompts
    shift.settle(prompt, "dismissed")
    shift.clock.jump(hours=1)
    shift.wait(seconds=1)
    assert shift.prompts == []


def test_what_is_listed_twice_moves_once():
    class Said(BaseModel):
        at: datetime

    said = Said(at=datetime(2026, 3, 3, 12, tzinfo=UTC))
    move_times({"one alert": [said], "another": [said]}, timedelta(hours=1))
    assert said.at.hour == 13
