"""What recorders send, byte for byte, and a recogniser that says what it is told to."""

import io
import json
import socket
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import av
import numpy as np
import soxr

from asr.audio import SAMPLE_RATE, to_pcm
from asr.recognition import Recognition, says_mayday
from assistant.transmissions.facts import Heard

SDRTRUNK_BOUNDARY = "--sdrtrunk-sdrtrunk-sdrtrunk"
H2C = {
    "Connection": "Upgrade, HTTP2-Settings",
    "Upgrade": "h2c",
    "HTTP2-Settings": "AAEAAEAAAAIAAAAAAAMAAAAAAAQBAAAAAAUAAEAAAAYABgAA",
}
CODECS = {"mp3": "libmp3lame", "mp4": "aac", "adts": "aac", "ogg": "libopus", "wav": "pcm_s16le"}


def encoded(samples, kind, tags=None):
    file = io.BytesIO()
    with av.open(file, "w", kind) as container:
        container.metadata.update(tags or {})
        stream = container.add_stream(CODECS[kind], rate=SAMPLE_RATE, layout="mono")
        stream.bit_rate = 32_000
        frame = av.AudioFrame.from_ndarray(samples[None, :], "flt", "mono")
        frame.rate = SAMPLE_RATE
        container.mux([*stream.encode(frame), *stream.encode(None)])
    return file.getvalue()


def trunk_recorder_upload(key, audio, at, talkgroup=4101, **changes):
    """The arguments of an `httpx` POST. The audio comes first, and the key in the middle."""
    fields = {
        "audioName": f"{talkgroup}-{at}.250_851012500.0-call_77.m4a",
        "audioType": "audio/mp4",
        "dateTime": at,
        "frequencies": "[]",
        "frequency": 851012500,
        "key": key,
        "patches": "[]",
        "talkgroup": talkgroup,
        "talkgroupGroup": "",
        "talkgroupLabel": "",
        "talkgroupTag": "",
        "talkgroupName": "",
        "sources": "[]",
        "system": 0,
        "systemLabel": "county",
    } | changes
    parts = [("audio", (fields["audioName"], audio, "application/octet-stream"))]
    parts += [(name, (None, str(value))) for name, value in fields.items()]
    return {
        "url": "/api/call-upload",
        "files": parts,
        "headers": {"User-Agent": "TrunkRecorder1.0"},
    }


def sdrtrunk_upload(fields, audio=None, disposition='filename="20260303_120000.000.mp3"; '):
    start = f"--{SDRTRUNK_BOUNDARY}\r\nContent-Disposition: form-data; "
    body = "".join(f'{start}name="{name}"\r\n\r\n{value}\r\n' for name, value in fields.items())
    content = body.encode()
    if audio:
        content += f'{start}{disposition}name="audio"\r\n\r\n'.encode() + audio
    headers = {"Content-Type": f"multipart/form-data; boundary={SDRTRUNK_BOUNDARY}"}
    return {
        "url": "/api/call-upload",
        "content": content + f"\r\n--{SDRTRUNK_BOUNDARY}--\r\n".encode(),
        "headers": headers | {"User-Agent": "sdrtrunk"} | (H2C if audio else {}),
    }


def json_packet(pcm=b"", **fields):
    header = json.dumps({"event": "audio", "audio_sample_rate": 8000} | fields).encode()
    return len(header).to_bytes(4, "little") + header + pcm


def voice_frames(samples):
    """At 8 kHz, 0.18 s at a time, as a P25 recorder sends them."""
    pcm = to_pcm(soxr.resample(samples, SAMPLE_RATE, 8000))
    return [pcm[start : start + 2880] for start in range(0, len(pcm), 2880)]


def free_udp_port():
    with socket.socket(type=socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def send_packets(port, packets):
    with socket.socket(type=socket.SOCK_DGRAM) as sender:
        for packet in packets:
            sender.sendto(packet, ("127.0.0.1", port))


@contextmanager
def icecast(answer, tls=None):
    """Yields a URL. `answer(request)` gives the status, the content type and the body's pieces."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            status, kind, pieces = answer(self)
            self.send_response(status)
            self.send_header("Content-Type", kind)
            self.end_headers()
            try:
                for piece in pieces:
                    self.wfile.write(piece)
            except ConnectionError:
                return

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}/fire"
        finally:
            server.shutdown()


class ScriptedRecogniser:
    """For tests of order and failure. Each clip is a steady level that stands for its words."""

    def __init__(self, workers=1):
        self.workers = workers
        self.asked = []
        self.urgent = []
        self.gates = {}
        """Recognition of these words waits for the event."""
        self.breaks_on = set()
        self._texts = []

    def clip(self, text):
        self._texts.append(text)
        return np.full(SAMPLE_RATE, len(self._texts) / 32768, np.float32)

    def recognise(self, samples, urgent=False, call_signs=None):
        text = self._text(samples)
        self.asked.append(text)
        self.urgent += [text] if urgent else []
        if text in self.gates:
            assert self.gates[text].wait(120)
        return self.screen(samples)

    def screen(self, samples):
        if (text := self._text(samples)) in self.breaks_on:
            raise RuntimeError("out of memory")
        return Recognition.typed(text).model_copy(update={"distress": float(says_mayday(text))})

    def _text(self, samples):
        return self._texts[round(float(samples[0]) * 32768) - 1]


def heard(centre):
    return [entry.fact for entry in centre.desk.log.entries(Heard)]


def alarms(centre):
    with centre.desk.locked():
        return {alarm.key: alarm.message for alarm in centre.desk.views()["alarms"]}


def alerts(centre):
    with centre.desk.locked():
        return centre.alerts.view()
