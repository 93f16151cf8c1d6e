"""Exports and figures, for supervisors."""

from collections.abc import Iterable
from datetime import timedelta
from typing import Annotated

from fastapi import APIRouter, Query, Response

from api.http.guards import Cursor, EntryId, Limit, Supervisor, TheCentre
from api.http.shapes import Page, page_of_entries
from assistant.board.facts import IncidentOpened
from assistant.centre import Centre
from assistant.log.facts import Entry
from assistant.reports.spreadsheet import to_csv
from assistant.reports.tally import DAYS_KEPT, Counts
from assistant.reports.timeline import read_history, timeline_rows
from assistant.reports.unit_times import neris_fields, unit_time_rows

router = APIRouter(prefix="/api/v1", tags=["reports"])


@router.get("/incident-history")
def list_past_incidents(
    centre: TheCentre, _: Supervisor, cursor: Cursor = None, limit: Limit = 100
) -> Page[dict[str, object]]:
    """Every incident, open or closed, newest first."""
    found = centre.desk.log.newest(IncidentOpened, before=cursor, limit=limit + 1)
    return page_of_entries(found, limit, _past_incident)


@router.get("/incidents/{incident}/timeline.csv", response_class=Response)
def export_timeline(incident: EntryId, centre: TheCentre, _: Supervisor) -> Response:
    rows = timeline_rows(read_history(centre.desk.log, incident))
    return _download(centre, rows, f"incident-{incident}-timeline.csv")


@router.get("/incidents/{incident}/unit-times.csv", response_class=Response)
def export_unit_times(incident: EntryId, centre: TheCentre, _: Supervisor) -> Response:
    rows = unit_time_rows(read_history(centre.desk.log, incident), centre.board.vocabulary)
    return _download(centre, rows, f"incident-{incident}-unit-times.csv")


@router.get("/incidents/{incident}/neris.json")
def export_neris(incident: EntryId, centre: TheCentre, _: Supervisor) -> dict[str, object]:
    return neris_fields(read_history(centre.desk.log, incident), centre.board.vocabulary)


@router.get("/tally")
def tally(
    centre: TheCentre, _: Supervisor, days: Annotated[int, Query(ge=1, le=DAYS_KEPT)] = 30
) -> dict[str, object]:
    """How much posted by itself and how much was corrected: each day, and those days together."""
    today = centre.desk.now().astimezone(centre.settings.time_zone).date()
    dates = [today - timedelta(days=back) for back in reversed(range(days))]
    with centre.desk.locked():
        kept = centre.tally.state.days
        rows = [{"date": date, **kept.get(date, Counts()).model_dump()} for date in dates]
    return {"days": rows, "total": {n: sum(row[n] for row in rows) for n in Counts.model_fields}}


@router.get("/log")
def read_log(
    centre: TheCentre, _: Supervisor, cursor: Cursor = None, limit: Limit = 100
) -> Page[dict[str, object]]:
    """Who did what and when, newest first."""
    found = centre.desk.log.newest(before=cursor, limit=limit + 1)
    return page_of_entries(found, limit, _log_entry)


def _past_incident(entry: Entry) -> dict[str, object]:
    return {"id": entry.id, "opened_at": entry.at, **entry.fact.model_dump(include={"details"})}


def _log_entry(entry: Entry) -> dict[str, object]:
    return {**vars(entry), "kind": entry.kind, "fact": entry.fact.model_dump()}


def _download(centre: Centre, rows: Iterable[list[object]], name: str) -> Response:
    return Response(
        to_csv(rows, centre.settings.time_zone),
        media_type="text/csv",
        headers={"Content-Disposition": f'attachment; filename="{name}"'},
    )
