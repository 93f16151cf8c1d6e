"""A unit that reports responding is told of the order or hazard that it may have missed."""

from collections.abc import Iterator
from dataclasses import dataclass

from assistant.announcements.facts import Fields
from assistant.announcements.particulars import Particulars
from assistant.board.board import Board
from assistant.board.facts import IncidentNoted
from assistant.board.model import Incident, Posting
from assistant.timers.response import ResponseTimers
from assistant.timers.running import RunningTimer
from grammar.events import EventType, Status
from grammar.procedures.follow_ups import LateResponders
from grammar.procedures.timers import Instruction, Timer


@dataclass(frozen=True)
class LateResponses:
    rules: LateResponders
    board: Board
    particulars: Particulars
    response: ResponseTimers

    def running(self) -> Iterator[RunningTimer]:
        for incident in self.board.state.incidents.values():
            for posting in filter(None, map(self.board.current, self.board.units_on(incident))):
                if posting.fact.status == Status.RESPONDING:
                    yield from self._tell(incident, posting)

    def _tell(self, incident: Incident, posting: Posting) -> Iterator[RunningTimer]:
        unit, hazard = posting.fact.unit, self.particulars.state.hazards.get(incident.id, "")
        order = self._standing(incident, posting)
        words = self.rules.orders[order.event.type] if order else ""
        if not (words or hazard):
            return
        told = "; ".join(filter(None, [words, hazard and f"use caution due to {hazard}"]))
        fields: Fields = {"unit": unit, "message": words}
        fields["authority"] = order.event.unit if order else None
        yield RunningTimer(
            "late_response",
            f"late_response:{posting.id}:{told}",
            Timer.once(
                Instruction(do=f"Tell them: {told}.", announce=(self.rules.announce,)),
                source=self.rules.source,
            ),
            posting.fact.spoken_at,
            f"{unit} is responding {'after an order' if words else 'to a hazard'}",
            incident=incident.id,
            units=(unit,),
            fields=fields,
            done_label="Told",
        )

    def _standing(self, incident: Incident, posting: Posting) -> IncidentNoted | None:
        """The last order for the unit before it reported. A call for more help ends them all."""
        unit, reported = posting.fact.unit, posting.fact.spoken_at
        sent, standing = incident.assigned[unit], None
        for note in sorted((note.fact for note in incident.notes), key=lambda note: note.spoken_at):
            if note.event.type == EventType.UPGRADE:
                standing = None
            elif note.event.type in self.rules.orders and note.spoken_at < reported:
                called_since = note.spoken_at < sent != reported
                if not called_since and self.response.is_for(note.event, unit):
                    standing = note
        return standing
