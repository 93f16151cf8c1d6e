"""Which streets of a list sound like the words that were heard."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rapidfuzz import fuzz, process

from grammar.streets.sound import likeness, outline, sound_of, sounds_of
from grammar.streets.spelling import Spelling, StreetName, tokens

SHORTLIST = 12
"""Names that get the slower comparison, for each way of cutting the words."""
# What a street loses for a part that differs. Each is less than a wrong name would lose.
SUFFIX_UNSAID = 0.12
OTHER_SUFFIX = 0.15
UNLIKE_SUFFIX = 0.15  # more, as the two suffixes sound less alike
WORD_LEFT_OVER = 0.05  # it may be the suffix, misheard
DIRECTION_UNSAID = 0.04
OTHER_DIRECTION = 0.15
OTHER_NUMBER = 0.15  # 52nd Street and 53rd sound alike, and a recogniser seldom confuses them


@dataclass(frozen=True, slots=True)
class Match:
    street: str
    """As the list spells it."""
    likeness: float
    words: int
    """How many of the words heard are its name."""


class StreetList:
    def __init__(self, streets: Sequence[str], spelling: Spelling) -> None:
        self._spelling = spelling
        # One spelling of each, where a list has both "Main St" and "MAIN STREET".
        named = {spelling.name(tokens(street)): street for street in reversed(streets)}
        by_words = defaultdict(list)
        for name, street in reversed(named.items()):
            by_words[name.words].append((name, street))
        self._streets = list(by_words.values())
        self._sounds = sounds_of(by_words) if by_words else []
        self._outlines = [outline(sound) for sound in self._sounds]

    def like(self, words: Sequence[str], whole: bool) -> list[Match]:
        """Likeliest first. Unless the words are `whole`, the street may be any start of them."""
        best: dict[str, Match] = {}
        for count in [len(words)] if whole else range(1, len(words) + 1):
            for street, score in self._scores(self._spelling.name(words[:count])):
                score -= WORD_LEFT_OVER * (count < len(words))
                if street not in best or score > best[street].likeness:
                    best[street] = Match(street, score, count)
        return sorted(best.values(), key=lambda match: -match.likeness)

    def _scores(self, heard: StreetName) -> Iterator[tuple[str, float]]:
        sound = sound_of(*heard.words)
        with_suffix = sound_of(*heard.words, heard.suffix or "")
        # A suffix may be part of a name, as in "Broad Way". One that was misheard is still there.
        keys = {sound, with_suffix} if heard.suffix else {sound, sound[: max(len(sound) - 4, 3)]}
        for index in sorted({index for key in keys for index in self._shortlist(key)}):
            for name, street in self._streets[index]:
                score = likeness(sound, self._sounds[index]) - _suffix_cost(heard, name)
                if bool(heard.suffix) != bool(name.suffix):
                    listed = self._sounds[index] + sound_of(name.suffix or "")
                    score = max(score, likeness(with_suffix, listed))
                yield street, score - _direction_cost(heard, name) - _number_cost(heard, name)

    def _shortlist(self, sound: str) -> list[int]:
        found = process.extract(outline(sound), self._outlines, scorer=fuzz.ratio, limit=SHORTLIST)
        return [index for _, _, index in found]


def _suffix_cost(heard: StreetName, listed: StreetName) -> float:
    if heard.suffix == listed.suffix:
        return 0
    if not (heard.suffix and listed.suffix):
        return SUFFIX_UNSAID
    unlike = 1 - likeness(sound_of(heard.suffix), sound_of(listed.suffix))
    return OTHER_SUFFIX + UNLIKE_SUFFIX * unlike


def _direction_cost(heard: StreetName, listed: StreetName) -> float:
    if heard.directions == listed.directions:
        return 0
    return OTHER_DIRECTION if heard.directions and listed.directions else DIRECTION_UNSAID


def _number_cost(heard: StreetName, listed: StreetName) -> float:
    return (
        OTHER_NUMBER if heard.numbers and listed.numbers and heard.numbers != listed.numbers else 0
    )
