from datetime import timedelta

import pytest

from assistant.errors import DeskError
from grammar.errors import GrammarError
from tests.support.dispatching import air, ask, titles, words_of


@pytest.fixture
def shift(start_shift):
    return start_shift()


def declare(shift, hospital, status="divert", note=""):
    shift.do(lambda _: shift.centre.hospitals.set(hospital, status, note))


def diverting(shift):
    return {
        each.name: each.status
        for each in shift.centre.hospitals.view().items
        if each.status != "open"
    }


@pytest.mark.covers("bucks", "7-723")
def test_two_hours_at_a_time_four_at_most_and_then_six_open(shift):
    began = shift.clock()
    declare(shift, "grandview")
    [row] = [each for each in shift.centre.hospitals.view().items if each.since]
    assert (row.name, row.clusters) == ("Grand View Hospital", ["Upper Bucks"])
    assert (row.renew_by - began, row.reopen_by - began) == (timedelta(hours=2), timedelta(hours=4))
    shift.wait(minutes=119)
    assert not shift.prompts
    shift.wait(minutes=1)
    assert titles(shift, "diversion") == ["Grand View Hospital is on divert after 2 h"]
    declare(
        shift, "Grand View", "crisis"
    )  # another kind of diversion does not restart the four hours
    assert not shift.prompts
    shift.restart()
    shift.wait(hours=2)
    [prompt] = shift.prompts
    assert "EHS Office" in prompt["action"]
    assert diverting(shift) == {"Grand View Hospital": "crisis"}  # nothing reopens by itself
    shift.settle(prompt)
    assert diverting(shift) == {}
    shift.wait(hours=5)
    declare(shift, "Grand View")
    assert "stay open for 1 h more" in shift.prompts[0]["action"]
    declare(shift, "Grand View", "open")
    shift.wait(hours=1)
    declare(shift, "Grand View")
    assert not shift.prompts


def test_more_than_half_of_a_cluster_reopens_them_all(shift):
    for hospital in ("Jefferson Bucks", "Lower Bucks", "Doylestown"):
        declare(shift, hospital)
    assert not shift.prompts
    declare(shift, "Saint Mary")
    assert titles(shift, "diversion") == ["Over half of Lower Bucks is diverting"]
    shift.settle(shift.prompts[0])
    assert diverting(shift) == {"Doylestown Hospital": "divert"}


def test_a_closure_is_reported_and_has_no_time_limit(shift):
    declare(shift, "Doylestown", "closed")
    [prompt] = shift.prompts
    assert "DIII" in prompt["action"]
    shift.settle(prompt)
    shift.wait(hours=9)
    assert (shift.prompts, diverting(shift)) == ([], {"Doylestown Hospital": "closed"})


@pytest.mark.covers("bucks", "7-724")
def test_a_unit_that_names_a_diverted_hospital_is_to_be_told_once(shift):
    declare(shift, "Doylestown", note="no CT")
    shift.hear("Medic 108 transporting to Grand View")
    assert not shift.prompts
    shift.hear("Medic 125 transporting to Doylestown")
    assert titles(shift, "diverted") == [
        "Medic 125 is bound for Doylestown Hospital, which is on divert"
    ]
    assert (
        words_of(shift, "hospital-advisory")
        == "Medic 125, be advised that Doylestown Hospital is on divert, no CT."
    )
    air(shift, "hospital-advisory")
    shift.hear("Medic 125 transporting to Doylestown")
    assert not shift.prompts
    declare(shift, "Grand View", "trauma_bypass")  # while a unit is on its way there
    assert [prompt["units"] for prompt in shift.prompts] == [("Medic 108",)]
    shift.post("Medic 108", "at_hospital")
    assert not shift.prompts


def test_a_hospital_is_one_row_however_its_name_is_typed(shift):
    for typed in ("St. Mary's Hospital", "saint marys", "SMC", "Torresdale", "Doylstown"):
        declare(shift, typed, "closed")
    assert set(diverting(shift)) == {
        "St Mary Medical Center",
        "Jefferson Torresdale",
        "Doylestown Hospital",
    }


def test_a_hospital_that_the_profile_lacks_is_known_by_part_of_its_name(start_shift):
    shift = start_shift(profile="generic")
    declare(shift, "Mount Example Regional Medical Center")
    shift.hear("Medic 4 transporting to Mercy Hospital")
    shift.hear("Medic 5 transporting to Mount Example")
    assert titles(shift, "diverted") == [
        "Medic 5 may be bound for Mount Example Regional Medical Center, which is on divert"
    ]
    declare(shift, "Mt. Example", "open")
    assert (diverting(shift), shift.prompts) == ({}, [])


def test_a_status_heard_on_the_radio_is_a_question(shift):
    shift.hear("Medic 108 to Bucks, Grand View is closed")
    assert diverting(shift) == {}
    [prompt] = shift.prompts
    assert prompt["title"] == "Heard: Grand View Hospital is closed"
    shift.settle(prompt)
    assert diverting(shift) == {"Grand View Hospital": "closed"}


@pytest.mark.covers("bucks", "7-731")
def test_code_orange_cancels_diversions_until_it_is_lowered(shift):
    declare(shift, "Doylestown")
    for colour, prompts in (
        ("Orange", ["EMS response code Orange cancels every diversion"]),
        ("Yellow", []),
    ):
        ask(shift, "ems-code", colour=colour)
        air(shift, "ems-code")
        assert titles(shift, "diversion") == prompts


@pytest.mark.parametrize(
    ("hospital", "status", "cause"),
    [
        ("Jefferson", "divert", "may be Jefferson Bucks or"),
        ("the hospital", "divert", "does not name"),
        ("Doylestown", "busy", "not a status"),
    ],
)
def test_what_is_unclear_is_refused(shift, hospital, status, cause):
    with pytest.raises((DeskError, GrammarError), match=cause):
        declare(shift, hospital, status)
