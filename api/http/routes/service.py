"""The service itself: its health, its settings and its API description."""

from typing import Any, Literal

from fastapi import APIRouter, Request
from pydantic import BaseModel

from api.http.guards import Dispatcher, TheCentre
from grammar.events import DISTRESS, EventType, Status

router = APIRouter(tags=["service"])


class Health(BaseModel):
    status: Literal["ok"]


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
def health() -> Health:
    """The server listens only once the models are loaded."""
    return Health(status="ok")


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
