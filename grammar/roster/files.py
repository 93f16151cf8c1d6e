"""Reading a roster, and the list of units on calls."""

import re
from dataclasses import replace
from pathlib import Path

from grammar.errors import GrammarError
from grammar.roster.radio_ids import models_in, radio_ids_in
from grammar.roster.units import Roster, Unit, radio_key
from grammar.tables import Columns, Layout, Reading, Record, Row, Skipped, Table, read_tables

LONGEST_NAME = 60
MOST_RADIOS = 500_000

_SERVICES = {"fd": "fire", "als": "ems", "bls": "ems", "ambulance": "ems", "medical": "ems"}
_MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_DATE = re.compile(rf"\d+-({_MONTH})(-\d+)?|({_MONTH})-\d+|\d+/\d+/\d+|\d{{4}}-\d\d-\d\d", re.I)
_RADIO_ID = re.compile(r"\d{5,}")
_NUMBER = "(no|num|nbr|number)"


def _without_header(rows: list[Row]) -> Columns | None:
    """A unit a line, or trunk-recorder's unit tags in either order."""
    if all(row.filled == [row[0]] for row in rows):
        return {"name": [0]}
    if _RADIO_ID.fullmatch(rows[0][0]):
        return {"radio_ids": [0], "name": [1]}
    return {"name": [0], "radio_ids": [1]} if _RADIO_ID.match(rows[0][1]) else None


def _units_in_any_cell(rows: list[Row]) -> Columns | None:
    """As in "Engine 22, Medic 108", but not a table of units and their stations."""
    cells = [cell for row in rows for cell in row.filled]
    is_list = len(rows) == 1 or all(re.match(r"[A-Za-z].*\d", cell) for cell in cells)
    places = list(range(max((len(row.cells) for row in rows), default=1)))
    return _without_header(rows) or ({"name": places, "listed": places} if is_list else None)


ROSTER = Layout(
    headings={
        "name": (
            *("unit", "callsign", "unitname", "unitid", "apparatus", "radioname", "designator"),
            *("identifier", "resource", "name"),
        ),
        "other_name": (
            "(unit|radio|apparatus)(callsign|designat(or|ion))",
            "(apparatus|resource|vehicle|rig)name",
            "(apparatus|resource|cad|cadunit)id|unitcode",
            f"(unit|apparatus){_NUMBER}",
            "vehicle|rig",
        ),
        "kind": ("unittype", "apparatustype", "type"),
        "number": (f"(unit|apparatus){_NUMBER}", "number", "no"),
        "service": ("service", "discipline", "servicetype", "agencytype"),
        "station": ("station", f"station{_NUMBER}", "stationid", "homestation", "company", "sta"),
        "radio_ids": (
            f"(radio|portable|mobile|(portable|mobile)radio)(id|{_NUMBER})?|rid|mdc(id)?"
            "|subscriberid|radioidrange",
        ),
        "aliases": ("(spoken)?alias(es)?|spoken(as|name|form)?|alsoknownas|aka|nickname",),
    },
    needs=(("name",), ("kind", "number"), ("other_name",)),
    wanted='"unit" or "call sign"',
    vague=("name", "vehicle"),
    without_header=_without_header,
)


def load_roster(path: Path) -> Roster:
    roster, reading = read_roster(path)
    reading.warn()
    return roster


def read_roster(path: Path) -> tuple[Roster, Reading]:
    """A unit may have several rows, as it does in an export with one for each radio.

    A fault in the fullest table refuses the file. Any other table may be an old copy or a list of
    spares, so a fault there only skips its row.
    """
    reading, units = read_tables(path, ROSTER), _Units()
    for table in reading.tables:
        _choose_name_column(table)
    fullest = max(reading.tables, key=lambda table: len(table.columns), default=None)
    for table in sorted(reading.tables, key=lambda table: table is not fullest):
        for record in table:
            try:
                if name := _name(record, reading):
                    units.add(_unit(record, name, reading), record)
            except GrammarError as error:
                if table is fullest:
                    raise record.fault(str(error)) from None
                reading.skip(record, str(error))
    if not units.by_name:
        raise GrammarError(f"{path}: the roster has no units")
    return Roster(units.by_name.values()), reading


def load_active(path: Path) -> frozenset[str]:
    """Units on lines or between commas, or any file that would do as a roster. It may be empty."""
    reading = read_tables(path, replace(ROSTER, without_header=_units_in_any_cell))
    names: set[str] = set()
    for table in reading.tables:
        _choose_name_column(table)
    for record in reading:
        try:
            names.update(record.cells("listed") or [_name(record, reading)])
        except GrammarError as error:
            raise record.fault(str(error)) from None
    reading.warn()
    return frozenset(names - {""})


class _Units:
    def __init__(self) -> None:
        self.by_name: dict[str, Unit] = {}
        self._owners: dict[str, tuple[str, Record]] = {}

    def add(self, unit: Unit, record: Record) -> None:
        earlier = self.by_name.get(unit.name.casefold())
        name = earlier.name if earlier else unit.name
        for radio in unit.radio_ids:
            owner, first = self._owners.get(radio_key(radio), (name, record))
            if owner != name:
                there = f"on line {first.row.line}"
                there = there if first.table.source == record.table.source else f"at {first.where}"
                raise GrammarError(f"radio {radio} already belongs to {owner}, {there}")
        for radio in unit.radio_ids:
            self._owners.setdefault(radio_key(radio), (name, record))
        if len(self._owners) > MOST_RADIOS:
            raise GrammarError(f"more than the limit of {MOST_RADIOS:,} radio IDs")
        self.by_name[name.casefold()] = _merged(earlier, unit) if earlier else unit


def _choose_name_column(table: Table) -> None:
    columns = table.columns
    if not {"kind", "number"} <= columns.keys():
        columns.setdefault("name", []).extend(columns.pop("other_name", []))
    places = columns.get("name", [])
    while len(places) > 1 and _holds_radio_ids(table, places[0]):
        columns.setdefault("radio_ids", []).append(places.pop(0))


def _holds_radio_ids(table: Table, place: int) -> bool:
    """A radio shop's "Unit ID" is the radio's number, and the call sign is in another column."""
    cells = [row[place] for row in table.rows if row[place]]
    shortest = 5 if "id" in table.header[place].lower() else 7
    return 2 * sum(cell.isdigit() and len(cell) >= shortest for cell in cells) > len(cells)


def _name(record: Record, reading: Reading) -> str:
    """Empty for a row that is skipped."""
    name, kind = record["name"], record["kind"]
    if "name" not in record.table.columns:
        name = record["number"]
        name = name if name[:1].isalpha() else f"{kind} {name}".strip()
    elif kind and re.fullmatch(r"\d{1,3}(-\d+)?", name):
        name = f"{kind} {name}"
    if not name and (record.cells("radio_ids") or record.cells("aliases")):
        raise GrammarError("the row names no unit")
    if _DATE.fullmatch(name):
        raise GrammarError(
            f"{name!r} is a call sign that a spreadsheet turned into a date; format the column "
            "as text and type it again"
        )
    if re.fullmatch(r"\d{7,}", name):
        raise GrammarError(f'{name[:20]} is a radio ID; head the column of call signs "unit"')
    if len(name) > LONGEST_NAME:
        raise GrammarError(f"a call sign is at most {LONGEST_NAME} characters")
    if re.fullmatch(r"#(N/A|[A-Z/0]+[!?])", name) or not any(
        character.isalnum() for character in name
    ):
        is_rule = not any(map(str.isalnum, "".join(record.row.cells)))
        reading.skip(record, "it names no unit", harmless=is_rule)
        return ""
    return re.sub(r"^(\d),(\d{3})$", r"\1\2", name)


def _unit(record: Record, name: str, reading: Reading) -> Unit:
    cells = record.cells("radio_ids")
    is_tag = not record.table.header.cells and record.table.columns.get("radio_ids") == [0]
    if is_tag and not record["radio_ids"].isdigit():
        raise GrammarError(
            "unit tags with patterns cannot serve as a roster; give the file as radio.unit_tags "
            "in the settings"
        )
    for model in (model for cell in cells for model in models_in(cell)):
        reading.skipped.append(Skipped(record.where, f"{model!r}: it is a model, not a radio ID"))
    said = (alias.strip() for cell in record.cells("aliases") for alias in re.split("[,;|]", cell))
    service = record["service"].lower().replace(".", "")
    return Unit(
        name=name,
        service=_SERVICES.get(service, service) or None,
        station=record["station"] or None,
        radio_ids=tuple(dict.fromkeys(radio for cell in cells for radio in radio_ids_in(cell))),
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
