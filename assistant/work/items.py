"""Each kind of work as an item of the one list: its title, its urgency and when it lapses."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import IntEnum
from typing import Literal

from pydantic import BaseModel

from assistant.announcements import queue
from assistant.announcements.model import Announcement, State
from assistant.board import cards
from assistant.board.board import Board
from assistant.board.cards import Card
from assistant.incidents import facts as asked
from assistant.incidents import questions
from assistant.incidents.questions import Question
from assistant.positions.positions import Handover, Positions
from assistant.positions.routing import Address
from assistant.timers.prompts import Prompts
from assistant.timers.views import PromptView
from assistant.work import requests
from assistant.work.requests import Request
from grammar.announcements.model import Priority

SIZE_UP_LAPSES_AFTER = timedelta(minutes=5)
"""The companies that it is meant for have arrived by then."""
HAIL_LAPSES_AFTER = timedelta(minutes=3)
"""A crew that still wants an answer has called again."""

Kind = Literal["draft", "reminder", "card", "question", "request", "handover"]

_AWAITS_A_PERSON = (State.DRAFT, State.FAILED, State.STOPPED)


class Urgency(IntEnum):
    EMERGENCY = 0
    DISPATCH = 1
    """Help is not yet on its way: a new call, a company that has not answered, a further alarm."""
    REQUEST = 2
    STATUS = 3
    INCIDENT = 4
    ROUTINE = 5


_OF_PRIORITY = {
    Priority.EMERGENCY: Urgency.EMERGENCY,
    Priority.DISPATCH: Urgency.DISPATCH,
    Priority.INCIDENT: Urgency.INCIDENT,
    Priority.ROUTINE: Urgency.ROUTINE,
}
_OF_TIMER = {"response": Urgency.DISPATCH, "hail": Urgency.STATUS, "unanswered": Urgency.REQUEST}
_OF_QUESTION = {
    "dispatch": Urgency.DISPATCH,
    "page": Urgency.DISPATCH,
    "order": Urgency.REQUEST,
    "close": Urgency.ROUTINE,
}


class Item(BaseModel):
    id: int
    """That of the announcement, prompt, card, question, request or handover."""
    kind: Kind
    urgency: Urgency
    title: str
    at: datetime
    address: Address
    lapses_at: datetime | None = None


@dataclass(frozen=True)
class Items:
    board: Board
    cards: cards.Cards
    queue: queue.Queue
    prompts: Prompts
    questions: questions.Questions
    requests: requests.Requests
    positions: Positions

    def all(self) -> Iterator[Item]:
        """A reminder's announcement is part of the reminder, and no item of its own."""
        prompts = self.prompts.view().prompts
        yield from map(self.of_prompt, prompts)
        prompted = {draft for prompt in prompts for draft in prompt.drafts}
        for draft in self.queue.state.open.values():
            if draft.state in _AWAITS_A_PERSON and draft.id not in prompted:
                yield self.of_draft(draft)
        yield from map(self.of_card, self.cards.state.waiting.values())
        yield from map(self.of_question, self.questions.view())
        yield from map(self.of_request, self.requests.view())
        yield from map(self.of_handover, self.positions.state.unread.values())

    def of_draft(self, draft: Announcement) -> Item:
        kind, cause = self.queue.formats.kinds.get(draft.kind), draft.cause
        life = queue.STALE_AFTER.get(draft.priority)
        lapses_at = draft.changed_at + life if life else None
        if cause.kind == "size-up" and not cause.asked and not draft.is_edited:
            lapses_at = draft.drafted_at + SIZE_UP_LAPSES_AFTER
        is_everybodys = draft.priority is Priority.EMERGENCY
        return Item(
            id=draft.id,
            kind="draft",
            urgency=_OF_PRIORITY[draft.priority],
            title=kind.title if kind else draft.kind,
            at=draft.drafted_at,
            address=Address() if is_everybodys else cause.address,
            lapses_at=lapses_at,
        )

    def of_prompt(self, prompt: PromptView) -> Item:
        address = Address(channel=prompt.channel, incident=prompt.incident)
        urgency = _OF_TIMER.get(prompt.timer, Urgency.INCIDENT)
        return Item(
            id=prompt.id,
            kind="reminder",
            urgency=Urgency.EMERGENCY if prompt.urgent else urgency,
            title=prompt.title,
            at=prompt.due_at,
            address=address,
            lapses_at=prompt.raised_at + HAIL_LAPSES_AFTER if prompt.timer == "hail" else None,
        )

    def of_card(self, card: Card) -> Item:
        fact = card.fact
        return Item(
            id=card.id,
            kind="card",
            urgency=Urgency.STATUS,
            title=f"{fact.unit or 'Unknown unit'}: {self.board.vocabulary.label(fact.status)}?",
            at=fact.spoken_at,
            address=Address(channel=fact.channel, incident=fact.incident),
            lapses_at=(card.opened_at or fact.spoken_at) + cards.LAPSES_AFTER,
        )

    def of_question(self, question: Question) -> Item:
        about = question.about
        life = questions.LAPSES_AFTER.get(about.kind)
        channel = about.channel if isinstance(about, asked.OrderDoubted) else None
        # The incident that it offers is a guess, and must not hide it from the right dispatcher.
        incident = about.offered if isinstance(about, asked.IncidentEmptied) else None
        if isinstance(about, asked.UnitUnplaced) and (posting := self.board.current(about.unit)):
            channel = posting.fact.channel
        return Item(
            id=question.id,
            kind="question",
            urgency=_OF_QUESTION.get(about.kind, Urgency.INCIDENT),
            title=self._asks(about),
            at=question.at,
            address=Address(channel=channel, incident=incident),
            lapses_at=question.at + life if life else None,
        )

    def of_request(self, request: Request) -> Item:
        return Item(
            id=request.id,
            kind="request",
            urgency=Urgency.DISPATCH if request.is_upgrade else Urgency.REQUEST,
            title=request.wanted if request.sure else f"{request.wanted}?",
            at=request.spoken_at,
            address=Address(channel=request.channel, incident=request.incident),
            lapses_at=request.at + requests.LAPSES_AFTER,
        )

    def of_handover(self, handover: Handover) -> Item:
        return Item(
            id=handover.id,
            kind="handover",
            urgency=Urgency.REQUEST,
            title=f"Handed over by {handover.name}",
            at=handover.at,
            address=Address(person=handover.to),
        )

    def place_of(self, incident_id: int | None) -> str:
        incident = self.board.state.incidents.get(incident_id or 0)
        if incident is None:
            return "that incident"
        return incident.details.address or self.call_name(incident.details.call_type)

    def call_name(self, call_type: str) -> str:
        known = self.queue.formats.call_types.get(call_type.upper())
        return known.name if known else call_type

    def _asks(self, about: asked.Asked) -> str:
        place = self.place_of(about.offered)
        match about:
            case asked.DispatchDoubted():
                return f"More units for {place}?" if about.offered else "Is this a new call?"
            case asked.OrderDoubted():
                order = str(about.event.details.level or about.event.type.replace("_", " "))
                return f"{order.capitalize()}{f' at {place}' if about.offered else ''}?"
            case asked.UnitUnplaced():
                return f"Is {about.unit} going to {place}?"
            case asked.DuplicateSuspected():
                return f"Is {self.place_of(about.newer)} on the board twice?"
            case asked.IncidentEmptied():
                return f"Close {place}?"
            case asked.PageUnread():
                return "A CAD page could not be read"
