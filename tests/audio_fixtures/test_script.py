import re
from random import Random

import pytest

from audio_fixtures.script.numbers import ems_call_sign, fire_call_sign, say_number
from audio_fixtures.script.phrases import line_saying, training_line, validation_line
from audio_fixtures.script.written import as_written, tidied
from audio_fixtures.studio import drill_line
from tests.support.programs import require_wordnet

UNITS = {"fire": ["Engine 22"], "ems": ["Medic 108"]}


@pytest.fixture(scope="module")
def lines():
    require_wordnet()
    rng = Random(1)
    return [*(training_line(rng) for _ in range(4000)), *(drill_line(rng) for _ in range(500))]


@pytest.mark.parametrize(
    ("written", "spoken"),
    [
        ("Engine 31", "Engine thirty-one"),
        ("Engine 3-1", "Engine three one"),
        ("Engine 30-1", "Engine thirty dash one"),
        ("Engine 0", "Engine zero"),
        ("Medic 108", "Medic one oh eight"),
        ("Medic 100", "Medic one hundred"),
        ("1682 has PAR", "Sixteen eighty-two has par"),
        ("04-9 at 0334", "Oh four nine at oh three thirty-four"),
    ],
)
def test_numbers_are_said_as_on_the_radio(written, spoken):
    assert line_saying(written).spoken == spoken


def test_a_call_sign_that_sounds_the_same_is_written_the_same():
    rng, spellings = Random(1), {}
    for _ in range(20000):
        number = rng.choice([fire_call_sign, ems_call_sign])(rng).split()[-1]
        sound = say_number(number, rng).replace("-", " ")
        spellings.setdefault(sound, set()).add(number)
    assert [found for found in spellings.values() if len(found) > 1] == []


def test_no_template_mark_or_digit_reaches_a_voice(lines):
    assert [line for line in lines if re.search(r"[][(){}<>|~=]", line.text + line.spoken)] == []
    assert [line for line in lines if re.search(r"\d", line.spoken)] == []


def test_a_labelled_unit_or_mayday_is_in_the_words(lines):
    labelled = [(line.text.lower(), event) for line in lines for event in line.events]
    assert len(labelled) > len(lines) / 3
    for text, event in labelled:
        assert (event["unit"] or "").lower() in text
        assert ("mayday" in text) == (event["type"] == "mayday")


def test_held_out_wording_is_in_validation_and_never_in_training(lines):
    rng = Random(1)
    validation = [validation_line(rng, UNITS) for _ in range(300)]
    assert any(line.text.startswith("Be advised, Engine 22 is") for line in validation)
    assert not any(re.match(r"Be advised, [\w ]*\d", line.text) for line in lines)


@pytest.mark.parametrize(
    ("said", "written"),
    [
        ("enter two thirty seven", "Enter 237."),
        ("i have one dog", "I have one dog."),
        ("r u t h", "R-U-T-H."),
        ("three hundred and twelve", "312."),
        ("Left as it is, 42", "Left as it is, 42"),
    ],
)
def test_a_corpus_of_bare_words_is_written_as_the_adapter_writes(said, written):
    assert as_written(said) == written


def test_a_seed_fixes_the_lines(lines):
    assert training_line(Random(1)) == lines[0] != training_line(Random(2))


@pytest.mark.parametrize(
    ("transcript", "written"),
    [
        ("one sixteen to base", "116 to base."),
        ("Engine twenty-two, one patient", "Engine 22, one patient."),
        ("Who is that?", "Who is that?"),
        ("[unclear]", "[unclear]"),
    ],
)
def test_a_teachers_transcript_is_written_as_the_adapter_writes(transcript, written):
    assert tidied(transcript) == written


def test_the_drills_hold_the_word_alone_and_its_neighbours_alone():
    require_wordnet()
    said = {drill_line(Random(seed)).text.rstrip(".!") for seed in range(1000)}
    assert said >= {"Mayday", "Maybe", "Monday"}
