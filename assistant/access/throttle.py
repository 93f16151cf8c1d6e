"""Counts attempts in a sliding window, to refuse guessing and floods."""

import threading
from collections import deque
from datetime import datetime, timedelta

MOST_KEYS = 10_000


class Throttle:
    def __init__(self, attempts: int, window: timedelta) -> None:
        self._attempts = attempts
        self._window = window
        self._recent: dict[str, deque[datetime]] = {}
        self._lock = threading.Lock()

    def attempt(self, key: str, now: datetime) -> float:
        """Count one attempt and return 0, or return the seconds until another is allowed."""
        with self._lock:
            recent = self._recent.pop(key, None) or deque()
            self._recent[key] = recent  # last, so that the idlest key is the one forgotten
            if len(self._recent) > MOST_KEYS:
                del self._recent[next(iter(self._recent))]
            while recent and now - recent[0] >= self._window:
                recent.popleft()
            if len(recent) >= self._attempts:
                return (recent[0] + self._window - now).total_seconds()
            recent.append(now)
            return 0

    def refund(self, key: str) -> None:
        """The last attempt was honest, so it does not count."""
        with self._lock:
            if recent := self._recent.get(key):
                recent.pop()
