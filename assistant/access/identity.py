"""Roles, and the record of changes to them."""

from enum import StrEnum

from pydantic import BaseModel

from assistant.log.facts import Fact


class Role(StrEnum):
    FEED = "feed"  # may only upload
    DISPATCHER = "dispatcher"
    SUPERVISOR = "supervisor"  # may also do all that a dispatcher may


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
