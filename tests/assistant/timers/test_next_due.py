import pytest

from tests.support.dispatching import air, ask, prompts_of, waiting, words_of

CARDS = """Box,Type,1st due,2nd due,3rd due,4th due,5th due
29-1,Tactical,E29,L78,E29-1 E66,Tanker 34 / L19,E34
29-1,EMS,Medic 129,Medic 125,Medic 134
1920,,19,18,7
"""


@pytest.fixture
def with_cards(start_shift, tmp_path):
    (tmp_path / "cards.csv").write_text(CARDS)
    return lambda **settings: start_shift(run_cards=tmp_path / "cards.csv", **settings)


@pytest.mark.covers("bucks", "6-603", "6-624")
def test_the_next_free_unit_of_the_same_sort_is_named_dispatched_and_timed(with_cards):
    shift = with_cards()
    shift.open("Engine 29", "Ladder 78")
    shift.post("Engine 66", "out_of_service")
    shift.wait(minutes=4)
    assert shift.prompts[0]["action"].endswith("By the run card that is Engine 34, Ladder 19.")
    shift.post("Ladder 78", "responding")
    assert "Tactical Box 29-1, attention Engine 29, Engine 34, the fire" in words_of(
        shift, "next-due"
    )
    air(shift, "next-due")
    assert not shift.prompts
    assert "dispatch" not in waiting(shift)
    shift.restart(run_cards=None)
    shift.wait(minutes=4)
    [prompt] = prompts_of(shift, "response")
    assert prompt["units"] == ("Engine 34",)
    assert shift.drafts(prompt)[0].wording.script.missing == (
        "next_due",
    )  # no tanker for an engine


@pytest.mark.covers("bucks", "7-722")
def test_the_next_squad_hears_the_whole_dispatch(with_cards):
    shift = with_cards()
    incident = shift.open(call_type="AGUN")
    draft = shift.do(lambda _: shift.board.assign(incident, ["Medic 129"])) + 1
    shift.do(
        lambda _: shift.centre.drafter.edit(draft, {"caution": "a crowd", "assisting": "1291"})
    )
    air(shift, "dispatch")
    shift.open("Medic 125", call_type="AFALL", address="9 Oak Ln")
    shift.post("Medic 125", "responding")
    shift.wait(minutes=3)
    words = words_of(shift, "next-due")
    assert words.startswith("Attention Medic 134, with 1291, 135 Main St")
    assert words.endswith("use caution due to a crowd.")


@pytest.mark.covers("centre", "7.8", "7.25")
def test_a_number_on_a_card_is_a_company_and_a_person_may_ask_for_the_next_due(with_cards):
    shift = with_cards(profile="centre")
    incident = shift.open("Company 19", "Engine 18", call_type="Dwelling Fire", box="1920")
    shift.post("Engine 18", "responding")
    ask(shift, "next-due", incident)
    assert "Company 19 and Company 7 are due" in words_of(shift, "next-due")
