"""A CAD's calls on the board. Only what changes in the CAD is copied, so local edits stand."""

from collections.abc import Iterator, Mapping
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
    id: str = ""
    """Unlike its number, this never changes. A call that an older release saw has none."""


class CadCallSeen(Fact):
    call: CadCall


class CadCallEnded(Fact):
    number: str


class CadCallsRenumbered(Fact):
    numbers: dict[str, str]
    """From old to new. They change at once, since one call may take another's."""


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
        report = CallReport("cad", call.details, call.units, now, announced=not is_new)
        call = call.model_copy(update={"details": self._calls.classified(call.details, call.units)})
        before = self.state.active.get(call.details.number)
        if call == before:
            return []
        facts: list[Fact] = []
        if before is None:
            facts += self._calls.report(report, separate=self._reuses_a_number(report))[1]
        elif incident := self._incident(call.details.number):
            if changes := _changes(before.details, call.details):
                edited = incident.details.model_copy(update=changes)
                facts.append(IncidentEdited(incident=incident.id, details=edited, source="cad"))
            facts += self._board.assign(
                incident.id, [u for u in call.units if u not in before.units]
            )
        return [*facts, CadCallSeen(call=call)]

    def end_all_but(self, numbers: Mapping[str, str], disposition: str) -> list[Fact]:
        """`numbers` has those of the active calls, by ID."""
        facts: list[Fact] = []
        for number, call in self.state.active.items():
            if not (call.id in numbers if call.id else number in numbers.values()):
                facts.append(CadCallEnded(number=number))
                if incident := self._incident(number):
                    facts += self._board.close_incident(incident.id, disposition)
        return facts

    def renumber(self, numbers: Mapping[str, str]) -> list[Fact]:
        now_called = {old: numbers.get(call.id, old) for old, call in self.state.active.items()}
        changed = {old: new for old, new in now_called.items() if new != old}
        edits = [
            IncidentEdited(
                incident=incident.id, details=_numbered(incident.details, new), source="cad"
            )
            for old, new in changed.items()
            if (incident := self._incident(old))
        ]
        return [*edits, CadCallsRenumbered(numbers=changed)] if changed else []

    def with_id(self, call_id: str | None) -> tuple[CadCall | None, Incident | None]:
        call = next((call for call in self.state.active.values() if call.id == call_id), None)
        return call, self._incident(call.details.number) if call else None

    def id_of(self, incident_id: int) -> str | None:
        incident = self._board.state.incidents.get(incident_id)
        call = self.state.active.get(incident.details.number) if incident else None
        return call.id if call and call.id else None

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case CadCallSeen():
                self.state.active[fact.call.details.number] = fact.call
            case CadCallEnded():
                del self.state.active[fact.number]
            case CadCallsRenumbered():
                moved = {new: self.state.active.pop(old) for old, new in fact.numbers.items()}
                for number, call in moved.items():
                    details = _numbered(call.details, number)
                    self.state.active[number] = call.model_copy(update={"details": details})

    def react(self, entry: Entry) -> Iterator[Fact]:
        if not isinstance(entry.fact, CadCallSeen):
            return
        call = entry.fact.call
        if call.responded and (incident := self._incident(call.details.number)):
            yield ResponseConfirmed(incident=incident.id, units=call.responded)

    def _reuses_a_number(self, report: CallReport) -> bool:
        """It is not late news of the closed call that the CAD once knew by this number."""
        number = report.details.number
        was_used = any(
            closed.details.number == number and closed.sources.get("number") == "cad"
            for closed in self._board.state.closed.values()
        )
        return was_used and not (self._incident(number) or self._calls.find(report))

    def _incident(self, number: str) -> Incident | None:
        incidents = self._board.state.incidents.values()
        return next((each for each in incidents if each.details.number == number), None)


def _numbered(details: IncidentDetails, number: str) -> IncidentDetails:
    return details.model_copy(update={"number": number})


def _changes(before: IncidentDetails, after: IncidentDetails) -> dict[str, object]:
    return {name: value for name, value in after if value != getattr(before, name)}
