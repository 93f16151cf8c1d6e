from datetime import timedelta

import pytest

from assistant.announcements.facts import AiringBegan, AnnouncementAired
from assistant.modes import ModeChanged
from assistant.transmissions.facts import Heard
from grammar.events import Event


def titles(shift):
    return [prompt["title"] for prompt in shift.prompts]


def words(shift):
    return [draft.wording.script.text for p in shift.prompts for draft in shift.drafts(p)]


def test_bucks_checks_the_time_every_twenty_minutes_until_under_control(start_shift):
    shift = start_shift()
    shift.open("Engine 29", box="Tactical Box 29-1")
    shift.post("Engine 29", "responding")
    shift.wait(minutes=5)
    shift.post("Engine 29", "on_location")
    shift.hear("Engine 29 to Bucks County, establishing Main Street Command")
    shift.wait(minutes=19, seconds=59)
    assert titles(shift) == []
    shift.wait(seconds=1)
    assert titles(shift) == ["Time check, Tactical Box 29-1, at 20 min"]
    assert words(shift) == ["Bucks County to Main Street Command, time check."]
    shift.settle(shift.prompts[0])
    shift.wait(minutes=20)
    assert titles(shift) == ["Time check, Tactical Box 29-1, at 40 min"]
    shift.hear("Engine 29 to Bucks County, the fire is under control")
    shift.wait(minutes=40)
    assert titles(shift) == []


@pytest.mark.parametrize(
    ("call_type", "report", "checked"),
    [
        ("FSPILL", "Engine 29 on location, investigating", True),
        ("RAUTO", "Engine 29 on location, investigating", True),
        ("FALRM", "Engine 29 on location, investigating", False),
        ("FALRM", "Engine 29 on location, two story dwelling, heavy smoke showing side A", True),
    ],
)
def test_only_working_fires_rescues_and_hazmat_get_time_checks(
    start_shift, call_type, report, checked
):
    shift = start_shift()
    shift.open("Engine 29", call_type=call_type)
    shift.hear(report)
    shift.wait(minutes=20)
    assert [prompt["timer"] for prompt in shift.prompts].count("time_check") == checked


@pytest.mark.covers("bucks", "6-638")
def test_a_storm_suspends_time_checks_and_an_undone_arrival_starts_none(start_shift):
    shift = start_shift()
    shift.open("Engine 29")
    shift.post("Engine 29", "responding")
    shift.undo(shift.post("Engine 29", "on_location"))
    shift.wait(minutes=20)
    assert titles(shift) == []
    shift.post("Engine 29", "on_location")
    shift.do(lambda _: [ModeChanged(mode="storm", on=True)])
    shift.wait(minutes=45)
    assert titles(shift) == []
    shift.do(lambda _: [ModeChanged(mode="storm", on=False)])
    assert titles(shift) == ["Time check, 29-1, at 40 min"]
    assert words(shift) == ["Bucks County to Engine 29, time check."]  # nobody has taken command


def test_a_crew_at_a_dangerous_call_is_checked_after_fifteen_silent_minutes(start_shift):
    shift = start_shift()
    shift.open("Medic 108", call_type="AGUN", service="ems")
    shift.open("Medic 125", call_type="AFALL", service="ems")
    shift.post("Medic 108", "on_location")
    shift.post("Medic 125", "on_location")
    shift.wait(minutes=10)
    shift.hear("Medic 108 to Bucks County, request a second ambulance")
    shift.wait(minutes=14)
    assert titles(shift) == []
    shift.wait(minutes=1)
    assert titles(shift) == ["Nothing from Medic 108 on scene for 15 min"]
    assert words(shift) == ["Bucks County to Medic 108, status check."]
    shift.hear("Bucks County to Medic 108, status check")
    assert len(shift.prompts) == 1
    shift.hear("Medic 108 to Bucks County, we are okay")
    assert titles(shift) == []


@pytest.mark.covers("bucks", "7-725")
def test_ten_minutes_at_hospital_offers_available_and_posts_nothing_by_itself(start_shift):
    shift = start_shift()
    for unit in ("1251", "1252", "1253"):
        shift.post(unit, "at_hospital")
    shift.post("1253", "unavailable")
    shift.wait(minutes=10)
    first, second = shift.prompts
    assert (first["title"], first["offers"]) == ("1251 at the hospital for 10 min", "available")
    assert shift.board.statuses()["1251"] == "at_hospital"
    shift.settle(first, "done")
    shift.settle(second, "dismissed")
    shift.wait(hours=1)
    assert shift.prompts == []
    assert [*shift.board.statuses().values()] == ["available", "at_hospital", "unavailable"]
    assert shift.board.current("1251").fact.source == "timer"


def test_a_unit_that_says_it_is_not_available_at_the_hospital_is_left_so(start_shift):
    shift = start_shift()
    shift.hear("1251 to Bucks County at Doylestown Hospital, not available")
    shift.hear("1252 to Bucks County at Doylestown Hospital")
    shift.wait(minutes=10)
    assert titles(shift) == ["1252 at Doylestown Hospital for 10 min"]


def test_air_priority_is_due_to_end_after_ten_minutes(start_shift):
    shift = start_shift(profile="berks")
    shift.do(lambda _: [ModeChanged(mode="air-priority", on=True, announced=True)])
    shift.wait(minutes=10)
    assert titles(shift) == ["Air priority on for 10 min"]
    assert words(shift)[0].startswith("Air priority now lifted")
    shift.do(lambda _: [ModeChanged(mode="air-priority", on=False)])
    assert titles(shift) == []


@pytest.mark.covers("bucks", "6-612", "7-712")
def test_a_call_that_nobody_answers_is_flagged_once(start_shift):
    shift = start_shift(profile="centre")
    shift.hear("Centre County, Engine 18")
    shift.wait(seconds=12)
    shift.hear("Centre County, Engine 18")
    shift.wait(seconds=7)
    assert titles(shift) == []
    shift.wait(seconds=1)
    assert titles(shift) == ["Engine 18 calling on Fire 1, no answer in 20 s"]
    assert "go ahead" in words(shift)[0]
    shift.hear("Engine 4, go ahead")
    assert len(shift.prompts) == 1
    shift.hear("Engine 18, go ahead")
    assert titles(shift) == []


def test_airing_the_answer_clears_the_flag_and_a_new_call_raises_another(start_shift):
    shift = start_shift()
    shift.hear("Engine 22 to Bucks County")
    shift.wait(seconds=20)
    [draft] = shift.prompts[0]["drafts"]
    shift.desk.record(
        AiringBegan(announcement=draft, output="browser"),
        AnnouncementAired(announcement=draft, text="Proceed Engine 22.", clip=None),
    )
    shift.wait(minutes=1)
    assert titles(shift) == []
    shift.hear("Engine 22 to Bucks County")
    shift.wait(seconds=20)
    assert len(shift.prompts) == 1


def test_an_answer_that_was_heard_before_its_late_call_still_counts(start_shift):
    shift = start_shift()
    now = shift.clock.now
    answer = Heard(
        channel="Fire 1", spoken_at=now, text="", from_dispatcher=True, addressed=["Engine 22"]
    )
    hail = Event(type="hail", unit="Engine 22", confidence=1, action="note")
    call = Heard(channel="Fire 1", spoken_at=now - timedelta(seconds=3), text="", events=[hail])
    shift.desk.record(answer, call)
    shift.wait(minutes=1)
    assert titles(shift) == []


def test_a_unit_that_is_available_at_the_hospital_is_not_prompted_to_go_available(start_shift):
    shift = start_shift()
    shift.hear("Medic 108 at Grand View, available")
    assert shift.board.current("Medic 108")
    shift.wait(minutes=11)
    assert shift.prompts == []
