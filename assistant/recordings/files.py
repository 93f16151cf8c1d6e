"""Hears recordings from disk, in order, on every core and in flat memory. Stores nothing."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from asr.audio import read_sides
from asr.errors import AsrError
from asr.feeds.recordings import describe
from asr.sides import SIDES
from assistant.recordings.excerpts import Excerpt, cut, recognised
from assistant.recordings.listener import Listener
from grammar.events import Event


@dataclass(frozen=True)
class Transcribed:
    """One stretch of sound."""

    file: Path
    start: float
    end: float
    text: str
    events: tuple[Event, ...]
    talkgroup: str | None
    """From the recorder's sidecar, tags or file name, as are the two below."""
    radio_id: str | None
    emergency: bool
    unclear: bool = False
    encrypted: bool = False
    side: str | None = None
    """Set for the right side of a stereo recording whose sides differ."""

    @property
    def is_noise(self) -> bool:
        return not (self.text or self.events or self.emergency or self.unclear or self.encrypted)


@dataclass(frozen=True)
class Finished:
    """The end of a file, with the reason if not all of it could be read."""

    file: Path
    fault: str | None = None


def hear_recordings(files: Iterable[Path], listener: Listener) -> Iterator[Transcribed | Finished]:
    """Each file is an exchange of its own, and a bad one does not stop the rest."""
    centre = listener.centre
    recognise = centre.pipeline.as_things_stand()
    for item in recognised(_cut_all(files), recognise, centre.recogniser.workers):
        if isinstance(item, Finished):
            yield item
            continue
        excerpt, recognition = item
        if excerpt.is_first:
            listener.start_afresh()
        heard = listener.hear(excerpt, recognition)
        yield Transcribed(
            excerpt.file,
            round(excerpt.clip.start, 2),
            round(excerpt.clip.end, 2),
            heard.text,
            heard.events,
            excerpt.call.talkgroup,
            heard.radio_id,
            excerpt.call.emergency or excerpt.turn.emergency or bool(excerpt.buttons),
            heard.unclear,
            heard.encrypted,
            SIDES[excerpt.side] if excerpt.side else None,
        )


def _cut_all(files: Iterable[Path]) -> Iterator[Excerpt | Finished]:
    for file in files:
        call, fault = describe(file), None
        for side, blocks in enumerate(read_sides(file)):
            try:
                yield from cut(file, side, blocks, call)
            except AsrError as error:
                fault = str(error)
        yield Finished(file, fault)
