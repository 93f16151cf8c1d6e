from datetime import date
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grammar.announcements.moments import Present
from grammar.errors import GrammarError
from tests.support.wordings import formats_of

PRESENT = Present(date(2026, 12, 18), ZoneInfo("America/New_York"))


def pinned(field, typed, present=PRESENT):
    return formats_of("generic").pin({field: typed}, present)[field]


@pytest.mark.parametrize(
    "typed",
    ["12/9/26", "12-09-2026", "Dec 9th", "dec. 9", "December 9, 2026", "9 December 2026", "12/9",
     "Wednesday, December 9", "the 9th of December", "2026-12-09", "2026/12/09", "9-Dec-26"],
)  # fmt: skip
def test_a_date_is_read_with_its_month_first(typed):
    assert pinned("died", typed) == "2026-12-09"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Jan 2 at noon", "2027-01-02T12:00"),
        ("Sat 1/2 7 p.m.", "2027-01-02T19:00"),
        ("December 26, 2026 at 6:30 PM", "2026-12-26T18:30"),
        ("12/26/26 1830", "2026-12-26T18:30"),
        ("12/26/2026 1830", "2026-12-26T18:30"),
        ("2026-12-26 1830", "2026-12-26T18:30"),
        ("12/26/2026 930", "2026-12-26T09:30"),
        ("2026-12-26T630pm", "2026-12-26T18:30"),
        ("2026-12-26T1830", "2026-12-26T18:30"),
        ("Dec 26 at 1830 hours", "2026-12-26T18:30"),
        ("Dec 26 @ 6pm EST", "2026-12-26T18:00"),
        ("2026-12-26T18:30:00-05:00", "2026-12-26T18:30"),
        ("2026-12-27T01:30:00.000Z", "2026-12-26T20:30"),
        ("Private", "Private"),
    ],
)
def test_a_date_and_time_is_read_on_the_centres_clock(typed, meant):
    assert pinned("viewing", typed) == meant


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("noon", "12:00"), ("12 Midnight", "00:00"), ("7p", "19:00"), ("905", "09:05"),
     ("14:05:00-05:00", "14:05"), ("19:05Z", "14:05"), ("2026-07-01T18:05+00:00", "14:05")],
)  # fmt: skip
def test_a_time_is_read_on_the_centres_clock(typed, meant):
    assert pinned("until", typed) == meant


def test_with_no_time_zone_a_time_is_taken_as_written():
    assert pinned("until", "2026-07-01T18:05-07:00", Present(PRESENT.today)) == "18:05"


@pytest.mark.parametrize(
    ("field", "typed", "cause"),
    [
        ("died", "26/12/2026", "the month comes first"),
        ("died", "December", "must be a date"),
        ("died", "Friday", "must be a date"),
        ("died", "Friday Dec 9", "December 9, 2026 is a Wednesday"),
        ("viewing", "Dec 26 at 6", "add AM or PM"),
        ("viewing", "Dec 26 6:00-8:00 pm", "only the time at which it begins"),
        ("viewing", "Dec 26", "must be a date and time"),
        ("viewing", "Dec 26 6 pm XYZ", "must be a date and time"),
        ("until", "7", "must be a time"),
    ],
)
def test_what_could_mean_two_things_is_refused(field, typed, cause):
    with pytest.raises(GrammarError, match=f"{field}: .*{cause}"):
        pinned(field, typed)


@given(st.sampled_from(["died", "viewing", "until"]), st.text("0129:/-+. TZapmDec", max_size=24))
def test_what_is_pinned_reads_the_same_with_no_clock(field, typed):
    try:
        once = pinned(field, typed)
    except GrammarError:
        return
    assert pinned(field, once, Present(date(2031, 6, 1))) == once
    formats_of("generic").read({field: once})
