"""What one kind of table looks like."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from grammar.tables.sheets import Limits, Row

Columns = dict[str, list[int]]
"""Where each column stands. Of several with one meaning, the best is first."""

LONGEST_HEADING = 60


@dataclass(frozen=True)
class Layout:
    headings: Mapping[str, Sequence[str]]
    """Each column's headings, best first, as patterns for what `folded` leaves of them.
    A plural matches too, as does a numbered heading ("Radio 2") of a column that is not needed."""
    needs: Sequence[Sequence[str]]
    """A header has all the columns of one of these."""
    wanted: str
    """The needed headings in words, to follow "no column is headed"."""
    vague: Sequence[str] = ()
    """Headings such as "name". A table that has no better is read only if no other has."""
    without_header: Callable[[list[Row]], Columns | None] | None = None
    """Tells the columns from the rows, in a file that has no header."""
    limits: Limits = field(default_factory=Limits)

    @cached_property
    def keys(self) -> list[str]:
        return list(dict.fromkeys(column for needed in self.needs for column in needed))

    def columns(self, row: Row, numbered: bool = True) -> Columns:
        exact = [folded(cell) if len(cell) <= LONGEST_HEADING else "" for cell in row.cells]
        loose = [re.sub(r"\d", "", heading) for heading in exact] if numbered else exact
        columns = {}
        for column, patterns in self._patterns.items():
            spellings = list(
                enumerate(zip(exact, exact if column in self.keys else loose, strict=True))
            )
            found = [
                index
                for pattern in patterns
                for index, (heading, unnumbered) in spellings
                if heading and (pattern.fullmatch(heading) or pattern.fullmatch(unnumbered))
            ]
            if found:
                columns[column] = list(dict.fromkeys(found))
        return columns

    def header(self, row: Row) -> Columns:
        """Its columns, or none if it lacks what a header needs."""
        if not any(self.is_key_heading(cell) for cell in row.cells):
            return {}
        columns = self.columns(row)
        return columns if any(columns.keys() >= set(needed) for needed in self.needs) else {}

    def key_of(self, columns: Columns) -> int:
        """The place of the column that says what a row is about."""
        needed = next(needed for needed in self.needs if columns.keys() >= set(needed))
        return columns[needed[0]][0]

    def is_key_heading(self, cell: str) -> bool:
        return 0 < len(cell) <= LONGEST_HEADING and bool(self._any_key.fullmatch(folded(cell)))

    @cached_property
    def _patterns(self) -> dict[str, list[re.Pattern[str]]]:
        return {
            column: [re.compile(f"(?:{pattern})s?") for pattern in patterns]
            for column, patterns in self.headings.items()
        }

    @cached_property
    def _any_key(self) -> re.Pattern[str]:
        return re.compile("|".join(p.pattern for key in self.keys for p in self._patterns[key]))


def folded(heading: str) -> str:
    """Lower-case letters and digits alone: "Unit #" is "unitno"."""
    return re.sub(r"\(s\)|[^a-z\d#]", "", heading.lower()).replace("#", "no")
