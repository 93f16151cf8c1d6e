"""Whose a piece of work is. What nobody who is on has taken is everybody's."""

from collections.abc import Iterable
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.facts import IncidentClosed, IncidentOpened, StatusPosted
from assistant.board.roster import RosterBook
from assistant.desk.part import Part
from assistant.log.facts import Entry
from assistant.positions.positions import Position, Positions
from assistant.transmissions.facts import CONSOLE_CHANNEL, Heard

MOST_CHANNELS = 200
IN_USE_FOR = timedelta(hours=24)
"""A talkgroup that has been silent for longer is not reported as uncovered."""


class Address(BaseModel):
    """What is known of where a piece of work came from, most telling first."""

    person: str | None = None
    channel: str | None = None
    incident: int | None = None


class RoutingState(BaseModel):
    last_heard: dict[str, datetime] = {}
    """By channel, the longest silent first."""
    answered_on: dict[int, str] = {}
    opened_by: dict[int, str] = {}
    """These two are by open incident."""


class Routing(Part[RoutingState]):
    name = "routing"

    def __init__(
        self, positions: Positions, board: Board, roster_book: RosterBook, wired: Iterable[str]
    ) -> None:
        """`wired` are the channels that the settings name, which exist before they are heard."""
        super().__init__(RoutingState())
        self._positions = positions
        self._board = board
        self._roster_book = roster_book
        self.wired = list(wired)

    def owners(self, address: Address) -> list[Position]:
        """Of those who are on. None means everybody."""
        on, incident = self._positions.on(), address.incident or 0
        if author := [each for each in on if each.name == address.person]:
            return author
        heard_on = None if address.channel == CONSOLE_CHANNEL else address.channel
        if channel := heard_on or self.channel_of(incident):
            return [each for each in on if channel in each.channels]
        opener = self.state.opened_by.get(incident)
        return [each for each in on if each.name == opener and each.channels]

    def names(self, address: Address) -> list[str]:
        return [position.name for position in self.owners(address)]

    def number_for(self, address: Address, otherwise: str | None) -> str | None:
        """The number that signs an announcement until somebody approves it."""
        owned = [each.number for each in self.owners(address) if each.number]
        anyone = [each.number for each in self._positions.on() if each.number]
        alone = anyone if len(self._positions.on()) == 1 else []
        return next(filter(None, [*owned, *alone, otherwise, *anyone]), None)

    def channel_of(self, incident_id: int) -> str | None:
        """The channel that it names, or else the one on which its first unit answered."""
        if (incident := self._board.state.incidents.get(incident_id)) is None:
            return None
        named = incident.details.channel.casefold()
        known = (each for each in self.channels() if each.casefold() == named) if named else ()
        return next(iter(known), None) or self.state.answered_on.get(incident_id)

    def channels(self) -> list[str]:
        taken = (name for each in self._positions.state.by_name.values() for name in each.channels)
        return list(dict.fromkeys([*self.wired, *self.state.last_heard, *taken]))

    def uncovered(self) -> list[str]:
        """None while nobody who is on has taken a channel, since they then share them all."""
        taken = {channel for position in self._positions.on() for channel in position.channels}
        heard = self.state.last_heard
        latest = max(heard.values(), default=None)
        in_use = [name for name, at in heard.items() if latest and latest - at < IN_USE_FOR]
        every = dict.fromkeys([*self.wired, *sorted(in_use)])
        return [channel for channel in every if channel not in taken] if taken else []

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case Heard() if fact.channel != CONSOLE_CHANNEL:
                state.last_heard.pop(fact.channel, None)
                state.last_heard[fact.channel] = entry.at
                if len(state.last_heard) > MOST_CHANNELS:
                    del state.last_heard[next(iter(state.last_heard))]
            case IncidentOpened() if entry.by_a_person:
                state.opened_by[entry.id] = entry.actor
            case StatusPosted(incident=int(incident), channel=str(channel)):
                if channel != CONSOLE_CHANNEL and self._is_its_service(fact.unit, incident):
                    state.answered_on.setdefault(incident, channel)
            case IncidentClosed():
                state.answered_on.pop(fact.incident, None)
                state.opened_by.pop(fact.incident, None)

    def _is_its_service(self, unit: str, incident_id: int) -> bool:
        """The ambulance at a fire answers on a channel that is not the fire's."""
        incident = self._board.state.incidents.get(incident_id)
        service = self._roster_book.service_of(unit)
        return incident is not None and service in (None, incident.details.service)
