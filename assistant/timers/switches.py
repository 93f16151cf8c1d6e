"""Timers that are started, stopped or shortened by a word on the radio, or by hand."""

from collections.abc import Iterator
from datetime import datetime

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.facts import IncidentClosed, IncidentsMerged
from assistant.board.roster import RosterBook
from assistant.desk.part import Part
from assistant.errors import ConflictError
from assistant.log.facts import Entry, Fact
from assistant.timers.facts import AlarmConfirmed, TimerSwitched
from assistant.transmissions.facts import Heard
from grammar.events import Action, Event, EventType
from grammar.procedures.model import Procedures
from grammar.procedures.timers import TimerName

NO_INCIDENT = 0
CONFIRMS_THE_ALARM = "Alarm confirmed"
SWITCHES: dict[str, tuple[TimerName, bool]] = {
    "Time checks cancelled": ("time_check", False),
    "Patch requested": ("patch", True),
    "Patch ended": ("patch", False),
}
"""By radio term."""


class SwitchesState(BaseModel):
    no_time_checks: set[int] = set()
    patches: dict[int, datetime] = {}
    """By incident."""
    confirmed: dict[int, set[str]] = {}
    """By incident, the stations that have confirmed the alarm and have yet to respond."""
    heard: dict[int, dict[str, datetime]] = {}
    """By incident, when each term that a reminder waits for was first heard."""


class Switches(Part[SwitchesState]):
    name = "timer_switches"

    def __init__(self, procedures: Procedures, board: Board, roster_book: RosterBook) -> None:
        super().__init__(SwitchesState())
        self._cases = procedures.timers
        self._awaited = {each.heard_as for each in procedures.reminders.values() if each.heard_as}
        self._board = board
        self._roster_book = roster_book

    def start_patch(self, incident: int | None) -> list[Fact]:
        if incident is not None:
            self._board.incident(incident)
        if (incident or NO_INCIDENT) in self.state.patches:
            raise ConflictError("that patch is already being timed")
        return [TimerSwitched(timer="patch", on=True, incident=incident)]

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case TimerSwitched(timer="patch", on=True):
                state.patches.setdefault(fact.incident or NO_INCIDENT, entry.at)
            case TimerSwitched(timer="patch"):
                state.patches.pop(fact.incident or NO_INCIDENT, None)
            case TimerSwitched(timer="time_check", incident=int(incident)):
                (state.no_time_checks.discard if fact.on else state.no_time_checks.add)(incident)
            case AlarmConfirmed():
                state.confirmed.setdefault(fact.incident, set()).add(fact.station)
            case Heard(incident=int(incident), own_voice=False):
                for term in self._awaited & {str(event.details.term) for event in fact.events}:
                    state.heard.setdefault(incident, {}).setdefault(term, fact.spoken_at)
            case IncidentsMerged():
                self._merge(fact.incident, fact.merged)
            case IncidentClosed():
                state.heard.pop(fact.incident, None)
                state.no_time_checks.discard(fact.incident)
                state.patches.pop(fact.incident, None)
                state.confirmed.pop(fact.incident, None)

    def _merge(self, kept: int, merged: int) -> None:
        state = self.state
        state.heard[kept] = state.heard.get(merged, {}) | state.heard.get(kept, {})
        state.confirmed.setdefault(kept, set()).update(state.confirmed.get(merged, ()))
        if merged in state.patches:
            state.patches.setdefault(kept, state.patches[merged])

    def react(self, entry: Entry) -> Iterator[Fact]:
        heard = entry.fact
        if isinstance(heard, Heard) and not heard.own_voice and not heard.from_dispatcher:
            for event in heard.events:
                if event.type == EventType.NOTICE and event.action != Action.CONFIRM:
                    yield from self._told(heard, event)

    def _told(self, heard: Heard, event: Event) -> Iterator[Fact]:
        term, unit = str(event.details.term), event.unit or heard.speaker
        if term == CONFIRMS_THE_ALARM and unit:
            yield from self._confirm(self._roster_book.station_of(unit))
        elif term in SWITCHES and self._cases.get(SWITCHES[term][0]):
            timer, on = SWITCHES[term]
            incident = heard.incident if heard.incident in self._board.state.incidents else None
            if timer == "patch" and not on and len(self.state.patches) == 1:
                incident = next(iter(self.state.patches)) or None
            if incident or timer == "patch":
                yield TimerSwitched(timer=timer, on=on, incident=incident)

    def _confirm(self, station: str) -> Iterator[Fact]:
        """It is the company's newest alarm that it confirms."""
        sent = [
            (at, incident.id)
            for incident in self._board.state.incidents.values()
            for unit, at in incident.assigned.items()
            if self._roster_book.station_of(unit) == station
        ]
        if sent:
            yield AlarmConfirmed(incident=max(sent)[1], station=station)
