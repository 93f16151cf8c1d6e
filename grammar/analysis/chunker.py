"""Cutting a transmission into pieces. The longest reading of any words wins."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from grammar.analysis.groups import group_units
from grammar.analysis.line import Line, Piece
from grammar.analysis.loose_numbers import read_loose_numbers
from grammar.callsigns.directory import Directory
from grammar.callsigns.finder import Finder, Found
from grammar.callsigns.numbers import Number, number_ends
from grammar.callsigns.sign import CallSign
from grammar.events import Status
from grammar.vocabulary.cues import PREPOSITIONS, Cue
from grammar.vocabulary.forms import Form, Forms
from grammar.vocabulary.matcher import Match, PhraseFinder
from grammar.vocabulary.terms import Strength
from grammar.words import Word, split_words

Matches = Mapping[int, Sequence[Match]]

LONGEST_STREET = 4
"""In words, with its "Road" or "Avenue"."""

_NOT_IN_A_STREET = (Cue.WE, Cue.BE, Cue.NEED, Cue.ARTICLE, Cue.OTHERS, *PREPOSITIONS)
_AFTER_A_CLAUSE = (Cue.WITH, Cue.AT, Cue.AND, Cue.WE, Cue.COURTESY, Cue.CENTRE)
_COUNTED = (Cue.MEASURE, Cue.STREET, Cue.HOURS)


def chunk(
    text: str, phrases: PhraseFinder, directory: Directory, in_mind: Sequence[CallSign]
) -> Line:
    """`in_mind` are the units of the exchange so far, which a number alone may stand for."""
    words, digits = split_words(text), phrases.vocabulary.heard_as_digits
    respelt = set()
    for index, word in enumerate(words):
        if mended := phrases.respell(word.text):
            words[index] = replace(word, text=mended)
            respelt.add(index)
    matches = phrases.find(words)
    for index in _numbers_heard_as_words(words, matches, directory, digits):
        words[index] = replace(words[index], text=digits[words[index].text], spelt=True)
        respelt.add(index)
    finder = Finder(directory, words, lambda index: _belongs_elsewhere(words, matches, index))
    line = Line(text, words, list(_pieces(finder, matches, respelt, phrases.vocabulary.forms)))
    _drop_terms_with_no_hospital(line)
    return group_units(read_loose_numbers(line, finder, in_mind), directory.scheme)


def _drop_terms_with_no_hospital(line: Line) -> None:
    """Anything can be "closed" or "open", so these are terms only of a hospital."""
    for index, piece in enumerate(line):
        everyday = piece.term and piece.term.about and piece.strength is Strength.ALONE
        if everyday and line.hospital_before(index) is None:
            piece.term, piece.strength = None, Strength.PLAIN


def _numbers_heard_as_words(
    words: Sequence[Word], matches: Matches, directory: Directory, digits: Mapping[str, str]
) -> list[int]:
    """As in "Engine to responding": between a type and a status, only a number can stand."""
    return [
        index
        for index in range(1, len(words) - 1)
        if words[index].text in digits
        and (prefix := directory.prefixes.get((words[index - 1].text,)))
        and not (prefix.short or prefix.misheard)
        and (index == 1 or words[index - 1].pause)
        and any(
            m.entry.cues & {Cue.BE, Cue.TO} or (m.entry.term and m.entry.term.means in list(Status))
            for m in matches.get(index + 1, ())
        )
    ]


def _pieces(finder: Finder, matches: Matches, respelt: set[int], forms: Forms) -> Iterator[Piece]:
    words = finder.words
    signs = [finder.at(index) for index in range(len(words))]
    start = 0
    while start < len(words):
        whole = (m for m in matches.get(start, ()) if not _cuts(m, start, signs, finder))
        fitting = (m for m in whole if not _runs_into_a_place(m, start, words, matches, forms))
        match = next((m for m in fitting if not _is_vague_here(m, words, matches)), None)
        found = signs[start]
        if found and (match is None or found[1] >= match.end):
            end = found[1]
            piece = _piece(words, start, end, forms)
            mended = not respelt.isdisjoint(range(start, end))
            piece.signs = (
                found[0].doubted("Part of the call sign was misspelt") if mended else found[0],
            )
        elif match:
            end, entry = match.end, match.entry
            piece = _piece(words, start, end, forms)
            piece.cues, piece.hospital = entry.cues, entry.hospital
            piece.term, piece.strength = entry.term, entry.strength
            piece.respelt = not respelt.isdisjoint(range(start, end))
        else:
            end = next(iter(finder.ends(start)), start + 1)
            piece = _piece(words, start, end, forms)
            piece.number = Number.of(words[start:end]) if words[start].is_number else None
            piece.garbled = words[start].garbled
        yield piece
        start = end


def _piece(words: Sequence[Word], start: int, end: int, forms: Forms) -> Piece:
    first, last = words[start], words[end - 1]
    text = " ".join(word.text for word in words[start:end])
    parts = tuple(forms.of(word.text) for word in words[start:end])
    return Piece(text, first.start, last.end, start, first.pause, last.asks, forms.of(text), parts)


def _cuts(match: Match, start: int, signs: Sequence[Found | None], finder: Finder) -> bool:
    """Whether a phrase would take the first half of a call sign. "At station 5" rightly does."""
    returns = match.entry.term and match.entry.term.means is Status.RETURNING
    companies = () if returns else finder.directory.scheme.whole_company
    inside = filter(None, signs[start + 1 : match.end])
    if any(end > match.end and sign.unit.kind not in companies for sign, end in inside):
        return True
    last = match.end - 1
    return finder.words[last].is_number and match.end not in number_ends(finder.words, last)


def _is_vague_here(match: Match, words: Sequence[Word], matches: Matches) -> bool:
    """A vague phrase must end its clause, or "we're going" would take from "going to need"."""
    if not (match.entry.term and match.entry.term.vague) or match.end == len(words):
        return False
    following = matches.get(match.end, ())[:1]
    closes = any(not other.entry.cues.isdisjoint(_AFTER_A_CLAUSE) for other in following)
    return not (words[match.end].pause or closes)


def _runs_into_a_place(
    match: Match, start: int, words: Sequence[Word], matches: Matches, forms: Forms
) -> bool:
    """Its last word begins a place: "on Route 611", "at Station Road", "10-78 Mill Road"."""
    if match.end == len(words) or words[match.end].pause or not match.entry.term:
        return False
    last, after = words[match.end - 1], words[match.end]
    if Form.HIGHWAY in forms.of(last.text):
        numbered = after.is_number and len(after.text) < 4
        return numbered and Form.NOT_A_HIGHWAY not in forms.of(words[start].text)

    def has(index: int, cue: Cue) -> bool:
        return any(cue in other.entry.cues for other in matches.get(index, ()))

    if all(word.is_number for word in words[start : match.end]):
        for index in range(match.end, min(match.end + LONGEST_STREET, len(words))):
            if has(index, Cue.STREET) and not words[index].pause:
                return True
            if words[index].pause or any(has(index, cue) for cue in _NOT_IN_A_STREET):
                break
    part_of_a_name = Form.OF in forms.of(after.text) or has(match.end, Cue.STREET)
    return has(match.end - 1, Cue.QUARTERS) and part_of_a_name


def _belongs_elsewhere(words: Sequence[Word], matches: Matches, index: int) -> bool:
    if any(match.end > index + 1 for match in matches.get(index, ())):
        return True
    counted = matches.get(index + 1, ())
    may_be_to = words[index].text == "2" and not words[index].spelt  # "Engine 22 2 Bucks County"
    if may_be_to and any(Cue.CENTRE in match.entry.cues for match in counted):
        return True
    return any(not words[index + 1].pause and m.entry.cues.intersection(_COUNTED) for m in counted)
