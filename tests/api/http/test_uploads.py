"""Recorders' uploads, against the real server process."""

import json
import socket
import struct
import threading
import time
from contextlib import contextmanager, suppress
from datetime import datetime
from urllib.parse import urlsplit

import httpx
import psutil
import pytest

from asr.audio import to_wav
from assistant.access.accounts import Accounts
from assistant.access.identity import Role
from assistant.desk.desk import system_clock
from assistant.log.database import open_database
from assistant.transmissions.facts import CallReceived
from tests.support.centres import FakeClock, centre_in, served
from tests.support.processes import Process
from tests.support.radio import encoded, sdrtrunk_upload, trunk_recorder_upload
from tests.support.sounds import clip, joined, silence, write_stereo
from tests.support.waiting import wait_until

IMPORTED, DUPLICATE = "Call imported successfully.\n", "duplicate call rejected\n"


class Service:
    def __init__(self, folder):
        self.folder = folder
        accounts = Accounts(engine := open_database(folder / "data"), system_clock)
        self.key = accounts.issue("north", Role.FEED)
        self.token = accounts.issue("pat", Role.DISPATCHER)
        engine.dispose()

    def start(self):
        options = ["--data", "data", "--profile", "bucks", "--port", 0]
        self.process = Process(self.folder, "watchdesk", "serve", *options)
        url = self.process.says(r"listening on (\S+)")[1]
        self.sender = httpx.Client(base_url=url, timeout=60, trust_env=False)

    def upload(self, audio, talkgroup, at=None, **changes):
        at = at or int(time.time()) - 10
        return self.sender.post(**trunk_recorder_upload(self.key, audio, at, talkgroup, **changes))

    def get(self, path, **query):
        headers = {"Authorization": f"Bearer {self.token}"}
        return self.sender.get(f"/api/v1/{path}", params=query, headers=headers).raise_for_status()

    def state(self):
        return self.get("state").json()

    def heard_on(self, channel):
        """Oldest first, once nothing waits."""
        wait_until(lambda: not self.state()["backlog"]["waiting"], 200)
        return self.get("transmissions", channel=channel).json()["items"][::-1]

    def alert_on(self, channel):
        def found():
            return next((a for a in self.state()["alerts"] if a["channel"] == channel), None)

        return wait_until(found, 200)

    @contextmanager
    def full_disk(self):
        """The kernel refuses every write to a file, and it takes no privilege to ask for that."""
        process = psutil.Process(self.process.popen.pid)
        before = process.rlimit(psutil.RLIMIT_FSIZE)
        process.rlimit(psutil.RLIMIT_FSIZE, (0, before[1]))
        try:
            yield
        finally:
            process.rlimit(psutil.RLIMIT_FSIZE, before)


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    service = Service(tmp_path_factory.mktemp("uploads"))
    service.start()
    yield service
    service.process.kill()


def statuses(transmission):
    return [(event["unit"], event["status"]) for event in transmission["events"]]


def test_trunk_recorders_call_is_split_at_its_speakers_and_counts_once(service):
    first, at = clip("responding"), int(time.time()) - 240
    audio = encoded(joined(first, clip("returning")), "mp4")
    sources = json.dumps([{"pos": 0, "src": 11}, {"pos": len(first) / 16000, "src": 12}])
    fields = {"sources": sources, "talkgroupLabel": "Fire Main"}
    replies = [service.upload(audio, 1, at, **fields) for _ in range(2)]
    assert [(r.status_code, r.text) for r in replies] == [(200, IMPORTED), (200, DUPLICATE)]
    other_site = encoded(joined(first, clip("returning")), "mp3")
    assert service.upload(other_site, 1, at + 1, frequency=852000000, **fields).text == IMPORTED
    assert [(each["radio_id"], statuses(each)) for each in service.heard_on("Fire Main")] == [
        ("11", [("Engine 22", "responding")]),
        ("12", [("1251", "returning")]),
    ]


def test_sdrtrunk_passes_its_connection_test_only_with_a_feed_token(service):
    def passes(key):
        reply = service.sender.post(**sdrtrunk_upload({"key": key, "system": 1, "test": 1}))
        return reply.text.lower().startswith("incomplete call data: no talkgroup")

    assert [passes(key) for key in (service.key, service.token, "wrong", "")] == [1, 0, 0, 0]


@pytest.mark.parametrize(("talkgroup", "file_name"), [(2, 'filename="call.mp3"; '), (3, "")])
def test_sdrtrunks_upload_is_taken_despite_its_offer_of_http2(service, talkgroup, file_name):
    fields = {
        "key": service.key,
        "system": 1,
        "dateTime": int(time.time()) - 20 * talkgroup,  # Apart, or one is the other's copy.
        "talkgroup": talkgroup,
        "source": 7100221,
        "frequency": 0,
        "talkerAlias": "",
        "talkgroupLabel": "",
        "talkgroupGroup": "null",
        "systemLabel": "",
        "patches": "[]",
    }
    upload = sdrtrunk_upload(fields, encoded(clip("responding"), "mp3"), file_name)
    assert service.sender.post(**upload).text == IMPORTED
    (heard,) = service.heard_on(f"Talkgroup {talkgroup}")
    assert (heard["radio_id"], statuses(heard)) == ("7100221", [("Engine 22", "responding")])


def test_a_sidecars_emergency_flag_alerts_even_with_broken_audio(service):
    meta = json.dumps({"talkgroup": 4, "emergency": 1, "srcList": [{"src": 9, "tag": "Engine 28"}]})
    files = {"audio": b"broken" * 99, "meta": meta.encode()}
    url = "/api/trunk-recorder-call-upload"
    assert service.sender.post(url, data={"key": service.key}, files=files).text == IMPORTED
    alert = service.alert_on("Talkgroup 4")
    assert (alert["type"], alert["unit"]) == ("emergency_button", "Engine 28")


def test_what_cannot_be_taken_is_refused_with_its_cause(service):
    too_long = bytearray(to_wav(silence(120)))
    too_long[24:32] = (2000).to_bytes(4, "little") + (4000).to_bytes(4, "little")
    many_parts = {str(number): b"x" for number in range(101)}
    refusals = [
        (service.upload(b"", 5), 417, "no audio"),
        (service.upload(b"text" * 99, 5), 422, "not audio"),
        (service.upload(bytes(too_long), 5), 422, "longer than the limit of 900"),
        (service.sender.post("/api/call-upload", json={}), 400, "not multipart"),
        (service.sender.post("/api/call-upload", files=many_parts), 400, "more than 100 parts"),
    ]
    for reply, status, cause in refusals:
        assert (reply.status_code, cause in reply.text) == (status, True), reply.text
    assert service.heard_on("Talkgroup 5") == []
    (feed,) = service.get("feeds").json()["items"]
    assert "a call was refused" in feed["fault"]


def test_an_oversized_upload_is_refused_before_it_is_sent(service):
    address = urlsplit(str(service.sender.base_url))
    with socket.create_connection((address.hostname, address.port), 60) as connection:
        connection.sendall(
            b"POST /api/call-upload HTTP/1.1\r\nHost: x\r\nContent-Length: 40000000\r\n\r\n"
        )
        assert connection.recv(12).endswith(b"413")


def test_a_trusted_uploader_s_stereo_call_is_taken_at_an_address_with_a_trailing_slash(tmp_path):
    sides = (joined(clip(name), silence(5))[:80_000] for name in ("responding", "returning"))
    audio = write_stereo(tmp_path / "both.wav", *sides).read_bytes()
    radio = {"trusted_uploaders": ["north"]}
    with centre_in(tmp_path, FakeClock(), radio=radio) as centre, served(centre) as url:
        upload = trunk_recorder_upload(centre.accounts.issue("north", Role.FEED), audio, 1772557000)
        upload["url"] = f"{url}/{upload['url']}"
        assert [httpx.post(**upload, trust_env=False).text for _ in "12"] == [IMPORTED, DUPLICATE]
        calls = [entry.fact for entry in centre.desk.log.entries(CallReceived)]
    assert sorted(call.channel for call in calls) == ["Talkgroup 4101", "Talkgroup 4101 (right)"]
    assert all(each.trusts_radio_id for call in calls for each in call.clips)


def test_the_server_avoids_windows_s_default_loop_and_outlives_aborted_connections(
    tmp_path, monkeypatch
):
    class Proactor:
        def __init__(self):
            raise AssertionError("this loop stops listening after an aborted connection")

    monkeypatch.setattr("uvicorn.Config.get_loop_factory", lambda _: Proactor, raising=False)
    with centre_in(tmp_path, FakeClock()) as centre, served(centre) as url:
        for _ in range(20):
            with socket.create_connection(("127.0.0.1", urlsplit(url).port)) as connection:
                connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        assert httpx.get(f"{url}/api/v1/units", timeout=30, trust_env=False).status_code == 401


def test_a_flood_from_one_key_is_refused_and_another_key_is_not(tmp_path, monkeypatch):
    monkeypatch.setattr("api.http.app.REQUESTS_IN_TEN_SECONDS", 2)
    with centre_in(tmp_path, FakeClock()) as centre, served(centre) as url:
        flood, other = (centre.accounts.issue(name, Role.FEED) for name in ("flood", "other"))
        tests = (sdrtrunk_upload({"key": key, "test": 1}) for key in (flood, flood, flood, other))
        with httpx.Client(base_url=url, trust_env=False) as sender:
            assert [sender.post(**test).status_code for test in tests] == [417, 417, 429, 417]


def test_on_a_full_disk_a_mayday_alerts_unacknowledged_and_its_retry_counts_once(service):
    audio, at = to_wav(clip("mayday_alone")), int(time.time()) - 5
    with service.full_disk():
        assert [service.upload(audio, 6, at).status_code for _ in range(2)] == [507, 507]
        alert = service.alert_on("Talkgroup 6")
        assert service.get(f"clips/{alert['reports'][0]['clip']}").content.startswith(b"RIFF")
        wait_until(lambda: {"log", "disk"} <= {each["key"] for each in service.state()["alarms"]})
    wait_until(lambda: service.upload(audio, 6, at).text == DUPLICATE)
    assert len(service.heard_on("Talkgroup 6")) == 1


def test_after_kill_9_each_acknowledged_call_is_on_record_once(service):
    audio, began = to_wav(clip("responding")), int(time.time()) - 600
    assert service.upload(to_wav(clip("mayday_alone")), 7, began + 540).is_success  # No copy.
    alert, acknowledged = service.alert_on("Talkgroup 7"), []

    def send_until_it_dies():
        with suppress(httpx.TransportError):
            for at in range(began, began + 500, 10):
                service.upload(audio, 8, at).raise_for_status()
                acknowledged.append(at)

    sender = threading.Thread(target=send_until_it_dies)
    sender.start()
    wait_until(lambda: len(acknowledged) >= 4)
    service.process.kill()
    sender.join()
    service.start()
    assert service.alert_on("Talkgroup 7")["id"] == alert["id"]
    cut_off = acknowledged[-1] + 10  # it may have been stored or not, and its sender tries again
    assert service.upload(audio, 8, cut_off).is_success
    assert service.upload(audio, 8, acknowledged[-1]).text == DUPLICATE
    heard = service.heard_on("Talkgroup 8")
    times = [int(datetime.fromisoformat(each["spoken_at"]).timestamp()) for each in heard]
    assert times == [*acknowledged, cut_off]
    assert all(service.get(f"clips/{each['clip']}").content for each in heard)
