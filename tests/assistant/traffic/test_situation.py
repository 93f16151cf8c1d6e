"""What the centre knows goes into the reading of the words."""

import pytest

from assistant.board.facts import IncidentDetails
from tests.support.centres import FakeClock, centre_in

MAN_DOWN = "Engine 5, we've got a man down"


@pytest.fixture
def clock():
    return FakeClock()


@pytest.fixture
def centre(tmp_path, clock):
    with centre_in(tmp_path, clock) as centre:
        yield centre


def hear(centre, text, channel="Fire 1"):
    return [event.action for event in centre.pipeline.hear_typed(text, channel, "pat").fact.events]


def test_a_fireground_channel_or_a_working_fire_raises_a_weak_call(centre):
    assert hear(centre, MAN_DOWN) == []
    assert centre.alerts.view() == []
    assert hear(centre, MAN_DOWN, "North Fireground 2") == ["confirm"]
    details = IncidentDetails(call_type="Dwelling", address="4 Elm Street")
    centre.desk.do("pat", lambda _: centre.board.open_incident(details, ["Engine 5"]))
    hear(centre, "Engine 5 on location, working fire")
    assert hear(centre, MAN_DOWN) == ["confirm"]


def test_a_correction_reaches_as_far_back_as_the_board_does(centre, clock):
    hear(centre, "Engine 7 responding")
    clock.advance(seconds=40)
    hear(centre, "Correction, Engine 9 responding")
    assert centre.board.statuses() == {"Engine 9": "responding"}
