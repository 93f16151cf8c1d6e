"""The quietest level of distress, and unclear speech, as a program sees them."""

from assistant.transmissions.facts import Heard
from tests.support.rooms import event

CLIP = f"20260303-{'a' * 32}"


def hear(service, *events, **more):
    fields = {"channel": "Fire 1", "text": "have a good day", "clip": CLIP} | more
    heard = Heard(spoken_at=service.clock(), events=events, **fields)
    return service.centre.desk.record(heard)[0].id


def test_a_call_worth_a_listen_is_listed_and_counted_and_sets_nothing_off(service):
    transmission = hear(service, event("mayday", "Ladder 3", action="note"))
    assert service.centre.desk.last_id == transmission
    hear(service, event("mayday", action="confirm"), event("priority", action="note"))

    [call] = service.dispatcher.get("/api/v1/worth-a-listen").json()["items"]
    assert (call["transmission"], call["unit"], call["raised"]) == (transmission, "Ladder 3", False)
    total = service.supervisor.get("/api/v1/tally").json()["total"]
    assert (total["alert"], total["possible"], total["worth_a_listen"]) == (0, 1, 2)
    metrics = service.dispatcher.get("/metrics").text
    assert 'watchdesk_distress_calls_total{level="worth_a_listen"} 2.0' in metrics


def test_unclear_speech_is_on_record_with_its_audio(service):
    hear(service, text="", unclear=True)
    [heard] = service.dispatcher.get("/api/v1/transmissions").json()["items"]
    assert (heard["unclear"], heard["clip"]) == (True, CLIP)
    assert "watchdesk_unclear_transmissions_total 1.0" in service.dispatcher.get("/metrics").text
