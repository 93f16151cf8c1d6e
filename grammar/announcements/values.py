"""A field's value, from what a form or a person gives to what a template gets."""

import re
from collections.abc import Callable, Mapping
from datetime import date, datetime, time

from pydantic import JsonValue

from grammar.announcements.model import FieldSpec, FieldType
from grammar.errors import GrammarError

MAX_LINE_CHARACTERS = 200
MAX_MESSAGE_CHARACTERS = 1000
MAX_LIST_ITEMS = 200
MAX_NUMBER = 12

Value = str | list[str] | int | bool | time | date | datetime

_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_CLOCK = re.compile(r"(\d\d?)(?::?(\d\d)(?::\d\d)?)? ?(?:([ap])\.?m\.?|hours|hrs)?", re.IGNORECASE)


def is_blank(given: JsonValue) -> bool:
    if isinstance(given, list):
        return all(map(is_blank, given))
    return given is None or (isinstance(given, str) and not re.search(r"[^\W_]", given))


def read_value(name: str, spec: FieldSpec, given: JsonValue, prefixes: Mapping[str, str]) -> Value:
    try:
        return _read(spec, given, prefixes)
    except ValueError as error:
        raise GrammarError(f"{name}: {error}") from None


def written(value: Value) -> str | list[str] | int | bool:
    """Times and dates as the dispatcher reads them."""
    if isinstance(value, datetime):
        return f"{value:%A, %B} {value.day} at {value:%H%M} hours"
    if isinstance(value, date):
        return f"{value:%B} {value.day}"
    if isinstance(value, time):
        return f"{value:%H%M}"
    return value


def _read(spec: FieldSpec, given: JsonValue, prefixes: Mapping[str, str]) -> Value:
    match spec.type:
        case FieldType.UNITS:
            return list(dict.fromkeys(_unit(item, prefixes) for item in _items(given)))
        case FieldType.LIST:
            return _items(given)
        case FieldType.UNIT:
            return _unit(_text(given), prefixes)
        case FieldType.LONG_TEXT:
            return _text(given, MAX_MESSAGE_CHARACTERS).rstrip(".")
        case FieldType.CHOICE:
            return _choice(_text(given), spec.choices)
        case FieldType.FLAG:
            return given if isinstance(given, bool) else _FLAGS[_choice(_text(given), [*_FLAGS])]
        case _:
            return _READERS.get(spec.type, str)(_text(given))


def _text(given: JsonValue, limit: int = MAX_LINE_CHARACTERS) -> str:
    if isinstance(given, bool) or not isinstance(given, str | int):
        raise ValueError("must be text")
    if len(text := str(given)) > limit:
        raise ValueError(f"must be at most {limit} characters")
    # Square brackets mark a blank in a draft, so a value may not bring its own.
    text = text.replace("[", "(").replace("]", ")")
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def _items(given: JsonValue) -> list[str]:
    items = re.split(r"[,;\n]", given) if isinstance(given, str) else given
    if not isinstance(items, list):
        return [_text(items)]
    if len(items) > MAX_LIST_ITEMS:
        raise ValueError(f"must list at most {MAX_LIST_ITEMS}")
    return [_text(item) for item in items if not is_blank(item)]


def _unit(name: str, prefixes: Mapping[str, str]) -> str:
    """CAD shorthand is written out. The S that marks a rescue task force crew is never said."""
    short = re.fullmatch(r"([A-Za-z]+)[ -]?(\d+(?:-\d+)?)[Ss]?", name)
    if not short or (prefix := prefixes.get(short[1].upper())) is None:
        return name
    return f"{prefix} {short[2]}"


def _choice(text: str, choices: list[str]) -> str:
    for choice in choices:
        if re.sub(r"[ _-]", "", choice).lower() == re.sub(r"[ _-]", "", text).lower():
            return choice
    raise ValueError(f"must be one of {', '.join(choices)}, not {text!r}")


def _number(text: str) -> int:
    digits = re.fullmatch(r"([0-9]{1,2})(?:st|nd|rd|th)?", text)
    if not digits or not 1 <= int(digits[1]) <= MAX_NUMBER:
        raise ValueError(f"must be a number from 1 to {MAX_NUMBER}, not {text!r}")
    return int(digits[1])


def _time(text: str) -> time:
    clock = _CLOCK.fullmatch(text)
    if clock and (clock[2] or clock[3]):
        hour, minute = int(clock[1]), int(clock[2] or 0)
        if clock[3] and 1 <= hour <= 12:
            hour = hour % 12 + (12 if clock[3].lower() == "p" else 0)
        if hour < 24 and minute < 60:
            return time(hour, minute)
    raise ValueError(f"must be a time like 14:05, not {text!r}")


def _date(text: str) -> date:
    american = re.fullmatch(r"(\d\d?)/(\d\d?)/(\d{4})", text)
    try:
        if american:
            return date(int(american[3]), int(american[1]), int(american[2]))
        return datetime.fromisoformat(text).date()
    except ValueError:
        raise ValueError(f"must be a date like 2026-03-02, not {text!r}") from None


def _datetime(text: str) -> datetime:
    """On the centre's own clock."""
    try:
        day, clock = re.split(r"[T ]", text, maxsplit=1)
        return datetime.combine(_date(day), _time(clock))
    except ValueError:
        raise ValueError(f"must be a date and time like 2026-03-06T18:00, not {text!r}") from None


_READERS: dict[FieldType, Callable[[str], Value]] = {
    FieldType.NUMBER: _number,
    FieldType.TIME: _time,
    FieldType.DATE: _date,
    FieldType.DATETIME: _datetime,
}
