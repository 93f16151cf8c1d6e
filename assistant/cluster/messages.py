"""What servers and workers say to each other. A clip itself travels as 16 kHz, 16-bit PCM."""

import zlib
from base64 import b64decode, b64encode
from enum import StrEnum

from pydantic import BaseModel, Field

from asr.audio import Samples
from asr.call_signs import NO_CALL_SIGNS, CallSigns
from asr.recognition import Recognition
from assistant.recogniser import AnyRecogniser

CLIPS = "watchdesk.clips"
ANSWERS = "watchdesk.answers"
PRESENCE = "watchdesk.workers"
ANSWER_TO = "Watchdesk-Answer-To"
"""A header, since JetStream keeps a message's own reply subject for the acknowledgement."""
CALL_SIGNS = "Watchdesk-Call-Signs"
"""A header too, so that a worker needs no roster, and an older one can pass it over."""
LONGEST_HEADER = 60_000  # JetStream's limit is 64 kB for all of them. About 20,000 units fit.

PRESENCE_SECONDS = 0.5
ABSENT_SECONDS = 3
"""A worker that has been silent this long is counted out."""


class Lane(StrEnum):
    """Each has its own subject and consumer, so that none waits behind another's queue."""

    EMERGENCY = "emergency"
    SCREEN = "screen"
    ROUTINE = "routine"

    @property
    def subject(self) -> str:
        return f"{CLIPS}.{self.value}"

    def hear(self, by: AnyRecogniser, samples: Samples, call_signs: CallSigns) -> Recognition:
        if self is Lane.SCREEN:
            return by.screen(samples)
        return by.recognise(samples, call_signs=call_signs)


def as_header(call_signs: CallSigns) -> str:
    header = b64encode(zlib.compress(call_signs.model_dump_json().encode())).decode()
    return header if len(header) <= LONGEST_HEADER else as_header(NO_CALL_SIGNS)


def from_header(header: str | None) -> CallSigns:
    if not header:
        return NO_CALL_SIGNS
    return CallSigns.model_validate_json(zlib.decompress(b64decode(header)))


class Answer(BaseModel):
    recognition: Recognition | None
    """None if the recogniser failed on the clip."""


class Presence(BaseModel):
    name: str = Field(max_length=300)
    slots: int = Field(ge=0)
    """How many clips it hears at once; 0 as it leaves."""
