"""The commands that have yet to go into CAD, in the order in which they must."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.facts import IncidentNoted, StatusPosted, Undone
from assistant.desk.part import Part, keep_newest
from assistant.errors import ConflictError
from assistant.links.cad.commands import Commands
from assistant.links.outbox.facts import DeliverySent
from assistant.links.outbox.outbox import Outbox
from assistant.log.facts import Entry, Fact
from assistant.positions.routing import Address, Routing
from assistant.work.facts import CommandsEntered, CommandsLapsed
from grammar.procedures.commands import CadCommands

LAPSES_AFTER = timedelta(minutes=15)
"""By then it has been typed in by hand, or would set the unit back."""
MOST_WAITING = 200
ENTERED_KEPT = 200


class Command(BaseModel):
    id: int
    """That of the posting, the note or the undo that calls for it."""
    at: datetime
    command: str | None
    """Null where CAD has to be put right by hand."""
    about: str
    corrects: bool = False
    address: Address


class CommandView(Command):
    to: list[str]
    """Empty for everybody."""


class CadWorkState(BaseModel):
    waiting: dict[int, Command] = {}
    entered: dict[int, Command] = {}


class CadWork(Part[CadWorkState]):
    name = "cad_worklist"

    def __init__(
        self,
        board: Board,
        commands: Commands,
        county: CadCommands,
        outbox: Outbox,
        routing: Routing,
    ) -> None:
        super().__init__(CadWorkState())
        self._board = board
        self._commands = commands
        self._county = county
        self._outbox = outbox
        self._routing = routing

    def enter(self, items: Sequence[int], copied: bool) -> list[Fact]:
        waiting = [self.state.waiting[i] for i in dict.fromkeys(items) if i in self.state.waiting]
        if not waiting:
            raise ConflictError("that command is no longer waiting: somebody may have entered it")
        return [
            CommandsEntered(
                items=tuple(each.id for each in waiting), commands=_texts(waiting), copied=copied
            )
        ]

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case StatusPosted():
                self._add_status(entry, fact)
            case IncidentNoted():
                self._add_note(entry, fact)
            case Undone():
                self._take_back(entry, fact)
            case CommandsEntered():
                # The profile may have dropped a command since it was entered.
                for item in state.waiting.keys() & fact.items:
                    state.entered[item] = state.waiting.pop(item)
                keep_newest(state.entered, ENTERED_KEPT)
            case CommandsLapsed():
                for item in fact.items:
                    state.waiting.pop(item, None)
            case DeliverySent() if sent := self._outbox.state.finished.get(fact.delivery):
                state.waiting.pop(sent.fact.posting or 0, None)
        keep_newest(state.waiting, MOST_WAITING)

    def tick(self, now: datetime) -> Iterator[Fact]:
        if old := [each for each in self.state.waiting.values() if now - each.at > LAPSES_AFTER]:
            yield CommandsLapsed(items=tuple(each.id for each in old), commands=_texts(old))

    def view(self) -> list[CommandView]:
        """One that a link is about to deliver needs nobody."""
        deliveries = self._outbox.state.open.values()
        on_its_way = {each.fact.posting for each in deliveries if each.state == "waiting"}
        return [
            CommandView(to=self._routing.names(command.address), **dict(command))
            for command in self.state.waiting.values()
            if command.id not in on_its_way
        ]

    def _add_status(self, entry: Entry, posted: StatusPosted) -> None:
        current = self._board.current(posted.unit)
        is_current = current and current.id == entry.id  # a late one would set CAD back
        if current and is_current and (command := self._commands.for_posting(current)):
            about = f"{posted.unit}: {self._board.vocabulary.label(posted.status)}"
            address = Address(channel=posted.channel, incident=posted.incident)
            self._add(entry, command, about, address)

    def _add_note(self, entry: Entry, noted: IncidentNoted) -> None:
        event = noted.event
        if command := self._county.for_event(event.type, event.unit, event.details.level):
            place = self._board.incident(noted.incident).details.address
            what = str(event.details.level or event.type.replace("_", " ")).capitalize()
            about = ", ".join(filter(None, [what, place]))
            self._add(entry, command, about, Address(incident=noted.incident))

    def _take_back(self, entry: Entry, undone: Undone) -> None:
        """CAD needs putting right only if it was told."""
        self.state.waiting.pop(undone.posting, None)
        if (wrong := self.state.entered.pop(undone.posting, None)) is None:
            return
        restored = self._board.current(undone.unit) if undone.unit else None
        if restored and restored.id > undone.posting:
            return  # it has moved on since, and its later command puts CAD right
        command = self._commands.for_posting(restored) if restored else None
        self._add(entry, command, f"Take back {wrong.about}", wrong.address, corrects=True)

    def _add(
        self, entry: Entry, text: str | None, about: str, address: Address, corrects: bool = False
    ) -> None:
        address = address.model_copy(update={"person": entry.actor if entry.by_a_person else None})
        self.state.waiting[entry.id] = Command(
            id=entry.id, at=entry.at, command=text, about=about, corrects=corrects, address=address
        )


def _texts(commands: Sequence[Command]) -> tuple[str, ...]:
    return tuple(each.command or each.about for each in commands)
