CALL = {"call_type": "FDWL", "address": "4 Mill Rd", "box": "29-1", "units": ["Engine 29"]}
CARDS = "Box;1st due;2nd due\r\n29-1;E29;E34 XQ3\r\n30-1;;\r\n".encode("utf-16")


def test_run_cards_are_a_supervisors_to_load_and_name_the_next_due(service):
    api, boss = service.dispatcher, service.supervisor
    incident = api.post("/api/v1/incidents", json=CALL).json()["id"]
    assert api.put("/api/v1/run-cards/file", content=CARDS).status_code == 403
    loaded = boss.put("/api/v1/run-cards/file", content=CARDS).json()
    assert loaded["skipped"][0].startswith("the run cards:3: skipped '30-1'")
    assert loaded["unknown"] == ["'XQ3' is not a call sign of Bucks County"]
    refused = boss.put("/api/v1/run-cards/file", content=b"Box,Units\n3-Jul,E7\n")
    assert refused.status_code == 422
    assert refused.json()["detail"].startswith("the run cards:2: '3-Jul'")
    assert api.get("/api/v1/run-cards").json()["items"] == loaded["items"]
    assert api.get(f"/api/v1/incidents/{incident}/next-due").json()["items"] == ["Engine 34", "XQ3"]
    boss.delete("/api/v1/run-cards")
    assert api.get(f"/api/v1/incidents/{incident}/next-due").json()["items"] == []


def test_hospitals_checklists_hazards_and_timers(service):
    api = service.dispatcher
    at = f"/api/v1/incidents/{api.post('/api/v1/incidents', json=CALL).json()['id']}"
    assert service.stranger.get("/api/v1/hospitals").status_code == 401
    api.post("/api/v1/hospitals", json={"hospital": "Valley General", "status": "closed"})
    assert api.get("/api/v1/hospitals").json()["items"][-1]["label"] == "Closed"

    assert api.post(f"{at}/mass-casualty", json={"level": 9}).status_code == 422
    api.post(f"{at}/mass-casualty", json={"level": 1})
    api.post(f"{at}/steps", json={"checklist": "mass-casualty", "step": "qrs"})
    [checklist] = api.get(f"{at}/checklists").json()["items"]
    assert [step["id"] for step in checklist["steps"] if step["done"]] == ["qrs"]

    api.put(f"{at}/hazard", json={"hazard": "ice"})
    assert list(service.centre.particulars.view().values()) == ["ice"]

    kinds = api.get("/api/v1/timer-kinds").json()["items"]
    assert {"timer": "any-officer-page", "title": "Page for a chief officer"} in kinds
    assert api.post("/api/v1/timers", json={"timer": "patch"}).status_code == 422
    assert "name the unit" in api.post("/api/v1/timers", json={"timer": "emergency-id"}).text
    assert (
        api.post("/api/v1/timers", json={"timer": "emergency-id", "unit": "e34"}).status_code == 201
    )
    for call in (1, 2):
        service.clock.advance(seconds=10)
        service.centre.desk.tick()
        [prompt] = [p for p in api.get("/api/v1/timers").json()["prompts"] if p["counts_calls"]]
        assert prompt["title"] == f"Emergency ID: no answer from Engine 34, call {call} of 3"
        assert api.post(f"/api/v1/prompts/{prompt['id']}/no-answer").status_code == 200


def test_a_typed_date_is_fixed_on_the_centres_clock_when_it_is_entered(service):
    data = {"event": "the drill", "planned": "Mar 6th at noon", "rescheduled": "2026-03-13T23:00Z"}
    draft = service.dispatcher.post(
        "/api/v1/announcements", json={"kind": "cancellation", "data": data}
    ).json()
    assert (
        "Friday, March 6 at 1200 hours is cancelled. It will be held on Friday, March 13 at 1900"
        in draft["text"]
    )
    assert (draft["data"]["planned"], draft["source"], draft["own_words"]) == (
        "2026-03-06T12:00",
        "6-660",
        True,
    )


def test_the_incident_form_takes_shorthand_and_names_every_fault_at_once(service):
    api = service.dispatcher
    refused = api.post("/api/v1/incidents", json={"call_type": " ", "units": ["E22 XQ3", "T5"]})
    assert refused.status_code == 422
    assert [(each["field"], each["message"][:19]) for each in refused.json()["errors"][1:]] == [
        ("units", "'XQ3' is not a call"),
        ("units", "'T5' may be Tanker "),
    ]
    assert refused.json()["detail"].startswith("call_type: ")
    opened = api.post("/api/v1/incidents", json=CALL | {"units": ["E22 L3", "C22"]}).json()["id"]
    api.post(f"/api/v1/incidents/{opened}/units", json={"units": ["TW10, Station 22"]})
    assert list(service.centre.board.incident(opened).assigned) == [
        "Engine 22",
        "Ladder 3",
        "Chief 22",
        "Tower 10",
        "Station 22",
    ]
