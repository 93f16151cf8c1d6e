"""Measures each recorder's clock against ours.

A slow one would make each status look stale, and a fast one would let a late call-off pass for
one that was spoken after the MAYDAY.
"""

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
EARLY_SECONDS = 5.0
"""A call that begins this far in the future proves that its recorder is fast."""
FAR_SECONDS = 120.0
"""Once a clock that was further out than this dates a call within it, it has been put right."""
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
    """A stamp is a time by its clock, in Unix seconds."""

    latest: list[Arrival] = []
    slow_seconds: float = 0
    """Below 0 for one that is fast."""
    newest_stamp: float = 0
    since_stamp: float = 0
    formerly_seconds: float = 0
    """For calls stamped before `since_stamp`, so that they stay in order with their neighbours."""

    def correction(self, stamp: float, seconds: float, now: datetime) -> float:
        age = now.timestamp() - stamp
        slow = self.formerly_seconds if stamp <= self.since_stamp else self.slow_seconds
        if slow < -FAR_SECONDS and -EARLY_SECONDS <= age <= FAR_SECONDS:
            return 0
        if age >= slow - EARLY_SECONDS:
            return slow
        # That would date it in the future, so the clock is faster, or less slow, than it seemed.
        if age < -EARLY_SECONDS or (age > SLOW_SECONDS and slow - age <= 2 * STEADY_SECONDS):
            return age - seconds
        return self.formerly_seconds if 0 < self.formerly_seconds <= age + EARLY_SECONDS else 0

    def measure(self, stamp: float, seconds: float, now: datetime) -> None:
        used = self.correction(stamp, seconds, now)
        if used != (self.formerly_seconds if stamp <= self.since_stamp else self.slow_seconds):
            self.slow_seconds = self.formerly_seconds = used
            self.since_stamp, self.newest_stamp = 0, stamp
        self.newest_stamp = max(self.newest_stamp, stamp)
        delay = now.timestamp() - stamp - seconds
        is_steady = all(abs(each.delay_seconds - delay) <= STEADY_SECONDS for each in self.latest)
        run = [*(self.latest if is_steady else []), Arrival(at=now, delay_seconds=delay)]
        self.latest = [*run[:1], *run[1:][1 - CALLS_MEASURED :]]
        if len(run) < CALLS_MEASURED or now - run[0].at < SHORTEST_MEASURE:
            return
        least = min(each.delay_seconds for each in self.latest)
        slow = 0 if -EARLY_SECONDS <= least <= SLOW_SECONDS else least
        if slow > self.slow_seconds + (STEADY_SECONDS if slow else 0):
            self.formerly_seconds, self.slow_seconds = self.slow_seconds, slow
            self.since_stamp = self.newest_stamp
        elif (now - run[0].at).total_seconds() > FAR_SECONDS and stamp < self.since_stamp:
            self.since_stamp = self.newest_stamp = stamp  # no late calls: its clock was set back


class RecordersState(BaseModel):
    by_feed: dict[str, Recorder] = {}


class RecorderClocks(Part[RecordersState]):
    name = "recorder_clocks"

    def __init__(self, alarms: Alarms) -> None:
        super().__init__(RecordersState())
        self._alarms = alarms

    def correction(
        self, feed: str | None, at: datetime, seconds: float, now: datetime
    ) -> timedelta:
        """What to add to the times of a call whose last transmission is dated `at`."""
        if feed is None:
            return timedelta()
        recorder = self.state.by_feed.get(feed) or Recorder()
        return timedelta(seconds=recorder.correction(at.timestamp(), seconds, now))

    def apply(self, entry: Entry) -> None:
        call, feeds = entry.fact, self.state.by_feed
        if not (isinstance(call, CallReceived) and call.feed and call.clips):
            return
        recorder = feeds[call.feed] = feeds.pop(call.feed, Recorder())
        if len(feeds) > MOST_FEEDS:
            del feeds[next(iter(feeds))]
        last = call.clips[-1]
        recorder.measure(last.spoken_at.timestamp() + last.ahead_seconds, last.seconds, entry.at)

    def react(self, entry: Entry) -> Iterator[Fact]:
        if isinstance(entry.fact, CallReceived) and (feed := entry.fact.feed):
            slow = self.state.by_feed.get(feed, Recorder()).slow_seconds
            when, pace = ("before", "slow") if slow > 0 else ("after", "fast")
            message = (
                f"{feed}: calls are dated about {in_words(timedelta(seconds=slow))} {when} they"
                f" arrive. Watchdesk is allowing for a {pace} clock. Check the recorder's clock"
                " and its connection."
            )
            is_wrong = abs(slow) > SLOW_SECONDS
            yield from self._alarms.set(f"clock:{feed}", message if is_wrong else None)

    def clock_jumped(self, by: timedelta) -> None:
        """A recorder whose clock was set with ours shows that with its next call."""
        seconds = by.total_seconds()
        for recorder in self.state.by_feed.values():
            recorder.latest = []
            if not -FAR_SECONDS <= seconds < 0:  # too little to be told from a late call
                recorder.slow_seconds += seconds
                recorder.formerly_seconds += seconds
