"""A profile's vocabulary files, read into one table of phrases."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Annotated, Literal

from pydantic import Field, field_validator

from grammar.errors import GrammarError
from grammar.events import NO_DETAILS, Details, EventType, Status, Trait
from grammar.profile import Profile, Section
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.forms import ANY_LETTERS, Form, Forms
from grammar.vocabulary.templates import Lists, Phrase, Place, merged_lists, phrases_in
from grammar.words import plain_words
from grammar.yamlfile import YamlFile

Meaning = Status | EventType | Literal["nothing"]

MAX_VOCABULARY = 100_000


class Term(Section):
    means: Meaning
    say: tuple[str, ...] = ()
    alone: tuple[str, ...] = ()
    """Everyday words, which count only as a clause by themselves: "Engine 5, clear"."""
    doubtful: tuple[str, ...] = ()
    """Phrases that always go to the dispatcher as a question."""
    vague: bool = False
    """Its phrases must end a clause, are questions, and give way to plainer ones: "we're going"."""
    over_commas: bool = False
    """Whether a comma may fall inside a phrase: "available, on scene"."""
    details: Details = NO_DETAILS
    about: Literal["hospital"] | None = None
    """It tells of the hospital named before it, which becomes the detail `hospital`."""
    quotes: str | None = None
    """The detail that keeps the rest of its sentence."""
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
    forms: dict[Form, tuple[str, ...]] = {}
    heard_as_digits: dict[str, Annotated[int, Field(ge=0, le=9)]] = {}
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
class Listing:
    """All that one phrase can be."""

    cues: frozenset[Cue] = frozenset()
    term: Term | None = None
    strength: Strength = Strength.PLAIN
    hospital: str | None = None


@dataclass
class Vocabulary:
    """A later file adds to the earlier ones, and takes over any phrase that it gives again."""

    files: list[tuple[VocabularyFile, YamlFile]]
    entries: dict[Phrase, Listing] = field(default_factory=dict)
    changed: dict[Phrase, int] = field(default_factory=dict)
    """Phrases that were taken over or dropped, with the index of the file that did it."""
    lists: Lists = field(init=False)
    forms: Forms = field(init=False)
    heard_as_digits: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.lists = merged_lists(content.lists for content, _ in self.files)
        for index, (content, file) in enumerate(self.files):
            for phrase, _ in self._phrases(content.without, file, "without"):
                self.entries.pop(phrase, None)
                self.changed[phrase] = index
            self._add_words(content, file)
            self._add_terms(index, content, file)
            self.heard_as_digits |= {w.lower(): str(n) for w, n in content.heard_as_digits.items()}
        cues = {phrase[0]: entry.cues for phrase, entry in self.entries.items() if len(phrase) == 1}
        self.forms = Forms(self._listed_forms(), cues)

    def _listed_forms(self) -> Iterator[tuple[Form, str]]:
        for content, file in self.files:
            for form, templates in content.forms.items():
                yield from ((form, text.lower()) for text in templates if ANY_LETTERS in text)
                phrases = self._phrases(templates, file, "forms", form)
                yield from (
                    (form, " ".join(phrase))
                    for phrase, place in phrases
                    if ANY_LETTERS not in templates[int(place[-1])]
                )

    def _add_words(self, content: VocabularyFile, file: YamlFile) -> None:
        for cue, templates in content.words.items():
            for phrase, _ in self._phrases(templates, file, "words", cue):
                self.entries.setdefault(phrase, Listing()).cues |= {cue}
        for name, templates in content.hospitals.items():
            spoken = [phrase for phrase, _ in self._phrases(templates, file, "hospitals", name)]
            for phrase in filter(None, [plain_words(name), *spoken]):
                self.entries.setdefault(phrase, Listing()).hospital = name

    def _add_terms(self, index: int, content: VocabularyFile, file: YamlFile) -> None:
        given: dict[Phrase, tuple[Term, Place]] = {}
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
                    entry = self.entries.setdefault(phrase, Listing())
                    if entry.term not in (None, term):
                        self.changed[phrase] = index
                    entry.term, entry.strength = term, strength

    def _phrases(
        self, templates: Sequence[str], file: YamlFile, *location: str | int
    ) -> Iterator[tuple[Phrase, Place]]:
        for phrase, place in phrases_in(templates, self.lists, file, *location):
            if len(self.entries) > MAX_VOCABULARY:
                fault = f"the profile is past {MAX_VOCABULARY:,} phrases"
                raise GrammarError(f"{file.where(*place)}: {fault}")
            yield phrase, place


def load_vocabulary(profile: Profile) -> Vocabulary:
    return Vocabulary(profile.layers("vocabulary", VocabularyFile))
