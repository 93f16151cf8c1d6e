"""Whether two addresses, from a page, the radio or a keyboard, are the same place."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

from grammar.streets.sound import likeness, sound_of
from grammar.streets.spelling import StreetName, common_spelling, tokens
from grammar.words import split_words

SOUNDS_ALIKE = 0.7

_HOUSE_NUMBER = re.compile(r"\s*(\d+)(?:[A-Za-z]|-\w{1,4}| 1/2)?\s+(?=\w)")
_JOINS_STREETS = re.compile(r"[&@/]|\b(?:and|at)\b", re.IGNORECASE)
_APARTMENT = re.compile(r"(?:[,#]|\s(?:apt|apartment|suite|ste|rm|room|unit)\b).*", re.IGNORECASE)
_BEFORE_A_STREET = frozenset({"to", "at", "location", "scene", "the"})


class Agreement(IntEnum):
    DIFFERENT = 0
    NEAR = 1
    """One could be the other misheard: a digit is off, or the street only sounds the same."""
    SAME = 2


@dataclass(frozen=True)
class Address:
    number: str | None
    streets: tuple[StreetName, ...]
    """Two for an intersection."""

    def is_said_in(self, text: str) -> bool:
        """With its house number, or else as where the speaker is going or has arrived."""
        words = _words(text)
        found = [list(_places_of(street, words)) for street in self.streets]
        if len(found) != 1:
            return bool(found) and all(found)
        before = [words[:start][-1:] for start in found[0]]
        return any(
            word == self.number or word in _BEFORE_A_STREET for [word] in filter(None, before)
        )

    def agreement(self, other: "Address") -> Agreement:
        if not self.streets or len(self.streets) != len(other.streets):
            return Agreement.DIFFERENT
        streets = max(
            min(map(street_agreement, self.streets, order))
            for order in (other.streets, other.streets[::-1])
        )
        if self.number == other.number:
            return streets
        misheard = self.number and other.number and numbers_alike(self.number, other.number)
        return Agreement.NEAR if misheard and streets is Agreement.SAME else Agreement.DIFFERENT


@lru_cache(maxsize=1024)
def address_of(text: str) -> Address:
    text, spelling = _APARTMENT.sub("", text), common_spelling()
    number = _HOUSE_NUMBER.match(text)
    parts = [text[number.end() :]] if number else _JOINS_STREETS.split(text)
    streets = tuple(spelling.name(words) for words in map(tokens, parts) if words)
    return Address(number[1] if number else None, streets)


@lru_cache(maxsize=64)
def _words(text: str) -> tuple[str, ...]:
    return tuple(word.text for word in split_words(text))


def _places_of(street: StreetName, words: Sequence[str]) -> Iterator[int]:
    """Where it begins. Its suffix may go unsaid only after a house number."""
    spelling = common_spelling()
    for start in range(len(words)):
        numbered = start > 0 and words[start - 1].isdigit()
        for end in range(start + 1, min(start + len(street.words) + 3, len(words)) + 1):
            said = spelling.name(words[start:end])
            suffix_follows = end < len(words) and spelling.is_common_suffix(words[end])
            whole = said.suffix or (not suffix_follows and (numbered or not street.suffix))
            if whole and sound_of(*said.words) == sound_of(*street.words):
                if street_agreement(said, street) is Agreement.SAME:
                    yield start
                break


def street_agreement(one: StreetName, other: StreetName) -> Agreement:
    if one.numbers != other.numbers and one.numbers and other.numbers:
        return Agreement.DIFFERENT
    alike = likeness(sound_of(*one.words), sound_of(*other.words))
    if alike < 1:
        wholes = (sound_of(*name.words, name.suffix or "") for name in (one, other))
        alike = max(alike, likeness(*wholes)) if bool(one.suffix) != bool(other.suffix) else alike
        return Agreement.NEAR if alike >= SOUNDS_ALIKE else Agreement.DIFFERENT
    parts = ((one.suffix, other.suffix), (one.directions, other.directions))
    return Agreement.NEAR if any(a and b and a != b for a, b in parts) else Agreement.SAME


def numbers_alike(one: str, other: str) -> bool:
    """They differ in one digit, or as "sixteen" does from "sixty"."""
    if len(one) != len(other):
        return False
    differing = [(a, b) for a, b in zip(one, other, strict=True) if a != b]
    if len(differing) == 2:
        teen, ten = sorted("".join(pair) for pair in zip(*differing, strict=True))
        return teen[0] == "1" and ten == f"{teen[1]}0"
    return len(differing) == 1 and len(one) > 1
