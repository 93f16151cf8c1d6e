"""Doubtful statuses, waiting for a dispatcher's key."""

from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.facts import CardOpened, CardSettled, Outcome, Source, StatusPosted
from assistant.desk.part import Part
from assistant.errors import ConflictError, DeskError
from assistant.log.facts import Entry, Fact
from grammar.events import Status

BEFORE_ITS_ENTRY = timedelta(minutes=30)
"""A card may wait while its incident is entered late. One still older was of the call before."""
LAPSES_AFTER = timedelta(hours=1)
"""By then the unit has moved on, and accepting the card would only mislead."""


class Card(BaseModel):
    id: int
    fact: CardOpened
    opened_at: datetime | None = None

    def offers(self, unit: str | None, status: Status | None) -> bool:
        candidates = (self.fact.unit, *self.fact.alternatives)
        return status == self.fact.status and unit is not None and unit in candidates

    def settled(self, outcome: Outcome) -> CardSettled:
        fact = self.fact
        return CardSettled(
            card=self.id, outcome=outcome, transmission=fact.transmission, sure=fact.sure
        )


class CardView(CardOpened, stored=False):
    id: int


class CardsState(BaseModel):
    waiting: dict[int, Card] = {}


class Cards(Part[CardsState]):
    name = "cards"

    def __init__(self, board: Board) -> None:
        super().__init__(CardsState())
        self._board = board

    def accept(
        self,
        card_id: int,
        unit: str | None = None,
        status: Status | None = None,
        incident: int | None = None,
    ) -> list[Fact]:
        """Post the card, with whatever the dispatcher changed on it."""
        card = self._waiting(card_id)
        unit, status = unit or card.fact.unit, status or card.fact.status
        if unit is None:
            raise DeskError("this card has no unit: say which unit it was")
        changed = (unit, status) != (card.fact.unit, card.fact.status)
        posted = self.posting_from(card, unit, status, "card")
        if incident is not None:
            posted = posted.model_copy(update={"incident": self._board.incident(incident).id})
        doubted = card.fact.replaces
        undone = self._board.undo(doubted) if doubted and self._board.posting(doubted) else []
        return [card.settled("corrected" if changed else "accepted"), *undone, posted]

    def dismiss(self, card_id: int) -> list[Fact]:
        return [self._waiting(card_id).settled("dismissed")]

    def posting_from(self, card: Card, unit: str, status: Status, source: Source) -> StatusPosted:
        fact = card.fact
        incident = fact.incident
        if unit != fact.unit or incident not in self._board.state.incidents:
            call = self._board.incident_for_status(unit, status, fact.spoken_at, fact.text)
            began = call and call.opened_at - BEFORE_ITS_ENTRY <= fact.spoken_at
            incident = call.id if call and began else None
        return StatusPosted(
            unit=unit,
            status=status,
            source=source,
            incident=incident,
            **fact.model_dump(include={"spoken_at", "hospital", "channel", "transmission"}),
        )

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case CardOpened():
                self.state.waiting[entry.id] = Card(id=entry.id, fact=fact, opened_at=entry.at)
            case CardSettled():
                del self.state.waiting[fact.card]

    def tick(self, now: datetime) -> list[Fact]:
        return [
            card.settled("lapsed")
            for card in self.state.waiting.values()
            if now - (card.opened_at or card.fact.spoken_at) > LAPSES_AFTER
        ]

    def view(self) -> list[CardView]:
        return [CardView(id=card.id, **dict(card.fact)) for card in self.state.waiting.values()]

    def _waiting(self, card_id: int) -> Card:
        if card_id not in self.state.waiting:
            raise ConflictError("that card is no longer waiting")
        return self.state.waiting[card_id]
