"""Hears recordings from disk, in order, on every core and in flat memory. Stores nothing."""

from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from asr.audio import read_blocks
from asr.errors import AsrError
from asr.recogniser import Recogniser
from asr.recognition import Recognition
from asr.segmenter import Clip, split_blocks
from assistant.hearing.recorded.listener import Listener
from assistant.hearing.understanding import understand
from grammar.events import Event
from grammar.interpreter import Context

AHEAD_PER_WORKER = 8  # Clips in hand: enough that one slow clip does not idle the other workers.


@dataclass(frozen=True)
class Heard:
    """One stretch of sound. Noise has no text and no events."""

    file: Path
    start: float
    end: float
    text: str
    events: tuple[Event, ...]


@dataclass(frozen=True)
class Finished:
    """The end of a file, with the reason if not all of it could be read."""

    file: Path
    fault: str | None = None


@dataclass(frozen=True)
class _Queued:
    file: Path
    clip: Clip
    recognition: Future[Recognition]


def hear_recordings(files: Iterable[Path], listener: Listener) -> Iterator[Heard | Finished]:
    """Each file is an exchange of its own, and a bad one does not stop the rest."""
    context = fresh = Context(active=listener.active)
    for item in _recognised(files, listener.recogniser):
        if isinstance(item, Finished):
            context = fresh
            yield item
            continue
        context = replace(context, at=item.clip.start)
        understood = understand(item.recognition.result(), listener.interpreter, context)
        context = replace(context, conversation=understood.conversation)
        yield Heard(item.file, item.clip.start, item.clip.end, understood.text, understood.events)


def _recognised(files: Iterable[Path], recogniser: Recogniser) -> Iterator[_Queued | Finished]:
    ahead: deque[_Queued | Finished] = deque()
    pool = ThreadPoolExecutor(recogniser.workers)
    try:
        for file in files:
            for item in _clips(file):
                if isinstance(item, Clip):
                    ahead.append(
                        _Queued(file, item, pool.submit(recogniser.recognise, item.samples))
                    )
                else:
                    ahead.append(item)
                if len(ahead) > AHEAD_PER_WORKER * recogniser.workers:
                    yield ahead.popleft()
        yield from ahead
    finally:
        pool.shutdown(cancel_futures=True)


def _clips(file: Path) -> Iterator[Clip | Finished]:
    try:
        yield from split_blocks(read_blocks(file))
    except AsrError as error:
        yield Finished(file, str(error))
    else:
        yield Finished(file)
