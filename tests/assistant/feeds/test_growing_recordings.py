"""A recorder that adds each transmission to one file, as RTLSDR-Airband does."""

import os
from datetime import UTC, datetime

import pytest

from asr.audio import SAMPLE_RATE, to_wav
from assistant.feeds.folders import FolderReader
from tests.support.centres import worker_of
from tests.support.radio import alarms, encoded
from tests.support.sounds import clip, joined, silence, write_stereo


class Recorder:
    def __init__(self, room):
        self.room, self.folder = room, room.folder / "in"
        self.folder.mkdir()
        room.clock.now = datetime.now(UTC)  # files are stamped by the real clock

    def start_watchdesk(self):
        self.room.open(radio={"folders": [{"path": self.folder, "channel": "Fire 1"}]})
        return self.wait(1)

    def add(self, data, name="fire_20260609_14.mp3"):
        with (self.folder / name).open("ab") as file:
            file.write(data)
        os.utime(self.folder / name, (self.room.clock.now.timestamp(),) * 2)

    def say(self, name):
        self.add(encoded(joined(clip(name), silence(1.5)), "mp3", {"title": ""})[45:])

    def wait(self, seconds=3):
        """Everything taken in so far."""
        centre = self.room.centre
        for _ in range(3):
            while worker_of(centre, FolderReader).step():
                pass
            self.room.clock.advance(seconds=seconds / 3)
        worker_of(centre, FolderReader).step()
        for _ in range(30):
            centre.lines.step()
        return list(centre.inbox.state.waiting.values())


@pytest.fixture
def recorder(radio_room):
    return Recorder(radio_room)


def lengths(*names):
    return [pytest.approx(len(clip(name)) / SAMPLE_RATE, abs=0.6) for name in names]


def test_only_new_audio_is_heard_after_any_quiet_and_across_a_restart(recorder):
    recorder.say("chatter")  # earlier in the hour, before the folder was ever watched
    assert recorder.start_watchdesk() + recorder.wait() == []
    recorder.say("responding")
    recorder.wait(900)
    recorder.say("on_location")
    said_at = recorder.room.clock.now
    assert abs((recorder.wait()[-1].spoken_at - said_at).total_seconds()) < 15
    recorder.room.stack.close()
    recorder.say("returning")
    recorder.start_watchdesk()
    taken = recorder.wait()
    assert [each.seconds for each in taken] == lengths("responding", "on_location", "returning")
    assert alarms(recorder.room.centre) == {}


@pytest.mark.parametrize("kind", ["wav", "mp3"])
def test_a_writer_s_pause_in_the_middle_of_a_sentence_does_not_cut_it(recorder, monkeypatch, kind):
    monkeypatch.setattr("assistant.feeds.files.WRITER_PAUSE_SECONDS", 600)
    recorder.start_watchdesk()
    whole = encoded(joined(clip("on_location"), silence(2)), kind)
    recorder.add(whole[: len(whole) // 3], f"call.{kind}")
    assert recorder.wait() == []
    recorder.add(whole[len(whole) // 3 :], f"call.{kind}")
    (taken,) = recorder.wait()
    assert ([taken.seconds], taken.doubt) == (lengths("on_location"), None)


def test_a_writer_that_never_goes_on_leaves_a_question(recorder, monkeypatch):
    monkeypatch.setattr("assistant.feeds.files.WRITER_PAUSE_SECONDS", 0.5)
    recorder.start_watchdesk()
    recorder.add(to_wav(clip("on_location"))[:50_000], "call.wav")
    assert [each.doubt for each in recorder.wait()] == ["The audio stops before the speaker does"]


def test_sides_that_differ_are_two_channels(recorder):
    recorder.start_watchdesk()
    left, right = (joined(clip(name), silence(8))[:80_000] for name in ("responding", "returning"))
    write_stereo(recorder.folder / "both.wav", left, right)
    assert {each.channel: [each.seconds] for each in recorder.wait()} == {
        "Fire 1": lengths("responding"),
        "Fire 1 (right)": lengths("returning"),
    }
