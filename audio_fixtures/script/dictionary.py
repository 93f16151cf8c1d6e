"""Words from WordNet. With only a few streets and names, the adapter would hear them anywhere."""

import re
from functools import cache
from pathlib import Path

from audio_fixtures.errors import FixtureError

WORDNET = Path("/usr/share/wordnet")

_EXAMPLE = re.compile(r'"([A-Za-z][A-Za-z\', ]{14,90}[?!]?)"')
# An entry opens with its offset, its subject, "n", a count and its first word. Subject 15 is
# places and 18 is people. A year of birth or a state keeps to names that an American would say.
_PERSON = re.compile(r"^\d+ 18 n \w+ ([A-Z][a-z]{3,8}) .*\| (?:United States|English) ", re.M)
_TOWN = re.compile(r"^\d+ 15 n \w+ ([A-Z][a-z]{3,9}) .*\| a (?:town|city) in [a-z]+ ", re.M)
# The words that WordNet's own corpus met, each with its subject and how often. 06 is made things.
_THING = re.compile(r"^([a-z]{3,10})%1:06:\d+:: \d+ (\d+)$", re.M)


@cache
def example_sentences() -> list[str]:
    parts = ("noun", "verb", "adj", "adv")
    return [found for part in parts for found in _EXAMPLE.findall(_read(f"data.{part}"))]


@cache
def proper_names() -> list[str]:
    entries = _read("data.noun")
    return sorted({*_PERSON.findall(entries), *_TOWN.findall(entries)})


@cache
def nouns() -> list[str]:
    """Everyday objects."""
    return sorted({word for word, met in _THING.findall(_read("cntlist.rev")) if int(met) > 1})


def _read(name: str) -> str:
    try:
        return (WORDNET / name).read_text("latin-1")
    except OSError:
        raise FixtureError("WordNet is missing: install the Debian package wordnet-base") from None
