"""The room as the console and the API show it."""

from datetime import datetime

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.desk.part import NoState, Part
from assistant.positions.positions import Handover, Position, Positions
from assistant.positions.routing import Address, Routing


class PositionView(BaseModel):
    name: str
    on_since: datetime | None
    channels: tuple[str, ...]
    number: str | None
    watch_words: tuple[str, ...]
    lists_commands: bool


class IncidentRoute(BaseModel):
    channel: str | None
    to: list[str]
    """Empty for everybody."""


class RoomView(BaseModel):
    on: list[PositionView]
    channels: list[str]
    uncovered: list[str]
    incidents: dict[int, IncidentRoute]
    handovers: list[Handover]
    """Those not yet read."""


def position_view(position: Position) -> PositionView:
    return PositionView(number=position.number, **dict(position))


class Room(Part[NoState]):
    name = "positions"

    def __init__(self, positions: Positions, routing: Routing, board: Board) -> None:
        super().__init__(NoState())
        self._positions = positions
        self._routing = routing
        self._board = board

    def view(self) -> RoomView:
        routing = self._routing
        return RoomView(
            on=[position_view(position) for position in self._positions.on()],
            channels=sorted(routing.channels()),
            uncovered=routing.uncovered(),
            incidents={
                incident: IncidentRoute(
                    channel=routing.channel_of(incident),
                    to=routing.names(Address(incident=incident)),
                )
                for incident in self._board.state.incidents
            },
            handovers=list(self._positions.state.unread.values()),
        )
