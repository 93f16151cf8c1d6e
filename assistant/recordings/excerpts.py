"""Cuts a recording into transmissions as the intake would, but in flat memory."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from pathlib import Path
from typing import TypeVar

import numpy as np

from asr.audio import SAMPLE_RATE, Samples, to_pcm
from asr.feeds.call import Call, Turn
from asr.feeds.live import from_pcm
from asr.feeds.recordings import split_call
from asr.recognition import Recognition
from asr.segmenter import Clip
from assistant.traffic.intake import LONGEST_CALL_SECONDS, _uncut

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


def cut(file: Path, side: int, blocks: Iterable[Samples], call: Call) -> Iterator[Excerpt]:
    if side:  # what the recorder says of radios and buttons is about its first channel
        call = replace(call, turns=(), emergency=False)
    whole: list[Samples] | None = None if side else []

    def kept() -> Iterator[Samples]:
        nonlocal whole
        length = 0
        for block in blocks:
            length += len(block)
            if whole is None or length > LONGEST_CALL_SECONDS * SAMPLE_RATE:
                whole = None
            else:
                whole.append(block)
            yield block

    for number, (clip, turn) in enumerate(split_call(kept(), call)):
        whole = None
        yield Excerpt(file, side, call, turn, clip, is_first=not number)
    for number, (clip, turn) in enumerate(_uncut(np.concatenate(whole), call) if whole else ()):
        yield Excerpt(file, side, call, turn, clip, is_first=not number)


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
