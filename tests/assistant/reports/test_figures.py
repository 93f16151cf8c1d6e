"""Response times, the time to acknowledge, false alarms, and the share that posted by itself."""

from datetime import timedelta
from zoneinfo import ZoneInfo

import pytest

from assistant.errors import DeskError, NotFoundError
from assistant.incidents.adoption import Adoption
from assistant.reports import response_times
from assistant.reports.alert_reviews import judge, reviews_since
from assistant.reports.figures import figures_for, spread
from assistant.reports.response_times import ResponseTimes, Waits
from tests.support.rooms import Room, event, status

ZONE = ZoneInfo("America/New_York")


def waits_of(room, service=None):
    times = ResponseTimes(ZONE)
    for entry in room.log.entries():
        times.apply(entry)
    [waits] = times.by_day(service).values()
    return waits


def test_nine_in_ten_is_a_time_that_occurred():
    assert dict(spread(range(10, 0, -1))) == {
        "count": 10,
        "median": 5.5,
        "nine_in_ten": 9,
        "slowest": 10,
    }
    assert spread([4, 60]).nine_in_ten == 60
    assert spread([]).median is None


@pytest.mark.parametrize("still_changing", [1, 300])
def test_a_call_is_timed_to_its_first_unit_and_only_from_a_known_dispatch(
    room, monkeypatch, still_changing
):
    monkeypatch.setattr(response_times, "STILL_CHANGING", still_changing)
    room.desk.add(Adoption(room.board))
    room.dispatch("Engine 1", "Engine 2", address="1 Oak Ave")
    room.hear(status("Engine 1", "on_location"))
    room.ask(room.board.undo, room.board.current("Engine 1").id)
    room.hear(status("Engine 2", "responding"))
    room.hear(status("Engine 1", "responding"))
    room.hear(status("Engine 2", "on_location"), seconds_ago=2)

    room.dispatch("Medic 3", address="2 Elm St", service="ems")
    room.hear(status("Medic 3", "responding"))
    room.dispatch("Medic 4", address="3 Ash Rd", service="ems", emergency=False)
    room.hear(status("Medic 4", "responding"))
    room.hear(status("Engine 5", "responding"))
    room.dispatch("Engine 5", address="4 Fir Ln")
    room.hear(status("Engine 5", "on_location"))

    assert waits_of(room, "fire") == Waits(calls=2, to_respond=[10], to_arrive=[18])
    assert sorted(waits_of(room).to_respond) == [5, 10]


def test_alerts_are_timed_and_are_false_only_when_a_person_says_so(room):
    began = room.clock()
    for number, seconds in enumerate((4, 20, 6)):
        room.hear(event("mayday", f"Engine {number}", action="alert"), channel=f"Fire {number}")
        room.clock.advance(seconds=seconds)
        room.ask(room.alerts.close, room.open_alerts[0].id)
    room.hear(event("priority", "Medic 9", action="confirm"))
    test = room.ask(room.alerts.raise_test)
    *_, second, first = reviews_since(room.log, began)
    for alert, verdict in [(first, False), (first, True), (second, False)]:
        room.desk.record(judge(room.log, alert.id, verdict), actor="lee")

    today = began.astimezone(ZONE).date()
    dates = [today - timedelta(days=1), today]
    (before, day), total = figures_for(dates, {}, reviews_since(room.log, began), ZONE)
    assert (total.false, total.real, total.not_judged, total.unacknowledged) == (1, 1, 2, 1)
    assert (day.to_acknowledge.median, day.to_acknowledge.slowest) == (6, 20)
    assert before.to_acknowledge.count == 0
    with pytest.raises(DeskError, match="test alert"):
        judge(room.log, test, True)
    with pytest.raises(NotFoundError):
        judge(room.log, first.id - 1, True)


@pytest.mark.parametrize(
    ("suggest_only", "sure"), [(False, {"posted": 1}), (True, {"suggested_unanswered": 1})]
)
def test_a_card_counts_while_it_waits_and_once_it_lapses(tmp_path, suggest_only, sure):
    room = Room(tmp_path, suggest_only=suggest_only)

    def counted():
        return [day.model_dump(exclude_defaults=True) for day in room.tally.state.days.values()]

    room.hear(*(status(f"Ladder {number}", "staging", "confirm") for number in (1, 2)))
    room.hear(status("Engine 1", "responding"))
    assert counted() == [sure | {"waiting": 2}]
    room.ask(room.cards.dismiss, room.waiting[0].id)
    for _ in range(2):
        room.clock.advance(days=1)
        room.desk.tick()
    assert counted() == [sure | {"dismissed": 1, "lapsed": 1}]
