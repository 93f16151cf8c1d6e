import pytest

from assistant.announcements.drafting import BOARD_MOVED_ON
from assistant.board.facts import IncidentDetails
from assistant.errors import DeskError, NotAllowedError
from grammar.errors import GrammarError
from tests.support.announcing import HOUSE_FIRE, shift_in


def move(shift, incident, **details):
    edited = IncidentDetails(**HOUSE_FIRE | details)
    shift.do(lambda _: shift.centre.board.edit_incident(incident, edited))


def test_an_opened_incident_drafts_its_dispatch(shift):
    shift.open("Engine 29", "Ladder 78", announced=False)
    draft = shift.only("dispatch")
    assert draft.tones == ["alert x2"]
    assert draft.text.splitlines()[-1] == (
        "Tactical Box 29-1, attention Engine 29, Ladder 78, the fire is reported at "
        "135 N. Main St, a dwelling, 1200 hours."
    )


def test_a_unit_joins_a_waiting_dispatch_but_gets_its_own_after_that_has_aired(shift):
    incident = shift.open("Engine 29", announced=False)
    shift.do(lambda _: shift.centre.board.assign(incident, ["Ladder 78"]))
    assert "attention Engine 29, Ladder 78," in shift.only("dispatch").text
    shift.air(shift.only("dispatch").id)
    shift.do(lambda _: shift.centre.board.assign(incident, ["Tanker 34"]))
    assert "attention Tanker 34, the" in shift.only("dispatch").text


def test_a_dispatch_is_withdrawn_once_every_unit_has_answered(shift):
    shift.open("Engine 29", "Ladder 78", announced=False)
    shift.post("Engine 29", "responding")
    draft = shift.only("dispatch")
    shift.post("Ladder 78", "responding")
    assert shift.view(draft.id).state == "withdrawn"


def test_a_refused_dispatch_is_drafted_when_the_incident_is_mended(shift):
    incident = shift.open("Engine 29", announced=False, call_type="FDWLL")
    assert "not a Bucks County type" in shift.queue.last_finished(f"dispatch:{incident}").reason
    move(shift, incident)
    assert "a dwelling" in shift.only("dispatch").text


def test_a_mayday_is_filled_from_the_board_and_goes_first(shift):
    shift.post("Engine 3", "out_of_service")
    shift.open("Engine 28", "Chief 29", announced=False)
    shift.hear("command", "Chief 29", change="taken", name="Warrington")
    shift.hear("mayday", "Engine 28", "alert")
    assert [item.kind for item in shift.waiting()] == ["mayday", "dispatch", "out-of-service"]
    assert "Tactical Box 29-1" in shift.only("mayday").text
    assert "P.A.R. count to Warrington Command" in shift.only("mayday").text


def test_an_ambulance_gets_the_ems_mayday(shift):
    shift.open("1682", call_type="AFALL", box="", service="ems")
    shift.hear("mayday", "1682", "alert")
    assert "declared by 1682 on a fall victim" in shift.only("ems-mayday").text


def test_a_missing_field_is_asked_for_and_blocks_approval(shift):
    shift.open("Engine 29", box="")
    shift.hear("hold", "Engine 29")
    draft = shift.only("hold")
    assert draft.missing == ("box",)
    with pytest.raises(DeskError, match="still needs box"):
        shift.approve(draft.id)
    with pytest.raises(GrammarError, match="blank"):
        shift.do(lambda _: shift.drafter.edit(draft.id, {}, draft.text + " Now."))
    shift.do(lambda _: shift.drafter.edit(draft.id, {"box": "Box 5-1"}))
    shift.approve(draft.id)
    assert shift.view(draft.id).state == "approved"


def test_a_possible_evacuation_of_no_known_place_can_be_approved(shift):
    shift.hear("evacuate", None, "confirm")
    draft = shift.only("evacuate")
    assert draft.origin == "Possibly heard on Fire"
    shift.approve(draft.id)
    assert shift.view(draft.id).state == "approved"


def test_a_mayday_names_command_once_the_board_learns_it(shift):
    shift.open("Engine 28", "Chief 29")
    shift.hear("mayday", "Engine 28", "alert")
    assert shift.only("mayday").text.endswith("P.A.R. count to command.")
    shift.hear("command", "Chief 29", change="taken", name="Warrington Command")
    assert shift.only("mayday").text.endswith("P.A.R. count to Warrington Command.")


def test_a_repeated_mayday_is_one_draft_and_a_test_alert_is_none(shift):
    shift.do(lambda _: shift.centre.alerts.raise_test())
    assert shift.waiting() == []
    shift.hear("mayday", "Engine 28", "alert")
    shift.hear("mayday", "Engine 28", "alert")
    assert len(shift.waiting()) == 1


def test_a_mayday_called_off_gives_way_to_its_end_and_returns_if_called_again(shift):
    shift.open("Engine 28")
    shift.hear("mayday", "Engine 28", "alert")
    shift.hear("mayday_cleared", "Engine 28")
    assert [item.kind for item in shift.waiting()] == ["mayday-end"]
    shift.hear("mayday", "Engine 28", "alert")
    assert [item.kind for item in shift.waiting()] == ["mayday"]


def test_closing_a_false_alert_drafts_no_end(shift):
    shift.hear("mayday", None, "confirm")
    shift.do(lambda _: shift.centre.alerts.close(shift.only("mayday").alert))
    assert shift.waiting() == []


@pytest.mark.parametrize(
    ("event", "details", "kind", "words"),
    [
        ("evacuate", {"action": "alert"}, "evacuate", "29-1, all personnel are to evacuate"),
        ("par_missing", {"action": "alert"}, "par", "stand by for P.A.R."),
        ("recall", {}, "recall", "all companies responding on Tactical Box 29-1, 135 N. Main St"),
        ("recall", {"exceptions": ["Engine 29"]}, "recall", "the exception of Engine 29, recall"),
        ("recall", {"units": ["Ladder 78"]}, "recall", "Attention Ladder 78 responding on"),
        ("hold", {}, "hold", "hold at station"),
        ("reduce_speed", {}, "reduce-speed", "reduce speed"),
        ("size_up", {"verbatim": "heavy smoke"}, "size-up", "Chief 29 is on scene reporting heavy"),
        ("size_up", {"fireground": "South Direct"}, "fireground-channel", "on South Direct"),
        ("under_control", {}, "under-control", "135 N. Main St at 1200 hours"),
    ],
)
def test_what_is_heard_drafts_its_announcement(shift, event, details, kind, words):
    shift.open("Chief 29", "Engine 29", "Ladder 78")
    shift.hear(event, "Chief 29", **details)
    assert words in shift.only(kind).text


def test_a_later_report_does_not_cost_an_earlier_one_its_draft(shift):
    shift.open("Chief 29", "Engine 29", "Ladder 78")
    shift.hear("size_up", "Chief 29", verbatim="heavy smoke")
    shift.hear("size_up", "Engine 29", verbatim="investigating")
    assert "heavy smoke" in shift.only("size-up").text
    shift.hear("hold", "Chief 29", units=["Engine 29"])
    shift.hear("hold", "Chief 29", units=["Ladder 78"])
    assert len(shift.waiting("hold")) == 2


def test_berks_recalls_those_still_coming_by_name(tmp_path):
    with shift_in(tmp_path, profile="berks") as shift:
        shift.open("Engine 70", "Tanker 70", "Engine 42", "70-10")
        shift.post("Engine 70", "on_location")
        shift.hear("recall", "70-10")
        assert shift.only("recall").text == "Tanker 70, Company 42, recall per 70-10, 1200 hours."


def test_under_control_on_a_local_is_logged_as_refused(shift):
    incident = shift.open("Engine 29", call_type="FAUTO")
    shift.hear("under_control", "Engine 29")
    assert shift.waiting() == []
    assert "local alarms" in shift.queue.last_finished(f"under-control:{incident}").reason


def test_a_report_said_again_just_after_it_aired_is_not_drafted_again(shift):
    shift.open("Engine 29")
    shift.hear("under_control", "Engine 29")
    shift.air(shift.only("under-control").id)
    shift.hear("under_control", "Engine 29")
    assert shift.waiting() == []


def test_undoing_a_report_or_closing_the_incident_withdraws_its_drafts(shift):
    incident = shift.open("Engine 29")
    shift.hear("under_control", "Engine 29")
    shift.do(lambda _: shift.centre.board.undo(shift.centre.board.incident(incident).notes[0].id))
    assert shift.waiting() == []
    shift.hear("recall", "Engine 29")
    shift.do(lambda _: shift.centre.board.close_incident(incident, "FEX"))
    assert shift.waiting() == []


def test_a_change_on_the_board_redoes_the_draft_and_voids_its_approval(shift):
    incident = shift.open("Engine 29", announced=False)
    shift.ready(shift.only("dispatch").id)
    move(shift, incident, address="137 N. Main St")
    draft = shift.only("dispatch")
    assert (draft.state, draft.revision, draft.clip) == ("draft", 2, None)
    assert "137 N. Main St" in draft.text


def test_a_persons_words_are_kept_with_a_warning_when_the_board_changes(shift):
    incident = shift.open("Engine 29", announced=False)
    shift.do(lambda _: shift.drafter.edit(shift.only("dispatch").id, {}, "Engine 29, 135 Main St."))
    move(shift, incident, address="137 N. Main St")
    draft = shift.only("dispatch")
    assert draft.spoken == "Engine twenty nine, one thirty five Main Street."
    assert draft.warnings == (BOARD_MOVED_ON,)


def test_out_of_service_and_back(shift):
    shift.post("Engine 22", "out_of_service")
    assert shift.only("out-of-service").text.endswith("at 1200, KCI-570, Dispatcher 691.")
    shift.air(shift.only("out-of-service").id)
    shift.post("Engine 22", "available")
    assert "Engine 22 is back in service" in shift.only("in-service").text


def test_an_undone_outage_is_withdrawn_or_put_right_on_the_air(shift):
    posting = shift.post("Engine 22", "out_of_service")
    shift.do(lambda _: shift.centre.board.undo(posting))
    assert shift.waiting() == []
    posting = shift.post("Engine 22", "out_of_service")
    shift.air(shift.only("out-of-service").id)
    shift.do(lambda _: shift.centre.board.undo(posting))
    assert [item.kind for item in shift.waiting()] == ["in-service"]


def test_the_dispatchers_number_is_asked_for_once(tmp_path):
    with shift_in(tmp_path, air={}) as shift:
        shift.post("Engine 22", "out_of_service")
        shift.post("Engine 23", "out_of_service")
        first, _ = shift.waiting()
        assert first.missing == ("dispatcher",)
        shift.do(lambda _: shift.drafter.edit(first.id, {"dispatcher": "702"}))
        assert [item.text[-15:] for item in shift.waiting()] == ["Dispatcher 702."] * 2


def test_a_new_pronunciation_reaches_the_waiting_drafts(shift):
    shift.open("Engine 29", announced=False, address="4 Neshaminy Ave")
    shift.do(lambda _: shift.centre.pronunciations.save("neshaminy", "ne-shammy-nee"))
    assert "four Ne-shammy-nee Avenue" in shift.only("dispatch").spoken
    assert "4 Neshaminy Ave" in shift.only("dispatch").text


def test_a_mode_drafts_its_announcement_and_shortens_a_berks_dispatch(tmp_path):
    with shift_in(tmp_path, profile="berks") as shift:
        modes = shift.centre.modes
        shift.open("Engine 70", announced=False, call_type="Structure Fire", municipality="Cumru")
        assert len(shift.only("dispatch").text.splitlines()) == 3
        with pytest.raises(NotAllowedError):
            modes.switch("storm", True, "dispatcher")
        shift.do(lambda _: modes.switch("storm", True, "supervisor"))
        assert len(shift.only("dispatch").text.splitlines()) == 1
        assert shift.only("storm-mode").approver == "supervisor"


def test_airing_a_modes_announcement_switches_the_mode(shift):
    modes = shift.centre.modes
    shift.air(shift.ask("air-priority"))
    assert modes.since("air-priority") == shift.clock()
    shift.air(shift.ask("air-priority-end"))
    assert modes.since("air-priority") is None
    assert shift.waiting() == []


def test_a_forgotten_draft_is_withdrawn_but_never_an_emergency(shift):
    shift.open("Engine 29", announced=False)
    shift.hear("mayday", "Engine 29", "alert")
    shift.wait(hours=13)
    assert shift.waiting("dispatch") == []
    assert shift.only("mayday").state == "draft"
