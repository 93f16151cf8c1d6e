"""Metrics for Prometheus."""

from fastapi import APIRouter
from fastapi.responses import PlainTextResponse
from prometheus_client import PROCESS_COLLECTOR, generate_latest

from api.http.guards import Dispatcher, TheCentre
from assistant.upkeep.metrics import CentreMetrics

router = APIRouter(tags=["service"])


@router.get("/metrics", response_class=PlainTextResponse)
def metrics(centre: TheCentre, _: Dispatcher) -> PlainTextResponse:
    """Latency, backlog, feed health and corrections, in Prometheus's text format."""
    text = generate_latest(CentreMetrics(centre)) + generate_latest(PROCESS_COLLECTOR)
    return PlainTextResponse(text, media_type="text/plain; version=0.0.4")
