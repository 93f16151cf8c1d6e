"""An ALSA output that writes to a pipe, so that real PortAudio play-out can be observed."""

import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from tts.audio import Audio

RATE = 44100
"""PortAudio's choice for a device that takes any rate."""
_BLOCK_BYTES = 1024


class SoundCard:
    """It takes samples at their real pace, as a card does."""

    def __init__(self) -> None:
        self.first_sound_at: float | None = None
        self._taken = bytearray()

    def forget(self) -> None:
        self.first_sound_at = None
        self._taken.clear()

    def played(self) -> Audio:
        return Audio(np.frombuffer(bytes(self._taken), np.float32), RATE)

    def drain(self, pipe: int) -> None:
        while block := os.read(pipe, _BLOCK_BYTES):
            self._taken += block
            if self.first_sound_at is None and any(block):
                self.first_sound_at = time.monotonic()
            time.sleep(len(block) / 4 / RATE)


@contextmanager
def recording_sound_card(folder: Path) -> Iterator[SoundCard]:
    """The default output, on Linux, for a process that has not yet imported sounddevice."""
    pipe, config = folder / "card", folder / "asound.conf"
    os.mkfifo(pipe)
    config.write_text(f'pcm.!default {{ type file; slave.pcm {{ type null }}; file "{pipe}" }}')
    os.environ["ALSA_CONFIG_PATH"] = str(config)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    writer = os.open(pipe, os.O_WRONLY)  # held, or the reader would end between announcements
    os.set_blocking(reader, True)
    card = SoundCard()
    thread = threading.Thread(target=card.drain, args=[reader], daemon=True)
    thread.start()
    try:
        yield card
    finally:
        os.close(writer)
        thread.join(30)
        os.close(reader)
