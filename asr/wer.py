"""Word errors, counted so that spelling, case and punctuation cost nothing."""

import re

from rapidfuzz.distance import Levenshtein

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
)
_DIGITS = {word: str(number) for number, word in enumerate(_SMALL.split())}
_MARKER = re.compile(r"\[[^]]*]|\b(?:GARBLED|INAUDIBLE|INDISCERN[AI]BLE|SHORT|SILENT)\b")


def plain_words(text: str) -> list[str]:
    """Each digit is a word, since "10-4", "10 4" and "104" are one thing said."""
    text = _MARKER.sub(" ", text).lower().replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")
    text = re.sub(r"[a-z']+", lambda word: _DIGITS.get(word[0], word[0]), text)
    return re.findall(r"[a-z']+|\d", text)


def word_errors(said: str, heard: str) -> tuple[int, int]:
    """The words substituted, dropped or added, and the number of words that were said."""
    reference = plain_words(said)
    return Levenshtein.distance(reference, plain_words(heard)), len(reference)
