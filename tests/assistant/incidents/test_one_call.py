from itertools import permutations

import pytest

from assistant.board.facts import IncidentDetails
from assistant.errors import ConflictError
from assistant.links.cad.calls import CadCall
from tests.support.calls import (
    PAGE,
    SPOKEN,
    answer,
    drafts,
    enter,
    incidents,
    page,
    questions,
    say,
)


def close_all(shift):
    for incident in incidents(shift):
        shift.do(lambda _, incident=incident: shift.board.close_incident(incident.id, "Done"))
    shift.wait(hours=2)


def test_a_spoken_dispatch_opens_its_incident_with_its_timers_and_no_draft(shift):
    say(shift, SPOKEN)
    [incident] = incidents(shift)
    details = incident.details
    assert (incident.source, details.call_type, details.address, details.box) == (
        *("heard", "FDWL", "212 Tallow Lane", "Tactical Box 7-44"),
    )
    assert (shift.board.units_on(incident), drafts(shift)) == (["Engine 7", "Ladder 3"], {})
    say(shift, "Engine 7 responding")
    shift.wait(minutes=8)
    assert shift.prompts and all(prompt["units"] == ("Ladder 3",) for prompt in shift.prompts)


def test_an_automated_dispatch_posts_no_status_and_orders_nobody_to_slow_down(shift):
    say(
        shift,
        "Medic 129, 61 Wick Way, a fall, respond non-emergent, 0915 hours, location 2100 South",
    )
    [incident] = incidents(shift)
    assert (incident.details.service, incident.details.emergency) == ("ems", False)
    assert (shift.board.statuses(), shift.centre.cards.view(), incident.notes) == ({}, [], [])


def test_one_call_is_one_incident_in_any_order_and_any_number_of_times(shift):
    def from_resgrid(number):
        details = IncidentDetails(call_type="Dwelling Fire", address="212 TALLOW LN", number=number)
        call = CadCall(details=details, units=("Engine 7",))
        shift.do(lambda now: shift.centre.cad_calls.follow(call, False, now))

    sources = {
        "heard": lambda _: shift.hear(SPOKEN.replace("Tallow", "Fallow")),
        "typed": lambda _: enter(shift, "Engine 7", announced=True),
        "page": lambda turn: page(shift, PAGE.replace("731", f"7{turn:02}")),
        "cad": lambda turn: from_resgrid(f"26-{turn}"),
    }
    for turn, order in enumerate(permutations(sources)):
        for source in order * 2:
            shift.wait(seconds=50)
            sources[source](turn)
        [incident] = incidents(shift)
        details = incident.details
        assert (details.address, details.number, details.box, details.cross_streets) == (
            *("212 TALLOW LN", f"26-{turn}", "Tactical Box 7-44", ("WICK RD", "TAPER CI")),
        ), order
        assert (set(incident.assigned), questions(shift)) == ({"Engine 7", "Ladder 3"}, [])
        close_all(shift)


def test_the_page_corrects_what_was_misheard_and_a_person_corrects_the_page(shift):
    say(shift, SPOKEN.replace("212", "213").replace("Ladder 3", "Ladder 15"))
    page(shift, PAGE.replace("L3", "L50"))
    [incident] = incidents(shift)
    assert (incident.source, incident.details.address) == ("page", "212 TALLOW LA")
    assert list(incident.assigned) == ["Engine 7", "Ladder 50"]
    mended = incident.details.model_copy(update={"address": "214 Tallow Ln"})
    shift.do(lambda _: shift.board.edit_incident(incident.id, mended))
    page(shift, PAGE.replace("DWELLING", "BUILDING"))
    assert (incident.details.address, incident.details.call_type) == (
        "214 Tallow Ln",
        "BUILDING FIRE",
    )


def test_a_page_after_the_call_is_over_brings_back_neither_it_nor_a_unit(shift):
    page(shift)
    say(shift, "Engine 7 responding", "Engine 7 available")
    page(shift)
    assert shift.board.active_units() == {"Ladder 3"}
    close_all(shift)
    page(shift)
    assert incidents(shift) == []


def test_other_calls_stay_apart(shift):
    page(shift)
    page(shift, PAGE.replace("FD2600731", "FD2600732"))
    say(shift, SPOKEN.replace("212", "840"))
    enter(shift, separate=True)
    assert len(incidents(shift)) == 4
    enter(shift, address="9 Wick Rd", number="26-1")
    with pytest.raises(ConflictError, match="26-1 is already open"):
        enter(shift, address="11 Oak Rd", number="26-1")


def test_two_numbers_from_one_source_are_two_calls_whoever_gave_the_address(shift):
    page(shift, PAGE.replace("212", "221"))
    [first] = incidents(shift)
    mended = first.details.model_copy(update={"address": "212 Tallow Ln"})
    shift.do(lambda _: shift.board.edit_incident(first.id, mended))
    page(shift, PAGE.replace("FD2600731", "FD2600732"))
    assert [each.details.number for each in incidents(shift)] == ["FD2600731", "FD2600732"]


def test_a_fire_stays_a_fire_when_a_source_names_only_its_ambulance(shift):
    page(shift)
    [incident] = incidents(shift)
    page(shift, PAGE.replace("E7 L3", "M129"))
    assert (incident.details.service, [*incident.assigned][-1]) == ("fire", "Medic 129")
    details = IncidentDetails(call_type="Dwelling Fire", address="212 TALLOW LN", number="26-1")
    call = CadCall(details=details, units=("Medic 129",))
    shift.do(lambda now: shift.centre.cad_calls.follow(call, False, now))
    assert (incident.details.service, incident.details.number) == ("fire", "26-1")


def test_a_page_with_no_address_does_not_vouch_for_one_that_was_heard(shift):
    say(shift, SPOKEN)
    page(shift, "DWELLING FIRE\nInc#: FD2600731\nAddr: \nUnits: E47\n09:15:02")
    [incident] = incidents(shift)
    answer(shift, "dispatch", incident=incident.id)
    assert (incident.source, "Engine 47" in incident.assigned) == ("heard", True)


def test_a_later_call_to_the_same_address_is_offered_as_a_duplicate(shift):
    first = enter(shift, "Medic 129", call_type="AFALL", announced=True)
    shift.wait(minutes=40)
    say(shift, "Medic 143, 212 Tallow Lane, a stroke, time out 0955 hours")
    assert len(incidents(shift)) == 2
    answer(shift, "duplicate")
    assert incidents(shift) == [first] and shift.board.incident_of("Medic 143") is first


def test_a_doubtful_dispatch_is_a_filled_in_card(shift):
    say(
        shift,
        f"{SPOKEN}. Engine 7, Ladder 3, 250 Tallow Lane, a dwelling".replace(", 0915 hours", ""),
    )
    [question] = questions(shift)
    assert incidents(shift) == []
    assert question.about.reasons == ("The house number was heard as 212 and as 250",)
    say(shift, "Engine 7 responding")
    answer(
        shift,
        "dispatch",
        details=question.about.details.model_copy(update={"address": "250 Tallow Ln"}),
    )
    [incident] = incidents(shift)
    assert (incident.details.address, incident.details.call_type) == ("250 Tallow Ln", "FDWL")
    assert shift.board.current("Engine 7").fact.incident == incident.id


@pytest.mark.parametrize("then", [lambda shift: shift.hear(SPOKEN), page])
def test_the_rest_of_the_dispatch_or_its_page_answers_the_card(shift, then):
    say(shift, "Tactical Box 7-44, the fire is reported at 212 Tallow Lane")
    assert len(questions(shift)) == 1
    shift.wait(seconds=20)
    then(shift)
    assert (len(incidents(shift)), questions(shift)) == (1, [])


def test_a_centre_that_only_suggests_opens_nothing_by_itself(start_shift):
    shift = start_shift(suggest_only=True)
    say(shift, SPOKEN)
    assert (incidents(shift), len(questions(shift, "dispatch"))) == ([], 1)
    shift.wait(hours=2)
    assert questions(shift) == []


def test_editing_a_dispatchs_address_changes_the_board_and_the_other_way_round(shift):
    incident = enter(shift, "Engine 7", box="7-44")
    draft = drafts(shift)["dispatch"]
    shift.do(lambda _: shift.centre.drafter.edit(draft.id, {"address": "214 Tallow Ln"}))
    assert incident.details.address == "214 Tallow Ln"
    mended = incident.details.model_copy(update={"address": "216 Tallow Ln"})
    shift.do(lambda _: shift.board.edit_incident(incident.id, mended))
    assert "216 Tallow Ln" in drafts(shift)["dispatch"].wording.script.text


def test_a_local_becomes_a_box_when_the_box_is_asked_for(shift):
    incident = enter(shift, "Chief 7", call_type="FALRM", box="7-44", announced=True)
    say(shift, "Chief 7, give me the box on this local")
    assert incident.details.box == "Box 7-44"
    say(shift, "Chief 7, the fire is under control")
    assert "Box 7-44" in drafts(shift)["under-control"].wording.script.text
    shift.undo(incident.notes[0].id)
    assert incident.details.box == "7-44"
