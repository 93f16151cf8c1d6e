"""An order keeps every name and exception, or is a question."""

import pytest

from tests.support.radio_talk import event_in


@pytest.mark.parametrize(
    ("profile", "said", "units", "exceptions"),
    [
        ("delaware", "44-9, recall companies 12 and 68", ["Company 12", "Company 68"], []),
        (
            "delaware",
            "44-9 to Fireboard, recall companies 4, 12, 68 and 100",
            ["Company 04", "Company 12", "Company 68", "Company 100"],
            [],
        ),
        (
            "delaware",
            "Authority 44-9, holding companies 44 and 12, all other units may recall",
            [],
            ["Company 44", "Company 12"],
        ),
        ("bucks", "Chief 5 to Bucks, recall stations 7 and 12", ["Station 7", "Station 12"], []),
        ("bucks", "Chief 5 to Bucks, engines 7 and 12 can return", ["Engine 7", "Engine 12"], []),
        ("bucks", "Chief 5 to Bucks, recall everything but Engine 5", [], ["Engine 5"]),
        ("bucks", "Chief 5 to Bucks, Engine 5 can handle, recall the rest", [], ["Engine 5"]),
        ("bucks", "Chief 5 to Bucks, we'll handle with Engine 5, recall the box", [], ["Engine 5"]),
        ("bucks", "Chief 5 to Bucks, Engine 7 is available, recall the box", [], []),
        ("bucks", "Recall the box, authority of Chief 5", [], []),
        ("bucks", "Attention all companies responding on Box 5-12, recall", [], []),
    ],
)
def test_every_name_is_kept(profile, said, units, exceptions):
    for text in (said, said.replace("Bucks,", "Bucks")):
        event = event_in(text, "recall", profile)
        assert event.details.said() == {"units": units, "exceptions": exceptions}
        assert event.action == "note"


@pytest.mark.parametrize(
    ("said", "kind", "unread"),
    [
        ("recall everybody except my truck", "recall", "except my truck"),
        ("recall the box but the tanker", "recall", "but the tanker"),
        ("cancel the ambulance", "recall", "cancel the ambulance"),
        ("recall the second engine", "recall", "second engine"),
        ("recall 7 and 12", "recall", "7 and 12"),
        ("recall Engine 7 and the medic", "recall", "medic"),
        ("recall Newtown", "recall", "Newtown"),
        ("I still want Engine 7, recall the box", "recall", "Engine 7"),
        ("the tankers can reduce speed", "reduce_speed", "tankers can"),
    ],
)
def test_a_name_left_unread_makes_a_question(said, kind, unread):
    event = event_in(f"Chief 5 to Bucks, {said}", kind)
    assert (event.action, event.details.unread) == ("confirm", unread)


def test_an_order_for_one_of_two_like_units_is_a_question():
    assert event_in("Chief 5 to Bucks, recall Engine 31", "recall").action == "confirm"
