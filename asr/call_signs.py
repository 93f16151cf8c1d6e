"""Tries the centre's own call signs against the sound, since a beam offers only a few."""

import math
import re
from collections.abc import Callable, Iterator
from functools import lru_cache

from num2words import num2words
from pydantic import BaseModel, ConfigDict
from rapidfuzz import fuzz, process

from asr.recognition import Hypothesis, Recognition

MOST_TRIED = 8  # Each costs a pass through the decoder.
SETTLED = 0.8  # A listed unit with this share of the beam is not second-guessed.
LEAST_ALIKE = 68  # Out of 100, as the two are said.
EXPECTED_BONUS = 12
WORDS_AFTER = 2  # What follows shows where the call sign ends.
MOST_WORDS_BEFORE = 7  # A number further in is an address or a time, and not the speaker.

_NUMBER = re.compile(r"(?<![\w:.-])\d{1,4}(?:-\d{1,3}){0,2}(?![\d:-]|st|nd|rd|th)")
_LAST_WORDS = re.compile(r"(?:[A-Za-z]+ )?([A-Za-z]+,? )$")


class CallSigns(BaseModel):
    model_config = ConfigDict(frozen=True)

    units: tuple[str, ...] = ()
    """The roster, written out: "Engine 22", "1251"."""
    expected: frozenset[str] = frozenset()
    """Those likeliest to speak: the units on calls, and the one whose radio it is."""


NO_CALL_SIGNS = CallSigns()


def with_call_signs(
    heard: Recognition, call_signs: CallSigns, score: Callable[[str], float]
) -> Recognition:
    """With more hypotheses: the transcript as it would be for each unit that sounds like its own.

    `score` gives the log-probability of a text. The sound alone decides here; how likely each unit
    is to speak only chooses which are tried.
    """
    if not call_signs.units or not (number := _NUMBER.search(heard.text)):
        return heard
    before, after = heard.text[: number.start()], heard.text[number.end() :]
    if len(before.split()) > MOST_WORDS_BEFORE:
        return heard
    tail = "".join(re.findall(r"\s*\S+", after)[:WORDS_AFTER])
    opening, name = _split_name(before, number[0], call_signs.units)
    if name in call_signs.units and _share_of(f"{opening}{name}", heard) >= SETTLED:
        return heard
    known = {hypothesis.text for hypothesis in heard.hypotheses}
    rivals = [text for text in _rivals(opening, name, call_signs) if text + after not in known]
    if not rivals:
        return heard
    own = score(opening + name + tail)
    chances = {
        text + after: heard.hypotheses[0].probability * math.exp(min(score(text + tail) - own, 0))
        for text in rivals[:MOST_TRIED]
    }
    unexplored = max(1 - sum(hypothesis.probability for hypothesis in heard.hypotheses), 0)
    scale = min(unexplored / (sum(chances.values()) or 1), 1)
    more = [Hypothesis(text=text, probability=p * scale) for text, p in chances.items()]
    return heard.model_copy(update={"hypotheses": (*heard.hypotheses, *more)})


def _split_name(before: str, number: str, units: tuple[str, ...]) -> tuple[str, str]:
    """What comes before the call sign, and the call sign, with as much as is a kind of unit."""
    if last := _LAST_WORDS.search(before):
        for start in (last.start(), last.start(1)):
            if before[start:].strip().lower() in _kinds(units):
                return before[:start], before[start:] + number
    return before, number


def _rivals(opening: str, name: str, call_signs: CallSigns) -> Iterator[str]:
    """Texts up to the end of the call sign, the most promising first."""
    readings = [(opening, name)]
    if name[0].isdigit() and (last := _LAST_WORDS.search(opening)):
        # The word before a bare number may be a kind of unit, misheard.
        readings.append((opening[: last.start(1)], last[1] + name))
    merits: dict[str, float] = {}
    for lead, words in readings:
        alike = process.extract(
            _as_said(words),
            _all_as_said(call_signs.units),
            scorer=fuzz.ratio,
            limit=None,
            score_cutoff=LEAST_ALIKE - EXPECTED_BONUS,
        )
        for _, likeness, place in alike:
            unit = call_signs.units[place]
            merits[lead + unit] = likeness + EXPECTED_BONUS * (unit in call_signs.expected)
    ranked = sorted(merits, key=lambda text: -merits[text])
    return (text for text in ranked if merits[text] >= LEAST_ALIKE)


def _share_of(opening: str, heard: Recognition) -> float:
    same = re.compile(re.escape(opening) + r"(?![\d-])")
    return sum(h.probability for h in heard.hypotheses if same.match(h.text))


@lru_cache(maxsize=2)
def _kinds(units: tuple[str, ...]) -> frozenset[str]:
    return frozenset(unit.rpartition(" ")[0].lower() for unit in units) - {""}


@lru_cache(maxsize=2)
def _all_as_said(units: tuple[str, ...]) -> list[str]:
    return list(map(_as_said, units))


def _as_said(name: str) -> str:
    """ "Medic 143" as "medic one forty three": numbers go in pairs from the right."""
    pairs = re.sub(r"\d{1,2}(?=(?:\d\d)*(?!\d))", lambda pair: f" {_pair(pair[0])} ", name)
    return " ".join(re.findall("[a-z]+", pairs.lower()))


@lru_cache(maxsize=128)
def _pair(digits: str) -> str:
    return ("oh " if digits.startswith("0") else "") + str(num2words(int(digits)))
