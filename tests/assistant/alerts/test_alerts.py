import pytest

from assistant.transmissions.facts import DistressSignalled
from tests.support.rooms import event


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


def test_a_prompt_repeat_stays_acknowledged_and_a_later_nameless_one_sounds_again(room):
    room.hear(mayday("Engine 28"))
    (alert,) = room.open_alerts
    room.ask(room.alerts.acknowledge, alert.id)
    room.hear(mayday())
    assert alert.acknowledged_by == "pat"
    room.clock.advance(minutes=3)
    room.hear(mayday())
    assert alert.acknowledged_by is None


def test_a_possible_that_becomes_sure_sounds_again(room):
    room.desk.record(DistressSignalled(type="mayday", channel="Fire 1", sure=False))
    (alert,) = room.open_alerts
    room.ask(room.alerts.acknowledge, alert.id)
    room.hear(mayday("Engine 28"))
    assert (alert.level, alert.unit, alert.acknowledged_at) == ("alert", "Engine 28", None)


def test_only_a_person_closes_it(room):
    room.hear(mayday("Engine 28"))
    room.hear(event("mayday_cleared", action="note"))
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
