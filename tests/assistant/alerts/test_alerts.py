from datetime import timedelta

import pytest

from assistant.errors import ConflictError
from assistant.transmissions.facts import DistressSignalled
from tests.support.rooms import event, status
from tests.support.shifts import start_shift

__all__ = ["start_shift"]


def mayday(unit=None, action="alert", **details):
    return event("mayday", unit, action=action, **details)


@pytest.mark.parametrize("kind", ["mayday", "priority", "evacuate", "par_missing"])
def test_distress_needs_no_unit_and_no_incident(room, kind):
    room.hear(event(kind, action="alert"))
    assert [(alert.type, alert.level) for alert in room.open_alerts] == [(kind, "alert")]


def test_a_repeat_joins_and_a_second_unit_has_its_own(room):
    incident = room.dispatch("Engine 28", "Ladder 3")
    room.hear(mayday())
    room.hear(mayday("Engine 28", location="basement"))
    room.hear(mayday("Ladder 3"))
    first, second = room.open_alerts
    assert (first.unit, first.incident, len(first.reports)) == ("Engine 28", incident, 2)
    assert first.details.said() == {"location": "basement"}
    assert second.unit == "Ladder 3"


def test_a_nameless_cry_from_another_channel_or_radio_is_its_own(room):
    room.hear(mayday("Engine 28"), radio_id="7001")
    room.hear(mayday(), channel="EMS")
    room.hear(mayday(), radio_id="7002")
    assert len(room.open_alerts) == 3


def test_a_callers_prompt_repeat_stays_acknowledged_and_a_later_one_sounds_again(room):
    room.hear(mayday("Engine 28"), radio_id="7001")
    (alert,) = room.open_alerts
    room.ask(room.alerts.acknowledge, alert.id)
    room.hear(mayday("Engine 28"))
    room.hear(mayday(), radio_id="7001")
    assert alert.acknowledged_by == "pat"
    room.clock.advance(minutes=3)
    room.hear(mayday("Engine 28"))
    assert (alert.acknowledged_by, len(alert.reports)) == (None, 4)


def test_a_nameless_call_after_a_named_one_sounds_and_keeps_its_own_words(room):
    room.hear(mayday("Engine 28", location="cellar", problem="pinned"))
    (alert,) = room.open_alerts
    room.ask(room.alerts.acknowledge, alert.id)
    room.clock.advance(seconds=35)
    room.hear(mayday(location="attic", problem="out of air"))
    assert alert.acknowledged_by is None
    assert alert.details.said() == {"location": "cellar", "problem": "pinned"}
    assert [(r.details.location, r.unattributed) for r in alert.reports] == [
        ("cellar", False),
        ("attic", True),
    ]
    room.clock.advance(minutes=3)
    room.hear(mayday())
    assert [each.unit for each in room.open_alerts] == ["Engine 28", None]


def test_the_same_unit_hours_later_has_a_new_alert_with_no_old_address(room):
    first = room.dispatch("Engine 28")
    room.hear(mayday("Engine 28"))
    room.ask(room.alerts.acknowledge, room.open_alerts[0].id)
    room.hear(status("Engine 28", "available"))
    room.clock.advance(hours=3)
    room.hear(mayday("Engine 28"))
    seen = [(alert.incident, alert.acknowledged_by) for alert in room.open_alerts]
    assert seen == [(first, "pat"), (None, None)]


def test_each_radios_button_is_its_own_alert_even_within_one_crew(room):
    for radio in ("7001", "7002", "7001"):
        pressed = {"unit": "Engine 28", "radio_id": radio, "channel": "Fire 1"}
        room.desk.record(DistressSignalled(type="emergency_button", **pressed))
    assert [(a.radio_id, len(a.reports)) for a in room.open_alerts] == [("7001", 2), ("7002", 1)]


def test_a_call_heard_while_the_key_is_down_and_again_after_it_sounds_once(room):
    room.desk.record(DistressSignalled(type="mayday", channel="Fire 1", clip="early"))
    (alert,) = room.open_alerts
    room.ask(room.alerts.acknowledge, alert.id)
    room.hear(mayday("Engine 28", location="roof"), clip="whole", seconds_ago=8, seconds=8)
    assert (alert.unit, alert.details.location, alert.acknowledged_by) == (
        "Engine 28",
        "roof",
        "pat",
    )


def test_a_late_upload_shows_when_it_was_spoken_and_takes_no_later_incident(room):
    room.dispatch("Engine 28")
    room.hear(mayday("Engine 28"), seconds_ago=6 * 3600)
    (alert,) = room.open_alerts
    assert alert.spoken_at == alert.reports[0].spoken_at == room.clock() - timedelta(hours=6)
    assert (alert.raised_at, alert.incident) == (room.clock(), None)


def test_every_report_is_kept(room):
    for _ in range(40):
        room.hear(mayday("Engine 28"))
    assert [len(alert.reports) for alert in room.open_alerts] == [40]


def test_a_guess_is_kept_apart_until_the_units_own_incident_is_entered(room):
    unrelated = room.dispatch("Engine 5")
    room.hear(mayday("Engine 19"))
    room.hear(event("priority", action="alert", alternatives=("Medic 4",)), channel="EMS")
    named, nameless = room.open_alerts
    assert (named.incident, named.likely_incident) == (None, unrelated)
    assert (nameless.unit, nameless.likely_units) == (None, ("Medic 4",))
    own = room.dispatch("Engine 19")
    assert (named.incident, named.likely_incident) == (own, None)


def test_what_a_dispatcher_sets_stands(room):
    room.dispatch("Engine 28")
    room.hear(mayday("Engine 28"))
    (alert,) = room.open_alerts
    room.ask(room.alerts.amend, alert.id, "Engine 23", None)
    room.dispatch("Engine 23")
    assert (alert.unit, alert.incident, alert.amended_by) == ("Engine 23", None, "pat")
    room.hear(mayday("Engine 28"))
    assert [each.unit for each in room.open_alerts] == ["Engine 23", "Engine 28"]


def test_a_report_that_is_split_off_takes_its_unit_and_words_with_it(room):
    incident = room.dispatch("Engine 28")
    room.hear(mayday(location="attic"))
    room.hear(mayday("Engine 28", location="cellar"))
    (alert,) = room.open_alerts
    room.ask(room.alerts.split, alert.id, alert.reports[1].id)
    assert [(a.unit, a.incident, a.details.location) for a in room.open_alerts] == [
        (None, None, "attic"),
        ("Engine 28", incident, "cellar"),
    ]
    with pytest.raises(ConflictError, match="only call"):
        room.ask(room.alerts.split, alert.id, alert.reports[0].id)


def test_a_broken_board_costs_the_address_and_not_the_alert(room, monkeypatch):
    monkeypatch.setattr(room.board, "known_incident", None)
    room.hear(mayday("Engine 28"), mayday("Ladder 3"))
    assert [alert.unit for alert in room.open_alerts] == ["Engine 28", "Ladder 3"]
    assert "part:alerts" in room.alarms


def test_a_possible_that_becomes_sure_sounds_again(room):
    room.desk.record(DistressSignalled(type="mayday", channel="Fire 1", sure=False))
    (alert,) = room.open_alerts
    room.ask(room.alerts.acknowledge, alert.id)
    room.hear(mayday("Engine 28"))
    assert (alert.level, alert.unit, alert.acknowledged_at) == ("alert", "Engine 28", None)


def test_only_a_person_closes_it(room):
    room.hear(mayday("Engine 28"))
    room.hear(event("mayday_cleared", "Engine 28", action="note"))
    (alert,) = room.open_alerts
    assert alert.clearance_heard_at == room.clock()
    room.ask(room.alerts.close, alert.id, "Out and safe")
    assert (room.open_alerts, alert.closed_by) == ([], "pat")
    room.hear(mayday("Engine 28"))
    assert room.open_alerts[0].id != alert.id


def test_par_counts_only_sure_reports_from_that_incident(room):
    room.dispatch("Engine 28", "Engine 22", "Ladder 3", "Rescue 7")
    room.dispatch("Engine 5")
    room.hear(mayday("Engine 28"))
    room.hear(event("par", "Engine 22"), event("par", "Engine 5"))
    room.hear(event("par", "Rescue 7", action="confirm"))
    room.hear(event("par_missing", "Ladder 3", action="alert"))
    assert room.open_alerts[0].par == {"Engine 22": True, "Ladder 3": False}


def test_a_real_mayday_never_joins_a_test(room):
    room.ask(room.alerts.raise_test)
    room.hear(mayday(), channel="Test")
    assert [alert.test for alert in room.open_alerts] == [True, False]


def test_a_command_posts_name_tells_which_incident_is_meant(room):
    room.dispatch("Engine 5")
    incident = room.dispatch("Chief 22")
    room.hear(event("command", "Chief 22", action="note", change="taken", name="York Command"))
    room.hear(event("evacuate", action="alert"), text="York command, evacuate the building")
    assert room.open_alerts[0].incident == incident


def test_a_nameless_call_from_another_units_radio_is_its_own_alert_with_a_guess(room):
    room.hear(event("mayday", "Squad 6", action="alert"))
    room.hear(event("mayday", action="alert"), speaker="Tower 9", radio_id="7009")
    guesses = [(alert.unit, alert.likely_units) for alert in room.open_alerts]
    assert guesses == [("Squad 6", ()), (None, ("Tower 9",))]


def test_an_alert_follows_its_unit_when_the_board_is_corrected(start_shift):
    shift = start_shift()
    wrong, right = shift.open("Ladder 8"), shift.open("Engine 41", address="9 Elm St")
    shift.hear("Mayday mayday mayday, Ladder 8")
    corrections, (alert,) = shift.centre.corrections, shift.centre.alerts.view()
    shift.do(lambda _: corrections.move("Ladder 8", right))
    assert alert.incident == right
    shift.do(lambda _: corrections.merge(wrong, right))
    assert alert.incident == wrong


def test_another_voice_at_the_same_moment_sounds_if_it_arrives_after_the_acknowledgment(room):
    room.hear(mayday("Squad 6"), text="Mayday mayday mayday, Squad 6", clip="one")
    (alert,) = room.open_alerts
    room.ask(room.alerts.acknowledge, alert.id)
    room.hear(mayday(), text="Mayday mayday mayday", clip="two", seconds_ago=3)
    assert alert.acknowledged_at is None
