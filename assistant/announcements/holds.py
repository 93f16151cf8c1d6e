"""Keeps lesser announcements off the air during an emergency."""

from collections.abc import Iterator

from assistant.alerts.alerts import Alerts
from assistant.announcements.facts import AiringStopped
from assistant.announcements.model import Announcement, State
from assistant.announcements.queue import Queue
from assistant.desk.part import NoState, Part
from assistant.log.facts import Entry, Fact
from assistant.modes import Modes
from grammar.announcements.model import Priority

_SILENCES_ROUTINE = {"mayday": "MAYDAY", "evacuate": "evacuation"}


class Holds(Part[NoState]):
    name = "holds"

    def __init__(self, queue: Queue, alerts: Alerts, modes: Modes) -> None:
        super().__init__(NoState())
        self._queue = queue
        self._alerts = alerts
        self._modes = modes

    def on(self, item: Announcement) -> str | None:
        """Why it must wait although it is approved, whatever the channel is doing."""
        if item.priority != Priority.ROUTINE:
            return None
        for alert in self._alerts.state.open.values():
            if alert.type in _SILENCES_ROUTINE and not alert.test:
                return f"Held during the {_SILENCES_ROUTINE[alert.type]}"
        if self._modes.since("air-priority"):
            return "Held during air priority"
        report = self._queue.by_key("equipment-report")
        unattended_notice = item.standing and item.cause.notice and item.state == State.APPROVED
        if unattended_notice and report and report.cause.slot == item.cause.slot:
            return "It follows the equipment report"
        return None

    def react(self, entry: Entry) -> Iterator[Fact]:
        for item in list(self._queue.state.open.values()):
            if item.state == State.AIRING and (reason := self._cuts_short(item)):
                yield item.fact(AiringStopped, reason=reason)

    def _cuts_short(self, airing: Announcement) -> str | None:
        there = self._alerts.maydays_with(airing.cause.ends or 0)
        if any(alert.stands and alert.level == "alert" for alert in there):
            return "Cut short for a new MAYDAY"
        if airing.priority == Priority.EMERGENCY:
            return None
        for item in self._queue.state.open.values():
            if item.priority == Priority.EMERGENCY and item.state == State.APPROVED and item.clip:
                return "Cut short for an emergency announcement"
        return self.on(airing)
