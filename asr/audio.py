"""Audio of any common format, rate and channel count, as 16 kHz mono samples."""

import io
import struct
import wave
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby, takewhile
from pathlib import Path
from typing import BinaryIO, NamedTuple, TypeAlias

import av
import numpy as np
import soxr
from numpy.typing import NDArray

from asr.errors import AsrError
from asr.sides import SILENT, Sides, Tracks, mix

SAMPLE_RATE = 16_000
Samples: TypeAlias = NDArray[np.float32]
"""Mono, at `SAMPLE_RATE`, with full scale at 1."""

RATES = range(2_000, 768_001)  # Any other is a damaged header, and costly to resample.
MOST_CHANNELS = 64
MISSING_SECONDS = 0.25  # Codecs round their length; a greater shortfall is a cut file.
UNKNOWN_WAV_SIZE = 0x7FFF0000  # A recorder that cannot seek back writes this or more.


class TruncatedAudioError(AsrError):
    """The recording stops early. `decode` and `decode_sides` leave here the part that was there."""

    samples: Samples = np.zeros(0, np.float32)
    sides: Sequence[Samples] = ()


def read_blocks(source: bytes | Path) -> Iterator[Samples]:
    """About a second at a time. A truncated file yields all that it has before it raises."""
    return map(mix, _read(source, apart=False))


def read_tracks(data: bytes, name: str) -> Iterator[Tracks]:
    """The same blocks with a track for each side, if it is stereo. See `Sides`."""
    return _read(data, apart=True, name=name)


def read_side(path: Path, index: int) -> Iterator[Samples]:
    """One side by itself, for reading both at once. A mono file's right side ends at once."""
    blocks = takewhile(lambda block: index < block.shape[1], _read(path, apart=True))
    return (_track(block, index) for block in blocks)


def read_sides(path: Path) -> Iterator[Iterator[Samples]]:
    """The blocks of the whole or of its left side, then of its right side if that differs.

    Read each to its end, or to its fault, before asking for the next.
    """
    differ = False

    def side(index: int) -> Iterator[Samples]:
        nonlocal differ
        for block in _read(source(), apart=True, name=str(path)):
            differ = differ or _has_sound(block[:, 1:])
            yield _track(block, index)

    @cache
    def source() -> Path | bytes:
        try:
            return path if path.is_file() else path.read_bytes()  # a pipe can be read only once
        except OSError as error:
            raise _unreadable(path, error) from None

    yield side(0)
    if differ:
        yield side(1)


def decode(source: bytes | Path, max_seconds: float | None = None) -> Samples:
    """A whole recording. One longer than `max_seconds` is refused as soon as that is known."""
    return _whole(source, max_seconds, apart=False)[0]


def decode_sides(source: bytes | Path, max_seconds: float | None = None) -> list[Samples]:
    """The same, but as its left and right sides where both have sound and they differ."""
    return _whole(source, max_seconds, apart=True)


def _whole(source: bytes | Path, max_seconds: float | None, apart: bool) -> list[Samples]:
    blocks: list[Tracks] = [np.zeros((0, 1), np.float32)]
    length = 0

    def sides() -> list[Samples]:
        sounding = [i for i in (0, 1) if any(_has_sound(block[:, i : i + 1]) for block in blocks)]
        return [np.concatenate([_track(block, i) for block in blocks]) for i in sounding or [0]]

    try:
        for block in _read(source, apart):
            length += len(block)
            if max_seconds is not None and length > max_seconds * SAMPLE_RATE:
                limit = f"the limit of {max_seconds:g} seconds"
                raise AsrError(f"{_name(source)} is longer than {limit}")
            blocks.append(block)
    except TruncatedAudioError as error:
        error.sides = sides()
        error.samples = error.sides[0]
        raise
    return sides()


def _track(block: Tracks, index: int) -> Samples:
    if index < block.shape[1]:
        return np.ascontiguousarray(block[:, index])
    return np.zeros(len(block), np.float32)


def _has_sound(block: Tracks) -> bool:
    return bool(block.size) and float(block.var()) > SILENT


def _name(source: bytes | Path) -> str:
    return "the recording" if isinstance(source, bytes) else str(source)


def _unreadable(source: bytes | Path, error: OSError) -> AsrError:
    return AsrError(f"{_name(source)}: {error.strerror or error}")


def _read(source: bytes | Path, apart: bool, name: str | None = None) -> Iterator[Tracks]:
    """One track, or with `apart` two where the recording is stereo."""
    try:
        with io.BytesIO(source) if isinstance(source, bytes) else source.open("rb") as file:
            seekable = file if file.seekable() else io.BytesIO(file.read())
            yield from _blocks(seekable, name or _name(source), apart)
    except OSError as error:
        raise _unreadable(source, error) from None


def to_pcm(samples: Samples) -> bytes:
    """Signed 16-bit, little-endian."""
    return np.clip(np.rint(samples * 32768), -32768, 32767).astype("<i2").tobytes()


def to_wav(samples: Samples) -> bytes:
    buffer = io.BytesIO()
    with wave.open(buffer, "wb") as file:
        file.setnchannels(1)
        file.setsampwidth(2)
        file.setframerate(SAMPLE_RATE)
        file.writeframes(to_pcm(samples))
    return buffer.getvalue()


def _blocks(file: BinaryIO, name: str, apart: bool) -> Iterator[Tracks]:
    if not file.read(1):
        raise AsrError(f"{name} is empty")
    cut_short = _wav_is_cut_short(file)
    file.seek(0)
    try:
        # A playlist passes for audio too, and must not be able to open other files or hosts.
        container = av.open(
            file, "r", options={"protocol_whitelist": "none"}, metadata_errors="ignore"
        )
    except (av.FFmpegError, OSError):
        fault = "is truncated inside its header" if cut_short else "is not audio, or is damaged"
        raise AsrError(f"{name} {fault}") from None
    with container:
        if not container.streams.audio:
            raise AsrError(f"{name} is not audio: it has no sound track")
        if not container.streams.audio[0].codec_context:  # older PyAV would crash on it
            raise AsrError(f"{name} is damaged, or in a codec that cannot be read")
        reader, seconds = _Reader(container, name), 0.0
        for block in reader.blocks(apart):
            seconds += len(block) / SAMPLE_RATE
            yield block
        if cut_short or reader.ended_badly or seconds < _promised(container) - MISSING_SECONDS:
            raise TruncatedAudioError(f"{name} is truncated: it stops after {seconds:.1f} seconds")
    if not seconds:
        raise AsrError(f"{name} is empty: it has a header and no sound")


class _Reader:
    """Decodes the first sound track, stepping over damaged packets."""

    def __init__(self, container: av.container.InputContainer, name: str) -> None:
        self._container = container
        self._name = name
        self.ended_badly = False

    def blocks(self, apart: bool) -> Iterator[Tracks]:
        # Recordings that were joined end to end can change their rate or layout midway.
        runs = groupby(self._frames(), lambda f: (f.rate, f.layout.nb_channels, f.format.name))
        for (rate, channels, _), frames in runs:
            if rate not in RATES or channels > MOST_CHANNELS:
                raise AsrError(f"{self._name} is damaged: it has {channels} channels at {rate} Hz")
            blocks = (np.nan_to_num(b, posinf=0, neginf=0) for b in _seconds(frames, channels))
            if apart and channels == 2:
                sides = Sides(SAMPLE_RATE)
                yield from map(sides.feed, _resampled(blocks, rate, 2))
                yield sides.feed(np.zeros((0, 2), np.float32), last=True)
            else:
                yield from _resampled((mix(block)[:, None] for block in blocks), rate, 1)

    def _frames(self) -> Iterator[av.AudioFrame]:
        try:
            for packet in self._container.demux(self._container.streams.audio[0]):
                try:
                    frames = packet.decode()
                except av.FFmpegError:
                    # A WAV of odd length ends in a byte of padding, which some writers count.
                    self.ended_badly = packet.size > 1
                    continue
                self.ended_badly &= not packet.size
                yield from frames
        except av.FFmpegError:
            self.ended_badly = True


def _resampled(blocks: Iterator[Tracks], rate: int, tracks: int) -> Iterator[Tracks]:
    resampler = soxr.ResampleStream(rate, SAMPLE_RATE, tracks)
    yield from map(resampler.resample_chunk, blocks)
    yield resampler.resample_chunk(np.zeros((0, tracks), np.float32), last=True)


def _seconds(frames: Iterator[av.AudioFrame], channels: int) -> Iterator[Tracks]:
    """Frames gathered into blocks of about a second."""
    to_float = av.AudioResampler(format="flt")
    gathered: list[NDArray[np.float32]] = []
    length = 0
    for frame in frames:
        frame.pts = None
        for part in to_float.resample(frame):
            gathered.append(np.asarray(part.to_ndarray(), np.float32).reshape(-1, channels))
        length += frame.samples
        if length >= frame.rate:
            yield np.concatenate(gathered)
            gathered, length = [], 0
    if gathered:
        yield np.concatenate(gathered)


class WavData(NamedTuple):
    start: int
    length: int
    """In bytes, as the header states it."""
    block: int
    """The fewest bytes that can be decoded."""


def find_wav_data(file: BinaryIO) -> WavData | None:
    """None if it is not a WAV file, or stops inside its header."""
    if not _is_wav(file):
        return None
    block = 1
    for _ in range(64):
        if len(header := file.read(8)) < 8:
            break
        (kind, length), start = struct.unpack("<4sI", header), file.tell()
        if kind == b"data":
            return WavData(start, length, block)
        if kind == b"fmt ":
            block = int.from_bytes(file.read(14)[12:], "little") or 1
        file.seek(start + length + length % 2)
    return None


def _is_wav(file: BinaryIO) -> bool:
    file.seek(0)
    head = file.read(12)
    return head[:4] == b"RIFF" and head[8:] == b"WAVE"


def _wav_is_cut_short(file: BinaryIO) -> bool:
    """FFmpeg reads a cut WAV file without complaint, so compare its header with its size."""
    size = file.seek(0, io.SEEK_END)
    if data := find_wav_data(file):
        return size - data.start < data.length < UNKNOWN_WAV_SIZE
    return file.tell() >= size and _is_wav(file)


def _promised(container: av.container.InputContainer) -> float:
    """The length in seconds that the header states, or 0 where FFmpeg only estimates one."""
    stream = container.streams.audio[0]
    kind = container.format.name
    # An MP3 has a start time only when it has the header that also counts its frames.
    stated = kind == "flac" or "m4a" in kind or (kind == "mp3" and bool(stream.start_time))
    return (
        float(stream.duration * stream.time_base)
        if stated and stream.duration and stream.time_base
        else 0.0
    )
