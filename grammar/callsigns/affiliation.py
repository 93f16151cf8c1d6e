"""Which service and station a unit belongs to: by the roster, or else by its call sign."""

import re
from functools import lru_cache

from grammar.callsigns.directory import Directory
from grammar.callsigns.scheme import Scheme
from grammar.procedures.model import load_procedures
from grammar.profile import Profile
from grammar.roster import Roster

CALL_SIGNS_REMEMBERED = 4096


class Affiliations:
    def __init__(self, profile: Profile) -> None:
        self._numbering = Directory(profile.section("callsigns", Scheme), None)
        self._station_in = load_procedures(profile).response.station_in
        self._numbered_service = lru_cache(CALL_SIGNS_REMEMBERED)(self._service_by_numbering)

    def listed_service_of(self, unit: str, roster: Roster | None) -> str | None:
        known = roster.get(unit) if roster else None
        return known.service if known and known.service in ("fire", "ems") else None

    def service_of(self, unit: str, roster: Roster | None) -> str | None:
        return self.listed_service_of(unit, roster) or self._numbered_service(unit)

    def station_of(self, unit: str, roster: Roster | None) -> str:
        known = roster.get(unit) if roster else None
        return self._station_in((known and known.station) or unit)

    def _service_by_numbering(self, unit: str) -> str | None:
        kind, _, number = unit.rpartition(" ")
        if not (parts := re.fullmatch(r"(\d{1,5})-?(\d{0,3})([A-Z]?)", number)):
            return None
        fitting = self._numbering.by_numbering([kind], parts[1] + parts[2], parts[3])
        return next((candidate.service for candidate in fitting if candidate.name == unit), None)
