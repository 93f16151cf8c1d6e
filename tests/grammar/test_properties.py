"""What must hold for every call sign and for any text."""

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from grammar.callsigns.spoken import spoken_forms
from grammar.events import Action, EventType
from grammar.interpreter import Context, Interpreter
from grammar.profile import built_in_profiles, load_profile
from grammar.roster import Roster, Unit
from tests.support.radio_talk import interpreter_for, readings

PHRASES = sorted(" ".join(phrase) for phrase in interpreter_for("bucks").vocabulary.entries)
SMALL_WORDS = sorted(
    " ".join(phrase)
    for phrase, entry in interpreter_for("bucks").vocabulary.entries.items()
    if entry.cues or len(phrase) == 1
)
PIECES = st.one_of(
    st.sampled_from(SMALL_WORDS),
    st.sampled_from(PHRASES),
    st.sampled_from(["Engine 5", "Medic 113", "1131", "Engine 31", "Station 5", "E", "Engine"]),
    st.sampled_from(["responding", "available", "correction", "to", "at", "Bucks County", "dash"]),
    st.integers(0, 2400).map(str),
    st.text(max_size=4),
)
RADIO_TALK = st.lists(
    st.tuples(PIECES, st.sampled_from([" ", " ", " ", ", ", ". ", "? ", "-", "", " // "])).map(
        "".join
    ),
    max_size=14,
).map("".join)


def numbers(*ranges):
    return st.tuples(*(st.integers(low, high) for low, high in ranges))


CALL_SIGNS = {
    "bucks": st.one_of(
        numbers((0, 99)).map(lambda n: f"Special Service {n[0]}"),
        numbers((0, 99), (1, 9)).map(lambda n: f"Engine {n[0]}-{n[1]}"),
        numbers((100, 299)).map(lambda n: f"Medic {n[0]}"),
        numbers((100, 299), (1, 9)).map(lambda n: f"{n[0]}{n[1]}"),
    ),
    "delaware": st.one_of(
        numbers((1, 109), (1, 9)).map(lambda n: f"{n[0]:02}-{n[1]}"),
        numbers((1, 109)).map(lambda n: f"Medic {n[0]:02}-7"),
        numbers((1, 99)).map(lambda n: f"Company {n[0]:02}"),
    ),
    "centre": numbers((1, 20), (1, 9)).map(lambda n: f"Engine/Tanker {n[0]}-{n[1]}"),
    "berks": st.one_of(
        numbers((1, 89), (10, 20)).map(lambda n: f"{n[0]}-{n[1]}"),
        numbers((1, 89), (5, 6)).map(lambda n: f"Brush {n[0]}-{n[1]}"),
    ),
    "generic": numbers((1, 9999)).map(lambda n: f"Ambulance {n[0]}"),
}


def assert_round_trips(interpreter, name):
    for said in (name, *spoken_forms(name)):
        [event] = interpreter.read(f"{said} responding").events
        assert name in (event.unit, *event.alternatives), said
        assert event.unit == name or event.action is Action.CONFIRM, said


def test_every_unit_of_a_roster_is_understood_however_it_is_said():
    interpreter = interpreter_for("bucks")
    for unit in interpreter.roster:
        assert_round_trips(interpreter, unit.name)


@pytest.mark.parametrize("profile", CALL_SIGNS)
@settings(max_examples=2, phases=[Phase.generate])
@given(data=st.data())
def test_any_roster_s_call_signs_survive_being_spoken(profile, data):
    names = data.draw(st.sets(CALL_SIGNS[profile], min_size=60, max_size=120))
    interpreter = Interpreter(load_profile(profile), Roster(Unit(name=name) for name in names))
    for name in names:
        assert_round_trips(interpreter, name)


@given(st.integers(0, 9999), st.sampled_from(["Engine", "Medic", "Ladder"]))
def test_one_number_is_never_taken_for_another(number, kind):
    active = frozenset(unit.name for unit in interpreter_for("bucks").roster)
    [event] = readings(f"{kind} {number} responding", active=active)[0].events
    assert "".join(filter(str.isdigit, event.unit)) == str(number)


@pytest.mark.parametrize("profile", built_in_profiles())
@settings(max_examples=80)
@given(st.one_of(st.text(), RADIO_TALK))
def test_no_text_breaks_the_parser(profile, exchange):
    for text, reading in zip(exchange.split(" // "), readings(exchange, profile), strict=True):
        for event in reading.events:
            assert event.words and event.reasons
            assert all(0 <= start < end <= len(text) for start, end in event.spans)
            assert event.action is not Action.AUTO or (event.unit and event.status)


@settings(max_examples=120)
@given(RADIO_TALK, RADIO_TALK)
def test_nothing_around_a_mayday_can_silence_it(before, after):
    text = f"{before}. Mayday, mayday, mayday. {after}"
    events = interpreter_for("bucks").read(text, Context()).events
    assert EventType.MAYDAY in [event.type for event in events]
