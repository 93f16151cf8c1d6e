"""A profile's vocabulary files, read into one table of phrases."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Literal

from pydantic import field_validator

from grammar.errors import GrammarError
from grammar.events import NO_DETAILS, Details, EventType, Status, Trait
from grammar.profile import Profile, Section
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.templates import expand
from grammar.words import plain_words
from grammar.yamlfile import YamlFile

Phrase = tuple[str, ...]
Meaning = Status | EventType | Literal["nothing"]

MAX_VOCABULARY = 100_000


class Term(Section):
    means: Meaning
    say: tuple[str, ...] = ()
    alone: tuple[str, ...] = ()
    """Everyday words, which count only as a clause by themselves: "Engine 5, clear"."""
    doubtful: tuple[str, ...] = ()
    """Phrases that always go to the dispatcher as a question."""
    over_commas: bool = False
    """Whether a comma may fall inside a phrase: "available, on scene"."""
    details: Details = NO_DETAILS
    examples: tuple[str, ...] = ()
    but_not: tuple[str, ...] = ()
    """Transmissions that must not be taken to mean this."""

    @field_validator("means", mode="before")
    @classmethod
    def _is_known(cls, value: object) -> object:
        known = [*Status, *(t for t in EventType if not t.has(Trait.NO_TERM)), "nothing"]
        if value not in known:
            raise ValueError(f"{value!r} is not one of {', '.join(known)}")
        return value


class VocabularyFile(Section):
    lists: dict[str, tuple[str, ...]] = {}
    words: dict[Cue, tuple[str, ...]] = {}
    terms: tuple[Term, ...] = ()
    hospitals: dict[str, tuple[str, ...]] = {}
    near_spellings: tuple[str, ...] = ()
    """Words that are still recognised with a letter wrong."""
    spelt_right: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    """Phrases of the base profile that this county does not use."""


class Strength(Enum):
    PLAIN = "say"
    ALONE = "alone"
    DOUBTFUL = "doubtful"


@dataclass(slots=True)
class Entry:
    """All that one phrase can be."""

    cues: frozenset[Cue] = frozenset()
    term: Term | None = None
    strength: Strength = Strength.PLAIN
    hospital: str | None = None


@dataclass
class Vocabulary:
    """A later file adds to the earlier ones, and takes over any phrase that it gives again."""

    files: list[tuple[VocabularyFile, YamlFile]]
    entries: dict[Phrase, Entry] = field(default_factory=dict)
    changed: dict[Phrase, int] = field(default_factory=dict)
    """Phrases that were taken over or dropped, with the index of the file that did it."""
    lists: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for content, _ in self.files:
            for name, items in content.lists.items():
                self.lists[name] = (*self.lists.get(name, ()), *items)
        for index, (content, file) in enumerate(self.files):
            for phrase, _ in self._phrases(content.without, file, "without"):
                self.entries.pop(phrase, None)
                self.changed[phrase] = index
            self._add_words(content, file)
            self._add_terms(index, content, file)

    def _add_words(self, content: VocabularyFile, file: YamlFile) -> None:
        for cue, templates in content.words.items():
            for phrase, _ in self._phrases(templates, file, "words", cue):
                self.entries.setdefault(phrase, Entry()).cues |= {cue}
        for name, templates in content.hospitals.items():
            spoken = [phrase for phrase, _ in self._phrases(templates, file, "hospitals", name)]
            for phrase in filter(None, [plain_words(name), *spoken]):
                self.entries.setdefault(phrase, Entry()).hospital = name

    def _add_terms(self, index: int, content: VocabularyFile, file: YamlFile) -> None:
        given: dict[Phrase, tuple[Term, tuple[str | int, ...]]] = {}
        for number, term in enumerate(content.terms):
            for strength in Strength:
                templates = getattr(term, strength.value)
                for phrase, place in self._phrases(
                    templates, file, "terms", number, strength.value
                ):
                    owner, first = given.setdefault(phrase, (term, place))
                    if owner is not term:
                        raise GrammarError(
                            f"{file.where(*place)}: {' '.join(phrase)!r} already means "
                            f"{owner.means} on line {file.find(first)[1]}"
                        )
                    entry = self.entries.setdefault(phrase, Entry())
                    if entry.term not in (None, term):
                        self.changed[phrase] = index
                    entry.term, entry.strength = term, strength

    def _phrases(
        self, templates: Sequence[str], file: YamlFile, *location: str | int
    ) -> Iterator[tuple[Phrase, tuple[str | int, ...]]]:
        for index, template in enumerate(templates):
            place = (*location, index)
            try:
                phrases = [plain_words(phrase) for phrase in expand(template, self.lists)]
                if not all(phrases):
                    raise ValueError("it can stand for no words at all")
                if len(self.entries) > MAX_VOCABULARY:
                    raise ValueError(f"the profile is past {MAX_VOCABULARY:,} phrases")
            except ValueError as error:
                raise GrammarError(f"{file.where(*place)}: {template!r}: {error}") from None
            yield from ((phrase, place) for phrase in phrases)


def load_vocabulary(profile: Profile) -> Vocabulary:
    return Vocabulary(profile.layers("vocabulary", VocabularyFile))
