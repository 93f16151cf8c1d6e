"""The units that are out of service, as the equipment report sees them."""

import re
from datetime import datetime, tzinfo
from itertools import takewhile

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.roster import RosterBook
from assistant.desk.part import Part
from assistant.errors import ConflictError
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.announcements.model import EquipmentReport
from grammar.announcements.schedule import Outage, listed_until, report_units
from grammar.events import Status


class OutageMarked(Fact):
    unit: str
    since: datetime
    """Which outage it is: a mark does not carry over to the unit's next."""
    long_term: bool
    extensions: int


class OutageView(BaseModel):
    unit: str
    since: datetime
    long_term: bool
    listed_until: datetime | None


class OutagesState(BaseModel):
    marks: dict[str, OutageMarked] = {}
    until_further_notice: dict[str, datetime] = {}
    """When each unit last said so."""


class Outages(Part[OutagesState]):
    name = "outages"

    def __init__(
        self, board: Board, roster_book: RosterBook, rules: EquipmentReport, zone: tzinfo
    ) -> None:
        super().__init__(OutagesState())
        self._board = board
        self._roster_book = roster_book
        self._rules = rules
        self._zone = zone

    def of(self, unit: str) -> Outage | None:
        newest_first = (p.fact for p in reversed(self._board.state.postings.get(unit, [])))
        out = list(takewhile(lambda fact: fact.status == Status.OUT_OF_SERVICE, newest_first))
        if not out:
            return None
        mark = self.state.marks.get(unit)
        if mark and mark.since == out[-1].spoken_at:
            return Outage(**dict(mark))
        said = self.state.until_further_notice.get(unit)
        return Outage(unit, out[-1].spoken_at, said is not None and said >= out[-1].spoken_at)

    def current(self) -> list[Outage]:
        """In the order of their numbers."""
        outages = filter(None, map(self.of, self._board.state.postings))
        return sorted(outages, key=lambda o: ([*map(int, re.findall(r"\d+", o.unit))], o.unit))

    def to_report(self, slot: datetime) -> list[str]:
        outages = [outage for outage in self.current() if self._is_reported(outage.unit)]
        return report_units(self._rules, outages, slot, self._zone)

    def mark(self, unit: str, long_term: bool | None, extend: bool) -> list[Fact]:
        if (outage := self.of(unit)) is None:
            raise ConflictError(f"{unit} is not out of service")
        marked = OutageMarked(
            unit=unit,
            since=outage.since,
            long_term=outage.long_term if long_term is None else long_term,
            extensions=outage.extensions + extend,
        )
        return [marked]

    def apply(self, entry: Entry) -> None:
        if isinstance(entry.fact, OutageMarked):
            self.state.marks[entry.fact.unit] = entry.fact
        elif isinstance(entry.fact, Heard):
            for event in entry.fact.events:
                if event.unit and event.details.said().get("until_further_notice"):
                    self.state.until_further_notice[event.unit] = entry.fact.spoken_at

    def view(self) -> list[OutageView]:
        return [
            OutageView(
                unit=outage.unit,
                since=outage.since,
                long_term=outage.long_term,
                listed_until=listed_until(self._rules, outage),
            )
            for outage in self.current()
        ]

    def _is_reported(self, unit: str) -> bool:
        return not (self._rules.fire_only and self._roster_book.service_of(unit) == "ems")
