"""The clips that are stored and not yet recognized. They wait here across a restart."""

from datetime import datetime, timedelta
from itertools import islice

from pydantic import BaseModel

from assistant.desk.part import Part
from assistant.errors import ConflictError
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import (
    CallReceived,
    ClipDismissed,
    ClipReplayed,
    ClipSetAside,
    CopyHeard,
    Heard,
    WaitingClip,
)

SET_ASIDE_SHOWN = 20


class Waiting(WaitingClip):
    channel: str
    received_at: datetime
    call_ended_at: datetime
    origin: str | None = None
    talkgroups: tuple[str, ...] = ()
    emergency: bool = False


class SetAside(Waiting):
    reason: str


class InboxState(BaseModel):
    waiting: dict[str, Waiting] = {}
    set_aside: dict[str, SetAside] = {}


class Backlog(BaseModel):
    waiting: int
    seconds: float
    since: datetime | None
    """When the clip that has waited longest came in."""
    set_aside_count: int
    set_aside: list[SetAside]


class Inbox(Part[InboxState]):
    name = "backlog"

    def __init__(self) -> None:
        super().__init__(InboxState())

    def unheard(self, clip: str) -> Waiting | None:
        return self.state.waiting.get(clip) or self.state.set_aside.get(clip)

    def put_aside(self, clip: str, reason: str) -> list[Fact]:
        waiting = self.state.waiting.get(clip)
        return [ClipSetAside(clip=clip, channel=waiting.channel, reason=reason)] if waiting else []

    def replay(self, clip: str) -> list[Fact]:
        return [ClipReplayed(clip=self._aside(clip))]

    def replay_all(self) -> list[Fact]:
        return [ClipReplayed(clip=clip) for clip in self.state.set_aside]

    def dismiss(self, clip: str) -> list[Fact]:
        return [ClipDismissed(clip=self._aside(clip))]

    def apply(self, entry: Entry) -> None:
        waiting, set_aside = self.state.waiting, self.state.set_aside
        match fact := entry.fact:
            case CallReceived(clips=(*_, last)):
                shared = fact.model_dump(include={"channel", "origin", "talkgroups", "emergency"})
                ended = last.spoken_at + timedelta(seconds=last.seconds)
                for clip in fact.clips:
                    waiting[clip.clip] = Waiting(
                        received_at=entry.at, call_ended_at=ended, **shared, **dict(clip)
                    )
            case Heard(clip=str(name)) | CopyHeard(clip=name) | ClipDismissed(clip=name):
                waiting.pop(name, None)
                set_aside.pop(name, None)
            case ClipSetAside(clip=name) if name in waiting:
                set_aside[name] = SetAside(reason=fact.reason, **dict(waiting.pop(name)))
            case ClipReplayed(clip=name) if name in set_aside:
                fields = set_aside.pop(name).model_dump(exclude={"reason", "received_at"})
                waiting[name] = Waiting(received_at=entry.at, **fields)

    def view(self) -> Backlog:
        waiting, set_aside = self.state.waiting.values(), self.state.set_aside.values()
        return Backlog(
            waiting=len(waiting),
            seconds=round(sum(clip.seconds for clip in waiting), 1),
            since=next((clip.received_at for clip in waiting), None),
            set_aside_count=len(set_aside),
            set_aside=list(islice(reversed(set_aside), SET_ASIDE_SHOWN)),
        )

    def _aside(self, clip: str) -> str:
        if clip not in self.state.set_aside:
            raise ConflictError("that clip is not set aside")
        return clip
