"""Two servers, two workers, NATS and PostgreSQL as real processes, hearing real audio."""

import time
from contextlib import ExitStack
from pathlib import Path

import httpx
import pytest

import audio_fixtures
from assistant.access.accounts import Accounts
from assistant.access.identity import Role
from assistant.announcements.facts import AiringBegan
from assistant.desk.desk import system_clock
from assistant.log.store import Log
from assistant.transmissions.facts import CallReceived, Heard
from assistant.upkeep.transfer import opened
from tests.support import waiting
from tests.support.processes import Nats, Process

pytestmark = [pytest.mark.cluster, pytest.mark.timeout(900)]

CLIPS = Path(audio_fixtures.__file__).parent / "clips"
# A long one before a short one, so that two workers finish them out of order.
EXCHANGE = ("on_location.wav", "responding.wav", "returning.wav")
EVACUATE = {"kind": "evacuate", "data": {"box": "22-01"}}


def wait_until(condition):
    """Each look is a request or a query, so pause between them."""
    waiting.wait_until(lambda: condition() or time.sleep(0.2), 200)


class Region:
    def __init__(self, stack, folder, database):
        self._stack, self._folder = stack, folder
        self.nats = stack.enter_context(Nats(folder))
        self.log = Log(stack.enter_context(opened(folder / "admin", database)))
        accounts = Accounts(self.log.engine, system_clock)
        self._feed = accounts.issue("site", Role.FEED)
        headers = {"Authorization": f"Bearer {accounts.issue('pat', Role.SUPERVISOR)}"}
        self.http = stack.enter_context(httpx.Client(headers=headers, timeout=60, trust_env=False))
        (folder / "watchdesk.toml").write_text(
            f'profile = "bucks"\n[cluster]\ndatabase = "{database}"\nnats = "{self.nats.url}"'
        )
        self._first_call_at = int(time.time()) - 3600
        self.sent = 0

    def run(self, command):
        arguments = [*command.split(), "--config", "watchdesk.toml"]
        return self._stack.enter_context(Process(self._folder, "watchdesk", *arguments))

    def turn_to(self, server):
        self.http.base_url = server.says(r"listening on (\S+)")[1]

    def upload_an_exchange(self):
        for clip in EXCHANGE:
            form = {"key": self._feed, "system": 1, "talkgroup": 7}
            form["dateTime"] = self._first_call_at + 60 * self.sent
            audio = {"audio": (clip, (CLIPS / clip).read_bytes())}
            wait_until(lambda form=form, audio=audio: self._accepts(form, audio))
            self.sent += 1

    def _accepts(self, form, audio):
        reply = self.http.post("/api/call-upload", data=form, files=audio)
        assert not reply.is_client_error, reply.text
        return reply.is_success

    def assert_each_is_heard_once_in_order(self):
        wait_until(lambda: len(list(self.log.entries(Heard))) >= self.sent)
        heard = [entry.fact for entry in self.log.entries(Heard)]
        stored = [clip.clip for e in self.log.entries(CallReceived) for clip in e.fact.clips]
        assert [each.clip for each in heard] == stored
        assert len(heard) == self.sent
        assert all(each.text for each in heard)
        assert all(self.http.get(f"/api/v1/clips/{name}").is_success for name in stored)

    def alarm(self):
        alarms = self.http.get("/api/v1/state").json()["alarms"]
        return next((alarm["message"] for alarm in alarms if alarm["key"] == "workers"), "")

    def wait_for(self, metric):
        wait_until(lambda: metric in self.http.get("/metrics").text)

    def announcement(self, number):
        items = self.http.get("/api/v1/announcements").json()["items"]
        return next(item for item in items if item["id"] == number)


def test_nothing_is_lost_or_doubled_as_each_machine_dies_in_turn(tmp_path, postgres_url):
    with ExitStack() as stack:
        region = Region(stack, tmp_path, postgres_url)
        first = region.run("serve --data first --port 0")
        workers = [region.run("worker") for _ in range(2)]
        region.turn_to(first)
        second = region.run("serve --data second --port 0")
        region.wait_for("watchdesk_workers 2.0")
        region.upload_an_exchange()
        region.assert_each_is_heard_once_in_order()

        with workers[0].frozen():  # so that it dies with work in hand
            region.upload_an_exchange()
            workers[0].kill()
        region.assert_each_is_heard_once_in_order()
        region.wait_for("watchdesk_workers 1.0")

        with workers[1].frozen():
            region.upload_an_exchange()
            region.nats.kill()
        region.assert_each_is_heard_once_in_order()
        wait_until(lambda: "NATS cannot be used" in region.alarm())
        region.nats.start()
        wait_until(lambda: not region.alarm())

        second.says("standing by")
        region.wait_for("watchdesk_standby_servers 1.0")
        draft = region.http.post("/api/v1/announcements", json=EVACUATE).json()
        wait_until(lambda: region.announcement(draft["id"])["clip"])
        with workers[1].frozen():
            region.upload_an_exchange()
            region.http.post(f"/api/v1/announcements/{draft['id']}/approve", json={"revision": 1})
            wait_until(lambda: list(region.log.entries(AiringBegan)))
            first.kill()
        region.turn_to(second)
        region.assert_each_is_heard_once_in_order()
        assert region.announcement(draft["id"])["state"] == "failed"

        first = region.run("serve --data first --port 0")
        first.says("standing by")
        with second.frozen():  # it keeps its connections, and believes that it is still active
            region.turn_to(first)
            region.upload_an_exchange()
        second.says("another server has taken over")
        assert second.popen.wait(60) == 1
        region.assert_each_is_heard_once_in_order()
        assert len(list(region.log.entries(AiringBegan))) == 1

        assert workers[1].stop() == 0
        assert int(workers[1].says(r"stopped after (\d+) clips")[1]) > 0
        wait_until(lambda: "No recognition worker" in region.alarm())
        region.upload_an_exchange()
        region.assert_each_is_heard_once_in_order()
        assert first.stop() == 0
