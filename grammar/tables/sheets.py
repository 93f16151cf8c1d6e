"""The rows of a CSV or XLSX file, as plain text with their line numbers."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from itertools import islice
from pathlib import Path

from grammar.errors import GrammarError
from grammar.textfile import MAX_BYTES, decode_text, read_bytes

MAX_COLUMNS = 200
EXCEL_ROWS = 1_048_576
MAX_UNPACKED_BYTES = 100 * 1024 * 1024
"""An XLSX is a zip, and a small one can unpack to gigabytes."""
HEADER_WITHIN = 30
"""How many rows of titles and notes may stand above the header."""

_SEPARATORS = (",", ";", "\t", "|")
_INVISIBLE = re.compile(r"\x1b\[[\d;]*m|[\x01-\x08\x0e-\x1b\u200b-\u200f\u2060]")
_TEXT_GUARD = re.compile(r"""^="(.*)"$|^'(?=\d)""")
_WHOLE_NUMBER = re.compile(r"(\d+)[.,]0{1,2}")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Limits:
    bytes: int = MAX_BYTES
    rows: int = 100_000
    """On each sheet."""


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]
    after_gap: bool = False
    """An empty row stands above it."""

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    def part(self, start: int, end: int | None = None) -> "Row":
        return Row(self.line, self.cells[start:end], self.after_gap)


@dataclass(frozen=True)
class Sheet:
    source: str
    """The file, and the sheet's name where the file has several."""
    rows: list[Row]
    hidden: bool = False


def read_sheets(path: Path, headings_in: Callable[[Row], int], limits: Limits) -> list[Sheet]:
    """Text is one sheet, cut at the separator that shows the most headings."""
    data = read_bytes(path, limits.bytes)
    if data.startswith(_OLD_EXCEL):
        raise GrammarError(f"{path}: an old or locked Excel file; save it as .xlsx or .csv")
    if data.startswith(b"PK\x03\x04"):
        return _workbook(path, data, limits.rows)
    text = decode_text(data, str(path))
    separator = max(_SEPARATORS, key=lambda each: _fit(text[:100_000], each, headings_in))
    return [Sheet(str(path), _kept(path, _csv_rows(path, text, separator), limits.rows))]


def _fit(sample: str, separator: str, headings_in: Callable[[Row], int]) -> tuple[int, int, int]:
    """With no header to go by, the right separator cuts the most rows to one width."""
    rows: list[Row] = []
    with suppress(csv.Error):
        cut = csv.reader(io.StringIO(sample), delimiter=separator, skipinitialspace=True)
        for cells in islice(filter(any, cut), 4 * HEADER_WITHIN):
            rows.append(Row(0, tuple(map(_clean, cells[:MAX_COLUMNS]))))
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
    tidiness = max(((count, width) for width, count in widths.items()), default=(0, 0))
    headings, width = max(
        ((headings_in(row), len(row.cells)) for row in rows[:HEADER_WITHIN]), default=(0, 0)
    )
    count, usual_width = tidiness
    # A bar also stands in the patterns of trunk-recorder's unit tags, so it loses a tie.
    return (headings, width, 0) if headings else (0, count, usual_width * (separator != "|"))


def _csv_rows(path: Path, text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line, unbalanced = 1, text.count('"') % 2
    try:
        for cells in reader:
            if unbalanced and any("\n" in cell for cell in cells):
                raise GrammarError(f"{path}:{line}: a quotation mark is never closed")
            is_excel_s_hint = line == 1 and re.match(r'"?sep=.?"?\s*\n', text, re.I)
            yield _row(line, () if is_excel_s_hint else cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise GrammarError(f"{path}:{line}: not readable as CSV: {error}") from None


def _workbook(path: Path, data: bytes, most_rows: int) -> list[Sheet]:
    from openpyxl import load_workbook  # slow to import, and most tables are CSV

    try:
        unpacked = sum(file.file_size for file in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if unpacked > MAX_UNPACKED_BYTES:
            raise GrammarError(f"{path}: unpacks to more than {MAX_UNPACKED_BYTES >> 20} MB")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles, which we do not read
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = []
            for sheet in book.worksheets:
                source = f'{path}, sheet "{sheet.title}"' if len(book.worksheets) > 1 else str(path)
                if sheet.sheet_state != "visible":
                    sheets.append(Sheet(source, [], hidden=True))
                    continue
                sheet.reset_dimensions()  # some exporters misstate them
                values = islice(sheet.iter_rows(values_only=True), EXCEL_ROWS)
                rows = (_row(line, cells) for line, cells in enumerate(values, 1))
                sheets.append(Sheet(source, _kept(path, rows, most_rows)))
            return sheets
    except GrammarError:
        raise
    except Exception as error:  # openpyxl has no error type of its own for a damaged file
        raise GrammarError(f"{path}: not readable as an XLSX workbook") from error


def _row(line: int, values: Iterable[object]) -> Row:
    return Row(line, tuple(map(_clean, islice(values, MAX_COLUMNS))))


def _kept(path: Path, rows: Iterator[Row], most_rows: int) -> list[Row]:
    """Without the empty rows, or the empty columns at the left."""
    kept: list[Row] = []
    after_gap = False
    for row in rows:
        if any(row.cells):
            kept.append(replace(row, after_gap=True) if after_gap else row)
        after_gap = not any(row.cells)
        if len(kept) > most_rows:
            raise GrammarError(f"{path}: more than the limit of {most_rows:,} rows")
    margin = next((n for n in range(MAX_COLUMNS) if any(row[n] for row in kept)), 0)
    return [row.part(margin) for row in kept] if margin else kept


def _clean(value: object) -> str:
    if value is None or value == "":
        return ""
    if isinstance(value, date):
        return f"{value.day}-{value:%b}"
    text = _INVISIBLE.sub("", unicodedata.normalize("NFKC", str(value)))
    text = " ".join(text.replace("\n", "; ").split()).strip("; ")
    # Spreadsheets guard text as ="04-9" or '04-9, and write whole numbers as 1251.0.
    text = _TEXT_GUARD.sub(lambda found: found[1] or "", text)
    return whole[1] if (whole := _WHOLE_NUMBER.fullmatch(text)) else text
