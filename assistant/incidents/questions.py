"""The questions about calls that wait for a dispatcher, and what an answer does."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Annotated

from pydantic import BaseModel, Field

from assistant.board.board import Board
from assistant.board.facts import IncidentDetails, IncidentNoted, OrderConfirmed
from assistant.desk.part import Part
from assistant.errors import ConflictError, DeskError
from assistant.incidents.calls import Calls
from assistant.incidents.corrections import Corrections
from assistant.incidents.facts import (
    Asked,
    DispatchDoubted,
    DuplicateSuspected,
    IncidentEmptied,
    OrderDoubted,
    PageUnread,
    QuestionSettled,
    UnitUnplaced,
)
from assistant.incidents.matching import UNKNOWN_TYPE, CallReport
from assistant.log.facts import Entry, Fact
from grammar.events import Action, Details, Trait

MOST_WAITING = 100
LAPSES_AFTER = {
    "unit": timedelta(minutes=15),
    "order": timedelta(minutes=15),
    "dispatch": timedelta(hours=1),
    "duplicate": timedelta(hours=1),
}
"""An unread page and an incident to close wait until somebody deals with them."""


class Question(BaseModel):
    id: int
    at: datetime
    about: Annotated[Asked, Field(discriminator="kind")]


class QuestionsState(BaseModel):
    waiting: dict[int, Question] = {}


@dataclass(frozen=True)
class Changes:
    """What the dispatcher put right before saying yes."""

    incident: int | None = None
    no_incident: bool = False
    details: IncidentDetails | None = None
    units: Sequence[str] | None = None


class Questions(Part[QuestionsState]):
    name = "questions"

    def __init__(self, board: Board, calls: Calls, corrections: Corrections) -> None:
        super().__init__(QuestionsState())
        self._board = board
        self._calls = calls
        self._corrections = corrections

    def question(self, question_id: int) -> Question:
        if question_id not in self.state.waiting:
            raise ConflictError("that question is no longer waiting")
        return self.state.waiting[question_id]

    def accept(self, question_id: int, changes: Changes) -> list[Fact]:
        asked = self.question(question_id).about
        incident = None if changes.no_incident else changes.incident or asked.offered
        facts: list[Fact] = [QuestionSettled(question=question_id, answer="yes")]
        match asked:
            case DispatchDoubted():
                facts += self._dispatch(asked, incident, changes)
            case OrderDoubted():
                facts += self._order(asked, incident, changes.units)
            case UnitUnplaced():
                facts += self._corrections.move(asked.unit, incident)
            case DuplicateSuspected():
                facts += self._corrections.merge(incident or asked.offered, asked.newer)
            case IncidentEmptied():
                raise DeskError("close the incident, with its disposition, instead")
            case PageUnread():
                pass
        return facts

    def dismiss(self, question_id: int) -> list[Fact]:
        return [QuestionSettled(question=self.question(question_id).id, answer="no")]

    def apply(self, entry: Entry) -> None:
        fact = entry.fact
        if isinstance(fact, Asked):
            self.state.waiting[entry.id] = Question(id=entry.id, at=entry.at, about=fact)
        elif isinstance(fact, QuestionSettled):
            self.state.waiting.pop(fact.question, None)

    def tick(self, now: datetime) -> Iterator[Fact]:
        waiting = list(self.state.waiting.values())
        for place, question in enumerate(waiting):
            limit = LAPSES_AFTER.get(question.about.kind)
            if place < len(waiting) - MOST_WAITING or (limit and now - question.at > limit):
                yield QuestionSettled(question=question.id, answer="lapsed")

    def view(self) -> list[Question]:
        return list(self.state.waiting.values())

    def _dispatch(
        self, asked: DispatchDoubted, incident: int | None, changes: Changes
    ) -> list[Fact]:
        report = report_of(asked)
        if changes.units is not None:
            report = replace(report, units=tuple(changes.units))
        if changes.details:
            report = replace(report, details=changes.details, source="typed")
        if incident is None:
            return self._calls.report(report, separate=changes.no_incident)[1]
        # Doubtful words add units to a call, and neither rewrite it nor vouch for it.
        told = changes.details or IncidentDetails(call_type=UNKNOWN_TYPE)
        return self._calls.add_to(self._board.incident(incident), replace(report, details=told))

    def _order(
        self, asked: OrderDoubted, incident: int | None, units: Sequence[str] | None
    ) -> list[Fact]:
        details = asked.event.details.said()
        if units is None and (unread := asked.event.details.unread):
            raise DeskError(f'say which units it is for: "{unread}" was not understood')
        if units is not None and asked.event.type.has(Trait.ORDER):
            details |= {"units": [*units], "unread": None}
        sure = {"action": Action.NOTE, "details": Details.model_validate(details)}
        event = asked.event.model_copy(update=sure)
        said = {"event": event, "spoken_at": asked.spoken_at, "transmission": asked.transmission}
        facts: list[Fact] = []
        if incident is not None:
            facts.append(IncidentNoted(incident=self._board.incident(incident).id, **said))
        facts.append(
            OrderConfirmed(incident=incident, speaker=asked.speaker, channel=asked.channel, **said)
        )
        # Whoever gives an incident's orders is on it.
        if incident and asked.speaker and self._board.incident_of(asked.speaker) is None:
            facts += self._corrections.move(asked.speaker, incident)
        return facts


def report_of(asked: DispatchDoubted) -> CallReport:
    return CallReport(
        asked.source, asked.details, asked.units, asked.spoken_at, transmission=asked.transmission
    )
