"""How sure the recogniser was of each word, in any of its guesses."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from statistics import geometric_mean
from typing import NamedTuple

from asr.recognition import Recognition

LEAST_CHANCE = 1e-6

Span = tuple[int, int]


class HeardWord(NamedTuple):
    text: str
    span: Span
    chance: float

    def touches(self, spans: Sequence[Span]) -> bool:
        return touches(self.span, spans)


def words_of(text: str, recognition: Recognition) -> list[HeardWord]:
    """A runner-up's word has no more chance than the one in its place, or than that leaves."""
    words = list(re.finditer(r"\S+", text))
    chances = [1.0] * len(words)
    known = [max(chance, LEAST_CHANCE) for chance in recognition.word_probabilities]
    likeliest = recognition.text.split()[: len(known)]
    alike = SequenceMatcher(None, likeliest, [word[0] for word in words], autojunk=False)
    for relation, start, end, own_start, own_end in alike.get_opcodes():
        if relation == "equal":
            chances[own_start:own_end] = known[start:end]
        elif relation == "replace":
            theirs = geometric_mean(known[start:end])
            ours = max(min(theirs, 1 - theirs), LEAST_CHANCE)
            chances[own_start:own_end] = [ours] * (own_end - own_start)
    return [HeardWord(w[0], w.span(), chance) for w, chance in zip(words, chances, strict=True)]


def typical_chance(words: Sequence[HeardWord]) -> float:
    """It does not fall as the words get more."""
    return geometric_mean(word.chance for word in words) if words else 1


def touches(span: Span, others: Sequence[Span]) -> bool:
    return any(start < span[1] and span[0] < end for start, end in others)
