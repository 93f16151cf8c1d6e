"""An upgrade on the radio raises the level of the incident's box."""

import re
from collections.abc import Iterator

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.facts import IncidentClosed, IncidentEdited, IncidentNoted, Undone
from assistant.board.model import Incident
from assistant.desk.part import Part
from assistant.log.facts import Entry, Fact
from grammar.announcements.formats import Formats
from grammar.events import EventType


class UpgradesState(BaseModel):
    boxes: dict[int, dict[int, str]] = {}
    """By incident and then by note, the box as it was before, for undo."""


class Upgrades(Part[UpgradesState]):
    name = "upgrades"

    def __init__(self, board: Board, formats: Formats) -> None:
        super().__init__(UpgradesState())
        self._board = board
        self._formats = formats

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case IncidentNoted() if fact.event.type is EventType.UPGRADE:
                box = self._board.incident(fact.incident).details.box
                self.state.boxes.setdefault(fact.incident, {})[entry.id] = box
            case IncidentClosed():
                self.state.boxes.pop(fact.incident, None)

    def react(self, entry: Entry) -> Iterator[Fact]:
        match fact := entry.fact:
            case IncidentNoted() if fact.event.type is EventType.UPGRADE:
                incident = self._board.incident(fact.incident)
                details, asked = incident.details, str(fact.event.details.level or "")
                level = self._formats.upgraded_level(details.call_type, details.box, asked)
                if level and (number := re.search(r"\d.*", details.box)):
                    yield from _with_box(incident, f"{level} {number[0]}")
            case Undone(incident=int(incident_id)):
                before = self.state.boxes.get(incident_id, {}).get(fact.posting)
                if before:
                    yield from _with_box(self._board.incident(incident_id), before)


def _with_box(incident: Incident, box: str) -> Iterator[Fact]:
    """As a correction, so that a late page of the first dispatch does not lower it again."""
    if box != incident.details.box:
        details = incident.details.model_copy(update={"box": box})
        yield IncidentEdited(incident=incident.id, details=details)
