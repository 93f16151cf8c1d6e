"""Whether two addresses, from a page, the radio or a keyboard, are the same place."""

import re
from dataclasses import dataclass
from enum import IntEnum

from grammar.streets.sound import likeness, sound_of
from grammar.streets.spelling import Spelling, StreetName, tokens

SOUNDS_ALIKE = 0.7

_HOUSE_NUMBER = re.compile(r"\s*(\d+)(?:[A-Za-z]|-\w{1,4}| 1/2)?\s+(?=\w)")
_JOINS_STREETS = re.compile(r"[&@/]|\b(?:and|at)\b", re.IGNORECASE)
_APARTMENT = re.compile(r"(?:[,#]|\s(?:apt|apartment|suite|ste|rm|room|unit)\b).*", re.IGNORECASE)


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

    @classmethod
    def of(cls, text: str, spelling: Spelling) -> "Address":
        text = _APARTMENT.sub("", text)
        number = _HOUSE_NUMBER.match(text)
        parts = [text[number.end() :]] if number else _JOINS_STREETS.split(text)
        streets = tuple(spelling.name(words) for words in map(tokens, parts) if words)
        return cls(number[1] if number else None, streets)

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
