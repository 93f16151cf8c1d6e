"""What a county's cases ask about an incident or a unit."""

import re
from collections.abc import Sequence
from functools import lru_cache

from pydantic import BaseModel

from assistant.announcements.modes import Modes
from assistant.board.board import Board
from assistant.board.model import Incident
from assistant.board.roster import RosterBook
from assistant.desk.part import NoState, Part
from grammar.announcements.formats import Formats
from grammar.callsigns.directory import Directory
from grammar.events import EventType
from grammar.procedures.conditions import Service, Situation
from grammar.procedures.model import Procedures

CALL_SIGNS_REMEMBERED = 4096


class Situations(Part[BaseModel]):
    name = "situations"

    def __init__(
        self,
        procedures: Procedures,
        formats: Formats,
        numbering: Directory,
        board: Board,
        roster_book: RosterBook,
        modes: Modes,
    ) -> None:
        super().__init__(NoState())
        self._procedures = procedures
        self._formats = formats
        self._numbering = numbering
        self._board = board
        self._roster_book = roster_book
        self._modes = modes
        self._numbered_service = lru_cache(CALL_SIGNS_REMEMBERED)(self._service_by_numbering)

    def of(self, incident: Incident | None, unit: str | None = None, about: str = "") -> Situation:
        """A medic at a fire is under the EMS rules, so a unit's service outranks the call's."""
        modes = frozenset(self._modes.state.on)
        service = self.service_of(unit) if unit else None
        if incident is None:
            return Situation(service=service or "fire", modes=modes, about=about)
        details = incident.details
        call = self._formats.describe_call(details.call_type, details.box or None)
        return Situation(
            service=service or ("ems" if "ems" in call.tags else details.service),
            on_a_call=unit is None or self._board.incident_of(unit) is incident,
            emergency=details.emergency and "non-emergency" not in call.tags,
            level=call.level,
            tags=frozenset(call.tags),
            working=self._is_working(incident),
            modes=modes,
            about=about,
        )

    def service_of(self, unit: str) -> str | None:
        roster = self._roster_book.roster
        known = roster.get(unit) if roster else None
        if known and known.service in ("fire", "ems"):
            return known.service
        return self._numbered_service(unit)

    def service_of_call(self, call_type: str, units: Sequence[str]) -> Service:
        only_ems = {self.service_of(unit) for unit in units} == {"ems"}
        return "ems" if only_ems or "ems" in self._formats.describe_call(call_type).tags else "fire"

    def station_of(self, unit: str) -> str:
        roster = self._roster_book.roster
        known = roster.get(unit) if roster else None
        return self._procedures.response.station_in((known and known.station) or unit)

    def _service_by_numbering(self, unit: str) -> str | None:
        kind, _, number = unit.rpartition(" ")
        if not (parts := re.fullmatch(r"(\d{1,5})-?(\d{0,3})([A-Z]?)", number)):
            return None
        fitting = self._numbering.by_numbering([kind], parts[1] + parts[2], parts[3])
        return next((candidate.service for candidate in fitting if candidate.name == unit), None)

    def _is_working(self, incident: Incident) -> bool:
        for note in incident.notes:
            event = note.fact.event
            report = str(event.details.get("verbatim") or event.words)
            if event.type == EventType.UPGRADE or (
                event.type == EventType.SIZE_UP
                and re.search(self._procedures.working_fire, report, re.IGNORECASE)
            ):
                return True
        return False
