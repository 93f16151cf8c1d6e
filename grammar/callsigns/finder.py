"""Reading a call sign that starts at a given word."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from grammar.callsigns.directory import Candidate, Directory, Phrase, Prefix
from grammar.callsigns.numbers import Number, number_ends
from grammar.callsigns.scheme import NO_TYPE
from grammar.callsigns.sign import CallSign, choose
from grammar.words import Joint, Pause, Word

LONGEST_NAME = 6
_PHONETIC = {"alpha": "A", "adam": "A", "bravo": "B", "baker": "B", "charlie": "C", "delta": "D"}

T = TypeVar("T")
Found = tuple[CallSign, int]
"""A call sign, and the index of the word after it."""


@dataclass(frozen=True)
class Finder:
    directory: Directory
    words: Sequence[Word]
    belongs_elsewhere: Callable[[int], bool] = lambda _: False
    """Whether the number at an index is part of what follows: "10-8", "2 patients"."""

    def at(self, start: int) -> Found | None:
        """A call sign that begins with its type or its name."""
        if self.words[start].text not in self.directory.first_words:
            return None
        found = [self._whole_name(start), self._typed(start), self._neighbour(start)]
        return max(filter(None, found), key=lambda sign_and_end: sign_and_end[1], default=None)

    def bare(self, start: int, kind: str = NO_TYPE) -> Found | None:
        """A number said by itself, or as one more of a `kind` that was said before it."""
        return self._numbered(Prefix((kind,)), start, start)

    def ends(self, start: int) -> list[int]:
        ends = number_ends(self.words, start)
        cuts = (end for end in ends[1:] if self.words[end - 1].text != "0")
        cut = min(filter(self.belongs_elsewhere, cuts), default=None)
        return [end for end in ends if cut is None or end <= cut]

    def _lookup(self, table: Mapping[Phrase, T], start: int) -> list[tuple[T, int]]:
        """The table's phrases that start here, the longest first."""
        found = []
        phrase: Phrase = ()
        for index, word in enumerate(self.words[start : start + LONGEST_NAME], start):
            if index > start and word.pause:
                break
            phrase = (*phrase, word.text)
            if phrase in table:
                found.append((table[phrase], index + 1))
        return found[::-1]

    def _span(self, start: int, end: int) -> tuple[int, int]:
        return self.words[start].start, self.words[end - 1].end

    def _whole_name(self, start: int) -> Found | None:
        for units, end in self._lookup(self.directory.names, start):
            after = self.words[end : end + 1]
            if not (after and after[0].is_number and after[0].joint is not Joint.SPACE):
                return CallSign(units[0], "", self._span(start, end), tuple(units[1:])), end
        return None

    def _typed(self, start: int) -> Found | None:
        for prefix, first in self._lookup(self.directory.prefixes, start):
            first += [word.text for word in self.words[first : first + 1]] == ["number"]
            if first == len(self.words) or not self._can_join(prefix, start, first):
                continue
            found = self._numbered(prefix, start, first)
            if found and prefix.misheard:
                heard = " ".join(word.text for word in self.words[start:first])
                return found[0].doubted(f'"{heard}" was taken for "{prefix.kinds[0]}"'), found[1]
            if found:
                return replace(found[0], echoes=self._echoes(prefix, found[0])), found[1]
        return None

    def _numbered(self, prefix: Prefix, start: int, first: int) -> Found | None:
        found = self._fitting(prefix, start, first)
        bridged = self._over_a_comma(prefix, start, first)
        if found and bridged and bridged[1] > found[1]:
            return replace(found[0], rivals=(*found[0].rivals, bridged[0].unit)), bridged[1]
        return found or bridged or self._unlisted(prefix, start, first)

    def _over_a_comma(self, prefix: Prefix, start: int, first: int) -> Found | None:
        """Whisper may put a comma or a space where the speaker drew breath: "16, 82", "3 688"."""
        ends = self.ends(first)
        more = self.ends(ends[0]) if ends and self.directory.roster else []
        if not more or self.words[ends[0]].pause is Pause.STOP:
            return None
        if self.belongs_elsewhere(ends[0]):
            return None
        number = Number.of(self.words[first : more[0]])
        candidates = self.directory.find(prefix.kinds, number.digits)
        if not candidates:
            return None
        return choose(candidates, number, self._span(start, more[0]), offer_twins=True), more[0]

    def _echoes(self, prefix: Prefix, sign: CallSign) -> tuple[Candidate, ...]:
        if prefix.short or not re.fullmatch(r"([2-9]|[1-9]0)[1-9]", sign.digits):
            return ()
        listed = self.directory.with_digits(f"{sign.digits[:-1]}0{sign.digits[-1]}")
        return tuple(u for u in listed if (u.kind, u.dash) == (sign.unit.kind, len(sign.digits)))

    def _can_join(self, prefix: Prefix, start: int, first: int) -> bool:
        number = self.words[first]
        before = self.words[start - 1].text if start and not self.words[start].pause else ""
        if prefix.short:
            spaced = number.joint is Joint.SPACE
            return not number.pause and not (spaced and self.words[start].text in ("a", "i"))
        if before in ("a", "an") or (number.pause and (before == "the" or prefix.misheard)):
            return False  # "a car 20 feet down", "behind the engine, 2 in the cab"
        return number.pause is Pause.NONE or not self.belongs_elsewhere(first)

    def _fitting(self, prefix: Prefix, start: int, first: int) -> Found | None:
        ends = self.ends(first)
        is_type = prefix.kinds[0] in self.directory.scheme.types
        longer = [end for end in number_ends(self.words, first) if end not in ends]
        for end in [*ends[:1], *longer, *ends[1:]] if is_type else ends[:1]:
            number = Number.of(self.words[first:end], typed=prefix.short)
            for letter, stop in self._letters(end):
                if candidates := self.directory.find(prefix.kinds, number.digits, letter):
                    listed = bool(self.directory.roster)
                    sign = choose(candidates, number, self._span(start, stop), offer_twins=listed)
                    if end < ends[0]:
                        sign = sign.doubted("More digits followed the call sign")
                    return self._with_longer(sign, prefix, first, longer, end), stop
        return None

    def _with_longer(
        self, sign: CallSign, prefix: Prefix, first: int, longer: list[int], end: int
    ) -> CallSign:
        """In "Engine 3 1 patient", the 1 may belong to the call sign after all."""
        rivals = [
            unit
            for stop in longer
            if stop > end and self.directory.roster
            for unit in self.directory.find(prefix.kinds, Number.of(self.words[first:stop]).digits)
        ]
        return replace(sign, rivals=(*sign.rivals, *rivals))

    def _letters(self, end: int) -> list[tuple[str, int]]:
        """The letter that may follow a number, then none unless the letter is written onto it."""
        if end == len(self.words) or self.words[end].pause:
            return [("", end)]
        word = self.words[end]
        letter = _PHONETIC.get(word.text, word.text.upper())
        if len(letter) != 1 or not letter.isalpha():
            return [("", end)]
        if word.joint is not Joint.SPACE:
            return [("" if letter in self.directory.scheme.silent_letters else letter, end + 1)]
        after = self.words[end + 1].text if end + 1 < len(self.words) else ""
        if after == "side" or word.text in ("a", "i"):
            return [("", end)]
        return [(letter, end + 1), ("", end)]

    def _unlisted(self, prefix: Prefix, start: int, first: int) -> Found | None:
        """Something that is plainly a call sign, though not of any unit that we know."""
        ends = self.ends(first)
        if not ends or prefix.misheard:
            return None
        number, kind = Number.of(self.words[first : ends[0]]), prefix.kinds[0]
        letter, stop = self._letters(ends[0])[-1]
        span = self._span(start, stop)
        if fitting := list(self.directory.by_numbering(prefix.kinds, number.digits, letter)):
            sign = choose(fitting, number, span, offer_twins=False)
        elif kind in self.directory.scheme.types and not prefix.short:
            service = self.directory.scheme.types[kind].service
            sign = CallSign(
                Candidate(f"{kind} {number}{letter}", kind, 0, service), number.digits, span
            )
        else:
            return None
        fault = "is not on the roster" if self.directory.roster else "does not fit the numbering"
        return sign.doubted(f"{sign.name} {fault}"), stop

    def _neighbour(self, start: int) -> Found | None:
        for county, first in self._lookup(self.directory.neighbours, start):
            for prefix, figure in self._lookup(self.directory.prefixes, first):
                if ends := self.ends(figure):
                    number = Number.of(self.words[figure : ends[0]])
                    name = f"{county} {prefix.kinds[0]} {number}"
                    sign = CallSign(
                        Candidate(name, county), number.digits, self._span(start, ends[0])
                    )
                    if self.words[first].pause:
                        sign = sign.doubted(f"It may be our own unit calling {county}")
                    return self._checked_against_roster(sign), ends[0]
        return None

    def _checked_against_roster(self, sign: CallSign) -> CallSign:
        roster = self.directory.roster
        if not roster:
            return sign
        if unit := roster.get(sign.name):
            return replace(sign, unit=replace(sign.unit, service=unit.service))
        return sign.doubted(f"{sign.name} is not on the roster")
