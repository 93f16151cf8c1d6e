import json
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from api.replay.terminal import print_report
from assistant.recordings.report import Report
from audio_fixtures.demo import DEMO_LINES, DEMO_ROSTER
from tests.support.sounds import CLIPS

WATCHDESK = Path(sys.executable).with_name("watchdesk")
LAST_YEAR = 1_740_000_000
NAMED_MAYDAY = next(line.clip for line in DEMO_LINES if line.words.startswith("Mayday"))


def record(folder, name, second, **sidecar):
    stem = folder / f"{name}-call"
    audio = NAMED_MAYDAY if name == "mayday" else CLIPS / f"{name}.wav"
    shutil.copy(audio, stem.with_suffix(audio.suffix))
    told = {"talkgroup": 7, "start_time": LAST_YEAR + second} | sidecar
    stem.with_suffix(".json").write_text(json.dumps(told))


@pytest.fixture
def start(tmp_path, monkeypatch):
    """The command on `tmp_path`, which must leave nothing behind."""
    (scratch := tmp_path / ".scratch").mkdir()
    monkeypatch.setenv("TMPDIR", str(scratch))
    started = []

    def run(*options):
        command = [WATCHDESK, "replay", tmp_path, "--profile", "bucks", "--roster", DEMO_ROSTER]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        started.append(subprocess.Popen([*command, "--json", *options], **pipes))
        return started[-1]

    yield run
    for process in started:
        process.kill()
        process.communicate()
    assert not list(scratch.glob("watchdesk*"))


def test_a_folder_is_replayed_to_its_report(tmp_path, start, capsys):
    record(tmp_path, "responding", 0)
    record(tmp_path, "mayday", 7200, emergency=1)
    record(tmp_path, "hiss", 30)
    (tmp_path / "empty.wav").touch()
    process = start()
    out, errors = process.communicate()
    report = json.loads(out)
    assert process.returncode == 1
    assert errors.splitlines() == [f"watchdesk: {tmp_path}/empty.wav is empty"]
    counts = ("files", "transmissions", "statuses", "emergency_buttons", "complete")
    assert [report[name] for name in counts] == [4, 2, 1, 1, True]
    [call] = report["distress_calls"]
    assert (call["level"], call["unit"], call["channel"]) == ("alert", "Ladder 3", "Talkgroup 7")
    assert call["spoken_at"].startswith("2025-02-19T23:20:0")
    assert report["distress"]["alert"]["per_hour"] == round(3600 / report["talk_seconds"], 1)
    assert report["distress"]["possible"] == {"count": 0, "per_hour": 0}

    print_report(Report(**report), None)
    assert "Alert: MAYDAY, Ladder 3 on Talkgroup 7" in capsys.readouterr().out


def test_the_console_follows_a_replay_that_spans_days_and_stays_open(tmp_path, start):
    record(tmp_path, "responding", 0)
    record(tmp_path, "on_location", 40 * 86400)
    process = start("--console", "--no-browser")
    link = next(line.strip() for line in process.stderr if "/link/" in line)
    with httpx.Client(base_url=link.partition("/link/")[0], trust_env=False, timeout=60) as visitor:
        visitor.get(link)
        report = json.loads(process.stdout.readline())
        state = visitor.get("/api/v1/state").json()
    assert (report["statuses"], report["complete"]) == (2, True)
    assert [(unit["unit"], unit["status"]) for unit in state["units"]] == [
        ("Engine 22", "on_location")
    ]
    assert (state["demo"]["title"], state["demo"]["finished"]) == ("Replay", True)
    assert "deliveries" not in state
    process.send_signal(signal.SIGINT)
    assert process.wait() == 0
