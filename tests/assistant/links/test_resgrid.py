import pytest

from assistant.links.cad.resgrid.reader import ResgridReader
from assistant.links.cad.resgrid.writer import MOST_BAD_REQUESTS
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


def chased(shift):
    return [unit for prompt in shift.prompts for unit in prompt["units"]]


def later(shift, seconds=15):
    shift.wait(seconds=seconds)
    return poll(shift)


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
    shift.wait(minutes=5)
    resgrid.set_by_hand(ENGINE, "6", "9012")
    shift.wait(minutes=3)
    poll(shift)
    assert shift.centre.queue.waiting() == []
    shift.wait(minutes=4)
    assert chased(shift) == ["Ladder 3"]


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


def test_the_responding_that_resgrid_sets_itself_stops_no_timer(connect, resgrid):
    shift = connect()
    resgrid.add_call("9012", "26-101", [ENGINE, LADDER])
    later(shift)
    resgrid.set_by_hand(ENGINE, "5", "9012")
    resgrid.dispatch("9012", [MEDIC])
    later(shift)
    later(shift, 240)
    assert shift.board.statuses() == {"Engine 22": "responding"}
    assert sorted(set(chased(shift))) == ["Ladder 3", "Medic 108"]


def test_a_scheduled_call_is_dispatched_when_it_falls_due(connect, resgrid):
    shift = connect()
    resgrid.add_call("9012", "26-101", DispatchedOnUtc="2026-03-04T17:00:00")
    assert later(shift) == []
    shift.wait(days=1)
    resgrid.dispatch("9012", [ENGINE])
    [incident] = later(shift)
    assert ([*incident.assigned], shift.board.statuses()) == (["Engine 22"], {})
    assert "dispatch" in [item.cause.kind for item in shift.centre.queue.waiting()]


def test_renumbering_changes_only_the_numbers(connect, resgrid):
    shift = connect()
    for call, unit in enumerate([ENGINE, LADDER, MEDIC], 1):
        resgrid.add_call(f"901{call}", f"26-{call}", [unit], Address=f"{call}00 Street {call}")
    _, second, third = later(shift)
    shift.post("Ladder 3", "on_location")
    resgrid.close_call("9011")
    resgrid.calls["9012"]["Number"], resgrid.calls["9013"]["Number"] = "26-3", "26-2"
    resgrid.add_call("9014", "26-1", [ENGINE], Address="9 Mill Rd")
    shift.restart()
    shown = [(i.details.number, i.details.address, *i.assigned) for i in later(shift)]
    assert shown == [
        ("26-3", "200 Street 2", "Ladder 3"),
        ("26-2", "300 Street 3", "Medic 108"),
        ("26-1", "9 Mill Rd", "Engine 22"),
    ]
    assert [*shift.board.state.incidents][:2] == [second.id, third.id]
    shift.deliver()
    assert resgrid.current(LADDER)["RespondingTo"] == "9012"


@pytest.mark.parametrize("status", ["0", "6"])
def test_a_status_that_was_set_this_moment_is_not_taken_for_a_made_up_one(connect, resgrid, status):
    shift = connect()
    shift.post("Engine 22", "responding", seconds_ago=60)
    resgrid.set_by_hand(ENGINE, status)
    shift.deliver()
    assert resgrid.current(ENGINE)["Type"] == status


def test_what_resgrid_sets_itself_gives_way_to_what_the_crew_said(connect, resgrid):
    shift = connect()
    resgrid.add_call("9012", "26-101", [ENGINE])
    later(shift)
    shift.post("Ladder 3", "available")
    [call] = shift.board.state.incidents
    shift.do(lambda now: shift.board.post("Medic 108", Status.ON_LOCATION, now, call))
    shift.wait(seconds=30)
    resgrid.dispatch("9012", [LADDER, MEDIC])
    shift.deliver()
    assert [resgrid.current(unit)["Type"] for unit in (LADDER, MEDIC)] == ["5", "6"]
    shift.post("Engine 22", "available")
    shift.wait(seconds=30)
    resgrid.close_call("9012")
    shift.deliver()
    assert resgrid.current(ENGINE)["Type"] == "0"


@pytest.mark.parametrize(("faults", "outcome"), [(2, ["5", "6"]), (MOST_BAD_REQUESTS, ["6"])])
def test_a_400_is_tried_again_but_not_for_ever(connect, resgrid, faults, outcome):
    shift = connect()
    resgrid.saves_to_fail = faults
    write(shift, "Engine 22", "responding")
    write(shift, "Engine 22", "on_location")
    for _ in range(faults):
        shift.wait(seconds=30)
        shift.deliver()
    assert resgrid.types(ENGINE) == outcome


def test_a_status_of_the_department_s_own_goes_only_to_its_type_of_unit(connect, resgrid):
    shift = connect(statuses={"transporting": [31, 45]})
    for status in ("responding", "transporting", "in_quarters"):
        write(shift, "Medic 108", status)
    shift = connect(statuses={"transporting": 31})
    for status in ("responding", "transporting", "in_quarters"):
        write(shift, "Engine 22", status)
    assert (resgrid.types(MEDIC), resgrid.types(ENGINE)) == (["33", "31", "34"], ["5", "3", "0"])


def test_a_crew_s_status_is_copied_once_and_not_sent_back(start_shift, resgrid, receiver):
    cad = {"resgrid": resgrid.settings, "webhook": receiver.settings, "suggest_only": False}
    shift = start_shift(cad=cad, profile="bucks")
    resgrid.now = shift.clock
    resgrid.add_call("9012", "26-101", [ENGINE])
    [incident] = later(shift, 200)
    resgrid.set_by_hand(ENGINE, "6", "9012")
    pressed = shift.clock.now
    later(shift)
    shift.deliver()
    posting = shift.board.current("Engine 22")
    assert (posting.fact.status, posting.fact.source) == ("on_location", "cad")
    assert (posting.fact.incident, posting.fact.spoken_at.second) == (incident.id, pressed.second)
    assert receiver.statuses() == [("Engine 22", "on_location")]
    shift.undo(posting.id)
    shift.restart()
    later(shift)
    shift.deliver()
    assert (shift.board.statuses(), resgrid.types(ENGINE)) == ({}, ["6"])


@pytest.mark.parametrize(
    ("code", "fields", "shown"),
    [
        ("4", {}, "out_of_service"),
        ("31", {}, "transporting"),
        ("33", {}, "responding"),
        ("34", {}, "in_quarters"),
        ("35", {}, None),
        ("3", {}, None),
        ("10", {}, None),
        ("4", {"seconds_ago": 86_400}, None),
        ("4", {"seconds_ago": -3600}, "out_of_service"),
        ("4", {"Note": "Watchdesk: out of service"}, None),
    ],
)
def test_only_a_recent_status_with_one_meaning_is_copied(connect, resgrid, code, fields, shown):
    shift = connect(statuses={"transporting": 31})
    resgrid.set_by_hand(MEDIC, code, **fields)
    later(shift)
    assert shift.board.statuses() == ({"Medic 108": shown} if shown else {})
    write(shift, "Medic 108", "staging")
    later(shift)
    assert (shift.board.statuses()["Medic 108"], resgrid.types(MEDIC)[-1]) == ("staging", "7")


def test_a_status_that_a_tablet_sends_late_or_as_well_changes_nothing(connect, resgrid):
    shift = connect()
    write(shift, "Engine 22", "in_quarters")
    write(shift, "Ladder 3", "on_location")
    resgrid.set_by_hand(ENGINE, "0")
    resgrid.set_by_hand(LADDER, "5", seconds_ago=300)
    later(shift)
    assert shift.board.statuses() == {"Engine 22": "in_quarters", "Ladder 3": "on_location"}


def test_copying_can_be_turned_off(connect, resgrid):
    shift = connect(copy_statuses=False)
    resgrid.add_call("9012", "26-101", [ENGINE, LADDER])
    later(shift)
    resgrid.set_by_hand(ENGINE, "5", "9012")
    later(shift, 240)
    assert (shift.board.statuses(), set(chased(shift))) == ({}, {"Ladder 3"})
