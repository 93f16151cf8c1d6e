"""The Rdio Scanner call upload. Its senders read the exact words of these plain-text replies."""

import asyncio
import hashlib
import math
from collections.abc import AsyncIterator
from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, Depends, HTTPException, Request
from fastapi.responses import PlainTextResponse
from starlette.requests import ClientDisconnect

from api.http.guards import TheCentre
from api.http.multipart import read_form
from asr.audio import TruncatedAudioError, decode_sides
from asr.errors import AsrError
from asr.feeds.rdio import call_from_upload, text_of
from assistant.access.identity import Role
from assistant.centre import Centre
from assistant.feeds.health import Health
from assistant.traffic.intake import LONGEST_CALL_SECONDS, NO_AUDIO, Source

router = APIRouter(
    tags=["uploads"], responses={"default": {"model": str, "description": "Why not"}}
)

EMPTY_WAV_BYTES = 44
SECONDS_TO_SEND = 120  # trunk-recorder itself gives up then.
MOST_BYTES_IN_HAND = 256 << 20
"""trunk-recorder sends its key after its audio, so a body is held before its sender is known."""


@dataclass
class _InHand:
    size: int = 0


_in_hand = _InHand()


async def _body(request: Request) -> AsyncIterator[bytes]:
    body, counted = bytearray(), 0
    try:
        try:
            async with asyncio.timeout(SECONDS_TO_SEND):
                async for piece in request.stream():
                    body += piece
                    counted += len(piece)
                    _in_hand.size += len(piece)
                    if _in_hand.size > MOST_BYTES_IN_HAND:
                        raise HTTPException(503, "too many uploads at once", {"Retry-After": "5"})
        except (TimeoutError, ClientDisconnect):
            raise HTTPException(408, "the upload did not arrive whole") from None
        yield bytes(body)
    finally:
        _in_hand.size -= counted


@router.post("/api/call-upload", response_class=PlainTextResponse)
@router.post("/api/trunk-recorder-call-upload", response_class=PlainTextResponse)
def upload_call(
    request: Request, centre: TheCentre, body: Annotated[bytes, Depends(_body)]
) -> PlainTextResponse:
    """A multipart form whose `key` is a feed token. 200 means that the call is on disk."""
    try:
        form = read_form(request.headers.get("content-type", ""), body)
    except ValueError as error:
        return _reply(400, f"multipart: {error}")
    sender = centre.accounts.identify(text_of(form, "key"))
    if sender is None or sender.role != Role.FEED:
        return _reply(401, "Invalid API key: it must be a feed token.")
    if wait := math.ceil(request.app.state.requests.attempt(sender.token, centre.desk.steady())):
        return PlainTextResponse("Too many uploads.\n", 429, {"Retry-After": str(wait)})
    health = centre.monitor.uploader(sender.token, sender.name)
    health.opened()
    if "test" in form or not (text_of(form, "talkgroup") or "meta" in form):
        return _reply(417, "Incomplete call data: no talkgroup")  # SDRTrunk's test passes on this
    name = sender.name.removesuffix(f" (token {sender.token})")
    try:
        return _take(centre, form, health, name in centre.settings.radio.trusted_uploaders)
    except AsrError as error:
        health.refused(f"a call was refused: {error}")
        return _reply(422, f"Call refused: {error}")


def _take(
    centre: Centre, form: dict[str, bytes], health: Health, is_trusted: bool
) -> PlainTextResponse:
    call, audio = call_from_upload(form), form.get("audio", b"")
    if len(audio) <= EMPTY_WAV_BYTES and not call.emergency:
        return _reply(417, "Incomplete call data: no audio")
    is_cut_short = False
    try:
        sides = decode_sides(audio, LONGEST_CALL_SECONDS)
    except TruncatedAudioError as error:
        if not len(error.samples) and not call.emergency:
            raise
        sides, is_cut_short = list(error.sides), True
    except AsrError:
        if not call.emergency:  # the flag counts even when its audio is missing or broken
            raise
        sides = [NO_AUDIO]
    health.sounded()
    key = hashlib.sha256(f"{call.talkgroup} {call.started_at} {call.emergency}".encode() + audio)
    source = Source(call.system or health.name, health.name, trusts_radio_ids=is_trusted)
    receipt = centre.intake.take_sides(sides, call, source, key.hexdigest(), is_cut_short)
    if not receipt.stored:
        return _reply(507, "The call was heard but could not be stored. Send it again.")
    return _reply(
        200, "duplicate call rejected" if receipt.repeated else "Call imported successfully."
    )


def _reply(status: int, text: str) -> PlainTextResponse:
    return PlainTextResponse(f"{text}\n", status)
