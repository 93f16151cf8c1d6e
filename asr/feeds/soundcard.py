"""The inputs of a sound card, each a line of its own."""

import json
import subprocess
import sys
import threading
from dataclasses import dataclass
from typing import IO

from asr.errors import AsrError
from asr.feeds import capture
from asr.feeds.live import Deliver, Sound, from_pcm

OPEN_SECONDS = 20  # A driver that has not answered by then has hung.


@dataclass
class SoundCard:
    device: str
    inputs: int
    """How many to deliver, from the first."""
    gap_seconds: float = 2.0

    def run(self, deliver: Deliver, stop: threading.Event) -> None:
        command = [sys.executable, "-P", "-m", capture.__name__, self.device, str(self.inputs)]
        with subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,  # ALSA complains of every device that is not there
            start_new_session=True,  # so that Ctrl-C is not taken for a card pulled out
        ) as recorder:
            assert recorder.stdout
            try:
                self._read(recorder.stdout, *_header(recorder), deliver, stop)
            finally:
                recorder.kill()

    def _read(
        self, pipe: IO[bytes], rate: int, width: int, deliver: Deliver, stop: threading.Event
    ) -> None:
        size = 1 + round(rate * capture.BLOCK_SECONDS) * width * 2
        while not stop.is_set():
            if len(block := pipe.read(size)) < size:
                raise AsrError("the device has stopped: it may be unplugged")
            frames = from_pcm(block[1:]).reshape(-1, width)
            is_loss = block[:1] == capture.LOST
            for number in range(self.inputs):
                deliver(Sound(frames[:, number].copy(), rate, number, follows_loss=is_loss))


def _header(recorder: subprocess.Popen[bytes]) -> tuple[int, int]:
    assert recorder.stdout
    watchdog = threading.Timer(OPEN_SECONDS, recorder.kill)
    watchdog.daemon = True
    watchdog.start()
    try:
        header = json.loads(recorder.stdout.readline())
    except ValueError:
        raise AsrError("the device's driver does not answer") from None
    finally:
        watchdog.cancel()
    if "fault" in header:
        raise AsrError(header["fault"])
    return header["rate"], header["inputs"]
