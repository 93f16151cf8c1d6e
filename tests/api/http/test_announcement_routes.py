from tests.support.announcing import FUNERAL
from tts.audio import Audio

API = "/api/v1"


def test_a_draft_is_filled_previewed_approved_and_played_by_one_console(service):
    pat, sam = service.dispatcher, service.supervisor
    draft = pat.post(f"{API}/announcements", json={"kind": "go-ahead"}).json()
    url = f"{API}/announcements/{draft['id']}"
    assert (draft["text"], draft["missing"]) == ("Proceed [Unit].", ["unit"])
    assert [(field["name"], field["required"]) for field in draft["fields"]] == [("unit", True)]
    assert pat.post(f"{url}/approve", json={"revision": 1}).status_code == 422

    assert pat.patch(url, json={"data": {"unit": "e22"}}).json()["text"] == "Proceed Engine 22."
    assert pat.post(f"{url}/approve", json={"revision": 1}).status_code == 409
    while service.centre.renderer.step():
        pass
    approved = pat.post(f"{url}/approve", json={"revision": 2}).json()
    assert Audio.from_wav(pat.get(f"{API}/clips/{approved['clip']}").content).seconds > 0.5
    assert sam.post(f"{url}/approve", json={"revision": 2}).status_code == 409

    service.centre.player.step()
    assert [client.post(f"{url}/claim").status_code for client in (pat, sam)] == [200, 409]
    failed = pat.post(f"{url}/finished", json={"error": "Sound is blocked"}).json()
    assert (failed["state"], failed["reason"]) == ("failed", "Sound is blocked")
    pat.post(f"{url}/retry", json={"revision": 2})
    service.centre.player.step()
    sam.post(f"{url}/claim")
    assert sam.post(f"{url}/finished").json()["state"] == "aired"
    assert pat.get(f"{API}/state").json()["announcements"]["queue"] == []


def test_bad_requests_get_one_line(service):
    def refusal(kind, **data):
        reply = service.dispatcher.post(f"{API}/announcements", json={"kind": kind, "data": data})
        assert reply.status_code == 422
        return reply.json()["detail"]

    assert "local alarms" in refusal("under-control", box="Local Box 1-1")
    assert "unknown kind" in refusal("nonsense")
    assert "must be a time" in refusal("road-closing", until="noonish")
    assert service.dispatcher.post(f"{API}/announcements/999/reject").status_code == 404
    assert service.dispatcher.get(f"{API}/announcements").json()["items"] == []


def test_forms_can_be_built_and_previewed(service):
    pat = service.dispatcher
    kinds = {kind["kind"]: kind for kind in pat.get(f"{API}/announcement-kinds").json()["items"]}
    assert kinds["funeral"]["scheduled"]
    assert {field["name"] for field in kinds["funeral"]["fields"] if field["required"]} == {
        "company",
        "title",
        "name",
        "died",
    }
    assert "FDWL" in [each["code"] for each in pat.get(f"{API}/call-types").json()["items"]]
    request = {"kind": "funeral", "data": FUNERAL | {"name": ""}}
    assert pat.post(f"{API}/announcements/preview", json=request).json()["missing"] == ["name"]


def test_only_a_supervisor_keeps_the_schedule(service):
    pat, sam = service.dispatcher, service.supervisor
    service.centre.desk.do(
        "pat", lambda now: service.centre.board.post("Engine 22", "out_of_service", now)
    )
    for method, path, body in [
        ("POST", "notices", {"kind": "funeral", "data": FUNERAL}),
        ("PUT", "standing-approvals/funeral", {"granted": True}),
        ("PUT", "outages", {"unit": "Engine 22", "extend": True}),
    ]:
        assert pat.request(method, f"{API}/{path}", json=body).status_code == 403
        assert sam.request(method, f"{API}/{path}", json=body).is_success
    state = pat.get(f"{API}/state").json()
    [notice] = state["schedule"]["notices"]
    assert notice["next_at"] == state["schedule"]["next_report"] == "2026-03-04T00:00:00Z"
    assert [s["kind"] for s in state["schedule"]["standing"] if s["granted_by"]] == ["funeral"]
    assert state["outages"][0]["listed_until"] is None
    at, edit = f"{API}/notices/{notice['id']}", {"data": notice["data"] | {"viewing": "none"}}
    assert [each.put(at, json=edit).status_code for each in (pat, sam)] == [403, 200]
    assert pat.get(f"{API}/state").json()["schedule"]["notices"][0]["data"] == edit["data"]
    assert [sam.delete(f"{API}/notices/{notice['id']}").status_code for _ in "ab"] == [200, 404]


def test_a_mode_and_the_signing_number_show_in_the_state(service):
    pat = service.dispatcher
    pat.put(f"{API}/modes/storm", json={"on": True})
    pat.put(f"{API}/announcement-dispatcher", json={"number": "702"})
    state = pat.get(f"{API}/state").json()
    assert [mode["name"] for mode in state["modes"] if mode["on"]] == ["storm"]
    assert [item["kind"] for item in state["announcements"]["queue"]] == ["storm-mode"]
    assert state["announcements"]["dispatcher"] == "702"


def test_a_pronunciation_sounds_the_same_before_and_after_it_is_saved(service):
    sam, url = service.supervisor, f"{API}/pronunciations"
    word = {"written": "Oley", "said": "Oh lee"}
    trial = sam.get(f"{url}/sample", params=word).content
    assert sam.get(f"{url}/sample", params={"written": "Oley"}).content != trial
    sam.put(url, json=word)
    assert sam.get(f"{url}/sample", params={"written": "OLEY"}).content == trial
    sam.delete(url, params={"written": "oley"})
    assert sam.get(f"{API}/state").json()["pronunciations"] == {}
