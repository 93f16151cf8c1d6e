"""A county's call types, and the level of response that each gets."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from grammar.announcements.model import CallType, Level
from grammar.announcements.templates import with_article


@dataclass(frozen=True)
class Call:
    """What templates know as `call`."""

    said: str | None
    listed: bool
    tags: tuple[str, ...]
    level: str | None
    beeps: int


class Calls:
    def __init__(self, types: Mapping[str, CallType], levels: Mapping[str, Level]) -> None:
        self._levels = levels
        # A code wins over a name and a name over the words said; among equals, the first listed.
        last_first = list(reversed(list(types.values())))
        self._by_key = {_key(each.said): each for each in last_first if each.said}
        self._by_key |= {_key(title): each for each in last_first for title in each.also}
        self._by_key |= {_key(each.name): each for each in last_first}
        self._by_code = {_key(code): each for code, each in types.items()}
        self._by_words = {_words(each.name): each for each in last_first}

    def find(self, code_or_name: str) -> CallType | None:
        key = _key(code_or_name)
        exact = self._by_code.get(key) or self._by_key.get(key)
        return exact or self._by_words.get(_words(code_or_name))

    def in_words(self, given: str) -> str:
        """A CAD code is said as what it stands for."""
        listed = given.isalnum() and _key(given) in self._by_code
        return (self.describe(given, None).said or given) if listed else given

    def describe(self, given: str | None, box: str | None, extinguished: bool = False) -> Call:
        """A level written in the box, as in "Tactical Box 29-1", outranks the call type's."""
        listed = self.find(given) if given else None
        level = self._split(box or "")[0] or (listed.level if listed else None)
        if extinguished and level and level in self._levels:
            level = self._levels[level].extinguished or level
        name = listed.name if listed else given
        return Call(
            said=(listed and listed.said) or (name and with_article(_uncapitalised(name))),
            listed=listed is not None,
            tags=tuple(listed.tags) if listed else (),
            level=level,
            beeps=self._levels[level].beeps if level and level in self._levels else 1,
        )

    def box_name(self, box: str, level: str | None) -> str:
        number = self._split(box)[1]
        if not number[:1].isdigit():
            return box
        known = self._levels.get(level or "")
        return f"{known.name if known else 'Box'} {number}"

    def _split(self, box: str) -> tuple[str | None, str]:
        for key, level in self._levels.items():
            word = re.escape(level.name.split()[0])
            if match := re.match(rf"{word}(?: box| alarm)* ?#?(?=\d)", box, re.IGNORECASE):
                return key, box[match.end() :]
        return None, box


def _key(name: str) -> str:
    return re.sub(r"^an? |[\W_]", "", name.lower().replace("w/", "with"))


def _words(name: str) -> tuple[str, ...]:
    """CADs turn titles round ("Fire, Nuisance"), and people type plurals."""
    words = re.findall(r"[^\W_]+", name.lower().replace("w/", "with ").replace("'", ""))
    return tuple(sorted(word.removesuffix("s") for word in words))


def _uncapitalised(name: str) -> str:
    return " ".join(word.lower() if word.istitle() else word for word in name.split())
