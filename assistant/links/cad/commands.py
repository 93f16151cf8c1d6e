"""The county's own CAD command for each recent change, ready to copy."""

import heapq
from datetime import datetime

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.facts import Undone
from assistant.board.model import Posting
from assistant.board.roster import RosterBook
from assistant.board.views import RECENT_POSTINGS_SHOWN
from assistant.desk.part import Part
from assistant.log.facts import Entry
from grammar.procedures.commands import CadCommands

CORRECTIONS_SHOWN = 5


class Correction(BaseModel):
    """What puts CAD back after an undo."""

    id: int
    at: datetime
    unit: str
    command: str


class CommandsView(BaseModel):
    postings: dict[int, str]
    """By the ID of a posting or of a note on an incident."""
    corrections: list[Correction]


class CommandsState(BaseModel):
    corrections: list[Correction] = []


class Commands(Part[CommandsState]):
    name = "cad_commands"

    def __init__(self, board: Board, roster_book: RosterBook, commands: CadCommands) -> None:
        super().__init__(CommandsState())
        self._board = board
        self._roster_book = roster_book
        self._commands = commands

    def for_posting(self, posting: Posting) -> str | None:
        unit = posting.fact.unit
        earlier = [p for p in self._board.state.postings[unit] if p.order < posting.order]
        previous = earlier[-1].fact.status if earlier else None
        service = self._roster_book.service_of(unit) or "fire"
        return self._commands.for_status(unit, posting.fact.status, service, previous)

    def apply(self, entry: Entry) -> None:
        if not isinstance(entry.fact, Undone) or (unit := entry.fact.unit) is None:
            return
        kept = [correction for correction in self.state.corrections if correction.unit != unit]
        restored = self._board.current(unit)
        if restored and (command := self.for_posting(restored)):
            kept.insert(0, Correction(id=entry.id, at=entry.at, unit=unit, command=command))
        self.state.corrections = kept[:CORRECTIONS_SHOWN]

    def view(self) -> CommandsView:
        board = self._board
        every = (posting for postings in board.state.postings.values() for posting in postings)
        recent = heapq.nlargest(RECENT_POSTINGS_SHOWN, every, key=lambda posting: posting.id)
        commands = {p.id: self.for_posting(p) for p in recent if not self._is_late(p)}
        for incident in board.state.incidents.values():
            for note in incident.notes:
                event = note.fact.event
                commands[note.id] = self._commands.for_event(
                    event.type, event.unit, event.details.level
                )
        # Once the unit has moved on, the correction would set CAD back.
        corrections = [
            correction
            for correction in self.state.corrections
            if (current := board.current(correction.unit)) and current.id < correction.id
        ]
        postings = {key: command for key, command in commands.items() if command}
        return CommandsView(postings=postings, corrections=corrections)

    def _is_late(self, posting: Posting) -> bool:
        """Something spoken after it had been posted already."""
        others = self._board.state.postings[posting.fact.unit]
        return any(other.id < posting.id and other.order > posting.order for other in others)
