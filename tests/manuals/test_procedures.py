"""From words on the radio to the draft that each county's manual calls for."""

import pytest

from assistant.access.identity import Role
from assistant.board.facts import RosterSet
from assistant.reports.timeline import read_history, timeline_rows
from grammar.roster import Unit
from tests.support.dispatching import air, ask, waiting, words_of

covers = pytest.mark.covers


@covers("bucks", "6-625", "6-626", "6-637", "6-646")
def test_a_bucks_hazmat_call_from_size_up_to_under_control(start_shift):
    shift = start_shift()
    shift.open("Chief 29", "Engine 78", call_type="FHAZ")
    shift.hear("Chief 29 on location, light smoke showing, operating on Central Fireground")
    assert "Chief 29 is on scene reporting light smoke showing" in words_of(shift, "size-up")
    assert "all portables will switch and operate on" in words_of(shift, "fireground-channel")
    shift.hear("Chief 29 to Bucks, all companies reduce speed")
    assert words_of(shift, "reduce-speed").endswith("135 Main St, reduce speed.")
    shift.wait(minutes=20)
    assert {prompt["timer"] for prompt in shift.prompts} == {"time_check", "reminder"}
    shift.hear("Chief 29 to Bucks, the incident is under control")
    assert words_of(shift, "under-control").startswith("The incident is under control on Tactical")


def test_under_control_at_a_rescue_does_not_say_that_the_patient_is_out(start_shift):
    shift = start_shift()
    shift.open("Rescue 29", call_type="RAUTO")
    shift.hear("Rescue 29 to Bucks, we are under control")
    assert "extrication" not in words_of(shift, "under-control")
    shift.hear("Rescue 29 to Bucks, the extrication is complete")
    assert words_of(shift, "extrication-complete").startswith(
        "The extrication is complete on Rescue Box"
    )


@covers("bucks", "6-619")
def test_a_bucks_fire_dispatch_is_repeated_on_the_zone_until_everyone_is_out(start_shift):
    shift = start_shift()
    incident = shift.open()
    shift.do(lambda _: shift.board.assign(incident, ["Engine 29"]))
    air(shift, "dispatch")
    assert words_of(shift, "zone-announcement") == (
        "Tactical Box 29-1, attention Engine 29, the fire is reported at 135 Main St, a dwelling."
    )
    shift.post("Engine 29", "responding")
    assert waiting(shift) == {}


@covers("bucks", "6-633", "7-728")
@pytest.mark.parametrize(
    ("call_type", "unit", "source", "words"),
    [
        ("FDWL", "Medic 108", "6-634", "report their P.A.R. count to command"),
        ("AFALL", "Medic 108", "7-729", "declared by Medic 108 on a fall victim"),
        ("AFALL", "Engine 29", "7-729", "declared by Engine 29 on a fall victim"),
    ],
)
def test_a_maydays_checklist_and_words_are_both_the_incidents(
    start_shift, call_type, unit, source, words
):
    shift = start_shift()
    shift.open(unit, call_type=call_type)
    shift.hear(f"Mayday, mayday, mayday, {unit}")
    assert [each["source"] for each in shift.view("checklists").values()] == [source]
    assert words in words_of(shift, "mayday")
    air(shift, "mayday")


@covers("centre", "7.29")
def test_a_centre_mayday_has_its_checklist_and_can_air_before_command_is_named(start_shift):
    shift = start_shift(profile="centre")
    shift.open("Engine 18", call_type="Dwelling Fire")
    shift.hear("Mayday, mayday, mayday, Engine 18")
    assert [each["source"] for each in shift.view("checklists").values()] == ["7.29"]
    assert "All MAYDAY units at 135 Main St have priority" in words_of(shift, "mayday")
    air(shift, "mayday")


@covers("delaware", "4E")
def test_delaware_drafts_both_announcements_of_a_par(start_shift):
    shift = start_shift(profile="delaware")
    shift.open("23-9", call_type="Building Fire")
    shift.hear("23-9 to Fireboard, initiate PAR")
    assert words_of(shift, "par") == "All units standby for PAR."
    shift.hear("23-9 to Fireboard, PAR is complete")
    assert (
        words_of(shift, "par-complete")
        == "All units on the scene of Main St, be advised PAR is complete."
    )


@covers("berks", "3.6.14")
def test_berks_drafts_the_all_clear_after_an_evacuation_and_not_otherwise(start_shift):
    shift = start_shift(profile="berks")
    shift.open("7-10", call_type="Structure Fire")
    shift.hear("Berks, 7-10, resume normal operations")
    assert waiting(shift) == {}
    shift.hear("Berks, 7-10, evacuate the building")
    assert [each["source"] for each in shift.view("checklists").values()] == ["3.6.14"]
    air(shift, "evacuate")
    shift.hear("Berks, 7-10, resume normal operations")
    assert (
        words_of(shift, "all-clear")
        == "All units operating at the Main St incident can resume normal operations."
    )


@covers("berks", "3.5")
def test_a_berks_company_added_later_is_assisting(start_shift):
    shift = start_shift(profile="berks")
    incident = shift.open("Engine 7", call_type="Structure Fire")
    shift.wait(minutes=2)
    shift.do(lambda _: shift.board.assign(incident, ["Company 34"]))
    assert (
        "Company 34, Miles Township, 135 Main St, a structure fire, assisting Company 7"
        in words_of(shift, "dispatch")
    )


@covers("berks", "6.1", "3.13")
def test_berks_keeps_until_further_notice(start_shift):
    shift = start_shift(profile="berks")
    shift.hear("Berks, Rescue 42 out of service until further notice")
    assert "out of service until further notice" in words_of(shift, "out-of-service")
    assert [each["long_term"] for each in shift.view("outages")] == [True]
    assert list(shift.view("cad_commands")["postings"].values()) == ["FUU R42"]


@covers("bucks", "6-659")
def test_a_report_that_a_person_asks_for_is_read_from_the_board_without_the_medics(start_shift):
    shift = start_shift(air={"dispatcher": "691"})
    shift.post("Medic 108", "out_of_service")
    ask(shift, "equipment-report", units=[])
    assert "no apparatus is listed out of service" in words_of(shift, "equipment-report")
    shift.post("Ladder 8", "out_of_service")
    assert "out of service, Ladder 8, at 1200 hours" in words_of(shift, "equipment-report")


@pytest.mark.parametrize(
    ("profile", "mode", "on", "off"),
    [
        pytest.param(
            "bucks",
            "storm",
            "under storm emergency conditions",
            "is cleared",
            marks=covers("bucks", "6-638"),
        ),
        pytest.param(
            "delaware",
            "priority-traffic",
            "operating on Priority Traffic",
            "lifting",
            marks=covers("delaware", "6.25"),
        ),
        pytest.param(
            "centre",
            "storm",
            "is declaring Storm Mode",
            "has terminated",
            marks=covers("centre", "7.32"),
        ),
        pytest.param(
            "berks",
            "storm",
            "abbreviated storm",
            "returned to normal",
            marks=covers("berks", "3.6.12"),
        ),
        pytest.param(
            "berks",
            "air-priority",
            "is in effect",
            "Air priority now lifted",
            marks=covers("berks", "3.10"),
        ),
    ],
)
def test_a_mode_is_announced_as_it_starts_and_ends(start_shift, profile, mode, on, off):
    shift = start_shift(profile=profile)
    modes = shift.centre.modes
    for state, words in ((True, on), (False, off)):
        shift.do(lambda _, state=state: modes.switch(mode, state, Role.SUPERVISOR))
        assert words in words_of(shift, modes.kind_for(mode, state))


@covers("berks", "5.1")
def test_an_incidents_record_has_its_times_and_what_was_said(start_shift):
    shift = start_shift(profile="berks")
    incident = shift.open("Engine 7", call_type="Structure Fire")
    shift.wait(minutes=2)
    shift.hear("Berks, Engine 7 responding")
    rows = list(timeline_rows(read_history(shift.desk.log, incident)))
    assert [row[0] for row in rows if "Berks, Engine 7 responding" in row] == [shift.clock()]


@covers("delaware", "6.19")
def test_a_delaware_recall_calls_out_no_unit_of_a_company_that_is_held(start_shift):
    shift = start_shift(profile="delaware")
    shift.open("Engine 23", "51-1", "Ladder 73", "04-1", "23-9", call_type="Building Fire")
    shift.hear("23-9 to Fireboard, holding companies 23 and 51, all other units may recall")
    opening, *called = words_of(shift, "recall").splitlines()
    assert opening.endswith("holding companies 23 and 51, all other units may recall.")
    assert called == ["Company 04.", "Company 73."]


@covers("berks", "3.8")
def test_a_berks_recall_is_of_companies_and_awaits_none_that_is_held(start_shift):
    shift = start_shift(profile="berks")
    shift.open("Engine 70", "Engine 42", "Ladder 42", "Tanker 34", "7-10", call_type="Brush Fire")
    shift.hear("Berks, 7-10, recall everyone except Company 70")
    assert words_of(shift, "recall").startswith("Company 42, Company 34, except Company 70, recall")
    air(shift, "recall")
    shift.wait(minutes=1)
    assert [prompt["units"] for prompt in shift.prompts] == [("Company 42",), ("Company 34",)]


def test_a_held_stations_units_are_known_by_the_roster(start_shift):
    shift = start_shift(profile="generic")
    listed = {"Engine 14": "2", "Ladder 9": "9", "Chief 1": "1"}
    shift.desk.record(RosterSet(units=[Unit(name=n, station=s) for n, s in listed.items()]))
    incident = shift.open(*listed)
    ask(shift, "recall", incident, exceptions=["Station 2", "Chief 1"])
    assert words_of(shift, "recall").startswith("Ladder 9, except Station 2 and Chief 1, recall")
