import pytest

from assistant.errors import ConflictError
from tests.support.positions import EMS, FIRE, act, radio, seat, titles, two_positions


@pytest.fixture
def shift(start_shift):
    return two_positions(start_shift(air={"dispatcher": "600"}))


def go_quiet(shift, *still_there):
    shift.wait(seconds=11)
    for name in still_there:
        shift.centre.presence.see(name, shift.centre.positions.of(name).account_number)
    shift.centre.presence.step()


def draft_text(shift):
    (draft,) = shift.centre.queue.waiting()
    return draft.wording.script.text


def test_work_goes_to_the_channels_dispatcher_and_distress_to_everyone(shift):
    shift.open("Ladder 3")
    radio(shift, "Chief 5 to Bucks, I need two more tankers", FIRE)
    radio(shift, "Medic 108 to Bucks, requesting a second medic unit", EMS)
    radio(shift, "Mayday, mayday, mayday, Ladder 3", FIRE)

    assert titles(shift, "pat") == ["MAYDAY", "Two more tankers"]
    assert titles(shift, "sam") == ["MAYDAY", "Second medic unit"]


def test_a_channel_that_nobody_has_is_named_and_its_work_goes_to_everyone(shift):
    radio(shift, "Medic 108 to Bucks, requesting a second medic unit", EMS)
    assert (shift.view("positions")["uncovered"], titles(shift, "pat")) == ([], [])

    go_quiet(shift, "pat")
    assert shift.view("positions")["uncovered"] == [EMS]
    assert titles(shift, "pat") == ["Second medic unit"]

    shift.centre.presence.see("sam", "622")
    assert titles(shift, "pat") == []


def test_dispatchers_who_take_no_channel_share_everything(start_shift):
    shift = start_shift()
    seat(shift, "pat")
    seat(shift, "sam")
    radio(shift, "Chief 5 to Bucks, I need two more tankers")

    assert titles(shift, "pat") == titles(shift, "sam") == ["Two more tankers"]
    assert shift.view("positions")["uncovered"] == []


def test_an_incidents_reminders_follow_its_own_services_channel(shift):
    shift.open("Engine 22", "Ladder 3", "Medic 108")
    radio(shift, "Medic 108 responding", EMS)
    radio(shift, "Engine 22 responding", FIRE)
    shift.wait(minutes=5)

    assert titles(shift, "sam") == []
    assert "Ladder 3" in " ".join(titles(shift, "pat"))


def test_a_draft_is_signed_by_its_position_whoever_comes_on(shift):
    radio(shift, "Engine 28 is out of service", FIRE)
    assert "Dispatcher 611" in draft_text(shift)

    seat(shift, "lee", number="633")
    shift.centre.presence.see("sam", "622")
    assert "Dispatcher 611" in draft_text(shift)

    go_quiet(shift, "sam", "lee")
    assert "Dispatcher 600" in draft_text(shift)


def test_a_handover_moves_the_channels_and_lists_what_is_open(shift):
    shift.open("Chief 5", channel="fire 1")
    radio(shift, "Chief 5 to Bucks, I need two more tankers")
    centre = shift.centre
    still_open = list(centre.still_open.at("pat"))
    act(shift, "pat", centre.positions.hand_over, "pat", "sam", "Hydrant is out", still_open)
    shift.restart()

    assert still_open == [
        "Dwelling Fire, 135 Main St: Chief 5",
        "To do: Two more tankers (135 Main St)",
    ]
    assert shift.centre.positions.of("sam").channels == (EMS, FIRE)
    assert titles(shift, "sam") == ["Two more tankers", "Handed over by pat"]
    assert "Handed over by pat" not in titles(shift, "pat")


def test_an_item_is_held_for_its_editor_until_they_stop_typing(shift):
    editing = shift.centre.editing
    act(shift, "pat", editing.begin, 7, "pat")
    with pytest.raises(ConflictError, match="pat is editing"):
        editing.refuse_others(7, "sam")
    assert editing.end(7, "sam") == []

    shift.wait(seconds=61)
    assert shift.view("editing") == {}
