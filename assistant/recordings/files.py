"""Hears recordings from disk, in order, on every core and in flat memory. Stores nothing."""

from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from asr.audio import read_blocks
from asr.errors import AsrError
from asr.feeds.call import Call, Turn
from asr.feeds.recordings import describe, split_call
from asr.recogniser import Recogniser
from asr.recognition import Recognition
from asr.segmenter import Clip
from assistant.hearing.understanding import understand
from assistant.recordings.listener import Listener
from grammar.events import Event
from grammar.interpreter import Context, Interpreter

AHEAD_PER_WORKER = 8  # Clips in hand: enough that one slow clip does not idle the other workers.


@dataclass(frozen=True)
class Transcribed:
    """One stretch of sound. Noise has no text and no events."""

    file: Path
    start: float
    end: float
    text: str
    events: tuple[Event, ...]
    talkgroup: str | None
    """From the recorder's sidecar, tags or file name, as are the two below."""
    radio_id: str | None
    emergency: bool


@dataclass(frozen=True)
class Finished:
    """The end of a file, with the reason if not all of it could be read."""

    file: Path
    fault: str | None = None


@dataclass(frozen=True)
class _Queued:
    file: Path
    call: Call
    turn: Turn
    clip: Clip
    recognition: Future[Recognition]


def hear_recordings(files: Iterable[Path], listener: Listener) -> Iterator[Transcribed | Finished]:
    """Each file is an exchange of its own, and a bad one does not stop the rest."""
    context = fresh = Context(active=listener.active)
    for item in _recognised(files, listener.recogniser):
        if isinstance(item, Finished):
            context = fresh
            yield item
            continue
        clip, turn = item.clip, item.turn
        context = replace(context, at=clip.start, speaker=_owner(turn, listener.interpreter))
        understood = understand(item.recognition.result(), listener.interpreter, context)
        context = replace(context, conversation=understood.conversation)
        yield Transcribed(
            item.file,
            round(clip.start, 2),
            round(clip.end, 2),
            understood.text,
            understood.events,
            item.call.talkgroup,
            turn.radio_id,
            item.call.emergency or turn.emergency,
        )


def _owner(turn: Turn, interpreter: Interpreter) -> str | None:
    """The unit whose radio was keyed."""
    roster = interpreter.roster
    listed = roster.unit_for_radio(turn.radio_id) if roster and turn.radio_id else None
    return listed or (interpreter.unit_named(turn.alias) if turn.alias else None)


def _recognised(files: Iterable[Path], recogniser: Recogniser) -> Iterator[_Queued | Finished]:
    pool = ThreadPoolExecutor(recogniser.workers)

    def queue(file: Path) -> Iterator[_Queued | Finished]:
        call = describe(file)
        try:
            for clip, turn in split_call(read_blocks(file), call):
                yield _Queued(
                    file, call, turn, clip, pool.submit(recogniser.recognise, clip.samples)
                )
        except AsrError as error:
            yield Finished(file, str(error))
        else:
            yield Finished(file)

    ahead: deque[_Queued | Finished] = deque()
    try:
        for file in files:
            for item in queue(file):
                ahead.append(item)
                if len(ahead) > AHEAD_PER_WORKER * recogniser.workers:
                    yield ahead.popleft()
        yield from ahead
    finally:
        pool.shutdown(cancel_futures=True)
