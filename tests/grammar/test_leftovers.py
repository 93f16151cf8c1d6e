"""A status posts only when every word of its clause is accounted for."""

import pytest

from tests.support.radio_talk import event_in, readings


def punctuations(said):
    return said, said.replace(",", ""), said.replace(",", "").lower()


@pytest.mark.parametrize(
    "said",
    [
        "Yeah County, you can show Engine 4 on scene, we'll be investigating, nothing showing",
        "Engine 4 responding with five, from quarters, thanks",
        "Engine 4 on scene, single vehicle into a guardrail",
        "Engine 4, all finished here, back in service",
        "Engine 4 is out of service for a brake job, until Monday",
        "Medic 4 transporting to Mercy, emergency, one patient",
        "County, Engine 4, it was a bad detector, we're available",
    ],
)
def test_loose_talk_posts_however_it_is_punctuated(said):
    for text in punctuations(said):
        assert event_in(text, "status", "generic").action == "auto", text


@pytest.mark.parametrize(
    "said",
    [
        "Ensure Engine 4 is responding",
        "Rumor has it Engine 4 is on scene",
        "Supposedly, Engine 4 is available",
        "I reckon we're available",
        "Engine 4 out of service, Thursday",
        "Engine 4 out of service for the parade, on Saturday",
        "Engine 4 available, weather permitting",
        "Engine 4 on scene, I think",
        "Engine 4 responding seems unwise",
        "Engine 4 in service at 9",
        "Engine 4, van on scene",
    ],
)
def test_words_left_over_never_post(said):
    for text in punctuations(said):
        assert "auto" not in [e.action for e in readings(text, "generic")[0].events], text


def test_the_card_quotes_what_was_left_over():
    event = event_in("Engine 4 available subject to approval", "status", "generic")
    assert event.reasons[0] == '"subject to approval" was not understood'


@pytest.mark.parametrize(
    "ending", ["on", "on sce", "at the", "and we", "but", "on-", "...", "and Ladder 2's"]
)
def test_a_transmission_that_ends_in_mid_clause_is_a_question(ending):
    assert event_in(f"Engine 4 available {ending}", "status", "generic").action == "confirm"


@pytest.mark.parametrize(
    ("said", "expected"),
    [
        ("Engine 4, we'll be staging", [("staging", "confirm")]),
        ("Engine 4, we'll be staging shortly", []),
        ("Engine 4, once the road opens, we'll be staging", []),
        ("Engine 4, we might be staging", []),
        ("Engine 4, Ladder 2 will be staging", []),
        ("Engine 4 on scene, we'll be staging", [("on_location", "auto")]),
        ("Engine 4 on scene, staging is behind the bank", [("on_location", "auto")]),
    ],
)
def test_a_unit_s_own_near_status_is_a_card(said, expected):
    assert [(e.status, e.action) for e in readings(said, "generic")[0].events] == expected
