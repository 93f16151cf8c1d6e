"""Real `watchdesk` and `nats-server` processes on loopback."""

import os
import re
import signal
import subprocess
import sysconfig
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from uuid import uuid4

from tests.support.postgres import free_port
from tests.support.waiting import wait_until

PROGRAMS = Path(sysconfig.get_path("scripts"))
SECONDS_TO_START = 200


class Process(AbstractContextManager):
    def __init__(self, folder, program, *arguments):
        self._log = folder / f"{program}-{uuid4().hex}.log"
        with self._log.open("wb") as log:
            self.popen = subprocess.Popen(
                [PROGRAMS / program, *map(str, arguments)],
                cwd=folder,
                stdout=log,
                stderr=log,
                env=os.environ | {"WATCHDESK_THREADS": "1"},
            )

    def __exit__(self, *_):
        self.kill()

    @property
    def output(self):
        return self._log.read_text()

    def says(self, pattern):
        """Wait for its output to match."""

        def said():
            ended = self.popen.poll() is not None
            found = re.search(pattern, self.output)
            assert found or not ended, self.output
            return found

        return wait_until(said, SECONDS_TO_START)

    @contextmanager
    def frozen(self):
        self.popen.send_signal(signal.SIGSTOP)
        try:
            yield
        finally:
            self.popen.send_signal(signal.SIGCONT)

    def kill(self):
        self.popen.kill()
        self.popen.wait()

    def stop(self):
        """Ask it to stop, as systemd does, and return its exit code."""
        self.popen.terminate()
        return self.popen.wait(SECONDS_TO_START)


class Nats(AbstractContextManager):
    def __init__(self, folder, *options):
        self._folder, self._options, self._port = folder, options, free_port()
        self.url = f"nats://127.0.0.1:{self._port}"
        self.start()

    def __exit__(self, *_):
        self.kill()

    def start(self):
        place = ["-a", "127.0.0.1", "-p", self._port, "-js", "-sd", self._folder]
        self.process = Process(self._folder, "nats-server", *place, *self._options)
        self.process.says("Server is ready")

    def kill(self):
        self.process.kill()
