"""A folder of recordings, as one run of transmissions in the order spoken."""

import heapq
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta, tzinfo
from itertools import count
from pathlib import Path

from asr.audio import SAMPLE_RATE, read_blocks, read_side
from asr.errors import AsrError
from asr.feeds.call import EARLIEST, Call
from asr.feeds.folder import AUDIO
from asr.feeds.recordings import describe
from assistant.errors import DeskError
from assistant.recordings.excerpts import Excerpt, cut
from assistant.recordings.files import Finished

BETWEEN_UNDATED = timedelta(minutes=1)
"""Longer than an exchange, since nothing says that one such file answers another."""

_STAMP = re.compile(
    r"(?<!\d)(20\d\d)[-_.]?(\d\d)[-_.]?(\d\d)[-_T ]?(\d\d)[-_.:h]?(\d\d)(?:[-_.:m]?(\d\d))?(?!\d)"
)


@dataclass(frozen=True)
class Recording:
    file: Path
    call: Call
    channel: str
    """Unless the call names a talkgroup."""
    began: datetime | None


@dataclass(frozen=True)
class Spoken(Excerpt):
    at: datetime = EARLIEST
    channel: str = ""


@dataclass(order=True)
class _Open:
    """One side of a recording, and its next transmission."""

    at: datetime
    number: int
    next: Spoken = field(compare=False)
    rest: Iterator[Spoken | Finished] = field(compare=False)


def find_recordings(folder: Path, zone: tzinfo) -> list[Recording]:
    """Those with a time first, by that time, and then the rest by name."""
    if not folder.is_dir():
        raise DeskError(f"{folder} is not a folder")
    files = [
        file
        for file in folder.rglob("*")
        if file.suffix.lower() in AUDIO
        and not any(part.startswith(".") for part in file.relative_to(folder).parts)
        and file.is_file()
    ]
    # A recorder may save one call in two formats. The best comes last here, and so is kept.
    files.sort(key=lambda file: -AUDIO.index(file.suffix.lower()))
    best = {file.with_suffix(""): file for file in files}
    if not best:
        raise DeskError(f"{folder} holds no recordings: no file ends in {', '.join(AUDIO)}")
    found = [_recording(file, zone) for file in sorted(best.values(), key=_by_name)]
    return sorted(found, key=lambda each: (each.began is None, each.began or EARLIEST))


def in_order_spoken(recordings: list[Recording], start: datetime) -> Iterator[Spoken | Finished]:
    """Only the files that overlap are open at once. One with no time follows all the others."""
    heap: list[_Open] = []
    numbers, ended = count(), start - BETWEEN_UNDATED

    def advance(side: Iterator[Spoken | Finished]) -> Iterator[Finished]:
        match item := next(side, None):
            case Spoken():
                heapq.heappush(heap, _Open(item.at, next(numbers), item, side))
            case Finished():
                yield item

    def until(moment: datetime | None) -> Iterator[Spoken | Finished]:
        nonlocal ended
        while heap and (moment is None or heap[0].at <= moment):
            first = heapq.heappop(heap)
            ended = max(ended, first.at + first.next.length)
            yield first.next
            yield from advance(first.rest)

    for recording in recordings:
        yield from until(recording.began)
        began = recording.began or ended + BETWEEN_UNDATED
        for side in (0, 1):
            yield from advance(_side(recording, side, began))
    yield from until(None)


def _side(recording: Recording, side: int, began: datetime) -> Iterator[Spoken | Finished]:
    """The left side speaks for the file when it ends."""
    file, fault = recording.file, None
    try:
        for excerpt in cut(file, side, read_side(file, side), recording.call):
            yield Spoken(**vars(excerpt), at=excerpt.spoken_at(began), channel=recording.channel)
    except AsrError as error:
        fault = str(error)
    if not side:
        yield Finished(file, fault)


def _recording(file: Path, zone: tzinfo) -> Recording:
    call, channel = describe(file, zone), file.absolute().parent.name
    began = call.started_at or (call.ended_at and call.ended_at - _length(file))
    if began is None and (stamp := _STAMP.search(file.stem)):
        with suppress(ValueError):  # digits that only look like a date
            year, month, day, hour, minute, second = (int(part or 0) for part in stamp.groups())
            began = datetime(year, month, day, hour, minute, second, tzinfo=zone).astimezone(UTC)
            channel = file.stem[: stamp.start()].strip("-_. ") or channel
    return Recording(file, call, channel.encode(errors="replace").decode(), began)


def _length(file: Path) -> timedelta:
    samples = 0
    with suppress(AsrError):  # it is reported when the file is played
        for block in read_blocks(file):
            samples += len(block)
    return timedelta(seconds=samples / SAMPLE_RATE)


def _by_name(file: Path) -> list[tuple[str, int]]:
    """So that call 9 comes before call 10."""
    parts = re.findall(r"(\D*)(\d{0,30})", str(file).casefold())
    return [(words, int(digits or 0)) for words, digits in parts]
