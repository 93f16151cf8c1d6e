"""What a supervisor puts on the announcement schedule."""

from fastapi import APIRouter

from api.http.guards import EntryId, Supervisor, TheCentre
from api.http.shapes import Body, Recorded, recorded
from assistant.announcements.facts import Fields
from assistant.board.facts import Line

router = APIRouter(prefix="/api/v1", tags=["announcements"])


class NewNotice(Body):
    kind: Line
    data: Fields


class NoticeEdit(Body):
    data: Fields


class Standing(Body):
    granted: bool


class OutageMark(Body):
    unit: Line
    long_term: bool | None = None
    extend: bool = False


@router.post("/notices", status_code=201)
def enter_notice(body: NewNotice, centre: TheCentre, who: Supervisor) -> Recorded:
    """A funeral or other notice, checked against the county's rules and repeated as they say."""
    schedule = centre.schedule
    return recorded(centre.desk.do(who.name, lambda now: schedule.enter(body.kind, body.data, now)))


@router.put("/notices/{notice}")
def edit_notice(notice: EntryId, body: NoticeEdit, centre: TheCentre, who: Supervisor) -> Recorded:
    """Replaces its fields. The airings that it has had still count."""
    schedule = centre.schedule
    return recorded(centre.desk.do(who.name, lambda now: schedule.edit(notice, body.data, now)))


@router.delete("/notices/{notice}")
def cancel_notice(notice: EntryId, centre: TheCentre, who: Supervisor) -> Recorded:
    return recorded(centre.desk.do(who.name, lambda _: centre.schedule.cancel(notice)))


@router.put("/standing-approvals/{kind}")
def set_standing_approval(
    kind: Line, body: Standing, centre: TheCentre, who: Supervisor
) -> Recorded:
    """Let a routine scheduled kind air unattended, or stop it doing so."""
    schedule = centre.schedule
    return recorded(centre.desk.do(who.name, lambda _: schedule.set_standing(kind, body.granted)))


@router.put("/outages")
def mark_outage(body: OutageMark, centre: TheCentre, who: Supervisor) -> Recorded:
    """Mark a unit as out for the long term, or keep it on the equipment report for longer."""
    outages = centre.outages
    unit = (
        body.unit
        if body.unit in centre.board.state.postings
        else centre.language.unit_named(body.unit)
    )
    return recorded(
        centre.desk.do(who.name, lambda _: outages.mark(unit, body.long_term, body.extend))
    )
