from dataclasses import replace

import pytest

from asr.errors import AsrError
from asr.training.examples import Example
from asr.training.trial import Score, hold_out

CURRENT = Score(words=100, word_errors=10, missed_maydays=0, false_maydays=0)


def examples(folder, contents):
    for number, content in enumerate(contents):
        (folder / str(number)).write_text(str(content))
    return [Example(folder / str(number), "") for number in range(len(contents))]


def test_a_fifth_is_held_out_whatever_the_order(tmp_path):
    everything = examples(tmp_path, range(50))
    lessons, held_out = hold_out(everything)
    assert len(held_out) == 10
    assert set(lessons) == set(everything) - set(held_out)
    assert hold_out(everything[::-1]) == (lessons, held_out)


def test_copies_of_a_clip_count_once(tmp_path):
    with pytest.raises(AsrError, match=r"needs 25 .* found 3"):
        hold_out(examples(tmp_path, [1, 2, 3] * 10))


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({}, None),
        ({"word_errors": 9}, None),
        ({"word_errors": 11}, "word errors rose from 10 to 11"),
        ({"word_errors": 0, "missed_maydays": 1}, "missed MAYDAYs rose from 0 to 1"),
        ({"word_errors": 0, "false_maydays": 1}, "false MAYDAYs rose from 0 to 1"),
    ],
)
def test_worse_on_any_measure_is_worse(change, fault):
    assert replace(CURRENT, **change).worse_than(CURRENT) == fault
