import pytest

from assistant.access.identity import Role
from assistant.announcements.model import State
from assistant.errors import ConflictError
from assistant.modes import ModeChanged
from grammar.events import Status


def timeline(shift, minutes):
    """Each response prompt as (minute, units, kinds of draft). None may come a second early."""
    seen, found = set(), []
    for minute in range(1, minutes + 1):
        shift.wait(seconds=59)
        assert {prompt["id"] for prompt in shift.prompts} <= seen
        shift.wait(seconds=1)
        for prompt in shift.prompts:
            if prompt["id"] not in seen and prompt["timer"] == "response":
                kinds = [draft.cause.kind for draft in shift.drafts(prompt)]
                found.append((minute, ", ".join(prompt["units"]), " ".join(kinds)))
            seen.add(prompt["id"])
    return found


def steps(unit, *pairs):
    return [(minute, unit, kinds) for minute, kinds in pairs]


def test_bucks_gives_each_further_piece_of_a_station_longer(start_shift):
    shift = start_shift()
    station = ["Engine 3", "Ladder 3", "Rescue 3", "Engine 3-1", "Tanker 3"]
    shift.open("Chief 3", *station, "Engine 22", "Medic 108")
    assert timeline(shift, 14) == [
        (3, "Medic 108", "response-check next-due"),
        (4, "Engine 3, Engine 22", "next-due"),
        (7, "Ladder 3", "next-due"),
        (9, "Rescue 3", "next-due"),
        (11, "Engine 3-1", "next-due"),
        (13, "Tanker 3", "next-due"),
    ]
    first, second = (shift.drafts(prompt)[0].wording.script.text for prompt in shift.prompts[1:3])
    assert "Engine 3, Engine 22" in first
    assert "Ladder 3" not in second  # only a first piece is dispatched again


CHECK, AGAIN, NEXT = "response-check", "second-dispatch", "next-due"


@pytest.mark.covers("bucks", "6-624", "6-632", "7-722")
@pytest.mark.covers("delaware", "4A", "7.1")
@pytest.mark.covers("centre", "7.8", "7.9")
@pytest.mark.covers("berks", "3.6.5")
@pytest.mark.parametrize(
    ("profile", "unit", "details", "expected"),
    [
        ("bucks", "Engine 22", {"call_type": "FALRM"}, [(6, NEXT)]),
        ("bucks", "Engine 22", {"call_type": "FCOV"}, [(10, NEXT)]),
        ("bucks", "1251", {"call_type": "AFALL"}, [(3, f"{CHECK} {NEXT}")]),
        ("bucks", "1251", {"call_type": "BTRAN", "emergency": False}, []),
        ("delaware", "23-7", {}, [(3, AGAIN), (6, f"{CHECK} {NEXT}")]),
        ("centre", "Engine 18", {}, [(5, AGAIN), (8, NEXT), (12, ""), (16, "")]),
        ("centre", "Engine 18", {"call_type": "Tree Down"}, [(8, AGAIN), (16, NEXT)]),
        ("berks", "Company 70", {}, [(4, CHECK), (5, AGAIN), (6, NEXT)]),
        ("berks", "Company 70", {"call_type": "Washdown"}, [(9, CHECK), (10, AGAIN), (15, NEXT)]),
        ("berks", "Company 70", {"emergency": False}, [(9, CHECK), (10, AGAIN), (15, NEXT)]),
        ("berks", "Company 70", {"call_type": "standby"}, [(9, CHECK), (10, AGAIN), (15, NEXT)]),
        ("generic", "Engine 5", {}, [(5, AGAIN), (8, NEXT)]),
    ],
)
def test_each_county_prompts_at_its_own_times(start_shift, profile, unit, details, expected):
    shift = start_shift(profile=profile)
    shift.open(unit, **{"call_type": "Dwelling Fire"} | details)
    assert timeline(shift, 17) == steps(unit, *expected)
    assert len(shift.prompts) == min(len(expected), 1)
    assert len(shift.centre.queue.waiting()) == sum(len(p["drafts"]) for p in shift.prompts)


def test_a_response_takes_the_unit_off_the_prompt_and_an_undo_puts_it_back(start_shift):
    shift = start_shift()
    shift.open("Engine 3", "Engine 22")
    shift.wait(minutes=4)
    [before] = shift.prompts
    shift.post("Engine 3", "responding")
    [after] = shift.prompts
    assert (after["id"], after["title"]) == (before["id"], "No response from Engine 22 after 4 min")
    assert "Engine 3" not in shift.drafts(after)[0].wording.script.text

    posting = shift.post("Engine 22", "responding")
    assert shift.prompts == []
    assert shift.centre.queue.waiting() == []
    with pytest.raises(ConflictError):
        shift.settle(after)
    shift.undo(posting)
    assert [prompt["units"] for prompt in shift.prompts] == [("Engine 22",)]


def test_only_going_counts_as_a_response(start_shift):
    shift = start_shift()
    shift.post("Engine 1", "responding", seconds_ago=30)  # before the incident was entered
    shift.post("Engine 2", "on_location", seconds_ago=60)
    shift.post("Engine 2", "available", seconds_ago=30)  # from its last call
    shift.open("Engine 1", "Engine 2", "Engine 4", "Station 5", "Station 6")
    shift.post("Engine 4", "out_of_service")
    shift.post("Ladder 5", "responding")
    assert timeline(shift, 5) == [(4, "Engine 2, Engine 4, Station 6", NEXT)]


def test_a_unit_added_later_has_its_own_time(start_shift):
    shift = start_shift()
    incident = shift.open("Engine 3")
    shift.post("Engine 3", "responding")
    shift.wait(minutes=10)
    shift.do(lambda _: shift.board.assign(incident, ["Engine 22"]))
    assert timeline(shift, 5) == [(4, "Engine 22", NEXT)]


def test_in_bucks_an_officer_decides_on_replacements(start_shift):
    shift = start_shift()
    shift.open("Engine 3")
    shift.wait(minutes=4)
    shift.post("Chief 3", "responding")
    [prompt] = shift.prompts
    assert prompt["action"].startswith("Ask the officer")
    assert shift.centre.queue.waiting() == []


def test_in_centre_any_unit_signing_on_turns_next_due_into_a_question(start_shift):
    shift = start_shift(profile="centre")
    shift.open("Engine 18", "Tanker 18", call_type="Dwelling Fire")
    shift.post("Engine 18", "responding")
    assert timeline(shift, 8) == steps("Tanker 18", (5, AGAIN), (8, ""))


@pytest.mark.parametrize(
    ("profile", "sent", "goes", "prompted"),
    [
        ("berks", "Company 70", "Engine 70-1", False),
        ("berks", "Company 70", "70-10", False),
        ("berks", "Company 70", "Engine 69", True),
        ("delaware", "23-4", "23-5", False),
        ("delaware", "23-4", "23-9", True),
        ("bucks", "Squad 125", "1251", False),
    ],
)
def test_who_answers_for_a_company(start_shift, profile, sent, goes, prompted):
    shift = start_shift(profile=profile)
    incident = shift.open(sent, call_type="Structure Fire")
    shift.do(lambda now: shift.board.post(goes, "responding", now, incident))
    shift.wait(minutes=6)
    assert bool(shift.prompts) == prompted


@pytest.mark.parametrize(
    ("order", "left"),
    [
        ("Chief 3 to Bucks County, all companies reduce speed", []),
        ("Chief 3 to Bucks County, the fire is under control", []),
        ("Chief 3 to Bucks County, recall all companies except Engine 22", ["Engine 22"]),
        ("Chief 3 to Bucks County, recall Engine 22", ["Engine 3"]),
    ],
)
def test_an_order_ends_the_checks_for_those_it_names(start_shift, order, left):
    shift = start_shift()
    incident = shift.open("Engine 3", "Engine 22")
    shift.do(lambda _: shift.centre.corrections.move("Chief 3", incident))
    shift.hear(order)
    assert [units for _, units, _ in timeline(shift, 5)] == left


def test_placing_a_company_available_ends_the_checks_on_its_units(start_shift):
    shift = start_shift(profile="centre")
    shift.post("Company 4", "available", seconds_ago=60)  # from its last call
    shift.open("Engine 18", "Tanker 18", "Engine 4", call_type="Dwelling Fire")
    shift.post("Company 18", "available")
    assert timeline(shift, 5) == [(5, "Engine 4", AGAIN)]


def test_in_a_storm_centre_dispatches_lower_priority_calls_once(start_shift):
    shift = start_shift(profile="centre")
    shift.desk.record(ModeChanged(mode="storm", on=True))
    shift.open("Engine 4", call_type="Automatic Fire Alarm")
    shift.open("Engine 18", call_type="Dwelling Fire")
    assert timeline(shift, 8) == steps("Engine 18", (5, AGAIN), (8, NEXT))


def test_dismissing_skips_one_step_and_stopping_skips_them_all(start_shift):
    shift = start_shift(profile="berks")
    shift.open("Company 70", call_type="Structure Fire")
    shift.wait(minutes=4)
    shift.settle(shift.prompts[0], "dismissed")
    assert shift.prompts == shift.centre.queue.waiting() == []
    shift.wait(minutes=1)
    shift.settle(shift.prompts[0], "stopped")
    shift.wait(minutes=10)
    assert shift.view("timers") == {"prompts": [], "running": []}


def test_clearing_a_prompt_leaves_what_was_approved(start_shift):
    shift = start_shift(profile="berks")
    shift.open("Company 70", call_type="Structure Fire")
    shift.wait(minutes=4)
    [prompt], queue = shift.prompts, shift.centre.queue
    [draft] = shift.drafts(prompt)
    shift.do(lambda _: queue.approve(draft.id, draft.revision, Role.DISPATCHER))
    shift.settle(prompt)
    assert queue.find(draft.id).state == State.APPROVED


def test_timers_outlast_a_restart_and_a_long_stop_raises_one_prompt(start_shift):
    shift = start_shift(profile="berks")
    shift.open("Company 70", call_type="Structure Fire")
    shift.wait(minutes=4)
    before = shift.view("timers")
    shift.restart()
    shift.desk.tick()
    assert shift.view("timers") == before

    shift.end()
    shift.clock.advance(minutes=30)
    shift.restart()
    shift.desk.tick()
    assert [prompt["title"] for prompt in shift.prompts] == [
        "No response from Company 70 after 6 min"
    ]


@pytest.mark.parametrize(
    ("profile", "due", "goes", "call_type", "still_due"),
    [
        ("delaware", "19-7", "19-1", "Motor Vehicle Accident", True),
        ("delaware", "Company 19", "19-7", "Building Fire", True),
        ("delaware", "Company 19", "19-21", "Building Fire", True),
        ("centre", "Company 19", "Fire Police 19", "Dwelling Fire", True),
        ("centre", "Company 19", "Fire Police 19", "Fire Police", False),
        ("berks", "Company 7", "7-19", "Structure Fire", True),
    ],
)
def test_only_the_service_that_is_due_stops_its_timer(
    start_shift, profile, due, goes, call_type, still_due
):
    shift = start_shift(profile=profile)
    incident = shift.open(due, call_type=call_type)
    shift.do(lambda now: shift.board.post(goes, Status.RESPONDING, now, incident))
    shift.wait(minutes=8)
    assert [prompt["units"] for prompt in shift.prompts] == [(due,)] * still_due
    assert all(prompt["drafts"] for prompt in shift.prompts)  # nobody is there to ask instead


@pytest.mark.parametrize("order", ["the fire is under control", "all companies reduce speed"])
def test_an_order_on_the_fireground_leaves_a_silent_medic_on_the_clock(start_shift, order):
    shift = start_shift()
    shift.open("Chief 29", "Engine 29", "Medic 129")
    shift.hear(f"Chief 29 to Bucks, {order}")
    shift.wait(minutes=5)
    assert [prompt["units"] for prompt in shift.prompts] == [("Medic 129",)]


def test_a_delaware_company_that_confirms_by_radio_is_not_dispatched_again_at_three(start_shift):
    shift = start_shift(profile="delaware")
    shift.open("Company 19", "Company 24", call_type="Building Fire")
    shift.hear("Company 19 confirming building fire, 135 Main Street")
    assert sorted(timeline(shift, 6)) == [
        (3, "Company 24", AGAIN),
        (6, "Company 19", f"{CHECK} {NEXT}"),
        (6, "Company 24", f"{CHECK} {NEXT}"),
    ]
