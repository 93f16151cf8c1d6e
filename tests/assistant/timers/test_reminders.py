import pytest

from tests.support.dispatching import air, prompts_of, titles, words_of


@pytest.mark.covers("bucks", "6-641")
def test_a_working_fire_asks_for_ems_until_it_has_some(start_shift):
    shift = start_shift()
    incident = shift.open("Engine 29")
    shift.hear("Engine 29 on location, investigating")
    assert not shift.prompts
    shift.hear("Engine 29 to Bucks, we have a working fire")
    assert titles(shift, "reminder") == ["Working fire with no EMS on the board"]
    shift.do(lambda _: shift.board.assign(incident, ["Medic 129"]))
    assert not shift.prompts


@pytest.mark.parametrize(
    ("profile", "call_type", "whom", "other"),
    [
        pytest.param(
            "bucks", "GASL", "gas company", "GALRM", marks=pytest.mark.covers("bucks", "6-649")
        ),
        pytest.param(
            "centre",
            "Fire, Wildland",
            "Forestry",
            "Nuisance Fire",
            marks=pytest.mark.covers("centre", "7.16"),
        ),
    ],
)
def test_an_agency_is_to_be_told_at_once_and_only_once(
    start_shift, profile, call_type, whom, other
):
    shift = start_shift(profile=profile)
    shift.open(call_type=other)
    shift.open(call_type=call_type, address="9 Oak Ln")
    [prompt] = shift.prompts
    assert whom in prompt["action"]
    shift.settle(prompt)
    shift.restart()
    shift.wait(hours=1)
    assert not shift.prompts


@pytest.mark.covers("delaware", "4F")
def test_a_patch_is_queried_every_ten_minutes_until_it_is_stopped(start_shift):
    shift = start_shift(profile="delaware")
    shift.open("23-9", call_type="Building Fire")
    shift.hear("23-9 on location")
    shift.hear("23-9 to Fireboard, requesting a patch with Chester County")
    for minutes in (10, 20):
        shift.wait(minutes=10)
        assert f"{minutes} minute mark, is the patch still needed?" in words_of(
            shift, "patch-check"
        )
    shift.settle(shift.prompts[0], "stopped")
    assert shift.centre.switches.state.patches == {}


@pytest.mark.covers("delaware", "6.19")
def test_reduce_speed_is_repeated_to_a_unit_that_responds_later(start_shift):
    shift = start_shift(profile="delaware")
    incident = shift.open("23-9", "23-4", "51-5", "73-6", call_type="Building Fire")
    shift.post("23-9", "on_location")
    shift.post("23-4", "responding")
    shift.wait(seconds=30)
    shift.hear("23-9 to Fireboard, all units reduce speed")
    assert "reduce speed per 23-9" in words_of(shift, "reduce-speed")
    shift.wait(seconds=30)
    shift.do(lambda _: shift.board.assign(incident, ["65-5"]))
    shift.wait(seconds=30)
    shift.post("65-5", "responding")  # it was called for after the order
    assert not shift.prompts
    shift.post("51-5", "responding")
    assert words_of(shift, "standing-order").startswith("51-5 responding")
    assert "reduce speed per 23-9" in words_of(shift, "standing-order")
    air(shift, "standing-order")
    assert not shift.prompts
    shift.hear("23-9 to Fireboard, strike the second alarm")
    shift.wait(seconds=10)
    shift.post("73-6", "responding")
    assert not prompts_of(shift, "late_response")


@pytest.mark.covers("bucks", "7-720")
def test_the_caution_of_a_dispatch_is_given_again_as_the_squad_responds(start_shift):
    shift = start_shift()
    incident = shift.open(call_type="AGUN")
    draft = shift.do(lambda _: shift.board.assign(incident, ["Medic 108"])) + 1
    shift.do(lambda _: shift.centre.drafter.edit(draft, {"caution": "a crowd"}))
    air(shift, "dispatch")
    shift.post("Medic 108", "responding")
    assert (
        words_of(shift, "standing-order")
        == "OK Medic 108 at 1200 hours. Use caution due to a crowd."
    )
    shift.do(lambda _: shift.centre.particulars.note_hazard(incident, ""))
    assert not shift.prompts


def test_talk_of_a_hostile_event_is_a_question_until_the_call_has_that_type(start_shift):
    shift = start_shift()
    incident = shift.open("Medic 108", call_type="AGUN")
    shift.hear("Medic 108 to Bucks, this is an active shooter incident")
    assert titles(shift, "reminder") == ["A hostile event was spoken of"]
    assert shift.view("incident_checklists") == []
    details = shift.board.incident(incident).details.model_copy(update={"call_type": "ASHER"})
    shift.do(lambda _: shift.board.edit_incident(incident, details))
    assert titles(shift, "reminder") == []
    assert len(shift.view("incident_checklists")) == 2
