"""Finding the parts of a dispatch. The surest go first, and each takes its words from the rest."""

import re
from dataclasses import replace
from functools import cached_property

from rapidfuzz import fuzz, process

from grammar.callsigns.directory import Directory
from grammar.callsigns.finder import Finder, Found
from grammar.callsigns.sign import CallSign
from grammar.dispatch.locations import UNCLEAR, Locations
from grammar.dispatch.numbers import Separator, tidied
from grammar.dispatch.parts import (
    Box,
    CallType,
    CrossStreets,
    DispatchPart,
    Location,
    MarkedWords,
    Said,
    Time,
    Town,
    Unit,
    only,
)
from grammar.dispatch.unlisted import LONGEST_NATURE, unlisted_natures
from grammar.dispatch.wording import ARTICLES, Cue, Nature, Wording
from grammar.streets.matching import StreetList
from grammar.streets.sound import likeness, outline, sound_of, sounds_of
from grammar.streets.spelling import Spelling
from grammar.words import DASHED

SOUNDS_LIKE_A_CODE = 0.62
"""A county's call types are few, and are looked for only where one is expected."""
SOUNDS_LIKE = 0.8
LONGEST_MISHEARD = 3
SHORTLIST = 6

_CLOCK = re.compile(r"([01]?\d|2[0-4])[0-5]\d")


class Marker:
    def __init__(
        self, wording: Wording, directory: Directory, spelling: Spelling, streets: StreetList | None
    ) -> None:
        self._wording = wording
        self._directory = directory
        self._spelling = spelling
        self._streets = streets
        self._separator = Separator(wording, directory)

    def marked(self, text: str) -> MarkedWords:
        plain = MarkedWords(text, tidied(text, self._spelling))
        marks = MarkedWords(
            text, self._separator.separated(plain, self._locations(plain).street_at)
        )
        locations = self._locations(marks)
        for find in (self._time, self._box):
            for start in marks.free():
                if part := find(marks, start):
                    marks.mark(part)
        self._mark_units(marks, locations)
        locations.mark_addresses()
        for start in marks.free():
            if phrase := self._cue_or_call_type(marks, start):
                marks.mark(phrase)
        locations.mark_the_rest()
        for start in marks.free():
            if nature := self._misheard_nature(marks, start):
                marks.mark(nature)
        if not only(CallType, marks.parts):
            for nature in unlisted_natures(marks):
                marks.mark(nature)
        return marks

    def _locations(self, marks: MarkedWords) -> Locations:
        return Locations(marks, self._wording, self._spelling, self._streets)

    def _time(self, marks: MarkedWords, start: int) -> DispatchPart | None:
        """Also any other number that a word beside it explains."""
        before, first = self._wording.cues.at(marks.words, start) or (None, start)
        end = marks.number_end(first)
        if end == first or before not in (None, Cue.TIME, Cue.NUMBERED):
            return None
        after, last = self._wording.cues.at(marks.words, end) or (None, end)
        if before is Cue.NUMBERED:
            in_address = self._spelling.is_common_suffix(marks.word(start - 1))  # "Lane, unit 4"
            is_unit = not in_address and Finder(self._directory, marks.words).at(start)
            is_house = self._locations(marks).street_at(end) and marks.runs_on(end)
            return (
                None
                if is_unit or is_house or marks.words[first].pause
                else DispatchPart(start, end)
            )
        if after is Cue.ADDRESS and marks.word(end) == "hours":
            return Time(start, end)
        if before or (after is Cue.HOURS and _CLOCK.fullmatch(marks.digits(first, end))):
            return Time(start, last if after is Cue.HOURS else end)
        closes = end == len(marks.words) and not marks.runs_on(start) and start > 0
        digits = marks.digits(start, end)
        after_a_type = marks.word(start - 1) in self._directory.first_words
        clock = closes and not after_a_type and len(digits) == 4 and _CLOCK.fullmatch(digits)
        return Time(start, end) if clock else None

    def _box(self, marks: MarkedWords, start: int) -> Box | None:
        level, first = self._wording.boxes.at(marks.words, start) or (None, start)
        end = marks.number_end(first)
        if level is None or end == first:
            return None
        words = marks.words[first:end]
        # "Box 19 20" is 1920, and "Box 22 dash 15" has two parts.
        number = "".join("-" * (w.joint in DASHED and w is not words[0]) + w.text for w in words)
        return Box(start, end, level, number)

    def _mark_units(self, marks: MarkedWords, locations: Locations) -> None:
        def is_house(index: int) -> bool:
            end = marks.number_end(index)
            return not marks.is_free(index) or (marks.runs_on(end) and locations.street_at(end))

        finder = Finder(self._directory, marks.words, lambda index: not marks.is_free(index))
        for start in marks.free():
            found = finder.at(start) or self._bare(marks, finder, start)
            if found is None or not marks.is_free(start, found[1]):
                continue
            number = next((i for i in range(start, found[1]) if marks.word(i).isdigit()), None)
            nature = self._wording.natures.at(marks.words, max(start - 1, 0))
            # "A water rescue, 12 River Road" names no Rescue 12.
            doubtful = number == start or found[0].doubts or (nature and nature[1] == number)
            if number is not None and (doubtful or marks.words[number].pause) and is_house(number):
                continue
            plural = marks.text[: marks.words[start].end].lower().endswith("s")
            while found:
                sign, end = found
                marks.mark(Unit(start, end, self._as_a_company(sign)))
                start = end + (marks.word(end) == "and")
                more = (
                    (plural or start > end) and marks.word(start).isdigit() and not is_house(start)
                )
                found = finder.bare(start, sign.unit.kind) if more else None

    def _as_a_company(self, sign: CallSign) -> CallSign:
        """A roster lists a station's units and seldom the station, which is what is dispatched."""
        is_company = sign.unit.kind in self._directory.scheme.whole_company
        return (
            replace(sign, doubts=())
            if is_company and self._directory.station(sign.digits)
            else sign
        )

    def _bare(self, marks: MarkedWords, finder: Finder, start: int) -> Found | None:
        """A number alone is a unit only at the head of the message, and if the county has it."""
        heads = (
            start == 0
            or isinstance(marks.owner(start - 1), Unit)
            or marks.word(start - 1) == "attention"
        )
        if not (heads and marks.word(start).isdigit()):
            return None
        before = marks.owner(start - 1)
        if isinstance(before, Unit) and before.sign.digits == marks.word(start):
            return before.sign, start + 1  # "Ambulance 62, 62"
        found = finder.bare(start)
        if found is None or found[0].doubts:
            return None
        after = self._wording.cues.at(marks.words, found[1])
        return found if after or not marks.runs_on(found[1]) else None

    def _cue_or_call_type(self, marks: MarkedWords, start: int) -> DispatchPart | None:
        cue = self._wording.cues.at(marks.words, start)
        nature = self._wording.natures.at(marks.words, start)
        longest = nature and marks.is_free(start, nature[1]) and not (cue and cue[1] > nature[1])
        if nature and longest and (nature[1] > start + 1 or not self._is_a_name(marks, start)):
            return CallType(start, nature[1], tuple(nature[0]))
        if cue is None or cue[0] in (Cue.NUMBERED, Cue.COUNTED, Cue.HOURS, Cue.TIME):
            return None
        kind, end = cue
        if kind is Cue.ASKS_FOR:
            if not isinstance(marks.owner(end), Unit):
                return None
            kind = Cue.FIELD_TALK
        return Said(start, end, kind) if marks.is_free(start, end) else None

    def _is_a_name(self, marks: MarkedWords, index: int) -> bool:
        """A call type of one word may be none: "School Lane", "at the school", "Alden School"."""
        before = marks.word(index - 1)
        if marks.runs_on(index + 1) and self._spelling.suffix(marks.word(index + 1)):
            return True
        if before == "the":
            return marks.word(index - 2) in ("at", "in", "of")
        ends_a_name = marks.runs_on(index) and marks.is_free(index - 1) and before not in ARTICLES
        return ends_a_name and marks.text[marks.words[index].start].isupper()

    def _misheard_nature(self, marks: MarkedWords, start: int) -> CallType | None:
        """Where a nature is expected: after "for a", or after the address."""
        skipped = marks.is_free(start - 1) and marks.word(start - 1) in ARTICLES | {"and"}
        before = marks.owner(start - 1 - skipped)
        introduced = isinstance(before, Said) and before.cue in (Cue.NATURE, Cue.PATIENT)
        if marks.word(start) in ARTICLES | {"and"}:
            return None
        if not (introduced or isinstance(before, Location | CrossStreets | Town)):
            return None
        words: list[str] = []
        for index in range(start, start + LONGEST_NATURE + 1):
            word = marks.word(index)
            if not (index == start or marks.runs_on(index)) or word.isdigit() or word == UNCLEAR:
                break
            words.append(word)
        choices = (
            CallType(start, start + count, tuple(natures), alike)
            for count in range(1, min(len(words), LONGEST_MISHEARD) + 1)
            for natures, alike in self._natures_like(sound_of(*words[:count]))
            if alike >= (SOUNDS_LIKE_A_CODE if natures[0].is_coded else SOUNDS_LIKE)
        )
        if best := max(choices, key=lambda choice: choice.likeness, default=None):
            return best
        if introduced and 0 < len(words) <= LONGEST_NATURE:
            return CallType(start, start + len(words), (Nature(" ".join(words)),), 0)
        return None

    def _natures_like(self, sound: str) -> list[tuple[list[Nature], float]]:
        natures, sounds, outlines = self._nature_sounds
        found = process.extract(outline(sound), outlines, scorer=fuzz.ratio, limit=SHORTLIST)
        long_enough = (index for _, _, index in found if len(sounds[index]) > 3 < len(sound))
        return [
            (natures[index], min(likeness(sound, sounds[index]), 0.99)) for index in long_enough
        ]

    @cached_property
    def _nature_sounds(self) -> tuple[list[list[Nature]], list[str], list[str]]:
        meanings = self._wording.natures.meanings
        sounds = sounds_of(meanings)
        return list(meanings.values()), sounds, [outline(sound) for sound in sounds]
