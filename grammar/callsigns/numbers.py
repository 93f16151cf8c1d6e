"""A call sign's number as it was heard: its digits, and where it broke."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from grammar.words import DASHED, Joint, Word

MAX_DIGITS = 6


@dataclass(frozen=True, slots=True)
class Number:
    digits: str
    dashes: frozenset[int] = frozenset()
    """After how many digits a dash was said or written."""
    breaks: frozenset[int] = frozenset()
    """The same for any other break, as in "sixteen eighty-two" and "12:51"."""
    exact: bool = False
    """We know how it was said. Digits hide that: "three one" may come out as 31 or as 3-1."""

    @classmethod
    def of(cls, words: Sequence[Word], typed: bool = False) -> "Number":
        ends = list(accumulate(len(word.text) for word in words))[:-1]
        dashed = [word.joint in DASHED for word in words[1:]]
        if sum(dashed) > 1 and all(len(word.text) == 1 for word in words):
            dashed = [False] * len(dashed)  # "1-0-8" is how Whisper spells digits out
        dashes = frozenset(end for end, dash in zip(ends, dashed, strict=True) if dash)
        exact = typed or words[-1].joint is Joint.DASH or all(word.spelt for word in words)
        return cls("".join(word.text for word in words), dashes, frozenset(ends) - dashes, exact)

    def misfit(self, dash: int) -> int:
        """How many dashes differ from a call sign with one after `dash` digits (0 for none)."""
        if dash:
            heard = dash in self.dashes or self.breaks == {dash}
        else:
            heard = self.breaks != {2} or len(self.digits) != 3  # nobody says 221 "twenty-two one"
        return len(self.dashes - {dash}) + (not heard)

    def __str__(self) -> str:
        return "".join(f"-{d}" if i in self.dashes else d for i, d in enumerate(self.digits))


def number_ends(words: Sequence[Word], start: int) -> list[int]:
    """Where a number that begins at `start` could end, the longest first."""
    ends: list[int] = []
    size = 0
    for index in range(start, min(len(words), start + MAX_DIGITS)):
        word = words[index]
        size += len(word.text)
        if (
            not word.is_number
            or size > MAX_DIGITS
            or (index > start and not _runs_on(words, index))
        ):
            break
        after = words[index + 1] if index + 1 < len(words) else None
        if not (after and after.is_number and after.joint in (*DASHED, Joint.CLOCK)):
            ends.append(index + 1)
    return ends[::-1]


def _runs_on(words: Sequence[Word], index: int) -> bool:
    before, word = words[index - 1], words[index]
    if word.pause:
        return False
    if word.joint is not Joint.SPACE or (word.spelt and before.spelt):
        return True
    # Written digits with a space between are two numbers, unless both are short: "Engine 8 135".
    return len(word.text) <= 2 and len(before.text) + len(word.text) <= 4
