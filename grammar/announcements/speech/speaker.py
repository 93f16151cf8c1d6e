"""The spoken form of an announcement. It follows from the text alone, so edits get it too."""

import re
import unicodedata
from collections.abc import Mapping

from grammar.announcements.script import Say, Script
from grammar.announcements.speech.calendar import expand_calendar
from grammar.announcements.speech.numbers import spell_numbers
from grammar.announcements.speech.streets import Streets
from grammar.profile import Profile, Section

_SYMBOLS = {"&": " and ", "@": " at ", "#": " number ", "%": " percent ", "+": " plus "}
_TYPOGRAPHY = str.maketrans("\u2018\u2019\u2010\u2011\u2013\u2044", "''---/")


class SpeechRules(Section):
    dash_after_zero: bool = False
    """Say "dash" in every number like 70-10, and not only where 70-5 would sound like 75."""
    street_suffixes: dict[str, str]
    saints: list[str]
    ranks: list[str] = []
    """What follows one of these is a person, and not a street."""
    abbreviations: dict[str, str]
    initialisms: list[str]
    """Said letter by letter although they could be read as a word."""
    pronunciations: dict[str, str] = {}


class Speaker:
    def __init__(self, profile: Profile) -> None:
        self._rules = profile.section("announcements/speech", SpeechRules)
        self._streets = Streets(self._rules.street_suffixes, self._rules.saints, self._rules.ranks)

    def say(self, text: str, pronunciations: Mapping[str, str] | None = None) -> str:
        """Plain words, with no digit, symbol or abbreviation left for the voice to guess at."""
        text = _tidy(text)
        text = _replace_words(text, {**self._rules.pronunciations, **(pronunciations or {})})
        text = _replace_words(text, self._rules.abbreviations, with_full_stop=True)
        text = re.sub(r"\b(?:[A-Z]\.){2,}", lambda m: "-".join(m[0][::2]), text)
        text = self._streets.expand(expand_calendar(text))
        text = re.sub(r"\b([A-Z])\.(?= [A-Z])", r"\1", text)
        text = re.sub(r"(?<=[A-Za-z])-(?=\d)", " ", text)
        text = spell_numbers(text, dash_after_zero=self._rules.dash_after_zero)
        text = re.sub(r"\b[A-Z]{2,}(?:'S)?\b", lambda m: self._say_capitals(m[0]), text)
        return _punctuate(text)

    def spoken(self, script: Script, pronunciations: Mapping[str, str] | None = None) -> Script:
        """The same script, with each line in its spoken form."""
        steps = tuple(
            Say(text=self.say(step.text, pronunciations)) if isinstance(step, Say) else step
            for step in script.steps
        )
        return script.model_copy(update={"steps": steps})

    def _say_capitals(self, word: str) -> str:
        if word in self._rules.initialisms or not re.search("[AEIOUY]", word):
            return "-".join(word)
        return word.capitalize()


def _tidy(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY)
    text = re.sub(r"\d", lambda m: str(int(m[0])), text)
    return " ".join(text.split())


def _replace_words(text: str, words: Mapping[str, str], *, with_full_stop: bool = False) -> str:
    """Whole words in any case, the longest first. A capital is kept: it tells names apart."""
    said = {_tidy(written).casefold(): spoken for written, spoken in words.items()}
    if not said:
        return text
    choices = "|".join(map(re.escape, sorted(said, key=len, reverse=True)))
    full_stop = r"(?:\.(?!$))?" if with_full_stop else ""

    def replace(match: re.Match[str]) -> str:
        spoken = said.get(match[1].casefold(), match[1])
        return spoken[:1].upper() + spoken[1:] if match[1][0].isupper() else spoken

    ending = r"(?:(?<=/)|(?!\w))"
    return re.sub(rf"(?<![\w.'])({choices}){ending}{full_stop}", replace, text, flags=re.IGNORECASE)


def _punctuate(text: str) -> str:
    for symbol, word in _SYMBOLS.items():
        text = text.replace(symbol, word)
    text = re.sub(r" - |[\u2014;:()]", ", ", text)
    text = re.sub(r"[^\w\s,.?!'-]|_", " ", text)
    text = re.sub(r" 's\b", "'s", " ".join(text.split()))
    # In mid-sentence the voice takes a lone A for the article; before a pause it is the letter.
    text = re.sub(r"(?<=\w )A(?= \w)", "A,", text)
    text = re.sub(r" ?- | -", " ", text)
    text = re.sub(r"[ ,]*([,.?!])", r"\1", text)
    return " ".join(text.split()).strip(" ,")
