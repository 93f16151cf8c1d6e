"""The statuses that crews set in a CAD, as from a tablet in the cab, copied to the board."""

from collections.abc import Set
from dataclasses import dataclass
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.facts import StatusPosted
from assistant.desk.part import Part
from assistant.links.cad.calls import CadCalls
from assistant.log.facts import Entry, Fact
from grammar.events import Status
from grammar.statuses import Means

STALE = timedelta(hours=12)
"""An older status that is for no open call may only have been forgotten."""


@dataclass(frozen=True)
class CrewStatus:
    unit: str
    status: Status
    set_at: datetime
    call_id: str | None
    covers: Set[Status]
    """Those that the CAD would show in the same way, as it shows "in quarters" as available."""


class CrewStatusCopied(Fact):
    unit: str
    set_at: datetime


class CrewsState(BaseModel):
    copied: dict[str, datetime] = {}
    """The CAD's time for each unit's last, so that one that is undone here does not come back."""


class CrewStatuses(Part[CrewsState]):
    name = "cad_crews"

    def __init__(self, board: Board, calls: CadCalls) -> None:
        super().__init__(CrewsState())
        self._board = board
        self._calls = calls

    def copy(self, crew: CrewStatus, now: datetime) -> list[Fact]:
        if self.state.copied.get(crew.unit) == crew.set_at:
            return []
        board, at = self._board, min(crew.set_at, now)
        active, named = self._calls.with_id(crew.call_id)
        own = board.incident_of(crew.unit)
        if not active and now - at > STALE:
            return []
        is_on_call = board.vocabulary.means(crew.status, Means.ON_CALL)
        if not active and crew.call_id and (own or is_on_call):
            return []  # its call has ended, so it says nothing of where the unit is now
        # One that was set before the unit was sent is about the call before.
        call = own if own and own.assigned[crew.unit] <= at else None
        if named and is_on_call:
            call = named
        posted = StatusPosted(
            unit=crew.unit,
            status=crew.status,
            spoken_at=at,
            source="cad",
            incident=call.id if call else None,
        )
        if self._is_shown(posted, crew.covers):
            return []
        return [CrewStatusCopied(unit=crew.unit, set_at=crew.set_at), posted]

    def apply(self, entry: Entry) -> None:
        if isinstance(fact := entry.fact, CrewStatusCopied):
            self.state.copied[fact.unit] = fact.set_at

    def clock_jumped(self, by: timedelta) -> None:
        """Its times are the CAD's."""

    def _is_shown(self, posted: StatusPosted, covers: Set[Status]) -> bool:
        """Crews often press the button and say it too, in either order."""
        known = [posting.fact for posting in self._board.state.postings.get(posted.unit, ())]
        earlier = [each for each in known if each.spoken_at <= posted.spoken_at]
        neighbors = [*earlier[-1:], *known[len(earlier) :][:1]]
        return any(
            each.status in covers and posted.incident in (None, each.incident) for each in neighbors
        )
