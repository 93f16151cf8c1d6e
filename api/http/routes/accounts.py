"""Users and tokens, for supervisors."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import BaseModel, Field

from api.http.guards import Supervisor, TheCentre
from api.http.shapes import Body, Page
from assistant.access.accounts import Token, User
from assistant.access.identity import AccessChanged, Identity, Role
from assistant.centre import Centre
from assistant.errors import ConflictError

router = APIRouter(prefix="/api/v1", tags=["access"])


class NewPassword(Body):
    password: str


class NewUser(NewPassword):
    name: str
    role: Role
    dispatcher_number: Annotated[str | None, Field(pattern=r"^[\w -]{0,20}$")] = None


class NewToken(Body):
    name: str
    role: Role


class Secret(BaseModel):
    secret: str


@router.get("/users")
def list_users(centre: TheCentre, _: Supervisor) -> Page[User]:
    return Page(items=centre.accounts.users())


@router.post("/users", status_code=201)
def add_user(body: NewUser, centre: TheCentre, who: Supervisor) -> User:
    user = centre.accounts.add_user(**dict(body))
    _log(centre, who, f"added a {user.role}", user.name)
    return user


@router.put("/users/{name}/password", status_code=204)
def set_password(name: str, body: NewPassword, centre: TheCentre, who: Supervisor) -> None:
    centre.accounts.set_password(name, body.password)
    _log(centre, who, "set a password", name)


@router.delete("/users/{name}", status_code=204)
def remove_user(name: str, centre: TheCentre, who: Supervisor) -> None:
    if name.strip().lower() == who.name:
        raise ConflictError("you cannot remove yourself: ask another supervisor")
    centre.accounts.remove_user(name)
    _log(centre, who, "removed a user", name)


@router.get("/tokens")
def list_tokens(centre: TheCentre, _: Supervisor) -> Page[Token]:
    return Page(items=centre.accounts.tokens())


@router.post("/tokens", status_code=201)
def add_token(body: NewToken, centre: TheCentre, who: Supervisor) -> Secret:
    """The secret is shown this once."""
    secret = centre.accounts.issue(body.name, body.role)
    _log(centre, who, f"issued a {body.role} token", body.name)
    return Secret(secret=secret)


@router.delete("/tokens/{token_id}", status_code=204)
def revoke_token(token_id: str, centre: TheCentre, who: Supervisor) -> None:
    centre.accounts.revoke(token_id)
    _log(centre, who, "revoked a token", token_id)


def _log(centre: Centre, who: Identity, change: str, subject: str) -> None:
    centre.desk.record(AccessChanged(change=change, subject=subject), actor=who.name)
