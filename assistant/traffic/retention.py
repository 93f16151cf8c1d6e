"""Deletes audio past its age. The log keeps every word."""

from datetime import UTC, timedelta

from assistant.alerts.alerts import Alerts
from assistant.alerts.facts import AlertRaised, AlertRepeated, DistressReport
from assistant.board.cards import Cards
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.log.clips import Clips
from assistant.traffic.inbox import Inbox
from assistant.transmissions.facts import AudioExpired


class Retention(Worker):
    name = "retention"
    rest_seconds = 3600.0
    wakes_on_entries = False

    def __init__(
        self, desk: Desk, clips: Clips, days: int, alerts: Alerts, cards: Cards, inbox: Inbox
    ) -> None:
        super().__init__(desk)
        self._clips = clips
        self._alerts = alerts
        self._cards = cards
        self._inbox = inbox
        self._age = timedelta(days=days)

    def step(self) -> bool:
        now = min(self.desk.now(), self.desk.steady())  # a clock that leaps ahead ages nothing
        old = self._clips.names_before((now - self._age).astimezone(UTC).date())
        needed = self._needed() if old else set()
        deleted = 0
        for name in old:
            if name not in needed and not self.stopping.is_set():
                self._clips.delete(name)
                deleted += 1
        if deleted:
            self.desk.record(AudioExpired(clips=deleted))
        return False

    def _needed(self) -> set[str | None]:
        """What any alert has ever referred to, and what still waits for somebody."""
        inbox = self._inbox.state
        with self.desk.locked():  # first, so that a clip that is heard meanwhile is in the log
            alerts = [*self._alerts.state.open.values(), *self._alerts.state.closed.values()]
            needed = {report.clip for alert in alerts for report in alert.reports}
            needed |= {card.fact.clip for card in self._cards.state.waiting.values()}
            needed |= {*inbox.waiting, *inbox.set_aside}
        logged = (entry.fact for entry in self.desk.log.entries(AlertRaised, AlertRepeated))
        return needed | {fact.clip for fact in logged if isinstance(fact, DistressReport)}
