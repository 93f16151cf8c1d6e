"""Cuts a recording into transmissions as the intake would, but in flat memory."""

import math
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from pathlib import Path
from typing import TypeVar

import numpy as np

from asr.audio import SAMPLE_RATE, Samples, to_pcm
from asr.errors import AsrError
from asr.feeds.call import Call, Turn
from asr.feeds.live import from_pcm
from asr.feeds.recordings import split_call
from asr.mdc1200 import Burst, BurstDecoder
from asr.pagers import PagerDecoder, PagerTones
from asr.recognition import Recognition
from asr.segmenter import Clip
from assistant.traffic.intake import ENDS_WITHIN_SECONDS, LONGEST_CALL_SECONDS, uncut

AHEAD_PER_WORKER = 8  # Clips in hand: enough that one slow clip does not idle the other workers.

Other = TypeVar("Other")


@dataclass(frozen=True)
class Excerpt:
    """One transmission of a recording."""

    file: Path
    side: int
    """1 for the right side of a stereo recording whose sides differ, and otherwise 0."""
    call: Call
    turn: Turn
    clip: Clip
    is_first: bool
    is_cut_short: bool = False
    """The file stops in the middle of it."""
    buttons: tuple[Burst, ...] = ()
    """MDC-1200 emergencies that came with it, or in the quiet after it."""
    pages: tuple[PagerTones, ...] = ()
    """The pager tones since the excerpt before, timed from the start of this one."""

    def spoken_at(self, began: datetime) -> datetime:
        """If the recording `began` then. A recorder cuts out the gaps between speakers."""
        at = began + timedelta(seconds=self.clip.start)
        if not (self.turn.at and self.call.started_at):
            return at
        into_turn = timedelta(seconds=max(self.clip.start - self.turn.position, 0))
        return max(at, began + (self.turn.at - self.call.started_at) + into_turn)

    @property
    def length(self) -> timedelta:
        return timedelta(seconds=len(self.clip.samples) / SAMPLE_RATE)

    def alone(self, spoken_at: datetime) -> Call:
        """As a call of its own. An emergency button is pressed once, however long the call."""
        flagged = any(turn.emergency for turn in self.call.turns)
        return replace(
            self.call,
            started_at=spoken_at,
            ended_at=None,
            turns=(replace(self.turn, position=0, at=None),),
            emergency=self.turn.emergency if flagged else self.call.emergency and self.is_first,
        )


class _Passing:
    """Looks over a recording's blocks on their way to the segmenter."""

    def __init__(self, keep: bool) -> None:
        self.whole: list[Samples] | None = [] if keep else None
        """Held only until a transmission is found."""
        self.seconds = 0.0
        self.fault: AsrError | None = None
        self._bursts: list[Burst] = []
        self._pages: list[PagerTones] = []

    def blocks(self, source: Iterable[Samples]) -> Iterator[Samples]:
        decoder, pagers = BurstDecoder(), PagerDecoder()
        try:
            for block in source:
                self.seconds += len(block) / SAMPLE_RATE
                self._bursts += [burst for burst in decoder.feed(block) if burst.is_emergency]
                self._pages += pagers.feed(block)
                if self.whole is None or self.seconds > LONGEST_CALL_SECONDS:
                    self.whole = None
                else:
                    self.whole.append(block)
                yield block
        except AsrError as error:
            self.fault = error
        self._bursts += [burst for burst in decoder.flush() if burst.is_emergency]
        self._pages += pagers.flush()

    def pages_for(self, clip: Clip) -> tuple[PagerTones, ...]:
        due = tuple(page.counted_from(clip.start) for page in self._pages if page.start < clip.end)
        del self._pages[: len(due)]
        return due

    def buttons_before(self, seconds: float) -> tuple[Burst, ...]:
        due = tuple(burst for burst in self._bursts if burst.end <= seconds)
        del self._bursts[: len(due)]
        return due


def cut(file: Path, side: int, blocks: Iterable[Samples], call: Call) -> Iterator[Excerpt]:
    """A fault in the file is raised after all that could be read."""
    if side:  # what the recorder says of radios and buttons is about its first channel
        call = replace(call, turns=(), emergency=False)
    passing = _Passing(keep=not side)

    def pieces() -> Iterator[tuple[Clip, Turn]]:
        for piece in split_call(passing.blocks(blocks), call):
            passing.whole = None
            yield piece
        if passing.whole:
            yield from uncut(np.concatenate(passing.whole), call)

    last: Excerpt | None = None
    for clip, turn in pieces():
        if last:
            yield replace(last, buttons=passing.buttons_before(clip.start))
        last = Excerpt(file, side, call, turn, clip, last is None, pages=passing.pages_for(clip))
    if last:
        to_the_end = passing.seconds - last.clip.end <= ENDS_WITHIN_SECONDS
        cut_short = bool(passing.fault) and to_the_end
        yield replace(last, buttons=passing.buttons_before(math.inf), is_cut_short=cut_short)
    if passing.fault:
        raise passing.fault


def recognised(
    items: Iterable[Excerpt | Other], recognise: Callable[[Samples], Recognition], workers: int
) -> Iterator[tuple[Excerpt, Recognition] | Other]:
    """In the same order, with every core at work on the excerpts that are still to come."""
    pool = ThreadPoolExecutor(workers)
    ahead: deque[tuple[Excerpt, Future[Recognition]] | Other] = deque()

    def oldest() -> tuple[Excerpt, Recognition] | Other:
        item = ahead.popleft()
        return (item[0], item[1].result()) if isinstance(item, tuple) else item

    try:
        for item in items:
            if isinstance(item, Excerpt):
                as_stored = from_pcm(to_pcm(item.clip.samples))
                ahead.append((item, pool.submit(recognise, as_stored)))
            else:
                ahead.append(item)
            if len(ahead) > AHEAD_PER_WORKER * workers:
                yield oldest()
        while ahead:
            yield oldest()
    finally:
        pool.shutdown(cancel_futures=True)
