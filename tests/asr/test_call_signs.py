import math

from asr.call_signs import CallSigns, with_call_signs
from asr.recognition import Hypothesis, Recognition

ROSTER = CallSigns(units=("Engine 15", "Engine 50", "Ladder 3", "3688", "Medic 143"))


def tried(text, probability=0.3, call_signs=ROSTER):
    heard = Recognition(text=text, hypotheses=(Hypothesis(text=text, probability=probability),))

    def score(opening):
        return 0 if text.startswith(opening) else math.log(0.5)

    return {h.text: h.probability for h in with_call_signs(heard, call_signs, score).hypotheses[1:]}


def test_a_unit_that_the_beam_never_offered_is_scored_against_the_sound():
    assert tried("Engine 16 on location.")["Engine 15 on location."] == 0.15


def test_a_number_split_the_wrong_way_finds_its_unit():
    assert "3688 responding." in tried("368-8 responding.")


def test_a_misheard_kind_of_unit_is_tried_as_part_of_the_call_sign():
    assert "Medic 143 available." in tried("Metric 143 available.")


def test_nothing_is_tried_for_a_clear_unit_an_address_or_no_roster():
    assert tried("Engine 15 on location.", probability=0.95) == {}
    assert tried("The caller says that it is behind the house at 15 Main Street.") == {}
    assert tried("Engine 16 on location.", call_signs=CallSigns()) == {}


def test_the_hypotheses_never_add_up_to_more_than_certainty():
    assert sum(tried("Engine 16 on location.", probability=0.9).values()) <= 0.1 + 1e-9
