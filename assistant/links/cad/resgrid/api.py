"""The requests that Watchdesk makes of Resgrid, and the sign-in that they share."""

import threading
import time
from datetime import UTC, datetime
from typing import Annotated, Any, Generic, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, ValidationError
from pydantic.alias_generators import to_pascal

from assistant.links.errors import LinkError, LinkHaltedError, MessageRefusedError
from assistant.links.wire import CAD_TIMEOUT, Reply, exchange
from assistant.settings.links import ResgridSettings

RENEW_AT = 0.9
"""Of a token's lifetime."""
ACTIVE = 0

Data = TypeVar("Data")
M = TypeVar("M", bound=BaseModel)

# Resgrid writes UTC with no zone.
Utc = Annotated[datetime, AfterValidator(lambda at: at if at.tzinfo else at.replace(tzinfo=UTC))]


class _Shape(BaseModel):
    model_config = ConfigDict(alias_generator=to_pascal, coerce_numbers_to_str=True)


class Envelope(_Shape, Generic[Data]):
    status: str
    timestamp: Utc | None = None
    data: Data | None = None


class Unit(_Shape):
    unit_id: str
    name: str | None = None
    current_status_id: str | None = None
    current_destination_id: str | None = None


class UnitStatus(_Shape):
    timestamp_utc: Utc | None = None


class Call(_Shape):
    call_id: str
    number: str | None = None
    name: str | None = None
    type: str | None = None
    address: str | None = None
    state: int = ACTIVE
    logged_on_utc: Utc | None = None

    @property
    def reference(self) -> str:
        """The incident's number on the board."""
        return (self.number or "").strip()[:200] or self.call_id


class _Dispatch(_Shape):
    id: str | None = None
    type: str | None = None


class _CallExtra(_Shape):
    dispatches: list[_Dispatch] | None = None


class _Definition(_Shape):
    id: int
    is_deleted: bool = False


class _StatusSet(_Shape):
    statuses: list[_Definition] | None = None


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

    def status_ids(self) -> set[int]:
        sets = self._read("Statuses/GetAllUnitStatuses", Envelope[list[_StatusSet]]).data or []
        return {s.id for each in sets for s in each.statuses or () if not s.is_deleted}

    def active_calls(self) -> list[Call]:
        calls = self._read("Calls/GetActiveCalls", Envelope[list[Call]]).data or []
        return [call for call in calls if call.state == ACTIVE]

    def units_on(self, call_id: str) -> list[str]:
        extra = self._read("Calls/GetCallExtraData", Envelope[_CallExtra], callId=call_id).data
        sent = extra.dispatches or [] if extra else []
        return [dispatch.id for dispatch in sent if dispatch.type == "Unit" and dispatch.id]

    def save_status(
        self, unit_id: str, status_id: str, at: datetime, call_id: str | None, note: str
    ) -> None:
        stamp = f"{at.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"
        body = {
            "Id": unit_id,
            "Type": status_id,
            "RespondingTo": call_id or "0",
            "RespondingToType": 2,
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
