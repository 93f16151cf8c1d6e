"""Dates and times as an American types them: the month comes before the day."""

import re
import warnings
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, tzinfo

from grammar.announcements.model import WEEKDAYS

# What differs between two readings over these was not typed. Both are leap years and long months.
_BACKDROPS = (datetime(2000, 1, 1, 1), datetime(2004, 3, 2, 2))  # noqa: DTZ001
_CLOCK = re.compile(r"(\d\d?)(?:[:.]?(\d\d))? ?(?:([ap])\.?(?:m\.?)?|h|hours|hrs\.?)?", re.I)
_WEEKDAY = re.compile(r"\b(mon|tue|wed|thu|fri|sat|sun)(?:s|nes|rs?|ur)?(?:day)?\b\.?,?", re.I)
_DAY_FIRST = re.compile(r"(1[3-9]|[2-9]\d)[/.-]\d\d?\b")
_REWRITES = (
    (r"\b(?:12(?::00)? ?)?noon\b", "12:00 pm"),
    (r"\b(?:12(?::00)? ?)?midnight\b", "12:00 am"),
    (r"@|\bo'clock\b|\bthe\b", " "),
    (r"\b([01]\d|2[0-3])([0-5]\d) ?(?:hours|hrs\.?)$", r"\1:\2"),
    (r"(\bat | \d{4},? )([01]\d|2[0-3])([0-5]\d)$", r"\1\2:\3"),
    (r"(:\d\d) ?(?:hours|hrs\.?)$", r"\1"),
    (r"(?<=\d) ?([ap])\.m\.?", r" \1m"),
    # These say no more than that it is the local time.
    (r" [ECMP][SD]?T$", ""),
)


@dataclass(frozen=True)
class Present:
    """What a date with no year, or a time with an offset, is read against."""

    today: date
    zone: tzinfo | None = None
    """The center's. With none, a time is taken as written, or if in UTC, by this machine's."""


def read_time(text: str, present: Present | None = None) -> time:
    expected = f"must be a time like 14:05 or 2:05 PM, not {text!r}"
    clock = _CLOCK.fullmatch(text)
    if clock and (clock[2] or clock[3]):
        hour, minute = int(clock[1]), int(clock[2] or 0)
        if clock[3] and 1 <= hour <= 12:
            hour = hour % 12 + (12 if clock[3].lower() == "p" else 0)
        if hour < 24 and minute < 60:
            return time(hour, minute)
        raise ValueError(expected)
    moment, typed = _parse(text, expected)
    if "hour" not in typed:
        raise ValueError(expected)
    if present and "year" not in typed:
        moment = datetime.combine(present.today, moment.timetz())
    return _on_our_clock(moment, present).time()


def read_date(text: str, present: Present | None = None) -> date:
    expected = f"must be a date like 3/2/2026 or March 2, not {text!r}"
    return _dated(text, {"month", "day"}, expected, present).date()


def read_datetime(text: str, present: Present | None = None) -> datetime:
    expected = f"must be a date and time like 3/6/2026 6:00 PM, not {text!r}"
    # Only `read_time` knows every way to write the clock, such as 930.
    parts = re.fullmatch(r"([\d/-]{6,10})[T ](.+)", text)
    if parts and (clock := _CLOCK.fullmatch(parts[2])) and (clock[2] or clock[3]):
        return datetime.combine(read_date(parts[1], present), read_time(parts[2]))
    return _dated(text, {"month", "day", "hour"}, expected, present)


def _dated(text: str, needed: set[str], expected: str, present: Present | None) -> datetime:
    if _DAY_FIRST.match(text):
        raise ValueError(f"{expected}: the month comes first")
    moment, typed = _parse(_WEEKDAY.sub("", text), expected)
    if not needed <= typed:
        raise ValueError(expected)
    if "year" not in typed:
        if present is None:
            raise ValueError(f"needs its year: {text!r}")
        moment = _nearest(moment, present.today, expected)
    weekday, said = WEEKDAYS[moment.weekday()], _WEEKDAY.search(text)
    if said and not weekday.startswith(said[1].title()):
        raise ValueError(f"{moment:%B} {moment.day}, {moment.year} is a {weekday}, not {text!r}")
    return _on_our_clock(moment, present)


def _parse(text: str, expected: str) -> tuple[datetime, set[str]]:
    """The moment, and which of its parts were typed."""
    from dateutil import parser  # few announcements hold a date

    for pattern, plain in _REWRITES:
        text = re.sub(pattern, plain, text, flags=re.I)
    # "At 6" may be morning or evening.
    if re.search(r"(?:\bat|\d{4},?) \d\d?$", text, re.I):
        raise ValueError(f"{expected}: add AM or PM")
    # The parser would take the end of "6-8 PM" for an offset from UTC.
    if re.search(r"(?:[ap]m|:\d\d| \d\d?) ?(?:-|\u2013|to) ?\d\d?(?::\d\d)? ?[ap]m?$", text, re.I):
        raise ValueError(f"{expected}: give only the time at which it begins")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")  # a time zone that it does not know
            first, second = (parser.parse(text, default=each) for each in _BACKDROPS)
        first.utcoffset()
    except (ValueError, OverflowError, Warning):
        raise ValueError(expected) from None
    parts = ("year", "month", "day", "hour")
    return first, {part for part in parts if getattr(first, part) == getattr(second, part)}


def _nearest(moment: datetime, today: date, expected: str) -> datetime:
    for days in sorted(range(-183, 184), key=abs):
        day = today + timedelta(days)
        if (day.month, day.day) == (moment.month, moment.day):
            return moment.replace(year=day.year)
    raise ValueError(expected)


def _on_our_clock(moment: datetime, present: Present | None) -> datetime:
    if not 1900 <= moment.year <= 2200:
        raise ValueError(f"the year {moment.year} is out of range")
    if moment.tzinfo and present and (present.zone or not moment.utcoffset()):
        moment = moment.astimezone(present.zone)
    return moment.replace(tzinfo=None, second=0, microsecond=0)
