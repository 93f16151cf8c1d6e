"""What an event carries beyond its type: places, names, lists, and its reasons."""

import pytest

from grammar.profile import load_profile
from grammar.statuses import load_statuses
from tests.support.radio_talk import event_in, readings


@pytest.mark.parametrize(
    ("said", "hospital"),
    [
        ("Medic 113 en route to Grandview", "Grand View Hospital"),
        ("Medic 113 transporting one to Saint Mary's, class 2", "St Mary Medical Center"),
        ("Medic 113 en route to Abbington", "Abington Memorial Hospital"),
        ("Medic 113 at Doylestown Hospital", "Doylestown Hospital"),
        ("Medic 113 transporting to Easton Hospital", "Easton Hospital"),
        ("Medic 113 en route to Abington, correction, Lower Bucks", "Lower Bucks Hospital"),
        ("Medic 113 en route to the hospital", None),
    ],
)
def test_a_transport_names_its_hospital(said, hospital):
    assert event_in(said, "status").details.hospital == hospital


def test_a_unit_at_the_hospital_says_whether_it_is_free():
    assert event_in("1131 at Abington, not available", "status").details.available is False
    assert event_in("1131 at Abington, available", "status").details.available is True


def test_an_unknown_destination_is_judged_by_where_the_unit_was():
    said = "Medic 7 en route to Lakeside"
    assert (
        event_in(said, "status", "generic", statuses={"Medic 7": "available"}).status
        == "responding"
    )
    assert event_in(said, "status", "generic").status == "transporting"


def test_a_size_up_is_kept_word_for_word():
    picture = "2 story dwelling, HEAVY smoke side Charlie, operating on East Fire Ground"
    event = event_in(f"Chief 5 to Bucks County, on location with {picture}", "size_up")
    assert event.unit == "Chief 5"
    assert event.details.said() == {
        "verbatim": picture,
        "conditions": ["heavy smoke"],
        "side": "C",
        "fireground": "East Fire Ground",
    }


@pytest.mark.parametrize(
    "said",
    [
        "Engine 5, is there smoke showing?",
        "Engine 5, caller reports smoke showing",
        "Engine 5, police are investigating",
        "Companies responding on Box 5-1, Chief 5 is on scene reporting a working fire",
    ],
)
def test_hearsay_is_no_size_up(said):
    assert "size_up" not in [event.type for event in readings(said)[0].events]


@pytest.mark.parametrize(
    ("said", "unit", "details"),
    [
        ("Chief 5 establishing Oak Street Command", "Chief 5", ("taken", "Oak Street Command")),
        ("Chief 5 on location and has command", "Chief 5", ("taken", None)),
        (
            "Engine 5 on location, Chief 5 will be Mill Command",
            "Chief 5",
            ("taken", "Mill Command"),
        ),
        ("Engine 5 on location, passing command", "Engine 5", ("passed", None)),
        ("Mill Command is terminated", None, ("ended", "Mill Command")),
    ],
)
def test_command_is_taken_passed_and_ended(said, unit, details):
    event = event_in(said, "command")
    assert (event.unit, (event.details.change, event.details.name)) == (unit, details)


@pytest.mark.parametrize(
    "said", ["Engine 5 to command", "Who has command?", "Mill Command to Bucks"]
)
def test_naming_a_command_post_changes_nothing(said):
    assert readings(said)[0].events == ()


def test_a_mayday_gives_location_problem_and_needs():
    said = "Mayday, Ladder 47, second floor, side B, I'm pinned and low on air, I need a saw"
    assert event_in(said, "mayday").details.said() == {
        "location": "second floor, side B",
        "problem": "pinned, low on air",
        "needs": "a saw",
    }


def test_a_mayday_comes_before_every_other_event():
    events = readings("Engine 5 on location, mayday")[0].events
    assert [event.type for event in events] == ["mayday", "status"]


@pytest.mark.parametrize(
    "said",
    ["Was that a mayday?", "We have no mayday", "This is a mayday drill", "Is the mayday cleared?"],
)
def test_a_doubted_mayday_is_still_shown_as_possible(said):
    assert event_in(said, "mayday").action == "confirm"


def test_a_police_assist_is_told_from_other_priority_traffic():
    assert event_in("Medic 113, 10-78", "priority").details.said() == {"kind": "police"}
    assert event_in("Engine 5, priority", "priority").details.said() == {"kind": "traffic"}


@pytest.mark.parametrize(
    ("said", "kind", "units", "exceptions"),
    [
        (
            "Chief 5, recall the box except Engine 5 and Rescue 5",
            "recall",
            [],
            ["Engine 5", "Rescue 5"],
        ),
        ("Chief 5 to Bucks, holding Engine 5, recall the rest", "recall", [], ["Engine 5"]),
        ("Chief 5 to Bucks, hold Engine 5 and recall the balance", "recall", [], ["Engine 5"]),
        ("Chief 5 to Bucks, recall Engine 7 and Quint 7", "recall", ["Engine 7", "Quint 7"], []),
        ("Engine 7, you can return", "recall", ["Engine 7"], []),
        ("Chief 5 to Engine 7, reduce speed", "reduce_speed", ["Engine 7"], []),
        ("Chief 5, with the exception of Engine 5, reduce speed", "reduce_speed", [], ["Engine 5"]),
        ("Chief 5, reduce speed on all units", "reduce_speed", [], []),
        ("Chief 5 to Bucks, hold Quint 7 at station", "hold", ["Quint 7"], []),
    ],
)
def test_an_order_lists_whom_it_is_for_and_whom_it_spares(said, kind, units, exceptions):
    assert event_in(said, kind).details.said() == {"units": units, "exceptions": exceptions}


@pytest.mark.parametrize(
    ("said", "kind", "details"),
    [
        ("Chief 5, transmit a third alarm", "upgrade", {"level": "third alarm"}),
        (
            "Chief 5, request PECO and a tanker for water",
            "request",
            {"resources": ["PECO", "tanker"]},
        ),
        ("Chief 5, honest mistake", "disposition", {"disposition": "Honest mistake", "code": "HM"}),
        ("Medic 113, class two X patient", "patient_class", {"class": 2, "unruly": True}),
        ("Medic 113, declaring an MCI, level two", "mci", {"level": 2}),
    ],
)
def test_a_term_carries_its_value(said, kind, details):
    assert event_in(said, kind).details.said() == details


def test_a_whole_company_lists_its_units():
    event = event_in("Chief 7 to Bucks County, Station 7 available", "status")
    assert event.details.units == ("Engine 7", "Chief 7", "Quint 7")


def test_an_event_shows_its_words_and_reasons():
    text = "Uh, Engine five to Bucks, we're on scene now"
    event = event_in(text, "status")
    assert [text[start:end] for start, end in event.spans] == ["Engine five", "on scene"]
    assert event.words == "Engine five to Bucks, we're on scene"
    assert event.reasons == ("Engine 5 is on the roster",)


def test_a_misspelt_term_is_understood_and_asked_about():
    event = event_in("Engine 5 respondng", "status")
    assert (event.status, event.action) == ("responding", "confirm")
    assert event.confidence < event_in("Engine 5 responding", "status").confidence


def test_a_term_that_gave_no_event_says_why():
    [term] = readings("Engine 5 will be available soon")[0].passed_over
    assert (term.words, term.why) == ("available", "a plan")


def test_returning_is_available_everywhere_but_bucks():
    assert not load_statuses(load_profile("bucks")).is_available("returning")
    assert load_statuses(load_profile("berks")).is_available("returning")


@pytest.mark.parametrize(
    ("said", "term", "hospital"),
    [
        ("Be advised Grand View is closed", "Closed", "Grand View Hospital"),
        ("Medic 113, Saint Mary's ER is on diversion", "Divert", "St Mary Medical Center"),
        ("Abington is on trauma bypass until 1800", "Trauma bypass", "Abington Memorial Hospital"),
        ("Doylestown Hospital is no longer on divert", "Open", "Doylestown Hospital"),
        ("Medic 113, Easton Hospital is closed", "Closed", "Easton Hospital"),
        ("Medic 113, the hospital is on divert", "Divert", None),
    ],
)
def test_a_hospital_s_state_names_the_hospital(said, term, hospital):
    details = event_in(said, "notice").details
    assert (details.term, details.hospital) == (term, hospital)


def test_a_road_named_like_a_hospital_is_no_hospital():
    assert readings("Engine 5, Doylestown Road is closed")[0].events == ()


def test_a_caution_keeps_its_hazard():
    said = "OK Medic 113, use caution due to ice on the steps, 1410 hours"
    assert event_in(said, "notice").details.hazard == "ice on the steps"


def test_a_request_names_the_hospital_to_be_told():
    event = event_in("1131 requesting notification with Abington", "request")
    assert event.details.hospital == "Abington Memorial Hospital"


@pytest.mark.parametrize(
    ("profile", "is_a_code"),
    [("generic", True), ("bucks", True), ("delaware", False), ("berks", False), ("centre", False)],
)
def test_10_78_is_a_code_only_where_the_county_uses_it(profile, is_a_code):
    def calls(said):
        return "priority" in [event.type for event in readings(said, profile)[0].events]

    assert calls("Medic 100, 10-78") == is_a_code
    assert not calls("Medic 100 responding to 10-78 Old Mill Road")
