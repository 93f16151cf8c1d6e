"""Which of the board's changes go to CAD, and what an undo sends after them."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta

from pydantic import BaseModel, JsonValue

from assistant.board.board import POSTINGS_KEPT_A_UNIT, Board
from assistant.board.facts import StatusPosted, Undone
from assistant.board.model import Posting
from assistant.desk.part import Part, keep_newest
from assistant.links.cad.commands import Commands
from assistant.links.outbox.facts import DeliveryDropped, DeliveryQueued, DeliveryReleased, Message
from assistant.links.outbox.outbox import Outbox
from assistant.log.facts import Entry, Fact
from assistant.settings.links import RESGRID
from grammar.events import Status
from grammar.statuses import StatusVocabulary

STATUS = "unit.status"
CORRECTION = "unit.status_corrected"


class CadIncident(BaseModel):
    id: int
    number: str


class TakenBack(BaseModel):
    posting: int
    timestamp: datetime
    """That of the message which carried it."""


class UnitUpdate(BaseModel):
    """The `data` of both types of message."""

    unit: str
    status: Status | None = None
    """None only in a correction that leaves the unit with no status."""
    previous_status: Status | None = None
    spoken_at: datetime | None = None
    posting: int | None = None
    posted_by: str | None = None
    hospital: str | None = None
    incident: CadIncident | None = None
    command: str | None = None
    corrects: TakenBack | None = None


class Offer(BaseModel):
    timestamp: datetime
    released: bool
    """It was let go, so CAD may have it."""


class Trail(BaseModel):
    """What one link has been offered of one unit."""

    offers: dict[int, Offer] = {}
    timestamp: datetime


class UpdatesState(BaseModel):
    trails: dict[str, dict[str, Trail]] = {}
    """By link, then by unit."""


class CadUpdates(Part[UpdatesState]):
    name = "cad_updates"

    def __init__(
        self,
        links: Sequence[str],
        holds: bool,
        board: Board,
        outbox: Outbox,
        commands: Commands,
        statuses: StatusVocabulary,
    ) -> None:
        super().__init__(UpdatesState())
        self.links = links
        self.holds = holds
        self._board = board
        self._outbox = outbox
        self._commands = commands
        self._statuses = statuses

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case DeliveryQueued():
                self._note(fact, released=not fact.held)
            case DeliveryReleased():
                self._note(self._outbox.state.open[fact.delivery].fact, released=True)

    def clock_jumped(self, by: timedelta) -> None:
        """Its times are those that CAD was given."""

    def react(self, entry: Entry) -> Iterator[Fact]:
        match fact := entry.fact:
            case StatusPosted():
                current = self._board.current(fact.unit)
                if current and current.id == entry.id:  # a late one would set CAD back
                    links = (link for link in self.links if not _came_from(link, fact))
                    yield from (self._status(link, current) for link in links)
            case Undone(unit=str(unit)):
                for link in self.links:
                    yield from self._take_back(link, unit, fact.posting, entry)

    def _note(self, queued: DeliveryQueued, released: bool) -> None:
        if queued.purpose != "cad" or queued.unit is None:
            return
        stamp = queued.message.timestamp
        trails = self.state.trails.setdefault(queued.link, {})
        trail = trails.setdefault(queued.unit, Trail(timestamp=stamp))
        trail.timestamp = max(trail.timestamp, stamp)
        if queued.posting is not None:
            offer = trail.offers.setdefault(queued.posting, Offer(timestamp=stamp, released=False))
            offer.released |= released
            keep_newest(trail.offers, 2 * POSTINGS_KEPT_A_UNIT)

    def _take_back(self, link: str, unit: str, posting_id: int, undo: Entry) -> Iterator[Fact]:
        trail = self._trail(link, unit)
        if trail is None or (offer := trail.offers.get(posting_id)) is None:
            return
        cad_may_be_wrong = offer.released
        for delivery in self._outbox.of_link(link):
            if delivery.fact.posting != posting_id:
                continue
            is_correction = delivery.fact.message.type == CORRECTION
            cad_may_be_wrong = is_correction or (cad_may_be_wrong and delivery.state != "failed")
            if not (is_correction and delivery.is_on_its_way):
                yield DeliveryDropped(delivery=delivery.id, reason="the posting was undone")
        current = self._board.current(unit)
        if cad_may_be_wrong:
            update = self._update(current) if current else UnitUpdate(unit=unit)
            update.corrects = TakenBack(posting=posting_id, timestamp=offer.timestamp)
            # Whoever undoes what they sent means the correction to follow it.
            yield self._queued(link, update, held=self.holds and not undo.by_a_person)
        elif current and current.id not in trail.offers:  # it was late, and now it stands
            yield self._status(link, current)

    def _status(self, link: str, posting: Posting) -> DeliveryQueued:
        return self._queued(link, self._update(posting), self.holds)

    def _update(self, current: Posting) -> UnitUpdate:
        fact, state = current.fact, self._board.state
        call = state.incidents.get(fact.incident or 0) or state.closed.get(fact.incident or 0)
        earlier = state.postings[fact.unit][:-1]
        return UnitUpdate(
            posting=current.id,
            posted_by=current.by,
            previous_status=earlier[-1].fact.status if earlier else None,
            incident=CadIncident(id=call.id, number=call.details.number) if call else None,
            command=self._commands.for_posting(current),
            **fact.model_dump(include={"unit", "status", "spoken_at", "hospital"}),
        )

    def _queued(self, link: str, update: UnitUpdate, held: bool) -> DeliveryQueued:
        label = self._statuses.label(update.status).lower() if update.status else "as before"
        data: dict[str, JsonValue] = update.model_dump(mode="json")
        return DeliveryQueued(
            link=link,
            purpose="cad",
            subject=f"{'Correction: ' if update.corrects else ''}{update.unit} {label}",
            message=Message(
                type=CORRECTION if update.corrects else STATUS,
                timestamp=self._timestamp(link, update),
                data=data,
            ),
            unit=update.unit,
            posting=update.posting,
            held=held,
            urgent=update.corrects is not None,
        )

    def _timestamp(self, link: str, update: UnitUpdate) -> datetime:
        """When it was spoken, but always after the unit's last, for a CAD that keeps the newest."""
        trail = self._trail(link, update.unit)
        times = [trail.timestamp + timedelta(seconds=1)] if trail else []
        if update.spoken_at:
            times.append(update.spoken_at.replace(microsecond=0))
        return max(times)

    def _trail(self, link: str, unit: str) -> Trail | None:
        return self.state.trails.get(link, {}).get(unit)


def _came_from(link: str, posted: StatusPosted) -> bool:
    return posted.source == "cad" and link == RESGRID
