"""A CAD's pages, posted by the CAD or by a gateway."""

from typing import Annotated

from fastapi import APIRouter, Depends, HTTPException, Request
from pydantic import BaseModel, Field

from api.http.guards import TheCentre, identity_of, refuse_past
from api.http.shapes import Body
from assistant.access.identity import Identity
from assistant.links.cad.pages.delivered import Delivered
from assistant.links.cad.pages.intake import LONGEST_SUBJECT
from grammar.pages import MAX_CHARACTERS, PagedCall

router = APIRouter(prefix="/api/v1", tags=["incidents"])


class NewPage(Body):
    body: Annotated[str, Field(max_length=MAX_CHARACTERS)]
    subject: Annotated[str, Field(max_length=LONGEST_SUBJECT)] = ""


class PageTaken(BaseModel):
    call: PagedCall | None
    layout: str | None
    incident: int | None
    """Null if it is no call, or waits for a dispatcher."""


def require_any_token(request: Request) -> Identity:
    identity = identity_of(request)
    if identity is None:
        raise HTTPException(401, "send a token", {"WWW-Authenticate": "Bearer"})
    refuse_past(request.app.state.requests, identity.token, request, "too many requests")
    return identity


@router.post("/cad-pages", status_code=201)
def take_page(
    page: NewPage, centre: TheCentre, who: Annotated[Identity, Depends(require_any_token)]
) -> PageTaken:
    """A `cad` token is enough. The same page again changes nothing."""
    receipt = centre.pages.take(Delivered(page.body, page.subject, who.name), "http")
    if not receipt.stored:
        raise HTTPException(503, "the page is shown but could not be stored: send it again")
    return PageTaken(call=receipt.page.call, layout=receipt.page.layout, incident=receipt.incident)
