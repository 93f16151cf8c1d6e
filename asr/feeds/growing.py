"""Reads what a recorder has added to a file since it was last read."""

import hashlib
import io
from collections import deque
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import BinaryIO

import numpy as np

from asr.audio import (
    SAMPLE_RATE,
    Samples,
    TruncatedAudioError,
    WavData,
    find_wav_data,
    read_tracks,
)
from asr.errors import AsrError
from asr.sides import Tracks

JOINABLE = (".mp3", ".aac")  # A decoder can begin anywhere in these, as it can in a WAV.
LEAD_BYTES = 64 << 10  # Decoded again before the new audio, so that the decoder has settled.
MOST_BYTES = 256 << 20
MOST_SECONDS = 2 * 3600
HEADER_BYTES = 1024  # A writer may go back to mend these, and write over a tag at the end.
TRAILER_BYTES = 256
PROBES, PROBE_BYTES = 16, 512


@dataclass(frozen=True)
class Place:
    """How far a file has been heard."""

    size: int
    digest: str
    """Of its first `size` bytes, to tell a file that grew from another of the same name."""
    anchor: int = 0
    seconds: float | None = None
    """Heard of what is decoded from the byte at `anchor`. None for all up to `size`."""


@dataclass(frozen=True, eq=False)
class Addition:
    sides: list[Samples]
    """One, or the left and the right."""
    end: Place
    next: Place
    """The same moment as `end`, with less to decode next time."""
    is_whole_file: bool
    is_unfinished: bool
    """The file says that more should follow."""
    seconds_left_out: float


def place_at_end(path: Path) -> Place:
    with path.open("rb") as file:
        size = file.seek(0, io.SEEK_END)
        return Place(size, _digest(file, size))


def read_after(path: Path, place: Place | None, most_seconds: float) -> Addition:
    """The latest `most_seconds` of what follows `place`, or of the file if it is another one."""
    with path.open("rb") as file:
        size = file.seek(0, io.SEEK_END)
        if place and (size < place.size or _digest(file, place.size) != place.digest):
            place = None
        source = _Source(path, file, is_followed=place is not None)
        anchor, heard = source.position_of(place) if place else (0, 0.0)
        blocks, length, is_cut = source.read(anchor, size, heard, most_seconds)
        end = Place(size, _digest(file, size), anchor, max(length, heard))
        later = end
        if size - anchor > 4 * LEAD_BYTES and source.can_be_joined:
            later_anchor, seconds = source.position_of(replace(end, seconds=None))
            later = replace(end, anchor=later_anchor, seconds=seconds)
    sides = _sides(blocks)
    left_out = max(length - heard - len(sides[0]) / SAMPLE_RATE, 0)
    is_cut |= bool(source.wav and not 0 < source.wav.length <= size - source.wav.start)
    return Addition(sides, end, later, place is None, is_cut, round(left_out))


class _Source:
    def __init__(self, path: Path, file: BinaryIO, is_followed: bool) -> None:
        self._name = str(path)
        self._file = file
        self._is_followed = is_followed
        self.wav: WavData | None = find_wav_data(file)
        self.can_be_joined = self.wav is not None or path.suffix.lower() in JOINABLE

    def position_of(self, place: Place) -> tuple[int, float]:
        if place.seconds is not None:
            return place.anchor, place.seconds
        late = max(place.size - LEAD_BYTES, 0) if self.can_be_joined else 0
        for anchor in dict.fromkeys((late, place.anchor)):
            with suppress(AsrError):
                return anchor, self.read(anchor, place.size, MOST_SECONDS, 0)[1]
        return 0, 0  # it held no audio then

    def read(
        self, anchor: int, size: int, heard: float, most_seconds: float
    ) -> tuple[list[Tracks], float, bool]:
        """The blocks after `heard` seconds, the seconds in all, and whether it is cut short."""
        kept: deque[Tracks] = deque()
        length = held = 0
        is_cut = False
        try:
            for block in read_tracks(self._bytes(anchor, size), self._name):
                kept.append(block[max(round(heard * SAMPLE_RATE) - length, 0) :].copy())
                length, held = length + len(block), held + len(kept[-1])
                while held - len(kept[0]) > most_seconds * SAMPLE_RATE:
                    held -= len(kept.popleft())
                if length > MOST_SECONDS * SAMPLE_RATE:
                    raise AsrError(f"{self._name} is longer than {MOST_SECONDS // 3600} hours")
        except TruncatedAudioError:
            is_cut = True
        return list(kept), length / SAMPLE_RATE, is_cut

    def _bytes(self, anchor: int, size: int) -> bytes:
        header = b""
        if (wav := self.wav) and (anchor or self._is_followed):
            # Its writer may not have brought the length in the header up to date.
            self._file.seek(0)
            header = self._file.read(wav.start - 4) + b"\xff\xff\xff\xff"
            anchor = wav.start + max(anchor - wav.start, 0) // wav.block * wav.block
        if size - anchor > MOST_BYTES:
            raise AsrError(f"{self._name} is larger than the limit of {MOST_BYTES >> 20} MB")
        self._file.seek(anchor)
        return header + self._file.read(max(size - anchor, 0))


def _sides(blocks: list[Tracks]) -> list[Samples]:
    width = max((block.shape[1] for block in blocks), default=1)
    wide = [np.pad(block, ((0, 0), (0, width - block.shape[1]))) for block in blocks]
    tracks = np.concatenate([np.zeros((0, width), np.float32), *wide])
    return [np.ascontiguousarray(track) for track in tracks.T]


def _digest(file: BinaryIO, size: int) -> str:
    """Of samples spread through it, since an hour's file is read again at each addition."""
    first, last = min(HEADER_BYTES, size // 2), size - min(TRAILER_BYTES, size // 4)
    digest = hashlib.blake2b(digest_size=8)
    for start in np.linspace(first, max(last - PROBE_BYTES, first), PROBES, dtype=int).tolist():
        file.seek(start)
        digest.update(file.read(min(PROBE_BYTES, last - start)))
    return digest.hexdigest()
