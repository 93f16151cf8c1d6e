"""Finds a file's tables: on every sheet, one below another, and side by side."""

import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from grammar.errors import GrammarError
from grammar.tables.layout import Layout, folded
from grammar.tables.model import Reading, Record, Skipped, Table, quoted
from grammar.tables.sheets import HEADER_WITHIN, Row, Sheet, read_sheets

_COMMENT = re.compile(r"#(?!N/A$|[A-Z/0]+[!?]$)")  # but not a spreadsheet's #REF!
_FOOTER = re.compile(
    r"(grand |sub-?)?totals?\b([^a-z]*$|.*[:\d]| (units|rows|records)$)"
    r"|page \d+( of \d+)?$|(generated|printed|exported)\b|end of ",
    re.I,
)
_DIGIT = re.compile(r"\d")


def read_tables(path: Path, layout: Layout) -> Reading:
    """Every table of this layout. An empty file has none; any other without one is refused."""
    sheets = read_sheets(path, lambda row: len(layout.header(row)), layout.limits)
    starts = [_first_header(sheet.rows, layout) for sheet in sheets]
    has_header = any(start is not None for start in starts)
    reading = Reading()
    for sheet, start in zip(sheets, starts, strict=True):
        if sheet.hidden:
            reading.skipped.append(Skipped(sheet.source, "the sheet: it is hidden"))
        elif start is not None:
            _read_headed(sheet, start, layout, reading)
        elif sheet.rows and (has_header or not _read_bare(sheet, layout, reading)):
            what = f"the sheet: no column is headed {layout.wanted}"
            reading.skipped.append(Skipped(sheet.source, what))
    if not reading.tables and (sheet_with_rows := next((s for s in sheets if s.rows), None)):
        where = f"{sheet_with_rows.source}:{sheet_with_rows.rows[0].line}"
        raise GrammarError(f"{where}: no column is headed {layout.wanted}")
    _drop_vague(layout, reading)
    return reading


def _first_header(rows: list[Row], layout: Layout) -> int | None:
    """A title may say "Units" too, so a row that names one column gives way to a fuller one."""
    sizes = [(len(layout.header(row)), len(row.filled)) for row in rows[:HEADER_WITHIN]]
    headers = [place for place, (named, _) in enumerate(sizes) if named]
    full = (place for place in headers if sizes[place][0] > 1 and sizes[place][1] > 1)
    return next(full, max(headers, key=lambda place: sizes[place][1], default=None))


def _read_bare(sheet: Sheet, layout: Layout, reading: Reading) -> bool:
    """Beside a list with no header, another sheet could be anything, so only one is read."""
    if reading.tables or not layout.without_header:
        return False
    rows = [row for row in sheet.rows if not (_COMMENT.match(row[0]) or _FOOTER.match(row[0]))]
    if (columns := layout.without_header(rows)) is None:
        return False
    reading.tables.append(table := Table(sheet.source, Row(0, ()), columns))
    for row in sheet.rows:
        _add(table, row, layout, reading)
    return True


def _read_headed(sheet: Sheet, start: int, layout: Layout, reading: Reading) -> None:
    for row in sheet.rows[:start]:
        what = f"{quoted(row)}: it is above the header"
        reading.skipped.append(Skipped(f"{sheet.source}:{row.line}", what, harmless=True))
    pending = [sheet.rows[start:]]
    while pending:
        header, *rows = pending.pop()
        if len(edges := _edges(header, layout)) > 1:
            for left, right in reversed(list(pairwise([*edges, None]))):
                strip = (row.part(left or 0, right) for row in (header, *rows))
                pending.append([row for row in strip if any(row.cells)])
            continue
        reading.tables.append(table := Table(sheet.source, header, layout.header(header)))
        if rest := _fill(table, rows, layout, reading):
            pending.append(rest)


def _fill(table: Table, rows: list[Row], layout: Layout, reading: Reading) -> list[Row]:
    """Adds rows up to the next table, and returns the rest from that table's header."""
    key, foreign = layout.key_of(table.columns), False
    for place, row in enumerate(rows):
        below = rows[place + 1] if place + 1 < len(rows) else None
        if _is_header(row, key, layout):
            if row.cells != table.header.cells:
                return rows[place:]
            foreign = False  # the header again, on a new page
        elif foreign:
            continue
        elif foreign := _heads_something_else(row, layout):
            what = f"the table under {quoted(row)}: no column is headed {layout.wanted}"
            reading.skipped.append(Skipped(f"{table.source}:{row.line}", what))
        elif row.after_gap and len(row.filled) == 1 and below and _is_header(below, key, layout):
            reading.skip(Record(table, row), "it is a title", harmless=True)
        else:
            _add(table, row, layout, reading)
    return []


def _is_header(row: Row, key: int, layout: Layout) -> bool:
    """Further down, one word is not enough: a street's type may be "Street"."""
    if layout.is_key_heading(row[key]):
        return bool(layout.header(row))
    if _DIGIT.search(row[key]) or any(cell.isdigit() for cell in row.cells):
        return False
    named = layout.header(row) and layout.columns(row, numbered=False)
    return len({places[0] for places in named.values()}) > 1


def _heads_something_else(row: Row, layout: Layout) -> bool:
    if not row.after_gap or len(row.filled) < 2 or any(map(_DIGIT.search, row.cells)):
        return False
    return bool(layout.columns(row).keys() - set(layout.keys))


def _edges(header: Row, layout: Layout) -> list[int]:
    """Where each of the tables that stand side by side begins."""
    headings = [folded(cell) for cell in header.cells]
    edges = [0]
    for edge in _likely_edges(headings, layout.key_of(layout.header(header))):
        left, right = header.part(edges[-1], edge), header.part(edge)
        alike = set(headings[edges[-1] : edge]) & set(headings[edge:]) - {""}
        if alike and layout.header(left) and layout.header(right):
            edges.append(edge)
    return edges


def _likely_edges(headings: list[str], key: int) -> Iterator[int]:
    """After an empty column, or where the first heading comes again along with the key's."""
    first = next(filter(None, headings))
    repeats = headings.count(headings[key]) > 1
    for place, (before, heading) in enumerate(pairwise(headings), 1):
        if heading and (not before or (repeats and heading == first)):
            yield place


def _add(table: Table, row: Row, layout: Layout, reading: Reading) -> None:
    # Under a heading such as "Shop No", "#102" is a number.
    is_number = (
        table.header[0] and layout.key_of(table.columns) and re.fullmatch(r"# ?\S*\d\S*", row[0])
    )
    if _COMMENT.match(row[0]) and not is_number:
        reading.skip(Record(table, row), "it begins with #", harmless=True)
    elif _FOOTER.match(row[0]):
        reading.skip(Record(table, row), "it is a total or a footer", harmless=True)
    else:
        table.rows.append(row)


def _drop_vague(layout: Layout, reading: Reading) -> None:
    """A sheet of people has a "Name" column too."""

    def is_vague(table: Table) -> bool:
        places = [place for key in layout.keys for place in table.columns.get(key, [])]
        return all(folded(table.header[n]).removesuffix("s") in layout.vague for n in places)

    if all(map(is_vague, reading.tables)):
        return
    for table in filter(is_vague, reading.tables):
        what = f"the table under {quoted(table.header)}: no column is headed {layout.wanted}"
        reading.skipped.append(Skipped(f"{table.source}:{table.header.line}", what))
    reading.tables = [table for table in reading.tables if not is_vague(table)]
