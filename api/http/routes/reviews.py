"""The record in a person's words: an incident's timeline, the log, and how the center is doing."""

from datetime import datetime, time, timedelta
from typing import Annotated

from fastapi import APIRouter, Depends, Query, Response
from fastapi.responses import StreamingResponse
from pydantic import BaseModel, StrictBool

from api.http.guards import (
    LARGEST_ID,
    Cursor,
    Dispatcher,
    EntryId,
    Limit,
    Moment,
    Supervisor,
    TheCentre,
)
from api.http.shapes import Body, Page, Recorded, file_of, recorded
from assistant.reports.alert_reviews import AlertReview, judge, reviews_since
from assistant.reports.figures import DayFigures, Figures, figures_for
from assistant.reports.log_search import Narrowing
from assistant.reports.plain.names import Names
from assistant.reports.plain.pages import PlainPage, on_topic, read_page
from assistant.reports.plain.teller import Teller
from assistant.reports.plain.wording import topics
from assistant.reports.response_times import DAYS_KEPT, Service
from assistant.reports.review.page import review_page
from assistant.reports.spreadsheet import to_csv
from assistant.reports.story import Story, story_rows, tell_story
from assistant.reports.timeline import read_history

router = APIRouter(prefix="/api/v1", tags=["reports"])

ALERTS_LISTED = 500


class LogTopic(BaseModel):
    topic: str
    label: str


class Verdict(Body):
    false_alarm: StrictBool


class DaysOfFigures(BaseModel):
    days: list[DayFigures]
    total: Figures
    alerts: list[AlertReview]
    """The newest 500 of those days."""


def teller_of(centre: TheCentre) -> Teller:
    return Teller(Names(centre.desk.log, centre.formats, centre.statuses, centre.procedures))


TheTeller = Annotated[Teller, Depends(teller_of)]


@router.get("/incidents/{incident}/story")
def read_story(incident: EntryId, centre: TheCentre, _: Dispatcher, teller: TheTeller) -> Story:
    """Its key times, each unit's run, and what was said and done, in the order it happened."""
    return tell_story(read_history(centre.desk.log, incident), teller, centre.desk.now())


@router.get(
    "/incidents/{incident}/story.csv", response_class=Response, responses=file_of("text/csv")
)
def export_story(
    incident: EntryId, centre: TheCentre, who: Supervisor, teller: TheTeller
) -> Response:
    rows = story_rows(read_story(incident, centre, who, teller))
    headers = _saved_as(f"incident-{incident}-story.csv")
    return Response(to_csv(rows, centre.settings.time_zone), 200, headers, "text/csv")


@router.get(
    "/incidents/{incident}/review.html", response_class=Response, responses=file_of("text/html")
)
def export_review(
    incident: EntryId, centre: TheCentre, who: Supervisor, teller: TheTeller
) -> Response:
    """One file with the story and its audio, which opens in any browser with no network."""
    story, zone = read_story(incident, centre, who, teller), centre.settings.time_zone
    page = review_page(story, centre.clips, zone, centre.profile.title, who.name, centre.desk.now())
    name = f"incident-{story.start.astimezone(zone):%Y-%m-%d-%H%M}-review.html"
    return StreamingResponse(page, 200, _saved_as(name), "text/html")


@router.get("/log/topics")
def list_log_topics(_: Supervisor) -> Page[LogTopic]:
    return Page(items=[LogTopic(topic=name, label=each.label) for name, each in topics().items()])


@router.get("/log/lines")
def read_log_lines(
    _: Supervisor,
    teller: TheTeller,
    q: Annotated[str, Query(max_length=200, description="A phrase that the line shows.")] = "",
    topic: Annotated[str | None, Query(max_length=40)] = None,
    by: Annotated[str, Query(max_length=200, description="Part of a person's name.")] = "",
    people: Annotated[bool, Query(description="Only what people did.")] = False,
    incident: Annotated[int | None, Query(ge=0, le=LARGEST_ID)] = None,
    since: Moment | None = None,
    until: Moment | None = None,
    cursor: Cursor = None,
    limit: Limit = 100,
) -> PlainPage:
    """The log in plain words, newest first."""
    narrowing = Narrowing(
        by=by.strip(), by_people=people, incident=incident, since=since, until=until
    )
    return read_page(teller, on_topic(narrowing, topic), q, cursor, limit)


@router.get("/figures")
def read_figures(
    centre: TheCentre,
    _: Supervisor,
    days: Annotated[int, Query(ge=1, le=DAYS_KEPT)] = 30,
    service: Annotated[Service | None, Query(description="Narrows the response times.")] = None,
) -> DaysOfFigures:
    """Response times, the time to acknowledge, and false alarms."""
    zone = centre.settings.time_zone
    today = centre.desk.now().astimezone(zone).date()
    dates = [today - timedelta(days=back) for back in reversed(range(days))]
    with centre.desk.locked():
        waits = centre.response_times.by_day(service)
    alerts = reviews_since(centre.desk.log, datetime.combine(dates[0], time(), zone))
    each, total = figures_for(dates, waits, alerts, zone)
    return DaysOfFigures(days=each, total=total, alerts=alerts[:ALERTS_LISTED])


@router.put("/alerts/{alert}/verdict", tags=["alerts"])
def judge_alert(alert: EntryId, body: Verdict, centre: TheCentre, who: Dispatcher) -> Recorded:
    """Says whether it was a false alarm, for the figures. It neither closes nor silences it."""
    judged = judge(centre.desk.log, alert, body.false_alarm)
    return recorded(centre.desk.record(judged, actor=who.name))


def _saved_as(name: str) -> dict[str, str]:
    return {"Content-Disposition": f'attachment; filename="{name}"'}
