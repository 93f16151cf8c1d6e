import logging
from datetime import timedelta

import pytest

from assistant.links.notify.notifier import MOST_ESCALATIONS
from assistant.transmissions.facts import DistressSignalled, Heard
from tests.support.centres import centre_in
from tests.support.outside import SECRET, Receiver
from tests.support.rooms import event
from tests.support.waiting import wait_until

MAYDAY = "Mayday mayday mayday, Engine 22, second floor, low air"


@pytest.fixture
def shift(start_shift, ntfy, receiver):
    chief = receiver.settings | {"name": "duty chief", "escalation_only": True}
    return start_shift(
        notify={"ntfy": [ntfy.settings], "webhook": [chief]},
        server={"port": 0, "public_url": "https://watchdesk.example"},
    )


def alert_id(shift):
    return next(iter(shift.centre.alerts.state.open))


def test_a_mayday_reaches_the_phone_with_who_where_and_what(shift, ntfy, receiver):
    shift.open("Engine 22", box="Tactical Box 29-1")
    shift.hear(MAYDAY)
    shift.deliver()
    assert ntfy.pushes == [
        {
            "topic": "private-topic",
            "title": "MAYDAY, Engine 22",
            "message": f"12:00:00 on Fire 1\nTactical Box 29-1, 135 Main St\n“{MAYDAY}”",
            "priority": 5,
            "tags": ["rotating_light"],
            "click": "https://watchdesk.example",
        }
    ]
    assert receiver.requests == []


def test_it_escalates_until_somebody_acknowledges_even_across_a_restart(shift, ntfy, receiver):
    shift.hear(MAYDAY)
    shift.deliver()
    shift.wait(seconds=59)
    shift.restart()
    for seconds, escalations in [(0, 0), (1, 1), (59, 1), (1, 2)]:
        shift.wait(seconds=seconds)
        shift.deliver()
        assert [message["type"] for message in receiver.messages] == [
            "alert.escalated"
        ] * escalations
    shift.do(lambda _: shift.centre.alerts.acknowledge(alert_id(shift)))
    shift.wait(minutes=10)
    shift.do(lambda _: shift.centre.alerts.close(alert_id(shift), "Crew is out"))
    shift.deliver()
    assert ntfy.titles()[1:] == [
        *["NOT ACKNOWLEDGED: MAYDAY, Engine 22"] * 2,
        "Acknowledged: MAYDAY, Engine 22",
        "Closed: MAYDAY, Engine 22",
    ]
    assert ntfy.pushes[-1]["message"].endswith("Closed by dispatcher. Crew is out")
    assert ntfy.pushes[-1]["priority"] == 2
    assert receiver.messages[-1]["data"]["closed_by"] == "dispatcher"


def test_one_acknowledged_in_time_never_reaches_the_second_line(shift, receiver):
    shift.hear(MAYDAY)
    shift.do(lambda _: shift.centre.alerts.close(alert_id(shift)))
    shift.wait(minutes=5)
    shift.deliver()
    assert receiver.requests == []


def test_escalation_has_an_end_and_piles_nothing_on_a_dead_link(shift, ntfy, receiver):
    ntfy.stop()
    shift.hear(MAYDAY)
    for _ in range(MOST_ESCALATIONS + 3):
        shift.wait(minutes=1)
        shift.deliver()
    assert len(receiver.messages) == MOST_ESCALATIONS
    assert shift.deliveries() == [("MAYDAY, Engine 22", "retrying")]


def test_only_a_repeat_that_brings_news_is_sent(shift, ntfy):
    shift.desk.record(DistressSignalled(type="mayday", channel="Fire 1", sure=False))
    for text in ("Mayday mayday mayday", "Mayday mayday mayday", MAYDAY, MAYDAY):
        shift.hear(text)
    shift.deliver()
    assert [(push["title"], push["priority"]) for push in ntfy.pushes] == [
        ("MAYDAY (possible), unit unknown", 4),
        ("Update: MAYDAY, unit unknown", 5),
        ("Update: MAYDAY, Engine 22", 5),
    ]


def test_a_test_alert_is_marked_in_every_message(shift, ntfy, receiver):
    shift.do(lambda _: shift.centre.alerts.raise_test())
    shift.deliver()
    shift.wait(minutes=1)
    shift.deliver()
    assert ntfy.titles() == ["TEST: MAYDAY", "TEST: NOT ACKNOWLEDGED: MAYDAY"]
    assert all(push["message"].startswith("This is a test.") for push in ntfy.pushes)
    assert receiver.messages[0]["data"]["test"] is True


def test_a_failure_shows_and_is_retried_within_seconds(shift, ntfy):
    ntfy.next_replies.extend([(502, {}), (200, b"<html>Sign in</html>")])
    shift.hear(MAYDAY)
    for seconds, cause in [(1, "HTTP 502"), (2, "not from an ntfy server")]:
        shift.deliver()
        assert shift.alarms[0].startswith("Alerts to supervisors are not reaching ntfy")
        assert cause in shift.alarms[0]
        shift.wait(seconds=seconds)
    shift.deliver()
    assert (ntfy.titles(), shift.alarms) == (["MAYDAY, Engine 22"], [])


def test_a_new_alert_does_not_wait_out_a_pause(shift, ntfy):
    ntfy.next_replies.append((429, {}, {"Retry-After": 100}))
    shift.hear(MAYDAY)
    shift.deliver()
    shift.hear("Mayday mayday mayday, Ladder 3")
    shift.deliver()
    assert ntfy.titles() == ["MAYDAY, Ladder 3"]


def test_a_long_transcript_in_any_script_still_fits_a_notification(shift, ntfy):
    shift.hear("Mayday mayday mayday\r\nX-Priority: 1 " + "🔥" * 1500)
    shift.deliver()
    assert ntfy.pushes[0]["priority"] == 5


def test_no_secret_reaches_the_log_the_screen_or_the_database(shift, ntfy, receiver, caplog):
    caplog.set_level(logging.INFO)
    ntfy.next_replies.append((403, {"error": "tk_for_tests may not write to private-topic"}))
    shift.hear(MAYDAY)
    shift.deliver()
    shift.wait(minutes=1)
    shift.deliver()
    assert receiver.messages
    stored = [entry.fact.model_dump_json() for entry in shift.desk.log.entries()]
    everything = f"{stored} {shift.desk.views()} {caplog.text} {shift.centre.settings!r}"
    for secret in ("tk_for_tests", "private-topic", "key-in-the-path", SECRET[6:]):
        assert secret not in everything


def test_links_that_hang_do_not_delay_a_supervisors_alert(tmp_path, ntfy):
    with Receiver() as cad, Receiver() as pager:
        links = {
            "cad": {"webhook": cad.settings, "suggest_only": False},
            "notify": {"ntfy": [ntfy.settings], "webhook": [pager.settings]},
        }
        cad.may_answer.clear()
        pager.may_answer.clear()
        with centre_in(tmp_path, **links) as centre:
            centre.desk.do("dispatcher", lambda now: centre.board.post("Ladder 3", "staging", now))
            wait_until(lambda: cad.requests)
            centre.pipeline.hear_typed(MAYDAY, "Fire 1", "dispatcher")
            wait_until(lambda: ntfy.pushes)
            assert cad.messages == pager.messages == []
            cad.may_answer.set()
            pager.may_answer.set()
            wait_until(lambda: cad.messages and pager.messages)


def test_a_page_says_when_a_late_call_was_spoken_and_whose_words_it_quotes(start_shift, ntfy):
    shift = start_shift(notify={"ntfy": [ntfy.settings]})
    for unit, said in (("Ladder 8", "Ladder 8, mayday"), (None, "Mayday, in the attic")):
        cry = event("mayday", unit, action="alert", location=said)
        spoken_at = shift.clock() - timedelta(hours=6)
        shift.desk.record(Heard(channel="Fire 1", spoken_at=spoken_at, text=said, events=[cry]))
    shift.deliver()
    first, second = (push["message"] for push in ntfy.pushes)
    assert first.startswith("06:00:00 on Fire 1\nIt reached Watchdesk 6 hours late.")
    assert second.endswith("Caller not named: “Mayday, in the attic”")
