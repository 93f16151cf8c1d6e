"""Users and tokens. Only digests are stored, and they stay out of the log."""

import hashlib
import re
import secrets
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import cache
from typing import Literal

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from pydantic import BaseModel
from sqlalchemy import Connection, Engine, delete, insert, select, update
from sqlalchemy.exc import IntegrityError, OperationalError

from assistant.access.identity import Identity, Role
from assistant.errors import ConflictError, DeskError, NotFoundError
from assistant.log.facts import WATCHDESK
from assistant.log.tables import tokens, users

SHORTEST_PASSWORD = 10
LONGEST_PASSWORD = 200
NAME = re.compile(r"\w[\w .@'-]{0,59}")

Kind = Literal["token", "session", "link"]
LIFETIMES: dict[Kind, timedelta | None] = {
    "token": None,
    "session": timedelta(days=30),  # a console must not sign itself out in the middle of a shift
    "link": timedelta(hours=1),
}

_hasher = PasswordHasher()


class User(BaseModel):
    name: str
    role: Role
    dispatcher_number: str | None = None


class Token(BaseModel):
    id: str
    name: str
    role: Role
    created_at: datetime


class Accounts:
    def __init__(self, engine: Engine, clock: Callable[[], datetime]) -> None:
        self._engine = engine
        self._now = clock
        self._last_known: dict[str, Identity] = {}

    def users(self) -> list[User]:
        with self._engine.connect() as connection:
            rows = connection.execute(select(users).order_by(users.c.name)).mappings()
            return [User.model_validate(row) for row in rows]

    def add_user(
        self, name: str, role: Role, password: str, dispatcher_number: str | None = None
    ) -> User:
        if not role.works_the_desk:
            raise DeskError("a user is a dispatcher or a supervisor; a feed uses a token")
        user = User(name=_checked(name).lower(), role=role, dispatcher_number=dispatcher_number)
        row = user.model_dump() | {"password_hash": _hash(password)}
        try:
            with self._engine.begin() as connection:
                connection.execute(insert(users), row)
        except IntegrityError:
            raise ConflictError(f"there is already a user named {user.name}") from None
        return user

    def set_password(self, name: str, password: str) -> None:
        """This also signs them out everywhere."""
        change = update(users).where(users.c.name == _key(name))
        password_hash = _hash(password)
        with self._engine.begin() as connection:
            if not connection.execute(change.values(password_hash=password_hash)).rowcount:
                raise NotFoundError(f"there is no user named {name}")
            self._end_sessions(connection, name)

    def remove_user(self, name: str) -> None:
        with self._engine.begin() as connection:
            if not connection.execute(delete(users).where(users.c.name == _key(name))).rowcount:
                raise NotFoundError(f"there is no user named {name}")
            self._end_sessions(connection, name)

    def sign_in(self, name: str, password: str) -> str | None:
        """A new session's secret, or None. An unknown name takes as long as a wrong password."""
        with self._engine.connect() as connection:
            user = connection.execute(select(users).where(users.c.name == _key(name))).first()
        try:
            _hasher.verify(user.password_hash if user else _decoy_hash(), password)
        except VerificationError:
            return None
        return self.issue(user.name, Role(user.role), "session") if user else None

    def issue(self, name: str, role: Role, kind: Kind = "token") -> str:
        """Return the secret, which is not kept."""
        secret, now, lifetime = "wd_" + secrets.token_urlsafe(32), self._now(), LIFETIMES[kind]
        row = {"id": secrets.token_hex(4), "digest": _digest(secret), "kind": kind, "role": role}
        with self._engine.begin() as connection:
            connection.execute(delete(tokens).where(tokens.c.expires_at < now))
            connection.execute(
                insert(tokens).values(
                    **row,
                    name=_checked(name),
                    created_at=now,
                    expires_at=now + lifetime if lifetime else None,
                )
            )
        return secret

    def redeem_link(self, secret: str) -> str | None:
        """Trade a one-time link for a session."""
        live = tokens.c.kind == "link", tokens.c.expires_at > self._now()
        spend = delete(tokens).where(tokens.c.digest == _digest(secret), *live)
        with self._engine.begin() as connection:
            link = connection.execute(spend.returning(tokens.c.name, tokens.c.role)).first()
        return self.issue(link.name, Role(link.role), "session") if link else None

    def identify(self, secret: str) -> Identity | None:
        digest = _digest(secret)
        try:
            identity = self._look_up(digest)
        except OperationalError:  # a database outage must not blank the consoles
            if digest not in self._last_known:
                raise
            return self._last_known[digest]
        if identity:
            self._last_known[digest] = identity
        else:
            self._last_known.pop(digest, None)
        return identity

    def tokens(self) -> list[Token]:
        query = select(tokens).where(tokens.c.kind == "token").order_by(tokens.c.created_at)
        with self._engine.connect() as connection:
            return [Token.model_validate(row) for row in connection.execute(query).mappings()]

    def revoke(self, token_id: str) -> None:
        with self._engine.begin() as connection:
            if not connection.execute(delete(tokens).where(tokens.c.id == _key(token_id))).rowcount:
                raise NotFoundError(f"there is no token with the ID {token_id}")
        self._last_known = {d: who for d, who in self._last_known.items() if who.token != token_id}

    def _end_sessions(self, connection: Connection, name: str) -> None:
        connection.execute(
            delete(tokens).where(tokens.c.name == _key(name), tokens.c.kind != "token")
        )
        self._last_known = {d: who for d, who in self._last_known.items() if who.name != _key(name)}

    def _look_up(self, digest: str) -> Identity | None:
        its_user = (users.c.name == tokens.c.name) & (tokens.c.kind == "session")
        query = select(tokens, users.c.dispatcher_number).outerjoin(users, its_user)
        with self._engine.connect() as connection:
            row = connection.execute(query.where(tokens.c.digest == digest)).first()
        if row is None or row.kind == "link" or (row.expires_at and row.expires_at <= self._now()):
            return None
        name = f"{row.name} (token {row.id})" if row.kind == "token" else row.name
        return Identity(
            name=name, role=row.role, token=row.id, dispatcher_number=row.dispatcher_number
        )


def _key(name: str) -> str:
    return name.strip().lower().replace("\0", "")


def _checked(name: str) -> str:
    if not NAME.fullmatch(name.strip()):
        raise DeskError("a name has up to 60 letters, digits, spaces and the marks . @ ' -")
    if _key(name) == WATCHDESK:
        raise DeskError(f"the log keeps the name {WATCHDESK} for what no person did")
    return name.strip()


def _hash(password: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise DeskError(f"a password has {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters")
    return _hasher.hash(password)


@cache
def _decoy_hash() -> str:
    return _hasher.hash(secrets.token_hex())


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
