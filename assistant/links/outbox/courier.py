"""Carries one link's deliveries. Each link has its own thread, so none waits for another."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Protocol

from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.links.errors import LinkError, LinkHaltedError, MessageRefusedError, OutdatedError
from assistant.links.outbox.facts import (
    DeliveryDropped,
    DeliveryFailed,
    DeliveryQueued,
    DeliveryReleased,
    DeliverySent,
    Message,
)
from assistant.links.outbox.outbox import Delivery, Outbox
from assistant.log.facts import WATCHDESK, Entry

ALERT_RETRIES = (1, 2, 3, 5, 5, 10)
"""Seconds before each new try. The last goes on for as long as it takes."""
CAD_RETRIES = (1, 2, 5, 10, 20, 30)

_CHANGES = (DeliveryQueued, DeliveryReleased, DeliverySent, DeliveryFailed, DeliveryDropped)
_AT_ONCE = datetime.min.replace(tzinfo=UTC)
_NEVER = datetime.max.replace(tzinfo=UTC)


class Link(Protocol):
    def send(self, message_id: str, message: Message) -> None:
        """Raises `LinkError`."""


@dataclass(frozen=True)
class _Retry:
    failures: int = 0
    due: datetime = _AT_ONCE


class Courier(Worker):
    """Its waits are not in the log, so after a restart everything is tried at once."""

    name = "outbox"
    rest_seconds = 0.25

    def __init__(
        self, desk: Desk, outbox: Outbox, link_name: str, link: Link, retries: Sequence[float]
    ) -> None:
        super().__init__(desk)
        self.link_name = link_name
        self._link = link
        self._waits = retries
        self._outbox = outbox
        self._changed = True
        self._first: list[Delivery] = []
        self._retries: dict[int, _Retry] = {}
        self._paused_until = _AT_ONCE
        self._paused_for: set[int] = set()
        """The deliveries that were already there when the link asked for a pause."""
        desk.listen(self._notice)

    def step(self) -> bool:
        with self.desk.locked():
            self._catch_up()
            delivery = self._choose(self.desk.steady())
        if delivery:
            outcome = self._try(delivery)
            self.desk.do(WATCHDESK, lambda _: self._outbox.outcome(outcome))
        return delivery is not None

    def _catch_up(self) -> None:
        """Only after a change in the outbox: a long outage leaves thousands to look through."""
        if self._changed:
            self._changed = False
            self._first = self._outbox.next_in_each_lane(self.link_name)
            self._retries = {d.id: self._retries.get(d.id, _Retry()) for d in self._first}
            self.desk.alarm(f"link:{self.link_name}", self._trouble())

    def _choose(self, now: datetime) -> Delivery | None:
        retries = self._retries
        due = [d for d in self._first if retries[d.id].due <= now and not self._is_paused(d, now)]
        return min(due, key=lambda d: (not d.fact.urgent, retries[d.id].due, d.id), default=None)

    def _is_paused(self, delivery: Delivery, now: datetime) -> bool:
        """A new alert gets one try even in a pause: the server may have recovered."""
        is_news = delivery.fact.urgent and delivery.id not in self._paused_for
        return now < self._paused_until and (self._paused_until == _NEVER or not is_news)

    def _try(self, delivery: Delivery) -> DeliverySent | DeliveryFailed | DeliveryDropped:
        try:
            self._link.send(delivery.message_id, delivery.fact.message)
        except OutdatedError as error:
            return DeliveryDropped(delivery=delivery.id, reason=str(error))
        except MessageRefusedError as error:
            return DeliveryFailed(delivery=delivery.id, reason=str(error), final=True)
        except LinkHaltedError as error:
            self._paused_until = _NEVER
            return DeliveryFailed(delivery=delivery.id, reason=str(error))
        except LinkError as error:
            self._wait_after(delivery, error.wait_seconds)
            return DeliveryFailed(delivery=delivery.id, reason=str(error))
        self._paused_until = _AT_ONCE
        return DeliverySent(delivery=delivery.id)

    def _wait_after(self, delivery: Delivery, pause_seconds: float) -> None:
        with self.desk.locked():
            now, failures = self.desk.steady(), self._retries.get(delivery.id, _Retry()).failures
            wait = self._waits[min(failures, len(self._waits) - 1)]
            self._retries[delivery.id] = _Retry(failures + 1, now + timedelta(seconds=wait))
            self._paused_until = now + timedelta(seconds=pause_seconds)
            self._paused_for = set(self._retries)

    def _notice(self, entry: Entry) -> None:
        self._changed |= isinstance(entry.fact, _CHANGES)
        if isinstance(entry.fact, DeliveryReleased):
            delivery = self._outbox.state.open.get(entry.fact.delivery)
            if delivery and delivery.fact.link == self.link_name:
                self._paused_until = _AT_ONCE
                self._retries.clear()

    def _trouble(self) -> str | None:
        waiting = self._outbox.of_link(self.link_name)
        if retrying := next((d for d in waiting if d.state == "retrying"), None):
            what = "CAD updates" if retrying.fact.purpose == "cad" else "Alerts to supervisors"
            return f"{what} are not reaching {self.link_name}: {retrying.reason}"
        if failed := next((d for d in reversed(waiting) if d.state == "failed"), None):
            return f"{self.link_name} did not take “{failed.fact.subject}”: {failed.reason}"
        if waiting and self._paused_until == _NEVER:
            return f"{self.link_name} has stopped: send one of its deliveries by hand to resume"
        return None
