"""A profile's `pages.yaml`."""

import re
from typing import Annotated, Literal, get_args

from pydantic import AfterValidator, BeforeValidator

from grammar.profile import Section

CUT_WITHIN = 2
"""Carriers count their own header, so the cut falls a little either side of the limit."""

FieldName = Literal[
    "number",
    "call_type",
    "sub_type",
    "address",
    "apartment",
    "place",
    "municipality",
    "municipality_code",
    "cross_streets",
    "intersection",
    "box",
    "ems_box",
    "units",
    "stations",
    "channel",
]
Unkept = Literal["private", "other"]
"""Labels that only end the field before them. A private one's value is never shown either."""


def _compile(text: object) -> object:
    try:
        return re.compile(text, re.MULTILINE) if isinstance(text, str) else text
    except re.error as error:
        raise ValueError(f"not a regular expression: {error}") from None


def _names_fields(pattern: re.Pattern[str]) -> re.Pattern[str]:
    if unknown := sorted(set(pattern.groupindex) - set(get_args(FieldName))):
        raise ValueError(f"{unknown[0]} is not one of {', '.join(get_args(FieldName))}")
    return pattern


Pattern = Annotated[re.Pattern[str], BeforeValidator(_compile)]
FieldPattern = Annotated[Pattern, AfterValidator(_names_fields)]


class Layout(Section):
    when: Pattern | None = None
    """Found in every page of this layout. With none, it is tried last, on any page."""
    labels: dict[FieldName | Unkept, tuple[str, ...]] = {}
    separators: str = ""
    """A label counts only after one of these characters. With none, it counts anywhere."""
    any_case: bool = False
    loose: bool = False
    """Any word with a colon ends a value. A page may have "=", " - " or a new line after labels."""
    garbled: bool = False
    """A label may have one wrong character."""
    patterns: tuple[FieldPattern, ...] = ()
    """For the fields that have no label. What they find outranks a label."""
    address_forms: tuple[FieldPattern, ...] = ()
    """The first that fits takes the address apart."""
    forms: dict[FieldName, Pattern] = {}
    """A value of any other form is cut short or garbled, and is left out."""
    last_fields: tuple[FieldName, ...] = ()
    """Those that a whole page can end with. Any other that ends the text was cut short."""
    cut_near: int | None = None
    """A page on one line of about this many characters was cut by the carrier."""
    blank_joins_streets: bool = False

    def was_cut(self, body: str) -> bool:
        at_limit = self.cut_near is not None and abs(len(body) - self.cut_near) <= CUT_WITHIN
        return at_limit and "\n" not in body


class Example(Section):
    page: str
    gives: dict[FieldName, str] | None = None
    """Lists are written with commas. None for a page that is not a call."""


class Pages(Section):
    wrappers: dict[str, Pattern] = {}
    """What carriers and mail systems add. It is removed first."""
    notices: dict[str, Pattern] = {}
    """Pages that are known not to be calls, and need nobody's attention."""
    layouts: dict[str, Layout] = {}
    empty: tuple[str, ...] = ()
    """Values that stand for none."""
    ems: dict[FieldName, Pattern] = {}
    not_emergency: dict[FieldName, Pattern] = {}
    municipalities: dict[str, str] = {}
    """By the CAD's code."""
    unit_types: dict[str, str] = {}
    """By the letters that the CAD puts before a unit's number."""
    examples: tuple[Example, ...] = ()
