"""The hospitals that a county's vocabulary names, and the ways that people write one."""

import re
from collections.abc import Iterable, Mapping

from rapidfuzz import fuzz

from grammar.errors import GrammarError
from grammar.profile import Profile
from grammar.vocabulary.templates import expand, merged_lists
from grammar.vocabulary.terms import VocabularyFile

MISSPELLED = 88
"""Out of 100. It takes a letter dropped from "Doylestown", and tells St Mary from St Mark."""
_SAYS_NOTHING = {"the", "hospital", "hosp", "medical", "center", "centre", "memorial", "er", "ed"}
_SHORTENED = {"saint": "st", "mount": "mt"}


class HospitalNames:
    def __init__(self, hospitals: Mapping[str, Iterable[str]]) -> None:
        """Each hospital with the other names that it goes by."""
        self.listed = {key_of(name): name for name in hospitals}
        self._others = {key_of(each): name for name, also in hospitals.items() for each in also}

    def named(self, typed: str, on_the_board: Iterable[str] = ()) -> str:
        """A known hospital, by as much of its name as tells it apart. Any other is as typed."""
        if not (key := key_of(typed)):
            raise GrammarError(f"{typed!r} does not name a hospital")
        known = {key_of(name): name for name in on_the_board} | self.listed
        if exact := known.get(key) or self._others.get(key):
            return exact
        close = [
            name
            for each, name in known.items()
            if each.startswith(key) or fuzz.ratio(each, key) >= MISSPELLED
        ]
        if len(close) > 1:
            raise GrammarError(f"{typed!r} may be {' or '.join(close)}")
        return next(iter(close), typed)

    def may_be_one(self, name: str, other: str) -> bool:
        """Crews shorten a name that the profile does not list, and the recognizer misspells it."""
        keys = key_of(name), key_of(other)
        if all(key in self.listed for key in keys):
            return keys[0] == keys[1]
        fewer, more = sorted((set(_words(name)), set(_words(other))), key=len)
        return (bool(fewer) and fewer <= more) or fuzz.ratio(*keys) >= MISSPELLED


def hospitals_of(profile: Profile) -> dict[str, list[str]]:
    layers = [content for content, _ in profile.layers("vocabulary", VocabularyFile)]
    lists = merged_lists(content.lists for content in layers)
    hospitals: dict[str, list[str]] = {}
    for content in layers:
        for name, templates in content.hospitals.items():
            try:
                also = [phrase for each in templates for phrase in expand(each, lists)]
            except ValueError as error:
                raise GrammarError(f"the hospital {name}: {error}") from None
            hospitals.setdefault(name, []).extend(also)
    return hospitals


def key_of(hospital: str) -> str:
    """The same for Saint Mary's Hospital and St Mary Medical Center."""
    return "".join(_words(hospital))


def _words(hospital: str) -> list[str]:
    words = re.findall(r"[^\W_]+", re.sub("['\u2019]", "", hospital.lower()))
    kept = (_SHORTENED.get(word, word) for word in words if word not in _SAYS_NOTHING)
    return [word.removesuffix("s") or word for word in kept]
