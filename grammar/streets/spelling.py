"""The parts of a street's name, however each is shortened."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from grammar.profile import Profile, Section, load_profile

Shortened = dict[str, tuple[str, ...]]

_TOKEN = re.compile(r"\d+(?:st|nd|rd|th)?(?![a-z])|\d+|[a-z]+")


class _Streets(Section):
    suffixes: Shortened = {}
    rare_suffixes: Shortened = {}
    directions: Shortened = {}
    routes: Shortened = {}
    abbreviations: Shortened = {}
    leading: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class StreetName:
    """In lower case and in full: "N Main St" is ("main",), "street" and ("north",)."""

    words: tuple[str, ...]
    suffix: str | None = None
    directions: tuple[str, ...] = ()

    @property
    def numbers(self) -> list[str]:
        return [word.rstrip("stndrh") for word in self.words if word[0].isdigit()]


def tokens(text: str) -> list[str]:
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return _TOKEN.findall(text.lower().replace("'", ""))


class Spelling:
    def __init__(self, streets: _Streets) -> None:
        self._common = _in_full(streets.suffixes)
        self._suffixes = _in_full(streets.rare_suffixes) | self._common
        self._directions = _in_full(streets.directions)
        self.routes = _in_full(streets.routes)
        self._abbreviations = _in_full(streets.abbreviations) | self.routes
        self.leading = frozenset(word.lower() for word in streets.leading)

    def suffix(self, word: str) -> str | None:
        """Also from a plural, as in "Main and Court Streets"."""
        word = word.lower()
        plural = self._common.get(word[:-1]) if word.endswith("s") and len(word) > 3 else None
        return self._suffixes.get(word) or plural

    def is_common_suffix(self, word: str) -> bool:
        return self.suffix(word) in self._common

    def direction(self, word: str) -> str | None:
        return self._directions.get(word)

    def is_shortened(self, word: str) -> bool:
        """A direction, a route or a title, which more of the name follows."""
        in_full = self._directions.get(word) or self._abbreviations.get(word, word)
        return word != in_full and word not in self._suffixes

    def name(self, words: Sequence[str]) -> StreetName:
        """A word is a direction or suffix only if a name is left: North Street, Court Road."""
        rest, after = list(words), list[str]()
        while len(rest) > 1 and len(after) < 2 and (direction := self.direction(rest[-1])):
            after = [direction, *after]
            rest.pop()
        suffix = self.suffix(rest[-1]) if len(rest) > 1 else None
        rest = rest[:-1] if suffix else rest
        before = self.direction(rest[0]) if len(rest) > 1 else None
        rest = rest[1:] if before else rest
        in_full = [self._abbreviations.get(word, word) for word in rest[:-1]] + rest[-1:]
        directions = filter(None, [before, "".join(after)])  # "north east" is northeast
        return StreetName(tuple(in_full), suffix, tuple(directions))


def load_spelling(profile: Profile) -> Spelling:
    return Spelling(profile.section("streets", _Streets))


@cache
def common_spelling() -> Spelling:
    """The generic profile's, for comparing addresses: the postal forms are the same everywhere."""
    return load_spelling(load_profile("generic"))


def _in_full(shortened: Mapping[str, Sequence[str]]) -> dict[str, str]:
    return {
        form.lower(): word.lower() for word, forms in shortened.items() for form in (word, *forms)
    }
