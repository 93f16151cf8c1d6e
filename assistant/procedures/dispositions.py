"""The dispositions that can close an incident."""

from collections.abc import Mapping

from assistant.board.board import Board
from assistant.desk.part import NoState, Part
from assistant.errors import DeskError
from assistant.procedures.conditions import Conditions
from grammar.events import NO_DETAILS, EventType
from grammar.procedures.dispositions import Choices


class Offered(Choices):
    heard: str | None
    """The code or label of the one that was given on the radio."""


class Dispositions(Part[NoState]):
    name = "dispositions"

    def __init__(
        self, choices: Mapping[str, Choices], board: Board, conditions: Conditions
    ) -> None:
        super().__init__(NoState())
        self._choices = choices
        self._board = board
        self._conditions = conditions

    def offered(self, incident_id: int) -> Offered:
        incident = self._board.incident(incident_id)
        choices = self._choices[self._conditions.of(incident).service]
        note = incident.latest(EventType.DISPOSITION)
        given = note.event.details if note else NO_DETAILS
        heard = choices.find(str(given.code or given.disposition or ""))
        return Offered(**dict(choices), heard=(heard.code or heard.label) if heard else None)

    def accept(self, incident_id: int, typed: str) -> str:
        """What to record for a code or label, in any letter case."""
        offered = self.offered(incident_id)
        if found := offered.find(typed):
            return found.code or found.label
        if offered.required:
            codes = ", ".join(each.code or each.label for each in offered.items)
            problem = f"{typed!r} is not a disposition of this call" if typed else "no disposition"
            raise DeskError(f"{problem}: use one of {codes}")
        return typed
