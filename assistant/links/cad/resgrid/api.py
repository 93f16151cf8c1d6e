"""The requests that Watchdesk makes of Resgrid, and the sign-in that they share."""

import threading
import time
from datetime import UTC, datetime
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from assistant.links.cad.resgrid.shapes import (
    ACTIVE,
    CALL,
    Call,
    CallHistory,
    Data,
    Envelope,
    StatusSet,
    Unit,
    UnitStatus,
)
from assistant.links.errors import LinkError, LinkHaltedError, MessageRefusedError
from assistant.links.wire import CAD_TIMEOUT, Reply, exchange
from assistant.settings.links import ResgridSettings

RENEW_AT = 0.9
"""Of a token's lifetime."""

M = TypeVar("M", bound=BaseModel)


class BadRequestError(LinkError):
    """Resgrid answers so both to a request that is wrong and when it has a fault of its own."""


class _Token(BaseModel):
    access_token: str
    refresh_token: str | None = None
    expires_in: float = 3600


class ResgridApi:
    def __init__(self, settings: ResgridSettings) -> None:
        self._root = settings.url.get_secret_value().rstrip("/").removesuffix("/api/v4") + "/api/v4"
        self._settings = settings
        self._token: _Token | None = None
        self._renew_at = 0.0
        self._rejected = False
        self._lock = threading.Lock()

    def units(self) -> list[Unit]:
        return self._read("Units/GetAllUnits", Envelope[list[Unit]]).data or []

    def unit_status(self, unit_id: str) -> Envelope[UnitStatus]:
        return self._read("UnitStatus/GetUnitStatus", Envelope[UnitStatus], unitId=unit_id)

    def status_times(self) -> dict[str, datetime]:
        """By unit. One dated this moment is left out: Resgrid may have made it up."""
        reply = self._read("UnitStatus/GetAllUnitStatuses", Envelope[list[UnitStatus]])
        return {
            each.unit_id: each.timestamp_utc
            for each in reply.data or ()
            if each.timestamp_utc and not reply.is_just_now(each.timestamp_utc)
        }

    def status_sets(self) -> list[StatusSet]:
        return self._read("Statuses/GetAllUnitStatuses", Envelope[list[StatusSet]]).data or []

    def active_calls(self) -> list[Call]:
        """Resgrid also lists those that are scheduled for later."""
        reply = self._read("Calls/GetActiveCalls", Envelope[list[Call]])
        now = reply.timestamp or datetime.now(UTC)
        calls = (call for call in reply.data or () if call.state == ACTIVE)
        return [call for call in calls if (call.dispatched_on_utc or now) <= now]

    def history(self, call_id: str) -> CallHistory:
        reply = self._read("Calls/GetCallExtraData", Envelope[CallHistory], callId=call_id)
        return reply.data or CallHistory()

    def save_status(
        self, unit_id: str, status_id: str, at: datetime, call_id: str | None, note: str
    ) -> None:
        stamp = f"{at.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"
        body = {
            "Id": unit_id,
            "Type": status_id,
            "RespondingTo": call_id or "0",
            "RespondingToType": CALL,
            "Timestamp": stamp,  # the one that Resgrid keeps, and takes for UTC
            "TimestampUtc": stamp,
            "Note": note,
        }
        reply = self._ask("POST", "UnitStatus/SaveUnitStatus", json=body)
        if reply.status == 401:  # even with a new token
            raise MessageRefusedError("the unit belongs to another department (HTTP 401)")
        reply.require_success()
        outcome = _parse(reply, Envelope[Any]).status
        if outcome == "not_found":  # it comes with HTTP 200
            raise MessageRefusedError("Resgrid has no such unit any more")
        if outcome not in ("created", "success", "updated", "queued"):
            raise LinkError("Resgrid could not save it")

    def _read(self, path: str, shape: type[Envelope[Data]], **query: str) -> Envelope[Data]:
        reply = self._ask("GET", path, params=query)
        reply.require_success()
        envelope = _parse(reply, shape)
        if envelope.status == "not_found":
            envelope.data = None
        elif envelope.status != "success":
            raise LinkError(f"Resgrid could not answer {path}")
        return envelope

    def _ask(self, method: str, path: str, **options: Any) -> Reply:
        refused = None
        for _ in range(2):
            token = self._access_token(refused)
            headers = {"Authorization": f"Bearer {token}"}
            reply = exchange(
                method, f"{self._root}/{path}", CAD_TIMEOUT, headers=headers, **options
            )
            if reply.status == 400:
                raise BadRequestError("Resgrid has a fault, or refused the request (HTTP 400)")
            if reply.status != 401:
                break
            refused = token
        return reply

    def _access_token(self, refused: str | None) -> str:
        with self._lock:
            token = self._token
            if token is None or token.access_token == refused or time.monotonic() > self._renew_at:
                token = self._token = self._refresh() or self._sign_in()
                self._renew_at = time.monotonic() + token.expires_in * RENEW_AT
            return token.access_token

    def _refresh(self) -> _Token | None:
        if self._token is None or not self._token.refresh_token:
            return None
        return self._grant(grant_type="refresh_token", refresh_token=self._token.refresh_token)

    def _sign_in(self) -> _Token:
        """Each wrong password counts toward locking the account, so it is tried once."""
        if not self._rejected:
            self._token = None
            if token := self._grant(
                grant_type="password",
                username=self._settings.username,
                password=self._settings.password.get_secret_value(),
                scope="openid profile offline_access",
            ):
                return token
            self._rejected = True
        raise LinkHaltedError("the username or password was refused; correct it and restart")

    def _grant(self, **form: str) -> _Token | None:
        reply = exchange("POST", f"{self._root}/connect/token", CAD_TIMEOUT, data=form)
        if reply.status in (400, 401, 403):
            return None
        reply.require_success()
        return _parse(reply, _Token)


def _parse(reply: Reply, shape: type[M]) -> M:
    try:
        return shape.model_validate_json(reply.body)
    except ValidationError:
        raise LinkError("the answer is not one that Resgrid gives") from None
