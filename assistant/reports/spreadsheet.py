"""CSV that a spreadsheet opens as it was meant."""

import csv
import io
import re
from collections.abc import Iterable
from datetime import datetime
from zoneinfo import ZoneInfo

# A formula, or a call sign such as 04-9 or 11-12 that would turn into a date.
_WOULD_CHANGE = re.compile(r"\s*[=+\-@]|[\t\r]|\d+[-/]\d+$|0\d+$")


def to_csv(rows: Iterable[list[object]], time_zone: ZoneInfo) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_cell(value, time_zone) for value in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel guesses a code page


def _cell(value: object, time_zone: ZoneInfo) -> object:
    if isinstance(value, datetime):
        return value.astimezone(time_zone).isoformat(timespec="seconds")
    return f"'{value}" if isinstance(value, str) and _WOULD_CHANGE.match(value) else value
