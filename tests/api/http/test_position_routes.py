import base64
import json

import numpy as np

from asr.feeds.live import Sound

API = "/api/v1"


def take(client, *channels, **more):
    return client.put(f"{API}/position", json={"channels": channels, **more})


def name_of(client):
    return client.get(f"{API}/session").json()["name"]


def out_of_service(service):
    asked = {"kind": "out-of-service", "data": {"unit": "Engine 28"}}
    return service.dispatcher.post(f"{API}/announcements", json=asked).json()


def test_a_caller_is_on_only_while_they_keep_saying_so(service):
    def on():
        service.centre.presence.step()
        return [each["name"] for each in service.supervisor.get(f"{API}/positions").json()["on"]]

    assert on() == []
    service.dispatcher.put(f"{API}/presence")
    assert on() == [name_of(service.dispatcher)]
    service.clock.advance(seconds=11)
    assert on() == []


def test_an_announcement_airs_under_the_number_of_whoever_approves_it(service):
    for client, number in ((service.dispatcher, "611"), (service.supervisor, "622")):
        service.centre.presence.see(name_of(client), number)
    draft = out_of_service(service)
    assert "Dispatcher 611" in draft["text"]

    route = f"{API}/announcements/{draft['id']}/approve"
    assert service.supervisor.post(route, json={"revision": 0}).status_code == 409
    approved = service.supervisor.post(route, json={"revision": draft["revision"]}).json()
    assert approved["state"] == "approved"
    assert approved["text"] == draft["text"].replace("611", "622")


def test_nobody_airs_or_rejects_what_another_is_editing(service):
    service.centre.presence.see(name_of(service.dispatcher), "611")
    draft = out_of_service(service)
    route, shown = f"{API}/announcements/{draft['id']}", {"revision": draft["revision"]}
    service.dispatcher.put(f"{API}/editing/{draft['id']}")

    for refused in (
        service.supervisor.post(f"{route}/approve", json=shown),
        service.supervisor.post(f"{route}/reject"),
        service.supervisor.patch(route, json={"text": "Other words"}),
        service.supervisor.put(f"{API}/editing/{draft['id']}"),
    ):
        assert refused.status_code == 409
        assert refused.json()["detail"].endswith("is editing that")
    service.dispatcher.delete(f"{API}/editing/{draft['id']}")
    assert service.supervisor.post(f"{route}/approve", json=shown).is_success


def test_an_open_form_never_keeps_an_emergency_off_the_air(service):
    service.dispatcher.post(f"{API}/incidents", json={"call_type": "FDWL", "units": ["L3"]})
    service.dispatcher.post(
        f"{API}/transmissions", json={"text": "Ladder 3, evacuate the building"}
    )
    draft = service.dispatcher.get(f"{API}/announcements").json()["items"][0]
    route = f"{API}/announcements/{draft['id']}"
    draft = service.dispatcher.patch(route, json={"text": "All units, evacuate."}).json()
    service.dispatcher.put(f"{API}/editing/{draft['id']}")

    assert draft["priority"] == "emergency"
    shown = {"revision": draft["revision"]}
    assert service.supervisor.post(f"{route}/approve", json=shown).is_success


def test_bad_positions_and_handovers_are_refused_with_the_cause(service):
    assert take(service.dispatcher, " ").status_code == 422
    assert take(service.dispatcher, *map(str, range(201))).status_code == 422
    assert take(service.feed, "Fire 1").status_code == 403
    refused = service.dispatcher.post(f"{API}/position/handover", json={"to": "nobody"})
    assert refused.json()["detail"] == "there is no dispatcher named nobody"


def test_no_refusal_that_a_dispatcher_can_meet_names_an_id(service):
    gone = 987654
    replies = [
        service.dispatcher.post(f"{API}/{path}", json=body)
        for path, body in {
            f"cards/{gone}/accept": {},
            f"postings/{gone}/undo": None,
            f"postings/{gone}/correct": {"unit": "E22", "status": "available"},
            f"incidents/{gone}/close": {},
            f"incidents/{gone}/reopen": None,
            f"questions/{gone}/dismiss": None,
            f"prompts/{gone}/done": None,
            f"announcements/{gone}/reject": None,
            f"alerts/{gone}/acknowledge": None,
            f"deliveries/{gone}/send": None,
            f"requests/{gone}/done": None,
            f"handovers/{gone}/read": None,
        }.items()
    ]
    assert {reply.status_code for reply in replies} == {404, 409}
    assert [reply.text for reply in replies if str(gone) in reply.text] == []


def test_a_units_history_holds_only_its_own(service):
    api = service.dispatcher
    api.post(
        f"{API}/incidents", json={"call_type": "FDWL", "address": "9 Elm St", "units": ["E22"]}
    )
    for text in (
        "Engine 22 responding",
        "Ladder 22 to Engine 5, go ahead",
        "Engine 22 on location",
    ):
        service.clock.advance(seconds=60)
        api.post(f"{API}/transmissions", json={"text": text})

    history = api.get(f"{API}/unit-history", params={"unit": "e22"}).json()
    assert [each["status"] for each in history["postings"]] == ["on_location", "responding"]
    assert [each["address"] for each in history["calls"]] == ["9 Elm St"]
    assert [each["text"][10:] for each in history["transmissions"]] == ["on location", "responding"]


def test_a_listener_gets_the_live_sound_of_its_channels_alone(service):
    ramp, taps = np.linspace(-0.5, 0.5, 800, dtype=np.float32), service.centre.lines.taps
    with service.dispatcher.stream("GET", f"{API}/listen?channel=Fire 1") as stream:
        lines = stream.iter_lines()
        next(lines)
        taps.offer("EMS 1", Sound(-ramp, 8000))
        taps.offer("Fire 1", Sound(-ramp, 8000, age=30))
        taps.offer("Fire 1", Sound(ramp, 8000))
        sound = json.loads(next(line for line in lines if line.startswith("data"))[6:])

    heard = np.frombuffer(base64.b64decode(sound["pcm"]), "<i2") / 32767
    assert (sound["channel"], sound["rate"]) == ("Fire 1", 8000)
    assert np.allclose(heard, ramp, atol=1e-4)
