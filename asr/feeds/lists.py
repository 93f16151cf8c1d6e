"""A radio system's talkgroup list and unit tags, as trunk-recorder and RadioReference keep them."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from asr.errors import AsrError
from asr.feeds.call import as_id, as_label

NUMBER_COLUMNS = ("decimal", "tgnumber", "dec", "talkgroup", "tgid")
NAME_COLUMNS = ("alphatag", "description", "label", "name")
OLD_COLUMNS = ["decimal", "hex", "mode", "alphatag", "description"]
"""Their order in a list with no header, as old versions of trunk-recorder read it."""
SEPARATORS = ",;\t|"

_NUMBER = re.compile(r"'?(\d{1,3}(?:[,.' \xa0\u202f]\d{3})+|\d+)(?:[.,]0{1,2})?")
_COMMENT = re.compile(r"sep=|#(?!N/A|[A-Z/0]+[!?])")  # but not a spreadsheet's #REF!
_GROUP = re.compile(r"\$(\d)")

Rows = list[tuple[int, list[str]]]


def parse_talkgroups(text: str, source: str) -> dict[str, str]:
    """Each talkgroup's channel name, by its number. `source` names the file in a fault."""
    rows = _rows(text, source)
    columns, rows = _header(rows, source)
    number = next(columns.index(name) for name in NUMBER_COLUMNS if name in columns)
    named = [columns.index(name) for name in NAME_COLUMNS if name in columns]
    names: dict[str, str] = {}
    for line, cells in rows:
        if (
            sum(map(bool, cells)) == 1 or _folded(cells) == columns
        ):  # a heading, or the header again
            continue
        cells += [""] * (len(columns) - len(cells))
        if not (talkgroup := _number(cells[number])):
            raise AsrError(f"{source}:{line}: {cells[number][:40]!r} is not a talkgroup's number")
        if name := next(filter(None, (as_label(cells[column]) for column in named)), None):
            names.setdefault(talkgroup, name)
    if not names:
        raise AsrError(f"{source}: no talkgroup has a name under Alpha Tag or Description")
    uses = Counter(names.values())  # two talkgroups must not become one channel
    return {key: name if uses[name] == 1 else f"{name} ({key})" for key, name in names.items()}


@dataclass(frozen=True)
class UnitTags:
    """Names for radios. The first row that matches wins."""

    exact: dict[str, tuple[int, str]] = field(default_factory=dict)
    patterns: tuple[tuple[int, re.Pattern[str], str], ...] = ()

    def __len__(self) -> int:
        return len(self.exact) + len(self.patterns)

    def name_for(self, radio_id: str) -> str | None:
        place, name = self.exact.get(radio_id, (None, None))
        for line, pattern, template in self.patterns:
            if place is not None and line > place:
                break
            if found := pattern.fullmatch(radio_id):
                return _filled(template, found)
        return name


def parse_unit_tags(text: str, source: str) -> UnitTags:
    exact: dict[str, tuple[int, str]] = {}
    patterns = []
    for line, cells in _rows(text, source):
        radio, name, *_ = *cells, ""
        if not (label := as_label(name)) or not re.search(r"[\d\\.]", radio):  # or a header
            continue
        if number := _number(radio):
            exact.setdefault(number, (line, label))
        elif re.fullmatch(r"\d[.,]\d+E\+\d+", radio, re.IGNORECASE):
            raise AsrError(f"{source}:{line}: a spreadsheet has rounded the radio ID to {radio}")
        else:
            try:
                patterns.append((line, re.compile(radio.strip("/")), label))
            except (re.error, OverflowError, RecursionError) as error:
                raise AsrError(f"{source}:{line}: {radio!r} is not a pattern: {error}") from None
    if not exact and not patterns:
        raise AsrError(f"{source}: no row has a radio ID followed by a name")
    return UnitTags(exact, tuple(patterns))


def _filled(template: str, found: re.Match[str]) -> str:
    groups = dict(enumerate([found[0], *found.groups("")]))
    return _GROUP.sub(lambda mark: groups.get(int(mark[1]), ""), template)


def _rows(text: str, source: str) -> Rows:
    """By whichever separator divides the most rows, without empty rows, columns and comments."""
    try:
        readings = [list(_read(text, separator)) for separator in SEPARATORS]
    except csv.Error as error:
        raise AsrError(f"{source}: not a CSV file: {error}") from None
    rows = max(readings, key=_tidiness)
    margin = min((next(n for n, cell in enumerate(cells) if cell) for _, cells in rows), default=0)
    return [(line, cells[margin:]) for line, cells in rows]


def _tidiness(rows: Rows) -> tuple[int, int]:
    widths = Counter(len(cells) for _, cells in rows if len(cells) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def _read(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    for row in reader:
        cells = [cell.strip() for cell in row]
        if any(cells) and not _COMMENT.match(cells[0]):
            yield reader.line_num, cells


def _header(rows: Rows, source: str) -> tuple[list[str], Rows]:
    for place, (_, cells) in enumerate(rows):
        columns = _folded(cells)
        if set(columns) & set(NUMBER_COLUMNS) and set(columns) & set(NAME_COLUMNS):
            return columns, rows[place + 1 :]
    first = rows[0][1] if rows else []
    if len(first) >= len(OLD_COLUMNS) and _number(first[0]):
        if re.fullmatch("[ADMT][eE]?", first[2]):
            return OLD_COLUMNS, rows
        if re.fullmatch("[ADMT][eE]?", first[3]):  # RadioReference has the two the other way round
            return ["decimal", "hex", "alphatag", "mode", "description"], rows
    raise AsrError(f"{source}: no header row has Decimal, and Alpha Tag or Description")


def _folded(cells: list[str]) -> list[str]:
    return [re.sub(r"[\W_]", "", cell).lower() for cell in cells]


def _number(cell: str) -> str | None:
    """Spreadsheets add separators and decimals to a whole number."""
    found = _NUMBER.fullmatch(cell)
    return as_id(re.sub(r"\D", "", found[1])) if found else None
