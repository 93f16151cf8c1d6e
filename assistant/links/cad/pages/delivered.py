"""A page as it arrives, and the joining of one that comes in parts."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

BETWEEN_PARTS = timedelta(minutes=2)
MOST_BEGUN = 20

_PART_IN_SUBJECT = re.compile(r"(?<![\d/])([1-9])(?:/| of )([2-9])(?![\d/])")
_PART_IN_FRONT = re.compile(
    r"(?:\S{1,64}@\S+ |FRM:.*\nSUBJ:)?[(\[]?([1-9])(?:/| of )([2-9])(?![\d/])"
)


@dataclass(frozen=True)
class Delivered:
    body: str
    subject: str = ""
    sender: str = ""
    at: datetime | None = None
    """When it was sent, if that may have been some time ago."""


@dataclass(frozen=True)
class _Begun:
    page: Delivered
    awaits: tuple[int, int]
    """The number of its next part, and how many it has."""
    at: datetime


class Joiner:
    """Each part is read as it comes, with those before it, since the next may never come."""

    def __init__(self, unwrapped: Callable[[str], str]) -> None:
        self._unwrapped = unwrapped
        self._begun: list[_Begun] = []

    def with_earlier_parts(self, part: Delivered, at: datetime) -> Delivered:
        found = _PART_IN_SUBJECT.search(part.subject) or _PART_IN_FRONT.match(part.body)
        if found is None:
            return part
        number, count = int(found[1]), int(found[2])
        self._begun = [each for each in self._begun[-MOST_BEGUN:] if at - each.at <= BETWEEN_PARTS]
        if first := self._continued_by(part, (number, count)):
            self._begun.remove(first)
            body = first.page.body.rstrip("\r\n") + self._unwrapped(part.body)
            part, at = replace(first.page, body=body), first.at
        is_new = all(each.page.body != part.body for each in self._begun)
        if (first or number == 1) and number < count and is_new:
            self._begun.append(_Begun(part, (number + 1, count), at))
        return part

    def _continued_by(self, part: Delivered, place: tuple[int, int]) -> _Begun | None:
        """Of two pages that it may belong to, neither: it could send units to the wrong call."""
        waiting = [b for b in self._begun if b.awaits == place and b.page.sender == part.sender]
        if len(waiting) > 1:
            waiting = [begun for begun in waiting if _title(begun.page) == _title(part)]
        return waiting[0] if len(waiting) == 1 else None


def _title(page: Delivered) -> str:
    return _PART_IN_SUBJECT.sub("", page.subject)
