"""What was said in an incident's dispatch that the board does not hold, and its hazard."""

from collections.abc import Iterator, Sequence

from pydantic import BaseModel

from assistant.announcements.facts import AnnouncementDrafted, AnnouncementRevised, Fields
from assistant.board.board import Board
from assistant.board.facts import IncidentClosed, IncidentsMerged
from assistant.desk.part import Part
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.announcements.values import MAX_LINE_CHARACTERS
from grammar.events import Action

DISPATCHES = frozenset({"dispatch", "assist", "ems-dispatch", "ems-cover", "ems-additional"})
REPEATED = ("place", "details", "call_type", "assisting", "covering", "channel", "extinguished")
"""The fields that a second dispatch or the next due must hear too."""


class HazardNoted(Fact):
    """Responders are to use caution because of it. With no words, it is over."""

    incident: int
    hazard: str


class ParticularsState(BaseModel):
    dispatched: dict[int, dict[str, Fields]] = {}
    """By incident, then by unit."""
    hazards: dict[int, str] = {}


class Particulars(Part[ParticularsState]):
    name = "hazards"

    def __init__(self, board: Board) -> None:
        super().__init__(ParticularsState())
        self._board = board

    def dispatched(self, incident: int, units: Sequence[str]) -> Fields:
        told = self.state.dispatched.get(incident, {})
        return next((told[unit] for unit in units if unit in told), {})

    def note_hazard(self, incident: int, hazard: str) -> list[Fact]:
        known = self.state.hazards.get(self._board.incident(incident).id, "")
        return [] if hazard == known else [HazardNoted(incident=incident, hazard=hazard)]

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case HazardNoted(hazard=""):
                state.hazards.pop(fact.incident, None)
            case HazardNoted():
                state.hazards[fact.incident] = fact.hazard
            case AnnouncementDrafted() | AnnouncementRevised() if _is_dispatch(fact):
                data, units = fact.wording.data, fact.wording.data.get("units")
                told = {name: data[name] for name in REPEATED if data.get(name)}
                named = map(str, units if isinstance(units, list) else [])
                state.dispatched.setdefault(fact.incident or 0, {}).update(
                    dict.fromkeys(named, told)
                )
            case IncidentsMerged() if fact.merged in state.dispatched:
                kept = state.dispatched.get(fact.incident, {})
                state.dispatched[fact.incident] = state.dispatched[fact.merged] | kept
            case IncidentClosed():
                state.dispatched.pop(fact.incident, None)
                state.hazards.pop(fact.incident, None)

    def react(self, entry: Entry) -> Iterator[Fact]:
        match fact := entry.fact:
            case AnnouncementDrafted() | AnnouncementRevised() if _is_dispatch(fact):
                yield from self._add(
                    fact.incident, (fact.occasion.given | fact.wording.typed).get("caution")
                )
            case IncidentsMerged():
                yield from self._add(fact.incident, self.state.hazards.get(fact.merged))
            case Heard(own_voice=False):
                for event in fact.events:
                    if event.action != Action.CONFIRM:
                        yield from self._add(fact.incident, event.details.hazard)

    def view(self) -> dict[int, str]:
        return self.state.hazards

    def _add(self, incident: int | None, hazard: object) -> list[Fact]:
        """A second hazard joins the first: only a person takes one away."""
        if incident not in self._board.state.incidents or not isinstance(hazard, str):
            return []
        known = self.state.hazards.get(incident, "")
        if hazard.casefold() in known.casefold():
            return []
        both = hazard if known.casefold() in hazard.casefold() else f"{known} and {hazard}"
        return self.note_hazard(incident, both[:MAX_LINE_CHARACTERS])


def _is_dispatch(fact: AnnouncementDrafted | AnnouncementRevised) -> bool:
    return fact.incident is not None and fact.occasion.kind in DISPATCHES
