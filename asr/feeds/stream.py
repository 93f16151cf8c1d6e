"""An Icecast or other endless HTTP audio stream."""

import ssl
import threading
from collections.abc import Iterator
from dataclasses import dataclass, field

import av
import httpx
import numpy as np

from asr.audio import RATES
from asr.errors import AsrError
from asr.feeds.live import Deliver, Sound
from asr.feeds.resumption import Decoded, Resumption
from asr.sides import Sides, Tracks, mix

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
    _resumption: Resumption = field(default_factory=Resumption, init=False, repr=False)

    def run(self, deliver: Deliver, stop: threading.Event) -> None:
        timeout = httpx.Timeout(self.stall_seconds, connect=CONNECT_SECONDS)
        try:
            with httpx.stream(
                "GET",
                self.url,
                timeout=timeout,
                follow_redirects=True,
                trust_env=False,
                verify=ssl.create_default_context(),  # a county installs its own authority there
            ) as reply:
                body = _Body(reply.iter_bytes(), stop)
                try:
                    _play(body, _format_of(reply), self._resumption, deliver)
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
            if "CERTIFICATE_VERIFY_FAILED" in str(error):
                raise AsrError("its certificate is not trusted by this machine") from None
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


def _play(body: _Body, kind: str | None, resumption: Resumption, deliver: Deliver) -> None:
    with av.open(body, "r", kind, OPTIONS, metadata_errors="ignore") as container:
        if not container.streams.audio or not container.streams.audio[0].codec_context:
            raise AsrError("the server sends no audio that can be played")
        speakers = _Speakers(deliver)
        try:
            for decoded in resumption.unheard(_packets(container)):
                speakers.play(decoded)
        finally:
            speakers.finish()


def _packets(container: av.container.InputContainer) -> Iterator[Decoded]:
    bad = 0
    for packet in container.demux(container.streams.audio[0]):
        try:
            frames, bad = packet.decode(), 0
        except av.FFmpegError:
            frames, bad = [], bad + 1
            if bad > MOST_BAD_PACKETS:
                raise
        if odd := next((frame for frame in frames if frame.rate not in RATES), None):
            raise AsrError(f"a rate of {odd.rate} Hz cannot be used")
        if packet.size:
            yield Decoded(hash(bytes(packet)), frames)


class _Speakers:
    """Delivers frames as one input, or as two from the time that a stream's sides first differ."""

    def __init__(self, deliver: Deliver) -> None:
        self._deliver = deliver
        self._shape: tuple[int, int, str] | None = None
        self._rate = 0
        self._to_float = av.AudioResampler()
        self._sides: Sides | None = None
        self._inputs = 1
        self._follows_loss = False

    def play(self, decoded: Decoded) -> None:
        self._follows_loss |= decoded.follows_loss
        for frame in decoded.frames:
            width = frame.layout.nb_channels
            if self._shape != (shape := (frame.rate, width, frame.format.name)):
                self.finish()
                self._shape, self._rate, self._to_float = (
                    shape,
                    frame.rate,
                    av.AudioResampler("flt"),
                )
                self._sides = Sides(frame.rate) if width == 2 else None
            frame.pts = None
            for part in self._to_float.resample(frame):
                block = np.asarray(part.to_ndarray(), np.float32).reshape(-1, width)
                block = np.nan_to_num(block, posinf=0, neginf=0)
                self._send(
                    self._sides.feed(block) if self._sides else mix(block)[:, None], decoded.age
                )

    def finish(self) -> None:
        if self._sides:
            self._send(self._sides.feed(np.zeros((0, 2), np.float32), last=True), 0)

    def _send(self, tracks: Tracks, age: float) -> None:
        if not len(tracks):
            return
        if self._sides and tracks[:, 1].any():
            self._inputs = 2
        for number, track in enumerate(tracks.T[: self._inputs]):
            self._deliver(
                Sound(track.copy(), self._rate, number, age=age, follows_loss=self._follows_loss)
            )
        self._follows_loss = False
