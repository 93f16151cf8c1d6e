"""Who may look back, and what a bad question gets."""


def test_a_dispatcher_reads_a_timeline_and_the_rest_is_a_supervisors(service):
    dispatcher, supervisor = service.dispatcher, service.supervisor
    call = {"call_type": "FDWL", "address": "9 Elm St", "units": ["E22"]}
    incident = f"/api/v1/incidents/{dispatcher.post('/api/v1/incidents', json=call).json()['id']}"
    for text in ("Engine 22 on location", "Mayday, mayday, mayday, Engine 22"):
        dispatcher.post("/api/v1/transmissions", json={"text": text})

    story = dispatcher.get(f"{incident}/story").json()
    assert (story["call"], story["runs"][0]["unit"]) == ("Dwelling Fire", "Engine 22")
    assert "Engine 22: On location" in supervisor.get(f"{incident}/story.csv").text
    assert "StatusPosted" in supervisor.get(f"{incident}/timeline.csv").text
    for path in (f"{incident}/review.html", f"{incident}/story.csv", "/api/v1/log/lines"):
        assert dispatcher.get(path).status_code == 403

    [alert] = dispatcher.get("/api/v1/alerts").json()["items"]
    dispatcher.put(f"/api/v1/alerts/{alert['id']}/verdict", json={"false_alarm": True})
    assert supervisor.get("/api/v1/figures").json()["total"]["false"] == 1
    assert [each.acknowledged_at for each in service.centre.alerts.view()] == [None]

    for path, status in {
        "incidents/999999/story": 404,
        "incidents/1/review.html": 404,
        "log/lines?topic=gossip": 422,
        "log/lines?since=0001-01-01T00:00:00%2B14:00": 422,
        f"log/lines?q={'x' * 201}": 422,
        "log/lines?q=%00&by=%00": 200,
        "figures?days=93": 422,
    }.items():
        assert supervisor.get(f"/api/v1/{path}").status_code == status, path
