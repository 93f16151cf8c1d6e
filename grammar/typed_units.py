"""Units as a dispatcher types them into a form: "E22 L3, C22 and Station 5"."""

import re
from collections.abc import Iterable
from functools import lru_cache

from grammar.announcements.formats import Formats
from grammar.callsigns.affiliation import Affiliations
from grammar.callsigns.directory import Directory
from grammar.callsigns.finder import Finder
from grammar.callsigns.scheme import Scheme
from grammar.errors import GrammarError
from grammar.interpreter import Interpreter
from grammar.profile import Profile
from grammar.words import split_words

MOST_AT_ONCE = 100
NAMES_REMEMBERED = 4096
_BETWEEN = re.compile(r"[,;\n+&]|(?<=\d) ?/|\band\b", re.IGNORECASE)
_AFTER_A_NUMBER = re.compile(r"(?<=\d)\s+|(?<=\d[A-Za-z])\s+")
_SHORTENED = re.compile(r"([A-Za-z]+)\.?[ -]?(\d.*)")


class TypedUnits:
    def __init__(self, profile: Profile, interpreter: Interpreter) -> None:
        self._interpreter = interpreter
        self._numbering = Directory(profile.section("callsigns", Scheme), None)
        self._prefixes = profile.built(Formats).names.prefixes
        self._station_of = profile.built(Affiliations).station_of
        roster = interpreter.roster
        self._stations = {self._station_of(unit.name, roster) for unit in roster or ()}
        self._known_as = "on the roster" if roster else f"a call sign of {profile.title}"
        self._fitting = lru_cache(NAMES_REMEMBERED)(self._units_that_fit)

    def read(self, entries: Iterable[str]) -> tuple[list[str], list[str]]:
        """The units in the order typed, and a fault for every name that is not one."""
        units: list[str] = []
        faults: list[str] = []
        names = (name for entry in entries for name in self._split(entry.strip()))
        for count, typed in enumerate(names):
            if count == MOST_AT_ONCE:
                return [], [f"at most {MOST_AT_ONCE} units can be given at once"]
            try:
                units.append(self.one(typed))
            except GrammarError as error:
                faults.append(str(error))
        return list(dict.fromkeys(units)), list(dict.fromkeys(faults))

    def one(self, typed: str) -> str:
        fitting = self._fitting(typed)
        if len(fitting) > 1:
            raise GrammarError(f"{typed!r} may be {' or '.join(fitting)}")
        if not fitting:
            raise GrammarError(f"{typed!r} is not {self._known_as}")
        return fitting[0]

    def find(self, typed: str) -> str | None:
        fitting = self._fitting(typed)
        return fitting[0] if len(fitting) == 1 else None

    def _split(self, entry: str) -> list[str]:
        """No further than it must, since a call sign may hold spaces or "and"."""
        if self._fitting(entry):
            return [entry]
        parts = filter(None, map(str.strip, _BETWEEN.split(entry)))
        return [
            name
            for part in parts
            for name in ([part] if self._fitting(part) else _AFTER_A_NUMBER.split(part))
        ]

    def _units_that_fit(self, typed: str) -> list[str]:
        """Shorthand is read by the profile, or else as letters taken from a type's name."""
        scheme = self._numbering.scheme
        if scheme.number_alone_is_company and re.fullmatch(r"\d\d?", typed):
            typed = f"{scheme.whole_company[0]} {typed}"
        if unit := self._named(typed):
            return [unit]
        if not (short := _SHORTENED.fullmatch(typed)):
            return []
        letters, number = short[1].upper(), short[2]
        listed = scheme.short_forms.get(letters) or [self._prefixes.get(letters, "")]
        spelled = [kind for kind in scheme.types if _is_short_for(letters, kind.upper())]
        for kinds in (listed, spelled):
            found = (self._named(f"{kind} {number}") for kind in kinds if kind)
            if fitting := list(dict.fromkeys(filter(None, found))):
                return fitting
        return []

    def _named(self, typed: str) -> str | None:
        return self._interpreter.unit_named(typed) or self._station_named(typed)

    def _station_named(self, typed: str) -> str | None:
        """A roster lists a station's units and seldom the station, which is what is dispatched."""
        words = split_words(typed)
        found = Finder(self._numbering, words).at(0) if words else None
        if found is None or found[1] < len(words) or found[0].doubts:
            return None
        sign = found[0]
        is_whole = sign.unit.kind in self._numbering.scheme.whole_company
        return (
            sign.name if is_whole and self._station_of(sign.name, None) in self._stations else None
        )


def _is_short_for(letters: str, name: str) -> bool:
    rest = iter(name)
    return letters[0] == name[0] and all(letter in rest for letter in letters)
