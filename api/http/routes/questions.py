"""Questions about calls: a doubtful dispatch or order, whose call a unit is on, and the like."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import Field

from api.http.guards import Cursor, Dispatcher, EntryId, Limit, TheCentre, unless_being_edited
from api.http.routes.incidents import Units
from api.http.shapes import Body, Page, Recorded, page_of, recorded
from assistant.board.facts import IncidentDetails
from assistant.incidents.facts import DispatchDoubted
from assistant.incidents.questions import Changes, Question

router = APIRouter(prefix="/api/v1/questions", tags=["incidents"])


class Answer(Body):
    incident: Annotated[
        int | None, Field(description="In place of the one offered. Null for none of them.")
    ] = None
    details: Annotated[IncidentDetails | None, Field(description="Of a dispatch.")] = None
    units: Annotated[
        Units | None, Field(description="Of a dispatch, or of an order (empty for everyone).")
    ] = None


@router.get("")
def list_questions(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[Question]:
    with centre.desk.locked():
        return page_of(centre.questions.view(), cursor, limit)


@router.post("/{question}/accept")
def accept_question(
    question: EntryId, centre: TheCentre, who: Dispatcher, body: Answer | None = None
) -> Recorded:
    """Yes. With no body, to just what was asked."""
    answer = body or Answer()
    with centre.desk.locked():
        asked = centre.questions.question(question).about
    heard = asked.units if isinstance(asked, DispatchDoubted) else ()  # the roster may lack one
    typed = centre.language.units_named([unit for unit in answer.units or () if unit not in heard])
    units = [*dict.fromkeys([*(unit for unit in answer.units or () if unit in heard), *typed])]
    changes = Changes(
        incident=answer.incident,
        no_incident=answer.incident is None and "incident" in answer.model_fields_set,
        details=answer.details,
        units=None if answer.units is None else units,
    )
    with unless_being_edited(centre, question, who):
        accepted = centre.questions.accept(question, changes)
        return recorded(centre.desk.record(*accepted, actor=who.name))


@router.post("/{question}/dismiss")
def dismiss_question(question: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    with unless_being_edited(centre, question, who):
        return recorded(centre.desk.do(who.name, lambda _: centre.questions.dismiss(question)))
