"""Audio of any common format, rate and channel count, as 16 kHz mono samples."""

import io
import struct
import wave
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import BinaryIO, TypeAlias

import av
import numpy as np
import soxr
from numpy.typing import NDArray

from asr.errors import AsrError

SAMPLE_RATE = 16_000
Samples: TypeAlias = NDArray[np.float32]
"""Mono, at `SAMPLE_RATE`, with full scale at 1."""

RATES = range(2_000, 768_001)  # Any other is a damaged header, and costly to resample.
MOST_CHANNELS = 64
OPPOSED = -0.5  # Channels that correlate below this are one signal, wired out of phase.
MISSING_SECONDS = 0.25  # Codecs round their length; a greater shortfall is a cut file.
UNKNOWN_WAV_SIZE = 0x7FFF0000  # A recorder that cannot seek back writes this or more.


class TruncatedAudioError(AsrError):
    """The recording stops early. From `decode`, `samples` holds the part that was there."""

    samples: Samples = np.zeros(0, np.float32)


def read_blocks(path: Path) -> Iterator[Samples]:
    """About a second at a time. A truncated file yields all that it has before it raises."""
    try:
        with path.open("rb") as file:
            seekable = file if file.seekable() else io.BytesIO(file.read())
            yield from _blocks(seekable, str(path))
    except OSError as error:
        raise AsrError(f"{path}: {error.strerror or error}") from None


def decode(source: bytes | Path, max_seconds: float | None = None) -> Samples:
    """A whole recording. One longer than `max_seconds` is refused as soon as that is known."""
    if isinstance(source, bytes):
        name, stream = "the recording", _blocks(io.BytesIO(source), "the recording")
    else:
        name, stream = str(source), read_blocks(source)
    blocks, length = [np.zeros(0, np.float32)], 0
    try:
        for block in stream:
            length += len(block)
            if max_seconds is not None and length > max_seconds * SAMPLE_RATE:
                raise AsrError(f"{name} is longer than the limit of {max_seconds:g} seconds")
            blocks.append(block)
    except TruncatedAudioError as error:
        error.samples = np.concatenate(blocks)
        raise
    return np.concatenate(blocks)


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


def _blocks(file: BinaryIO, name: str) -> Iterator[Samples]:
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
        reader, seconds = _Reader(container, name), 0.0
        for block in reader.blocks():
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

    def blocks(self) -> Iterator[Samples]:
        # Recordings that were joined end to end can change their rate or layout midway.
        runs = groupby(self._frames(), lambda f: (f.rate, f.layout.nb_channels, f.format.name))
        for (rate, channels, _), frames in runs:
            if rate not in RATES or channels > MOST_CHANNELS:
                raise AsrError(f"{self._name} is damaged: it has {channels} channels at {rate} Hz")
            resampler = soxr.ResampleStream(rate, SAMPLE_RATE, 1)
            for block in _seconds(frames, channels):
                yield resampler.resample_chunk(_mix(block))
            yield resampler.resample_chunk(np.zeros(0, np.float32), last=True)

    def _frames(self) -> Iterator[av.AudioFrame]:
        try:
            for packet in self._container.demux(self._container.streams.audio[0]):
                try:
                    frames = packet.decode()
                except av.FFmpegError:
                    self.ended_badly = True
                    continue
                self.ended_badly &= not packet.size
                yield from frames
        except av.FFmpegError:
            self.ended_badly = True


def _seconds(frames: Iterator[av.AudioFrame], channels: int) -> Iterator[NDArray[np.float32]]:
    """Frames gathered into blocks of shape (time, channel)."""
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


def _mix(block: NDArray[np.float32]) -> Samples:
    """The mean of the channels, with any that would cancel the loudest turned over first."""
    block = np.nan_to_num(block, posinf=0, neginf=0)
    if block.shape[1] == 1:
        return block[:, 0]
    wide = block.astype(np.float64)
    products = wide.T @ wide
    power = products.diagonal()
    loudest = power.argmax()
    signs = np.where(products[loudest] < OPPOSED * np.sqrt(power * power[loudest]), -1, 1)
    return np.asarray(wide @ signs / len(signs), np.float32)


def _wav_is_cut_short(file: BinaryIO) -> bool:
    """FFmpeg reads a cut WAV file without complaint, so compare its header with its size."""
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    head = file.read(12)
    if head[:4] != b"RIFF" or head[8:] != b"WAVE":
        return False
    for _ in range(64):
        if len(header := file.read(8)) < 8:
            return True
        kind, length = struct.unpack("<4sI", header)
        if kind == b"data":
            return bool(size - file.tell() < length < UNKNOWN_WAV_SIZE)
        file.seek(length + length % 2, io.SEEK_CUR)
    return False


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
