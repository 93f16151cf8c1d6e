"""What routes depend on: the centre, and who is asking."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import Annotated

from fastapi import Depends, HTTPException, Path, Query, Request
from pydantic import AfterValidator, AwareDatetime, Field

from assistant.access.identity import Identity, Role
from assistant.access.throttle import Throttle
from assistant.centre import Centre

SESSION_COOKIE = "watchdesk_session"
MOST_ITEMS_A_PAGE = 500
LARGEST_ID = 2**63 - 1
NOT_SET_UP = "this center has not been set up yet"


def centre_of(request: Request) -> Centre:
    centre: Centre | None = getattr(request.app.state, "centre", None)
    if centre is None:
        raise HTTPException(503, NOT_SET_UP)
    return centre


def secret_of(request: Request) -> str | None:
    scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
    return bearer.strip() if scheme.lower() == "bearer" else request.cookies.get(SESSION_COOKIE)


def identity_of(request: Request) -> Identity | None:
    secret = secret_of(request)
    return centre_of(request).accounts.identify(secret) if secret else None


def require_dispatcher(request: Request) -> Identity:
    identity = identity_of(request)
    if identity is None:
        raise HTTPException(401, "sign in, or send a token", {"WWW-Authenticate": "Bearer"})
    if not identity.role.works_the_desk:
        its_job = "send pages" if identity.role == Role.CAD else "upload calls"
        raise HTTPException(403, f"a {identity.role} token can only {its_job}")
    refuse_past(request.app.state.requests, identity.token, request, "too many requests")
    return identity


def require_supervisor(identity: Annotated[Identity, Depends(require_dispatcher)]) -> Identity:
    if identity.role != Role.SUPERVISOR:
        raise HTTPException(403, "only a supervisor may do that")
    return identity


@contextmanager
def unless_being_edited(centre: Centre, item: int, who: Identity) -> Iterator[None]:
    with centre.desk.locked():
        centre.editing.refuse_others(item, who.name)
        yield


def refuse_past(throttle: Throttle, key: str, request: Request, cause: str) -> None:
    if wait := math.ceil(throttle.attempt(key, centre_of(request).desk.steady())):
        raise HTTPException(429, f"{cause}: wait {wait} s", {"Retry-After": str(wait)})


def _in_our_era(moment: datetime) -> datetime:
    if not 1970 <= moment.year <= 9000:
        raise ValueError("the year must be from 1970 to 9000")
    return moment


Moment = Annotated[AwareDatetime, AfterValidator(_in_our_era)]
TheCentre = Annotated[Centre, Depends(centre_of)]
Dispatcher = Annotated[Identity, Depends(require_dispatcher)]
Supervisor = Annotated[Identity, Depends(require_supervisor)]
EntryId = Annotated[int, Path(ge=0, le=LARGEST_ID)]
IdInBody = Annotated[int, Field(ge=0, le=LARGEST_ID)]
Limit = Annotated[int, Query(ge=1, le=MOST_ITEMS_A_PAGE)]
Cursor = Annotated[
    int | None, Query(ge=0, le=LARGEST_ID, description="The `next` of the page before.")
]
