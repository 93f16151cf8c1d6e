"""The recogniser's "[unclear]" stands for words that are not accounted for, and names nothing."""

import pytest

from tests.support.radio_talk import event_in, readings


@pytest.mark.parametrize(
    ("said", "kind"),
    [
        ("Engine 4 [unclear] available", "status"),
        ("Engine 4 on scene, [unclear]", "status"),
        ("[unclear], Engine 4 on scene", "status"),
        ("Engine 4 responding with [unclear]", "status"),
        ("Engine [unclear] responding", "status"),
        ("Chief 4, the fire is [unclear] under control", "under_control"),
        ("Chief 4, [unclear] cancel the mayday", "mayday_cleared"),
        ("Chief 4, recall the box. We'll be here a while, [unclear]", "recall"),
    ],
)
def test_garble_beside_a_term_makes_a_question(said, kind):
    assert event_in(said, kind, "generic").action == "confirm"


def test_garble_in_a_later_clause_leaves_a_status_alone():
    said = "Engine 4 on scene, nothing showing, [unclear]"
    assert event_in(said, "status", "generic").action == "auto"


@pytest.mark.parametrize(
    "said",
    [
        "Medic 4 transporting to [unclear]",
        "Medic 4 en route to [unclear] Hospital with one",
        "Medic 4 at [unclear]",
        "[unclear] 14 responding",
        "Chief 4 has [unclear] command",
        "Chief 4, requesting [unclear]",
        "Mayday, mayday, we need [unclear]",
    ],
)
def test_garble_is_never_a_name_or_a_place(said):
    named = [(e.unit, e.details.said()) for e in readings(said, "generic")[0].events]
    assert "unclear" not in str(named).lower()


@pytest.mark.parametrize(
    ("said", "action"),
    [("[unclear] mayday [unclear]", "alert"), ("We're [unclear] trapped in the attic", "confirm")],
)
def test_garble_does_not_drop_a_call_for_help(said, action):
    assert event_in(said, "mayday", "generic").action == action
