"""The real server process, watched as a console watches it."""

import json
import subprocess
import sysconfig
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import httpx
import psutil

import audio_fixtures
from assistant.access.accounts import Accounts
from assistant.access.identity import Role
from assistant.desk.desk import system_clock
from assistant.log.database import open_database

ROSTER = Path(audio_fixtures.__file__).parent / "demo_roster.csv"
WATCHDESK = Path(sysconfig.get_path("scripts")) / "watchdesk"
LISTENING = "listening on "


@dataclass
class Service:
    client: httpx.Client
    feed_key: str
    process: psutil.Process
    start_up_seconds: float
    transmissions: list[tuple[float, dict[str, Any]]] = field(default_factory=list)
    """Each with the Unix time at which it reached the console."""
    alerts: dict[str, float] = field(default_factory=dict)
    """When each channel's first alert reached the console."""

    def get(self, path: str, **query: str | int) -> Any:
        return self.client.get(f"/api/v1/{path}", params=query).raise_for_status().json()

    def megabytes(self) -> float:
        return float(self.process.memory_info().rss) / 1e6

    def open_console(self) -> None:
        threading.Thread(target=self._follow, daemon=True).start()

    def _follow(self) -> None:
        with suppress(httpx.HTTPError), self.client.stream("GET", "/api/v1/live") as stream:
            for line in stream.iter_lines():
                kind, _, value = line.partition(": ")
                if kind == "event":
                    event = value
                elif kind == "data" and event == "transmissions":
                    self.transmissions += [(time.time(), each) for each in json.loads(value)]
                elif kind == "data" and event == "state":
                    for alert in json.loads(value).get("alerts", ()):
                        self.alerts.setdefault(alert["channel"], time.time())


@contextmanager
def serve(data: Path, settings: str = "") -> Iterator[Service]:
    accounts = Accounts(engine := open_database(data), system_clock)
    key, token = (accounts.issue(role, role) for role in (Role.FEED, Role.DISPATCHER))
    engine.dispose()
    (data / "watchdesk.toml").write_text(settings)
    options = ["--data", data, "--profile", "bucks", "--roster", ROSTER, "--port", "0"]
    command = [str(part) for part in (WATCHDESK, "serve", *options)]
    began = time.perf_counter()
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            url = _url_from(process)
            seconds = time.perf_counter() - began
            headers = {"Authorization": f"Bearer {token}"}
            with httpx.Client(
                base_url=url, headers=headers, timeout=120, trust_env=False
            ) as client:
                yield Service(client, key, psutil.Process(process.pid), seconds)
        finally:
            process.terminate()
            process.communicate()


def _url_from(process: subprocess.Popen[str]) -> str:
    said = []
    for line in process.stderr or ():
        if LISTENING in line:
            return line.partition(LISTENING)[2].split()[0]
        said.append(line)
    raise SystemExit(f"the server did not start:\n{''.join(said)}")


def row(measure: str, figure: str, target: str, met: bool) -> None:
    print(f"{measure}: {figure} (target {target}: {'met' if met else 'MISSED'})", flush=True)
