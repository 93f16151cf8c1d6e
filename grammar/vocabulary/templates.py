"""Phrase templates: `(on|at) [the] scene`, and `<name>` for any entry of a named list."""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence

from grammar.errors import GrammarError
from grammar.words import plain_words
from grammar.yamlfile import YamlFile

Phrase = tuple[str, ...]
Lists = Mapping[str, Sequence[str]]
Place = tuple[str | int, ...]

MAX_PHRASES = 2000
"""For one template. More slows every start, and is better written as several narrow ones."""
MAX_DEPTH = 8

_PART = re.compile(r"<[^<>]*>|[()\[\]|]|[^()\[\]|<]+|<")
_CLOSERS = {"(": ")", "[": "]"}


def merged_lists(layers: Iterable[Lists]) -> Lists:
    """A later file adds to a list of the same name."""
    merged: dict[str, tuple[str, ...]] = {}
    for lists in layers:
        for name, items in lists.items():
            merged[name] = (*merged.get(name, ()), *items)
    return merged


def phrases_in(
    templates: Sequence[str], lists: Lists, file: YamlFile, *location: str | int
) -> Iterator[tuple[Phrase, Place]]:
    """Each phrase of a file's templates, with the place of its template."""
    for index, template in enumerate(templates):
        place = (*location, index)
        try:
            phrases = [plain_words(phrase) for phrase in expand(template, lists)]
            if not all(phrases):
                raise ValueError("it can stand for no words at all")
        except ValueError as error:
            raise GrammarError(f"{file.where(*place)}: {template!r}: {error}") from None
        yield from ((phrase, place) for phrase in phrases)


def expand(template: str, lists: Lists, depth: int = 0) -> list[str]:
    """Every phrase that the template stands for. A ValueError says what is wrong with it."""
    parts = deque(_PART.findall(template))
    phrases = _choices(parts, lists, depth)
    if parts:
        raise ValueError(f"{parts[0]!r} closes nothing")
    return phrases


def _choices(parts: deque[str], lists: Lists, depth: int) -> list[str]:
    if depth > MAX_DEPTH:
        raise ValueError(f"brackets and lists are nested more than {MAX_DEPTH} deep")
    done: list[str] = []
    phrases = [""]
    while parts and parts[0] not in _CLOSERS.values():
        part = parts.popleft()
        if part == "|":
            done, phrases = done + phrases, [""]
            continue
        endings = _part(part, parts, lists, depth)
        if len(done) + len(phrases) * len(endings) > MAX_PHRASES:
            raise ValueError(f"it stands for more than {MAX_PHRASES:,} phrases")
        phrases = [phrase + ending for phrase in phrases for ending in endings]
    return done + phrases


def _part(part: str, rest: deque[str], lists: Lists, depth: int) -> list[str]:
    if part in _CLOSERS:
        inner = _choices(rest, lists, depth + 1)
        if not rest or rest.popleft() != _CLOSERS[part]:
            raise ValueError(f"{part!r} is not closed")
        return [*inner, ""] if part == "[" else inner
    if part == "<":
        raise ValueError("'<' is not closed")
    if part[0] != "<":
        return [part]
    if part[1:-1] not in lists:
        raise ValueError(f"there is no list called {part}")
    return expand("|".join(lists[part[1:-1]]), lists, depth + 1)
