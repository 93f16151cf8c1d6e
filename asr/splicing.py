"""One transcript from two, taking each disputed stretch from the model that was surer of it."""

import math
from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from asr.wer import plain_words

# What a word earns for being there, in log-probability. Whisper drops words far more often than
# it invents them, so a stretch that only one model heard is kept unless it is below about 1 in 7.
WORD_BONUS = 2.0
LEAST_PROBABILITY = 1e-5
# The least that one model's opinion of the other's word counts for. The stock model has never
# heard of a Squirt, and must not be able to veto one.
LEAST_SUPPORT = 0.01


class Word(NamedTuple):
    text: str
    probability: float
    support: float = 1.0
    """Its probability according to the other model."""


def seconded(own: Sequence[Word], checked: Sequence[Word]) -> list[Word]:
    """The words of one model, with what the other made of the same text."""
    return [w._replace(support=c.probability) for w, c in zip(own, checked, strict=True)]


def splice(first: Sequence[Word], second: Sequence[Word]) -> list[Word]:
    """Where the two agree but for spelling, the first one's spelling is kept."""
    matcher = SequenceMatcher(None, _sounds(first), _sounds(second), autojunk=False)
    words: list[Word] = []
    for relation, start, end, other_start, other_end in matcher.get_opcodes():
        own, other = first[start:end], second[other_start:other_end]
        agreed = relation == "equal" or "".join(_sounds(own)) == "".join(_sounds(other))
        words += own if agreed or _merit(own) >= _merit(other) else other
    return words


def _sounds(words: Sequence[Word]) -> list[str]:
    return ["".join(plain_words(word.text)) for word in words]


def _merit(words: Sequence[Word]) -> float:
    return sum(
        math.log(max(word.probability, LEAST_PROBABILITY) * max(word.support, LEAST_SUPPORT)) / 2
        + WORD_BONUS * len(plain_words(word.text))
        for word in words
    )
