from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest

from assistant.access.identity import Role
from assistant.announcements.facts import AnnouncementApproved, AnnouncementDrafted
from assistant.announcements.schedule import StandingApprovalSet
from assistant.errors import DeskError, NotFoundError
from grammar.announcements.formats import RefusedError
from tests.support.announcing import FUNERAL, shift_in
from tests.support.centres import FakeClock
from tests.support.disks import Disk

EASTERN = ZoneInfo("America/New_York")


def clock_at(*when):
    return FakeClock(datetime(*when, tzinfo=EASTERN).astimezone(UTC))


def run(shift, days):
    for _ in range(round(days * 48)):
        shift.wait(minutes=30)


def drafted(shift, kind):
    """When each was drafted, on the centre's clock."""
    entries = shift.desk.log.entries(AnnouncementDrafted)
    return [
        f"{e.at.astimezone(EASTERN):%m-%d %H%M}" for e in entries if e.fact.occasion.kind == kind
    ]


def enter(shift, kind, data):
    return shift.do(lambda now: shift.schedule.enter(kind, data, now), "sam")


def out_of_service(shift, unit="Engine 22"):
    shift.post(unit, "out_of_service")
    shift.do(lambda _: shift.queue.reject(shift.only("out-of-service").id))


@pytest.mark.parametrize("month", [3, 11], ids=["clocks forward", "clocks back"])
def test_a_month_of_bucks_reports_through_a_clock_change_and_restarts(tmp_path, month):
    clock = clock_at(2026, month, 1, 0, 0)
    with shift_in(tmp_path, clock) as shift:
        out_of_service(shift)
        run(shift, 7 + 8 / 24)
    for days in (0, 11, 15):
        with shift_in(tmp_path, clock) as shift:
            run(shift, days)
            reports = drafted(shift, "equipment-report")
    assert reports == [f"{month:02}-{d:02} {t}" for d in range(1, 31) for t in ("0800", "1900")]


@pytest.mark.covers("delaware", "6.18")
def test_delaware_lists_a_unit_for_seven_days_and_two_more_when_extended(tmp_path):
    with shift_in(tmp_path, clock_at(2026, 3, 3, 12, 0), profile="delaware") as shift:
        out_of_service(shift, "55-3")
        run(shift, 9)
        assert drafted(shift, "equipment-report") == [f"03-{d:02} 1900" for d in range(3, 10)]
        out_of_service(shift, "72-3")
        shift.do(lambda _: shift.centre.outages.mark("72-3", None, extend=True))
        run(shift, 11)
        assert len(drafted(shift, "equipment-report")) == 7 + 9


def test_berks_reads_long_term_units_on_mondays_only(tmp_path):
    with shift_in(tmp_path, clock_at(2026, 3, 3, 12, 0), profile="berks") as shift:
        out_of_service(shift, "Engine 70")
        shift.do(lambda _: shift.centre.outages.mark("Engine 70", True, extend=False))
        run(shift, 14)
        mondays = ["03-09 0830", "03-09 1800", "03-16 0830", "03-16 1800"]
        assert drafted(shift, "equipment-report") == mondays


def test_a_waiting_report_follows_the_board(shift):
    out_of_service(shift, "Ladder 3")
    shift.wait(hours=7)
    out_of_service(shift, "Engine 22")
    assert "Ladder 3, Engine 22, at 1900 hours" in shift.only("equipment-report").text
    shift.post("Ladder 3", "available")
    shift.post("Engine 22", "available")
    assert shift.waiting("equipment-report") == []


def test_slots_that_passed_while_it_was_down_are_shown_and_the_last_is_drafted_late(tmp_path):
    clock = clock_at(2026, 3, 3, 12, 0)
    with shift_in(tmp_path, clock) as shift:
        out_of_service(shift)
        shift.do(lambda _: shift.schedule.set_standing("equipment-report", True))
    clock.advance(days=1)
    with shift_in(tmp_path, clock) as shift:
        shift.wait(seconds=0)
        report = shift.only("equipment-report")
        assert (report.state, report.origin[:24]) == ("draft", "Late: it was due at 0800")
        assert "at 1200 hours" in report.text
        assert [m.slot.astimezone(EASTERN).hour for m in shift.schedule.view().missed] == [19]


def test_a_clock_set_back_repeats_nothing_and_one_far_ahead_silences_nothing(shift):
    out_of_service(shift)
    shift.wait(hours=7)
    shift.wait(minutes=-30)
    shift.wait(hours=1)
    assert drafted(shift, "equipment-report") == ["03-03 1900"]
    shift.wait(days=365)
    shift.wait(days=-365)
    run(shift, 0.6)
    assert drafted(shift, "equipment-report")[-1] == "03-04 0800"


@pytest.mark.parametrize(
    ("profile", "data", "times"),
    [
        ("bucks", {}, ["03-03 1900", "03-04 0800"]),
        ("bucks", {"title": "President"}, ["03-03 1900", "03-04 0800"]),
        ("bucks", {"title": "Past Deputy Chief"}, ["03-03 1900"]),
        ("bucks", {"title": "Firefighter", "life_member": True}, ["03-03 1900"]),
        ("centre", {"line_of_duty": True}, ["03-03 1800", "03-04 1800"]),
        ("delaware", {"days": 1}, ["03-03 1230", "03-03 1830", "03-03 2000"]),
        ("berks", {}, ["03-03 1230"]),
    ],
)
def test_a_funeral_repeats_as_the_county_says(tmp_path, profile, data, times):
    with shift_in(tmp_path, profile=profile) as shift:
        enter(shift, "funeral", FUNERAL | data)
        run(shift, 4)
        assert drafted(shift, "funeral") == times
        assert shift.schedule.view().notices == []


def test_a_funeral_is_checked_when_it_is_entered(shift):
    with pytest.raises(RefusedError, match="life members"):
        enter(shift, "funeral", FUNERAL | {"title": "Firefighter"})
    with pytest.raises(DeskError, match="after the service"):
        enter(shift, "funeral", FUNERAL | {"service": "2026-03-03T14:00"})


def test_a_funeral_that_was_over_before_it_could_air_is_shown_as_missed(shift):
    enter(shift, "funeral", FUNERAL)
    shift.wait(days=5)
    assert shift.waiting() == []
    assert [missed.title for missed in shift.schedule.view().missed][-2:] == ["Funeral"] * 2


def test_a_cancelled_notice_airs_no_more(shift):
    notice = enter(shift, "funeral", FUNERAL)
    shift.wait(hours=7)
    shift.do(lambda _: shift.schedule.cancel(notice))
    assert shift.waiting() == []
    run(shift, 1)
    assert len(drafted(shift, "funeral")) == 1


def test_an_edit_rewords_the_waiting_airing_and_buys_no_extra_one(shift):
    notice = enter(shift, "funeral", FUNERAL)
    shift.wait(hours=7)
    shift.do(lambda now: shift.schedule.edit(notice, FUNERAL | {"name": "Alexis Sample"}, now))
    assert "Past Chief Alexis Sample" in shift.only("funeral").text
    shift.wait(hours=13)
    assert "Past Chief Alexis Sample" in shift.only("funeral").text
    run(shift, 2)
    assert drafted(shift, "funeral") == ["03-03 1900", "03-04 0800"]
    with pytest.raises(NotFoundError, match="no airing still to come"):
        shift.do(lambda now: shift.schedule.edit(notice, FUNERAL, now))


def test_an_edit_is_held_to_the_countys_rule(shift):
    notice = enter(shift, "funeral", FUNERAL)
    for change, fault in [
        ({"title": "Firefighter"}, "life members"),
        ({"service": "2026-03-03T14:00"}, "would not air again"),
    ]:
        with pytest.raises((DeskError, RefusedError), match=fault):
            shift.schedule.edit(notice, FUNERAL | change, shift.clock())
    shift.do(lambda now: shift.schedule.edit(notice, FUNERAL | {"title": "Deputy Chief"}, now))
    run(shift, 2)
    assert drafted(shift, "funeral") == ["03-03 1900"]


def test_a_changed_ems_code_airs_at_once(shift):
    notice = enter(shift, "ems-code", {"colour": "Yellow"})
    shift.wait(hours=1)
    shift.do(lambda now: shift.schedule.edit(notice, {"colour": "Red"}, now))
    shift.wait(seconds=0)
    assert "Code Red" in shift.only("ems-code").text


def test_an_ems_code_repeats_until_the_next_replaces_it(shift):
    enter(shift, "ems-code", {"colour": "orange"})
    shift.wait(seconds=0)
    run(shift, 9 / 24)
    enter(shift, "ems-code", {"colour": "green"})
    shift.wait(seconds=0)
    assert "Code Green" in shift.only("ems-code").text
    run(shift, 1)
    hours = [when[-4:] for when in drafted(shift, "ems-code")]
    assert hours == ["1200", "1600", "1900", "2000", "2100"]


def test_standing_approval_is_off_by_default_logged_and_keeps_the_order(shift):
    out_of_service(shift)
    enter(shift, "funeral", FUNERAL)
    shift.wait(hours=7)
    report, funeral = shift.waiting()
    assert (report.kind, report.state, funeral.state) == ("equipment-report", "draft", "draft")
    shift.do(lambda _: shift.schedule.set_standing("funeral", True), "sam")
    shift.wait(seconds=1)
    assert shift.view(funeral.id).reason == "It follows the equipment report"
    shift.air(report.id)
    shift.give_audio(funeral.id)
    shift.player.step()
    assert shift.view(funeral.id).state == "airing"
    assert [entry.actor for entry in shift.desk.log.entries(StandingApprovalSet)] == ["sam"]
    approvals = shift.desk.log.entries(AnnouncementApproved)
    assert [entry.fact.standing_by for entry in approvals] == ["sam", None]


def test_standing_approval_covers_neither_edits_nor_unscheduled_drafts(shift):
    out_of_service(shift)
    shift.do(lambda _: shift.schedule.set_standing("equipment-report", True))
    shift.wait(hours=7)
    report = shift.only("equipment-report")
    assert report.state == "approved"
    shift.do(lambda _: shift.drafter.edit(report.id, {}, "Anything at all."))
    shift.ask("equipment-report")
    shift.wait(seconds=1)
    assert [item.state for item in shift.waiting()] == ["draft", "draft"]
    with pytest.raises(DeskError, match="may have standing approval"):
        shift.schedule.set_standing("mayday", True)


def test_taking_standing_approval_back_stops_what_it_had_approved(shift):
    out_of_service(shift)
    shift.do(lambda _: shift.schedule.set_standing("equipment-report", True))
    shift.wait(hours=7)
    shift.do(lambda _: shift.schedule.set_standing("equipment-report", False))
    assert shift.only("equipment-report").state == "stopped"


def report_with_standing_approval(shift):
    out_of_service(shift)
    shift.do(lambda _: shift.schedule.set_standing("equipment-report", True))
    shift.wait(hours=7)
    shift.give_audio(report := shift.only("equipment-report").id)
    return report


def test_a_report_that_was_stopped_does_not_air_by_itself_when_it_is_redrafted(shift):
    report = report_with_standing_approval(shift)
    shift.player.step()
    shift.do(lambda _: shift.queue.stop(report))
    shift.do(lambda _: shift.drafter.sign("204"))
    shift.wait(seconds=1)
    assert (shift.view(report).revision, shift.view(report).state) == (2, "draft")


def test_nothing_airs_unattended_that_a_restart_would_forget_having_aired(shift):
    report = report_with_standing_approval(shift)
    (disk := Disk(shift.desk.log)).failing = True
    shift.player.step()
    disk.failing = False
    assert shift.view(report).state == "failed"


def test_a_funeral_held_by_a_mayday_does_not_air_after_its_service(tmp_path):
    with shift_in(tmp_path, clock_at(2026, 3, 7, 9, 0)) as shift:
        shift.hear("mayday", "Engine 28", "alert")
        funeral = shift.ready(shift.ask("funeral", **FUNERAL), role=Role.SUPERVISOR)
        shift.wait(minutes=59)
        assert shift.view(funeral).reason == "Held during the MAYDAY"
        shift.wait(minutes=2)
        assert shift.view(funeral).state == "withdrawn"
