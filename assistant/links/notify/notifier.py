"""Who is told of an alert, and when they are told again."""

from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.alerts.alerts import Alert, Alerts
from assistant.alerts.facts import (
    AlertAcknowledged,
    AlertAmended,
    AlertClosed,
    AlertRaised,
    AlertRepeated,
    ReportSplitOff,
)
from assistant.desk.part import Part
from assistant.links.notify import wording
from assistant.links.outbox.facts import DeliveryQueued
from assistant.links.outbox.outbox import Outbox
from assistant.log.facts import Entry, Fact
from assistant.settings.links import NotifySettings

MOST_ESCALATIONS = 10
"""More would spend a day's allowance at a public ntfy server on one forgotten alert."""


class AlertEscalated(Fact):
    """Nobody acknowledged it in time."""

    alert: int
    incident: int | None = None


class Reach(BaseModel):
    """How far word of one open alert has gone."""

    links: list[str] = []
    knows_unit: bool = False
    escalations: int = 0
    escalated_at: datetime | None = None


class NotifierState(BaseModel):
    reach: dict[int, Reach] = {}


class Notifier(Part[NotifierState]):
    name = "notifier"

    def __init__(
        self, settings: NotifySettings, alerts: Alerts, outbox: Outbox, words: wording.AlertWording
    ) -> None:
        super().__init__(NotifierState())
        self._alerts = alerts
        self._outbox = outbox
        self.configure(settings, words)

    def configure(self, settings: NotifySettings, words: wording.AlertWording) -> None:
        self._everyone = [link.name for link in settings.links]
        self._first = [link.name for link in settings.links if not link.escalation_only]
        self._patience = timedelta(seconds=settings.escalate_after_seconds)
        self._words = words

    def apply(self, entry: Entry) -> None:
        every = self.state.reach
        match fact := entry.fact:
            case AlertRaised():
                every[entry.id] = Reach()
            case AlertRepeated(sounds_again=True):
                every[fact.alert].escalations, every[fact.alert].escalated_at = 0, None
            case AlertEscalated():
                every[fact.alert].escalations += 1
                every[fact.alert].escalated_at = entry.at
            case DeliveryQueued() if reach := every.get(fact.alert or 0):
                reach.links = list(dict.fromkeys([*reach.links, fact.link]))
                reach.knows_unit = fact.message.data["unit"] is not None
            case AlertClosed():
                # Kept until the next closing, for the message that follows from this one.
                still = {*self._alerts.state.open, fact.alert}
                self.state.reach = {key: reach for key, reach in every.items() if key in still}

    def react(self, entry: Entry) -> Iterator[Fact]:
        alerts = self._alerts.state
        match fact := entry.fact:
            case AlertRaised():
                yield from self._tell(self._first, wording.RAISED, alerts.open[entry.id], entry.at)
            case AlertRepeated():
                alert, reach = alerts.open[fact.alert], self.state.reach[fact.alert]
                if fact.sounds_again or (alert.unit and not reach.knows_unit):
                    links = dict.fromkeys([*self._first, *reach.links])
                    yield from self._tell(links, wording.REPEATED, alert, entry.at)
            case AlertAmended() | ReportSplitOff():
                links = dict.fromkeys([*self._first, *self.state.reach[fact.alert].links])
                yield from self._tell(links, wording.REPEATED, alerts.open[fact.alert], entry.at)
            case AlertEscalated():
                links = dict.fromkeys(self._not_still_trying(fact.alert))
                yield from self._tell(links, wording.ESCALATED, alerts.open[fact.alert], entry.at)
            case AlertAcknowledged():
                told = self.state.reach[fact.alert].links
                yield from self._tell(told, wording.ACKNOWLEDGED, alerts.open[fact.alert], entry.at)
            case AlertClosed():
                told = self.state.reach[fact.alert].links
                yield from self._tell(told, wording.CLOSED, alerts.closed[fact.alert], entry.at)

    def tick(self, now: datetime) -> Iterator[Fact]:
        if not self._everyone:
            return
        for alert in list(self._alerts.state.open.values()):
            reach = self.state.reach.get(alert.id) or Reach()
            overdue = now - (reach.escalated_at or alert.sounded_at) >= self._patience
            if overdue and not alert.acknowledged_at and reach.escalations < MOST_ESCALATIONS:
                yield AlertEscalated(alert=alert.id, incident=alert.incident)

    def _not_still_trying(self, alert_id: int) -> list[str]:
        """A link that is down gets no pile of reminders to deliver when it returns."""
        busy = {
            delivery.fact.link
            for delivery in self._outbox.state.open.values()
            if delivery.fact.alert == alert_id and delivery.is_on_its_way
        }
        return [link for link in self._everyone if link not in busy]

    def _tell(self, links: Iterable[str], kind: str, alert: Alert, now: datetime) -> list[Fact]:
        message = self._words.message(kind, alert, now)
        return [
            DeliveryQueued(
                link=link,
                purpose="notify",
                subject=str(message.data["title"]),
                message=message,
                alert=alert.id,
                urgent=kind in wording.CALLS_FOR_ACTION,
            )
            for link in links
            if link in self._everyone
        ]
