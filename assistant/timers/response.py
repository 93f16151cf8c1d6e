"""Failure to respond: who has been dispatched and has not been heard to go."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from assistant.board.board import Board
from assistant.board.model import Incident
from assistant.board.roster import RosterBook
from assistant.board.run_cards import RunCardBook
from assistant.procedures.conditions import Conditions
from assistant.timers.running import RunningTimer
from assistant.timers.starts import TimerStarts
from assistant.timers.switches import Switches
from grammar.events import Event
from grammar.procedures.conditions import first_fitting
from grammar.procedures.model import Response
from grammar.procedures.timers import Timer
from grammar.statuses import Means

AHEAD_OF_THE_ENTRY = timedelta(minutes=2)
"""A crew can be rolling before the incident is entered. Longer would count its last call."""


@dataclass(frozen=True)
class ResponseTimers:
    cases: Sequence[Timer]
    rules: Response
    board: Board
    starts: TimerStarts
    conditions: Conditions
    roster_book: RosterBook
    switches: Switches
    run_cards: RunCardBook

    def running(self) -> Iterator[RunningTimer]:
        # "Company 18 available" is posted for the company, and not for each of its units.
        cleared = {
            self.roster_book.station_of(unit): last.spoken_at
            for unit, postings in self.board.state.postings.items()
            if postings
            and self.board.vocabulary.means((last := postings[-1].fact).status, Means.FREE)
            and self.rules.is_company(unit)
        }
        for incident in self.board.state.incidents.values():
            yield from self._of(incident, cleared)

    def _of(self, incident: Incident, cleared: Mapping[str, datetime]) -> Iterator[RunningTimer]:
        """Units that are due at the same moment share a timer."""
        going = [unit for unit in incident.assigned if self._went(unit, incident)]
        confirmed = self.switches.state.confirmed.get(incident.id, set())
        groups: dict[str, RunningTimer] = {}
        for unit, piece in self._pieces(incident):
            if self._has_answered(unit, incident) or self._is_excused(unit, incident):
                continue
            released = cleared.get(self.roster_book.station_of(unit))
            if released and released >= incident.assigned[unit]:
                continue
            situation, sent = self.conditions.of(incident, unit), incident.assigned[unit]
            case = first_fitting(self.cases, situation)
            if case is None or not case.steps:
                continue
            piece = piece if case.later_pieces else 0
            stamp = self.starts.in_a_key(sent)
            key = f"response:{incident.id}:{stamp}:{situation.service}:{piece}"
            if self.roster_book.station_of(unit) in confirmed and case.once_confirmed() != case:
                key, case = f"{key}:confirmed", case.once_confirmed()
            first = RunningTimer("response", key, case, sent, "", "", incident.id, piece=piece)
            groups[key] = replace(first, units=(*groups.get(key, first).units, unit))
        for timer in groups.values():
            names = ", ".join(timer.units)
            alike = self._standing_for(timer.units[0], going, incident)
            officer = incident.command is not None or any(map(self.rules.is_officer, alike))
            yield replace(
                timer,
                title=f"Response of {names}",
                overdue=f"No response from {names} after",
                officer_responded=officer,
                anyone_responded=officer or bool(alike),
                next_due=tuple(self.run_cards.next_due(incident, timer.units)),
            )

    def _pieces(self, incident: Incident) -> Iterator[tuple[str, int]]:
        """The apparatus, each with its place among those due from its station."""
        counts: Counter[tuple[str | None, str]] = Counter()
        for unit in incident.assigned:
            if not self.rules.is_officer(unit):
                station = (self.roster_book.service_of(unit), self.roster_book.station_of(unit))
                yield unit, counts[station]
                counts[station] += 1

    def _has_answered(self, unit: str, incident: Incident) -> bool:
        sent = incident.assigned[unit]
        if self._went(unit, incident, sent):
            return True
        postings = self.board.state.postings.get(unit, ())
        since = (posting.fact.status for posting in postings if posting.fact.spoken_at >= sent)
        if any(not self.board.vocabulary.means(status, Means.CANNOT_GO) for status in since):
            return True
        if self.rules.answered_by == "unit" and not self.rules.is_company(unit):
            return False
        station = self.roster_book.station_of(unit)
        officers_count = self.rules.answered_by == "company_or_officer"
        mates = [
            other
            for other in incident.assigned
            if self.roster_book.station_of(other) == station
            and (officers_count or not self.rules.is_officer(other))
            and self._went(other, incident, sent)
        ]
        return bool(self._standing_for(unit, mates, incident))

    def _standing_for(self, unit: str, going: list[str], incident: Incident) -> list[str]:
        """An engine does not answer for an ambulance, nor fire police for an engine."""
        if not going:
            return []
        situation = self.conditions.of(incident, unit)
        police_count = "fire-police" in situation.tags or self.rules.is_fire_police(unit)
        return [
            other
            for other in going
            if self.roster_book.service_of(other) in (None, situation.service)
            and (police_count or not self.rules.is_fire_police(other))
        ]

    def _went(self, unit: str, incident: Incident, sent: datetime | None = None) -> bool:
        since = (sent or incident.opened_at) - AHEAD_OF_THE_ENTRY
        confirmed = self.starts.state.confirmed.get(incident.id, {}).get(unit)
        if confirmed and confirmed >= since:
            return True
        postings = [p.fact for p in self.board.state.postings.get(unit, ())]
        earlier = [fact for fact in postings if fact.spoken_at < incident.assigned[unit]]
        # Of what it said before its dispatch, only the last still stood.
        return any(
            self.board.vocabulary.means(fact.status, Means.JOINS_CALL)
            and fact.incident in (None, incident.id)
            and fact.spoken_at >= since
            for fact in postings[max(len(earlier) - 1, 0) :]
        )

    def _is_excused(self, unit: str, incident: Incident) -> bool:
        if self.board.incident_of(unit) not in (None, incident):
            return True
        ending = set(self.rules.ended_by)
        if (self.roster_book.service_of(unit) or incident.details.service) == "ems":
            ending &= set(self.rules.ems_ended_by)
        return any(
            note.fact.event.type in ending
            and note.fact.spoken_at >= incident.assigned[unit]
            and self.is_for(note.fact.event, unit)
            for note in incident.notes
        )

    def is_for(self, order: Event, unit: str) -> bool:
        named, spared = order.details.units, order.details.exceptions or ()
        return (not named or self._names(named, unit)) and not self._names(spared, unit)

    def _names(self, units: Sequence[str], unit: str) -> bool:
        station_of = self.roster_book.station_of
        return any(
            name == unit or (self.rules.is_company(name) and station_of(name) == station_of(unit))
            for name in units
        )
