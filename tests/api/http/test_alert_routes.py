def say(service, text):
    return service.dispatcher.post("/api/v1/transmissions", json={"text": text}).json()["id"]


def open_alerts(service):
    items = service.dispatcher.get("/api/v1/alerts").json()["items"]
    return [(alert["type"], alert["unit"], alert["incident"]) for alert in reversed(items)]


def incident_of(service, *units):
    body = {"call_type": "FDWL", "address": "9 Elm St", "units": units}
    return service.dispatcher.post("/api/v1/incidents", json=body).json()["id"]


def test_an_alert_is_raised_by_hand_from_nothing_or_from_a_transmission(service):
    post, incident = service.dispatcher.post, incident_of(service, "L8")
    assert post("/api/v1/alerts").status_code == 201
    heard = say(service, "Second floor, rear")
    alert = post("/api/v1/alerts", json={"transmission": heard, "unit": "l8"}).json()
    assert (alert["level"], alert["reports"][0]["text"]) == ("alert", "Second floor, rear")
    assert open_alerts(service) == [("mayday", None, None), ("mayday", "Ladder 8", incident)]
    assert post("/api/v1/alerts", json={"transmission": heard}).status_code == 409
    assert post("/api/v1/alerts", json={"transmission": incident}).status_code == 404


def test_setting_the_unit_brings_its_incident_and_rewords_the_announcement(service):
    incident = incident_of(service, "L8")
    say(service, "Mayday mayday mayday")
    say(service, "Mayday mayday mayday, I am trapped in the attic")
    (alert,) = service.dispatcher.get("/api/v1/alerts").json()["items"]
    path = f"/api/v1/alerts/{alert['id']}"
    service.dispatcher.patch(path, json={"unit": "l8"}).raise_for_status()
    (draft,) = [item for item in service.centre.queue.waiting() if item.cause.alert]
    assert draft.wording.data["address"] == "9 Elm St"
    split = {"report": alert["reports"][1]["id"], "unit": "e41"}
    service.dispatcher.post(f"{path}/split", json=split).raise_for_status()
    assert open_alerts(service) == [("mayday", "Ladder 8", incident), ("mayday", "Engine 41", None)]


def test_a_routine_par_is_started_answered_and_ended(service):
    client, incident = service.dispatcher, incident_of(service, "L8", "E41")
    say(service, "Ladder 8 on location")
    say(service, "Engine 41 on location")
    roll = client.post("/api/v1/roll-calls", json={"incident": incident}).json()["id"]
    say(service, "Ladder 8 has PAR")
    client.post(f"/api/v1/roll-calls/{roll}/par", json={"unit": "e41"}).raise_for_status()
    (shown,) = client.get("/api/v1/roll-calls").json()["items"]
    assert (shown["answered"], shown["total"], shown["complete"]) == (2, 2, True)
    assert [client.post(f"/api/v1/roll-calls/{roll}/end").status_code for _ in "12"] == [200, 409]
