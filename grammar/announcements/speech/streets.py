"""Abbreviations whose meaning depends on the words around them: St., Dr., N., Rt."""

import re
from collections.abc import Collection, Mapping

_COMPASS = {
    "N": "North",
    "S": "South",
    "E": "East",
    "W": "West",
    "NE": "Northeast",
    "NW": "Northwest",
    "SE": "Southeast",
    "SW": "Southwest",
}
_BEFORE_A_NAME = {"st": "Saint", "dr": "Doctor"}
_BEFORE_A_PLACE = {"at", "between", "and", "on", "to", "of", "from", "near"}
_BEFORE_A_STREET = {"at", "between", "on", "near"}
_BEFORE_A_PERSON = (["death", "of"], ["call", "for"])
_ROUTES = {"I": "Interstate", "US": "U-S", "PA": "Route", "SR": "Route"}
_BEFORE_A_ROUTE_NUMBER = {"interstate", "route", "s"}  # the last of "U-S"
_LONGEST_STREET_NAME_WORDS = 4
_TOKEN = re.compile(r"[^\W_]+(?:'[^\W_]+)?\.?|\S")


class Streets:
    def __init__(
        self, suffixes: Mapping[str, str], saints: Collection[str], ranks: Collection[str]
    ) -> None:
        self._ranks = {rank.lower() for rank in ranks}
        self._suffixes = {short.lower(): full for short, full in suffixes.items()}
        self._endings = {*self._suffixes, *(full.lower() for full in suffixes.values())}
        self._saints = {_stem(name) for name in saints}

    def expand(self, text: str) -> str:
        text = re.sub(r"\b(I|US|PA|SR)[- ]?(?=\d{1,4}\b)", lambda m: f"{_ROUTES[m[1]]} ", text)
        tokens = list(_TOKEN.finditer(text))
        words = ["", *(token[0].removesuffix(".") or "." for token in tokens), ""]
        pieces, done = [], 0
        for index, token in enumerate(tokens, 1):
            if full := self._in_full(words, index):
                pieces += [text[done : token.start()], full]
                done = token.end()
                if token[0].endswith(".") and self._ends_sentence(full, words[index + 1]):
                    pieces.append(".")
        return "".join([*pieces, text[done:]])

    def _in_full(self, words: list[str], index: int) -> str | None:
        word = words[index]
        if self._is_in_a_persons_name(words, index):
            return _BEFORE_A_NAME.get(word.lower())
        if word in _COMPASS:
            return _COMPASS[word] if self._is_direction(words, index) else None
        short = word.lower()
        if short in _BEFORE_A_NAME and self._is_title(words, index):
            return _BEFORE_A_NAME[short]
        return self._suffixes.get(short)

    def _is_in_a_persons_name(self, words: list[str], index: int) -> bool:
        """It follows a rank, as in "Past Chief Dr. Pat St. Cyr", with no house number in front."""
        start = index
        while words[start - 1][:1].isupper():
            start -= 1
        lead, earlier = words[start - 1], {word.lower() for word in words[start:index]}
        if lead.isdigit() or lead in _BEFORE_A_STREET or not words[index + 1][:1].isupper():
            return False
        return not earlier.isdisjoint(self._ranks) or words[start - 2 : start] in _BEFORE_A_PERSON

    def _is_title(self, words: list[str], index: int) -> bool:
        before, word, after = words[index - 1 : index + 2]
        if word.lower() == "st" and _stem(after) in self._saints:
            return True
        follows_a_name = (before[:1].isupper() and before not in _COMPASS) or _is_ordinal(before)
        return self._is_name(after) and not follows_a_name

    def _is_direction(self, words: list[str], index: int) -> bool:
        earlier, before = ["", *words][index - 1 : index + 1]
        after, later = [*words, ""][index + 1 : index + 3]
        if before.lower() in self._endings:  # "Main St N", but not "831 Avenue E"
            return earlier[:1].isupper() or _is_ordinal(earlier)
        if before.isdigit() and earlier.lower() in _BEFORE_A_ROUTE_NUMBER:
            return True
        if after.lower() in self._endings:  # "E Street Rd" and "W St Louis Ave", but not "E St"
            return later.lower() in self._endings or self._is_name(later)
        if not (self._is_name(after) or _is_ordinal(after)):
            return False
        if before.isdigit() or before.lower() in _BEFORE_A_PLACE:
            return True
        ahead = words[index + 1 : index + 1 + _LONGEST_STREET_NAME_WORDS]
        return not before[:1].isupper() and any(word.lower() in self._endings for word in ahead)

    def _is_name(self, word: str) -> bool:
        return word[:1].isupper() and word not in _COMPASS and word.lower() not in self._endings

    def _ends_sentence(self, full: str, after: str) -> bool:
        """An abbreviation's full stop may be the sentence's too."""
        return not after or (full.lower() in self._endings and self._is_name(after))


def _is_ordinal(word: str) -> bool:
    return bool(re.fullmatch(r"\d+(?:st|nd|rd|th)", word, re.IGNORECASE))


def _stem(name: str) -> str:
    """Mary, Marys and Mary's are one name."""
    return re.sub(r"s?'?s?$", "", name.lower())
