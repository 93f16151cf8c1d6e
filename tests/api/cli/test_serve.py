"""The real `watchdesk serve` process, from `init` to a clean stop."""

import json
import ssl
import subprocess
import time
from pathlib import Path

import httpx
from prometheus_client.parser import text_string_to_metric_families

import audio_fixtures
from assistant.access.identity import Role
from assistant.board.facts import RosterSet
from assistant.settings import Settings
from assistant.upkeep.doctor import missing
from grammar.roster import Unit
from tests.support.centres import FakeClock, centre_in
from tests.support.certificates import make_certificate
from tests.support.postgres import free_port
from tests.support.processes import PROGRAMS, Process
from tests.support.waiting import wait_until

ROLES = ("feed", "dispatcher")
CLIP = Path(audio_fixtures.__file__).parent / "clips" / "responding.wav"


def watchdesk(folder, command):
    arguments = [PROGRAMS / "watchdesk", *command.split(), "--data", "centre"]
    return subprocess.run(arguments, cwd=folder, capture_output=True, text=True)


def figures(client):
    families = text_string_to_metric_families(client.get("/metrics").text)
    return {sample.name: sample.value for family in families for sample in family.samples}


def test_a_centre_serves_over_tls_logs_nothing_private_and_stops_cleanly(tmp_path):
    assert watchdesk(tmp_path, "init --profile bucks").returncode == 0
    certificate, _ = make_certificate(tmp_path / "centre", "desk")
    file = tmp_path / "centre" / "watchdesk.toml"
    tls = "[server]\ntls_certificate = 'desk.pem'\ntls_key = 'desk.key'"
    nobody_there = f"[[notify.ntfy]]\nurl = 'http://127.0.0.1:{free_port()}'\ntopic = 'hush-topic'"
    file.write_text(file.read_text().replace("[server]", tls) + nobody_there)
    feed, token = (watchdesk(tmp_path, f"token --role {r}").stdout.strip() for r in ROLES)

    with Process(tmp_path, "watchdesk", "serve", "--data", "centre", "--port", 0) as server:
        url = server.says(r"listening on (https\S+)")[1]
        trust = ssl.create_default_context(cafile=certificate)
        with httpx.Client(base_url=url, verify=trust, timeout=60, trust_env=False) as client:
            assert client.get("/metrics").status_code == 401
            client.headers["Authorization"] = f"Bearer {token}"
            form = {"key": feed, "system": 1, "talkgroup": 7, "dateTime": int(time.time()) - 20}
            audio = {"audio": (CLIP.name, CLIP.read_bytes())}
            assert client.post("/api/call-upload", data=form, files=audio).is_success
            wait_until(lambda: figures(client)["watchdesk_latency_seconds_count"] == 1)
            assert 15 < figures(client)["watchdesk_latency_seconds_sum"] < 300
            typed = {"text": "Mayday mayday mayday, trapped in the pantry", "channel": "7"}
            assert client.post("/api/v1/transmissions", json=typed).is_success
            client.get("/api/v1/transmissions", params={"q": "pantry"})
            client.post("/api/v1/session", json={"name": "pat", "password": "hush-password"})
            server.says("alarm .*ntfy")
            with client.stream("GET", "/api/v1/live"):  # an open console must not hold it up
                assert server.stop() == 0

    assert server.output.endswith("Watchdesk has stopped.\n")
    for private in (feed, token, "hush", "pantry", "responding", "traceback"):
        assert private.lower() not in server.output.lower()
    assert "Saved" in watchdesk(tmp_path, "backup copy.zip").stdout


def test_doctor_reports_each_fault_and_goes_on(tmp_path):
    (tmp_path / "centre").mkdir()
    (tmp_path / "centre" / "watchdesk.toml").write_text(
        "profile = 'bucks'\nroster = 'gone.csv'\nserver.port = 0\n"
        f"[[notify.ntfy]]\nurl = 'http://127.0.0.1:{free_port()}'\ntopic = 'chiefs'"
    )
    result = watchdesk(tmp_path, "doctor --json")
    found = {line["check"]: line["fault"] for line in map(json.loads, result.stdout.splitlines())}
    assert result.returncode == 1
    assert "gone.csv" in found["Profile and roster"]
    assert {check for check, fault in found.items() if fault} == {
        "Profile and roster",
        "Users: 0",
        "Alerts by ntfy",
    }
    assert "The speech model hears a test MAYDAY" in found


def test_doctor_knows_what_is_missing_and_a_roster_that_was_uploaded(tmp_path):
    settings = Settings(data=tmp_path, profile="bucks", air={"device": "USB"})
    topics = {"roster", "streets", "feed", "tones", "cad", "alerts"}
    assert {gap.topic for gap in missing(settings)} == topics
    with centre_in(tmp_path, FakeClock()) as centre:
        centre.desk.record(RosterSet(units=(Unit(name="Engine 22"),)))
        centre.accounts.issue("recorder", Role.FEED)
    assert {gap.topic for gap in missing(settings)} == topics - {"roster", "feed"}
