"""The roster in force. It is in the log, so a supervisor's edits outlast a restart."""

import hashlib
from datetime import datetime

from pydantic import BaseModel

from assistant.board.facts import RadioConfirmed, RadioRefused, RosterSet
from assistant.desk.part import Part
from assistant.errors import ConflictError
from assistant.log.facts import Entry, Fact
from grammar.callsigns.affiliation import Affiliations
from grammar.roster import Roster, Unit
from grammar.roster.units import radio_key


class ConfirmedRadio(BaseModel):
    radio_id: str
    unit: str
    by: str
    at: datetime


class RosterState(BaseModel):
    units: tuple[Unit, ...] = ()
    file_digest: str | None = None
    radios: dict[str, ConfirmedRadio] = {}
    """Kept beside the roster, so that a new roster file does not lose them."""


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

    def unit_of_radio(self, radio_id: str) -> str | None:
        """By the roster, and then by what a supervisor has confirmed of a unit that is on it."""
        roster, confirmed = self.roster, self.state.radios.get(radio_key(radio_id))
        if roster and (listed := roster.unit_for_radio(radio_id)):
            return listed
        return confirmed.unit if confirmed and (not roster or confirmed.unit in roster) else None

    def confirm_radio(self, radio_id: str, unit: str) -> list[Fact]:
        if self.roster and (listed := self.roster.unit_for_radio(radio_id)):
            raise ConflictError(f"the roster gives radio {radio_id} to {listed}: change it there")
        return [RadioConfirmed(radio_id=radio_key(radio_id), unit=unit)]

    def load_file(self, roster: Roster) -> list[Fact]:
        """The file replaces the console's edits only when the file itself has changed."""
        fact = RosterSet(units=tuple(roster))
        digest = hashlib.sha256(fact.model_dump_json().encode()).hexdigest()
        if digest == self.state.file_digest:
            return []
        return [fact.model_copy(update={"file_digest": digest})]

    def apply(self, entry: Entry) -> None:
        radios = self.state.radios
        match fact := entry.fact:
            case RosterSet():
                self.state.units = fact.units
                self.state.file_digest = fact.file_digest or self.state.file_digest
            case RadioConfirmed():
                radios[fact.radio_id] = ConfirmedRadio(**dict(fact), by=entry.actor, at=entry.at)
            case RadioRefused(radio_id=radio) if (
                radio in radios and radios[radio].unit == fact.unit
            ):
                del radios[radio]
