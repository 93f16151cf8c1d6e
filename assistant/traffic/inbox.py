"""The clips that are stored and not yet recognised. They wait here across a restart."""

from pydantic import BaseModel

from assistant.desk.part import Part
from assistant.log.facts import Entry
from assistant.traffic.facts import CallReceived, ClipSetAside, Heard, WaitingClip


class Waiting(WaitingClip):
    channel: str


class InboxState(BaseModel):
    waiting: dict[str, Waiting] = {}


class Inbox(Part[InboxState]):
    name = "backlog"

    def __init__(self) -> None:
        super().__init__(InboxState())

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case CallReceived():
                for clip in fact.clips:
                    self.state.waiting[clip.clip] = Waiting(channel=fact.channel, **dict(clip))
            case Heard(clip=str(name)) | ClipSetAside(clip=name):
                self.state.waiting.pop(name, None)

    def view(self) -> dict[str, object]:
        return {"waiting": len(self.state.waiting)}
