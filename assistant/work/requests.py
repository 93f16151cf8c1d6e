"""What units ask for, such as more tankers or a second alarm, until a dispatcher ticks it off."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.facts import IncidentsMerged, OrderConfirmed
from assistant.desk.part import Part, keep_newest
from assistant.errors import ConflictError
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from assistant.work.facts import Outcome, RequestHeard, RequestReopened, RequestSettled
from grammar.events import Action, Event, EventType

LAPSES_AFTER = timedelta(hours=1)
SAID_AGAIN = timedelta(minutes=2)
"""The same words so soon are a repeat. Later, they may ask for as many again."""
SETTLED_KEPT = 100

_ASKS = (EventType.REQUEST, EventType.UPGRADE)


class Request(RequestHeard, stored=False):
    id: int
    at: datetime

    def settled(self, outcome: Outcome) -> RequestSettled:
        return RequestSettled(
            request=self.id, outcome=outcome, wanted=self.wanted, incident=self.incident
        )


class RequestsState(BaseModel):
    open: dict[int, Request] = {}
    settled: dict[int, Request] = {}


class Requests(Part[RequestsState]):
    name = "requests"

    def __init__(self, board: Board) -> None:
        super().__init__(RequestsState())
        self._board = board

    def settle(self, request: int, outcome: Outcome) -> list[Fact]:
        if request not in self.state.open:
            raise ConflictError("that request has been dealt with already")
        return [self.placed(self.state.open[request]).settled(outcome)]

    def reopen(self, request: int) -> list[Fact]:
        if (settled := self.state.settled.get(request)) is None:
            raise ConflictError("that request is open, or is too old to bring back")
        return [RequestReopened(request=request, wanted=settled.wanted, incident=settled.incident)]

    def placed(self, request: Request) -> Request:
        """Its unit may have been put on an incident since it asked."""
        call = self._board.incident_of(request.unit) if request.unit else None
        if request.incident is None and call:
            return request.model_copy(update={"incident": call.id})
        return request

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case RequestHeard():
                state.open[entry.id] = Request(id=entry.id, at=entry.at, **dict(fact))
            case RequestSettled():
                state.settled[fact.request] = state.open.pop(fact.request)
                keep_newest(state.settled, SETTLED_KEPT)
            case RequestReopened():
                request = state.settled.pop(fact.request)
                state.open[request.id] = request.model_copy(update={"at": entry.at})
            case IncidentsMerged():
                for request in list(state.open.values()):
                    if request.incident == fact.merged:
                        moved = request.model_copy(update={"incident": fact.incident})
                        state.open[request.id] = moved

    def react(self, entry: Entry) -> Iterator[Fact]:
        match fact := entry.fact:
            case Heard(from_dispatcher=False, own_voice=False):
                for event in fact.events:
                    if event.type in _ASKS:
                        yield from self._heard(entry, fact, event)
            case OrderConfirmed() if fact.event.type in _ASKS:
                yield RequestHeard(
                    wanted=_wanted(fact.event),
                    is_upgrade=fact.event.type is EventType.UPGRADE,
                    unit=fact.speaker,
                    text=fact.event.words,
                    **fact.model_dump(include={"channel", "spoken_at", "transmission", "incident"}),
                )

    def tick(self, now: datetime) -> Iterator[Fact]:
        for request in list(self.state.open.values()):
            is_over = request.incident and request.incident not in self._board.state.incidents
            if is_over or now - request.at > LAPSES_AFTER:
                yield request.settled("lapsed")

    def view(self) -> list[Request]:
        return [self.placed(request) for request in self.state.open.values()]

    def _heard(self, entry: Entry, heard: Heard, event: Event) -> Iterator[Fact]:
        unit, wanted = event.unit or heard.speaker, _wanted(event)
        call = self._board.known_incident(unit, heard.text)
        if self._board.must_ask(event, call):
            return  # it is a question first, and comes back here once that is answered
        for earlier in (*self.state.open.values(), *self.state.settled.values()):
            same = (earlier.unit, earlier.wanted.casefold()) == (unit, wanted.casefold())
            if same and abs(heard.spoken_at - earlier.spoken_at) < SAID_AGAIN:
                return
        yield RequestHeard(
            wanted=wanted,
            is_upgrade=event.type is EventType.UPGRADE,
            unit=unit,
            transmission=entry.id,
            incident=call.id if call else None,
            sure=event.action is not Action.CONFIRM,
            **heard.model_dump(include={"channel", "spoken_at", "text", "clip"}),
        )


def _wanted(event: Event) -> str:
    details = event.details
    said = ", ".join(details.resources or ()) or str(details.level or "") or event.words
    return said[:1].upper() + said[1:] or "Something that was not made out"
