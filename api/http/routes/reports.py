"""Exports and figures, for supervisors."""

from collections.abc import Iterable
from datetime import date, datetime, timedelta
from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, Annotated

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel, SerializeAsAny, SkipValidation

from api.http.guards import Cursor, EntryId, Limit, Supervisor, TheCentre
from api.http.shapes import Page, file_of, page_of_entries
from assistant.board.facts import IncidentDetails, IncidentOpened
from assistant.centre import Centre
from assistant.log.facts import FACT_TYPES, Entry, Fact
from assistant.reports.log_search import latest_details
from assistant.reports.spreadsheet import to_csv
from assistant.reports.tally import DAYS_KEPT, Counts
from assistant.reports.timeline import read_history, timeline_rows
from assistant.reports.unit_times import NerisFields, neris_fields, unit_time_rows

router = APIRouter(prefix="/api/v1", tags=["reports"])


class PastIncident(BaseModel):
    id: int
    opened_at: datetime
    details: IncidentDetails


class Day(Counts):
    date: date


class Days(BaseModel):
    days: list[Day]
    total: Counts


if TYPE_CHECKING:
    AnyFact = Fact
else:
    AnyFact = reduce(or_, FACT_TYPES.values())  # all are known once the centre is imported


class LogEntry(BaseModel):
    id: int
    at: datetime
    actor: str
    fact: SerializeAsAny[SkipValidation[AnyFact]]
    kind: str
    """The name of the fact's schema."""


@router.get("/incident-history")
def list_past_incidents(
    centre: TheCentre, _: Supervisor, cursor: Cursor = None, limit: Limit = 100
) -> Page[PastIncident]:
    """Every incident, open or closed, newest first."""
    found = centre.desk.log.newest(IncidentOpened, before=cursor, limit=limit + 1)
    details = latest_details(centre.desk.log, [entry.id for entry in found])
    page = page_of_entries(found, limit, lambda entry: entry.id)
    opened = {entry.id: entry.at for entry in found}
    items = [
        PastIncident(id=each, opened_at=opened[each], details=details[each])
        for each in page.items
        if each in details  # one that cannot be read must not end the paging
    ]
    return Page(items=items, next=page.next)


@router.get(
    "/incidents/{incident}/timeline.csv", response_class=Response, responses=file_of("text/csv")
)
def export_timeline(incident: EntryId, centre: TheCentre, _: Supervisor) -> Response:
    rows = timeline_rows(read_history(centre.desk.log, incident))
    return _download(centre, rows, f"incident-{incident}-timeline.csv")


@router.get(
    "/incidents/{incident}/unit-times.csv", response_class=Response, responses=file_of("text/csv")
)
def export_unit_times(incident: EntryId, centre: TheCentre, _: Supervisor) -> Response:
    rows = unit_time_rows(read_history(centre.desk.log, incident), centre.board.vocabulary)
    return _download(centre, rows, f"incident-{incident}-unit-times.csv")


@router.get("/incidents/{incident}/neris.json")
def export_neris(incident: EntryId, centre: TheCentre, _: Supervisor) -> NerisFields:
    return neris_fields(read_history(centre.desk.log, incident), centre.board.vocabulary)


@router.get("/tally")
def tally(
    centre: TheCentre, _: Supervisor, days: Annotated[int, Query(ge=1, le=DAYS_KEPT)] = 30
) -> Days:
    """How much posted by itself and how much was corrected: each day, and those days together."""
    today = centre.desk.now().astimezone(centre.settings.time_zone).date()
    dates = [today - timedelta(days=back) for back in reversed(range(days))]
    with centre.desk.locked():
        kept = centre.tally.state.days
        rows = [Day(date=day, **dict(kept.get(day, Counts()))) for day in dates]
    total = {name: sum(getattr(row, name) for row in rows) for name in Counts.model_fields}
    return Days(days=rows, total=Counts(**total))


@router.get("/log")
def read_log(
    centre: TheCentre, _: Supervisor, cursor: Cursor = None, limit: Limit = 100
) -> Page[LogEntry]:
    """Who did what and when, newest first."""
    found = centre.desk.log.newest(before=cursor, limit=limit + 1)
    return page_of_entries(found, limit, _log_entry)


def _log_entry(entry: Entry) -> LogEntry:
    return LogEntry(**vars(entry), kind=entry.kind)


def _download(centre: Centre, rows: Iterable[list[object]], name: str) -> Response:
    return Response(
        to_csv(rows, centre.settings.time_zone),
        media_type="text/csv",
        headers={"Content-Disposition": f'attachment; filename="{name}"'},
    )
