import subprocess
import sys

from assistant.traffic.crashes import MOST_CRASHES
from tests.support.centres import client_for, served
from tests.support.radio import alerts

DIES_OVER_A_CLIP = """
import os, pathlib, sys
from assistant.traffic.crashes import Crashes
with Crashes(pathlib.Path(sys.argv[1])).watching(sys.argv[2]):
    os._exit(139)
"""


def test_a_clip_that_breaks_the_recogniser_is_shown_and_can_be_replayed_or_dismissed(radio_room):
    room = radio_room.open()
    room.recogniser.breaks_on = {"first", "second"}
    for number, text in enumerate(["first", "second", "third"]):
        room.call(text, ago=9 - number)
    assert [each.text for each in room.work()] == ["third"]
    room.open().recogniser.breaks_on.clear()
    with served(room.centre) as url, client_for(room.centre, url) as client:
        second, first = client.get("/api/v1/state").json()["backlog"]["set_aside"]
        assert first["reason"] == "The recognizer failed on it (RuntimeError)"
        assert client.get(f"/api/v1/clips/{first['clip']}").content.startswith(b"RIFF")
        assert client.post(f"/api/v1/set-aside/{second['clip']}/dismiss").is_success
        assert client.post(f"/api/v1/set-aside/{second['clip']}/replay").status_code == 409
        assert client.get("/api/v1/set-aside").json()["items"] == [first]
        assert client.post("/api/v1/set-aside/replay").is_success
    assert [each.text for each in room.work()] == ["third", "first"]


def test_only_a_clip_that_keeps_killing_the_process_is_set_aside(radio_room):
    room = radio_room.open()
    room.call("poison", ago=9)
    room.call("bystander")
    poison, bystander = room.centre.inbox.state.waiting
    for name in [bystander, *[poison] * MOST_CRASHES]:
        died = subprocess.run([sys.executable, "-c", DIES_OVER_A_CLIP, room.folder / "data", name])
        assert died.returncode == 139
    assert [each.text for each in room.open().work()] == ["bystander"]
    assert room.recogniser.asked == ["bystander"]
    inbox = room.centre.inbox
    room.centre.desk.do("chief", lambda _: inbox.replay(poison))
    assert room.work()[-1].text == "poison"


def test_a_fault_in_the_grammar_still_raises_a_possible_mayday(radio_room, monkeypatch):
    room = radio_room.open()
    monkeypatch.setattr(room.centre.language.interpreter, "read", None)
    room.call("Mayday, mayday, mayday")
    assert room.work() == []
    assert [(alert.type, alert.level) for alert in alerts(room.centre)] == [("mayday", "possible")]
    assert room.centre.inbox.view().set_aside_count == 1
