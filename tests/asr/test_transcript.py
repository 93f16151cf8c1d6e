import math

import pytest

from asr.ranking import by_merit, evened
from asr.splicing import Word, splice
from asr.whisper import Decoded


def decoded(text, probability):
    return Decoded(text, len(text.split()), math.log(probability), finished=True)


def words(text, **doubts):
    return [Word(word, *doubts.get(word, (0.9, 0.9))) for word in text.split()]


def spliced(first, second):
    return " ".join(word.text for word in splice(first, second))


def test_a_transcript_gains_nothing_by_stopping_early():
    whole = "Attention all companies, Engine 22 has a mayday on the second floor"
    found = [decoded("Attention all", 0.06), decoded(whole, 0.02)]
    hypotheses = evened(by_merit(found))
    assert hypotheses[0].text == whole
    assert hypotheses[0].probability > 10 * hypotheses[1].probability
    assert sum(h.probability for h in hypotheses) == pytest.approx(0.08)


@pytest.mark.parametrize(
    ("text", "loops"),
    [
        ("1-15-15-15-15-15", True),
        ("there is there is there is there is", True),
        ("Mayday, mayday, mayday, mayday, mayday!", False),
        ("Evacuate, evacuate, evacuate!", False),
        ("1111 responding", False),
    ],
)
def test_a_stuck_decoder_is_told_from_a_caller_who_repeats(text, loops):
    assert decoded(text, 0.5).loops == loops


def test_a_transcript_that_loops_goes_last_and_one_found_twice_counts_once():
    found = [decoded("1-15-15-15-15-15", 0.5), decoded("Engine 15", 0.2), decoded("Engine 15", 0.2)]
    assert [each.text for each in by_merit(found)] == ["Engine 15", "1-15-15-15-15-15"]


def test_words_that_either_model_dropped_are_restored():
    assert (
        spliced(words("Squad 3 go ahead"), words("go ahead with it")) == "Squad 3 go ahead with it"
    )


def test_a_word_that_neither_model_believes_is_left_out():
    assert spliced(words("Medic go ahead", Medic=(0.2, 0.001)), words("go ahead")) == "go ahead"


def test_a_dispute_goes_to_the_word_that_both_models_can_accept():
    adapted = words("Squirt 4 needs EMF", Squirt=(0.9, 1e-7), EMF=(0.6, 1e-4))
    stock = words("Work 4 needs EMS", Work=(0.3, 1e-4), EMS=(0.9, 0.3))
    assert spliced(adapted, stock) == "Squirt 4 needs EMS"


def test_the_adapter_decides_how_a_number_is_written():
    assert spliced(words("Engine 3-1", **{"3-1": (0.3, 0.01)}), words("engine 31")) == "Engine 3-1"
