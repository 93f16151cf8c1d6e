import json

import pytest

from api.http.live import TRANSMISSIONS_HELD
from assistant.transmissions.facts import Heard


def say(service, text, **more):
    return service.dispatcher.post("/api/v1/transmissions", json={"text": text, **more}).json()


def items(client, path, **params):
    return client.get(f"/api/v1/{path}", params=params).json()["items"]


def test_a_call_is_worked_and_exported(service):
    post = service.dispatcher.post
    opened = post("/api/v1/incidents", json={"call_type": "FBLD", "units": ["E22"]})
    incident = opened.json()["id"]
    say(service, "Engine 22 responding")
    say(service, "on location", channel="Fire 2")
    (card,) = items(service.dispatcher, "cards")
    posting = post(f"/api/v1/cards/{card['id']}/accept", json={"unit": "e22"}).json()["id"]
    (unit,) = items(service.dispatcher, "units")
    assert (unit["unit"], unit["status"], unit["incident"]) == (
        "Engine 22",
        "on_location",
        incident,
    )
    assert post(f"/api/v1/cards/{card['id']}/accept").status_code == 409
    post(f"/api/v1/postings/{posting}/undo")
    times = service.supervisor.get(f"/api/v1/incidents/{incident}/unit-times.csv")
    noon = "2026-03-03T12:00:00-05:00"
    assert times.text.splitlines()[1].startswith(f"Engine 22,{noon},{noon},,,")
    assert service.supervisor.get("/api/v1/tally?days=2").json()["total"]["posted"] == 1
    assert items(service.supervisor, "incident-history")[0]["details"]["call_type"] == "FBLD"


def test_transmissions_are_paged_searched_and_corrected(service):
    said = [say(service, f"Engine {number} radio check")["id"] for number in range(1, 6)]
    found, cursor = [], {}
    while cursor is not None:
        page = service.dispatcher.get("/api/v1/transmissions", params={"limit": 2, **cursor}).json()
        found += [item["id"] for item in page["items"]]
        cursor = page["next"] and {"cursor": page["next"]}
    assert found == said[::-1]
    service.dispatcher.put(f"/api/v1/transmissions/{said[2]}/text", json={"text": "Engine 13"})
    (third,) = items(service.dispatcher, "transmissions", q="ENGINE 3")
    assert (third["id"], third["corrected_text"]) == (said[2], "Engine 13")


def test_a_roster_is_uploaded_and_used_at_once(service):
    roster = "Unit;Service\nEngine 22;fire\nMedic 108;ems\n".encode("utf-16")
    assert service.supervisor.put("/api/v1/roster/file", content=roster).status_code == 200
    refused = service.dispatcher.post("/api/v1/postings", json={"unit": "E9", "status": "staging"})
    assert refused.json() == {"detail": "'E9' is not on the roster"}
    assert service.supervisor.put("/api/v1/roster/file", content=b"\0\1\2").status_code == 422
    assert [unit["unit"] for unit in items(service.dispatcher, "units")] == [
        "Engine 22",
        "Medic 108",
    ]


@pytest.mark.parametrize(
    ("route", "body", "status", "cause"),
    [
        ("GET /api/v1/units?limit=501", None, 422, "limit"),
        ("POST /api/v1/postings", '{"unit": "E22", "status": "lunch"}', 422, "status"),
        ("POST /api/v1/incidents", '{"call_type": "Fire", "adress": "x"}', 422, "adress"),
        ("POST /api/v1/transmissions", '{"text": "\\ud800"}', 422, "text"),
        ("POST /api/v1/recordings", "not audio", 422, "audio"),
        ("POST /api/v1/alerts/99/acknowledge", None, 409, "not open"),
        ("GET /api/v1/incidents/1/neris.json", None, 404, "no incident"),
    ],
)
def test_a_bad_request_names_its_cause(service, route, body, status, cause):
    headers = {"Content-Type": "application/json"}
    reply = service.supervisor.request(*route.split(), content=body, headers=headers)
    assert (reply.status_code, cause in reply.json()["detail"]) == (status, True)


def test_a_stream_that_comes_back_misses_nothing(service):
    last_seen = say(service, "Engine 22 responding")["id"]
    heard = Heard(channel="Fire 1", spoken_at=service.clock(), text="radio check")
    missed = service.centre.desk.record(*[heard] * (TRANSMISSIONS_HELD + 50))
    sent = []
    headers = {"Last-Event-ID": str(last_seen)}
    with service.dispatcher.stream("GET", "/api/v1/live", headers=headers) as stream:
        lines = stream.iter_lines()
        while (line := next(lines)) != "event: beat":
            if line == "event: transmissions":
                sent += [item["id"] for item in json.loads(next(lines).removeprefix("data: "))]
    assert sent == [entry.id for entry in missed]
