"""A county's numbering, as `callsigns.yaml` gives it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from grammar.profile import Section

Service = Literal["fire", "ems"]
NO_TYPE = ""

_RANGE = r"\{(\d{1,5})\.\.(\d{1,5})\}"


@dataclass(frozen=True)
class Range:
    low: int
    high: int
    width: int
    """Shorter numbers are written with leading zeros."""

    def write(self, digits: str) -> str | None:
        if not self.low <= int(digits) <= self.high:
            return None
        written = str(int(digits)).zfill(self.width)
        return written if len(digits) <= len(written) else None


@cache
def _ranges(form: str) -> tuple[Range, ...]:
    return tuple(
        Range(int(low), int(high), len(low) if low[0] == "0" else 1)
        for low, high in re.findall(_RANGE, form)
    )


def _check_form(form: str) -> str:
    if not re.fullmatch(f"{_RANGE}(-{_RANGE})?", form):
        raise ValueError(f"{form!r} should look like {{1..99}} or {{1..99}}-{{1..9}}")
    if any(part.low > part.high for part in _ranges(form)):
        raise ValueError(f"{form!r} counts backwards")
    return form


def _check_written(written: str) -> str:
    rest = written.replace("{type}", "")
    if rest.count("{number}") != 1 or re.search("[{}]", rest.replace("{number}", "")):
        raise ValueError("it needs {number} once, and may have {type}")
    return written


class UnitType(Section):
    said_as: tuple[str, ...] = ()
    misheard_as: tuple[str, ...] = ()
    """Other words that a recogniser makes of it. These always go to the dispatcher."""
    service: Service | None = None


class Numbering(Section):
    types: tuple[str, ...] | None = None
    """None means every type; "" is a number said by itself."""
    numbers: tuple[Annotated[str, AfterValidator(_check_form)], ...] = Field(min_length=1)
    """The likelier form first: it decides between "three one" as 3-1 and as 31."""
    letters: str = ""
    written: Annotated[str, AfterValidator(_check_written)] = "{type} {number}"
    service: Service | None = None

    def fits(self, digits: str) -> Iterator[tuple[str, int]]:
        """Each way to write these digits, with how many of them stand before its dash."""
        for form in self.numbers:
            first, *second = _ranges(form)
            for cut in range(1, len(digits)) if second else [len(digits)]:
                parts = [first.write(digits[:cut]), *(r.write(digits[cut:]) for r in second)]
                if None not in parts:
                    yield "-".join(map(str, parts)), cut if second else 0

    def write(self, kind: str, number: str) -> str:
        return self.written.format(type=kind, number=number).strip()


class Scheme(Section):
    types: dict[str, UnitType] = {}
    """Any number after one of these is taken for a call sign, if only to ask about it."""
    numbering: dict[str, Numbering] = {}
    short_forms: dict[str, tuple[str, ...]] = {}
    silent_letters: str = ""
    """Letters that CAD adds to a call sign without changing the unit."""
    whole_company: tuple[str, ...] = ()
    """The types that stand for every unit of a station."""
    number_alone_is_company: bool = False
    named: tuple[str, ...] = ()
    """Call signs that have no number."""
    neighbours: dict[str, tuple[str, ...]] = {}
    """Counties whose units put its name first, with the other ways to say it."""
    named_first: Literal["caller", "called", "either"] = "either"
    """With "called", "Engine 7, Tanker 34" is the tanker calling the engine, and not a list."""
    examples: dict[str, str] = {}
    """As it is said, and as it is written."""
