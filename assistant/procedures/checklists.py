"""The county's checklist for each open alert."""

from pydantic import BaseModel

from assistant.alerts.alerts import Alert, Alerts
from assistant.board.board import Board
from assistant.desk.part import NoState, Part
from assistant.procedures.conditions import Conditions
from grammar.procedures.commands import CadCommands
from grammar.procedures.conditions import first_fitting
from grammar.procedures.model import Checklist, ChecklistStep, Procedures


class AnnouncementToDraft(BaseModel):
    kind: str
    data: dict[str, str]
    incident: int | None


class StepView(BaseModel):
    id: str
    text: str
    command: str | None
    announcement: AnnouncementToDraft | None


class ChecklistView(BaseModel):
    source: str | None
    steps: list[StepView]


class Checklists(Part[NoState]):
    name = "checklists"

    def __init__(
        self,
        procedures: Procedures,
        commands: CadCommands,
        alerts: Alerts,
        board: Board,
        conditions: Conditions,
    ) -> None:
        super().__init__(NoState())
        self._cases = {str(kind): cases for kind, cases in procedures.checklists.items()}
        self._commands = commands
        self._alerts = alerts
        self._board = board
        self._conditions = conditions

    def view(self) -> dict[int, ChecklistView]:
        return {alert.id: self._shown(alert) for alert in self._alerts.state.open.values()}

    def _checklist(self, alert: Alert) -> Checklist | None:
        state, call = self._board.state, alert.incident or 0
        incident = state.incidents.get(call) or state.closed.get(call)
        about = alert.details.kind or ""
        situation = self._conditions.of(incident, alert.unit, about)
        return first_fitting(self._cases.get(alert.type, ()), situation)

    def _shown(self, alert: Alert) -> ChecklistView:
        checklist = self._checklist(alert)
        steps = checklist.steps.items() if checklist else {}.items()
        return ChecklistView(
            source=checklist.source if checklist else None,
            steps=[
                StepView(
                    id=key,
                    text=step.do,
                    command=self._command(step, alert),
                    announcement=self._announcement(step, alert),
                )
                for key, step in steps
            ],
        )

    def _command(self, step: ChecklistStep, alert: Alert) -> str | None:
        """A test has none: it must not end up in the real CAD."""
        if step.cad is None or alert.test:
            return None
        return self._commands.for_event(step.cad, alert.unit)

    def _announcement(self, step: ChecklistStep, alert: Alert) -> AnnouncementToDraft | None:
        if step.announce is None or alert.test:
            return None
        return AnnouncementToDraft(
            kind=step.announce,
            data={"unit": alert.unit} if alert.unit else {},
            incident=alert.incident if alert.incident in self._board.state.incidents else None,
        )
