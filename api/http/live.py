"""What a console needs to draw itself, worked out once for all of them."""

import threading
from collections import deque
from itertools import islice

from pydantic_core import to_json

from assistant.board.views import incident_view, recent_postings, unit_views
from assistant.centre import Centre
from assistant.log.facts import Entry
from assistant.transmissions.facts import Heard

TRANSMISSIONS_AT_FIRST = 100
TRANSMISSIONS_HELD = 500
"""In memory, so that traffic still shows while the database does not answer."""


class LiveView:
    def __init__(self, centre: Centre) -> None:
        self._centre = centre
        self._sections: tuple[int, dict[str, bytes]] = (-1, {})
        self._lock = threading.Lock()
        self.closing = False
        """The server is stopping, so every stream should end."""
        desk = centre.desk
        with desk.locked():
            newest = desk.log.newest(Heard, limit=TRANSMISSIONS_HELD)
            self._heard: deque[Entry] = deque(maxlen=TRANSMISSIONS_HELD)
            for entry in reversed(newest):
                self._remember(entry)
            desk.listen(self._remember)

    def sections(self) -> dict[str, bytes]:
        """Each part of the screen as JSON, so that a stream can send only those that changed."""
        desk = self._centre.desk
        with self._lock, desk.locked():
            if self._sections[0] != desk.last_id:
                self._sections = (desk.last_id, self._logged_sections())
            sections = dict(self._sections[1])
        for worker in self._centre.workers:
            with desk.isolating(worker.name):
                if (view := worker.view()) is not None:
                    sections[worker.name] = to_json(view)
        return sections

    def heard_after(self, last_seen: int | None) -> list[Entry]:
        """The next transmissions, oldest first. Ask again until there are none."""
        with self._centre.desk.locked():
            held = list(self._heard)
        if last_seen is None:
            return held[-TRANSMISSIONS_AT_FIRST:]
        if len(held) == TRANSMISSIONS_HELD and last_seen < held[0].id:
            stored = self._centre.desk.log.entries(Heard, after=last_seen)
            if missed := list(islice(stored, TRANSMISSIONS_HELD)):
                return missed
        return [entry for entry in held if entry.id > last_seen]

    def _remember(self, entry: Entry) -> None:
        if isinstance(entry.fact, Heard):
            self._heard.append(entry)

    def _logged_sections(self) -> dict[str, bytes]:
        """One that cannot be drawn is an alarm, and must not keep an alert off the screens."""
        desk, sections = self._centre.desk, {}
        views = desk.views()
        with desk.isolating("board"):
            views |= self._board_views()
        for name, view in views.items():
            with desk.isolating(name):
                sections[name] = to_json(view)
        return sections

    def _board_views(self) -> dict[str, object]:
        board = self._centre.board
        return {
            "units": unit_views(board),
            "incidents": [incident_view(board, each) for each in board.state.incidents.values()],
            "postings": recent_postings(board),
        }
