"""Measures a recorder whose clock is slow, which would make each of its statuses look stale."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.desk.alarms import Alarms
from assistant.desk.clock import in_words
from assistant.desk.part import Part
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import CallReceived

SLOW_SECONDS = 45.0
"""Longer than a recorder takes to close a call and send it."""
STEADY_SECONDS = 15.0
"""How much the calls' delays may differ. Those of a backlog shrink, and those of a clock do not."""
CALLS_MEASURED = 3
SHORTEST_MEASURE = timedelta(seconds=20)
MOST_FEEDS = 200


class Arrival(BaseModel):
    at: datetime
    delay_seconds: float
    """Since the end of the call, by the recorder's clock."""


class Recorder(BaseModel):
    latest: list[Arrival] = []
    slow_seconds: float = 0


class RecordersState(BaseModel):
    by_feed: dict[str, Recorder] = {}


class RecorderClocks(Part[RecordersState]):
    name = "recorder_clocks"

    def __init__(self, alarms: Alarms) -> None:
        super().__init__(RecordersState())
        self._alarms = alarms

    def slow_by(self, feed: str | None) -> timedelta:
        recorder = self.state.by_feed.get(feed or "")
        return timedelta(seconds=recorder.slow_seconds if recorder else 0)

    def apply(self, entry: Entry) -> None:
        call, feeds = entry.fact, self.state.by_feed
        if not (isinstance(call, CallReceived) and call.feed and call.clips):
            return
        last = call.clips[-1]
        delay = (entry.at - last.spoken_at).total_seconds() - last.seconds - last.ahead_seconds
        recorder = feeds[call.feed] = feeds.pop(call.feed, None) or Recorder()
        if len(feeds) > MOST_FEEDS:
            del feeds[next(iter(feeds))]
        if delay < recorder.slow_seconds - STEADY_SECONDS:  # its clock has been put right
            recorder.slow_seconds = 0
        alike = [
            each for each in recorder.latest if abs(each.delay_seconds - delay) <= STEADY_SECONDS
        ]
        run = [
            *(alike if alike == recorder.latest else []),
            Arrival(at=entry.at, delay_seconds=delay),
        ]
        recorder.latest = [*run[:1], *run[1:][1 - CALLS_MEASURED :]]
        least = min(each.delay_seconds for each in recorder.latest)
        measured = len(run) >= CALLS_MEASURED and entry.at - run[0].at >= SHORTEST_MEASURE
        if (
            measured
            and least > SLOW_SECONDS
            and abs(least - recorder.slow_seconds) > STEADY_SECONDS
        ):
            recorder.slow_seconds = least

    def react(self, entry: Entry) -> Iterator[Fact]:
        if isinstance(entry.fact, CallReceived) and (feed := entry.fact.feed):
            slow = self.slow_by(feed)
            message = (
                f"{feed}: calls are dated about {in_words(slow)} before they arrive. Watchdesk is"
                " allowing for a slow clock. Check the recorder's clock and its connection."
            )
            yield from self._alarms.set(f"clock:{feed}", message if slow else None)

    def clock_jumped(self, by: timedelta) -> None:
        """Each delay is now out by that much, so the measuring begins again."""
        self.state.by_feed.clear()
