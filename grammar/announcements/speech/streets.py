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
_ROUTES = {"I": "Interstate", "US": "U-S", "PA": "Route", "SR": "Route"}
_LONGEST_STREET_NAME_WORDS = 4
_TOKEN = re.compile(r"[^\W_]+(?:'[^\W_]+)?\.?|\S")


class Streets:
    def __init__(self, suffixes: Mapping[str, str], saints: Collection[str]) -> None:
        self._suffixes = {short.lower(): full for short, full in suffixes.items()}
        self._endings = {*self._suffixes, *(full.lower() for full in suffixes.values())}
        self._saints = {_stem(name) for name in saints}

    def expand(self, text: str) -> str:
        text = re.sub(r"\b(I|US|PA|SR)[- ]?(?=\d)", lambda m: f"{_ROUTES[m[1]]} ", text)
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
        if word in _COMPASS:
            return _COMPASS[word] if self._is_direction(words, index) else None
        short = word.lower()
        if short in _BEFORE_A_NAME and self._is_title(words, index):
            return _BEFORE_A_NAME[short]
        return self._suffixes.get(short)

    def _is_title(self, words: list[str], index: int) -> bool:
        before, word, after = words[index - 1 : index + 2]
        if word.lower() == "st" and _stem(after) in self._saints:
            return True
        follows_a_name = (before[:1].isupper() and before not in _COMPASS) or _is_ordinal(before)
        return after[:1].isupper() and after.lower() not in self._endings and not follows_a_name

    def _is_direction(self, words: list[str], index: int) -> bool:
        before, word, after = words[index - 1 : index + 2]
        ahead = [w.lower() for w in words[index + 1 : index + 1 + _LONGEST_STREET_NAME_WORDS]]
        if before.lower() in self._endings:
            # "Main St N" has a direction; "831 Avenue E" has a letter.
            return any(letter.isalpha() for letter in words[max(index - 2, 0)]) and (
                words[index - 2].lower() not in _BEFORE_A_PLACE
            )
        if index > 2 and before.isdigit() and _is_route(words[index - 2]):
            return True
        if not (after[:1].isupper() or _is_ordinal(after)):
            return False
        if ahead[0] in self._endings and ahead[0] != "st":
            return len(ahead) > 1 and ahead[1] in self._endings  # "E Street Rd", not "E Street"
        if ahead[0] == "st" and len(word) == 1 and not words[index + 2][:1].isupper():
            return False
        if before.isdigit() or before.lower() in _BEFORE_A_PLACE:
            return True
        return not before[:1].isupper() and any(w in self._endings for w in ahead)

    def _ends_sentence(self, full: str, after: str) -> bool:
        """An abbreviation's full stop may be the sentence's too."""
        if not after:
            return True
        starts_another = after.istitle() and after not in _COMPASS
        return (
            full.lower() in self._endings and starts_another and after.lower() not in self._endings
        )


def _is_ordinal(word: str) -> bool:
    return bool(re.fullmatch(r"\d+(?:st|nd|rd|th)", word, re.IGNORECASE))


def _is_route(word: str) -> bool:
    return word.lower() in {"interstate", "route", "rt", "rte", "s"}


def _stem(name: str) -> str:
    """Mary, Marys and Mary's are one name."""
    return re.sub(r"s?'?s?$", "", name.lower())
