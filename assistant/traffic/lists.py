"""A radio system's talkgroup list and unit tags, as trunk-recorder and RadioReference keep them."""

import re
from collections import defaultdict
from collections.abc import Callable, Sized
from dataclasses import dataclass, field, replace
from pathlib import Path

from asr.feeds.call import as_id, as_label, as_number, as_talkgroup
from grammar.check import Finding
from grammar.errors import GrammarError
from grammar.tables import Columns, Layout, Reading, Row, read_tables

SAME_FREQUENCY_HERTZ = 3000  # Under half the narrowest channel.

_NUMBER = re.compile(r"(-?)(\d{1,3}(?:[,.' ]\d{3})+|\d+)(?:[.,]0{1,2})?")
_MODE = re.compile("[ADMT][eE]?")
_GROUP = re.compile(r"\$(\d)")


@dataclass(frozen=True)
class Talkgroup:
    name: str
    system: str | None = None
    frequency: int | None = None

    def fits(self, system: str, frequency: int | None) -> bool:
        if self.system and system and self.system != system:
            return False
        apart = abs(self.frequency - frequency) if self.frequency and frequency else 0
        return apart < SAME_FREQUENCY_HERTZ


Talkgroups = dict[str, list[Talkgroup]]
"""By number. Several systems may use one."""


def _old_columns(rows: list[Row]) -> Columns | None:
    """Old versions of trunk-recorder had no header, and RadioReference swaps two of its columns."""
    if not rows or not _number(rows[0][0]):
        return None
    if _MODE.fullmatch(rows[0][2]):
        return {"number": [0], "name": [3, 4]}
    if _MODE.fullmatch(rows[0][3]):
        return {"number": [0], "name": [2, 4]}
    return {"number": [0], "name": [1]} if len(rows[0].filled) == 2 else None


TALKGROUPS = Layout(
    headings={
        "number": ("decimal", "tgnumber", "dec", "talkgroup", "tgid", "(talkgroup|tg)(id|no|dec)?"),
        "name": ("alphatag", "description", "label", "name", "(talkgroup|tg|channel)name|alias"),
        "system": ("system(name)?", "shortname"),
        "frequency": ("freq(uency)?",),
    },
    needs=(("number", "name"),),
    wanted='"Decimal", beside "Alpha Tag" or "Description"',
    without_header=_old_columns,
)


def read_talkgroups(path: Path) -> tuple[Talkgroups, Reading]:
    reading = read_tables(path, TALKGROUPS)
    found: Talkgroups = defaultdict(list)
    for record in reading:
        number, name = _number(record["number"]), as_label(next(iter(record.cells("name")), ""))
        if not number and len(record.row.filled) == 1:
            reading.skip(record, "it is a heading", harmless=True)
        elif not number:
            raise record.fault(f"{record['number'][:40]!r} is not a talkgroup's number")
        elif not name:
            reading.skip(record, "it has no name")
        else:
            entry = Talkgroup(
                name, record["system"].casefold() or None, _hertz(record["frequency"])
            )
            if any(replace(other, name=name) == entry for other in found[number]):
                reading.skip(record, f"talkgroup {number} is listed above")
            else:
                found[number].append(entry)
    if not found:
        raise GrammarError(f"{path}: no talkgroup has a name under Alpha Tag or Description")
    return _named_apart(found), reading


def _named_apart(talkgroups: Talkgroups) -> Talkgroups:
    """Two talkgroups must not become one channel."""
    numbers = defaultdict(set)
    for number, entries in talkgroups.items():
        for entry in entries:
            numbers[entry.name].add(number)
    return {
        number: [
            entry
            if len(numbers[entry.name]) == 1
            else replace(entry, name=f"{entry.name} ({number})")
            for entry in entries
        ]
        for number, entries in talkgroups.items()
    }


@dataclass(frozen=True)
class UnitTags:
    """Names for radios. The first row that matches wins."""

    exact: dict[str, tuple[int, str]] = field(default_factory=dict)
    patterns: tuple[tuple[int, re.Pattern[str], str], ...] = ()

    def __len__(self) -> int:
        return len(self.exact) + len(self.patterns)

    def name_for(self, radio_id: str) -> str | None:
        place, name = self.exact.get(radio_id, (None, None))
        for order, pattern, template in self.patterns:
            if place is not None and order > place:
                break
            if found := pattern.fullmatch(radio_id):
                return _filled(template, found)
        return name


def _tag_columns(rows: list[Row]) -> Columns:
    is_swapped = bool(rows) and all(_number(row[1]) and row[0][:1].isalpha() for row in rows)
    return {"radio": [1], "name": [0]} if is_swapped else {"radio": [0], "name": [1]}


UNIT_TAGS = Layout(
    headings={
        "radio": ("(radio|unit|subscriber)?id", "rid", "radio", "decimal"),
        "name": ("(alpha)?tag", "alias", "(unit)?name", "unit", "callsign", "label", "description"),
    },
    needs=(("radio", "name"),),
    wanted='"radio ID" beside "name"',
    without_header=_tag_columns,
)


def read_unit_tags(path: Path) -> tuple[UnitTags, Reading]:
    reading = read_tables(path, UNIT_TAGS)
    exact: dict[str, tuple[int, str]] = {}
    patterns = []
    for order, record in enumerate(reading):
        radio, name = record["radio"], as_label(record["name"])
        if not name or not re.search(r"[\d\\.]", radio):
            is_heading = not any(map(str.isdigit, radio + record["name"]))
            reading.skip(
                record, "it is not a radio ID and a name", harmless=order == 0 and is_heading
            )
        elif re.search(r"[A-Za-z]{2} |^#", radio):
            reading.skip(record, f"{radio[:40]!r} is neither a radio ID nor a pattern")
        elif number := as_id(_number(radio)):
            if exact.setdefault(number, (order, name))[1] != name:
                reading.skip(record, f"radio {number} is named above")
        elif re.fullmatch(r"\d[.,]\d+E\+\d+", radio, re.IGNORECASE):
            raise record.fault(f"a spreadsheet has rounded the radio ID to {radio}")
        else:
            try:
                patterns.append((order, re.compile(radio.strip("/")), name))
            except (re.error, OverflowError, RecursionError) as error:
                raise record.fault(f"{radio!r} is not a pattern: {error}") from None
    if not exact and not patterns:
        raise GrammarError(f"{path}: no row has a radio ID followed by a name")
    return UnitTags(exact, tuple(patterns)), reading


def check_list(subject: str, read: Callable[[Path], tuple[Sized, Reading]], path: Path) -> Finding:
    try:
        listed, reading = read(path)
    except GrammarError as error:
        return Finding(subject, faults=(str(error),))
    return Finding(subject, f"{len(listed):,} read", warnings=tuple(map(str, reading.skipped)))


def _filled(template: str, found: re.Match[str]) -> str:
    groups = dict(enumerate([found[0], *found.groups("")]))
    return _GROUP.sub(lambda mark: groups.get(int(mark[1]), ""), template)


def _number(cell: str) -> str | None:
    """Spreadsheets add separators and decimals to a whole number."""
    found = _NUMBER.fullmatch(cell)
    return as_talkgroup(found[1] + re.sub(r"\D", "", found[2])) if found else None


def _hertz(cell: str) -> int | None:
    """Megahertz or hertz, with a decimal point or a decimal comma."""
    digits = re.sub(r"(?i) ?m?hz$", "", cell)
    number = as_number(digits.replace(",", "." if digits.count(",") == 1 else ""))
    return round(number * 1e6 if number < 10_000 else number) if number else None
