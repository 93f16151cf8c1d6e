"""Where every unit is, and which incidents are open."""

from collections.abc import Container, Iterable, Sequence
from datetime import datetime, timedelta

from assistant.board.facts import (
    IncidentAnnotated,
    IncidentClosed,
    IncidentDetails,
    IncidentEdited,
    IncidentNoted,
    IncidentOpened,
    IncidentReopened,
    IncidentsMerged,
    StatusPosted,
    TrafficAdopted,
    Undone,
    UnitRemoved,
    UnitsAssigned,
)
from assistant.board.model import BoardState, Incident, Note, Posting, Remark
from assistant.board.roster import RosterBook
from assistant.desk.part import Part, keep_newest
from assistant.errors import ConflictError, NotFoundError
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.events import Action, Event, EventType, Status, Trait
from grammar.statuses import Means, StatusVocabulary

POSTINGS_KEPT_A_UNIT = 12
"""How far back undo reaches: about two calls."""
CLOSED_INCIDENTS_KEPT = 100
"""Those that can be reopened, and that a late page is known to be about."""
REMARKS_KEPT = 100
TURNING_OUT = timedelta(minutes=15)
"""How long after its pagers sound a station's other units are taken to be answering them."""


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
            raise NotFoundError("that incident is not open")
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
        return None if self._has_left(unit, since=incident.assigned[unit]) else incident

    def known_incident(self, unit: str | None, text: str = "") -> Incident | None:
        """The speaker's incident, or the only one whose command post, address or box is said."""
        return (self.incident_of(unit) if unit else None) or self._named_in(text)

    def incident_spoken_of(self, heard: Heard, event: Event) -> Incident | None:
        """A unit that clears in the same breath still speaks of the call that it was on."""
        known = self.known_incident(event.unit or heard.speaker, heard.text)
        is_the_speakers = event.unit in (None, heard.speaker)
        return known or (self.state.incidents.get(heard.incident or 0) if is_the_speakers else None)

    def likely_incident(self, unit: str | None, channel: str) -> Incident | None:
        """A guess, for when none is known. It may be offered, and never shown as a fact."""
        station_of = self._roster_book.station_of
        service = self._roster_book.service_of(unit) if unit else None

        def merit(call: Incident) -> tuple[bool, bool, bool, bool, datetime]:
            return (
                unit is not None and station_of(unit) in map(station_of, call.assigned),
                call.details.channel == channel,
                call.details.service == service,
                bool(self.units_on(call)),
                call.opened_at,
            )

        return max(self.state.incidents.values(), key=merit, default=None)

    def incident_for_status(
        self, unit: str, status: Status, spoken_at: datetime, text: str = ""
    ) -> Incident | None:
        """A unit joins by saying which call, or because its station was just sent to one."""
        own = self.incident_of(unit)
        if not self.vocabulary.means(status, Means.JOINS_CALL):
            return own
        if named := self._named_in(text):
            return own if own and own.is_meant_in(text) else named
        if own and not self._sets_out_again(unit, status, spoken_at, own):
            return own
        station = self._roster_book.station_of(unit)
        paged = [
            call
            for call in self.state.incidents.values()
            if call is not own
            and any(
                self._roster_book.station_of(other) == station and spoken_at - sent <= TURNING_OUT
                for other, sent in call.assigned.items()
                if other != unit
            )
        ]
        return paged[0] if len(paged) == 1 else None

    def must_ask(self, event: Event, incident: Incident | None) -> bool:
        """Whether it is an order that may be misheard, or may be for another of the calls."""
        is_order = event.type.has(Trait.RELAYED) and not event.type.has(Trait.DESCRIBES)
        if not (is_order or event.type in (EventType.UPGRADE, EventType.MCI)):
            return False
        return event.action is Action.CONFIRM or (incident is None and bool(self.state.incidents))

    def _named_in(self, text: str) -> Incident | None:
        calls = self.state.incidents.values() if text else ()
        named = [call for call in calls if call.is_meant_in(text)]
        return named[0] if len(named) == 1 else None

    def _sets_out_again(self, unit: str, status: Status, at: datetime, own: Incident) -> bool:
        """It responds long after it arrived, so its "available" was missed and this call is new."""
        return status is Status.RESPONDING and any(
            posting.fact.incident == own.id
            and self.vocabulary.means(posting.fact.status, Means.ON_SCENE)
            and own.assigned[unit] <= posting.fact.spoken_at <= at - TURNING_OUT
            for posting in self.state.postings.get(unit, ())
        )

    def _has_left(self, unit: str, since: datetime) -> bool:
        """It has cleared, or has set out for a call that is not known."""
        return any(
            self._ends_call(posted.status)
            or (posted.incident is None and posted.status is Status.RESPONDING)
            for posting in self.state.postings.get(unit, ())
            if (posted := posting.fact).spoken_at >= since
        )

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
        raise ConflictError("that posting is already undone, or too old to undo")

    def correct(self, posting_id: int, unit: str, status: Status) -> list[Fact]:
        """Replace a posting, keeping the time at which it was spoken."""
        if (posting := self.posting(posting_id)) is None:
            raise ConflictError("that posting is already undone, or too old to correct")
        mended: dict[str, object] = {"unit": unit, "status": status, "source": "typed"}
        if unit != posting.fact.unit:
            call = self.incident_for_status(unit, status, posting.fact.spoken_at)
            mended["incident"] = call.id if call else None
        return [*self.undo(posting_id), posting.fact.model_copy(update=mended)]

    def apply(self, entry: Entry) -> None:
        incidents = self.state.incidents
        match fact := entry.fact:
            case StatusPosted():
                self._add_posting(Posting(id=entry.id, by=entry.actor, fact=fact))
            case Undone():
                self._take_back(fact)
            case UnitsAssigned():
                self._dispatch(fact.incident, fact.units, fact.dispatched_at or entry.at)
            case TrafficAdopted():
                self._adopt(fact)
            case UnitRemoved():
                del incidents[fact.incident].assigned[fact.unit]
                self._refile(fact.unit, fact.postings, None)
            case _:
                self._apply_to_incident(entry)

    def _apply_to_incident(self, entry: Entry) -> None:
        incidents = self.state.incidents
        match fact := entry.fact:
            case IncidentOpened():
                at = fact.dispatched_at or entry.at
                sources = {name: fact.source for name, value in fact.details if value}
                incidents[entry.id] = Incident(
                    id=entry.id, details=fact.details, opened_at=at, sources=sources
                )
                self._dispatch(entry.id, fact.units, at)
            case IncidentEdited():
                incidents[fact.incident].learn(fact.details, fact.source, fact.vouched)
            case IncidentNoted():
                incidents[fact.incident].notes.append(Note(id=entry.id, fact=fact))
            case IncidentAnnotated():
                remarks = incidents[fact.incident].remarks
                remarks.append(Remark(at=entry.at, by=entry.actor, text=fact.text))
                del remarks[:-REMARKS_KEPT]
            case IncidentClosed():
                incident = self.state.closed[fact.incident] = incidents.pop(fact.incident)
                incident.closed_at, incident.disposition = entry.at, fact.disposition
                keep_newest(self.state.closed, CLOSED_INCIDENTS_KEPT)
            case IncidentReopened():
                incident = incidents[fact.incident] = self.state.closed.pop(fact.incident)
                incident.closed_at = incident.disposition = None
            case IncidentsMerged():
                self._merge(incidents[fact.incident], incidents[fact.merged])

    def _dispatch(self, incident_id: int, units: Iterable[str], at: datetime) -> None:
        self.state.incidents[incident_id].assigned.update(dict.fromkeys(units, at))

    def _adopt(self, adopted: TrafficAdopted) -> None:
        assigned = self.state.incidents[adopted.incident].assigned
        times = [posted.spoken_at for posted in adopted.postings.values()]
        others = (call for call in self.state.incidents.values() if call.id != adopted.incident)
        # It is on whichever call it was last sent to, and that must stay this one.
        elsewhere = [
            call.assigned[adopted.unit] for call in others if adopted.unit in call.assigned
        ]
        since = min([assigned[adopted.unit], *times])
        if all(sent < since for sent in elsewhere):
            assigned[adopted.unit] = since
        self._refile(adopted.unit, adopted.postings, adopted.incident)

    def _merge(self, kept: Incident, merged: Incident) -> None:
        for unit, sent in merged.assigned.items():
            first, last = sorted([sent, kept.assigned.get(unit, sent)])
            kept.assigned[unit] = last if self._has_left(unit, since=first) else first
            theirs = [
                p.id for p in self.state.postings.get(unit, ()) if p.fact.incident == merged.id
            ]
            self._refile(unit, theirs, kept.id)
        kept.notes = sorted([*kept.notes, *merged.notes], key=lambda note: note.id)
        kept.remarks = sorted([*kept.remarks, *merged.remarks], key=lambda remark: remark.at)
        kept.opened_at = min(kept.opened_at, merged.opened_at)
        merged.assigned, merged.notes, merged.merged_into = {}, [], kept.id

    def _refile(self, unit: str, postings: Container[int], incident_id: int | None) -> None:
        for posting in self.state.postings.get(unit, ()):
            if posting.id in postings:
                posting.fact = posting.fact.model_copy(update={"incident": incident_id})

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
