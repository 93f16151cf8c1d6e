"""What was read from a file of tables, and what was not."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass, field

from grammar.errors import GrammarError
from grammar.tables.layout import Columns
from grammar.tables.sheets import Row

MOST_WARNINGS = 5
LONGEST_QUOTE = 50


@dataclass(frozen=True)
class Skipped:
    where: str
    what: str
    harmless: bool = False
    """A title, comment or total, which nobody meant as data."""

    def __str__(self) -> str:
        return f"{self.where}: skipped {self.what}"


@dataclass
class Table:
    source: str
    header: Row
    """It has no cells if the file has no header."""
    columns: Columns
    rows: list[Row] = field(default_factory=list)

    def __iter__(self) -> Iterator["Record"]:
        return (Record(self, row) for row in self.rows)


@dataclass(frozen=True)
class Record:
    table: Table
    row: Row

    def __getitem__(self, column: str) -> str:
        """The cell under the column's best heading; empty if the table has no such column."""
        places = self.table.columns.get(column)
        return self.row[places[0]] if places else ""

    def cells(self, column: str) -> list[str]:
        """Every filled cell under any of the column's headings."""
        return [cell for _, cell in self.headed(column)]

    def headed(self, column: str) -> list[tuple[str, str]]:
        """The same, each after its heading as the file writes it."""
        places = self.table.columns.get(column, [])
        return [(self.table.header[n], self.row[n]) for n in places if self.row[n]]

    @property
    def where(self) -> str:
        return f"{self.table.source}:{self.row.line}"

    def fault(self, cause: str) -> GrammarError:
        return GrammarError(f"{self.where}: {cause}")


@dataclass
class Reading:
    tables: list[Table] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)

    def __iter__(self) -> Iterator[Record]:
        return (record for table in self.tables for record in table)

    def skip(self, record: Record, because: str, harmless: bool = False) -> None:
        self.skipped.append(Skipped(record.where, f"{quoted(record.row)}: {because}", harmless))

    def warn(self) -> None:
        """Logs what may have been data. A command with no log of its own shows it as it runs."""
        lost = [str(skipped) for skipped in self.skipped if not skipped.harmless]
        if len(lost) > MOST_WARNINGS:
            lost[MOST_WARNINGS:] = [
                f"and {len(lost) - MOST_WARNINGS:,} more: see `watchdesk check`"
            ]
        for line in lost:
            logging.getLogger(__name__).warning("%s", line)


def quoted(row: Row) -> str:
    text = ", ".join(row.filled)
    return repr(text if len(text) <= LONGEST_QUOTE else f"{text[:LONGEST_QUOTE]}...")
