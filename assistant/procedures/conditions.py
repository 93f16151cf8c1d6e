"""What a county's cases ask about an incident or a unit."""

import re
from datetime import datetime

from assistant.board.board import Board
from assistant.board.model import Incident
from assistant.board.roster import RosterBook
from assistant.modes import Modes
from grammar.announcements.formats import Formats
from grammar.events import EventType
from grammar.procedures.conditions import Situation
from grammar.procedures.model import Procedures
from grammar.statuses import Means


class Conditions:
    def __init__(
        self,
        procedures: Procedures,
        formats: Formats,
        board: Board,
        roster_book: RosterBook,
        modes: Modes,
    ) -> None:
        self._procedures = procedures
        self._formats = formats
        self._board = board
        self._roster_book = roster_book
        self._modes = modes

    def of(self, incident: Incident | None, unit: str | None = None, about: str = "") -> Situation:
        """A medic at a fire is under the EMS rules, so a unit's service outranks the call's."""
        modes = frozenset(self._modes.state.on)
        service = self._roster_book.service_of(unit) if unit else None
        if incident is None:
            service = service or "fire"
            return Situation(service=service, call_service=service, modes=modes, about=about)
        details = incident.details
        call = self._formats.describe_call(details.call_type, details.box or None)
        listed = self._formats.call_type(details.call_type)
        call_service = incident.service_as(call)
        posting = self._board.current(unit) if unit else None
        return Situation(
            service=service or call_service,
            on_a_call=unit is None or self._board.incident_of(unit) is incident,
            emergency=details.emergency and "non-emergency" not in call.tags,
            level=call.level,
            tags=frozenset(call.tags),
            working=self.working_since(incident) is not None,
            modes=modes,
            about=about,
            call_service=call_service,
            call_type=listed.name if listed else details.call_type,
            on_scene=self._board.vocabulary.means(
                posting.fact.status if posting else None, Means.ON_SCENE
            ),
            ems_assigned="ems" in map(self._roster_book.service_of, incident.assigned),
            mass_casualty=_mass_casualty(incident, "mass-casualty" in call.tags),
        )

    def units_at_working_fires(self) -> frozenset[str]:
        working = filter(self.working_since, self._board.state.incidents.values())
        assigned = {unit for incident in working for unit in incident.assigned}
        means = self._board.vocabulary.means
        statuses = self._board.statuses() if assigned else {}
        return frozenset(unit for unit in assigned if means(statuses.get(unit), Means.AT_SCENE))

    def working_since(self, incident: Incident) -> datetime | None:
        for note in incident.notes:
            event = note.fact.event
            report = event.details.verbatim or event.words
            if event.type == EventType.UPGRADE or (
                event.type == EventType.SIZE_UP
                and re.search(self._procedures.working_fire, report, re.IGNORECASE)
            ):
                return note.fact.spoken_at
        return None


def _mass_casualty(incident: Incident, dispatched_as_one: bool) -> int | None:
    """The last level given. Talk of "the MCI" afterwards does not take it away."""
    notes = [note.fact for note in incident.notes if note.fact.event.type == EventType.MCI]
    in_order = sorted(notes, key=lambda note: note.spoken_at)
    levels = [level for note in in_order if isinstance(level := note.event.details.level, int)]
    return levels[-1] if levels else 0 if notes or dispatched_as_one else None
