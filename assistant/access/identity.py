"""Roles, and the record of changes to them."""

from enum import StrEnum

from pydantic import BaseModel

from assistant.log.facts import Fact


class Role(StrEnum):
    FEED = "feed"  # may only upload, and is missed when it goes quiet
    CAD = "cad"  # may only send pages
    DISPATCHER = "dispatcher"
    SUPERVISOR = "supervisor"  # may also do all that a dispatcher may

    @property
    def works_the_desk(self) -> bool:
        return self in (Role.DISPATCHER, Role.SUPERVISOR)


class Identity(BaseModel):
    name: str
    """As the log names them."""
    role: Role
    token: str
    """The ID, not the secret, of the token or session in use."""
    dispatcher_number: str | None = None
    """What they sign announcements with, in counties that do."""


class AccessChanged(Fact):
    """A sign-in, or a user or token added or removed. It never holds a secret."""

    change: str
    subject: str
