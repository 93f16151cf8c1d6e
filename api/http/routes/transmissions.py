"""Past traffic and its audio, and traffic that a person types, speaks or drops in."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, StringConstraints

from api.http.guards import Cursor, Dispatcher, EntryId, Limit, Moment, TheCentre
from api.http.shapes import (
    Body,
    Page,
    Recorded,
    Transmission,
    file_of,
    page_of,
    page_of_entries,
    recorded,
    transmission_of,
)
from asr.audio import decode
from assistant.alerts.listening import QuietCall
from assistant.board.facts import Line
from assistant.errors import NotFoundError
from assistant.transmissions.facts import CONSOLE_CHANNEL, Heard, TranscriptCorrected
from assistant.transmissions.search import corrected_texts, find_transmissions

router = APIRouter(prefix="/api/v1", tags=["traffic"])

LONGEST_RECORDING_SECONDS = 900

Words = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=2000)]


class Transcript(Body):
    text: Words


class Typed(Transcript):
    channel: Line = CONSOLE_CHANNEL


class PastTransmission(Transmission, stored=False):
    corrected_text: str | None


class Received(BaseModel):
    transmissions: int


@router.get("/transmissions")
def list_transmissions(
    centre: TheCentre,
    _: Dispatcher,
    q: Annotated[str, Query(max_length=200, description="Words that must all occur.")] = "",
    channel: str | None = None,
    since: Moment | None = None,
    until: Moment | None = None,
    cursor: Cursor = None,
    limit: Limit = 100,
) -> Page[PastTransmission]:
    """Newest first."""
    found = find_transmissions(
        centre.desk.log,
        words=q,
        channel=channel,
        since=since,
        until=until,
        before=cursor,
        limit=limit + 1,
    )
    corrected = corrected_texts(centre.desk.log, [entry.id for entry in found])
    return page_of_entries(
        found,
        limit,
        lambda e: PastTransmission(**dict(transmission_of(e)), corrected_text=corrected.get(e.id)),
    )


@router.get("/worth-a-listen")
def list_worth_a_listen(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[QuietCall]:
    """The last 200 signs of distress that were too faint to raise an alert, newest first."""
    with centre.desk.locked():
        return page_of(centre.worth_a_listen.newest(), cursor, limit)


@router.post("/transmissions", status_code=201)
def type_transmission(body: Typed, centre: TheCentre, who: Dispatcher) -> Transmission:
    """Treat the text as if it had been heard."""
    channel = body.channel or CONSOLE_CHANNEL
    return transmission_of(centre.pipeline.hear_typed(body.text, channel, who.name))


@router.put("/transmissions/{transmission}/text")
def correct_transcript(
    transmission: EntryId, body: Transcript, centre: TheCentre, who: Dispatcher
) -> Recorded:
    """Say what the words really were, as a label for `watchdesk adapt`. Nothing is posted."""
    entry = centre.desk.log.entry(transmission)
    if entry is None or not isinstance(entry.fact, Heard):
        raise NotFoundError("there is no such transmission")
    corrected = TranscriptCorrected(transmission=transmission, text=body.text)
    return recorded(centre.desk.record(corrected, actor=who.name))


@router.post("/recordings", status_code=202)
async def add_recording(
    request: Request, centre: TheCentre, who: Dispatcher, channel: Line = CONSOLE_CHANNEL
) -> Received:
    """The body is an audio file in any common format."""
    samples = await run_in_threadpool(decode, await request.body(), LONGEST_RECORDING_SECONDS)
    receive = centre.intake.take_recording
    count = await run_in_threadpool(receive, samples, channel or CONSOLE_CHANNEL, actor=who.name)
    return Received(transmissions=count)


@router.get("/clips/{clip}", response_class=Response, responses=file_of("audio/wav"))
def play_clip(clip: str, centre: TheCentre, _: Dispatcher) -> Response:
    return Response(centre.clips.read(clip), media_type="audio/wav")
