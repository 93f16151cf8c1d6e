"""What a dispatcher does when the board has a call wrong."""

from dataclasses import dataclass

from assistant.board.board import Board
from assistant.board.facts import (
    IncidentAnnotated,
    IncidentClosed,
    IncidentNoted,
    IncidentReopened,
    IncidentsMerged,
    Undone,
    UnitRemoved,
    UnitsAssigned,
)
from assistant.errors import ConflictError, DeskError
from assistant.incidents.calls import Calls
from assistant.log.facts import Fact


@dataclass(frozen=True)
class Corrections:
    board: Board
    calls: Calls

    def move(self, unit: str, incident_id: int | None) -> list[Fact]:
        """It has been on that incident all along, or with None on a call that is not known."""
        right = None if incident_id is None else self.board.incident(incident_id)
        wrong = self.board.incident_of(unit)
        if wrong is right:
            return []
        facts: list[Fact] = []
        said = [note for note in wrong.notes if note.fact.event.unit == unit] if wrong else []
        if wrong:
            postings = self.board.state.postings.get(unit, ())
            since = wrong.assigned[unit]
            its = (
                p.id for p in postings if p.fact.incident == wrong.id and p.fact.spoken_at >= since
            )
            facts += [Undone(posting=note.id, incident=wrong.id) for note in said]
            facts.append(UnitRemoved(incident=wrong.id, unit=unit, postings=tuple(its)))
        if right:
            facts.append(
                UnitsAssigned(incident=right.id, units=(unit,), announced=True, joined=True)
            )
            facts += [IncidentNoted(**dict(note.fact) | {"incident": right.id}) for note in said]
        return facts

    def merge(self, kept_id: int, merged_id: int) -> list[Fact]:
        kept, merged = self.board.incident(kept_id), self.board.incident(merged_id)
        if kept is merged:
            raise DeskError("an incident cannot be merged with itself")
        trusted = {
            name: source
            for name, source in merged.sources.items()
            if self.calls.is_better(source, kept, name)
        }
        name = kept.details.address or kept.details.call_type
        return [
            IncidentsMerged(incident=kept.id, merged=merged.id),
            IncidentClosed(incident=merged.id, disposition=f"Merged with {name}"),
            *self.calls.corrected(kept, merged.details, trusted),
        ]

    def reopen(self, incident_id: int) -> list[Fact]:
        state = self.board.state
        if (closed := state.closed.get(incident_id)) is None:
            raise ConflictError("that incident is open, or was closed too long ago")
        if closed.merged_into:
            raise ConflictError("that incident was merged with another")
        number = closed.details.number
        if number and any(call.details.number == number for call in state.incidents.values()):
            raise ConflictError(f"incident number {number} is already open")
        return [IncidentReopened(incident=incident_id)]

    def annotate(self, incident_id: int, text: str) -> list[Fact]:
        return [IncidentAnnotated(incident=self.board.incident(incident_id).id, text=text)]
