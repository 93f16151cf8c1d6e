import pytest

from assistant.links.cad.resgrid.reader import ResgridReader
from grammar.events import Status
from tests.support.centres import worker_of

ENGINE, LADDER, MEDIC, BIG_RED = "57", "58", "59", "60"


@pytest.fixture
def connect(start_shift, resgrid):
    def start(profile="bucks", **changes):
        cad = {"resgrid": resgrid.settings | changes, "suggest_only": False}
        shift = start_shift(cad=cad, profile=profile)
        resgrid.now = shift.clock
        return shift

    return start


def write(shift, unit, status):
    posting = shift.post(unit, status)
    shift.wait(seconds=10)
    shift.deliver()
    return posting


def poll(shift):
    worker_of(shift.centre, ResgridReader).step()
    shift.desk.tick()
    return [*shift.board.state.incidents.values()]


def test_a_status_is_written_in_utc_to_the_units_call(connect, resgrid):
    shift = connect()
    resgrid.add_call("9012", "26-101", [ENGINE])
    poll(shift)
    write(shift, "Engine 22", "on_location")
    assert resgrid.saved == [
        {
            "Id": ENGINE,
            "Type": "6",
            "RespondingTo": "9012",
            "RespondingToType": 2,
            "Timestamp": "2026-03-03T17:00:00Z",
            "TimestampUtc": "2026-03-03T17:00:00Z",
            "Note": "Watchdesk: on location",
        }
    ]
    del resgrid.calls["9012"]
    write(shift, "Engine 22", "staging")
    assert resgrid.saved[-1]["RespondingTo"] == "0"


def test_a_department_can_name_its_own_units_and_statuses(connect, resgrid):
    shift = connect(units={"Engine 22": "big  red"}, statuses={"transporting": 31})
    write(shift, "Engine 22", "responding")
    write(shift, "Medic 108", "transporting")
    write(shift, "Medic 108", "at_hospital")
    assert [resgrid.types(unit) for unit in (BIG_RED, ENGINE, MEDIC)] == [["5"], [], ["31", "3"]]


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (lambda cad: cad.deleted.add(ENGINE), "no such unit"),
        (lambda cad: cad.foreign.add(ENGINE), "another department"),
        (lambda cad: cad.units.pop(ENGINE), "no unit fits Engine 22"),
        (lambda cad: cad.units.update({"61": "Engine 22"}), "more than one unit fits"),
    ],
)
def test_a_unit_that_resgrid_will_not_take_fails_in_sight(connect, resgrid, spoil, reason):
    shift = connect()
    spoil(resgrid)
    write(shift, "Engine 22", "responding")
    write(shift, "Ladder 3", "responding")
    assert shift.deliveries() == [("Engine 22 responding", "failed")]
    assert reason in shift.alarms[0]
    assert [status["Id"] for status in resgrid.saved] == [LADDER]


def test_tokens_are_refreshed_before_the_password_is_used_again(connect, resgrid):
    shift = connect()
    for status, refresh_too in [("responding", False), ("staging", False), ("on_location", True)]:
        write(shift, "Engine 22", status)
        resgrid.expire_tokens(refresh_too)
    write(shift, "Engine 22", "available")
    assert resgrid.types(ENGINE) == ["5", "7", "6", "0"]
    assert resgrid.grants == ["password", *["refresh_token"] * 3, "password"]


def test_a_wrong_password_is_tried_once_and_the_update_waits_for_the_right_one(connect, resgrid):
    shift = connect(password="mistyped")
    for status in ("responding", "on_location"):
        write(shift, "Engine 22", status)
        poll(shift)
    assert resgrid.grants == ["password"]
    assert ["password was refused" in alarm for alarm in shift.alarms] == [True, True]
    shift.restart(cad={"resgrid": resgrid.settings, "suggest_only": False})
    shift.deliver()
    assert resgrid.types(ENGINE) == ["5", "6"]


def test_a_lost_reply_makes_no_duplicate(connect, resgrid):
    shift = connect()
    resgrid.lose_next_reply = True
    write(shift, "Engine 22", "responding")
    shift.wait(seconds=1)
    shift.deliver()
    assert resgrid.types(ENGINE) == ["5"]
    assert shift.deliveries("recent") == [("Engine 22 responding", "sent")]


def test_after_an_outage_nothing_overwrites_what_was_typed_into_resgrid(connect, resgrid):
    shift = connect()
    resgrid.stop()
    write(shift, "Engine 22", "responding")
    write(shift, "Ladder 3", "responding")
    resgrid.set_by_hand(ENGINE, "6")
    shift.wait(minutes=1)
    shift.restart()
    resgrid.start()
    shift.deliver()
    assert (resgrid.types(ENGINE), resgrid.types(LADDER)) == (["6"], ["5"])
    assert ("Engine 22 responding", "dropped") in shift.deliveries("recent")


def test_undo_and_correction_leave_resgrid_as_the_board_is(connect, resgrid):
    shift = connect()
    resgrid.set_by_hand(ENGINE, "4")
    shift.wait(minutes=1)
    first = write(shift, "Engine 22", "responding")
    wrong = write(shift, "Engine 22", "available")
    mended = shift.do(lambda _: shift.board.correct(wrong, "Engine 22", Status.ON_LOCATION))
    for undone, shown in [(None, "6"), (mended, "5"), (first, "4")]:
        if undone:
            shift.undo(undone)
        shift.wait(seconds=10)
        shift.deliver()
        assert resgrid.current(ENGINE)["Type"] == shown


def test_an_earlier_status_that_is_not_known_is_not_guessed(connect, resgrid):
    shift = connect()
    posting = write(shift, "Engine 22", "responding")
    shift.restart()
    shift.undo(posting)
    shift.deliver()
    assert resgrid.types(ENGINE) == ["5"]
    assert "set it in Resgrid by hand" in shift.alarms[0]


def test_calls_open_change_and_close_with_resgrid(connect, resgrid):
    shift = connect()
    assert poll(shift) == shift.alarms == []
    resgrid.add_call("9012", "26-101", [ENGINE, BIG_RED])
    [incident] = poll(shift)
    assert (incident.details.call_type, incident.details.number) == ("Dwelling Fire", "26-101")
    assert [*incident.assigned] == ["Engine 22"]
    assert [item.cause.kind for item in shift.centre.queue.waiting()] == ["dispatch"]

    boxed = incident.details.model_copy(update={"box": "29-1"})
    shift.do(lambda _: shift.board.edit_incident(incident.id, boxed))
    shift.post("Engine 22", "available")
    resgrid.calls["9012"] |= {"Address": "137  Main St", "units": [ENGINE, LADDER]}
    shift.restart()
    [incident] = poll(shift)
    assert (incident.details.address, incident.details.box) == ("137 Main St", "29-1")
    assert shift.board.units_on(incident) == ["Ladder 3"]
    logged = shift.desk.last_id
    poll(shift)
    assert shift.desk.last_id == logged

    resgrid.calls.clear()
    assert poll(shift) == []
    assert shift.board.state.closed[incident.id].disposition == "Closed in Resgrid"


def test_a_call_closed_here_is_not_opened_again(connect, resgrid):
    shift = connect()
    resgrid.add_call("9012", "26-101", [ENGINE])
    [incident] = poll(shift)
    shift.do(lambda _: shift.board.close_incident(incident.id, "FEX"))
    resgrid.calls["9012"]["Address"] = "137 Main St"
    assert poll(shift) == []


def test_an_old_call_is_not_dispatched_again_nor_its_working_units_chased(connect, resgrid):
    shift = connect()
    resgrid.add_call("9012", "26-101", [ENGINE, LADDER])
    resgrid.set_by_hand(ENGINE, "6", "9012")
    shift.wait(minutes=30)
    poll(shift)
    assert shift.centre.queue.waiting() == []
    shift.wait(minutes=4)
    assert [prompt["units"] for prompt in shift.prompts] == [("Ladder 3",)]


@pytest.mark.parametrize(
    "reply", [(503, b""), (200, b"<html>Sign in</html>"), (200, {"Status": "failure"})]
)
def test_a_bad_answer_raises_an_alarm_and_closes_no_call(connect, resgrid, reply):
    shift = connect()
    resgrid.add_call("9012", "26-101", [MEDIC], Type=None, Address=None)
    [incident] = poll(shift)
    assert (incident.details.call_type, incident.details.service) == ("Smoke in the kitchen", "ems")
    resgrid.next_replies.append(reply)
    assert len(poll(shift)) == len(shift.alarms) == 1
    poll(shift)
    assert shift.alarms == []
