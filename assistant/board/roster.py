"""The roster in force. It is in the log, so a supervisor's edits outlast a restart."""

import hashlib

from pydantic import BaseModel

from assistant.board.facts import RosterSet
from assistant.desk.part import Part
from assistant.log.facts import Entry, Fact
from grammar.callsigns.affiliation import Affiliations
from grammar.roster import Roster, Unit


class RosterState(BaseModel):
    units: tuple[Unit, ...] = ()
    file_digest: str | None = None


class RosterBook(Part[RosterState]):
    name = "roster"

    def __init__(self, affiliations: Affiliations) -> None:
        super().__init__(RosterState())
        self._affiliations = affiliations
        self._built: tuple[tuple[Unit, ...], Roster | None] = ((), None)

    @property
    def roster(self) -> Roster | None:
        """The same object until the roster changes; None while there is no roster."""
        units = self.state.units
        if self._built[0] is not units:
            self._built = (units, Roster(units) if units else None)
        return self._built[1]

    def service_of(self, unit: str) -> str | None:
        """Fire or EMS, by the roster or else by the county's numbering."""
        return self._affiliations.service_of(unit, self.roster)

    def listed_service_of(self, unit: str) -> str | None:
        """By the roster alone."""
        return self._affiliations.listed_service_of(unit, self.roster)

    def station_of(self, unit: str) -> str:
        return self._affiliations.station_of(unit, self.roster)

    def load_file(self, roster: Roster) -> list[Fact]:
        """The file replaces the console's edits only when the file itself has changed."""
        fact = RosterSet(units=tuple(roster))
        digest = hashlib.sha256(fact.model_dump_json().encode()).hexdigest()
        if digest == self.state.file_digest:
            return []
        return [fact.model_copy(update={"file_digest": digest})]

    def apply(self, entry: Entry) -> None:
        if isinstance(entry.fact, RosterSet):
            self.state.units = entry.fact.units
            self.state.file_digest = entry.fact.file_digest or self.state.file_digest
