"""What has yet to reach each link."""

from collections import Counter
from collections.abc import Iterator, Mapping
from datetime import datetime, timedelta
from typing import Literal

from pydantic import BaseModel

from assistant.desk.alarms import Started
from assistant.desk.changes import SettingsChanged
from assistant.desk.part import Part, keep_newest
from assistant.errors import ConflictError, NotAllowedError
from assistant.links.outbox.facts import (
    DeliveryDropped,
    DeliveryFailed,
    DeliveryQueued,
    DeliveryReleased,
    DeliverySent,
    Purpose,
)
from assistant.log.facts import Entry, Fact

HELD_FOR = timedelta(hours=1)
"""After it an update that nobody sent is more likely to set CAD back than to help."""
MOST_IN_A_LANE = 50
"""About ten calls of one unit. It bounds memory while a link stays dead for days."""
OPEN_SHOWN = 100
FINISHED_KEPT = 30

State = Literal["held", "waiting", "retrying", "failed", "sent", "dropped"]


class DeliveryView(BaseModel):
    link: str
    purpose: Purpose
    subject: str
    unit: str | None
    posting: int | None
    alert: int | None
    id: int
    state: State
    queued_at: datetime
    settled_at: datetime | None
    reason: str | None


class LinkView(BaseModel):
    name: str
    purpose: Purpose
    held: int
    waiting: int
    failed: int


class DeliveriesView(BaseModel):
    links: list[LinkView]
    open: list[DeliveryView]
    recent: list[DeliveryView]


class Delivery(BaseModel):
    id: int
    fact: DeliveryQueued
    state: State
    queued_at: datetime
    settled_at: datetime | None = None
    reason: str | None = None

    @property
    def message_id(self) -> str:
        """The same on every try. The time keeps it unique after a restore from backup."""
        return f"msg_{self.queued_at:%Y%m%d%H%M%S}_{self.id}"

    @property
    def is_on_its_way(self) -> bool:
        return self.state in ("waiting", "retrying")

    @property
    def is_in_trouble(self) -> bool:
        return self.state in ("retrying", "failed")

    def shown(self) -> DeliveryView:
        about = self.fact.model_dump(exclude={"message", "held", "urgent"})
        return DeliveryView(**about, **self.model_dump(exclude={"fact"}))


class OutboxState(BaseModel):
    open: dict[int, Delivery] = {}
    finished: dict[int, Delivery] = {}


class Outbox(Part[OutboxState]):
    name = "deliveries"

    def __init__(self, links: Mapping[str, Purpose]) -> None:
        super().__init__(OutboxState())
        self.links = links

    def of_link(self, link: str) -> list[Delivery]:
        """Oldest first."""
        return [delivery for delivery in self.state.open.values() if delivery.fact.link == link]

    def next_in_each_lane(self, link: str) -> list[Delivery]:
        first: dict[object, Delivery] = {}
        for delivery in self.of_link(link):
            if delivery.is_on_its_way:
                first.setdefault(delivery.fact.lane, delivery)
        return list(first.values())

    def send(self, delivery_id: int) -> list[Fact]:
        delivery = self._open(delivery_id)
        if delivery.fact.link not in self.links:
            raise ConflictError(f"{delivery.fact.link} is no longer configured")
        return [DeliveryReleased(delivery=delivery.id)]

    def send_held(self) -> list[Fact]:
        held = [delivery for delivery in self.state.open.values() if delivery.state == "held"]
        return [DeliveryReleased(delivery=delivery.id) for delivery in held]

    def drop(self, delivery_id: int, by_supervisor: bool) -> list[Fact]:
        delivery = self._open(delivery_id)
        if delivery.fact.purpose == "notify" and not by_supervisor:
            raise NotAllowedError("only a supervisor may drop an alert to supervisors")
        return [DeliveryDropped(delivery=delivery.id, reason="dropped by hand")]

    def outcome(self, fact: DeliverySent | DeliveryFailed | DeliveryDropped) -> list[Fact]:
        """What to record of a try. The delivery may have been dropped while it was under way."""
        delivery = self.state.open.get(fact.delivery)
        if delivery is None:
            return [fact] if isinstance(fact, DeliverySent) else []
        if isinstance(fact, DeliveryFailed) and not fact.final and fact.reason == delivery.reason:
            return []
        return [fact]

    def apply(self, entry: Entry) -> None:
        waiting = self.state.open
        match fact := entry.fact:
            case DeliveryQueued():
                state: State = "held" if fact.held else "waiting"
                waiting[entry.id] = Delivery(
                    id=entry.id, fact=fact, state=state, queued_at=entry.at
                )
            case DeliveryReleased() if waiting[fact.delivery].state != "retrying":
                waiting[fact.delivery].state, waiting[fact.delivery].reason = "waiting", None
            case DeliveryFailed():
                waiting[fact.delivery].state = "failed" if fact.final else "retrying"
                waiting[fact.delivery].reason = fact.reason
            case DeliverySent():
                self._finish(fact.delivery, "sent", None, entry.at)
            case DeliveryDropped():
                self._finish(fact.delivery, "dropped", fact.reason, entry.at)

    def clock_jumped(self, by: timedelta) -> None:
        """A message that has been tried keeps its time, which is part of its ID."""
        for delivery in self.state.open.values():
            if delivery.state == "held":
                delivery.queued_at += by

    def react(self, entry: Entry) -> Iterator[Fact]:
        match fact := entry.fact:
            case DeliverySent() if sent := self.state.finished.get(fact.delivery):
                # Sent after this one, an earlier message would set the other side back.
                for earlier in self._lane_of(sent.fact):
                    if earlier.id < sent.id:
                        reason = "; ".join(filter(None, [earlier.reason, "a later one was sent"]))
                        yield DeliveryDropped(delivery=earlier.id, reason=reason)
            case DeliveryQueued():
                for oldest in self._lane_of(fact)[:-MOST_IN_A_LANE]:
                    reason = f"{MOST_IN_A_LANE} later ones are waiting"
                    yield DeliveryDropped(delivery=oldest.id, reason=reason)
            case Started() | SettingsChanged():
                for delivery in list(self.state.open.values()):
                    if delivery.fact.link not in self.links and delivery.state != "failed":
                        reason = "the link is no longer configured"
                        yield DeliveryFailed(delivery=delivery.id, reason=reason, final=True)

    def tick(self, now: datetime) -> Iterator[Fact]:
        cutoff = now - HELD_FOR
        for delivery in [d for d in self.state.open.values() if d.queued_at < cutoff]:
            if delivery.state == "held" and not delivery.fact.urgent:
                yield DeliveryDropped(delivery=delivery.id, reason="nobody sent it within an hour")

    def view(self) -> DeliveriesView | None:
        return self.summary() if self.links or self.state.open else None

    def summary(self) -> DeliveriesView:
        every = list(self.state.open.values())
        counts = Counter((delivery.fact.link, delivery.state) for delivery in every)
        every.sort(key=lambda delivery: (delivery.fact.alert is None, not delivery.is_in_trouble))
        return DeliveriesView(
            links=[
                LinkView(
                    name=name,
                    purpose=purpose,
                    held=counts[name, "held"],
                    waiting=counts[name, "waiting"] + counts[name, "retrying"],
                    failed=counts[name, "failed"],
                )
                for name, purpose in self.links.items()
            ],
            open=[delivery.shown() for delivery in every[:OPEN_SHOWN]],
            recent=[delivery.shown() for delivery in reversed(self.state.finished.values())],
        )

    def _open(self, delivery_id: int) -> Delivery:
        if delivery_id not in self.state.open:
            raise ConflictError("that update is already sent or dropped")
        return self.state.open[delivery_id]

    def _lane_of(self, fact: DeliveryQueued) -> list[Delivery]:
        lane = fact.lane
        return [delivery for delivery in self.state.open.values() if delivery.fact.lane == lane]

    def _finish(self, delivery_id: int, state: State, reason: str | None, at: datetime) -> None:
        finished = self.state.finished
        if delivery := self.state.open.pop(delivery_id, None) or finished.pop(delivery_id, None):
            delivery.state, delivery.reason, delivery.settled_at = state, reason, at
            finished[delivery_id] = delivery
            keep_newest(finished, FINISHED_KEPT)
