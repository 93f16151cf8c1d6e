"""What servers and workers say to each other. A clip itself travels as 16 kHz, 16-bit PCM."""

from enum import StrEnum

from pydantic import BaseModel, Field

from asr.recognition import Recognition

CLIPS = "watchdesk.clips"
ANSWERS = "watchdesk.answers"
PRESENCE = "watchdesk.workers"
ANSWER_TO = "Watchdesk-Answer-To"
"""A header, since JetStream keeps a message's own reply subject for the acknowledgement."""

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


class Answer(BaseModel):
    recognition: Recognition | None
    """None if the recogniser failed on the clip."""


class Presence(BaseModel):
    name: str = Field(max_length=300)
    slots: int = Field(ge=0)
    """How many clips it hears at once; 0 as it leaves."""
