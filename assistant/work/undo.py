"""Each dispatcher's undo and redo: what they did, and what posted by itself on their channels."""

from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.cards import Cards
from assistant.board.facts import CardOpened, CardSettled, StatusPosted, Undone
from assistant.desk.part import Part, keep_newest
from assistant.errors import ConflictError
from assistant.log.facts import Entry, Fact
from assistant.positions.positions import Positions
from assistant.positions.routing import Address, Routing
from assistant.work.facts import RequestReopened, RequestSettled
from assistant.work.requests import Requests

STEPS_KEPT = 300
REDOS_KEPT = 20
REACHES_BACK = timedelta(hours=1)
"""From the newest step. An older posting is undone from the list of what was posted."""


class Step(BaseModel):
    """A status that was posted, a card that was dismissed, or a request that was settled."""

    id: int
    at: datetime
    by: str | None
    words: str
    posted: StatusPosted | None = None
    dismissed: CardOpened | None = None
    settled: RequestSettled | None = None
    card: int | None = None
    """The card that undoing its dismissal opened."""


class StepView(BaseModel):
    id: int
    words: str


class UndoView(BaseModel):
    undo: StepView | None
    redo: StepView | None


class UndoState(BaseModel):
    steps: dict[int, Step] = {}
    undone: dict[str, list[Step]] = {}
    """By who undid them, the latest last."""
    cards: dict[int, CardOpened] = {}


class Undo(Part[UndoState]):
    name = "undo"

    def __init__(
        self, board: Board, cards: Cards, requests: Requests, positions: Positions, routing: Routing
    ) -> None:
        super().__init__(UndoState())
        self._board = board
        self._cards = cards
        self._requests = requests
        self._positions = positions
        self._routing = routing

    def undo(self, name: str, step_id: int) -> list[Fact]:
        """The step is named, so that one which came as the key went down is not taken back."""
        step = self._last_of(name)
        if step is None or step.id != step_id:
            raise ConflictError("that is no longer the last thing at your position: look again")
        if step.settled:
            return self._requests.reopen(step.settled.request)
        return [step.dismissed] if step.dismissed else self._board.undo(step.id)

    def redo(self, name: str, step_id: int) -> list[Fact]:
        step = next(reversed(self.state.undone.get(name, [])), None)
        if step is None or step.id != step_id:
            raise ConflictError("that can no longer be redone")
        if step.settled:
            return self._requests.settle(step.settled.request, step.settled.outcome)
        if step.posted is None:
            return self._cards.dismiss(step.card or 0)
        is_open = step.posted.incident in self._board.state.incidents
        incident = step.posted.incident if is_open else None
        return [step.posted.model_copy(update={"source": "typed", "incident": incident})]

    def view_of(self, name: str) -> UndoView:
        last, undone = self._last_of(name), self.state.undone.get(name)
        return UndoView(
            undo=StepView(id=last.id, words=last.words) if last else None,
            redo=StepView(id=undone[-1].id, words=undone[-1].words) if undone else None,
        )

    def view(self) -> dict[str, UndoView]:
        return {position.name: self.view_of(position.name) for position in self._positions.on()}

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case StatusPosted() if fact.source != "cad":
                self._add(entry, self._status_words(fact), posted=fact)
            case CardOpened():
                state.cards[entry.id] = fact
                for step in list(state.steps.values()) if entry.by_a_person else ():
                    if step.dismissed == fact:
                        step.card = entry.id
                        self._take_back(step.id, entry)
            case CardSettled():
                card = state.cards.pop(fact.card, None)
                if card and fact.outcome == "dismissed" and entry.by_a_person:
                    self._add(entry, f"Dismissed {self._status_words(card)}", dismissed=card)
            case RequestSettled() if entry.by_a_person:
                self._add(entry, f"{fact.outcome.capitalize()}: {fact.wanted}", settled=fact)
            case RequestReopened():
                for step in list(state.steps.values()):
                    if step.settled and step.settled.request == fact.request:
                        self._take_back(step.id, entry)
            case Undone():
                self._take_back(fact.posting, entry)

    def _last_of(self, name: str) -> Step | None:
        steps = list(reversed(self.state.steps.values()))
        for step in steps:
            if steps[0].at - step.at > REACHES_BACK:
                break
            if self._is_theirs(step, name) and (not step.posted or self._board.posting(step.id)):
                return step
        return None

    def _is_theirs(self, step: Step, name: str) -> bool:
        if step.by or step.posted is None:
            return step.by == name
        owners = self._routing.names(Address(channel=step.posted.channel))
        return not owners or name in owners

    def _add(self, entry: Entry, words: str, **what: Fact) -> None:
        by = entry.actor if entry.by_a_person else None
        step = Step.model_validate(
            {"id": entry.id, "at": entry.at, "by": by, "words": words} | what
        )
        self.state.steps[step.id] = step
        keep_newest(self.state.steps, STEPS_KEPT)
        if by and (undone := self.state.undone.pop(by, None)) and undone[-1].words == words:
            self.state.undone[by] = undone[:-1]  # a redo leaves the rest to be redone

    def _take_back(self, step_id: int, entry: Entry) -> None:
        step = self.state.steps.pop(step_id, None)
        if step and entry.by_a_person:
            undone = self.state.undone.get(entry.actor, [])
            self.state.undone[entry.actor] = [*undone, step][-REDOS_KEPT:]

    def _status_words(self, fact: StatusPosted | CardOpened) -> str:
        return f"{fact.unit or 'Unknown unit'}: {self._board.vocabulary.label(fact.status)}"
