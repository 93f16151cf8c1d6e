import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from assistant.errors import ConflictError
from assistant.links.outbox.outbox import MOST_IN_A_LANE
from grammar.events import Status
from tests.support.outside import HANG_UP


@pytest.fixture
def live(start_shift, receiver):
    return start_shift(cad={"webhook": receiver.settings, "suggest_only": False})


@pytest.fixture
def held(start_shift, receiver):
    return start_shift(cad={"webhook": receiver.settings})


def send(shift, index):
    delivery = shift.outbox.summary().open[index].id
    shift.do(lambda _: shift.outbox.send(delivery))
    shift.deliver()
    return delivery


def test_with_no_link_nothing_is_queued(start_shift):
    shift = start_shift()
    shift.post("Engine 22", "responding")
    shift.hear("Mayday mayday mayday")
    shift.wait(minutes=5)
    assert "deliveries" not in shift.desk.views()


def test_a_posting_arrives_signed_with_its_time_incident_and_command(live, receiver):
    incident = live.open("Engine 22", number="FD2600123")
    posting = live.post("Engine 22", "responding", seconds_ago=2)
    live.deliver()
    assert receiver.messages == [
        {
            "type": "unit.status",
            "timestamp": "2026-03-03T16:59:58Z",
            "data": {
                "unit": "Engine 22",
                "status": "responding",
                "previous_status": None,
                "spoken_at": "2026-03-03T16:59:58Z",
                "posting": posting,
                "posted_by": "dispatcher",
                "hospital": None,
                "incident": {"id": incident, "number": "FD2600123"},
                "command": "E22 ER",
                "corrects": None,
            },
        }
    ]


def test_an_outage_and_a_restart_lose_nothing_and_keep_the_order(live, receiver):
    receiver.stop()
    for status in ("responding", "on_location"):
        live.post("Engine 22", status)
        live.post("Ladder 3", status)
        live.wait(seconds=30)
        live.deliver()
    assert live.alarms == ["CAD updates are not reaching CAD webhook: cannot connect"]
    logged = live.desk.last_id
    for _ in range(5):
        live.wait(seconds=30)
        live.deliver()
    assert live.desk.last_id == logged  # tries that fail alike are not logged again

    live.restart()
    live.post("Engine 22", "available")
    receiver.start()
    live.deliver()
    engine = [status for unit, status in receiver.statuses() if unit == "Engine 22"]
    assert engine == ["responding", "on_location", "available"]
    assert len(receiver.messages) == 5
    assert live.alarms == live.deliveries() == []
    live.restart()
    live.deliver()
    assert len(receiver.messages) == 5


def test_a_retry_waits_keeps_its_id_and_holds_back_only_its_own_unit(live, receiver):
    receiver.next_replies.extend([(500, {})])
    live.post("Engine 22", "responding")
    live.post("Engine 22", "on_location")
    live.post("Ladder 3", "responding")
    live.deliver()
    assert receiver.statuses() == [("Ladder 3", "responding")]
    live.wait(seconds=1)
    live.deliver()
    assert receiver.statuses()[1:] == [("Engine 22", "responding"), ("Engine 22", "on_location")]
    ids = [request.headers["webhook-id"] for request in receiver.requests]
    assert ids[0] == ids[2]
    assert len(set(ids)) == 3
    assert "." not in ids[0]


def test_retry_after_pauses_the_whole_link(live, receiver):
    receiver.next_replies.append((429, {}, {"Retry-After": 40}))
    live.post("Engine 22", "responding")
    live.post("Ladder 3", "responding")
    for seconds, requests in [(0, 1), (39, 1), (1, 3)]:
        live.wait(seconds=seconds)
        live.deliver()
        assert len(receiver.requests) == requests


def test_a_redirect_is_not_followed(live, receiver):
    receiver.next_replies.append((307, {}, {"Location": f"{receiver.url}/elsewhere"}))
    live.post("Engine 22", "responding")
    live.deliver()
    assert len(receiver.requests) == 1
    assert "HTTP 307" in live.alarms[0]


def test_gone_stops_the_link_until_a_person_resumes_it(live, receiver):
    receiver.next_replies.append((410, {}))
    live.post("Engine 22", "responding")
    live.post("Ladder 3", "responding")
    live.deliver()
    live.wait(hours=2)
    live.deliver()
    assert len(receiver.requests) == 1
    assert "HTTP 410" in live.alarms[0]
    send(live, 0)
    assert len(receiver.messages) == 2


def test_a_refusal_shows_and_cannot_be_resent_after_a_later_status(live, receiver):
    receiver.next_replies.append((422, {}))
    live.post("Engine 22", "responding")
    live.deliver()
    [refused] = live.outbox.summary().open
    assert refused.state == "failed"
    assert "Engine 22 responding" in live.alarms[0]
    live.post("Engine 22", "on_location")
    live.deliver()
    assert receiver.statuses() == [("Engine 22", "on_location")]
    with pytest.raises(ConflictError):
        live.outbox.send(refused.id)


def test_a_late_posting_is_not_sent_unless_an_undo_makes_it_stand(live, receiver):
    newest = live.post("Engine 22", "on_location")
    late = live.post("Engine 22", "responding", seconds_ago=200)
    live.deliver()
    assert receiver.statuses() == [("Engine 22", "on_location")]
    assert late not in live.view("cad_commands")["postings"]
    live.undo(newest)
    live.deliver()
    first, correction = receiver.messages
    assert (correction["type"], correction["data"]["status"]) == (
        "unit.status_corrected",
        "responding",
    )
    assert correction["data"]["corrects"] == {"posting": newest, "timestamp": first["timestamp"]}
    assert correction["timestamp"] > first["timestamp"]


def test_an_undo_corrects_an_update_whose_reply_was_lost(live, receiver):
    receiver.next_replies.append(HANG_UP)
    posting = live.post("Engine 22", "responding")
    live.deliver()
    live.undo(posting)
    live.deliver()
    assert receiver.statuses() == [("Engine 22", None)]


def test_at_first_each_update_waits_to_be_sent_or_dropped(held, receiver):
    held.post("Engine 22", "responding")
    held.post("Engine 22", "on_location")
    held.post("Ladder 3", "responding")
    held.restart()
    held.deliver()
    assert receiver.requests == []
    send(held, 1)
    assert receiver.statuses() == [("Engine 22", "on_location")]
    assert held.deliveries() == [("Ladder 3 responding", "held")]
    assert ("Engine 22 responding", "dropped") in held.deliveries("recent")
    held.wait(minutes=61)
    assert held.deliveries() == []


def test_undoing_a_held_update_sends_nothing_but_undoing_a_sent_one_corrects_it(held, receiver):
    held.undo(held.post("Engine 22", "staging"))
    assert held.deliveries() == []
    held.post("Engine 22", "responding")
    wrong = held.post("Engine 22", "available")
    held.do(lambda _: held.outbox.send_held())
    held.deliver()
    held.undo(wrong)
    held.deliver()
    assert [status for _, status in receiver.statuses()] == [
        "responding",
        "available",
        "responding",
    ]


def test_a_correction_that_no_person_asked_for_waits_for_one(held):
    posting = held.post("Engine 22", "responding")
    send(held, 0)
    held.desk.record(*held.board.undo(posting))
    held.wait(hours=2)
    assert held.deliveries() == [("Correction: Engine 22 as before", "held")]


def test_what_a_removed_link_never_got_stays_in_sight(held):
    held.post("Engine 22", "responding")
    held.restart(cad={})
    assert [each["reason"] for each in held.view("deliveries")["open"]] == [
        "the link is no longer configured"
    ]


def test_a_link_that_stays_dead_keeps_each_units_newest(live):
    for _ in range(MOST_IN_A_LANE):
        live.post("Engine 22", "responding")
    live.post("Engine 22", "available")
    assert len(live.deliveries()) == MOST_IN_A_LANE
    assert live.deliveries()[-1] == ("Engine 22 available", "waiting")


MOVES = st.lists(
    st.tuples(
        st.sampled_from(["post", "post", "undo", "correct", "fail", "deliver"]),
        st.sampled_from([Status.RESPONDING, Status.ON_LOCATION, Status.AVAILABLE]),
        st.integers(0, 40),
    ),
    max_size=10,
)


@settings(max_examples=40, suppress_health_check=list(HealthCheck))
@given(MOVES)
def test_cad_ends_up_agreeing_with_the_board(live, receiver, moves):
    unit = f"Engine {live.desk.last_id}"
    for move, status, number in moves:
        postings = live.board.state.postings.get(unit)
        chosen = postings[number % len(postings)].id if postings else None
        if move == "post":
            live.post(unit, status, seconds_ago=number)
        elif move == "undo" and chosen:
            live.undo(chosen)
        elif move == "correct" and chosen:
            live.desk.record(*live.board.correct(chosen, unit, status))
        elif move == "fail":
            receiver.next_replies.append((503, {}))
        live.wait(seconds=5)
        if move in ("fail", "deliver"):
            live.deliver()
    receiver.next_replies.clear()
    live.wait(seconds=30)
    live.deliver()
    got = [message for message in receiver.messages if message["data"]["unit"] == unit]
    assert (got[-1]["data"]["status"] if got else None) == live.board.statuses().get(unit)
    stamps = [message["timestamp"] for message in got]
    assert stamps == sorted(set(stamps))
