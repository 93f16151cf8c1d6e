"""What PortAudio does only with a failing device, played by a stand-in."""

from contextlib import contextmanager
from threading import Event
from types import SimpleNamespace

import pytest

from tts import playout
from tts.errors import TtsError
from tts.playout import Transmitter
from tts.tones import beeps

TONE = beeps([1000], 0.2, 1, 8000)


class PortAudio:
    PortAudioError = LookupError

    def __init__(self):
        self.is_listed = True
        self.flowing, self.closed = Event(), Event()
        self.flowing.set()

    def query_devices(self, *_):
        if not self.is_listed:
            raise ValueError("No output device matching 'USB'")
        return {"default_samplerate": 8000}

    def OutputStream(self, *_, **__):  # noqa: N802
        idle = dict.fromkeys(("start", "stop", "abort"), lambda **_: None)
        return SimpleNamespace(write=lambda _: self.flowing.wait(), close=self.closed.set, **idle)

    def _terminate(self):
        self.is_listed = False

    def _initialize(self):
        self.is_listed = True


@pytest.fixture
def portaudio(monkeypatch):
    found = PortAudio()
    monkeypatch.setattr(playout, "_sounddevice", lambda: found)
    return found


def test_a_device_that_hangs_does_not_keep_the_transmitter_keyed(portaudio, monkeypatch):
    key = []

    @contextmanager
    def keyed():
        key.append("down")
        try:
            yield
        finally:
            key.append("up")

    portaudio.flowing.clear()
    with monkeypatch.context() as hurried:
        hurried.setattr(playout, "STALL_SECONDS", 0.05)
        for cause in ("has stopped", "still hung"):
            with pytest.raises(TtsError, match=cause):
                Transmitter("USB", keyed=keyed).play(TONE, Event())
    assert key == ["down", "up"]
    portaudio.flowing.set()
    assert portaudio.closed.wait(30)
    assert Transmitter("USB").play(TONE, Event())


def test_a_device_that_is_plugged_in_again_is_found(portaudio):
    portaudio.is_listed = False
    assert Transmitter("USB").play(TONE, Event())
