"""Whatever a client sends, it gets a refusal and not a fault, and a MAYDAY still alerts."""

import http.client
import json

import pytest

from tests.support.disks import Disk

JSON = {"Content-Type": "application/json"}
MAYDAY = {"text": "Mayday mayday mayday, Ladder 8"}


@pytest.mark.parametrize(
    ("route", "body", "cause"),
    [
        ("POST announcements", r'{"kind": "go-ahead", "data": {"unit": "E\ud83d"}}', "unit: holds"),
        ("POST notices", r'{"kind": "funeral", "data": {"\udc00": 1}}', "half of a character"),
        ("PUT roster", r'{"items": [{"name": "Engine 4\ud83d"}]}', "name: holds half"),
        ("POST announcements", f'{{"data": {{"x": {"[" * 220}{"]" * 220}}}}}', "nested"),
        ("POST announcements", "[" * 100_000, "nested"),
        ("POST announcements", '{"kind": "go-ahead", "data": {"unit": NaN}}', "not a number"),
        ("PUT roster", json.dumps({"items": [{"name": "Engine 4\nDELETE"}]}), "line break"),
        ("PUT roster", json.dumps({"items": [{"name": "E" * 100_000}]}), "longer than"),
        ("GET transmissions?since=0001-01-01T00:00:00%2B05:00", None, "year"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_it_is_refused_with_its_cause_and_nothing_is_recorded(service, route, body, cause):
    (method, path), desk = route.split(), service.centre.desk
    before = desk.last_id
    reply = service.supervisor.request(method, f"/api/v1/{path}", content=body, headers=JSON)
    assert (reply.status_code, desk.last_id) == (422, before)
    assert cause in reply.json()["detail"]
    service.dispatcher.post("/api/v1/transmissions", json=MAYDAY)
    assert (len(service.centre.alerts.view()), desk.is_saved) == (1, True)


@pytest.mark.parametrize(("role", "status"), [("stranger", 401), ("dispatcher", 403)])
def test_a_large_roster_is_refused_before_it_is_sent(service, role, status):
    connection = http.client.HTTPConnection(service.url.removeprefix("http://"), timeout=60)
    headers = {**getattr(service, role).headers, **JSON, "Content-Length": str(29 << 20)}
    connection.request("PUT", "/api/v1/roster", headers=headers)
    assert connection.getresponse().status == status
    connection.close()


def test_health_and_the_consoles_say_when_the_log_cannot_be_written(service):
    health, desk = service.stranger.get, service.centre.desk
    assert health("/healthz").json() == {"status": "ok"}
    (disk := Disk(desk.log)).failing = True
    assert service.dispatcher.post("/api/v1/transmissions", json=MAYDAY).status_code == 201
    assert health("/healthz").json() == {"status": "degraded", "faults": ["log"]}
    assert [health(f"/healthz{query}").status_code for query in ("", "?strict=true")] == [200, 503]
    state = service.dispatcher.get("/api/v1/state").json()
    assert ([alarm["key"] for alarm in state["alarms"]], len(state["alerts"])) == (["log"], 1)
    disk.failing = False
    desk.save()
    assert health("/healthz?strict=true").json() == {"status": "ok"}


def test_a_steady_feed_is_not_refused_after_the_clock_is_set_back(monkeypatch, request):
    monkeypatch.setattr("api.http.app.REQUESTS_IN_TEN_SECONDS", 4)
    service = request.getfixturevalue("service")
    form = {"key": (None, service.feed.headers["authorization"].split()[1]), "test": (None, "1")}
    for number in range(12):
        service.clock.advance(seconds=5)
        service.clock.jump(hours=-1 if number == 2 else 0)
        assert service.stranger.post("/api/call-upload", files=form).status_code == 417
        assert service.dispatcher.get("/api/v1/alerts").status_code == 200
