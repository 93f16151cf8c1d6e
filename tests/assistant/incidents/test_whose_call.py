import pytest

from assistant.errors import ConflictError
from assistant.reports.timeline import read_history, timeline_rows
from assistant.reports.unit_times import unit_times
from assistant.transmissions.facts import Heard
from tests.support.calls import answer, drafts, enter, incidents, questions, say
from tests.support.rooms import event


@pytest.fixture
def fire(shift):
    return enter(shift, "Engine 7", box="7-44", announced=True)


def times(shift, incident):
    history = read_history(shift.desk.log, incident.id)
    return {
        unit: [*each.times] for unit, each in unit_times(history, shift.board.vocabulary).items()
    }


def test_a_mayday_from_a_call_that_nobody_entered_gets_no_other_fires_address(shift, fire):
    say(shift, "Engine 19 on location", "Mayday, mayday, mayday, Engine 19, trapped in the loft")
    [alert] = shift.centre.alerts.view()
    assert (alert.unit, alert.incident) == ("Engine 19", None)
    assert "Tallow" not in drafts(shift)["mayday"].wording.script.text


def test_a_unit_on_an_unknown_call_is_offered_the_likeliest_once(shift, fire):
    enter(shift, "Medic 129", call_type="AFALL", address="9 Wick Rd", announced=True)
    say(shift, "Engine 47 responding", "Engine 47 on location")
    assert shift.board.incident_of("Engine 47") is None
    assert [(q.about.unit, q.about.offered) for q in questions(shift)] == [("Engine 47", fire.id)]
    answer(shift, "unit")
    assert times(shift, fire)["Engine 47"] == ["enroute_to_scene", "on_scene"]


@pytest.mark.parametrize(
    "said",
    [
        "Engine 47 responding to 212 Tallow Lane",
        "Engine 47 responding on box 7-44",
        "Engine 47 responding // Engine 47 to Wick Command, where do you want us?",
    ],
)
def test_a_unit_joins_by_naming_the_address_the_box_or_the_command_post(shift, fire, said):
    say(shift, "Engine 7 on location, establishing Wick command", *said.split(" // "))
    assert (shift.board.incident_of("Engine 47"), questions(shift)) == (fire, [])


def test_a_stations_other_unit_joins_only_while_the_station_is_turning_out(shift, fire):
    say(shift, "Chief 7 responding")
    shift.wait(minutes=20)
    say(shift, "Tanker 7 responding")
    assert shift.board.units_on(fire) == ["Engine 7", "Chief 7"]


def test_a_unit_that_sets_out_again_has_left_its_last_call(shift, fire):
    say(shift, "Engine 7 on location")
    shift.wait(hours=2)
    say(shift, "Engine 7 responding")
    assert shift.board.incident_of("Engine 7") is None


@pytest.mark.parametrize(
    ("order", "kind"), [("place it under control", "under-control"), ("recall the box", "recall")]
)
def test_an_order_from_a_unit_on_no_incident_is_a_question(shift, fire, order, kind):
    say(shift, f"Chief 47 to Bucks, {order}")
    assert (fire.notes, drafts(shift)) == ([], {})
    answer(shift, "order")
    assert len(fire.notes) == 1 and "212 Tallow" in drafts(shift)[kind].wording.script.text
    assert shift.board.incident_of("Chief 47") is fire


def test_an_order_for_another_call_is_drafted_without_this_ones_address(shift, fire):
    say(shift, "Chief 47 to Bucks, recall the box")
    answer(shift, "order", no_incident=True)
    assert fire.notes == [] and "Tallow" not in drafts(shift)["recall"].wording.script.text


def test_a_doubtful_under_control_is_a_card_until_it_is_said_clearly(shift, fire):
    doubtful = event("under_control", "Engine 7", action="confirm")
    shift.desk.record(Heard(channel="Fire 1", spoken_at=shift.clock(), text="", events=[doubtful]))
    [question] = questions(shift)
    assert (question.about.offered, question.about.known, drafts(shift)) == (fire.id, True, {})
    say(shift, "Engine 7, the fire is under control")
    assert questions(shift) == [] and fire.under_control_at


def test_an_incident_entered_late_takes_over_what_was_heard(shift):
    say(
        shift,
        "Engine 19 responding",
        "Engine 19 on location, two story dwelling, smoke showing, establishing Tallow command",
        "Ladder 3 on location at 212 Tallow Lane",
        "Engine 47 on location",
        "Mayday, mayday, mayday, Engine 19, trapped",
    )
    shift.wait(minutes=12)
    incident = enter(shift, "Engine 19", box="7-44", announced=True)
    assert shift.board.units_on(incident) == ["Engine 19", "Ladder 3"]
    assert shift.board.current("Engine 19").fact.spoken_at >= incident.assigned["Engine 19"]
    assert (incident.command, bool(incident.latest("size_up"))) == ("Tallow Command", True)
    assert [alert.incident for alert in shift.centre.alerts.view()] == [incident.id]
    assert times(shift, incident)["Engine 19"] == ["enroute_to_scene", "on_scene"]
    assert "smoke showing" in str([*timeline_rows(read_history(shift.desk.log, incident.id))])
    shift.wait(minutes=6)
    assert {prompt["timer"] for prompt in shift.prompts} >= {"time_check"}
    shift.restart()
    assert shift.board.units_on(shift.board.incident(incident.id)) == ["Engine 19", "Ladder 3"]


def test_a_missed_available_never_keeps_a_new_dispatch_off_the_air(shift):
    say(shift, "Engine 7 responding")
    shift.wait(minutes=30)
    enter(shift, "Engine 7", box="7-44")
    say(shift, "Engine 47 available")
    assert "dispatch" in drafts(shift)


def test_a_spoken_dispatch_does_not_take_over_the_call_before(shift):
    say(shift, "Medic 129 responding", "Medic 129 on location")
    shift.wait(minutes=5)
    say(shift, "Medic 129, 9 Wick Road, a stroke, time out 0915 hours")
    assert times(shift, incidents(shift)[0]) == {"Medic 129": ["dispatch"]}


def test_a_unit_is_moved_with_what_it_said(shift, fire):
    other = enter(shift, "Engine 9", address="9 Wick Rd", box="9-1", announced=True)
    say(shift, "Engine 7 responding", "Engine 7 on location, the fire is under control")
    shift.do(lambda _: shift.centre.corrections.move("Engine 7", other.id))
    assert (fire.under_control_at, times(shift, fire)) == (None, {})
    assert other.under_control_at and "on_scene" in times(shift, other)["Engine 7"]
    shift.do(lambda _: shift.centre.corrections.move("Engine 7", None))
    assert shift.board.active_units() == {"Engine 9"}


def test_merging_keeps_the_units_history_and_better_details_of_both(shift, fire):
    twin = enter(shift, "Ladder 3", address="Tallow & Wick", number="26-9", announced=True)
    say(shift, "Ladder 3 on location, establishing Wick command")
    shift.do(lambda _: shift.centre.corrections.merge(fire.id, twin.id))
    assert (incidents(shift), fire.command) == ([fire], "Wick Command")
    assert (fire.details.address, fire.details.number) == ("212 Tallow Ln", "26-9")
    assert times(shift, fire) == {"Engine 7": ["dispatch"], "Ladder 3": ["dispatch", "on_scene"]}
    assert read_history(shift.desk.log, fire.id).details == fire.details
    with pytest.raises(ConflictError, match="was merged"):
        shift.centre.corrections.reopen(twin.id)


def test_a_merge_keeps_the_hazard_and_the_open_mayday(shift, fire):
    twin = enter(shift, "Ladder 3", address="Tallow & Wick", announced=True)
    shift.do(lambda _: shift.centre.particulars.note_hazard(twin.id, "wires down"))
    say(shift, "Mayday, mayday, mayday, Ladder 3, trapped")
    shift.do(lambda _: shift.centre.corrections.merge(fire.id, twin.id))
    assert shift.centre.particulars.view() == {fire.id: "wires down"}
    assert [alert.incident for alert in shift.centre.alerts.view()] == [fire.id]


def test_a_moved_units_mayday_loses_the_wrong_address_and_takes_the_right_one(shift, fire):
    other = enter(shift, "Engine 9", address="9 Wick Rd", box="9-1", announced=True)
    say(shift, "Engine 7 on location", "Mayday, mayday, mayday, Engine 7, trapped")
    [alert] = shift.centre.alerts.view()
    shift.do(lambda _: shift.centre.corrections.move("Engine 7", None))
    assert alert.incident is None and "Tallow" not in drafts(shift)["mayday"].wording.script.text
    shift.wait(minutes=20)
    shift.do(lambda _: shift.centre.corrections.move("Engine 7", other.id))
    assert alert.incident == other.id


def test_a_reopened_incident_has_its_units_and_their_times_again(shift, fire):
    say(shift, "Engine 7 responding")
    shift.do(lambda _: shift.board.close_incident(fire.id, "Done"))
    say(shift, "Engine 7 on location")
    shift.do(lambda _: shift.centre.corrections.reopen(fire.id))
    assert (shift.board.incident_of("Engine 7"), fire.closed_at) == (fire, None)
    assert times(shift, fire)["Engine 7"] == ["dispatch", "enroute_to_scene", "on_scene"]


def test_the_dispatcher_is_asked_once_to_close_an_incident_that_every_unit_has_left(shift):
    enter(shift, "Station 7", box="7-44", announced=True)
    say(shift, "Engine 7 responding")
    assert questions(shift) == []
    say(shift, "Engine 7 available")
    [question] = questions(shift, "close")
    shift.undo(shift.board.current("Engine 7").id)
    assert questions(shift) == []
    say(shift, "Engine 7 available")
    [question] = questions(shift, "close")
    shift.do(lambda _: shift.centre.questions.dismiss(question.id))
    shift.wait(minutes=5)
    assert questions(shift) == []


def test_an_incident_that_has_gone_quiet_is_offered_for_closing(shift, fire):
    shift.wait(hours=3)
    assert [question.about.offered for question in questions(shift, "close")] == [fire.id]
