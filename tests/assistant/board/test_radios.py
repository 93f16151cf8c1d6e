"""Learning whose radio is whose, from real readings of typed words."""

import pytest

from asr.feeds.call import Call, Turn
from asr.recognition import Recognition
from assistant.traffic.intake import Source
from tests.support.centres import FakeClock, centre_in, client_for, served
from tests.support.sounds import silence

SURELY = ("Engine 22 responding", "Engine 22 on location", "Engine 22 to Bucks County")


class Shift:
    def __init__(self, centre, clock, supervisor):
        self.centre, self.clock, self.supervisor = centre, clock, supervisor

    def say(self, *texts, radio="7001", seconds=120):
        for text in texts:
            self.clock.advance(seconds=seconds)
            call = Call(turns=(Turn(radio_id=radio),))
            self.centre.intake.take_transmission(silence(0.1), call, Source("Fire 1"))
            [clip] = self.centre.inbox.state.waiting.values()
            self.centre.pipeline.record(clip, Recognition.typed(text))

    def radios(self, which="suggested"):
        listed = self.supervisor.get("/api/v1/radios").json()[which]
        return [(each["radio_id"], each["unit"]) for each in listed]

    def judge(self, verdict, unit="E22", radio="7001"):
        return self.supervisor.post(f"/api/v1/radios/{radio}/{verdict}", json={"unit": unit})

    def set_roster(self, *units):
        self.supervisor.put("/api/v1/roster", json={"items": units}).raise_for_status()


@pytest.fixture
def shift(tmp_path):
    clock = FakeClock()
    with (
        centre_in(tmp_path, clock) as centre,
        served(centre) as url,
        client_for(centre, url, "supervisor") as supervisor,
    ):
        yield Shift(centre, clock, supervisor)


def test_a_radio_is_suggested_and_names_its_unit_only_once_confirmed(shift):
    shift.say(*SURELY[:2])
    assert shift.radios() == []
    shift.say(SURELY[2], radio="007001")
    assert shift.radios() == [("7001", "Engine 22")]
    assert shift.centre.names.unit("7001", None) is None

    shift.judge("confirm")
    assert (shift.radios(), shift.radios("confirmed")) == ([], [("7001", "Engine 22")])
    shift.say("Mayday, mayday, mayday")
    [mayday] = shift.supervisor.get("/api/v1/transmissions?limit=1").json()["items"]
    assert mayday["speaker"] == "Engine 22"

    shift.judge("refuse")
    shift.say(*SURELY)
    assert shift.radios() == shift.radios("confirmed") == []
    shift.say(*(text.replace("Engine 22", "Ladder 3") for text in SURELY * 4))
    assert shift.radios() == [("7001", "Ladder 3")]


def test_what_proves_nothing_suggests_nothing(shift):
    shift.say(*SURELY, radio="1", seconds=5)
    shift.say(*SURELY, "Ladder 3 responding", radio="2")
    shift.say(*SURELY, "Engine 22, you are on location at 1402", radio="3")
    shift.say(*["Engine 22 and Ladder 3 responding"] * 3, radio="4")
    for _ in range(3):
        shift.say("Engine 22 to Bucks County", radio=None)
        shift.say("Engine 22, proceed", radio=None, seconds=2)
        shift.say("We are responding", radio="5", seconds=2)
    assert shift.radios() == []


def test_the_roster_outranks_a_confirmation_and_a_new_roster_keeps_it(shift):
    shift.judge("confirm")
    shift.set_roster({"name": "Engine 22"}, {"name": "Ladder 3", "radio_ids": ["9"]})
    assert shift.centre.names.unit("7001", "Ladder 3") == "Engine 22"
    assert shift.judge("confirm", radio="9").status_code == 409
    assert shift.judge("confirm", unit="Engine 99").status_code == 422
    shift.set_roster({"name": "Ladder 3"})
    assert shift.centre.names.unit("7001", None) is None
