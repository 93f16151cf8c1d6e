"""A CAD's calls on the board. Only what changes in the CAD is copied, so local edits stand."""

from collections.abc import Container, Iterator
from datetime import datetime

from pydantic import BaseModel, ConfigDict

from assistant.board.board import Board
from assistant.board.facts import IncidentDetails, IncidentEdited
from assistant.board.model import Incident
from assistant.desk.part import Part
from assistant.incidents.calls import Calls
from assistant.incidents.matching import CallReport
from assistant.log.facts import Entry, Fact
from assistant.timers.facts import ResponseConfirmed


class CadCall(BaseModel):
    model_config = ConfigDict(frozen=True)

    details: IncidentDetails
    units: tuple[str, ...] = ()
    responded: tuple[str, ...] = ()
    """Those that the CAD shows on their way or there, as from a terminal in the cab."""


class CadCallSeen(Fact):
    call: CadCall


class CadCallEnded(Fact):
    number: str


class CallsState(BaseModel):
    active: dict[str, CadCall] = {}
    """By number, as last seen. One that was closed here stays, so that it is not opened again."""


class CadCalls(Part[CallsState]):
    name = "cad_calls"

    def __init__(self, board: Board, calls: Calls) -> None:
        super().__init__(CallsState())
        self._board = board
        self._calls = calls

    def follow(self, call: CadCall, is_new: bool, now: datetime) -> list[Fact]:
        call = call.model_copy(update={"details": self._calls.classified(call.details, call.units)})
        before = self.state.active.get(call.details.number)
        if call == before:
            return []
        facts: list[Fact] = []
        if before is None:
            report = CallReport("cad", call.details, call.units, now, announced=not is_new)
            facts += self._calls.report(report)[1]
        elif incident := self._incident(call.details.number):
            if changes := _changes(before.details, call.details):
                edited = incident.details.model_copy(update=changes)
                facts.append(IncidentEdited(incident=incident.id, details=edited, source="cad"))
            facts += self._board.assign(
                incident.id, [u for u in call.units if u not in before.units]
            )
        return [*facts, CadCallSeen(call=call)]

    def end_all_but(self, active: Container[str], disposition: str) -> list[Fact]:
        facts: list[Fact] = []
        for number in self.state.active:
            if number not in active:
                facts.append(CadCallEnded(number=number))
                if incident := self._incident(number):
                    facts += self._board.close_incident(incident.id, disposition)
        return facts

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case CadCallSeen():
                self.state.active[fact.call.details.number] = fact.call
            case CadCallEnded():
                del self.state.active[fact.number]

    def react(self, entry: Entry) -> Iterator[Fact]:
        if not isinstance(entry.fact, CadCallSeen):
            return
        call = entry.fact.call
        if call.responded and (incident := self._incident(call.details.number)):
            yield ResponseConfirmed(incident=incident.id, units=call.responded)

    def _incident(self, number: str) -> Incident | None:
        incidents = self._board.state.incidents.values()
        return next((each for each in incidents if each.details.number == number), None)


def _changes(before: IncidentDetails, after: IncidentDetails) -> dict[str, object]:
    return {name: value for name, value in after if value != getattr(before, name)}
