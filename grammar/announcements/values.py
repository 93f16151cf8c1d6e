"""A field's value, from what a form or a person gives to what a template gets."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, datetime, time

from pydantic import JsonValue

from grammar.announcements.model import FieldSpec, FieldType
from grammar.announcements.moments import Present, read_date, read_datetime, read_time
from grammar.announcements.units import UnitNames
from grammar.errors import GrammarError

MAX_LINE_CHARACTERS = 200
MAX_MESSAGE_CHARACTERS = 1000
MAX_LIST_ITEMS = 200
MAX_NUMBER = 12

Value = str | list[str] | int | bool | time | date | datetime

_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_NONE = re.compile(r"^n/?a$|\bno\b(?! (date|time))")


def is_blank(given: JsonValue) -> bool:
    if isinstance(given, list):
        return all(map(is_blank, given))
    return given is None or (isinstance(given, str) and not re.search(r"[^\W_]", given))


def read_value(name: str, spec: FieldSpec, given: JsonValue, names: UnitNames) -> Value:
    with _faults_of(name):
        return _read(spec, given, names)


def pinned(name: str, spec: FieldSpec, given: JsonValue, present: Present) -> JsonValue:
    """A date or time in the form that reads the same on any later day. The rest is as given."""
    with _faults_of(name):
        if spec.type not in _MOMENTS or is_blank(given) or _named_choice(_text(given), spec):
            return given
        moment = _MOMENTS[spec.type](_text(given), present)
    if isinstance(moment, datetime | time):
        return moment.isoformat(timespec="minutes")
    return moment.isoformat()


def written(value: Value) -> str | list[str] | int | bool:
    """Times and dates as the dispatcher reads them."""
    if isinstance(value, datetime):
        return f"{value:%A, %B} {value.day} at {value:%H%M} hours"
    if isinstance(value, date):
        return f"{value:%B} {value.day}"
    if isinstance(value, time):
        return f"{value:%H%M}"
    return value


@contextmanager
def _faults_of(name: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise GrammarError(f"{name}: {error}") from None


def _read(spec: FieldSpec, given: JsonValue, names: UnitNames) -> Value:
    match spec.type:
        case FieldType.UNITS:
            return list(dict.fromkeys(names.written(item) for item in _items(given)))
        case FieldType.LIST:
            return _items(given)
        case FieldType.UNIT:
            return names.written(_text(given))
        case FieldType.LONG_TEXT:
            return _text(given, MAX_MESSAGE_CHARACTERS).rstrip(".")
        case FieldType.CHOICE:
            return _choice(_text(given), spec.choices)
        case FieldType.FLAG:
            return given if isinstance(given, bool) else _FLAGS[_choice(_text(given), [*_FLAGS])]
        case FieldType.NUMBER:
            return _number(_text(given))
        case FieldType.TIME | FieldType.DATE | FieldType.DATETIME:
            return _named_choice(_text(given), spec) or _MOMENTS[spec.type](_text(given), None)
        case _:
            return _text(given)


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


def _named_choice(text: str, spec: FieldSpec) -> str | None:
    """A date may be one of its field's words instead, as in "Private viewing" or "No viewing"."""
    if re.search(r"\d", text):
        return None
    words = re.findall(r"[a-z]+", _NONE.sub("none", text.lower()))
    return next((choice for choice in spec.choices if choice.lower() in words), None)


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


_MOMENTS: dict[FieldType, Callable[[str, Present | None], time | date | datetime]] = {
    FieldType.TIME: read_time,
    FieldType.DATE: read_date,
    FieldType.DATETIME: read_datetime,
}
