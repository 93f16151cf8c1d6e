import pytest

from assistant.announcements.synthesiser import LONGEST_PHRASE_CHARACTERS, Synthesiser
from benchmarks.announcements import numbers_in, numbers_recovered
from grammar.announcements.script import Say
from tts.audio import silence

NUMBERS = [str(number) for number in range(300)]


def test_the_stock_recogniser_recovers_the_unit_numbers_and_times():
    total, misses = numbers_recovered(5)
    assert total >= 15
    assert len(misses) <= 0.05 * total, misses


def test_the_scorer_takes_neither_part_of_a_number_nor_one_across_words():
    found = numbers_in("Engine 122, Ladder fifty-five three at 334 hours")
    assert {"122", "553", "0334"} <= found
    assert not {"22", "12255", "33"} & found


@pytest.mark.parametrize(
    "line",
    [", ".join(NUMBERS), " ".join(NUMBERS), "".join(NUMBERS)],
    ids=["commas", "spaces", "none"],
)
def test_a_long_line_is_spoken_in_short_phrases_with_nothing_lost(line):
    class Listener:
        rate, heard = 8000, []

        def speak(self, text, _):
            self.heard.append(text)
            return silence(len(text) / 1000, self.rate)

    Synthesiser(Listener()).record([Say(text=line)])
    assert max(map(len, Listener.heard)) <= LONGEST_PHRASE_CHARACTERS + 1
    assert "".join(Listener.heard).replace(" ", "") == line.replace(" ", "")
