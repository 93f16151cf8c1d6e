"""Real centres for tests: real database, grammar, models and server."""

from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from functools import cache

import httpx

from api.http.server import claim_port, serving
from asr.recogniser import Recogniser
from assistant.access.identity import Role
from assistant.assembly import open_centre
from assistant.settings import ServerSettings, Settings


class FakeClock:
    def __init__(self, now=datetime(2026, 3, 3, 17, 0, tzinfo=UTC)):
        self.now = now
        self._set_by = timedelta()

    def __call__(self):
        return self.now

    def steady(self):
        return self.now - self._set_by

    def jump(self, **span):
        """Somebody sets the clock. No time passes."""
        self.advance(**span)
        self._set_by += timedelta(**span)

    def advance(self, **span):
        self.now += timedelta(**span)


@cache
def shared_recogniser():
    return Recogniser()


def centre_in(folder, clock=None, **settings):
    """With a clock, no worker runs: the test ticks the desk and steps the workers."""
    defaults = {"profile": "bucks", "time_zone": "America/New_York", "server": {"port": 0}}
    chosen = Settings(data=folder, **defaults | settings)
    if clock:
        return open_centre(chosen, shared_recogniser(), clock, run=False)
    return open_centre(chosen, shared_recogniser())


@contextmanager
def served(centre, port=0):
    """Yields the URL of a real server on loopback."""
    with claim_port(ServerSettings(port=port)) as claimed, serving(centre, claimed) as url:
        yield url


def client_for(centre, url, role="dispatcher"):
    headers = {"Authorization": f"Bearer {centre.accounts.issue(role, Role(role))}"}
    return httpx.Client(base_url=url, headers=headers, timeout=60, trust_env=False)


def worker_of(centre, kind):
    """One of those that a centre has only if its settings ask for them."""
    return next(worker for worker in centre.workers if isinstance(worker, kind))
