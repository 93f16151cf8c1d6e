"""Deletes audio past its age. The log keeps every word."""

from datetime import UTC, timedelta

from assistant.alerts.facts import AlertRaised, AlertRepeated, DistressReport
from assistant.centre import Centre
from assistant.desk.worker import Worker
from assistant.traffic.facts import AudioExpired
from assistant.traffic.inbox import Inbox


class Retention(Worker):
    name = "retention"
    rest_seconds = 3600.0
    wakes_on_entries = False

    def __init__(self, centre: Centre, days: int) -> None:
        super().__init__(centre.desk)
        self._centre = centre
        self._age = timedelta(days=days)

    def step(self) -> bool:
        clips = self._centre.clips
        old = clips.names_before((self.desk.now() - self._age).astimezone(UTC).date())
        needed = self._needed() if old else set()
        deleted = 0
        for name in old:
            if name not in needed and not self.stopping.is_set():
                clips.delete(name)
                deleted += 1
        if deleted:
            self.desk.record(AudioExpired(clips=deleted))
        return False

    def _needed(self) -> set[str | None]:
        """What any alert has ever referred to, and what still waits for somebody."""
        centre, inbox = self._centre, self.desk.part(Inbox).state
        with self.desk.reading():  # first, so that a clip that is heard meanwhile is in the log
            alerts = [*centre.alerts.state.open.values(), *centre.alerts.state.closed.values()]
            needed = {report.clip for alert in alerts for report in alert.reports}
            needed |= {card.fact.clip for card in centre.cards.state.waiting.values()}
            needed |= {*inbox.waiting, *inbox.set_aside}
        logged = (entry.fact for entry in self.desk.log.entries(AlertRaised, AlertRepeated))
        return needed | {fact.clip for fact in logged if isinstance(fact, DistressReport)}
