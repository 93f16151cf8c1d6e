"""An Icecast or other endless HTTP audio stream."""

import threading
from collections.abc import Iterator
from dataclasses import dataclass, field

import av
import httpx
import numpy as np

from asr.audio import RATES
from asr.errors import AsrError
from asr.feeds.live import Deliver, Sound

CONNECT_SECONDS = 5
MOST_BAD_PACKETS = 200  # In a row. A stream joined midway begins with a few.
# Naming the format spares the seconds of audio that FFmpeg would read to guess it.
FORMATS = {"mpeg": "mp3", "mp3": "mp3", "aac": "aac", "aacp": "aac", "ogg": "ogg", "opus": "ogg"}
PLAYLISTS = ("mpegurl", "scpls", "xspf")
OPTIONS = {
    "protocol_whitelist": "none",  # A playlist must not be able to open other files or hosts.
    "probesize": "4096",
    "analyzeduration": "100000",
    "max_size": "1024",  # Of a WAV packet.
}


@dataclass
class HttpStream:
    url: str = field(repr=False)
    """It may hold a password, so no message quotes it."""
    stall_seconds: float = 8
    gap_seconds: float = 2.5  # Servers send a slow stream in pieces a second or so apart.

    def run(self, deliver: Deliver, stop: threading.Event) -> None:
        timeout = httpx.Timeout(self.stall_seconds, connect=CONNECT_SECONDS)
        try:
            with httpx.stream(
                "GET", self.url, timeout=timeout, follow_redirects=True, trust_env=False
            ) as reply:
                body = _Body(reply.iter_bytes(), stop)
                try:
                    _play(body, _format_of(reply), deliver)
                except av.FFmpegError:
                    if not (body.fault or stop.is_set()):
                        raise AsrError("the server sends no audio that can be played") from None
                if body.fault:
                    raise body.fault
        except httpx.ReadTimeout:
            raise AsrError(f"the server has sent nothing for {self.stall_seconds:g} s") from None
        except httpx.ConnectTimeout:
            raise AsrError("the server does not answer") from None
        except httpx.ConnectError as error:
            raise AsrError(f"cannot connect: {error}") from None
        except (httpx.HTTPError, httpx.InvalidURL) as error:
            raise AsrError(f"the connection broke ({type(error).__name__})") from None
        if not stop.is_set():
            raise AsrError("the server closed the stream")


class _Body:
    """A file for FFmpeg to read. A fault looks like the end, and is raised once FFmpeg is done."""

    def __init__(self, pieces: Iterator[bytes], stop: threading.Event) -> None:
        self._pieces = pieces
        self._stop = stop
        self._rest = b""
        self.fault: httpx.HTTPError | None = None

    def read(self, size: int) -> bytes:
        try:
            if not self._rest and not self._stop.is_set():
                self._rest = next(self._pieces, b"")
        except httpx.HTTPError as error:
            self.fault = error
        piece, self._rest = self._rest[:size], self._rest[size:]
        return piece


def _format_of(reply: httpx.Response) -> str | None:
    if reply.status_code != 200:
        raise AsrError(f"the server answers {reply.status_code} {reply.reason_phrase[:40]}")
    kind = reply.headers.get("content-type", "").partition(";")[0].strip().lower()
    if any(mark in kind for mark in PLAYLISTS):
        raise AsrError("the address is a playlist's: give the address that it lists")
    if kind.startswith("text/"):
        raise AsrError("the address is a page's, not a stream's")
    return FORMATS.get(kind.rpartition("/")[2].removeprefix("x-"))


def _play(body: _Body, kind: str | None, deliver: Deliver) -> None:
    with av.open(body, "r", kind, OPTIONS, metadata_errors="ignore") as container:
        if not container.streams.audio:
            raise AsrError("the server sends no audio that can be played")
        shape, to_mono = None, av.AudioResampler()
        for frame in _frames(container):
            if frame.rate not in RATES:
                raise AsrError(f"a rate of {frame.rate} Hz cannot be used")
            if shape != (shape := (frame.rate, frame.layout.name, frame.format.name)):
                to_mono = av.AudioResampler("flt", "mono")
            frame.pts = None
            for part in to_mono.resample(frame):
                samples = np.asarray(part.to_ndarray(), np.float32).ravel()
                deliver(Sound(np.nan_to_num(samples, posinf=0, neginf=0), frame.rate))


def _frames(container: av.container.InputContainer) -> Iterator[av.AudioFrame]:
    bad = 0
    for packet in container.demux(container.streams.audio[0]):
        try:
            yield from packet.decode()
            bad = 0
        except av.FFmpegError:
            if (bad := bad + 1) > MOST_BAD_PACKETS:
                raise
