from sqlalchemy import update

from assistant.log import tables
from tests.support.calls import PAGE
from tests.support.centres import client_for

FALL = {"call_type": "AFALL", "address": "9 Wick Rd", "units": ["M129"]}


def items(service, name):
    return service.dispatcher.get(f"/api/v1/{name}").json()["items"]


def post(service, path, body=None):
    return service.dispatcher.post(f"/api/v1/{path}", json=body)


def test_the_service_follows_from_the_call_type_unless_it_is_given(service):
    opened = post(service, "incidents", FALL | {"units": []}).json()
    post(service, "incidents", FALL | {"address": "40 Oak Rd", "service": "fire"})
    assert [each["service"] for each in items(service, "incidents")] == ["ems", "fire"]
    service.dispatcher.put(f"/api/v1/incidents/{opened['id']}", json={"call_type": "FDWL"})
    assert items(service, "incidents")[0]["service"] == "fire"
    assert post(service, "incidents", FALL).json()["already_open"] is False
    assert post(service, "incidents", FALL).json()["already_open"] is True


def test_a_feed_posts_a_page_and_a_stranger_may_not(service):
    def send(client, body=PAGE):
        return client.post("/api/v1/cad-pages", json={"subject": "CAD PAGE", "body": body})

    assert (send(service.stranger).status_code, send(service.feed, "x" * 9000).status_code) == (
        401,
        422,
    )
    taken = [send(service.feed).json() for _ in range(2)]
    [incident] = items(service, "incidents")
    assert [(each["incident"], each["call"]["box"]) for each in taken] == [
        (incident["id"], "07044")
    ] * 2
    assert (incident["source"], incident["units"]) == ("page", ["Engine 7", "Ladder 3"])


def test_a_cads_token_only_sends_pages_and_is_not_missed_as_a_recorder(service):
    with client_for(service.centre, service.url, "cad") as cad:
        assert cad.post("/api/v1/cad-pages", json={"body": PAGE}).status_code == 201
        refused = cad.get("/api/v1/incidents")
        assert refused.status_code == 403 and "only send pages" in refused.text
        assert cad.get("/").headers["location"].startswith("/sign-in")
    service.clock.advance(minutes=1)
    service.centre.monitor.step()
    [watched] = service.centre.monitor.view()
    assert watched.name.startswith("Uploads from feed")


def test_a_dispatcher_moves_merges_annotates_and_reopens(service):
    first = post(service, "incidents", FALL).json()["id"]
    second = post(service, "incidents", FALL | {"units": [], "separate": True}).json()["id"]
    post(service, "unit-moves", {"unit": "m129", "incident": second})
    assert [each["units"] for each in items(service, "incidents")] == [[], ["Medic 129"]]
    post(service, f"incidents/{second}/remarks", {"text": "Key under the mat"})
    assert post(service, f"incidents/{first}/merge", {"incident": first}).status_code == 422
    post(service, f"incidents/{first}/merge", {"incident": second})
    assert post(service, f"incidents/{first}/close", {"disposition": "AA"}).is_success
    assert [each["id"] for each in items(service, "closed-incidents")] == [first]
    post(service, f"incidents/{first}/reopen")
    [incident] = items(service, "incidents")
    assert (incident["units"], incident["remarks"][0]["text"]) == (
        ["Medic 129"],
        "Key under the mat",
    )


def test_an_order_with_names_left_unread_needs_its_units(service):
    post(service, "incidents", {"call_type": "FDWL", "units": ["E7", "L3"], "announced": True})
    service.centre.pipeline.hear_typed("Engine 7, recall everything but my engine", "Fire", "pat")
    [question] = items(service, "questions")
    route = f"questions/{question['id']}/accept"
    assert "which units" in post(service, route).json()["detail"]
    assert post(service, route, {"units": ["L3"]}).is_success
    assert items(service, "incidents")[0]["notes"][0]["event"]["details"]["units"] == ["Ladder 3"]
    assert post(service, route).status_code == 409


def test_an_incident_that_cannot_be_read_does_not_end_the_history(service):
    oldest, damaged, newest = (
        post(service, "incidents", FALL | {"separate": True}).json()["id"] for _ in range(3)
    )
    with service.centre.desk.log.engine.begin() as connection:
        connection.execute(update(tables.log).where(tables.log.c.id == damaged).values(fact="{}"))
    url = "/api/v1/incident-history"
    first = service.supervisor.get(url, params={"limit": 2}).json()
    second = service.supervisor.get(url, params={"cursor": first["next"]}).json()
    assert [each["id"] for each in first["items"] + second["items"]] == [newest, oldest]
