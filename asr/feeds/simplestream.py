"""trunk-recorder's simplestream plugin, over UDP."""

import socket
import threading
from dataclasses import dataclass
from typing import Any

from asr.errors import AsrError
from asr.feeds.call import Call, Turn, as_hertz, as_id, as_label, as_talkgroup, as_talkgroups
from asr.feeds.live import Deliver, Sound, from_pcm
from asr.feeds.trunk_recorder import loose_json

DIGITAL_RATE = 8000
RATES = range(8000, 48001)
RECEIVE_BUFFER = 4 << 20  # The system may grant less. UDP loses whatever does not fit.
MOST_LABELS = 5000


@dataclass
class Simplestream:
    host: str
    port: int
    send_tgid: bool = False
    """The sender's `sendTGID`. Its `sendJSON` shows in the packets themselves."""
    rate: int | None = None
    senders: frozenset[str] = frozenset()
    """The addresses to listen to; empty for any."""
    gap_seconds: float = 0.5  # P25 voice comes in bursts 0.18 s apart.

    def run(self, deliver: Deliver, stop: threading.Event) -> None:
        packets = Packets(self.send_tgid, self.rate)
        try:
            with self.bind() as listening:
                deliver(Sound())
                while not stop.is_set():
                    try:
                        packet, (sender, *_) = listening.recvfrom(65535)
                    except TimeoutError:
                        continue
                    wanted = not self.senders or sender.removeprefix("::ffff:") in self.senders
                    if wanted and (sound := packets.read(packet)):
                        deliver(sound)
        except OSError as error:
            raise AsrError(f"cannot listen on UDP port {self.port}: {error.strerror}") from None

    def bind(self) -> socket.socket:
        family = socket.AF_INET6 if ":" in self.host else socket.AF_INET
        listening = socket.socket(family, socket.SOCK_DGRAM)
        try:
            listening.bind((self.host, self.port))
            listening.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, RECEIVE_BUFFER)
        except OSError:
            listening.close()
            raise
        listening.settimeout(0.2)
        return listening


class Packets:
    """Reads datagrams in any of the three framings."""

    def __init__(self, send_tgid: bool = False, rate: int | None = None) -> None:
        self._send_tgid = send_tgid
        self._rate = rate
        self._labels: dict[tuple[str | None, str | None], str | None] = {}
        self._last: tuple[bytes, str | None] = (b"", None)

    def read(self, packet: bytes) -> Sound | None:
        fields, pcm = self._unwrap(packet)
        talkgroup = as_talkgroup(fields.get("talkgroup"))
        system = as_label(fields.get("short_name"))
        if fields.get("event") == "call_start" and len(self._labels) < MOST_LABELS:
            self._labels[system, talkgroup] = as_label(fields.get("talkgroup_tag"))
        patches = as_talkgroups(fields.get("patched_talkgroups"), without=talkgroup)
        may_be_patched = bool(patches) or "event" not in fields
        # A patched call's audio is sent once for each member, one straight after another.
        if len(pcm) < 2 or (may_be_patched and pcm == self._last[0] and talkgroup != self._last[1]):
            return None
        self._last = (pcm, talkgroup)
        call = Call(
            talkgroup=talkgroup,
            label=self._labels.get((system, talkgroup)),
            patches=patches,
            system=system,
            frequency=as_hertz(fields.get("freq")),
            turns=(Turn(radio_id=as_id(fields.get("src")), alias=as_label(fields.get("src_tag"))),),
        )
        stated = as_hertz(fields.get("audio_sample_rate")) or DIGITAL_RATE
        rate = self._rate or (stated if stated in RATES else DIGITAL_RATE)
        return Sound(from_pcm(pcm), rate, call=call)

    def _unwrap(self, packet: bytes) -> tuple[dict[str, Any], bytes]:
        number = int.from_bytes(packet[:4], "little")
        header = packet[4 : 4 + number]
        if len(header) == number and header[:1] == b"{" and header[-1:] == b"}":
            fields = loose_json(header)
            return fields if isinstance(fields, dict) else {}, packet[4 + number :]
        if self._send_tgid:
            return {"talkgroup": int.from_bytes(packet[:4], "little", signed=True)}, packet[4:]
        return {}, packet
