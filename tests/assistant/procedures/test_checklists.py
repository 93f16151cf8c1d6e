import pytest

from assistant.errors import DeskError
from assistant.transmissions.facts import DistressSignalled
from grammar.profile import built_in_profiles


def steps(shift):
    *_, checklist = shift.view("checklists").values()
    return {step["id"]: step for step in checklist["steps"]}


def test_a_bucks_fire_mayday_has_its_command_announcement_als_unit_and_helicopter(start_shift):
    shift = start_shift()
    incident = shift.open("Engine 28")
    shift.hear("Mayday mayday mayday, Engine 28, trapped on the second floor")
    listed = steps(shift)
    assert [*listed] == ["cad", "announce", "als", "air-medical", "par"]
    assert (listed["cad"]["command"], listed["par"]["command"]) == ("E28 MAYDAY", "E28 PAR")
    assert listed["announce"]["announcement"] == {
        "kind": "mayday",
        "data": {"unit": "Engine 28"},
        "incident": incident,
    }


def test_the_checklist_follows_once_the_caller_is_known(start_shift):
    shift = start_shift()
    shift.hear("Mayday mayday mayday")
    assert steps(shift)["cad"]["command"] is None
    shift.hear("Medic 142 to Bucks, mayday mayday mayday")
    assert steps(shift)["cad"]["command"] == "A142 MAYDAY"
    assert "two-als" in steps(shift)


def test_a_police_assist_and_an_ems_button_have_their_own_lists(start_shift):
    shift = start_shift()
    shift.open("Medic 108", call_type="AGUN", service="ems")
    shift.hear("Medic 108 to Bucks County, priority police assist")
    assert steps(shift)["cad"]["command"] == "A108 AST"
    for unit, first in [("Medic 108", "cad"), ("Medic 125", "verify"), ("Rescue 45", "call")]:
        shift.desk.record(DistressSignalled(type="emergency_button", channel="EMS", unit=unit))
        assert next(iter(steps(shift))) == first


def test_a_test_alert_offers_nothing_for_cad_or_the_air(start_shift):
    shift = start_shift()
    shift.do(lambda _: shift.centre.alerts.raise_test())
    assert {(s["command"], s["announcement"]) for s in steps(shift).values()} == {(None, None)}


@pytest.mark.parametrize("profile", built_in_profiles())
def test_every_distress_has_a_checklist_whose_announcements_can_be_drafted(start_shift, profile):
    shift = start_shift(profile=profile)
    shift.open("Engine 5")
    drafter = shift.centre.drafter
    for kind in ("mayday", "priority", "evacuate", "par_missing", "emergency_button"):
        shift.desk.record(DistressSignalled(type=kind, channel="Fire 1", unit="Engine 5"))
        assert len(steps(shift)) >= 2
        for asked in filter(None, (step["announcement"] for step in steps(shift).values())):
            assert drafter.preview(asked["kind"], shift.clock.now, asked["data"], asked["incident"])


@pytest.mark.covers("bucks", "6-610", "7-710")
def test_a_bucks_call_closes_only_with_a_code_of_its_service(start_shift):
    shift = start_shift()
    fire, ems = shift.open("Engine 29"), shift.open("Medic 108", call_type="AFALL")
    dispositions = shift.centre.dispositions
    assert (len(dispositions.offered(fire).items), len(dispositions.offered(ems).items)) == (16, 11)
    assert (
        dispositions.accept(fire, "fex") == dispositions.accept(fire, "fire  EXTINGUISHED") == "FEX"
    )
    assert dispositions.accept(ems, "ab") == "AB"
    for wrong in ("FEX", ""):
        with pytest.raises(DeskError, match="use one of AA, AB"):
            dispositions.accept(ems, wrong)


def test_the_disposition_given_on_the_radio_is_preselected(start_shift):
    shift = start_shift()
    incident = shift.open("Engine 29")
    assert shift.centre.dispositions.offered(incident).heard is None
    shift.hear("Engine 29 available, malfunctioning alarm")
    assert shift.centre.dispositions.offered(incident).heard == "MLA"


def test_a_county_without_codes_takes_any_words(start_shift):
    shift = start_shift(profile="berks")
    incident = shift.open("Engine 7")
    assert shift.centre.dispositions.accept(incident, "Burnt food") == "Burnt food"
