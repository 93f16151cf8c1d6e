"""The service itself: its health, its settings and its API description."""

from typing import Any

from fastapi import APIRouter, Request

from api.http.guards import Dispatcher, TheCentre
from grammar.events import DISTRESS, Status

router = APIRouter(tags=["service"])


@router.get("/healthz")
def health() -> dict[str, str]:
    """The server listens only once the models are loaded."""
    return {"status": "ok"}


@router.get("/api/v1/centre")
def describe_centre(request: Request, centre: TheCentre, _: Dispatcher) -> dict[str, object]:
    terms = centre.statuses
    return {
        "version": request.app.version,
        "profile": centre.profile.name,
        "title": centre.profile.title,
        "time_zone": str(centre.settings.time_zone),
        "suggest_only": centre.settings.suggest_only,
        "distress": sorted(DISTRESS),
        "statuses": [
            {"status": each, "label": terms.label(each), "available": terms.is_available(each)}
            for each in Status
        ],
    }


@router.get("/api/v1/openapi.json")
def describe_api(request: Request, _: Dispatcher) -> dict[str, Any]:
    return dict(request.app.openapi())
