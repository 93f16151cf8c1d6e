"""Which channel a call is on."""

import pytest


def channels(room, *calls):
    for fields in calls:
        room.call("Engine 22 responding", **fields)
    return [waiting.channel for waiting in room.centre.inbox.state.waiting.values()]


def listing(room, text):
    (room.folder / "talkgroups.csv").write_text(text)
    return room.open(radio={"talkgroups": room.folder / "talkgroups.csv"})


FIRE = {"system": "fire", "frequency": 154_130_000}
POLICE = {"system": "police", "frequency": 155_610_000}


def test_one_number_on_two_systems_is_two_channels_across_a_restart(radio_room):
    channels(radio_room.open(), FIRE | {"label": "Dispatch"}, POLICE)
    assert channels(radio_room.open(), POLICE | {"label": "Dispatch"}, FIRE, {}) == [
        *("Dispatch", "Talkgroup 1"),
        *("Dispatch (police)", "Dispatch", "Dispatch"),
    ]


def test_a_police_answer_does_not_post_for_an_engine(radio_room):
    room = radio_room.open()
    room.call("Engine 22 to Bucks County", ago=9, **FIRE)
    room.call("Go ahead Engine 22", ago=7, **FIRE)
    room.call("We are available", ago=5, **POLICE)
    assert {each.channel for each in room.work()} == {"Talkgroup 1", "Talkgroup 1 (police)"}
    assert room.centre.board.statuses() == {}


@pytest.mark.parametrize(
    ("text", "police"),
    [
        ("TG Number,Frequency,Alpha Tag\n1,154.13,Fire Main\n", "Talkgroup 1"),
        ("Decimal,Alpha Tag,System\n1,Fire Main,Fire\n1,Patrol,Police\n", "Patrol"),
    ],
)
def test_the_list_tells_systems_apart_by_frequency_or_name(radio_room, text, police):
    assert channels(listing(radio_room, text), POLICE, FIRE) == [police, "Fire Main"]


def test_two_sites_of_one_system_share_a_channel(radio_room):
    room = listing(radio_room, "Decimal,Alpha Tag\n4101,Fire Main\n")
    sites = [{"system": "north"}, {"system": "south"}]
    listed = [site | {"talkgroup": "4101"} for site in sites]
    labelled = [site | {"talkgroup": "4102", "label": "Tac 2"} for site in sites]
    assert channels(room, *listed, *labelled) == ["Fire Main", "Fire Main", "Tac 2", "Tac 2"]


@pytest.mark.parametrize("is_known", [True, False])
def test_a_patch_whose_number_rotates_stays_on_its_member_s_channel(radio_room, is_known):
    alone = [{"talkgroup": "4102", "label": "Tac 2"}] if is_known else []
    patched = [{"talkgroup": str(65_100 + n), "patches": ("4102", "4101")} for n in range(3)]
    heard_on = channels(radio_room.open(), *alone, *patched)
    assert set(heard_on) == {"Tac 2" if is_known else "Talkgroup 4101"}
