"""Every route of the OpenAPI document, driven with input that is generated from its schemas."""

import json
import socket
from collections import Counter
from urllib.parse import quote

import pytest
from fastapi.testclient import TestClient
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from api.http.app import create_app
from assistant.access.identity import Role
from tests.support.announcing import FUNERAL
from tests.support.centres import FakeClock, centre_in
from tests.support.fuzzing import ODD_NUMBERS, ODD_TEXTS, odd_values

ENDLESS = ("/api/v1/live", "/api/v1/listen")
WORDS = ("Engine 41", "L8", "FDWL", "Fire 1", "14 Maple St", "mayday", "funeral", "storm", "7101")
MOMENTS = ("2026-03-03T12:00:00Z", "2026-03-03", "0001-01-01T00:00:00+14:00", "9999-12-31")
TRAFFIC = (
    "Engine 41 responding",
    "available",
    "Engine 7 on location, place it under control",
    "Mayday mayday mayday, Ladder 8",
    "Mayday mayday mayday, I am in the attic",
    "Engine 41, cancel the mayday",
)
FIRST = {
    "incidents": {"call_type": "FDWL", "address": "14 Maple St", "units": ["E41", "L8"]},
    "notices": {"kind": "funeral", "data": FUNERAL},
}


class Inputs:
    """Mostly what a schema asks for, with IDs that exist, so that it gets past validation."""

    def __init__(self, document, centre, random):
        self.schemas, self.centre, self.random = document["components"]["schemas"], centre, random

    def value(self, schema, name=""):
        random = self.random
        if "$ref" in schema:
            return self.value(self.schemas[schema["$ref"].rpartition("/")[2]], name)
        if choices := schema.get("anyOf") or schema.get("oneOf"):
            return self.value(random.choice(choices), name)
        if random.random() < 0.08:
            return random.choice([None, [], {}, *ODD_NUMBERS, *ODD_TEXTS])
        if "enum" in schema or "const" in schema:
            return random.choice(schema.get("enum") or [schema["const"]])
        return getattr(self, f"_{schema.get('type', 'string')}")(schema, name)

    def _object(self, schema, _):
        if "properties" not in schema:
            fields = self.random.sample([*FUNERAL, "unit", "units", "time"], 3)
            odd = {name: self.value({}) for name in fields}
            return self.random.choice([{}, FUNERAL, odd, FUNERAL | {fields[0]: odd[fields[0]]}])
        return {
            name: self.value(inner, name)
            for name, inner in schema["properties"].items()
            if name in schema.get("required", ()) or self.random.random() < 0.4
        }

    def _array(self, schema, name):
        return [self.value(schema.get("items", {}), name) for _ in range(self.random.randrange(3))]

    def _string(self, schema, name):
        if schema.get("format", "").startswith("date"):
            return self.random.choice(MOMENTS)
        known = {"unit": WORDS[:2], "units": WORDS[:2], "kind": [*self.centre.formats.kinds]}
        fitting = known.get(name, WORDS)
        return self.random.choice(self.random.choice([fitting, fitting, ODD_TEXTS]))

    def _integer(self, schema, name):
        centre = self.centre
        existing = {
            "alert": centre.alerts.state.open,
            "incident": centre.board.state.incidents,
            "item": centre.queue.state.open,
            "card": centre.cards.state.waiting,
            "roll_call": centre.roll_calls.state.open,
            "notice": centre.schedule.state.notices,
            "revision": [1],
        }
        most = min(int(schema.get("maximum", 99)), centre.desk.last_id)
        return self.random.choice([*(existing.get(name) or range(most + 1))])

    _number = _integer

    def _boolean(self, *_):
        return self.random.random() < 0.5

    def _null(self, *_):
        return None

    def request(self, path, operation, odd):
        query, headers = [], {}
        for parameter in operation.get("parameters", ()):
            name = parameter["name"]
            text = str(self.value(parameter["schema"], name)).encode("utf-8", "surrogatepass")
            written = quote(text[:2000], safe="")
            if parameter["in"] == "path":
                path = path.replace(f"{{{name}}}", written)
            elif parameter["in"] == "query" and self.random.random() < 0.6:
                query.append(f"{name}={written}")
        body = operation.get("requestBody", {}).get("content", {}).get("application/json")
        content = json.dumps(odd)
        if body:
            headers["Content-Type"] = "application/json"
            if self.random.random() < 0.9:
                content = json.dumps(self.value(body["schema"]))
        return {"url": f"{path}?{'&'.join(query)}", "content": content, "headers": headers}


@pytest.fixture
def no_network(monkeypatch):
    """Generated text may look like an address, and none may be called."""

    def refuse(*_, **__):
        raise OSError("this test has no network")

    for name in ("connect", "connect_ex", "sendto"):
        monkeypatch.setattr(socket.socket, name, refuse)
    monkeypatch.setattr(socket, "getaddrinfo", refuse)


def set_the_scene(client):
    for path, body in FIRST.items():
        made = client.post(f"/api/v1/{path}", json=body)
        if path == "incidents" and made.is_success:
            client.post("/api/v1/roll-calls", json={"incident": made.json()["id"]})
    for text in TRAFFIC:
        client.post("/api/v1/transmissions", json={"text": text, "channel": "Fire 1"})


def test_no_input_is_a_fault_and_a_mayday_still_alerts(tmp_path, no_network):
    clock, answered = FakeClock(), Counter()
    with centre_in(tmp_path, clock) as centre, TestClient(create_app(centre)) as client:
        desk = centre.desk

        def sign_in():
            client.cookies.clear()
            token = centre.accounts.issue("pat", Role.SUPERVISOR)
            client.headers["Authorization"] = f"Bearer {token}"

        sign_in()
        document = client.get("/api/v1/openapi.json").json()
        operations = [
            (method, path, operation)
            for path, methods in document["paths"].items()
            for method, operation in methods.items()
            if path not in ENDLESS
        ]

        # The centre carries on from one round to the next, so a failure cannot be shrunk.
        @settings(max_examples=settings().max_examples // 12, phases=[Phase.generate])
        @given(st.randoms(use_true_random=True), odd_values)
        def each_route_once(random, odd):
            inputs = Inputs(document, centre, random)
            set_the_scene(client)
            for method, path, operation in random.sample(operations, len(operations)):
                clock.advance(seconds=1)
                request = inputs.request(path, operation, odd)
                reply = client.request(method, **request, follow_redirects=False)
                assert reply.status_code < 500, (method, request, reply.text)
                answered[reply.is_success] += 1
                if reply.status_code == 401:
                    sign_in()
            desk.tick()
            sign_in()
            assert client.get("/api/v1/state").is_success
            assert not [key for key in desk.alarms.state.active if key.startswith("part:")]
            before = desk.last_id
            cry = {"text": "Mayday mayday mayday", "channel": f"Fire {before}"}
            client.post("/api/v1/transmissions", json=cry)
            assert desk.is_saved and max(centre.alerts.state.open) > before

        each_route_once()
        assert answered[True] > answered.total() / 3, answered
        views = desk.views()
    with centre_in(tmp_path, clock) as again:
        assert again.alerts.view() == views["alerts"]
