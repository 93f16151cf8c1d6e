"""Pulling apart numbers that ran together, as a unit's does with the house number after it."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from grammar.callsigns.directory import Directory
from grammar.callsigns.finder import Finder
from grammar.dispatch.parts import MarkedWords
from grammar.dispatch.wording import Cue, Wording
from grammar.streets.spelling import Spelling
from grammar.words import DASHED, Joint, Pause, Word, split_words

LONGEST_HOUSE_NUMBER = 5
LONGEST_RUN = 10
LONGEST_TYPE = 3
"""Words, as in "Confined Space Rescue"."""
MOST_DIGITS_OF_A_UNIT = 3
"""With no roster to ask, a longer number before a street is taken to hold the house number."""

_ORDINALS = {"sixth": "6th", "seventh": "7th", "eighth": "8th", "ninth": "9th", "tenth": "10th"}
_SINGULAR = {"companies": "company"}


def tidied(said: str, spelling: Spelling) -> list[Word]:
    """Its words, with "twenty first" as one, and no pause in "N. Main" or "Rt. 9"."""
    words = split_words(said)
    tidy: list[Word] = []
    for index, word in enumerate(words):
        text = _ORDINALS.get(word.text, word.text)
        if index + 1 < len(words) and words[index + 1].is_number:
            text = _SINGULAR.get(text, text)
        shortened = tidy and spelling.is_shortened(tidy[-1].text)
        if shortened and said[tidy[-1].end : word.start].strip() == ".":
            word.pause = Pause.NONE
        tens = tidy[-1] if tidy and tidy[-1].spelt and not word.pause else None
        if tens and re.fullmatch(r"[2-9]0 \d[a-z]{2}", f"{tens.text} {text}"):
            tidy[-1] = replace(tens, text=tens.text[0] + text, end=word.end)
        elif _ends_in_a_street(words, index, spelling):
            middle = word.end - 2
            tidy.append(replace(word, text=text[:-2], end=middle))
            tidy.append(Word(text[-2:], middle, word.end))
        else:
            tidy.append(replace(word, text=text))
    return tidy


def _ends_in_a_street(words: Sequence[Word], index: int, spelling: Spelling) -> bool:
    """A recognizer writes "265 18th Street" as "26518 Street"."""
    word, after = words[index], words[index + 1 : index + 3]
    is_long = word.is_number and not word.spelt and len(word.text) >= LONGEST_HOUSE_NUMBER
    if not (is_long and after and word.text[-2] != "0"):
        return False
    is_named = len(after) == 2 and not after[1].pause and not spelling.direction(after[1].text)
    return not after[0].pause and not is_named and spelling.is_common_suffix(after[0].text)


class Separator:
    def __init__(self, wording: Wording, directory: Directory) -> None:
        self._wording = wording
        self._directory = directory

    def separated(self, marks: MarkedWords, street_at: Callable[[int], bool]) -> list[Word]:
        """The words, with a full stop put before each house number and time."""
        words = list(marks.words)
        runs = list(_runs(marks))
        alone = {marks.digits(start, end) for start, end in runs}
        for start, end in reversed(runs):
            after = self._wording.cues.at(words, end)
            digits = marks.digits(start, end)
            cut: int | None = None
            if len(digits) > LONGEST_RUN:
                continue
            if after and after[0] is Cue.HOURS:
                cut = next(
                    (c for c in _breaks(words[start:end]) if len(digits) - c in (3, 4)), None
                )
                cut = None if len(digits) <= 4 else cut
            elif marks.word(end).isalnum() and not after and not words[end].pause:
                cut = self._before_house(words, start, end, alone, street_at(end))
            if cut is not None:
                words[start:end] = _cut(words[start:end], cut)
        return words

    def _before_house(
        self, words: Sequence[Word], start: int, end: int, alone: set[str], street: bool
    ) -> int | None:
        """After how many digits the house number begins, if it does."""
        run = words[start:end]
        digits = "".join(word.text for word in run)
        if start and words[start - 1].is_number:
            return 0 if street else None  # or the call sign would reach over the comma
        heads = [words[first:start] for first in range(max(start - LONGEST_TYPE, 0), start)]
        is_box = any((f := self._wording.boxes.at(head, 0)) and f[1] == len(head) for head in heads)
        heads = [head for head in heads if tuple(w.text for w in head) in self._directory.prefixes]
        if not (is_box or heads):  # but a list may go on: "Companies 4 and 21 123 Main Street"
            listed = street and start > 1 and words[start - 2].is_number
            return next(iter(_breaks(run, False)), None) if listed and not run[0].spelt else None

        def fits(cut: int) -> bool:
            return is_box or self._is_unit([*heads[0], *_first(run, cut)])

        if fits(len(digits)) and not (street and (len(run) > 1 or self._too_long(digits))):
            return None
        breaks = _breaks(run)
        cuts = [
            cut
            for cut in (range(1, len(digits)) if street else breaks)
            if len(digits) - cut <= LONGEST_HOUSE_NUMBER and digits[cut] != "0" and fits(cut)
        ]
        spaces = _breaks(run, dashes=False)

        def merit(cut: int) -> tuple[int, bool, bool]:
            """The repeat may have had its comma."""
            return (digits[:cut] in alone) + (digits[cut:] in alone), cut in spaces, cut in breaks

        best = max(cuts, key=merit, default=None)
        if best is None or any(merit(best)[:2]):
            return best
        # "Engine 3-1 Main Street and Oak" has no house number, and one of several cuts is a guess.
        return best if not fits(len(digits)) and (best in breaks or len(cuts) == 1) else None

    def _too_long(self, digits: str) -> bool:
        return not self._directory.roster and len(digits) > MOST_DIGITS_OF_A_UNIT

    def _is_unit(self, words: Sequence[Word]) -> bool:
        found = Finder(self._directory, words).at(0)
        return found is not None and found[1] == len(words) and not found[0].doubts


def _runs(marks: MarkedWords) -> Iterator[tuple[int, int]]:
    end = 0
    for start in range(len(marks.words)):
        if start >= end and (end := marks.number_end(start)) > start:
            yield start, end


def _breaks(run: Sequence[Word], dashes: bool = True) -> list[int]:
    ends = accumulate(len(word.text) for word in run)
    return [end for end, w in zip(ends, run[1:], strict=False) if dashes or w.joint not in DASHED]


def _first(run: Sequence[Word], digits: int) -> list[Word]:
    """The words of the run's first digits."""
    kept = []
    for word in run:
        if digits > 0:
            end = word.end if word.spelt else min(word.end, word.start + digits)
            kept.append(replace(word, text=word.text[:digits], end=end))
        digits -= len(word.text)
    return kept


def _cut(run: Sequence[Word], digits: int) -> list[Word]:
    first = _first(run, digits)
    rest = list(run[len(first) :])
    if first and (left := run[len(first) - 1].text[len(first[-1].text) :]):
        whole = run[len(first) - 1]
        rest.insert(0, replace(whole, text=left, start=min(first[-1].end, whole.end - 1)))
    return [*first, replace(rest[0], pause=Pause.STOP, joint=Joint.SPACE), *rest[1:]]
