"""The board as the console and the API show it."""

from datetime import datetime

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.facts import CallSource, IncidentDetails, StatusPosted
from assistant.board.model import Incident, Remark
from grammar.events import Event, Status
from grammar.roster import Roster

RECENT_POSTINGS_SHOWN = 30


class UnitView(BaseModel):
    unit: str
    service: str | None = None
    station: str | None = None
    status: Status | None = None
    since: datetime | None = None
    hospital: str | None = None
    posting: int | None = None
    incident: int | None = None


class PostingView(StatusPosted, stored=False):
    id: int
    by: str


class NoteView(BaseModel):
    id: int
    spoken_at: datetime
    event: Event


class IncidentView(IncidentDetails):
    id: int
    opened_at: datetime
    closed_at: datetime | None
    disposition: str | None
    units: list[str]
    """Those still on it."""
    assigned: dict[str, datetime]
    command: str | None
    under_control_at: datetime | None
    notes: list[NoteView]
    source: CallSource
    remarks: list[Remark]
    merged_into: int | None


def unit_views(board: Board, roster: Roster | None = None) -> list[UnitView]:
    """Every unit with a status or a call and, if a roster is given, the rest of it."""
    listed = [unit.name for unit in roster or ()]
    posted = [unit for unit, postings in board.state.postings.items() if postings]
    on_calls = board.active_units()
    views = []
    for name in dict.fromkeys([*listed, *posted, *sorted(on_calls)]):
        view = UnitView(unit=name)
        if known := roster.get(name) if roster else None:
            view.service, view.station = known.service, known.station
        if posting := board.current(name):
            view.posting, view.status = posting.id, posting.fact.status
            view.since, view.hospital = posting.fact.spoken_at, posting.fact.hospital
        if name in on_calls and (call := board.incident_of(name)):
            view.incident = call.id
        views.append(view)
    return views


def incident_view(board: Board, incident: Incident) -> IncidentView:
    return IncidentView(
        units=board.units_on(incident),
        source=incident.source,
        notes=[
            NoteView(id=n.id, spoken_at=n.fact.spoken_at, event=n.fact.event)
            for n in incident.notes
        ],
        **incident.details.model_dump(),
        **incident.model_dump(exclude={"details", "notes", "sources"}),
    )


def recent_postings(board: Board) -> list[PostingView]:
    """Newest first: what undo offers."""
    every = [posting for postings in board.state.postings.values() for posting in postings]
    newest = sorted(every, key=lambda posting: posting.id, reverse=True)[:RECENT_POSTINGS_SHOWN]
    return [PostingView(id=p.id, by=p.by, **dict(p.fact)) for p in newest]
