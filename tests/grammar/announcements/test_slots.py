from datetime import UTC, datetime, time, timedelta
from itertools import islice
from zoneinfo import ZoneInfo

import pytest

from grammar.announcements.schedule import Outage, daily, notice_slots, report_units
from grammar.errors import GrammarError
from tests.support.wordings import formats_of

EASTERN = ZoneInfo("America/New_York")


def local(*when):
    return datetime(*when, tzinfo=EASTERN)


def shown(slots, count=4):
    return [f"{slot.astimezone(EASTERN):%m-%d %H%M}" for slot in islice(slots, count)]


def slots(county, kind, entered, **data):
    formats = formats_of(county)
    return shown(notice_slots(formats.repeats(kind, data), formats.read(data), entered, EASTERN))


def test_a_time_that_the_clocks_skip_comes_an_hour_late():
    due = daily([time(2, 30)], local(2026, 3, 7), EASTERN)
    assert shown(due, 3) == ["03-07 0230", "03-08 0330", "03-09 0230"]


def test_a_time_that_the_clocks_repeat_comes_once():
    first, second = islice(daily([time(1, 30)], local(2026, 11, 1), EASTERN), 2)
    assert (first, second - first) == (
        datetime(2026, 11, 1, 5, 30, tzinfo=UTC),
        timedelta(hours=25),
    )


@pytest.mark.parametrize(
    ("county", "times"),
    [("bucks", "0800 1900"), ("delaware", "1900"), ("centre", "0900 1800"), ("berks", "0830 1800")],
)
def test_each_countys_report_times(county, times):
    assert " ".join(f"{at:%H%M}" for at in formats_of(county).equipment_report.at) == times


@pytest.mark.parametrize(
    ("county", "days", "extensions", "listed"),
    [
        ("bucks", 30, 0, True),
        ("bucks", 31, 0, False),
        ("bucks", 300, 1, True),
        ("centre", 300, 0, True),
        ("berks", 7, 0, True),
        ("berks", 8, 0, False),
        ("berks", 13, 0, True),  # a Monday
    ],
)
def test_how_long_a_unit_stays_on_the_report(county, days, extensions, listed):
    outage = Outage("Engine 7", local(2026, 6, 2, 18), extensions=extensions)
    rules = formats_of(county).equipment_report
    assert bool(report_units(rules, [outage], outage.since + timedelta(days), EASTERN)) == listed


def test_a_centre_notice_called_in_after_1700_starts_the_next_day():
    assert slots("centre", "special-notice", local(2026, 3, 3, 17)) == ["03-03 1800", "03-04 1800"]
    late = slots("centre", "special-notice", local(2026, 3, 3, 17, 1))
    assert late == ["03-04 1800", "03-05 1800"]


def test_a_notice_may_run_once_but_no_longer_than_the_county_allows():
    assert slots("delaware", "funeral", local(2026, 3, 3, 9), once=True) == ["03-03 0900"]
    with pytest.raises(GrammarError, match="at most 2"):
        slots("delaware", "funeral", local(2026, 3, 3, 9), days=3)


def test_berks_tests_pagers_in_each_months_first_full_week():
    due = slots("berks", "monthly-test", local(2026, 3, 1), weekday="Friday", time="18:00")
    assert due == ["03-06 1800", "04-10 1800", "05-08 1800", "06-12 1800"]
