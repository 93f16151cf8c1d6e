"""Signing in and out."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import RedirectResponse
from pydantic import Field

from api.http.guards import SESSION_COOKIE, Dispatcher, TheCentre, refuse_past
from api.http.shapes import Body
from assistant.access.accounts import LIFETIMES, LONGEST_PASSWORD
from assistant.access.identity import AccessChanged, Identity
from assistant.centre import Centre

router = APIRouter(tags=["access"])


class SignIn(Body):
    name: Annotated[str, Field(max_length=60)]
    password: Annotated[str, Field(max_length=LONGEST_PASSWORD)]


@router.post("/api/v1/session")
def sign_in(body: SignIn, request: Request, response: Response, centre: TheCentre) -> Identity:
    address = request.client.host if request.client else ""
    # Counted with the address, so that a stranger cannot lock a dispatcher out of the console.
    throttles = {
        address: request.app.state.guesses_by_address,
        f"{address} {body.name.strip().lower()}": request.app.state.guesses_by_name,
    }
    for key, throttle in throttles.items():
        refuse_past(throttle, key, request, "too many wrong passwords")
    secret = centre.accounts.sign_in(body.name, body.password)
    if secret is None:
        raise HTTPException(401, "the name or password is wrong")
    for key, throttle in throttles.items():
        throttle.refund(key)
    return _begin_session(secret, request, response, centre)


@router.get("/link/{secret}", status_code=303, response_class=RedirectResponse)
def follow_link(secret: str, request: Request, centre: TheCentre) -> RedirectResponse:
    """A link that signs its visitor in, once."""
    session = centre.accounts.redeem_link(secret)
    response = RedirectResponse("/", 303)  # a spent link ends at sign-in, unless already in
    if session:
        _begin_session(session, request, response, centre)
    return response


@router.get("/api/v1/session")
def who_am_i(who: Dispatcher) -> Identity:
    return who


@router.delete("/api/v1/session", status_code=204)
def sign_out(response: Response, centre: TheCentre, who: Dispatcher) -> None:
    centre.accounts.revoke(who.token)
    centre.desk.record(AccessChanged(change="signed out", subject=who.name), actor=who.name)
    response.delete_cookie(SESSION_COOKIE)


def _begin_session(secret: str, request: Request, response: Response, centre: Centre) -> Identity:
    who = centre.accounts.identify(secret)
    assert who
    centre.desk.record(AccessChanged(change="signed in", subject=who.name), actor=who.name)
    set_session_cookie(secret, request, response)
    return who


def set_session_cookie(secret: str, request: Request, response: Response) -> None:
    lifetime = LIFETIMES["session"]
    assert lifetime
    response.set_cookie(
        SESSION_COOKIE,
        secret,
        max_age=int(lifetime.total_seconds()),
        httponly=True,
        secure=request.url.scheme == "https",
        samesite="lax",
    )
