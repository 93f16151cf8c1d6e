"""Who and what each county announces, and when."""

from datetime import datetime
from itertools import islice
from zoneinfo import ZoneInfo

import pytest

from grammar.announcements.formats import RefusedError
from grammar.announcements.schedule import notice_slots
from tests.support.announcing import FUNERAL
from tests.support.wordings import formats_of

covers = pytest.mark.covers
EASTERN = ZoneInfo("America/New_York")
ENTERED = datetime(2026, 3, 3, 12, tzinfo=EASTERN)
MEETING = {"category": "special meeting", "message": "the chiefs meet on Monday"}


@pytest.mark.parametrize(
    ("county", "kind", "data", "times", "approver"),
    [
        pytest.param(
            "bucks", "funeral", FUNERAL, "1900 0800", "dispatcher", marks=covers("bucks", "6-660")
        ),
        pytest.param(
            "bucks",
            "funeral",
            FUNERAL | {"title": "Deputy Chief", "ems_agency": True},
            "1900",
            "dispatcher",
            marks=covers("bucks", "7-747"),
        ),
        pytest.param(
            "bucks",
            "ems-code",
            {"colour": "Orange"},
            "1200 1600 1900 2000",
            "dispatcher",
            marks=covers("bucks", "6-644", "7-731"),
        ),
        pytest.param(
            "delaware",
            "funeral",
            FUNERAL,
            "1200 1830 2000 0700",
            "supervisor",
            marks=covers("delaware", "10"),
        ),
        pytest.param(
            "centre",
            "special-notice",
            MEETING,
            "1800 1800",
            "supervisor",
            marks=covers("centre", "7.10"),
        ),
        pytest.param(
            "berks", "special-notice", MEETING, "1200", "dispatcher", marks=covers("berks", "6.1")
        ),
    ],
)
def test_a_notice_airs_at_the_manuals_times(county, kind, data, times, approver):
    formats = formats_of(county)
    assert not formats.complete(kind, data).missing
    slots = notice_slots(formats.repeats(kind, data), formats.read(data), ENTERED, EASTERN)
    assert " ".join(f"{slot.astimezone(EASTERN):%H%M}" for slot in islice(slots, 4)) == times
    assert formats.kind(kind).approver == approver


@covers("bucks", "7-747")
def test_an_ems_agency_does_not_announce_a_life_member():
    with pytest.raises(RefusedError, match="7-747"):
        formats_of("bucks").complete(
            "funeral", FUNERAL | {"title": "Life Member", "ems_agency": True}
        )
