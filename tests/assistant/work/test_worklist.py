import pytest

from assistant.announcements.facts import AnnouncementAired
from assistant.board.facts import IncidentDetails
from assistant.errors import ConflictError
from assistant.incidents.questions import Changes
from tests.support.positions import EMS, act, radio, titles, two_positions


@pytest.fixture
def shift(start_shift):
    shift = two_positions(start_shift())
    shift.incident = shift.open("Chief 22", "Engine 22", "Ladder 3", "Medic 125")
    for unit in ("Chief 22", "Engine 22", "Ladder 3", "Medic 125"):
        radio(shift, f"{unit} responding")
    act(shift, "pat", shift.centre.cad_work.enter, [*shift.centre.cad_work.state.waiting], True)
    return shift


def lapsed(shift):
    return [lapse["title"] for lapse in shift.view("work")["lapsed"]]


def commands(shift):
    return [each["command"] or each["about"] for each in shift.view("cad_worklist")]


def enter_next(shift):
    act(shift, "pat", shift.centre.cad_work.enter, [shift.view("cad_worklist")[0]["id"]], True)


def go(shift, name, way):
    undo = shift.centre.undo
    step = getattr(undo.view_of(name), way)
    act(shift, name, getattr(undo, way), name, step.id)
    return step.words


def test_a_new_dispatch_goes_ahead_of_a_size_up_and_a_hail_and_they_lapse_in_view(shift):
    radio(shift, "Chief 22 on location, two story dwelling, smoke showing")
    radio(shift, "Engine 5 to Bucks County")
    shift.wait(seconds=30)
    details = IncidentDetails(call_type="FDWL", address="9 Mill Rd", box="45-1")
    act(shift, "pat", shift.board.open_incident, details, ["Engine 45"])

    dispatch, hail, size_up = titles(shift, "pat")
    assert (dispatch, size_up) == ("Dispatch", "Size-up relay")
    assert "Engine 5" in hail

    shift.wait(minutes=3, seconds=1)
    assert lapsed(shift) == [hail]
    shift.wait(minutes=2)
    assert lapsed(shift) == [size_up, hail]
    scratch = next(title for title in titles(shift, "pat") if "Engine 45" in title)
    assert titles(shift, "pat") == ["Dispatch", scratch]


def test_a_request_is_work_until_it_is_ticked_off_and_a_repeat_is_not_another(shift):
    radio(shift, "Chief 22 to Bucks, I need three more tankers")
    radio(shift, "Chief 22 to Bucks, I need three more tankers")
    radio(shift, "Chief 22 to Bucks, strike the second alarm")
    assert titles(shift, "pat") == ["Second alarm", "Three more tankers"]
    assert commands(shift) == ["2A"]

    tankers = shift.view("requests")[0]
    assert tankers["incident"] == shift.incident
    act(shift, "pat", shift.centre.requests.settle, tankers["id"], "done")
    assert titles(shift, "pat") == ["Second alarm"]
    assert go(shift, "pat", "undo") == "Done: Three more tankers"
    assert "Three more tankers" in titles(shift, "pat")

    act(shift, "pat", shift.board.close_incident, shift.incident, "Extinguished")
    shift.desk.tick()
    assert sorted(lapsed(shift)) == ["Second alarm", "Three more tankers"]


def test_an_upgrade_for_an_unknown_incident_is_a_request_once_its_question_is_answered(shift):
    radio(shift, "Chief 47 to Bucks, strike the second alarm")
    (question,) = shift.centre.questions.view()
    assert shift.view("requests") == []

    act(shift, "pat", shift.centre.questions.accept, question.id, Changes(no_incident=True))
    assert titles(shift, "pat") == ["Second alarm"]


def test_commands_wait_in_order_and_an_undo_corrects_only_what_cad_was_told(shift):
    radio(shift, "Engine 22 on location")
    radio(shift, "Ladder 3 on location")
    assert commands(shift) == ["E22 OS", "L3 OS"]

    enter_next(shift)
    go(shift, "pat", "undo")
    assert commands(shift) == []
    go(shift, "pat", "undo")
    assert commands(shift) == ["E22 ER"]

    shift.wait(minutes=16)
    assert commands(shift) == []
    assert "For CAD: E22 ER" in lapsed(shift)


def test_a_first_status_that_cad_was_told_is_taken_back_by_hand(shift):
    radio(shift, "Engine 5 available")
    enter_next(shift)
    go(shift, "pat", "undo")
    assert commands(shift) == ["Take back Engine 5: Available"]


def test_each_position_undoes_and_redoes_only_its_own(shift):
    radio(shift, "Engine 22 on location")
    radio(shift, "Medic 108 available", EMS)
    act(shift, "sam", shift.board.post, "Ladder 3", "staging", shift.clock())

    assert go(shift, "pat", "undo") == "Engine 22: On location"
    assert go(shift, "sam", "undo") == "Ladder 3: Staging"
    assert go(shift, "sam", "undo") == "Medic 108: Available"
    shift.restart()
    assert go(shift, "sam", "redo") == "Medic 108: Available"
    assert go(shift, "sam", "redo") == "Ladder 3: Staging"
    assert shift.board.statuses()["Engine 22"] == "responding"
    assert shift.centre.undo.view_of("sam").redo is None


def test_an_undo_meant_for_an_earlier_posting_is_refused(shift):
    shown = shift.centre.undo.view_of("pat").undo
    radio(shift, "Engine 22 on location")
    with pytest.raises(ConflictError, match="look again"):
        shift.centre.undo.undo("pat", shown.id)


def test_a_dismissed_card_comes_back_and_can_be_dismissed_again(shift):
    shift.wait(minutes=2)
    radio(shift, "on location")
    (card,) = shift.centre.cards.view()
    act(shift, "pat", shift.centre.cards.dismiss, card.id)

    go(shift, "pat", "undo")
    assert titles(shift, "pat") == ["Unknown unit: On location?"]
    go(shift, "pat", "redo")
    assert titles(shift, "pat") == []


def test_an_alert_keeps_its_callers_last_words_and_place_and_what_has_aired(shift):
    radio(shift, "Mayday, mayday, mayday, Ladder 3, trapped on the second floor")
    shift.wait(seconds=20)
    radio(shift, "Ladder 3 to command, we are near a window on the Delta side")
    shift.wait(seconds=5)
    radio(shift, "Engine 22 to command, we are in the basement")
    draft = shift.centre.queue.waiting()[0]
    shift.desk.record(draft.fact(AnnouncementAired, text="All companies", clip=None))

    (scene,) = shift.view("alert_scenes").values()
    assert scene["last_words"]["text"].endswith("Delta side")
    assert ["Delta" in place["words"] for place in scene["places"]] == [True, False]
    assert scene["places"][1]["words"] == "second floor"
    assert [aired["title"] for aired in scene["aired"]] == ["MAYDAY"]
