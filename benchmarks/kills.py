"""Kills the real server again and again while calls for help come in, and counts what was lost.

Each life is `watchdesk serve` with the real models, in a process of its own that ends with
SIGKILL. It is forked from one that has already imported the code, which saves only that time.
"""

import argparse
import json
import multiprocessing
import os
import re
import resource
import sys
import threading
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib import import_module
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any

import httpx

import audio_fixtures
from api.cli.main import main as watchdesk
from assistant.access.accounts import Accounts
from assistant.access.identity import Role
from assistant.alerts.facts import AlertAcknowledged, AlertRaised
from assistant.announcements.facts import AiringBegan, AnnouncementApproved
from assistant.desk.alarms import AlarmRaised
from assistant.desk.desk import system_clock
from assistant.log.database import open_database
from assistant.log.store import Log
from assistant.transmissions.facts import ClipSetAside, Heard

MAYDAY = (Path(audio_fixtures.__file__).with_name("clips") / "mayday_alone.wav").read_bytes()
IMPORTED_ONCE = ("api.http.server", "assistant.assembly", "alembic.command", "piper", "spacy")
LONGEST_LIFE_SECONDS = 1.5
"""Once it listens: about the time to recognise a call and speak its announcement."""
USUAL_START_SECONDS = 4.0
"""A machine that is slower to start gets longer lives, or nothing would happen in them."""
LIVES_AN_UPLOAD = 3
KILLED_WHILE_STARTING = 0.1
PATIENCE_SECONDS = 600
SECRET = "whsec_" + "A" * 32


@dataclass
class Promises:
    """What the server has answered with success, and so may never lose. Each call has a channel."""

    calls: set[str] = field(default_factory=set)
    acknowledged: set[int] = field(default_factory=set)
    unanswered: dict[int, int] = field(default_factory=dict)
    """Uploads to be sent again, as a recorder would: the time of each, by talkgroup."""


@contextmanager
def pager() -> Iterator[tuple[str, set[int]]]:
    """A webhook on loopback, and the alerts that it has been told of."""
    paged: set[int] = set()

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self) -> None:
            with suppress(OSError, ValueError):  # the sender may die in mid-request
                body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
                paged.update([body["data"]["id"]] if body["type"] == "alert.raised" else [])
                self.send_response(204)
                self.end_headers()

        def log_message(self, *_: Any) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", paged
        server.shutdown()


def serve(data: Path) -> None:
    os.dup2(os.open(data / "output", os.O_WRONLY), 2)
    sys.argv = ["watchdesk", "serve", "--data", str(data), "--port", "0"]
    watchdesk()


class Trial:
    def __init__(self, data: Path, pager_url: str, seed: int) -> None:
        self.data, self.random, self.promises = data, Random(seed), Promises()
        self._start_seconds = 0.0
        accounts = Accounts(engine := open_database(data), system_clock)
        self._key, token = (accounts.issue(role, role) for role in (Role.FEED, Role.SUPERVISOR))
        engine.dispose()
        (data / "watchdesk.toml").write_text(
            f'profile = "bucks"\n[air]\ndispatcher = "691"\nclear_seconds = 0.1\n'
            f'[[notify.webhook]]\nurl = "{pager_url}"\nsecret = "{SECRET}"\n'
        )
        self.client = httpx.Client(
            headers={"Authorization": f"Bearer {token}"},
            timeout=PATIENCE_SECONDS,
            trust_env=False,
        )

    @contextmanager
    def server(self) -> Iterator[multiprocessing.process.BaseProcess]:
        (self.data / "output").write_text("")
        process = multiprocessing.get_context("fork").Process(target=serve, args=[self.data])
        process.start()
        try:
            yield process
        finally:
            process.kill()
            process.join()

    def wait_for(self, process: multiprocessing.process.BaseProcess) -> None:
        began = time.monotonic()
        while process.is_alive() and time.monotonic() < began + PATIENCE_SECONDS:
            if found := re.search(r"listening on (\S+)\s", (self.data / "output").read_text()):
                self.client.base_url = httpx.URL(found[1])
                self._start_seconds = time.monotonic() - began
                return
            time.sleep(0.02)
        raise SystemExit(f"the server did not start:\n{(self.data / 'output').read_text()}")

    def live(self, number: int, seconds: float) -> None:
        with self.server() as process:
            if self._start_seconds and self.random.random() < KILLED_WHILE_STARTING:
                time.sleep(self.random.uniform(0, self._start_seconds))
                return
            self.wait_for(process)
            if number % LIVES_AN_UPLOAD == 0:
                self.promises.unanswered[1000 + number] = int(time.time()) - 3
            seconds *= max(self._start_seconds / USUAL_START_SECONDS, 1)
            killer = threading.Timer(self.random.uniform(0, seconds), process.kill)
            killer.start()
            with suppress(httpx.TransportError):
                for turn in range(10_000):
                    self.work(f"Fire {number}-{turn}" if turn % 8 == 0 else None)
            killer.join()

    def work(self, channel: str | None) -> None:
        """A recorder and a dispatcher, each doing one thing."""
        promises, post = self.promises, self.client.post
        if channel:
            typed = {"text": "Mayday mayday mayday", "channel": channel}
            post("/api/v1/transmissions", json=typed).raise_for_status()
            promises.calls.add(channel)
        for talkgroup, at in list(promises.unanswered.items()):
            form = {"key": self._key, "talkgroup": str(talkgroup), "dateTime": str(at)}
            post("/api/call-upload", data=form, files={"audio": MAYDAY}).raise_for_status()
            promises.calls.add(f"Talkgroup {talkgroup}")
            if self.random.random() < 0.5:  # or its answer was lost, and it comes again
                del promises.unanswered[talkgroup]
        state = self.state()
        for item in state["announcements"]["queue"][:1]:
            verb = {"draft": "approve", "failed": "retry"}.get(item["state"], "claim")
            post(f"/api/v1/announcements/{item['id']}/{verb}", json={"revision": item["revision"]})
        for alert in state["alerts"][:-1][:1]:
            verb = "close" if alert["acknowledged_at"] else "acknowledge"
            post(f"/api/v1/alerts/{alert['id']}/{verb}").raise_for_status()
            promises.acknowledged.add(alert["id"])

    def state(self) -> Any:
        return self.client.get("/api/v1/state").raise_for_status().json()

    def catch_up(self) -> None:
        """A last life, until nothing waits. A clip that was set aside is replayed by hand."""
        with self.server() as process:
            self.wait_for(process)
            deadline = time.monotonic() + PATIENCE_SECONDS
            while time.monotonic() < deadline:
                self.client.post("/api/v1/set-aside/replay").raise_for_status()
                state = self.state()
                if not (state["backlog"]["waiting"] or state["deliveries"]["open"]):
                    return
                time.sleep(0.5)


def tell_of(channels: set[str], log: Log) -> None:
    for entry in log.entries():
        if getattr(entry.fact, "channel", None) in channels:
            print(entry.id, entry.at, entry.kind, entry.fact.model_dump_json(exclude_defaults=True))


def faults_in(log: Log, promises: Promises, paged: set[int]) -> Counter[str]:
    facts = {entry.id: entry.fact for entry in log.entries()}
    raised = {number: fact for number, fact in facts.items() if isinstance(fact, AlertRaised)}
    alerts = Counter(fact.channel for fact in raised.values() if fact.type == "mayday")
    heard = Counter(fact.channel for fact in facts.values() if isinstance(fact, Heard))
    acknowledged = {f.alert for f in facts.values() if isinstance(f, AlertAcknowledged)}
    alarms = [fact.key for fact in facts.values() if isinstance(fact, AlarmRaised)]
    approved, unapproved = set[int](), 0
    for fact in facts.values():
        if isinstance(fact, AnnouncementApproved):
            approved.add(fact.announcement)
        elif isinstance(fact, AiringBegan):
            unapproved += fact.announcement not in approved
            approved.discard(fact.announcement)
    tell_of(promises.calls - alerts.keys(), log)
    with log.engine.connect() as connection:
        is_whole = connection.exec_driver_sql("PRAGMA integrity_check").scalar() == "ok"
    return Counter(
        {
            "calls for help with no alert": len(promises.calls - alerts.keys()),
            "calls heard or raised twice": sum(n > 1 for n in (alerts | heard).values()),
            "alerts that paged nobody": len(raised.keys() - paged),
            "acknowledgments lost": len(promises.acknowledged - acknowledged),
            "airings with no fresh approval": unapproved,
            "faults in a part or an entry": sum(
                key.startswith(("part:", "worker:", "unreadable", "index")) for key in alarms
            ),
            "gaps in the log": max(facts) - len(facts),
            "damage to the database": not is_whole,
        }
    )


def main() -> int:
    parser = argparse.ArgumentParser()
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--life", type=float, default=LONGEST_LIFE_SECONDS, help="in seconds")
    options = parser.parse_args()
    for module in IMPORTED_ONCE:
        import_module(module)
    with TemporaryDirectory() as folder, pager() as (url, paged):
        trial = Trial(Path(folder), url, options.seed)
        for number in range(options.kills):
            trial.live(number, options.life)
            print(f"{number + 1} killed, {len(trial.promises.calls)} calls", file=sys.stderr)
        used = resource.getrusage(resource.RUSAGE_CHILDREN)
        trial.catch_up()
        log = Log(open_database(trial.data))
        faults = faults_in(log, trial.promises, paged)
        kinds = Counter(entry.kind for entry in log.entries(AiringBegan, ClipSetAside))
        log.engine.dispose()
    print(
        f"{options.kills} kills, with {len(trial.promises.calls)} calls for help accepted,"
        f" {kinds['AiringBegan']} airings begun and {kinds['ClipSetAside']} clips set aside"
        f" ({(used.ru_utime + used.ru_stime) / options.kills:.1f} s of processor time each)"
    )
    for fault, count in faults.items():
        print(f"{fault}: {count:d}")
    return 1 if faults.total() else 0


if __name__ == "__main__":
    sys.exit(main())
