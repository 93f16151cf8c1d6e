"""Reading a street list: a street a line, or a table as a county's GIS exports it."""

import re
from pathlib import Path

from grammar.errors import GrammarError
from grammar.tables import Columns, Layout, Limits, Record, Row, read_tables

LONGEST_STREET = 80
LIMITS = Limits(bytes=128 * 1024 * 1024, rows=500_000)
"""An export has a row for each stretch of road, or for each address."""

_ROAD = "(?:street|st|str|road|rd|fe)"
# From NENA's data model, the Census Bureau's TIGER files and Esri's templates.
_HEADINGS = {
    "whole": (
        f"(full|complete|whole){_ROAD}?name?",
        f"{_ROAD}(name?)?full(name?)?",
        f"full{_ROAD}",
        f"{_ROAD}?label",
    ),
    "before": (f"{_ROAD}?(name)?(pre(fix)?dir(ection(al)?)?|prefix|prd|dirpre(fix)?|dir)",),
    "kind": (f"{_ROAD}?(name)?pre(fix)?type?",),
    "name": (f"({_ROAD}|base|feature)name?", "street|road", "name"),
    "suffix": (f"{_ROAD}(name)?(post?)?type?", f"{_ROAD}?(suffix|sfx|suf)(type?)?|post?type?|sts"),
    "type": ("type",),
    "after": (f"{_ROAD}?(name)?(post?|suf(fix)?)dir(ection(al)?)?|dirsuf(fix)?|pod",),
    "address": ("(full|site|street)?addr(ess)?",),
}
_HOUSE_NUMBER = re.compile(r"^\d+[A-Za-z]?(?: 1/2)? (?=\S+ \S)")
_NO_VALUE = re.compile(r"<?(null|none|unnamed|unknown|n/a)>?|\W*", re.IGNORECASE)


def load_streets(path: Path) -> tuple[str, ...]:
    """Each street once, spelled as the file first spells it."""
    layout = Layout(
        _HEADINGS,
        needs=[["whole"], ["name"], ["address"]],
        wanted='"street" or "full name"',
        vague=("name",),
        without_header=_one_a_line,
        limits=LIMITS,
    )
    reading = read_tables(path, layout)
    streets: dict[str, str] = {}
    for record in reading:
        street = _street(record)
        if len(street) > LONGEST_STREET:
            raise record.fault(f"a street's name has at most {LONGEST_STREET} characters")
        if re.search(r"[^\W\d]", street):
            streets.setdefault(street.casefold(), street)
    if not streets:
        raise GrammarError(f"{path}: the list has no streets")
    reading.warn()
    return tuple(streets.values())


def _street(record: Record) -> str:
    def cell(column: str) -> str:
        return "" if _NO_VALUE.fullmatch(record[column]) else record[column]

    if whole := cell("whole"):
        return whole
    if not cell("name"):
        return _HOUSE_NUMBER.sub("", cell("address"))
    # "Type" alone may as well be the class of road, in a list whose names are already whole.
    suffix = cell("suffix") or (cell("type") if re.fullmatch("[A-Za-z]{2,4}", cell("type")) else "")
    parts = (cell("before"), cell("kind"), cell("name"), suffix, cell("after"))
    return " ".join(filter(None, parts))


def _one_a_line(rows: list[Row]) -> Columns | None:
    """A street may have its town after it. Any wider table needs headings."""
    plain = all(len(row.filled) <= 2 and row[0] and not row[0].isdigit() for row in rows)
    return {"name": [0]} if plain else None
