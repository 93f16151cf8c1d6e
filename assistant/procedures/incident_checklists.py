"""The county's checklists for a mass casualty incident or a hostile event."""

from datetime import datetime

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.facts import IncidentClosed, IncidentNoted, IncidentsMerged
from assistant.board.model import Incident
from assistant.desk.part import Part
from assistant.errors import NotFoundError
from assistant.log.facts import Entry, Fact
from assistant.procedures.conditions import Conditions
from grammar.events import Action, Details, Event, EventType
from grammar.procedures.commands import CadCommands
from grammar.procedures.conditions import first_fitting
from grammar.procedures.model import IncidentChecklist, Procedures


class IncidentStepMarked(Fact):
    incident: int
    checklist: str
    step: str
    done: bool


class IncidentStepView(BaseModel):
    id: str
    text: str
    done: bool
    command: str | None
    announce: str | None
    """The kind of announcement that it calls for."""


class IncidentChecklistView(BaseModel):
    incident: int
    name: str
    title: str
    source: str | None
    steps: list[IncidentStepView]


class MarkedState(BaseModel):
    done: dict[int, dict[str, set[str]]] = {}
    """By incident, then by checklist. A change of level keeps what the levels share."""


class IncidentChecklists(Part[MarkedState]):
    name = "incident_checklists"

    def __init__(
        self, procedures: Procedures, commands: CadCommands, board: Board, conditions: Conditions
    ) -> None:
        super().__init__(MarkedState())
        self._cases = procedures.incident_checklists
        self._commands = commands
        self._board = board
        self._conditions = conditions

    def of(self, incident: Incident) -> list[IncidentChecklistView]:
        situation = self._conditions.of(incident)
        fitting = ((name, first_fitting(cases, situation)) for name, cases in self._cases.items())
        return [self._shown(incident.id, name, case) for name, case in fitting if case]

    def mark(self, incident: int, checklist: str, step: str, done: bool) -> list[Fact]:
        shown = self.of(self._board.incident(incident))
        steps = {each.id: each for one in shown if one.name == checklist for each in one.steps}
        if step not in steps:
            raise NotFoundError(f"this incident has no step {step!r} in a checklist {checklist!r}")
        marked = IncidentStepMarked(incident=incident, checklist=checklist, step=step, done=done)
        return [] if steps[step].done == done else [marked]

    def declare_mass_casualty(self, incident: int, level: int, now: datetime) -> list[Fact]:
        """Noted as if it had been heard, so that it shows on the incident and can be undone."""
        event = Event(
            type=EventType.MCI,
            confidence=1,
            action=Action.NOTE,
            words=f"MCI level {level}",
            details=Details(level=level),
        )
        return [
            IncidentNoted(incident=self._board.incident(incident).id, event=event, spoken_at=now)
        ]

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case IncidentStepMarked():
                done = self.state.done.setdefault(fact.incident, {}).setdefault(
                    fact.checklist, set()
                )
                (done.add if fact.done else done.discard)(fact.step)
            case IncidentsMerged():
                for name, steps in self.state.done.get(fact.merged, {}).items():
                    kept = self.state.done.setdefault(fact.incident, {})
                    kept[name] = kept.get(name, set()) | steps
            case IncidentClosed():
                self.state.done.pop(fact.incident, None)

    def view(self) -> list[IncidentChecklistView]:
        return [each for call in self._board.state.incidents.values() for each in self.of(call)]

    def _shown(
        self, incident: int, name: str, checklist: IncidentChecklist
    ) -> IncidentChecklistView:
        done = self.state.done.get(incident, {}).get(name, set())
        steps = [
            IncidentStepView(
                id=key,
                text=step.do,
                done=key in done,
                command=self._commands.for_event(step.cad, None) if step.cad else None,
                announce=step.announce,
            )
            for key, step in checklist.steps.items()
        ]
        return IncidentChecklistView(
            incident=incident,
            name=name,
            title=checklist.title,
            source=checklist.source,
            steps=steps,
        )
