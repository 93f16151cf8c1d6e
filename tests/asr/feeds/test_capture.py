"""What PortAudio does to a stream only on a failing card, played by a stand-in."""

import io
import queue
import threading
from types import SimpleNamespace

import pytest

from asr.errors import AsrError
from asr.feeds import capture
from asr.feeds.soundcard import SoundCard


def test_a_refused_rate_frees_the_card_and_an_overflow_is_reported(monkeypatch):
    streams, blocks, sounds = [], queue.Queue(), []

    class Stream(SimpleNamespace):
        def start(self):
            assert all(earlier.closed for earlier in streams), "the card is busy"
            streams.append(self)
            self.closed = False
            if self.samplerate != 8000:
                raise LookupError("Invalid sample rate")

        def close(self):
            self.closed = True

    portaudio = SimpleNamespace(RawInputStream=Stream, PortAudioError=LookupError)
    monkeypatch.setattr(capture, "_sounddevice", lambda: portaudio)
    monkeypatch.setattr(
        capture, "list_devices", lambda: [capture.Device(0, "USB", "", 1, 0, 96000)]
    )
    stream = capture._open("USB", 1, blocks)
    for overflowed in (False, True):
        stream.callback(bytes(800), 400, None, SimpleNamespace(input_overflow=overflowed))
    pipe = io.BytesIO(blocks.get() + blocks.get())
    with pytest.raises(AsrError, match="has stopped"):
        SoundCard("USB", 1)._read(pipe, 8000, 1, sounds.append, threading.Event())
    assert [(len(sound.samples), sound.follows_loss) for sound in sounds] == [
        (400, False),
        (400, True),
    ]
