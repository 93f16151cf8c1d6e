"""The one list of what needs doing, with command's requests and the commands for CAD."""

from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import Field

from api.http.guards import Cursor, Dispatcher, EntryId, IdInBody, Limit, TheCentre
from api.http.shapes import Body, Page, Recorded, page_of, recorded
from assistant.work.cad import MOST_WAITING, CommandView
from assistant.work.requests import Request
from assistant.work.worklist import Listed

router = APIRouter(prefix="/api/v1", tags=["work"])


class Entered(Body):
    items: Annotated[list[IdInBody], Field(min_length=1, max_length=MOST_WAITING)]
    copied: Annotated[bool, Field(description="False for those that were passed over.")] = True


@router.get("/work")
def list_work(
    centre: TheCentre,
    who: Dispatcher,
    mine: Annotated[bool, Query(description="Leave out other positions' work.")] = False,
    cursor: Cursor = None,
    limit: Limit = 100,
) -> Page[Listed]:
    """Most urgent first, then oldest first."""
    with centre.desk.locked():
        items = centre.worklist.listed_for(who.name) if mine else centre.worklist.listed()
    return page_of(items, cursor, limit)


@router.get("/requests")
def list_requests(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[Request]:
    with centre.desk.locked():
        return page_of(centre.requests.view(), cursor, limit)


@router.post("/requests/{request}/done")
def finish_request(request: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    return recorded(centre.desk.do(who.name, lambda _: centre.requests.settle(request, "done")))


@router.post("/requests/{request}/dismiss")
def dismiss_request(request: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    requests = centre.requests
    return recorded(centre.desk.do(who.name, lambda _: requests.settle(request, "dismissed")))


@router.get("/cad-worklist")
def list_cad_commands(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 200
) -> Page[CommandView]:
    """The commands that have yet to go into CAD, oldest first."""
    with centre.desk.locked():
        return page_of(centre.cad_work.view(), cursor, limit)


@router.post("/cad-worklist/done")
def enter_cad_commands(body: Entered, centre: TheCentre, who: Dispatcher) -> Recorded:
    return recorded(
        centre.desk.do(who.name, lambda _: centre.cad_work.enter(body.items, body.copied))
    )
