"""Reading a roster and the list of units on calls."""

import csv
from pathlib import Path

from grammar.roster.units import Roster, Unit
from grammar.textfile import read_text


def load_roster(path: Path, unit_tags: Path | None = None) -> Roster:
    rows = csv.DictReader(read_text(path).splitlines())
    return Roster(
        Unit(
            name=row["unit"],
            service=row.get("service") or None,
            station=row.get("station") or None,
            radio_ids=tuple((row.get("radio_ids") or "").replace(";", " ").split()),
        )
        for row in rows
    )


def load_active(path: Path) -> frozenset[str]:
    return frozenset(filter(None, map(str.strip, read_text(path).splitlines())))
