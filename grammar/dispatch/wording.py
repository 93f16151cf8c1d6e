"""A profile's `dispatch.yaml`, and its call types, as tables of phrases."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Generic, TypeVar

from grammar.announcements.model import CallTypesFile
from grammar.profile import Profile, Section
from grammar.vocabulary.templates import Phrase, merged_lists, phrases_in
from grammar.words import Pause, Word, plain_words
from grammar.yamlfile import YamlFile

T = TypeVar("T")

ARTICLES = frozenset({"a", "an", "the"})


class Cue(StrEnum):
    SENDS = auto()
    ATTENTION = auto()
    ADDRESS = auto()  # an address follows, as a nature and cross streets follow the next two
    NATURE = auto()
    CROSS_STREETS = auto()
    NOT_DUE = auto()  # the unit after it is not being sent
    WAS_NOT_DUE = auto()  # nor is the unit before this one
    TIME = auto()
    HOURS = auto()
    NOT_EMERGENCY = auto()
    NUMBERED = auto()  # the number after it is no house number
    COUNTED = auto()  # nor is the number before this one
    PATIENT = auto()  # what follows is the complaint
    CORRECTION = auto()
    TOWN = auto()
    ASKS_FOR = auto()  # before a unit, it is field talk
    FIELD_TALK = auto()
    DISTRESS = auto()
    NEVER = auto()
    NEUTRAL = auto()


FROM_THE_FIELD = (Cue.FIELD_TALK, Cue.DISTRESS)
OTHER_TALK = (*FROM_THE_FIELD, Cue.NEVER)


class DispatchFile(Section):
    lists: dict[str, tuple[str, ...]] = {}
    cues: dict[Cue, tuple[str, ...]] = {}
    boxes: dict[str, tuple[str, ...]] = {}
    """By the name of the level of response."""
    call_types: dict[str, tuple[str, ...]] = {}
    """Other words for the profile's call types, by code."""
    natures: tuple[str, ...] = ()
    broad_natures: tuple[str, ...] = ()
    """Those that give way to any other: "EMS call", beside "seizure"."""
    examples: dict[str, dict[str, str]] = {}


@dataclass(frozen=True)
class Nature:
    name: str
    """The profile's code, or else the words."""
    is_coded: bool = False
    is_ems: bool = False
    is_broad: bool = False


class Phrases(Generic[T]):
    def __init__(self, meanings: Mapping[Phrase, T]) -> None:
        self.meanings = meanings
        self._starts = {phrase[:size] for phrase in meanings for size in range(1, len(phrase) + 1)}

    def at(self, words: Sequence[Word], start: int) -> tuple[T, int] | None:
        """The longest phrase that starts here, and the index after it. It may cross a comma."""
        found = None
        phrase: Phrase = ()
        for index in range(start, len(words)):
            phrase = (*phrase, words[index].text)
            if phrase not in self._starts or (index > start and words[index].pause is Pause.STOP):
                break
            if phrase in self.meanings:
                found = self.meanings[phrase], index + 1
        return found


class Wording:
    def __init__(self, profile: Profile) -> None:
        types = profile.section("announcements/call_types", CallTypesFile).call_types
        coded = {code: Nature(code, True, "ems" in each.tags) for code, each in types.items()}
        cues: dict[Phrase, Cue] = {}
        boxes: dict[Phrase, str] = {}
        plain: dict[Phrase, list[Nature]] = {}
        listed: dict[Phrase, list[Nature]] = {}
        layers = profile.layers("dispatch", DispatchFile)
        self._lists = merged_lists(content.lists for content, _ in layers)
        for content, file in layers:
            for cue, templates in content.cues.items():
                cues |= dict.fromkeys(self._expanded(templates, file, "cues", cue), cue)
            for level, templates in content.boxes.items():
                boxes |= dict.fromkeys(self._expanded(templates, file, "boxes", level), level)
            for phrase in self._expanded(content.natures, file, "natures"):
                plain[phrase] = [Nature(" ".join(phrase))]
            for phrase in self._expanded(content.broad_natures, file, "broad_natures"):
                plain[phrase] = [Nature(" ".join(phrase), is_broad=True)]
            # A profile may remove a call type that its base has other words for.
            for code in content.call_types.keys() & coded.keys():
                for phrase in self._expanded(content.call_types[code], file, "call_types", code):
                    listed[phrase] = [coded[code]]
        for code, each in types.items():
            for phrase in dict.fromkeys(
                map(_without_article, filter(None, [each.name, each.said]))
            ):
                listed.setdefault(phrase, []).append(coded[code])
        self.cues = Phrases(cues)
        self.boxes = Phrases(boxes)
        self.natures = Phrases(plain | listed)
        """Of several with the same words, the first listed is first."""

    def _expanded(self, templates: Sequence[str], file: YamlFile, *location: str) -> list[Phrase]:
        return [phrase for phrase, _ in phrases_in(templates, self._lists, file, *location)]


def _without_article(name: str) -> Phrase:
    words = plain_words(name.replace("w/", "with "))
    return words[1:] if len(words) > 1 and words[0] in ARTICLES else words
