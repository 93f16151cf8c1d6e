"""A centre that takes in radio, and a sound card to feed it."""

import tempfile
from contextlib import ExitStack
from datetime import timedelta
from pathlib import Path

import pytest

from asr.feeds.call import Call, Turn
from assistant.assembly import open_centre
from assistant.settings import Settings
from assistant.traffic.intake import Source
from tests.support.centres import FakeClock
from tests.support.pulse import VirtualCard
from tests.support.radio import ScriptedRecogniser, heard


class RadioRoom:
    """A centre whose workers the test steps, and whose recogniser follows a script."""

    def __init__(self, folder):
        self.folder, self.clock, self.recogniser = folder, FakeClock(), ScriptedRecogniser()
        self.stack = ExitStack()

    def open(self, **settings):
        self.stack.close()
        chosen = Settings(data=self.folder / "data", profile="bucks", **settings)
        self.centre = self.stack.enter_context(
            open_centre(chosen, self.recogniser, self.clock, run=False)
        )
        self.pipeline = self.centre.pipeline
        return self

    def call(self, text, talkgroup="1", ago=5, radio=None, alias=None, key=None, **fields):
        at = self.clock.now - timedelta(seconds=ago)
        call = Call(talkgroup, started_at=at, turns=(Turn(0, radio, alias),), **fields)
        return self.centre.intake.take_call(
            self.recogniser.clip(text), call, Source("", "feed"), key
        )

    def work(self):
        """Everything on record once the backlog is gone."""
        while self.pipeline.step():
            pass
        return heard(self.centre)

    def texts(self):
        return [each.text for each in heard(self.centre)]


@pytest.fixture
def radio_room(tmp_path):
    room = RadioRoom(tmp_path)
    with room.stack:
        yield room


@pytest.fixture
def virtual_card(monkeypatch):
    with tempfile.TemporaryDirectory() as short:  # a socket's path is limited to about 100 bytes
        for name in ("PULSE_RUNTIME_PATH", "PULSE_STATE_PATH", "XDG_CONFIG_HOME"):
            monkeypatch.setenv(name, short)
        monkeypatch.setenv("PULSE_SERVER", f"unix:{short}/socket")
        card = VirtualCard(Path(short))
        card.plug_in()
        try:
            yield card
        finally:
            card.unplug()
