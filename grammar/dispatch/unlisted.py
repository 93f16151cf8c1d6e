"""A nature that no list has, known only by where it stands."""

from collections import defaultdict
from collections.abc import Iterator

from grammar.dispatch.locations import UNCLEAR
from grammar.dispatch.parts import Box, CallType, Location, MarkedWords, Unit, cued, only
from grammar.dispatch.wording import ARTICLES, Cue, Nature

LONGEST_NATURE = 5
ONLY_REPEATED = 0.3
"""The likeness of words that are taken for a nature because they are said twice."""
ONLY_PLACED = 0.2
"""And of those that are said once, beside the units and the address."""

_NOT_A_NATURE = frozenset({"i", "we", "us", "you", "it", "is", "are", "at", "to", "from", "the"})


def unlisted_natures(marks: MarkedWords) -> list[CallType]:
    phrases = list(_phrases(marks))
    return _said_twice(marks, phrases) or _beside_the_address(marks, phrases)


def _phrases(marks: MarkedWords) -> Iterator[tuple[str, int, int]]:
    """Each short run of free words between pauses, with its start and its end."""
    for start in marks.free():
        if marks.is_free(start - 1) and marks.runs_on(start):
            continue
        end = start + 1
        while marks.runs_on(end):
            end += 1
        words = marks.words[start + (marks.word(start) in ARTICLES) : end]
        # A name in capitals is the building's or the town's.
        is_name = all(marks.text[word.start].isupper() for word in words[-2:])
        is_plain = all(word.text.isalpha() and word.text != UNCLEAR for word in words)
        if 0 < len(words) <= LONGEST_NATURE and is_plain and not is_name:
            yield " ".join(word.text for word in words), start, end


def _said_twice(marks: MarkedWords, phrases: list[tuple[str, int, int]]) -> list[CallType]:
    """The phrase that is repeated along with the address."""
    if len(only(Location, marks.parts)) < 2:
        return []
    places: defaultdict[str, list[CallType]] = defaultdict(list)
    for name, start, end in phrases:
        places[name].append(CallType(start, end, (Nature(name),), ONLY_REPEATED))
    return next((found for found in places.values() if len(found) > 1), [])


def _beside_the_address(marks: MarkedWords, phrases: list[tuple[str, int, int]]) -> list[CallType]:
    """As in "Medic 5, bee sting, 12 Oak Street" and "Medic 5, 12 Oak Street, bee sting"."""
    address = next(iter(only(Location, marks.parts)), None)
    opens = isinstance(marks.owner(0), Unit | Box) or cued(marks.parts[:1], Cue.ATTENTION)
    if not (opens and address and address.number and address.firm):
        return []
    for name, start, end in phrases:
        after_the_units = isinstance(marks.owner(min(start, address.start) - 1), Unit)
        adjoins = end == address.start or start == address.end
        if after_the_units and adjoins and _NOT_A_NATURE.isdisjoint(name.split()):
            return [CallType(start, end, (Nature(name),), ONLY_PLACED, is_only_placed=True)]
    return []
