"""Where every unit is, and which incidents are open."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from assistant.board.facts import (
    IncidentClosed,
    IncidentDetails,
    IncidentEdited,
    IncidentNoted,
    IncidentOpened,
    StatusPosted,
    Undone,
    UnitsAssigned,
)
from assistant.board.model import BoardState, Incident, Note, Posting
from assistant.board.roster import RosterBook
from assistant.desk.part import Part, keep_newest
from assistant.errors import ConflictError, NotFoundError
from assistant.log.facts import Entry, Fact
from grammar.events import Status
from grammar.statuses import Means, StatusVocabulary

POSTINGS_KEPT_A_UNIT = 12
"""How far back undo reaches: about two calls."""
CLOSED_INCIDENTS_KEPT = 20


class Board(Part[BoardState]):
    name = "board"

    def __init__(self, roster_book: RosterBook, vocabulary: StatusVocabulary) -> None:
        super().__init__(BoardState())
        self._roster_book = roster_book
        self.vocabulary = vocabulary

    def current(self, unit: str) -> Posting | None:
        postings = self.state.postings.get(unit)
        return postings[-1] if postings else None

    def statuses(self) -> dict[str, Status]:
        return {unit: last[-1].fact.status for unit, last in self.state.postings.items() if last}

    def posting(self, posting_id: int) -> Posting | None:
        every = (posting for postings in self.state.postings.values() for posting in postings)
        return next((posting for posting in every if posting.id == posting_id), None)

    def incident(self, incident_id: int) -> Incident:
        if incident_id not in self.state.incidents:
            raise NotFoundError(f"incident {incident_id} is not open")
        return self.state.incidents[incident_id]

    def units_on(self, incident: Incident) -> list[str]:
        """Those dispatched to it that have not cleared or gone to another."""
        return [unit for unit in incident.assigned if self.incident_of(unit) is incident]

    def active_units(self) -> frozenset[str]:
        incidents = self.state.incidents.values()
        return frozenset(unit for incident in incidents for unit in self.units_on(incident))

    def incident_of(self, unit: str) -> Incident | None:
        calls = [
            incident for incident in self.state.incidents.values() if unit in incident.assigned
        ]
        incident = max(reversed(calls), key=lambda call: call.assigned[unit], default=None)
        if incident is None:
            return None
        sent = incident.assigned[unit]
        cleared = any(
            posting.fact.spoken_at >= sent and self._ends_call(posting.fact.status)
            for posting in self.state.postings.get(unit, ())
        )
        return None if cleared else incident

    def incident_meant(self, unit: str | None, channel: str, text: str = "") -> Incident | None:
        """The speaker's incident, or the one whose command post is named in `text`.

        Failing those, the only one that the channel can be about.
        """
        if unit and (incident := self.incident_of(unit)):
            return incident
        calls = list(self.state.incidents.values())
        if len(named := [call for call in calls if call.is_named_in(text)]) == 1:
            return named[0]
        if unit and (service := self._roster_book.listed_service_of(unit)):
            calls = [call for call in calls if call.details.service == service]
        worked_here = [call for call in calls if call.details.channel == channel]
        calls = worked_here or [call for call in calls if not call.details.channel]
        return calls[0] if len(calls) == 1 else None

    def incident_for_status(self, unit: str, status: Status, channel: str) -> Incident | None:
        """Stations are dispatched and their units answer, so a unit may join a call unasked."""
        incident = self.incident_of(unit)
        if incident or not self.vocabulary.means(status, Means.JOINS_CALL):
            return incident
        station_of = self._roster_book.station_of
        with_its_station = [
            call
            for call in self.state.incidents.values()
            if station_of(unit) in map(station_of, call.assigned)
        ]
        if len(with_its_station) == 1:
            return with_its_station[0]
        return self.incident_meant(unit, channel)

    def open_incident(
        self, details: IncidentDetails, units: Sequence[str], announced: bool = False
    ) -> list[Fact]:
        numbers = {incident.details.number for incident in self.state.incidents.values()}
        if details.number and details.number in numbers:
            raise ConflictError(f"incident number {details.number} is already open")
        return [
            IncidentOpened(details=details, units=tuple(dict.fromkeys(units)), announced=announced)
        ]

    def edit_incident(self, incident_id: int, details: IncidentDetails) -> list[Fact]:
        return [IncidentEdited(incident=self.incident(incident_id).id, details=details)]

    def assign(self, incident_id: int, units: Sequence[str]) -> list[Fact]:
        incident = self.incident(incident_id)
        new = tuple(unit for unit in dict.fromkeys(units) if self.incident_of(unit) is not incident)
        return [UnitsAssigned(incident=incident.id, units=new)] if new else []

    def close_incident(self, incident_id: int, disposition: str) -> list[Fact]:
        return [IncidentClosed(incident=self.incident(incident_id).id, disposition=disposition)]

    def post(
        self, unit: str, status: Status, now: datetime, incident_id: int | None = None
    ) -> list[Fact]:
        """A status that a dispatcher types."""
        call = self.incident_of(unit) if incident_id is None else self.incident(incident_id)
        incident = call.id if call else None
        return [
            StatusPosted(unit=unit, status=status, spoken_at=now, source="typed", incident=incident)
        ]

    def undo(self, posting_id: int) -> list[Fact]:
        if posting := self.posting(posting_id):
            origin = posting.fact.model_dump(include={"unit", "incident", "transmission", "source"})
            return [Undone(posting=posting_id, **origin)]
        for incident in self.state.incidents.values():
            if any(note.id == posting_id for note in incident.notes):
                return [Undone(posting=posting_id, incident=incident.id)]
        raise ConflictError(f"posting {posting_id} is already undone, or too old to undo")

    def correct(self, posting_id: int, unit: str, status: Status) -> list[Fact]:
        """Replace a posting, keeping the time at which it was spoken."""
        if (posting := self.posting(posting_id)) is None:
            raise ConflictError(f"posting {posting_id} is already undone, or too old to correct")
        mended: dict[str, object] = {"unit": unit, "status": status, "source": "typed"}
        if unit != posting.fact.unit:
            call = self.incident_for_status(unit, status, posting.fact.channel or "")
            mended["incident"] = call.id if call else None
        return [*self.undo(posting_id), posting.fact.model_copy(update=mended)]

    def apply(self, entry: Entry) -> None:
        incidents = self.state.incidents
        match fact := entry.fact:
            case StatusPosted():
                self._add_posting(Posting(id=entry.id, by=entry.actor, fact=fact))
            case Undone():
                self._take_back(fact)
            case IncidentOpened():
                incidents[entry.id] = Incident(
                    id=entry.id, details=fact.details, opened_at=entry.at
                )
                self._dispatch(entry.id, fact.units, entry.at)
            case UnitsAssigned():
                self._dispatch(fact.incident, fact.units, entry.at)
            case IncidentEdited():
                incidents[fact.incident].details = fact.details
            case IncidentNoted():
                incidents[fact.incident].notes.append(Note(id=entry.id, fact=fact))
            case IncidentClosed():
                incident = self.state.closed[fact.incident] = incidents.pop(fact.incident)
                incident.closed_at, incident.disposition = entry.at, fact.disposition
                keep_newest(self.state.closed, CLOSED_INCIDENTS_KEPT)

    def _dispatch(self, incident_id: int, units: Iterable[str], at: datetime) -> None:
        self.state.incidents[incident_id].assigned.update(dict.fromkeys(units, at))

    def _add_posting(self, posting: Posting) -> None:
        fact = posting.fact
        call = self.state.incidents.get(fact.incident or 0)
        if call and not self._ends_call(fact.status) and self.incident_of(fact.unit) is not call:
            call.assigned[fact.unit] = fact.spoken_at
        postings = self.state.postings.setdefault(fact.unit, [])
        postings.append(posting)
        postings.sort(key=lambda each: each.order)
        del postings[:-POSTINGS_KEPT_A_UNIT]

    def _take_back(self, undone: Undone) -> None:
        call = self.state.incidents.get(undone.incident or 0)
        if call:
            call.notes = [note for note in call.notes if note.id != undone.posting]
        if posting := self.posting(undone.posting):
            unit = posting.fact.unit
            self.state.postings[unit].remove(posting)
            others = [p for p in self.state.postings[unit] if p.fact.incident == undone.incident]
            # It joined the call by this posting alone, so it leaves with it.
            if call and call.assigned.get(unit) == posting.fact.spoken_at and not others:
                del call.assigned[unit]

    def _ends_call(self, status: Status) -> bool:
        return self.vocabulary.means(status, Means.ENDS_CALL)
