"""The quietest level of distress: calls that are only worth a listen, and raise nothing."""

from datetime import datetime

from pydantic import BaseModel

from assistant.alerts.facts import DistressReport
from assistant.desk.part import Part, keep_newest
from assistant.log.facts import Entry
from assistant.transmissions.facts import Heard
from assistant.transmissions.levels import distress_in

KEPT = 200
SHOWN = 5


class QuietCall(BaseModel):
    transmission: int
    at: datetime
    """When it went on the record."""
    spoken_at: datetime
    channel: str
    type: str
    unit: str | None
    text: str
    clip: str | None
    raised: bool = False
    """A person has since raised an alert from it."""


class QuietCallsState(BaseModel):
    calls: dict[int, QuietCall] = {}


class WorthAListen(Part[QuietCallsState]):
    name = "worth_a_listen"

    def __init__(self) -> None:
        super().__init__(QuietCallsState())

    def apply(self, entry: Entry) -> None:
        calls = self.state.calls
        match fact := entry.fact:
            case Heard():
                distress = distress_in(fact.events)
                if {level for _, level in distress} == {"worth_a_listen"}:
                    calls[entry.id] = QuietCall(
                        transmission=entry.id,
                        at=entry.at,
                        type=distress[0][0].type,
                        unit=distress[0][0].unit,
                        **fact.model_dump(include={"spoken_at", "channel", "text", "clip"}),
                    )
                    keep_newest(calls, KEPT)
            case DistressReport(transmission=int(transmission)) if transmission in calls:
                calls[transmission].raised = True

    def newest(self) -> list[QuietCall]:
        return [call.model_copy() for call in reversed(self.state.calls.values())]

    def view(self) -> list[QuietCall]:
        return list(self.state.calls.values())[: -SHOWN - 1 : -1]
