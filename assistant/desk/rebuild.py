"""Replays a long log while the radio is already being heard."""

from collections.abc import Callable
from itertools import takewhile

from assistant.desk.desk import Desk
from assistant.desk.worker import Worker

REBUILDING = (
    "Watchdesk is reading its log again, as after an upgrade. The radio is heard and alerts go"
    " out, but older items may be missing for a few minutes."
)


class Rebuild(Worker):
    """For a desk that is provisional. `twin` makes another with the same parts, all empty."""

    name = "rebuild"
    rest_seconds = 3600.0
    wakes_on_entries = False

    def __init__(self, desk: Desk, twin: Callable[[], Desk]) -> None:
        super().__init__(desk)
        self._twin = twin

    def step(self) -> bool:
        if not self.desk.is_provisional:
            return False
        self.desk.alarm("rebuilding", REBUILDING)
        twin = self._twin()
        for _ in range(2):  # the second takes what came meanwhile, so that the desk is held briefly
            entries = self.desk.log.entries(after=twin.last_id)
            twin.replay(takewhile(lambda _: not self.stopping.is_set(), entries))
        if not self.stopping.is_set():
            with self.desk.locked():
                self.desk.adopt(twin)
                self.desk.tick()
                self.desk.alarm("rebuilding", None)
        return False
