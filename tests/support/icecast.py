"""A real Icecast server on loopback, with a source that the test feeds."""

import os
import socket
import subprocess
import tempfile
from base64 import b64encode
from contextlib import contextmanager
from pathlib import Path

import httpx

from tests.support.programs import require_program
from tests.support.waiting import wait_until

SETTINGS = """<icecast>
  <hostname>127.0.0.1</hostname>
  <limits><source-timeout>120</source-timeout></limits>
  <authentication>
    <source-password>test</source-password>
    <admin-user>admin</admin-user><admin-password>test</admin-password>
  </authentication>
  <listen-socket><port>{port}</port><bind-address>127.0.0.1</bind-address></listen-socket>
  <paths><logdir>{folder}</logdir><webroot>{folder}</webroot><adminroot>{folder}</adminroot></paths>
  <security>{owner}</security>
</icecast>"""
NOT_AS_ROOT = "<changeowner><user>nobody</user><group>nogroup</group></changeowner>"


class Icecast:
    def __init__(self, port):
        self.url = f"http://127.0.0.1:{port}/fire"
        self.source = wait_until(lambda: _connected(port))
        self.source.sendall(
            b"PUT /fire HTTP/1.1\r\nContent-Type: audio/mpeg\r\n"
            b"Authorization: Basic " + b64encode(b"source:test") + b"\r\n\r\n"
        )
        assert b" 200 " in self.source.recv(1000)
        self._sent = b""

    def broadcast(self, mp3):
        """Returns once a listener would get it. The server passes on 1,400 bytes at a time."""
        self.source.sendall(mp3)
        self._sent += mp3
        wait_until(self._has_it_all)

    def _has_it_all(self):
        received, mark = b"", self._sent[: len(self._sent) // 1400 * 1400][-1400:]
        try:
            with httpx.stream("GET", self.url, timeout=1, trust_env=False) as reply:
                return any(mark in (received := received + piece) for piece in reply.iter_bytes())
        except httpx.ReadTimeout:
            return False


def _connected(port):
    try:
        return socket.create_connection(("127.0.0.1", port))
    except ConnectionRefusedError:
        return None


@contextmanager
def real_icecast():
    program = require_program("icecast2", "icecast")
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o777)
        owner = NOT_AS_ROOT if os.geteuid() == 0 else ""
        (file := Path(folder, "icecast.xml")).write_text(
            SETTINGS.format(port=port, folder=folder, owner=owner)
        )
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        with subprocess.Popen([program, "-c", file], **quiet) as process:
            try:
                server = Icecast(port)
                with server.source:
                    yield server
            finally:
                process.kill()
