"""Ordinary English, so that the adapter keeps the words that radio traffic never uses."""

from random import Random

from audio_fixtures.script.dictionary import example_sentences
from audio_fixtures.script.phrases import Line, as_sentences


def prose_line(rng: Random) -> Line:
    text = as_sentences(rng.choice(example_sentences()))
    text += "" if text[-1] in "?!" else "."
    return Line(text, text)
