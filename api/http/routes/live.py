"""The console's live stream, as server-sent events."""

import asyncio
import time
from collections.abc import AsyncIterator
from datetime import datetime
from typing import Annotated

from fastapi import APIRouter, Header, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import Response, StreamingResponse
from pydantic import BaseModel
from pydantic_core import to_json

from api.http.guards import LARGEST_ID, Cursor, Dispatcher, TheCentre, identity_of
from api.http.live import LiveView
from api.http.sections import Sections
from api.http.shapes import Transmission, transmission_of
from assistant.centre import Centre

router = APIRouter(prefix="/api/v1", tags=["live"])

POLL_SECONDS = 0.05
BEAT_SECONDS = 1.0


class Beat(BaseModel):
    now: datetime


class LiveEvents(BaseModel):
    """The data of each event, by the event's name."""

    state: Sections
    transmissions: list[Transmission]
    beat: Beat


class EventStream(StreamingResponse):
    media_type = "text/event-stream"


@router.get("/state", response_model=Sections)
def state(request: Request, _: Dispatcher) -> Response:
    """Every section of the live stream, once."""
    return Response(_joined(request.app.state.live.sections()), media_type="application/json")


@router.get("/live", response_class=EventStream, responses={200: {"model": LiveEvents}})
def live(
    request: Request,
    centre: TheCentre,
    _: Dispatcher,
    cursor: Cursor = None,
    last_event_id: Annotated[int | None, Header(ge=0, le=LARGEST_ID)] = None,
) -> EventStream:
    """`state` holds the sections that changed, `transmissions` those after `cursor`, and `beat`
    the server's time, each second. `signed-out` ends the stream."""
    events = _events(request, centre, cursor if last_event_id is None else last_event_id)
    unbuffered = {"X-Accel-Buffering": "no"}
    return EventStream(events, headers=unbuffered)


async def _events(request: Request, centre: Centre, last_seen: int | None) -> AsyncIterator[bytes]:
    view: LiveView = request.app.state.live
    sent: dict[str, bytes] = {}
    drawn_at_entry, next_beat = -1, 0.0
    yield b"retry: 1000\n\n"
    while not view.closing:
        beat_is_due = time.monotonic() >= next_beat
        if beat_is_due and not await run_in_threadpool(identity_of, request):
            yield _event("signed-out", b"{}")
            return
        if beat_is_due or drawn_at_entry != centre.desk.last_id:
            drawn_at_entry = centre.desk.last_id
            sections = await run_in_threadpool(view.sections)
            if changed := {name: json for name, json in sections.items() if sent.get(name) != json}:
                yield _event("state", _joined(changed))
            sent = sections
            while heard := await run_in_threadpool(view.heard_after, last_seen):
                last_seen = heard[-1].id
                items = to_json([transmission_of(entry) for entry in heard])
                yield b"id: %d\n" % last_seen + _event("transmissions", items)
            last_seen = last_seen or 0
        if beat_is_due:  # after the desk has answered, so a hung desk silences the beat
            next_beat = time.monotonic() + BEAT_SECONDS
            yield _event("beat", to_json(Beat(now=centre.desk.now())))
        await asyncio.sleep(POLL_SECONDS)


def _joined(sections: dict[str, bytes]) -> bytes:
    return b"{%s}" % b",".join(to_json(name) + b":" + json for name, json in sections.items())


def _event(name: str, data: bytes) -> bytes:
    return b"event: %s\ndata: %s\n\n" % (name.encode(), data)
