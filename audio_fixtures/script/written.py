"""Turns a corpus's bare words into text as the adapter writes it."""

import re
from itertools import groupby

from num2words import num2words

from audio_fixtures.script.phrases import as_sentences

_VALUES = {str(num2words(n)): n for n in (*range(20), *range(20, 100, 10))} | {"oh": 0}
_SCALES = {"hundred": 100, "thousand": 1000}
_NUMBER = "|".join([*_VALUES, *_SCALES])
_NUMBERS = re.compile(rf"\b(?:{_NUMBER})(?:[ -](?:{_NUMBER}))+\b", re.IGNORECASE)


def tidied(transcript: str) -> str:
    """A stock model's words, which may lack the capital and the full stop, or spell out numbers."""
    text = _NUMBERS.sub(lambda run: _digits(re.split("[ -]", run[0].lower())), transcript)
    return as_sentences(text) + ("." if text[-1:].isalnum() else "")


def as_written(said: str) -> str:
    """ "enter two thirty seven" is "Enter 237." Text with capitals or digits is left alone."""
    if re.search(r"[A-Z\d]", said) or not said.strip():
        return said.strip()
    words = re.sub(r"\b(hundred|thousand) and\b", r"\1", said).split()
    written: list[str] = []
    for kind, group in groupby(words, _kind):
        run = list(group)
        if kind == "number" and (len(run) > 1 or _VALUES.get(run[0], 0) > 9):
            written.append(_digits(run))
        elif kind == "letter" and len(run) > 1:
            written.append("-".join(run).upper())
        else:
            written += run
    return as_sentences(re.sub(r"\bi\b", "I", " ".join(written))) + "."


def _kind(word: str) -> str:
    if word in _VALUES or word in _SCALES:
        return "number"
    return "letter" if len(word) == 1 else "word"


def _digits(run: list[str]) -> str:
    numbers: list[int] = []
    room = 0  # What may still be added to the last number: under 10 after "thirty".
    for word in run:
        if scale := _SCALES.get(word):
            last = numbers.pop() if numbers else 1
            numbers.append(last - last % scale + (last % scale or 1) * scale)
            room = scale
            continue
        value = _VALUES[word]
        if 0 < value < room:
            numbers[-1] += value
        else:
            numbers.append(value)
        room = 10 if value >= 20 else 0
    is_company_and_piece = len(numbers) == 2 and numbers[0] > 0 and numbers[1] < 10
    return ("-" if is_company_and_piece else "").join(map(str, numbers))
