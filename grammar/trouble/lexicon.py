"""A profile's `troubles.yaml`, read into one table of phrases."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from typing import Literal

from pydantic import Field

from grammar.profile import Profile, Section
from grammar.vocabulary.templates import Phrase, merged_lists, phrases_in
from grammar.words import Pause, Word

LONGEST_PHRASE = 12
"""In words, fillers included."""


class Role(StrEnum):
    # Who it may be said of
    WE = auto()
    MEMBER = auto()
    CREW = auto()
    RIG = auto()
    SOMEONE = auto()  # "a man", who is one of ours only at a fire
    NAME = auto()  # at a fire, a member
    PUBLIC = auto()
    PRONOUN = auto()

    # What stands between a person and a trouble, or before them
    LINK = auto()
    GARBLE = auto()
    FILLER = auto()  # may also stand inside a phrase
    HAVE = auto()
    ARTICLE = auto()
    PREPOSITION = auto()
    AND = auto()
    DENIAL = auto()
    SUPPOSED = auto()
    HEARSAY = auto()

    # What makes it likelier, or less likely
    URGENT = auto()
    INSIDE = auto()
    STRAIN = auto()
    EXPOSED = auto()
    CALMING = auto()
    UNREAL = auto()
    HARMLESS = auto()


class Kind(StrEnum):
    PERIL = auto()
    INJURY = auto()
    CRASH = auto()
    VIOLENCE = auto()
    HELP = auto()
    POLICE = auto()  # a plea for the police

    @property
    def is_a_plea(self) -> bool:
        return self in (Kind.HELP, Kind.POLICE)


class Trouble(Section):
    kind: Kind
    weight: int = Field(ge=1, le=3)
    of: frozenset[Role | Literal["unsaid"]] = frozenset()
    """Whose it must be. With neither this nor `to`, it counts whoever it is said of."""
    to: frozenset[Role] = frozenset()
    """Who may follow it, as in "attacking my partner"."""
    hazard: bool = False
    """It may befall anyone, so it is a crew's only if the words put them in its way."""
    say: tuple[str, ...] = ()
    no_object: tuple[str, ...] = ()
    """Phrases that count unless a noun follows: "we're lost", and not "we lost water"."""
    alone: tuple[str, ...] = ()
    """Phrases that count only at the end of a clause."""

    @property
    def is_an_event(self) -> bool:
        return not (self.of or self.to or self.kind.is_a_plea)


class TroubleFile(Section):
    lists: dict[str, tuple[str, ...]] = {}
    words: dict[Role, tuple[str, ...]] = {}
    troubles: tuple[Trouble, ...] = ()
    examples: tuple[str, ...] = ()
    but_not: tuple[str, ...] = ()


class Ending(Enum):
    ANY = "say"
    NO_OBJECT = "no_object"
    ALONE = "alone"


@dataclass(frozen=True, slots=True)
class Sense:
    role: Role | None = None
    trouble: Trouble | None = None
    ending: Ending = Ending.ANY


_FILLER = Sense(Role.FILLER)


class Lexicon:
    """A later file takes over any phrase that it gives again."""

    def __init__(self, profile: Profile) -> None:
        self.files = profile.layers("troubles", TroubleFile)
        self._senses = dict(self._entries())
        self._beginnings = {p[:end] for p in self._senses for end in range(1, len(p) + 1)}

    def _entries(self) -> Iterator[tuple[Phrase, Sense]]:
        lists = merged_lists(content.lists for content, _ in self.files)
        for content, file in self.files:
            for role, templates in content.words.items():
                sense = Sense(role)
                yield from (
                    (p, sense) for p, _ in phrases_in(templates, lists, file, "words", role)
                )
            for number, trouble in enumerate(content.troubles):
                for ending in Ending:
                    sense, place = Sense(None, trouble, ending), ("troubles", number, ending.value)
                    found = phrases_in(getattr(trouble, ending.value), lists, file, *place)
                    yield from ((phrase, sense) for phrase, _ in found)

    def at(self, words: Sequence[Word], start: int, limit: int) -> tuple[Sense, int] | None:
        """The longest phrase from `start` that ends by `limit`, and the index after it.

        No other phrase may take the first words of a trouble: "we are out" in "we are out of air".
        """
        for sense, end in self._all_at(words, start, limit):
            inner = (
                found for i in range(start + 1, end) for found in self._all_at(words, i, limit)
            )
            if sense.trouble or not any(other.trouble and stop > end for other, stop in inner):
                return sense, end
        return None

    def _all_at(self, words: Sequence[Word], start: int, limit: int) -> list[tuple[Sense, int]]:
        """The longest first. Fillers are stepped over: "we were just in a really bad wreck"."""
        found: list[tuple[Sense, int]] = []
        phrase: Phrase = ()
        pause = Pause.NONE
        for index in range(start, min(limit, start + LONGEST_PHRASE)):
            word = words[index]
            pause = max(pause, word.pause) if phrase else pause
            if (*phrase, word.text) not in self._beginnings:
                if phrase and self._senses.get((word.text,)) == _FILLER:
                    continue
                break
            phrase = (*phrase, word.text)
            # Only a trouble holds over a comma: "help, help".
            sense = self._senses.get(phrase)
            if sense and pause <= (Pause.COMMA if sense.trouble else Pause.NONE):
                found.append((sense, index + 1))
        return found[::-1]
