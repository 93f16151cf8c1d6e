"""The service itself: its health, its settings and its API description."""

from typing import Any, Literal

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field

from api.http.guards import Dispatcher, TheCentre
from grammar.events import DISTRESS, EventType, Status

router = APIRouter(tags=["service"])

GRAVE_ALARMS = ("log", "disk", "database", "recogniser:stalled", "self-test")


class Health(BaseModel):
    status: Literal["ok", "degraded"]
    faults: list[str] = Field([], exclude_if=lambda faults: not faults)
    """Of `log`, `disk`, `database`, `recogniser:stalled` and `self-test`, those in alarm."""


class StatusView(BaseModel):
    status: Status
    label: str
    available: bool


class CentreView(BaseModel):
    version: str
    profile: str
    title: str
    time_zone: str
    suggest_only: bool
    distress: list[EventType]
    statuses: list[StatusView]


@router.get("/healthz")
async def health(centre: TheCentre, response: Response, strict: bool = False) -> Health:
    """The server listens only once the models are loaded.

    A degraded server still alerts, and a restart would cost what it holds in memory, so it
    answers 200. With `strict`, for a monitor, it answers 503.
    """
    faults = [key for key in GRAVE_ALARMS if key in centre.desk.alarms.state.active]
    if faults and strict:
        response.status_code = 503
    return Health(status="degraded" if faults else "ok", faults=faults)


@router.get("/api/v1/centre")
def describe_centre(request: Request, centre: TheCentre, _: Dispatcher) -> CentreView:
    terms = centre.statuses
    return CentreView(
        version=request.app.version,
        profile=centre.profile.name,
        title=centre.profile.title,
        time_zone=str(centre.settings.time_zone),
        suggest_only=centre.settings.suggest_only,
        distress=sorted(DISTRESS),
        statuses=[
            StatusView(status=each, label=terms.label(each), available=terms.is_available(each))
            for each in Status
        ],
    )


@router.get("/api/v1/openapi.json")
def describe_api(request: Request, _: Dispatcher) -> dict[str, Any]:
    return dict(request.app.openapi())
