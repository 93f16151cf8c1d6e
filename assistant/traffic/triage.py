"""What the recogniser does next, and whose turn it is to go on the record. Pure.

Clips wait in lanes, two to a channel: one for fresh traffic and one for old. Within a lane they
may be recognised in any order, and go on the record in the order spoken.
"""

from bisect import insort
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from itertools import count

from asr.audio import SAMPLE_RATE, Samples
from asr.feeds.call import Turn
from asr.recognition import Recognition
from assistant.traffic.inbox import Waiting

FRESH = timedelta(seconds=30)
"""A call that ended longer ago is old, and fresh traffic passes it. Shorter gets new traffic
through a backlog sooner, and lets a brief hold-up part a question from its answer."""
BACKLOG_A_WORKER = 3
"""With more clips than this waiting, a quick pass for distress is worth what it costs."""


@dataclass(eq=False)
class Job:
    clip: Waiting
    urgent: bool = False
    screened: bool = False
    has_crashed: bool = False
    """The process died while it was in hand."""
    old: bool = False
    retry_at: datetime | None = None
    """Its audio could not be read just now. It holds up nothing meanwhile."""
    recognition: Recognition | None = None


@dataclass(frozen=True)
class Recognise:
    job: Job


@dataclass(frozen=True)
class Screen:
    job: Job


@dataclass(frozen=True, eq=False)
class OpenTransmission:
    """The end of a live transmission, while the key is still down."""

    channel: str
    samples: Samples
    turn: Turn
    at: datetime
    signalled: set[str] = field(default_factory=set)
    """What has been raised already. Each offer of one transmission shares it."""

    def last(self, seconds: float) -> "OpenTransmission":
        skipped = max(len(self.samples) - round(seconds * SAMPLE_RATE), 0)
        at = self.at + timedelta(seconds=skipped / SAMPLE_RATE)
        return replace(self, samples=self.samples[skipped:], at=at)


@dataclass(frozen=True, eq=False)
class PausedTransmission:
    """A live transmission that has paused, and has most likely ended."""

    samples: Samples


Task = Recognise | Screen | OpenTransmission | PausedTransmission


class Triage:
    def __init__(self, crashed: frozenset[str] = frozenset()) -> None:
        self.in_hand: dict[Task, datetime] = {}
        self.open: dict[object, OpenTransmission] = {}
        self.paused: dict[object, PausedTransmission] = {}
        """Like the open ones, the latest of each live line."""
        self._crashed = crashed
        self._jobs: dict[str, Job] = {}
        self._urgent: dict[Job, None] = {}
        self._lanes: dict[tuple[str, bool], list[Job]] = defaultdict(list)
        self._turns = count()
        self._served: dict[object, int] = {}

    def follow(self, waiting: Mapping[str, Waiting], now: datetime) -> None:
        """Match the inbox."""
        for name in self._jobs.keys() - waiting.keys():
            self._leave(job := self._jobs.pop(name))
            self._urgent.pop(job, None)
        if len(self._jobs) < len(waiting):
            for name, clip in waiting.items():
                if name not in self._jobs:
                    self._add(clip, now)

    def clock_jumped(self, by: timedelta) -> None:
        self.in_hand = {task: since + by for task, since in self.in_hand.items()}
        for job in self._jobs.values():
            job.retry_at = job.retry_at and job.retry_at + by

    def hurry(self, job: Job) -> None:
        job.urgent = True
        if self._jobs.get(job.clip.clip) is job:
            self._urgent[job] = None

    def take(self, now: datetime, workers: int) -> Task | None:
        """An urgent clip always. Otherwise the kinds of work take turns, so that none starves."""
        self._age(now)
        task: Task | None = next(map(Recognise, self._free(iter(self._urgent), now)), None)
        if task is None and len(self.in_hand) < workers:
            task = self._routine(now, workers)
        if task:
            self.in_hand[task] = now
        return task

    def has_turn(self, job: Job) -> bool:
        lane = self._lanes.get((job.clip.channel, job.old), [])
        return job not in lane or _first(lane) is job

    def ready(self, now: datetime) -> Job | None:
        """A recognised clip whose turn has come."""
        self._age(now)
        heads = map(_first, self._lanes.values())
        return next((job for job in heads if job and job.recognition), None)

    def _routine(self, now: datetime, workers: int) -> Task | None:
        offers: list[Task] = [*list(self.open.values())[:1]]
        offers += map(Recognise, self._next_of(False, now))
        unrecognised = sum(job.recognition is None for job in self._jobs.values())
        if unrecognised - len(self.in_hand) > BACKLOG_A_WORKER * workers:
            newest = self._free(reversed(self._jobs.values()), now)
            offers += (
                [Screen(job)] if (job := next((j for j in newest if not j.screened), None)) else []
            )
        if not offers and self.paused:
            return self.paused.pop(next(iter(self.paused)))
        offers = offers or [*map(Recognise, self._next_of(True, now))]
        if not offers:
            return None
        task = min(offers, key=lambda offer: self._served.get(type(offer), -1))
        self._served[type(task)] = next(self._turns)
        if isinstance(task, OpenTransmission):
            del self.open[next(iter(self.open))]
        elif isinstance(task, Recognise):
            self._served[task.job.clip.channel] = next(self._turns)
        return task

    def _next_of(self, old: bool, now: datetime) -> list[Job]:
        """At most one. Channels take turns, so that a flood on one does not hold up the others."""
        lanes = [(key[0], lane) for key, lane in self._lanes.items() if key[1] == old]
        for _, lane in sorted(lanes, key=lambda item: self._served.get(item[0], -1)):
            if job := next(self._free(iter(lane), now), None):
                return [job]
        return []

    def _free(self, jobs: Iterator[Job], now: datetime) -> Iterator[Job]:
        busy = {task.job for task in self.in_hand if isinstance(task, Recognise | Screen)}
        # Those that were in hand at a crash go one at a time, which shows whose fault it was.
        on_trial = any(job.has_crashed for job in busy)
        for job in jobs:
            waits = (job.retry_at and now < job.retry_at) or (job.has_crashed and on_trial)
            if job.recognition is None and job not in busy and not waits:
                yield job

    def _add(self, clip: Waiting, now: datetime) -> None:
        crashed = clip.clip in self._crashed
        job = Job(clip, screened=crashed, has_crashed=crashed, old=_is_old(clip, now))
        self._jobs[clip.clip] = job
        self._join(job)
        if clip.emergency:
            self.hurry(job)

    def _age(self, now: datetime) -> None:
        for lane in [lane for (_, old), lane in self._lanes.items() if not old]:
            while lane and _is_old((job := lane[0]).clip, now):
                self._leave(job)
                job.old = True
                self._join(job)

    def _join(self, job: Job) -> None:
        insort(self._lanes[job.clip.channel, job.old], job, key=lambda each: each.clip.spoken_at)

    def _leave(self, job: Job) -> None:
        key = (job.clip.channel, job.old)
        self._lanes[key].remove(job)
        if not self._lanes[key]:
            del self._lanes[key]


def _first(lane: list[Job]) -> Job | None:
    return next((job for job in lane if not job.retry_at), None)


def _is_old(clip: Waiting, now: datetime) -> bool:
    return now - clip.call_ended_at > FRESH
