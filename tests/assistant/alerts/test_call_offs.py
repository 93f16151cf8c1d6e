import pytest

from grammar.profile import load_profile
from tests.support.rooms import Room, event
from tests.support.shifts import start_shift

__all__ = ["start_shift"]


def cry(room, unit, **more):
    room.hear(event("mayday", unit, action="alert"), **more)


def call_off(room, speaker=None, action="note", channel="Fire 1", seconds_ago=0, **details):
    said = event("mayday_cleared", speaker, action=action, **details)
    room.hear(said, speaker=speaker, channel=channel, seconds_ago=seconds_ago)


def outcomes(room):
    return [
        "over" if alert.clearance_heard_at else "asked" if alert.call_off else "stands"
        for alert in room.open_alerts
    ]


@pytest.mark.parametrize(
    ("said", "expected"),
    [
        ({"speaker": "Squad 6"}, ["over", "stands"]),
        ({"by_command": True, "whose": ["Tower 9"]}, ["stands", "over"]),
        ({"speaker": "Chief 4", "whose": ["Tower 9"]}, ["stands", "over"]),
        ({"speaker": "Squad 6", "whose": ["Tower 9"]}, ["stands", "asked"]),
        ({"speaker": "Engine 7", "whose": ["Tower 9"]}, ["stands", "asked"]),
        ({"speaker": "Chief 50", "whose": ["Tower 9"], "by_command": True}, ["stands", "asked"]),
        ({"by_command": True}, ["asked", "asked"]),
        ({"by_command": True, "whose": ["Engine 7"]}, ["asked", "asked"]),
        ({"by_command": True, "channel": "EMS"}, ["stands", "stands"]),
        ({"speaker": "Squad 6", "action": "confirm"}, ["asked", "stands"]),
        ({"speaker": "Squad 6", "seconds_ago": 30}, ["asked", "stands"]),
    ],
)
def test_with_two_crews_in_trouble(room, said, expected):
    room.dispatch("Chief 50")
    room.dispatch("Squad 6", "Tower 9", "Engine 7", "Chief 4")
    room.hear(event("command", "Chief 4", action="note", change="taken"), speaker="Chief 4")
    cry(room, "Squad 6")
    cry(room, "Tower 9")
    call_off(room, **said)
    assert outcomes(room) == expected


def test_a_call_off_said_again_does_not_reach_the_other_mayday(room):
    cry(room, "Squad 6")
    cry(room, "Tower 9")
    call_off(room, by_command=True, whose=["Squad 6"])
    room.ask(room.alerts.close, room.open_alerts[0].id)
    call_off(room, by_command=True)
    assert outcomes(room) == ["asked"]


def test_one_of_a_crews_radios_cannot_call_off_another(room):
    cry(room, "Squad 6", radio_id="61")
    room.hear(event("mayday_cleared", "Squad 6", action="note"), radio_id="62")
    assert outcomes(room) == ["asked"]


@pytest.mark.covers("centre", "7.29")
def test_in_centre_county_only_command_ends_a_mayday(tmp_path):
    room = Room(tmp_path, profile=load_profile("centre"))
    cry(room, "Engine 610")
    call_off(room, "Engine 610")
    assert outcomes(room) == ["asked"]
    call_off(room, by_command=True)
    assert outcomes(room) == ["over"]


@pytest.mark.parametrize(("is_over", "expected"), [(True, "over"), (False, "stands")])
def test_the_dispatcher_answers_the_question(room, is_over, expected):
    cry(room, "Squad 6")
    call_off(room, "Engine 7")
    assert "command" in room.open_alerts[0].call_off.reason
    room.ask(room.call_offs.answer, room.open_alerts[0].id, is_over)
    assert outcomes(room) == [expected]


def test_normal_traffic_resumes_only_with_the_last_mayday(start_shift):
    shift = start_shift()

    def drafts():
        return sorted(item.cause.kind for item in shift.centre.queue.waiting())

    shift.open("Engine 41", "Ladder 8")
    shift.hear("Mayday mayday mayday, Engine 41, lost in the cellar")
    shift.hear("Mayday mayday mayday, Ladder 8, pinned by a beam")
    shift.hear("Engine 41, cancel the mayday")
    assert drafts() == ["mayday"]
    shift.hear("Ladder 8, cancel the mayday")
    assert drafts() == ["mayday-end"]
    shift.hear("Mayday mayday mayday, Engine 41")
    assert drafts() == ["mayday"]


def test_a_mayday_after_another_units_status_is_not_that_units(start_shift):
    shift = start_shift()
    shift.hear("Engine 41 on location. Mayday, mayday, mayday, Ladder 8, we are cut off")
    assert [alert["unit"] for alert in shift.view("alerts")] == ["Ladder 8"]


def test_a_unit_that_is_only_named_has_not_called_itself_off(start_shift):
    shift = start_shift()
    shift.hear("Mayday mayday mayday, Ladder 8")
    shift.wait(seconds=30)
    shift.hear("Cancel Ladder 8's mayday")
    (alert,) = shift.centre.alerts.view()
    assert alert.stands and alert.call_off


def test_a_unit_that_another_fires_command_speaks_of_does_not_join_that_fire(start_shift):
    shift = start_shift()
    shift.open("Engine 41")
    shift.hear("Engine 41 on location, establishing Canal Street Command")
    shift.hear("Ladder 8 on location", "Fire 2")
    shift.hear("Mayday mayday mayday, Ladder 8", "Fire 2")
    shift.wait(seconds=30)
    shift.hear("Canal Street Command to county, cancel Ladder 8's mayday")
    (alert,) = shift.centre.alerts.view()
    assert (alert.incident, alert.stands) == (None, True)
