import pytest

from assistant.errors import ConflictError
from assistant.transmissions.facts import DistressSignalled
from tests.support.dispatching import air, ask, prompts_of, titles, waiting, words_of


def no_answer(shift):
    [prompt] = [prompt for prompt in shift.prompts if prompt["counts_calls"]]
    shift.do(lambda now: shift.centre.prompts.no_answer(prompt["id"], now))


@pytest.fixture
def status_check_due(start_shift):
    shift = start_shift()
    shift.open("Medic 108", call_type="AGUN")
    shift.post("Medic 108", "on_location")
    shift.wait(minutes=15)
    return shift


@pytest.fixture
def time_check_due(start_shift):
    shift = start_shift()
    shift.open("Chief 29")
    shift.hear("Chief 29 on location, establishing Mill Command")
    shift.wait(minutes=20)
    return shift


@pytest.mark.covers("bucks", "7-727")
def test_the_police_are_sent_after_the_third_status_check_and_no_sooner(status_check_due):
    shift = status_check_due
    for call in (1, 2, 3):
        air(shift, "status-check")
        shift.wait(seconds=19)
        assert not prompts_of(shift, "unanswered")
        shift.wait(seconds=1)
        [prompt] = shift.prompts
        assert prompt["title"] == f"Status check: no answer from Medic 108, call {call} of 3"
        assert ("police" in prompt["action"], prompt["urgent"]) == (call == 3, call == 3)
    shift.restart()
    shift.hear("Medic 108 to Bucks, we are okay")
    assert shift.prompts == []


def test_the_dispatchers_own_voice_and_the_button_count_each_call_once(status_check_due):
    shift = status_check_due
    shift.hear("Bucks County to Medic 108, status check")
    no_answer(shift)
    assert titles(shift, "unanswered") == ["Status check: no answer from Medic 108, call 1 of 3"]
    no_answer(shift)
    shift.hear("Bucks County to Medic 108, status check")
    shift.wait(seconds=20)
    [prompt] = shift.prompts
    assert prompt["title"].endswith("call 3 of 3")
    with pytest.raises(ConflictError):
        shift.centre.prompts.no_answer(prompt["id"], shift.clock())


def test_another_units_traffic_is_no_answer_and_a_unit_at_a_hospital_is_not_counted(
    status_check_due,
):
    shift = status_check_due
    air(shift, "status-check")
    shift.hear("Medic 125 available")
    shift.wait(seconds=20)
    assert len(prompts_of(shift, "unanswered")) == 1
    shift.post("Medic 108", "at_hospital")
    shift.wait(minutes=10)
    air(shift, "status-check")
    shift.wait(minutes=1)
    assert not prompts_of(shift, "unanswered")


@pytest.mark.covers("bucks", "6-636")
def test_a_time_check_is_counted_afresh_each_time_until_command_answers(time_check_due):
    shift = time_check_due
    assert words_of(shift, "time-check") == "Bucks County to Mill Command, time check."
    for _ in range(3):
        no_answer(shift)
    [prompt] = prompts_of(shift, "unanswered")
    assert prompt["action"] == "Dispatch the police to the scene."
    shift.settle(prompt)
    shift.wait(minutes=20)
    air(shift, "time-check")
    shift.wait(seconds=20)
    assert titles(shift, "unanswered") == ["Time check: no answer from Mill Command, call 1 of 3"]
    shift.hear("Mill Command, we are making good progress")
    assert shift.prompts == []


def test_command_may_cancel_the_time_checks(time_check_due):
    time_check_due.hear("Chief 29 to Bucks, cancel the time checks")
    time_check_due.wait(minutes=40)
    assert not prompts_of(time_check_due, "time_check")


@pytest.mark.parametrize(
    ("profile", "unit", "calls", "then"),
    [
        pytest.param(
            "bucks", "Rescue 45", 3, "Tell command", marks=pytest.mark.covers("bucks", "6-633")
        ),
        pytest.param(
            "bucks", "Medic 108", 2, "GGPS", marks=pytest.mark.covers("bucks", "7-703", "7-728")
        ),
        pytest.param(
            "delaware",
            "23-4",
            2,
            "next due and the police",
            marks=pytest.mark.covers("delaware", "4D"),
        ),
    ],
)
def test_an_emergency_button_is_called_as_often_as_the_county_says(
    start_shift, profile, unit, calls, then
):
    shift = start_shift(profile=profile)
    shift.desk.record(DistressSignalled(type="emergency_button", channel="Fire 1", unit=unit))
    for _ in range(calls):
        assert not any(prompt["urgent"] for prompt in shift.prompts)
        air(shift, "emergency-id")
        shift.wait(seconds=10)
    [prompt] = shift.prompts
    assert then in prompt["action"]
    assert prompt["urgent"]


@pytest.mark.covers("bucks", "6-628")
def test_another_run_waits_for_the_units_answer(start_shift):
    shift = start_shift()
    ask(shift, "another-run", unit="E55", type="FBARN", box="45-1", address="4 Mill Rd")
    assert "Mill" not in words_of(shift, "another-run")
    air(shift, "another-run")
    shift.wait(seconds=20)
    assert list(waiting(shift)) == ["another-run"]
    shift.hear("Engine 55 to Bucks, proceed")
    assert list(waiting(shift)) == ["another-run-details"]
    assert "Transmitting Tactical Box 45-1, 4 Mill Rd" in words_of(shift, "another-run-details")


@pytest.mark.covers("bucks", "6-618")
@pytest.mark.parametrize(
    ("heard", "due"), [("Engine 9 available", 1), ("Deputy 9 to Bucks, I will handle it", 0)]
)
def test_an_alarm_is_dispatched_if_no_officer_answers_the_page_in_two_minutes(
    start_shift, heard, due
):
    shift = start_shift()
    ask(shift, "any-officer-page", shift.open(call_type="FALRM"), station="9")
    air(shift, "any-officer-page")
    shift.hear(heard)
    shift.wait(seconds=119)
    assert not shift.prompts
    shift.wait(seconds=1)
    assert len(shift.prompts) == len(waiting(shift)) == due


@pytest.mark.covers("berks", "3.8")
def test_berks_tones_a_company_that_is_not_out_and_awaits_each_acknowledgement(start_shift):
    shift = start_shift(profile="berks")
    shift.open("Engine 7", "Tanker 34", "Engine 5", call_type="Brush Fire")
    shift.hear("Berks, 5-10 on location")
    shift.post("Engine 5", "on_location")
    shift.post("Engine 7", "responding")
    shift.hear("Berks, Engine 5, recall the assignment")
    assert waiting(shift)["recall"].wording.data["not_responding"] == ["Tanker 34"]
    air(shift, "recall")
    shift.hear("Berks, 7-11, recall received")
    shift.wait(minutes=1)
    assert titles(shift, "unanswered") == ["Recall: no answer from Company 34"]
