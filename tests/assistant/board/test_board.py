import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.board.facts import IncidentDetails, RosterSet
from assistant.errors import ConflictError, NotFoundError
from grammar.events import Status
from grammar.roster import Roster, Unit
from tests.support.rooms import Room, event, status


def test_undo_brings_back_the_status_before(room):
    room.hear(status("Engine 22", "responding"))
    room.hear(status("Engine 22", "on_location"))
    posting = room.board.current("Engine 22").id
    room.ask(room.board.undo, posting)
    assert room.board.statuses() == {"Engine 22": "responding"}
    with pytest.raises(ConflictError, match="already undone"):
        room.ask(room.board.undo, posting)


@given(st.permutations(list(enumerate(["available", "returning", "on_location", "responding"]))))
def test_the_last_spoken_stands_in_whatever_order_they_arrive(tmp_path_factory, arrivals):
    room = Room(tmp_path_factory.mktemp("room"))
    for minutes_ago, value in arrivals:
        room.hear(status("Engine 22", value), seconds_ago=60 * minutes_ago)
    assert room.board.statuses() == {"Engine 22": "available"}


def test_a_unit_leaves_its_call_when_available_and_undo_puts_it_back(room):
    incident = room.dispatch("Engine 22", "Ladder 3")
    room.hear(status("Engine 22", "available"))
    assert room.board.active_units() == {"Ladder 3"}
    room.ask(room.board.undo, room.board.current("Engine 22").id)
    assert room.board.incident_of("Engine 22").id == incident


def test_being_available_before_the_dispatch_does_not_clear_a_unit(room):
    room.hear(status("Engine 22", "available"))
    room.dispatch("Engine 22")
    assert room.board.active_units() == {"Engine 22"}


def test_a_unit_joins_the_call_that_its_station_was_sent_to(room):
    room.dispatch("Engine 5")
    ours = room.dispatch("Engine 22")
    room.hear(status("Chief 22", "responding"), status("Tanker 9", "responding"))
    assert room.board.incident_of("Chief 22").id == ours
    assert room.board.incident_of("Tanker 9") is None


def test_an_ambulance_does_not_join_the_only_fire(room):
    room.desk.record(RosterSet(units=(Unit(name="Medic 108", service="ems"),)))
    room.dispatch("Engine 22")
    room.hear(status("Medic 108", "responding"))
    assert room.board.incident_of("Medic 108") is None


def test_undoing_the_posting_by_which_a_unit_joined_takes_it_off_the_call(room):
    incident = room.dispatch("Engine 22")
    room.hear(status("Chief 22", "responding"))
    room.ask(room.board.undo, room.board.current("Chief 22").id)
    assert list(room.board.incident(incident).assigned) == ["Engine 22"]


def test_a_correction_keeps_the_time_that_it_was_spoken(room):
    room.hear(status("Engine 31", "responding"), seconds_ago=30)
    wrong = room.board.current("Engine 31")
    room.ask(room.board.correct, wrong.id, "Engine 3-1", Status.RESPONDING)
    assert room.board.statuses() == {"Engine 3-1": "responding"}
    assert room.board.current("Engine 3-1").fact.spoken_at == wrong.fact.spoken_at


def test_command_and_under_control_are_noted_and_can_be_undone(room):
    incident = room.board.incident(room.dispatch("Chief 22"))
    room.hear(event("command", "Chief 22", action="note", change="taken", name="York Command"))
    room.hear(event("under_control", "Chief 22"))
    assert (incident.command, incident.under_control_at) == ("York Command", room.clock())
    room.ask(room.board.undo, incident.notes[-1].id)
    assert incident.under_control_at is None


def test_a_closed_incident_frees_its_units_and_takes_no_more(room):
    incident = room.dispatch("Engine 22", number="26-114")
    with pytest.raises(ConflictError, match="26-114 is already open"):
        room.ask(room.board.open_incident, IncidentDetails(call_type="Fire", number="26-114"), [])
    room.ask(room.board.close_incident, incident, "No fire")
    assert room.board.active_units() == frozenset()
    with pytest.raises(NotFoundError):
        room.ask(room.board.assign, incident, ["Ladder 3"])


def test_the_roster_file_replaces_console_edits_only_when_it_changes(room):
    first, second = Roster([Unit(name="Engine 1")]), Roster([Unit(name="Engine 2")])
    room.ask(room.roster_book.load_file, first)
    room.desk.record(RosterSet(units=(Unit(name="Engine 9"),)))
    room.ask(room.roster_book.load_file, first)
    assert "Engine 9" in room.roster_book.roster
    room.ask(room.roster_book.load_file, second)
    assert [unit.name for unit in room.roster_book.roster] == ["Engine 2"]


def test_a_doubtful_command_is_noted_and_a_doubtful_under_control_is_not(room):
    incident = room.board.incident(room.dispatch("Chief 22"))
    room.hear(
        event("command", "Chief 22", action="confirm", change="taken", name="St. Mary's command")
    )
    room.hear(event("under_control", "Chief 22", action="confirm"))
    assert (incident.command, incident.under_control_at) == ("St. Mary's Command", None)
