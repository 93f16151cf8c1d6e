"""The whole path, on the demo's audio and the real models."""

import io
import re

import httpx
from rich.console import Console

from api.demo import Demo, demo_settings
from api.demo.player import SkippingClock
from api.demo.terminal import Narrator
from asr.audio import decode
from assistant.assembly import open_centre
from assistant.board.facts import StatusPosted
from tests.support.centres import client_for, served, shared_recogniser
from tests.support.processes import Process
from tests.support.waiting import wait_until

SAID = {
    "Chief 22": ["responding", "on_location"],
    "Engine 22": ["responding", "on_location"],
    "Ladder 3": ["responding", "on_location"],
    "Engine 28": ["responding", "on_location", "out_of_service"],
    "Medic 108": ["responding", "on_location", "transporting", "at_hospital", "available"],
}


def test_radio_audio_reaches_the_board_the_alert_and_an_approved_announcement(tmp_path):
    clock, terminal = SkippingClock(), io.StringIO()
    with (
        open_centre(demo_settings(tmp_path), shared_recogniser(), clock) as centre,
        served(centre) as url,
        client_for(centre, url) as api,
    ):

        def items(name):
            return api.get(f"/api/v1/{name}").json()["items"]

        def announcement(kind):
            return next(item for item in items("announcements") if item["kind"] == kind)

        with Narrator(centre, Console(file=terminal, width=200)):
            Demo(centre).play_fast(clock)

        posted = {}
        for entry in centre.desk.log.entries(StatusPosted):
            posted.setdefault(entry.fact.unit, []).append(entry.fact.status)
        assert posted == SAID
        fire, fall = sorted(items("incidents"), key=lambda incident: incident["id"])
        assert [(i["source"], i["call_type"], i["address"], i["box"]) for i in (fire, fall)] == [
            ("heard", "FDWL", "135 N Main St", "Tactical Box 22-14"),
            ("heard", "AFALL", "48 Orchard Ln", ""),
        ]
        (question,) = items("questions")
        assert (question["about"]["kind"], question["about"]["offered"]) == ("close", fall["id"])
        (card,) = items("cards")
        assert {card["unit"], *card["alternatives"]} == {"Engine 3-1", "Engine 31"}
        (alert,) = items("alerts")
        assert (alert["type"], alert["level"], alert["unit"]) == ("mayday", "alert", "Ladder 3")
        assert alert["incident"] == fire["id"]
        assert alert["par"] == {"Engine 22": True, "Engine 28": True, "Ladder 3": True}
        assert "Engine 28" in announcement("equipment-report")["text"]
        assert "deep regret" in announcement("funeral")["text"]
        assert re.search(r"ALERT +MAYDAY Ladder 3.*Alerts: 1.*aired: 0", terminal.getvalue(), re.S)

        api.post(f"/api/v1/alerts/{alert['id']}/close")
        draft = announcement("under-control")
        route = f"/api/v1/announcements/{draft['id']}"
        assert api.post(f"{route}/claim").status_code == 409  # nothing plays before approval
        api.post(f"{route}/approve", json={"revision": draft["revision"]})
        wait_until(lambda: api.post(f"{route}/claim").is_success)
        audio = decode(api.get(f"/api/v1/clips/{draft['clip']}").content)
        assert api.post(f"{route}/finished", json={}).json()["state"] == "aired"
        assert "under control" in shared_recogniser().recognise(audio).text


def test_the_busy_demo_gives_a_link_for_each_position(tmp_path):
    with Process(tmp_path, "watchdesk", "demo", "--busy", "--no-browser") as demo:
        demo.says("2810 Ridge Rd")
        positions = []
        for link in re.findall(r"http://\S+/link/\S+", demo.output):
            with httpx.Client(follow_redirects=True, trust_env=False) as visitor:
                positions.append(visitor.get(visitor.get(link).url.join("/api/v1/position")).json())
        assert [(each["name"], len(each["channels"])) for each in positions] == [
            ("ems desk", 2),
            ("fire desk", 3),
        ]
        assert demo.stop() == 0


def test_the_live_demo_signs_its_visitor_in_plays_and_stops_cleanly(tmp_path):
    with Process(tmp_path, "watchdesk", "demo", "--no-browser") as demo:
        link = demo.says(r"http://\S+/link/\S+")[0]
        with httpx.Client(follow_redirects=True, trust_env=False) as visitor:
            assert visitor.get(link).url.path == "/"
        demo.says("opened +Tactical Box 22-14")
        assert demo.stop() == 0
        assert "Waiting for approval" in demo.output
