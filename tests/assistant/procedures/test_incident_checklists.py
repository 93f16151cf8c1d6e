import pytest

from assistant.errors import NotFoundError


def steps(shift):
    return {
        each.title: {s.text: s.done for s in each.steps}
        for each in shift.centre.incident_checklists.view()
    }


@pytest.mark.covers("bucks", "6-644", "7-732")
def test_a_mass_casualty_checklist_follows_the_level_and_keeps_what_levels_share(start_shift):
    shift = start_shift()
    incident = shift.open("Medic 108", call_type="ATAI")
    checklists = shift.centre.incident_checklists
    assert steps(shift) == {}
    shift.hear("Medic 108 to Bucks, we are declaring an MCI")
    assert list(steps(shift)) == ["MCI, level not given"]
    shift.hear("Medic 108 to Bucks, this is a level one MCI")
    for step in ("ambulances-5", "medical-director"):
        shift.do(lambda _, step=step: checklists.mark(incident, "mass-casualty", step, True))
    raised = shift.do(lambda now: checklists.declare_mass_casualty(incident, 2, now))
    shift.restart()
    two = steps(shift)["MCI level 2, 15 to 50 patients"]
    assert [text for text, done in two.items() if done] == ["Notify the regional medical director."]
    assert {
        "Send 15 ambulances in all.",
        "Change to Code Red, with its notifications.",
    } <= two.keys()
    shift.undo(raised)
    assert steps(shift)["MCI level 1, 5 to 14 patients"]["Send five ambulances."]
    with pytest.raises(NotFoundError):
        shift.centre.incident_checklists.mark(incident, "mass-casualty", "pema", True)


def test_a_hostile_event_has_level_one_and_its_own_steps(start_shift):
    shift = start_shift()
    incident = shift.open(call_type="ASHER")
    assert sorted(steps(shift)) == ["Hostile event", "MCI level 1, 5 to 14 patients"]
    assert "Send the two closest Rescue Task Force units." in steps(shift)["Hostile event"]
    shift.do(lambda now: shift.centre.incident_checklists.declare_mass_casualty(incident, 3, now))
    assert "Send 25 ambulances in all." in steps(shift)["MCI level 3, over 50 patients"]
    shift.do(lambda _: shift.board.close_incident(incident, "NAT"))
    assert steps(shift) == {}


def test_a_county_with_no_plan_of_its_own_gets_a_plain_hostile_event_checklist(start_shift):
    shift = start_shift(profile="centre")
    shift.open("Engine 18", call_type="Police Assist")
    shift.hear("Centre County, Engine 18, this is an active shooter")
    assert (steps(shift), shift.prompts[0]["title"]) == ({}, "A hostile event was spoken of")
    shift.open(call_type="Hostile Event", address="9 Oak Ave")
    assert list(steps(shift)) == ["Hostile event"]
