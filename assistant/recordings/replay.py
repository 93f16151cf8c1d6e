"""Plays a folder's transmissions into a centre whose clock follows the recordings."""

import threading
import time
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta

from assistant.centre import Centre
from assistant.recordings.excerpts import recognised
from assistant.recordings.files import Finished
from assistant.recordings.folder import Spoken
from assistant.recordings.playing import deliver, hear_at_once
from assistant.traffic.intake import Source

FEED = "Replay"
PAUSE_SECONDS = 1.5
"""Between transmissions, for a person who is watching. Any longer silence is skipped."""


class ReplayClock:
    """It runs on from the last transmission, but never past the next."""

    def __init__(self, start: datetime) -> None:
        self._span: tuple[datetime, float, datetime | None] = (start, time.monotonic(), start)

    def __call__(self) -> datetime:
        start, set_at, limit = self._span
        now = start + timedelta(seconds=time.monotonic() - set_at)
        return min(now, limit) if limit else now

    def skip_to(self, moment: datetime) -> None:
        moment = max(moment, self())
        self._span = (moment, time.monotonic(), moment)

    def run_until(self, limit: datetime | None) -> None:
        now = self()
        self._span = (now, time.monotonic(), limit and max(limit, now))


def at_full_speed(
    items: Iterable[Spoken | Finished], centre: Centre, clock: ReplayClock
) -> Iterator[Spoken | Finished]:
    """For a centre whose workers are not running. Yields each item once it has been heard."""
    for item in recognised(items, centre.pipeline.recognise, centre.recogniser.workers):
        if isinstance(item, Finished):
            yield item
            continue
        spoken, recognition = item
        assert isinstance(spoken, Spoken)
        clock.skip_to(spoken.at + spoken.length)
        centre.desk.tick()
        hear_at_once(centre, spoken, recognition, spoken.at, _source(spoken))
        yield spoken


def at_talking_pace(
    items: Iterable[Spoken | Finished], centre: Centre, clock: ReplayClock, stop: threading.Event
) -> Iterator[Spoken | Finished]:
    """For a running centre. Each transmission waits until a console could have played the last."""
    rest = 0.0
    for item in items:
        if isinstance(item, Spoken):
            clock.run_until(item.at + item.length)
            if stop.wait(rest):
                break
            clock.skip_to(item.at + item.length)
            deliver(centre, item, item.at, _source(item))
            while centre.inbox.state.waiting and not stop.wait(0.02):
                pass
            rest = item.length.total_seconds() + PAUSE_SECONDS
        yield item
    clock.run_until(None)


def _source(spoken: Spoken) -> Source:
    return Source(spoken.channel, FEED)
