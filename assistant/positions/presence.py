"""A dispatcher is on for as long as their console keeps saying so."""

from datetime import datetime, timedelta

from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.log.facts import WATCHDESK
from assistant.positions.positions import Positions

GONE_AFTER = timedelta(seconds=10)
"""Longer than a reload takes. Until then a dead console's work is shown to nobody else."""


class Presence(Worker):
    name = "presence"
    wakes_on_entries = False

    def __init__(self, desk: Desk, positions: Positions) -> None:
        super().__init__(desk)
        self._positions = positions
        self._seen: dict[str, datetime] = {}

    def see(self, name: str, number: str | None) -> None:
        with self.desk.locked():
            self._seen[name] = self.desk.steady()
            if came := self._positions.come_on(name, number):
                self.desk.record(*came, actor=name)

    def step(self) -> bool:
        with self.desk.locked():
            now = self.desk.steady()
            for position in self._positions.on():
                # After a restart, everyone who was on has the same time to come back.
                if now - self._seen.setdefault(position.name, now) > GONE_AFTER:
                    self.desk.record(*self._positions.go_off(position.name), actor=WATCHDESK)
        return False
