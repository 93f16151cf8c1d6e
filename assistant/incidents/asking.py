"""When to ask about a unit, an order or an incident, and when the board has answered."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.board import facts as board
from assistant.board.board import Board
from assistant.board.model import Incident
from assistant.desk.part import Part
from assistant.incidents.calls import Calls
from assistant.incidents.facts import (
    Asked,
    DispatchDoubted,
    DuplicateSuspected,
    IncidentEmptied,
    OrderDoubted,
    QuestionSettled,
    UnitUnplaced,
)
from assistant.incidents.matching import Match
from assistant.incidents.questions import Questions, report_of
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.events import Event, Status
from grammar.procedures.model import Response
from grammar.statuses import Means

STILL_GATHERING = timedelta(hours=1)
"""An older incident is not offered to each unit that sets out: most are going somewhere else."""
GONE_QUIET = timedelta(hours=3)
"""With nothing heard of it for this long, its units' last statuses were probably missed."""

_MOVES_UNITS = (
    board.StatusPosted,
    board.Undone,
    board.IncidentOpened,
    board.IncidentEdited,
    board.IncidentNoted,
    board.IncidentClosed,
    board.UnitsAssigned,
    board.UnitRemoved,
    board.TrafficAdopted,
)


class AskingState(BaseModel):
    units_asked: set[str] = set()
    """Each is asked about once a call."""
    closings_asked: set[int] = set()
    """Each is asked about again only after more has happened on it."""
    last_active: dict[int, datetime] = {}


class Asking(Part[AskingState]):
    name = "asking"

    def __init__(self, board: Board, calls: Calls, questions: Questions, rules: Response) -> None:
        super().__init__(AskingState())
        self._board = board
        self._calls = calls
        self._questions = questions
        self._rules = rules

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case UnitUnplaced() | board.UnitRemoved():
                state.units_asked.add(fact.unit)
            case IncidentEmptied():
                state.closings_asked.add(fact.offered)
            case board.IncidentClosed():
                state.closings_asked.discard(fact.incident)
                state.last_active.pop(fact.incident, None)
            case board.IncidentOpened():
                state.last_active[entry.id] = entry.at
            case board.IncidentReopened():
                state.last_active[fact.incident] = entry.at
                state.closings_asked.add(fact.incident)
            case board.StatusPosted() | board.UnitsAssigned() | board.Undone() | Heard():
                self._note_activity(fact, entry.at)

    def react(self, entry: Entry) -> Iterator[Fact]:
        match fact := entry.fact:
            case Heard(from_dispatcher=False, own_voice=False):
                for event in fact.events:
                    yield from self._about_order(entry, fact, event)
            case board.StatusPosted(incident=None):
                yield from self._about_unit(fact)
            case board.IncidentOpened():
                report = self._calls.as_report(self._board.incident(entry.id))
                if earlier := self._calls.find(report, Match.MAYBE, but=entry.id):
                    yield DuplicateSuspected(newer=entry.id, offered=earlier.id)
        if isinstance(fact, _MOVES_UNITS):
            for question in self._questions.view():
                if question.id in self._questions.state.waiting and self._is_moot(question.about):
                    yield QuestionSettled(question=question.id, answer="moot")

    def tick(self, now: datetime) -> Iterator[Fact]:
        for incident in list(self._board.state.incidents.values()):
            if incident.id in self.state.closings_asked:
                continue
            if self._is_empty(incident):
                yield IncidentEmptied(offered=incident.id, reason="Every unit has left it")
            elif now - self.state.last_active.get(incident.id, now) >= GONE_QUIET:
                hours = GONE_QUIET // timedelta(hours=1)
                reason = f"Nothing has been heard of it for {hours} hours"
                yield IncidentEmptied(offered=incident.id, reason=reason)

    def _note_activity(
        self, fact: board.StatusPosted | board.UnitsAssigned | board.Undone | Heard, at: datetime
    ) -> None:
        state, means = self.state, self._board.vocabulary.means
        if isinstance(fact, board.StatusPosted) and means(fact.status, Means.LEAVES_CALL):
            state.units_asked.discard(fact.unit)
        if (incident := self._board.state.incidents.get(fact.incident or 0)) is not None:
            state.last_active[incident.id] = at
            if not self._is_empty(incident):
                state.closings_asked.discard(incident.id)

    def _about_order(self, entry: Entry, heard: Heard, event: Event) -> Iterator[Fact]:
        speaker = event.unit or heard.speaker
        known = self._board.incident_spoken_of(heard, event)
        if not self._board.must_ask(event, known):
            return
        for question in self._questions.view():
            was = question.about
            if isinstance(was, OrderDoubted) and (
                was.speaker,
                was.event.type,
                was.event.details,
            ) == (
                speaker,
                event.type,
                event.details,
            ):
                yield QuestionSettled(question=question.id, answer="moot")
        offered = known or self._board.likely_incident(speaker, heard.channel)
        yield OrderDoubted(
            event=event,
            speaker=speaker,
            transmission=entry.id,
            offered=offered.id if offered else None,
            known=known is not None,
            **heard.model_dump(include={"channel", "spoken_at", "text", "clip"}),
        )

    def _about_unit(self, posted: board.StatusPosted) -> Iterator[Fact]:
        if posted.unit in self.state.units_asked or not self._is_unplaced(posted.unit):
            return
        likely = self._board.likely_incident(posted.unit, posted.channel or "")
        if likely and posted.spoken_at - likely.opened_at <= STILL_GATHERING:
            yield UnitUnplaced(unit=posted.unit, offered=likely.id)

    def _is_unplaced(self, unit: str) -> bool:
        posting = self._board.current(unit)
        status: Status | None = posting.fact.status if posting else None
        joins = self._board.vocabulary.means(status, Means.JOINS_CALL)
        return joins and self._board.incident_of(unit) is None

    def _is_empty(self, incident: Incident) -> bool:
        """A station that was paged stays listed, and has left when the units that went have."""
        left = set(incident.assigned).difference(still := self._board.units_on(incident))
        return bool(left) and all(
            self._rules.is_company(unit) and not self._is_out(unit, incident) for unit in still
        )

    def _is_out(self, unit: str, incident: Incident) -> bool:
        posting = self._board.current(unit)
        return posting is not None and posting.fact.incident == incident.id

    def _is_moot(self, asked: Asked) -> bool:
        incidents = self._board.state.incidents
        gone = asked.offered is not None and asked.offered not in incidents
        match asked:
            case DispatchDoubted():
                known = self._calls.find(report := report_of(asked))
                if known is None and not asked.details.address:
                    known = self._calls.find(report, Match.MAYBE)
                vouched = known and asked.offered is None and known.source != "heard"
                return gone or bool(
                    known and (vouched or set(asked.units) <= known.assigned.keys())
                )
            case OrderDoubted():
                return (gone and asked.known) or self._was_noted(asked)
            case UnitUnplaced():
                return gone or not self._is_unplaced(asked.unit)
            case DuplicateSuspected():
                return gone or asked.newer not in incidents
            case IncidentEmptied():
                return gone or asked.offered not in self.state.closings_asked
        return False

    def _was_noted(self, asked: OrderDoubted) -> bool:
        """It has been said again, clearly."""
        incident = self._board.incident_of(asked.speaker) if asked.speaker else None
        return any(
            note.fact.event.type is asked.event.type
            and note.fact.event.details.units == asked.event.details.units
            and note.fact.spoken_at > asked.spoken_at
            for note in (incident.notes if incident else ())
        )
