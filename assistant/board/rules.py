"""What a transmission does to the board: post, ask, settle a card, or take something back."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import timedelta

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.cards import Card, Cards
from assistant.board.facts import CardOpened, IncidentNoted, StatusPosted
from assistant.board.model import Posting
from assistant.desk.part import Part
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.conversation import EXCHANGE_SECONDS
from grammar.events import Action, Event, EventType, Status, Trait
from grammar.statuses import Means

SAME_EXCHANGE = timedelta(seconds=EXCHANGE_SECONDS)

SAME_UNKNOWN_CALL = timedelta(minutes=15)
"""With no incident to tell by, "responding" again after this long is a new call, not a repeat."""
LOOKS_LATE = timedelta(seconds=45)
CLOCK_MAY_BE_OUT = timedelta(minutes=5)
"""A status that looks late, and is dated this little before a typed one, may be the newer."""
MAY_BE_NEWER = "It is dated before the status on the board, but its recorder's clock may be slow"
CHANNELS_KEPT = 2000


@dataclass(frozen=True)
class Said:
    """One event, with the transmission that held it."""

    transmission: int
    heard: Heard
    event: Event
    looks_late: bool

    @property
    def is_sure(self) -> bool:
        return self.event.action != Action.CONFIRM

    def follows(self, earlier: StatusPosted | CardOpened) -> bool:
        gap = self.heard.spoken_at - earlier.spoken_at
        return (
            earlier.channel == self.heard.channel
            and earlier.transmission != self.transmission
            and timedelta(0) <= gap <= SAME_EXCHANGE
        )


class PostingState(BaseModel):
    on_time: list[str] = []
    """The channels that have had a call dated about when it came. Any other's clock is unproved."""


class PostingRules(Part[PostingState]):
    name = "posting"

    def __init__(self, board: Board, cards: Cards, suggest_only: bool = False) -> None:
        super().__init__(PostingState())
        self._board = board
        self._cards = cards
        self.suggest_only = suggest_only

    def apply(self, entry: Entry) -> None:
        heard, on_time = entry.fact, self.state.on_time
        if isinstance(heard, Heard) and not (_looks_late(heard, entry) or heard.channel in on_time):
            on_time.append(heard.channel)
            del on_time[:-CHANNELS_KEPT]

    def react(self, entry: Entry) -> Iterator[Fact]:
        if not isinstance(entry.fact, Heard):
            return
        for event in entry.fact.events:
            said = Said(entry.id, entry.fact, event, _looks_late(entry.fact, entry))
            if event.type == EventType.STATUS and event.status:
                yield from self._status(said, event.status)
            elif event.type == EventType.READBACK and event.status:
                yield from self._readback(said, event.status)
            elif event.type == EventType.DISREGARD and not event.details.within:
                yield from self._take_back(said, event.unit or said.heard.speaker)
            elif event.type.has(Trait.NOTED):
                yield from self._note(said)

    def _status(self, said: Said, status: Status) -> Iterator[Fact]:
        unit = said.event.unit
        if said.event.details.corrects:
            yield from self._take_back(said, said.heard.speaker or unit, or_latest=True)
        if unit is None or said.event.action != Action.AUTO:
            yield self._card(said, status)
        elif shown := self._may_be_older(said, unit, status):
            asked = self._card(said, status, MAY_BE_NEWER)
            yield asked.model_copy(update={"spoken_at": shown.spoken_at})
        elif self._already_shown(said, unit, status):
            return
        elif self.suggest_only:
            yield self._card(said, status, sure=True)
        else:
            # A clear repeat answers the question that the first try left.
            for card in self._recent_cards(said):
                if card.offers(unit, status):
                    yield card.settled("confirmed")
            yield self._posting(said, unit, status)
            yield from self._clear_company(said, status)

    def _may_be_older(self, said: Said, unit: str, status: Status) -> StatusPosted | None:
        """A slow clock is known only after a few calls, and until then would bury each status."""
        posting = self._board.current(unit) if said.looks_late else None
        if posting is None or posting.fact.status == status:
            return None
        shown, channel = posting.fact, said.heard.channel
        gap = shown.spoken_at - said.heard.spoken_at
        is_near = shown.source == "typed" and gap <= CLOCK_MAY_BE_OUT
        is_unproved = channel not in self.state.on_time and shown.channel != channel
        return shown if gap > timedelta() and (is_near or is_unproved) else None

    def _clear_company(self, said: Said, status: Status) -> Iterator[Fact]:
        """A whole company that clears takes its units off their calls."""
        if self._board.vocabulary.means(status, Means.FREE):
            for unit in said.event.details.units or ():
                if self._board.incident_of(unit):
                    yield self._posting(said, unit, status)

    def _readback(self, said: Said, status: Status) -> Iterator[Fact]:
        unit, cards = said.event.unit, self._recent_cards(said)
        agreed = next((card for card in cards if card.offers(unit, status)), None)
        agreed = agreed or next(
            (card for card in cards if card.fact.unit is None and card.fact.status == status), None
        )
        if unit and agreed:
            if said.is_sure and not self.suggest_only and agreed.fact.replaces is None:
                yield agreed.settled("confirmed")
                yield self._cards.posting_from(agreed, unit, status, "readback")
        elif unit is None or self._already_shown(said, unit, status):
            return
        elif doubted := self._disagreeing(said, unit, status):
            shown = f"{doubted.fact.unit} {doubted.fact.status.replace('_', ' ')}"
            why = f"The read-back differs from what was posted: {shown}"
            # Only the same unit's posting is surely wrong: another's may be another exchange.
            replaces = doubted.id if doubted.fact.unit == unit else None
            yield self._card(said, status, why, replaces=replaces)
        elif said.is_sure and said.event.details.answers_garble and not self.suggest_only:
            # What the dispatcher made of the unit's words counts for more than our guess at them.
            yield from (card.settled("withdrawn") for card in cards[:1] if card.fact.unit == unit)
            yield self._posting(said, unit, status).model_copy(update={"source": "readback"})
        else:
            yield self._card(
                said, status, "Read back by the dispatcher, but not heard from the unit"
            )

    def _take_back(self, said: Said, unit: str | None, or_latest: bool = False) -> Iterator[Fact]:
        """Withdraw the unit's last status; with no unit named, the channel's last."""
        recent: list[Card | Posting] = [*self._recent_cards(said), *self._recent_postings(said)]
        own = [item for item in recent if unit is None or item.fact.unit == unit]
        last = max(own or (recent if or_latest else []), key=lambda item: item.id, default=None)
        if isinstance(last, Card):
            if said.is_sure and own:
                yield last.settled("withdrawn")
        elif last:
            yield from self._board.undo(last.id)
            if not (said.is_sure and own and unit):
                yield self._card_to_restore(said, last.fact)

    def _note(self, said: Said) -> Iterator[Fact]:
        call = self._board.incident_spoken_of(said.heard, said.event)
        if call and (said.is_sure or said.event.type.has(Trait.DESCRIBES)):
            yield IncidentNoted(
                incident=call.id,
                event=said.event,
                spoken_at=said.heard.spoken_at,
                transmission=said.transmission,
            )

    def _already_shown(self, said: Said, unit: str, status: Status) -> bool:
        """A repeat changes nothing, so the time of the first report stands."""
        earlier = [
            posting.fact
            for posting in self._board.state.postings.get(unit, ())
            if posting.fact.spoken_at <= said.heard.spoken_at
        ]
        if not earlier or earlier[-1].status != status:
            return False
        call = self._board.incident_of(unit)
        if (meant := self._incident_id(said, unit, status)) or call:
            same_call = meant == earlier[-1].incident
        else:
            gap = said.heard.spoken_at - earlier[-1].spoken_at
            joins = self._board.vocabulary.means(status, Means.JOINS_CALL)
            same_call = not joins or gap <= SAME_UNKNOWN_CALL
        return same_call and said.event.details.hospital in (None, earlier[-1].hospital)

    def _disagreeing(self, said: Said, unit: str, status: Status) -> Posting | None:
        """The posting that this read-back most likely answers, with one half different."""
        recent = self._recent_postings(said)
        same_unit = (posting for posting in recent if posting.fact.unit == unit)
        same_status = (posting for posting in recent[:1] if posting.fact.status == status)
        return next(same_unit, None) or next(same_status, None)

    def _recent_cards(self, said: Said) -> list[Card]:
        waiting = reversed(self._cards.state.waiting.values())
        return [card for card in waiting if said.follows(card.fact)]

    def _recent_postings(self, said: Said) -> list[Posting]:
        """Newest first."""
        latest: Iterable[Posting] = (p[-1] for p in self._board.state.postings.values() if p)
        recent = [posting for posting in latest if said.follows(posting.fact)]
        return sorted(recent, key=lambda posting: posting.order, reverse=True)

    def _incident_id(self, said: Said, unit: str | None, status: Status) -> int | None:
        heard, board = said.heard, self._board
        call = (
            board.incident_for_status(unit, status, heard.spoken_at, heard.text) if unit else None
        )
        # Spoken before the call began, it was about the one before.
        return call.id if call and call.opened_at - SAME_EXCHANGE <= said.heard.spoken_at else None

    def _posting(self, said: Said, unit: str, status: Status) -> StatusPosted:
        return StatusPosted(
            unit=unit,
            status=status,
            spoken_at=said.heard.spoken_at,
            source="radio",
            incident=self._incident_id(said, unit, status),
            hospital=said.event.details.hospital,
            channel=said.heard.channel,
            transmission=said.transmission,
        )

    def _card(
        self,
        said: Said,
        status: Status,
        *reasons: str,
        sure: bool = False,
        replaces: int | None = None,
    ) -> CardOpened:
        return CardOpened(
            status=status,
            transmission=said.transmission,
            incident=self._incident_id(said, said.event.unit, status),
            hospital=said.event.details.hospital,
            reasons=(*reasons, *said.event.reasons),
            sure=sure,
            replaces=replaces,
            **said.event.model_dump(include={"unit", "confidence", "alternatives"}),
            **said.heard.model_dump(include={"spoken_at", "channel", "text", "clip"}),
        )

    def _card_to_restore(self, said: Said, undone: StatusPosted) -> CardOpened:
        return CardOpened(
            transmission=said.transmission,
            confidence=1 - said.event.confidence,
            reasons=("Taken off the board by this transmission. Accept to put it back",),
            **undone.model_dump(include={"unit", "status", "spoken_at", "incident", "hospital"}),
            **said.heard.model_dump(include={"channel", "text", "clip"}),
        )


def _looks_late(heard: Heard, entry: Entry) -> bool:
    return entry.at - heard.spoken_at - timedelta(seconds=heard.seconds) > LOOKS_LATE
