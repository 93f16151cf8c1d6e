"""Reading a roster, and the list of units on calls."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from grammar.errors import GrammarError
from grammar.roster.tables import Row, read_tables
from grammar.roster.units import Roster, Unit, radio_key

HEADER_WITHIN = 30
"""How many rows of titles and notes may stand above the header."""
LONGEST_NAME = 60

_COLUMNS = {
    "name": "unit|callsign|unitname|unitid|apparatus|radioname|designator|identifier|resource|name",
    "kind": "unittype|apparatustype|type",
    "number": "unitnumber|unitno|number|no",
    "service": "service|discipline|servicetype|agencytype",
    "station": "station|stationnumber|stationno|stationid|homestation|company",
    "radio_ids": r"(radio|portable|mobile)(id|number|no)?|rid|mdc(id)?|subscriberid",
    "aliases": r"(spoken)?alias(es)?|spoken(as|name|form)?|alsoknownas|aka|nickname",
}
_SERVICES = {"fd": "fire", "als": "ems", "bls": "ems", "ambulance": "ems", "medical": "ems"}
_MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_DATE = re.compile(rf"\d+-({_MONTH})(-\d+)?|({_MONTH})-\d+|\d+/\d+/\d+|\d{{4}}-\d\d-\d\d", re.I)
_RADIO_ID = re.compile(r"\d{5,}")
_FOOTER = re.compile(r"#|(grand )?totals?\b|page \d|(generated|printed|exported)\b|end of ", re.I)


@dataclass
class _Layout:
    rows: list[Row]
    columns: dict[str, list[int]] = field(default_factory=dict)

    def cells(self, row: Row, column: str) -> list[str]:
        return [row[index] for index in self.columns.get(column, []) if row[index]]

    def first(self, row: Row, column: str) -> str:
        return row[self.columns[column][0]] if column in self.columns else ""


def load_roster(path: Path) -> Roster:
    """A unit may have several rows, as it does in an export with one for each radio."""
    layout = _layout(path)
    units: dict[str, Unit] = {}
    radios: dict[str, tuple[str, int]] = {}
    for row, name in _named_rows(path, layout):
        unit = _unit(path, layout, row, name)
        if earlier := units.get(name.casefold()):
            unit = _merged(earlier, unit)
        for radio in unit.radio_ids:
            owner, line = radios.setdefault(radio_key(radio), (unit.name, row.line))
            if owner != unit.name:
                raise GrammarError(
                    f"{path}:{row.line}: radio {radio} already belongs to {owner}, on line {line}"
                )
        units[name.casefold()] = unit
    if not units:
        raise GrammarError(f"{path}: the roster has no units")
    return Roster(units.values())


def load_active(path: Path) -> frozenset[str]:
    """One unit a line, or any file that would do as a roster. It may be empty."""
    return frozenset(name for _, name in _named_rows(path, _layout(path)))


def _layout(path: Path) -> _Layout:
    tables = list(read_tables(path))
    headed = [layout for table in tables if (layout := _by_header(table))]
    if headed:
        return max(headed, key=lambda layout: len(layout.columns))
    rows = [row for row in next(filter(None, tables), []) if not _FOOTER.match(row[0])]
    if all(sum(map(bool, row.cells)) == 1 and row[0] for row in rows):
        return _Layout(rows, {"name": [0]})
    if any(_RADIO_ID.fullmatch(row[0]) for row in rows[:1]):  # trunk-recorder's unit tags
        if pattern := next((row for row in rows if not row[0].isdigit()), None):
            raise GrammarError(
                f"{path}:{pattern.line}: unit tags with patterns cannot serve as a roster; "
                "give the file as radio.unit_tags in the settings"
            )
        return _Layout(rows, {"radio_ids": [0], "name": [1]})
    raise GrammarError(f'{path}:{rows[0].line}: no column is headed "unit" or "call sign"')


def _by_header(table: list[Row]) -> _Layout | None:
    """The header is the row that names the most columns: a title may say "Units" too."""
    layouts = [
        _Layout(table[index + 1 :], columns)
        for index, row in enumerate(islice(table, HEADER_WITHIN))
        if "name" in (columns := _columns(row)) or {"kind", "number"} <= columns.keys()
    ]
    return max(layouts, key=lambda layout: len(layout.columns), default=None)


def _columns(header: Row) -> dict[str, list[int]]:
    headings = [
        re.sub(r"\(s\)|[^a-z#]", "", cell.lower()).replace("#", "no") for cell in header.cells
    ]
    columns = {}
    for column, patterns in _COLUMNS.items():
        # Where a file has both "Call sign" and "Name", the earlier pattern wins.
        ranked = patterns.split("|") if "(" not in patterns else [patterns]
        found = [
            index
            for pattern in ranked
            for index, heading in enumerate(headings)
            if re.fullmatch(f"(?:{pattern})s?", heading)
        ]
        if found:
            columns[column] = found
    return columns


def _named_rows(path: Path, layout: _Layout) -> Iterator[tuple[Row, str]]:
    for row in layout.rows:
        name, kind = layout.first(row, "name"), layout.first(row, "kind")
        if "name" not in layout.columns or (kind and re.fullmatch(r"\d{1,3}(-\d+)?", name)):
            name = f"{kind} {name or layout.first(row, 'number')}".strip()
        if _FOOTER.match(row[0]) or _columns(Row(0, (name,))).keys() == {"name"}:
            continue  # a note, a total, or the header again on a new page
        if not name and (layout.cells(row, "radio_ids") or layout.cells(row, "aliases")):
            raise GrammarError(f"{path}:{row.line}: the row names no unit")
        if _DATE.fullmatch(name):
            raise GrammarError(
                f"{path}:{row.line}: {name!r} is a call sign that a spreadsheet turned into a "
                "date; format the column as text and type it again"
            )
        if len(name) > LONGEST_NAME:
            raise GrammarError(
                f"{path}:{row.line}: a call sign is at most {LONGEST_NAME} characters"
            )
        if any(character.isalnum() for character in name):
            yield row, re.sub(r"^(\d),(\d{3})$", r"\1\2", name)


def _unit(path: Path, layout: _Layout, row: Row, name: str) -> Unit:
    radios: list[str] = []
    for cell in layout.cells(row, "radio_ids"):
        if re.fullmatch(r"\d[.,]\d+e\+?\d{1,2}", cell, re.I):
            raise GrammarError(
                f"{path}:{row.line}: radio ID {cell} has lost digits; format the column as text"
            )
        grouped = re.fullmatch(r"\d{1,3}([,. ]\d{3}){2}", cell)
        parts = [re.sub(r"\D", "", cell)] if grouped else re.split(r"[\s,;|/]+", cell)
        radios += [
            part for part in parts if re.search(r"\d", part) or re.fullmatch("[A-F]{4}", part)
        ]
    said = (
        alias.strip() for cell in layout.cells(row, "aliases") for alias in re.split("[,;|]", cell)
    )
    service = layout.first(row, "service").lower().replace(".", "")
    return Unit(
        name=name,
        service=_SERVICES.get(service, service) or None,
        station=layout.first(row, "station") or None,
        radio_ids=tuple(dict.fromkeys(radios)),
        aliases=tuple(
            dict.fromkeys(
                alias for alias in said if alias.lower() not in ("", "-", "n/a", "none", "null")
            )
        ),
    )


def _merged(first: Unit, second: Unit) -> Unit:
    return Unit(
        name=first.name,
        service=first.service or second.service,
        station=first.station or second.station,
        radio_ids=tuple(dict.fromkeys(first.radio_ids + second.radio_ids)),
        aliases=tuple(dict.fromkeys(first.aliases + second.aliases)),
    )
