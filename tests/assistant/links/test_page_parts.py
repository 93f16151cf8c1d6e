from datetime import UTC, datetime, timedelta

import pytest

from assistant.links.cad.pages.delivered import Delivered, Joiner

NOON = datetime(2026, 3, 3, 12, tzinfo=UTC)


def last_of(*parts, seconds_apart=1):
    joiner = Joiner(str.strip)
    for number, (subject, body) in enumerate(parts):
        at = NOON + timedelta(seconds=number * seconds_apart)
        joined = joiner.with_earlier_parts(Delivered(body, subject), at)
    return joined.body


@pytest.mark.parametrize(
    ("parts", "read"),
    [
        ([("1/3", "a"), ("2/3", "b"), ("3/3", "c")], "abc"),
        ([("1/2", "a"), ("1/2", "a"), ("2/2", "b")], "ab"),
        ([("Box 4 1/2", "a"), ("Box 9 1/2", "x"), ("Box 4 2/2", "b")], "ab"),
        ([("1/2", "a"), ("1/3", "x"), ("2/2", "b")], "ab"),
        ([("1/2", "a"), ("1/2", "x"), ("2/2", "b")], "b"),
        ([("2/3", "b"), ("3/3", "c")], "c"),
    ],
)
def test_a_part_joins_only_the_one_page_that_it_can_belong_to(parts, read):
    assert last_of(*parts) == read


def test_a_part_that_comes_minutes_later_stands_alone():
    assert last_of(("1/2", "a"), ("2/2", "b"), seconds_apart=200) == "b"
