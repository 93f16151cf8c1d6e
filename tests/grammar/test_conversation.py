"""What the channel, the radio's ID and the board add to the words."""

import pytest

from grammar.conversation import EXCHANGE_SECONDS
from grammar.events import Status
from grammar.interpreter import Context
from tests.support.radio_talk import event_in, interpreter_for, readings

HAILED = "Engine 5 to Bucks County // Proceed Engine 5"


def outcome(event):
    return event.unit, event.action, event.alternatives


def test_a_hail_is_an_event_and_its_answer_names_the_unit():
    hail, answer = readings(HAILED)
    assert [(event.type, event.unit) for event in hail.events] == [("hail", "Engine 5")]
    assert (hail.speaker, hail.from_dispatcher) == ("Engine 5", False)
    assert (answer.from_dispatcher, answer.addressed) == (True, ("Engine 5",))


@pytest.mark.parametrize(
    "said", ["Engine 5 to Chief 5", "Bucks County to Engine 5", "Engine 5 to command"]
)
def test_only_a_call_to_the_centre_is_a_hail(said):
    assert readings(said)[0].events == ()


def test_a_county_sets_which_name_comes_first_in_a_call():
    assert readings("Engine 5, Bucks County")[0].events[0].type == "hail"
    assert readings("Engine 7, Berks", "berks")[0].addressed == ("Engine 7",)


def test_a_hail_is_forgotten_after_a_short_while():
    conversation = readings(HAILED)[-1].conversation
    soon, late = (
        interpreter_for("bucks").read("responding", Context(conversation, at)).events[0]
        for at in (EXCHANGE_SECONDS - 1, EXCHANGE_SECONDS + 1)
    )
    assert outcome(soon) == ("Engine 5", "auto", ())
    assert outcome(late) == (None, "confirm", ())


def test_the_floor_is_held_for_one_message():
    assert event_in(f"{HAILED} // responding // on location", "status").action == "confirm"


def test_two_waiting_units_are_both_offered():
    event = event_in("Engine 5 to Bucks // Engine 7 to Bucks // go ahead // available", "status")
    assert outcome(event) == ("Engine 7", "confirm", ("Engine 5",))


def test_a_yes_answers_the_question_that_was_asked():
    event = event_in("Bucks County to Engine 5, are you on location? // affirmative", "status")
    assert (event.unit, event.status, event.action) == ("Engine 5", "on_location", "confirm")


def test_reading_changes_nothing_so_hypotheses_can_share_a_context():
    context = Context(readings(HAILED)[-1].conversation)
    read = interpreter_for("bucks").read
    first = read("available", context)
    read("Engine 7 to Bucks County", context)
    assert read("available", context) == first


@pytest.mark.parametrize(
    ("said", "known", "expected"),
    [
        ("Engine 31", {}, ("Engine 31", "confirm", ("Engine 3-1",))),
        ("Engine 3-1", {}, ("Engine 3-1", "confirm", ("Engine 31",))),
        ("Engine three dash one", {}, ("Engine 3-1", "auto", ())),
        ("E31", {}, ("Engine 31", "auto", ())),
        ("Engine 31", {"speaker": "Engine 3-1"}, ("Engine 3-1", "auto", ())),
        ("Engine 31", {"active": {"Engine 31"}}, ("Engine 31", "auto", ())),
        ("Engine three one", {"active": {"Engine 31"}}, ("Engine 31", "auto", ())),
        ("Engine 31", {"active": {"Engine 3-1"}}, ("Engine 31", "confirm", ("Engine 3-1",))),
        ("Engine 21", {}, ("Engine 21", "auto", ())),
        ("Engine 21", {"active": {"Engine 20-1"}}, ("Engine 21", "confirm", ("Engine 20-1",))),
        ("Engine 14, 1", {}, ("Engine 14", "confirm", ("Engine 14-1",))),
        ("Indian 5", {}, ("Engine 5", "confirm", ())),
        ("Engine 15", {"active": {"Engine 5", "Engine 16"}}, ("Engine 15", "confirm", ())),
        ("Engine 5", {"speaker": "Engine 7"}, ("Engine 5", "confirm", ("Engine 7",))),
        ("", {"speaker": "Engine 7"}, ("Engine 7", "confirm", ())),
        ("", {"speaker": "Engine 7", "trusts_speaker": True}, ("Engine 7", "auto", ())),
    ],
)
def test_evidence_breaks_a_tie_and_never_changes_a_digit(said, known, expected):
    assert outcome(event_in(f"{said} responding", "status", **known)) == expected


def test_a_number_alone_offers_each_unit_that_has_it():
    event = event_in("12 responding", "status", active={"Ladder 12"})
    assert outcome(event) == ("Ladder 12", "confirm", ("Engine 12", "Chief 12"))


def test_the_status_that_can_follow_breaks_a_tie():
    statuses = {"Engine 31": Status.RESPONDING, "Engine 3-1": Status.OUT_OF_SERVICE}
    event = event_in("Engine three one on location", "status", statuses=statuses)
    assert outcome(event) == ("Engine 31", "auto", ())


def test_an_officer_may_report_for_another_unit():
    event = event_in("Chief 5 to Bucks County, Engine 5 is available", "status", speaker="Chief 5")
    assert outcome(event) == ("Engine 5", "auto", ())


def test_a_unit_s_radio_is_never_the_dispatcher():
    assert event_in("OK Engine 5 responding", "status", speaker="Engine 5").action == "auto"


def test_a_read_back_may_pick_the_other_unit_on_offer():
    event = event_in("Engine 31 responding // OK Engine three dash one responding", "readback")
    assert outcome(event) == ("Engine 3-1", "note", ())


@pytest.mark.parametrize(
    ("then", "corrects"),
    [
        ("Correction, Engine 7 responding", True),
        ("Correction, that was Engine 7", True),
        ("Engine 5, correction, on location", True),
        ("Engine 5, correction, Engine 7 responding", True),
        ("Sorry, Engine 7 responding", None),
        ("Correction, Medic 113 available", None),
    ],
)
def test_a_correction_marks_only_the_report_that_it_mends(then, corrects):
    assert event_in(f"Engine 5 responding // {then}", "status").details.corrects is corrects


def test_disregard_says_whether_it_reaches_back():
    assert event_in("Engine 5 available // Engine 5, disregard", "disregard").details.said() == {}
    assert event_in("Engine 5 available, disregard", "disregard").details.said() == {"within": True}
