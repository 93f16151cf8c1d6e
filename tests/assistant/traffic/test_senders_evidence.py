"""What a sender says about a call is weighed, and what it leaves unsaid is decoded."""

import pytest

from asr.feeds.call import Call, Turn
from assistant.traffic.intake import Source
from tests.support.mdc import EMERGENCY, burst
from tests.support.radio import alerts
from tests.support.sounds import clip, joined, silence


def test_an_encrypted_call_has_no_words_unless_they_are_a_sure_mayday(radio_room):
    room = radio_room.open()
    room.call("Engine 22 responding", ago=9, encrypted=True)
    room.call("Mayday, mayday, mayday, Ladder 3 is trapped", encrypted=True)
    noise, _ = sorted(room.work(), key=lambda heard: heard.spoken_at)
    assert (noise.text, noise.events, noise.encrypted) == ("", (), True)
    assert [alert.unit for alert in alerts(room.centre)] == ["Ladder 3"]


def test_a_recording_that_is_cut_short_asks_before_it_posts(radio_room):
    room = radio_room.open()
    sides = [room.recogniser.clip("Engine 22 available")]
    room.centre.intake.take_sides(sides, Call(), Source("Fire 1"), is_cut_short=True)
    ((event,),) = [heard.events for heard in room.work()]
    assert (event.action, event.reasons[0]) == (
        "confirm",
        "The audio stops before the speaker does",
    )


@pytest.mark.parametrize(
    ("call", "radio"),
    [(Call(), "0A31"), (Call(emergency=True, turns=(Turn(0, "2609"),)), "2609")],
    ids=["no ID from the recorder", "the recorder's, in decimal"],
)
def test_an_mdc_emergency_in_a_recording_alerts_once(radio_room, call, radio):
    (roster := radio_room.folder / "roster.csv").write_text(f"unit,radio id\nLadder 3,{radio}\n")
    room, alarm = radio_room.open(roster=roster), joined(burst(EMERGENCY, 0x0A31), silence(1))
    room.centre.intake.take_call(joined(alarm, alarm, clip("chatter")), call, Source("Fire 1"))
    (alert,) = alerts(room.centre)
    assert (alert.type, alert.unit, len(alert.reports)) == ("emergency_button", "Ladder 3", 1)


def last_event(room, *texts, trusted):
    """Every call carries Engine 22's ID, as a recorder with no newer one would send."""
    for text in texts:
        room.clock.advance(seconds=3)
        source = Source("Fire 1", "feed", trusts_radio_ids=trusted)
        call = Call(turns=(Turn(0, "31", "Engine 22"),))
        room.centre.intake.take_call(room.recogniser.clip(text), call, source)
        *_, heard = room.work()
    return heard.events[0].unit, heard.events[0].action, heard.events[0].alternatives


HAIL = "Ladder 3 to Bucks County"


@pytest.mark.parametrize(
    ("texts", "trusted", "expected"),
    [
        (["We are available"], False, ("Engine 22", "confirm", ())),
        (["We are available"], True, ("Engine 22", "auto", ())),
        ([HAIL, "We are available"], True, ("Ladder 3", "confirm", ("Engine 22",))),
        (["Mayday, mayday, mayday"], False, (None, "alert", ("Engine 22",))),
        (["Mayday, mayday, mayday"], True, ("Engine 22", "alert", ())),
        ([HAIL, "Mayday, mayday, mayday"], True, (None, "alert", ("Ladder 3", "Engine 22"))),
    ],
)
def test_an_id_alone_names_a_unit_only_if_trusted_and_nothing_disagrees(
    radio_room, texts, trusted, expected
):
    assert last_event(radio_room.open(), *texts, trusted=trusted) == expected
