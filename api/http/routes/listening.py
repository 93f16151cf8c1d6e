"""The sound of live feeds, as server-sent events."""

import asyncio
import base64
import time
from collections.abc import AsyncIterator
from itertools import groupby
from typing import Annotated

import numpy as np
from fastapi import APIRouter, Query, Request
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel

from api.http.guards import Dispatcher, TheCentre, identity_of
from api.http.routes.live import BEAT_SECONDS, EventStream
from assistant.feeds.taps import Tap, Taps

router = APIRouter(prefix="/api/v1", tags=["live"])

MOST_CHANNELS = 16
POLL_SECONDS = 0.1


class LiveSound(BaseModel):
    channel: str
    rate: int
    pcm: str
    """Signed 16-bit little-endian samples, in Base64."""


@router.get("/listen", response_class=EventStream, responses={200: {"model": LiveSound}})
def listen(
    request: Request,
    centre: TheCentre,
    _: Dispatcher,
    channel: Annotated[list[str], Query(max_length=MOST_CHANNELS)],
) -> EventStream:
    """Each event is a moment of one channel. A channel that comes as finished calls has none."""
    events = _events(request, centre.lines.taps, channel)
    return EventStream(events, headers={"X-Accel-Buffering": "no"})


async def _events(request: Request, taps: Taps, channels: list[str]) -> AsyncIterator[bytes]:
    next_check = 0.0
    with taps.tap(frozenset(channels)) as tap:
        while not request.app.state.live.closing:
            if time.monotonic() >= next_check:
                if not await run_in_threadpool(identity_of, request):
                    return
                next_check = time.monotonic() + BEAT_SECONDS
                yield b": open\n\n"
            for sound in _joined(tap):
                yield b"data: %s\n\n" % sound.model_dump_json().encode()
            await asyncio.sleep(POLL_SECONDS)


def _joined(tap: Tap) -> list[LiveSound]:
    waiting = sorted(tap.drain(), key=lambda each: each[0])
    joined = []
    for (channel, rate), run in groupby(waiting, lambda each: (each[0], each[1].rate)):
        samples = np.concatenate([sound.samples for _, sound in run])
        pcm = (samples.clip(-1, 1) * 32767).astype("<i2").tobytes()
        joined.append(LiveSound(channel=channel, rate=rate, pcm=base64.b64encode(pcm).decode()))
    return joined
