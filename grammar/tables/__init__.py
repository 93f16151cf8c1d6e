"""Tables as people save them, in CSV or XLSX. What is not read is reported, with the reason."""

from grammar.tables.finder import read_tables
from grammar.tables.layout import Columns, Layout
from grammar.tables.model import Reading, Record, Skipped, Table
from grammar.tables.sheets import Limits, Row

__all__ = [
    "Columns",
    "Layout",
    "Limits",
    "Reading",
    "Record",
    "Row",
    "Skipped",
    "Table",
    "read_tables",
]
