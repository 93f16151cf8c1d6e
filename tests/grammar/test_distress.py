"""Calls for help: how strong each is, whose it is, and what the situation adds."""

import pytest

from grammar.check import check_profile
from grammar.errors import GrammarError
from grammar.events import DISTRESS
from grammar.interpreter import Interpreter
from grammar.profile import load_profile
from grammar.trouble.wording import WEIGHTS_FILE, Wording, load_wording
from tests.support.radio_talk import event_in, interpreter_for, readings, write_files

FIREGROUND = {"fireground": True}
AT_A_FIRE = {"at_fire": frozenset({"Engine 5"})}
DRIVING = {"statuses": {"Engine 5": "responding"}}


@pytest.fixture
def rules_alone(monkeypatch):
    monkeypatch.setattr(interpreter_for("generic"), "wording", Wording({}))


def level(said, **known):
    events = readings(said, "generic", **known)[-1].events
    return next((event.action for event in events if event.type in DISTRESS), None)


@pytest.mark.parametrize(
    ("said", "known", "expected"),
    [
        ("Engine 5, I think we got turned around somewhere", {}, None),
        ("Engine 5, I think we're lost", {}, "note"),
        ("Engine 5, I think we're lost", FIREGROUND, "confirm"),
        ("Engine 5, I think we're lost", AT_A_FIRE, "confirm"),
        ("Engine 7, I think we're lost", AT_A_FIRE, "note"),
        ("Engine 5, I think we're lost", DRIVING, None),
        ("I think we're lost", {"speaker": "Engine 5", **AT_A_FIRE}, "confirm"),
        ("Engine 5, oh man, we just had a wreck", {}, "note"),
        ("Engine 5, oh man, we just had a wreck", DRIVING, "confirm"),
        ("Engine 5, we've got a man down", {}, None),
        ("Engine 5, we've got a man down", FIREGROUND, "confirm"),
        ("Engine 5, we're low on air", FIREGROUND, None),
        ("Engine 5, the victim is trapped in the attic", FIREGROUND, None),
        ("Engine 5, we're trapped", DRIVING, "confirm"),
    ],
)
def test_the_situation_is_evidence(said, known, expected, rules_alone):
    assert level(said, **known) == expected


@pytest.mark.parametrize(
    ("said", "known", "expected"),
    [
        ("Engine 5, I think we're lost", DRIVING, None),
        ("Engine 5, we're low on air", FIREGROUND, None),
        ("Engine 5, we've got a man down", {}, None),
        ("Engine 5, the caller says I've got nowhere to go, it's everywhere", {}, None),
    ],
)
def test_the_classifier_does_not_overrule_what_the_rules_explained(said, known, expected):
    assert level(said, **known) == expected


def test_the_classifier_hears_a_call_that_no_phrase_lists(request):
    said = "Engine 5, it's all around us, I've got nowhere to go"
    assert level(said) == "confirm"
    request.getfixturevalue("rules_alone")
    assert level(said) is None


def test_the_classifier_raises_nothing_by_itself_from_a_long_story():
    story = "so the dog goes down the hall and round the table and then back down the hall again"
    assert level(f"Engine 5, it's all around us, I've got nowhere to go, {story}") is None


@pytest.mark.parametrize(
    "said",
    [
        "Engine 5, firefighter down at 10 Oak Lane",
        "10 Oak Lane, firefighter down",
        "Engine 5, firefighter down, conscious and alert, minor, we can handle",
        "Engine 5 on scene, 10 Oak Lane, two story dwelling, my partner's injured",
    ],
)
def test_routine_words_around_a_grave_trouble_do_not_lower_it(said):
    assert level(said) == "confirm"


def test_a_faulty_weights_file_is_named_with_its_line(tmp_path):
    folder = write_files(tmp_path, profile="title: Pike\nextends: generic\n")
    (folder / WEIGHTS_FILE).write_text("0.5 trapped\nheavy smoke\n")
    with pytest.raises(GrammarError, match=r"troubles\.weights:2: expected a weight"):
        load_wording(load_profile(folder))


@pytest.mark.parametrize(
    ("said", "expected"),
    [
        ("We're pinned, but we're okay", "note"),
        ("Engine 5, we're not pinned", None),
        ("Engine 5, if we get trapped we'll use the porch roof", None),
        ("No, no, we're trapped", "confirm"),
        ("Engine 5, be advised we are trapped", "confirm"),
        ("The owner said it was empty and now we're trapped", "confirm"),
        ("Her son says we're trapped, we can't get out", None),
        ("This was a drill but I really am entangled, somebody help me", "confirm"),
    ],
)
def test_doubt_lowers_a_call_and_only_a_plain_denial_drops_it(said, expected):
    assert level(said) == expected


@pytest.mark.parametrize(
    ("said", "expected"),
    [
        ("Maybe, maybe, maybe", "note"),
        ("Made a, made a", "note"),
        ("Maday", "note"),
        ("Maybe, maybe", None),
        ("Maybe, maybe, maybe, I'm stuck", "confirm"),
        ("Engine 5, there's a mayday drill tomorrow", "note"),
    ],
)
def test_a_look_alike_of_the_word_is_only_worth_a_listen(said, expected):
    assert level(said) == expected


def test_a_call_without_the_word_tells_what_it_rests_on():
    text = "Chief 5 to command, Ladder 12 is cut off on the third floor, they need a ladder"
    event = event_in(text, "mayday")
    assert (event.unit, event.action) == ("Ladder 12", "confirm")
    assert event.reasons[0] == '"cut off" is said of Ladder 12'
    assert event.details.said() == {
        "location": "third floor",
        "problem": "cut off",
        "needs": "a ladder",
    }


def test_an_attack_is_a_call_for_the_police():
    event = event_in("Medic 113, this guy is choking my partner", "priority")
    assert (event.unit, event.action, event.details.kind) == ("Medic 113", "confirm", "police")


@pytest.mark.parametrize(
    ("said", "unit", "alternatives"),
    [
        ("Engine 5 available. Mayday mayday, Ladder 12, pinned", "Ladder 12", ()),
        ("Engine 5 available mayday mayday Ladder 12 pinned", "Ladder 12", ()),
        ("Engine 5 on location. Mayday. Mayday. This is Ladder 12", "Ladder 12", ()),
        ("OK Engine 5 at 1402. Mayday, Ladder 12", "Ladder 12", ()),
        ("Engine 5 responding. Mayday, I'm in the attic", None, ("Engine 5",)),
        ("Engine 5, mayday, tell Ladder 12 to vent the roof", "Engine 5", ()),
        ("Engine 5, mayday mayday, we're with Ladder 12", "Engine 5", ()),
    ],
)
def test_a_mayday_belongs_to_its_own_caller(said, unit, alternatives):
    event = event_in(said, "mayday")
    assert (event.unit, event.alternatives, event.action) == (unit, alternatives, "alert")


@pytest.mark.parametrize(
    ("said", "speaker", "details"),
    [
        ("Engine 5, cancel the mayday", "Engine 5", {}),
        ("Engine 5, cancel our mayday", "Engine 5", {"whose": ["Engine 5"]}),
        ("Chief 5, clear the mayday for Ladder 12", "Chief 5", {"whose": ["Ladder 12"]}),
        ("Chief 5 to Bucks, cancel Ladder 12's mayday", "Chief 5", {"whose": ["Ladder 12"]}),
        (
            "Command to county, cancel Ladder 12's mayday",
            None,
            {"whose": ["Ladder 12"], "by_command": True},
        ),
        ("Ladder 12's mayday is over", None, {"whose": ["Ladder 12"]}),
        (
            "Command to Bucks, the mayday from Ladder 12 has been cleared",
            None,
            {"whose": ["Ladder 12"], "by_command": True},
        ),
        ("Mill Command, Ladder 12 is out, terminate the mayday", None, {"by_command": True}),
        ("Engine 5 to command, cancel the mayday", "Engine 5", {}),
    ],
)
def test_a_call_off_keeps_whose_it_is_and_who_spoke(said, speaker, details):
    [event] = [e for e in readings(said)[0].events if e.type.startswith(("mayday", "recall"))]
    assert (event.type, event.unit, event.details.said()) == ("mayday_cleared", speaker, details)


def test_a_county_adds_its_own_words_for_trouble(tmp_path):
    troubles = """
words:
  member: [my wingman]
troubles:
  - {kind: peril, weight: 3, of: [we, member], say: [in the soup]}
examples: [My wingman is in the soup]
but_not: ["Engine 5, the patient is in the soup", "Engine 5, we're in the soup"]
"""
    folder = write_files(tmp_path, profile="title: Pike\nextends: generic\n", troubles=troubles)
    profile = load_profile(folder)
    assert Interpreter(profile).read("my wingman is trapped").events[0].type == "mayday"
    [fault] = [fault for finding in check_profile(profile) for fault in finding.faults]
    assert fault.endswith(
        'troubles.yaml:7: "Engine 5, we\'re in the soup" should not be a call for help'
    )
