import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from asr.recognition import Recognition
from assistant.hearing import early_distress, understand
from assistant.hearing.confidence import AUTO_THRESHOLD
from grammar.events import Status
from grammar.interpreter import Context
from tests.support.hearing import (
    FIFTEEN,
    FIFTY,
    INTERPRETER,
    MAYDAY,
    UNITS,
    brief,
    hear,
    recognition,
)


def test_clear_speech_posts_by_itself():
    understood = hear({FIFTEEN: 0.99, FIFTY: 0.001})
    assert brief(understood) == [("status", "Engine 15", "auto")]
    assert understood.speaker == "Engine 15"


def test_typed_words_keep_the_reading_of_the_grammar():
    understood = understand(Recognition.typed(FIFTY), INTERPRETER, Context())
    assert understood.events == INTERPRETER.read(FIFTY).events


def test_wordings_of_one_meaning_add_up():
    chances = {FIFTEEN: 0.4, "Engine 15, on location.": 0.3, "Engine 15 is on location.": 0.29}
    assert brief(hear(chances)) == [("status", "Engine 15", "auto")]


def test_a_close_rival_makes_a_card_that_offers_it():
    [event] = hear({FIFTEEN: 0.6, FIFTY: 0.39}).events
    assert (event.unit, event.action, event.alternatives) == (
        "Engine 15",
        "confirm",
        ("Engine 50",),
    )
    assert FIFTY in event.reasons[0]


def test_a_runner_up_that_denies_the_status_stops_it_posting():
    chances = {"Engine 15 available.": 0.7, "Engine 15 unavailable.": 0.29}
    assert brief(hear(chances)) == [("status", "Engine 15", "confirm")]


@pytest.mark.parametrize(
    "context",
    [
        Context(active=frozenset({"Engine 50"})),
        Context(speaker="Engine 50"),
        Context(statuses={"Engine 15": Status.OUT_OF_SERVICE, "Engine 50": Status.RESPONDING}),
    ],
    ids=["on a call", "radio ID", "status order"],
)
def test_the_situation_breaks_a_tie_and_the_text_follows(context):
    understood = hear({FIFTEEN: 0.52, FIFTY: 0.47}, context)
    [event] = understood.events
    assert (event.unit, event.action, understood.text) == ("Engine 50", "confirm", FIFTY)
    assert understood.text[slice(*event.spans[0])] == "Engine 50"


def test_the_situation_never_overrules_clear_speech():
    context = Context(active=frozenset({"Engine 50"}), speaker="Engine 50")
    assert brief(hear({FIFTEEN: 0.97, FIFTY: 0.02}, context)) == [
        ("status", "Engine 15", "confirm")
    ]


def test_a_unit_on_the_roster_is_offered_before_one_that_is_not():
    chances = {"Engine 16 on location.": 0.8, FIFTEEN: 0.15}
    assert brief(hear(chances)) == [("status", "Engine 15", "confirm")]


def test_a_faint_guess_does_not_post_for_want_of_a_rival():
    assert brief(hear({FIFTEEN: 0.1})) == [("status", "Engine 15", "confirm")]


@pytest.mark.parametrize(("number", "action"), [(0.99, "auto"), (0.2, "confirm")])
def test_in_a_long_transmission_only_the_words_of_the_event_need_be_clear(number, action):
    words = (0.99, number, 0.99, 0.99, 0.4, 0.3, 0.5, 0.2)
    chances = {"Engine 15 on location, behind the old mill.": 0.005}
    assert brief(hear(chances, word_probabilities=words)) == [("status", "Engine 15", action)]


def test_a_report_close_behind_a_garble_still_makes_a_card():
    understood = hear({"Engine 15, our surface.": 0.5, "Engine 15 out of service.": 0.25})
    assert brief(understood) == [("status", "Engine 15", "confirm")]


def test_a_doubtful_clearance_is_only_a_question():
    chances = {"Cancel the mayday.": 0.5, "Cancel the medic.": 0.4}
    assert brief(hear(chances, distress=0.55)) == [("mayday_cleared", None, "confirm")]


@pytest.mark.parametrize(
    ("text", "alternatives"),
    [
        ("Engine 50 on, we're staging.", ("Engine 50-1",)),
        ("Engine 50, one back in service.", ("Engine 50-1",)),
        ("Engine 50 unavailable.", ("Engine 50-1",)),
        ("Engine 15 unavailable.", ()),
        ("Engine 15 on, we're staging.", ()),
        (FIFTY, ()),
    ],
)
def test_a_stray_word_that_may_end_the_call_sign_stops_it_posting(text, alternatives):
    event = hear({text: 0.99}).events[0]
    assert (event.alternatives, event.action == "auto") == (alternatives, not alternatives)


def test_noise_means_nothing():
    assert understand(Recognition(text=""), INTERPRETER, Context()).events == ()


def test_a_clear_mayday_alerts():
    assert brief(hear({MAYDAY: 0.95}, distress=1)) == [("mayday", "Ladder 3", "alert")]


def test_a_mayday_in_a_runner_up_is_possible_even_against_the_situation():
    chances = {"Engine 15, made a left.": 0.75, MAYDAY: 0.2}
    understood = hear(chances, Context(active=frozenset({"Engine 15"})), distress=0.4)
    assert brief(understood)[0] == ("mayday", "Ladder 3", "confirm")
    assert understood.events[0].spans == ()


@pytest.mark.parametrize("text", ["", "Meeting, meeting."])
def test_the_sound_of_a_mayday_is_possible_with_no_transcript_of_it(text):
    assert brief(hear({text: 0.9}, distress=0.5)) == [("mayday", None, "confirm")]


def test_a_call_in_a_runner_up_does_not_take_the_place_of_a_garble():
    understood = hear({"[unclear]": 0.08, "Evacuate.": 0.03, "Thank you.": 0.05})
    assert (understood.text, brief(understood)) == ("[unclear]", [("evacuate", None, "note")])


def test_a_mayday_goes_to_the_unit_on_the_roster_before_one_that_is_not():
    chances = {MAYDAY.replace("Ladder", "Squad"): 0.6, MAYDAY: 0.15}
    assert brief(hear(chances, distress=1)) == [("mayday", "Ladder 3", "alert")]


def test_a_mayday_that_may_be_either_of_two_units_names_neither_and_offers_both():
    [call] = hear({"Engine 15, mayday!": 0.5, "Engine 50, mayday!": 0.45}, distress=1).events
    assert (call.action, call.unit) == ("alert", None)
    assert call.alternatives == ("Engine 15", "Engine 50")


def test_a_remote_chance_of_a_mayday_troubles_nobody():
    chances = {FIFTEEN: 0.99, MAYDAY: 0.002}
    assert brief(hear(chances, distress=0.002)) == [("status", "Engine 15", "auto")]


def test_a_mayday_in_the_best_transcript_is_never_dropped_however_doubtful():
    chances = {"Mayday.": 0.1, "Okay.": 0.09, "Maybe.": 0.09, "Friday.": 0.09}
    assert brief(hear(chances, distress=0.01)) == [("mayday", None, "note")]


def test_clearing_a_mayday_does_not_raise_one():
    assert brief(hear({"Cancel the mayday.": 0.98}, distress=1)) == [
        ("mayday_cleared", None, "note")
    ]


def test_what_may_be_a_mayday_does_not_also_post():
    assert [e.action for e in hear({FIFTEEN: 0.99}, distress=0.5).events] == ["confirm", "confirm"]


def test_an_evacuation_in_a_runner_up_is_possible():
    chances = {"We are back at the building.": 0.6, "Evacuate the building!": 0.35}
    assert brief(hear(chances)) == [("evacuate", None, "confirm")]


def test_only_a_sure_call_is_raised_while_the_key_is_down():
    def early(chances, distress):
        screened = recognition(chances, distress=distress)
        return [event.type for event in early_distress(screened, INTERPRETER, Context())]

    assert early({"Mayday, mayday": 0.9}, 1) == ["mayday"]
    assert early({"Made a": 0.6, "Mayday": 0.3}, 0.3) == []
    assert early({"Cancel the mayday": 0.9}, 1) == []


@given(
    st.dictionaries(
        st.sampled_from([FIFTEEN, FIFTY, MAYDAY, "", "On location.", "Medic 108 available."]),
        st.floats(0, 1),
        min_size=1,
    ),
    st.frozensets(st.sampled_from(UNITS)),
)
@example({MAYDAY: 0.5, FIFTEEN: 0.5}, frozenset({"Engine 15"}))
def test_a_status_posts_exactly_when_its_confidence_reaches_the_threshold(chances, active):
    scale = max(sum(chances.values()), 1)
    ranked = dict(sorted(((t, p / scale) for t, p in chances.items()), key=lambda pair: -pair[1]))
    understood = hear(ranked, Context(active=active))
    for event in understood.events:
        assert all(end <= len(understood.text) for _, end in event.spans)
        if event.type == "status":
            assert (event.action == "auto") == (event.confidence >= AUTO_THRESHOLD)
    if next(iter(ranked)) == MAYDAY:
        assert "mayday" in [event.type for event in understood.events]


def test_a_look_alike_of_mayday_is_raised_by_the_sound_alone():
    chances = {"Maybe, maybe, maybe.": 0.6, "Made a, made a.": 0.4}
    assert brief(hear(chances)) == [("mayday", None, "note")]
    assert brief(hear(chances, distress=0.5)) == [("mayday", None, "confirm")]


@pytest.mark.parametrize(("distress", "level"), [(0.9, "alert"), (0.3, "confirm"), (0.05, "note")])
def test_doubt_lowers_the_level_of_a_call_and_never_drops_it(distress, level):
    assert brief(hear({MAYDAY: 0.5}, distress=distress)) == [("mayday", "Ladder 3", level)]


@pytest.mark.parametrize(
    ("text", "others", "levels"),
    [
        ("Mayday!", 0, ("confirm", "confirm", "alert")),
        ("Mayday, thanks for the lunch.", 0.3, ("note", "confirm", "alert")),
        ("Mayday, [unclear] thanks for the lunch.", 0.9, ("note", "confirm", "alert")),
        ("Mayday, somebody come over here.", 0.9, ("confirm", "alert", "alert")),
        ("Mayday, we're out of air.", 0.3, ("confirm", "alert", "alert")),
        ("Mayday, Ladder 3.", 0.3, ("confirm", "alert", "alert")),
        ("Mayday, mayday, mayday!", 0.9, ("confirm", "alert", "alert")),
    ],
)
def test_the_word_takes_more_when_nothing_else_bears_it_out(text, others, levels):
    for distress, level in zip((0.35, 0.8, 0.99), levels, strict=True):
        words = (distress, *[others] * (len(text.split()) - 1))
        heard = hear({text: 0.2}, distress=distress, word_probabilities=words)
        assert heard.events[0].action == level


@pytest.mark.parametrize(
    ("text", "chances", "level"),
    [
        ("Ladder 3, we're trapped.", (0.9, 0.1, 0.8, 0.8), "confirm"),
        ("Ladder 3, we're trapped.", (0.4, 0.9, 0.2, 0.3), "note"),
        ("Ladder 3, priority!", (0.9, 0.9, 0.9), "alert"),
        ("Ladder 3, priority!", (0.6, 0.9, 0.6), "confirm"),
    ],
)
def test_a_call_in_other_words_is_no_surer_than_those_words(text, chances, level):
    """In hard audio the few guesses often share the same invention."""
    heard = hear({text: 1e-4, text.rstrip(".!"): 1e-4}, word_probabilities=chances)
    assert heard.events[0].action == level


def test_a_call_that_only_a_runner_up_makes_of_doubtful_words_is_worth_a_listen():
    chances = {"We still are down here.": 0.006, "We fell down here.": 0.005}
    heard = hear(chances, word_probabilities=(0.99, 0.45, 0.45, 0.98, 0.9))
    assert brief(heard) == [("mayday", None, "note")]


@pytest.mark.parametrize(("chance", "action"), [(0.75, "auto"), (0.4, "confirm")])
def test_a_dispatch_is_as_sure_as_its_typical_word_however_often_it_is_said(chance, action):
    for times in (1, 3):
        text = " ".join(["Engine 15, respond to 40 Anvil Road for a brush fire."] * times)
        heard = hear({text: 1e-6}, word_probabilities=(chance,) * len(text.split()))
        assert brief(heard) == [("dispatch", None, action)]


@pytest.mark.parametrize("flaw", ["cut_off", "stepped_on"])
def test_a_status_that_may_have_lost_a_word_is_a_card_and_a_mayday_still_alerts(flaw):
    assert brief(hear({"Engine 15 available.": 0.99}, flaw=flaw))[0][2] == "confirm"
    assert brief(hear({MAYDAY: 0.99}, distress=1, flaw=flaw))[0][2] == "alert"
