"""Ordinary English, so that the adapter keeps the words that radio traffic never uses."""

import re
from functools import cache
from pathlib import Path
from random import Random

from audio_fixtures.errors import FixtureError
from audio_fixtures.script.phrases import Line, as_sentences

WORDNET = Path("/usr/share/wordnet")
_EXAMPLE = re.compile(r'"([A-Za-z][A-Za-z\', ]{22,90}[?!]?)"')


def prose_line(rng: Random) -> Line:
    """One of WordNet's example sentences."""
    text = as_sentences(rng.choice(_examples()))
    text += "" if text[-1] in "?!" else "."
    return Line(text, text)


@cache
def _examples() -> list[str]:
    files = sorted(WORDNET.glob("data.*"))
    if not files:
        raise FixtureError("WordNet is missing: install the Debian package wordnet-base")
    return [found for file in files for found in _EXAMPLE.findall(file.read_text("latin-1"))]
