"""The rows of a CSV or XLSX file, as plain text with their line numbers."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import islice
from pathlib import Path

from grammar.errors import GrammarError
from grammar.textfile import decode_text, read_bytes

MAX_ROWS = 100_000
MAX_COLUMNS = 200
MAX_UNPACKED_BYTES = 100 * 1024 * 1024
"""An XLSX is a zip, and a small one can unpack to gigabytes."""

_SEPARATORS = (",", ";", "\t", "|")
_INVISIBLE = re.compile(r"\x1b\[[\d;]*m|[\x01-\x08\x0e-\x1b\u200b-\u200f\u2060]")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def read_tables(path: Path) -> Iterator[list[Row]]:
    """Each way to read the file: its sheets, or its text cut at each likely separator."""
    data = read_bytes(path)
    if data.startswith(_OLD_EXCEL):
        raise GrammarError(f"{path}: an old or locked Excel file; save it as .xlsx or .csv")
    if data.startswith(b"PK\x03\x04"):
        yield from _sheets(path, data)
        return
    text = decode_text(data, str(path))
    sample = text[:20_000]
    used = [separator for separator in _SEPARATORS if separator in sample]
    for separator in sorted(used, key=sample.count, reverse=True) or [","]:
        yield _kept(path, _csv_rows(path, text, separator))


def _csv_rows(path: Path, text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line, unbalanced = 1, text.count('"') % 2
    try:
        for cells in reader:
            if unbalanced and any("\n" in cell for cell in cells):
                raise GrammarError(f"{path}:{line}: a quotation mark is never closed")
            yield Row(line, tuple(map(_clean, cells)))
            line = reader.line_num + 1
    except csv.Error as error:
        raise GrammarError(f"{path}:{line}: not readable as CSV: {error}") from None


def _sheets(path: Path, data: bytes) -> list[list[Row]]:
    from openpyxl import load_workbook  # slow to import, and most rosters are CSV

    try:
        if (
            sum(f.file_size for f in zipfile.ZipFile(io.BytesIO(data)).infolist())
            > MAX_UNPACKED_BYTES
        ):
            raise GrammarError(f"{path}: unpacks to more than {MAX_UNPACKED_BYTES >> 20} MB")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles, which we do not read
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            tables = []
            for sheet in (sheet for sheet in book.worksheets if sheet.sheet_state == "visible"):
                sheet.reset_dimensions()  # some exporters misstate them
                values = islice(sheet.iter_rows(values_only=True), 20 * MAX_ROWS)
                rows = (
                    Row(n, tuple(map(_clean, row[:MAX_COLUMNS]))) for n, row in enumerate(values, 1)
                )
                tables.append(_kept(path, rows))
            return tables
    except GrammarError:
        raise
    except Exception as error:  # openpyxl has no error type of its own for a damaged file
        raise GrammarError(f"{path}: not readable as an XLSX workbook") from error


def _kept(path: Path, rows: Iterator[Row]) -> list[Row]:
    kept = list(islice((row for row in rows if any(row.cells)), MAX_ROWS + 1))
    if len(kept) > MAX_ROWS:
        raise GrammarError(f"{path}: more than the limit of {MAX_ROWS:,} rows")
    return kept


def _clean(value: object) -> str:
    if isinstance(value, date):
        return f"{value.day}-{value:%b}"
    text = unicodedata.normalize("NFKC", "" if value is None else str(value))
    text = _INVISIBLE.sub("", text)
    text = " ".join(text.replace("\n", "; ").split()).strip("; ")
    # Spreadsheets guard text as ="04-9" or '04-9, and write whole numbers as 1251.0.
    text = re.sub(r"""^="(.*)"$|^'(?=\d)""", lambda found: found[1] or "", text)
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", text)
