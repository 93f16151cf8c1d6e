"""Which units a type and a number can stand for: on the roster, or else by the numbering."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from grammar.callsigns.numbers import MAX_DIGITS, Number
from grammar.callsigns.scheme import NO_TYPE, Scheme
from grammar.errors import GrammarError
from grammar.profile import Profile
from grammar.roster import Roster, Unit
from grammar.words import Word, plain_words, split_words

Phrase = tuple[str, ...]

LONG_NUMBER = 4
"""In digits. Units of different types often share a shorter one."""


@dataclass(frozen=True, slots=True)
class Candidate:
    name: str
    kind: str
    dash: int = 0
    service: str | None = None


@dataclass(frozen=True, slots=True)
class Prefix:
    """The words before a number."""

    kinds: tuple[str, ...]
    misheard: bool = False
    short: bool = False


class Directory:
    def __init__(self, scheme: Scheme, roster: Roster | None) -> None:
        self.scheme = scheme
        self.prefixes = _prefixes(scheme)
        self.neighbours = {
            plain_words(said): name
            for name, others in scheme.neighbours.items()
            for said in (name, *others)
        }
        self.names: dict[Phrase, list[Candidate]] = defaultdict(list)
        """Call signs that are said whole: aliases, and those with no number."""
        self._listed: dict[tuple[str, str], list[Candidate]] = defaultdict(list)
        self._endings: dict[str, list[Candidate]] = defaultdict(list)
        self._stations: dict[str, list[str]] = defaultdict(list)
        units = list(self._enrol_all(roster or Roster()))
        self.roster = roster if units == list(roster or ()) else Roster(units)
        """The roster with its units written out: "E22" is "Engine 22"."""
        for name in scheme.named:
            self.names.setdefault(plain_words(name), [Candidate(name, name)])
        phrases = [*self.prefixes, *self.names, *self.neighbours]
        self.first_words = frozenset(word for phrase in phrases for word in phrase[:1])

    def find(self, kinds: Sequence[str], digits: str, letter: str = "") -> list[Candidate]:
        if not self.roster:
            return list(self.by_numbering(kinds, digits, letter))
        listed = self.with_digits(digits, letter)
        typed = [candidate for kind in kinds for candidate in listed if candidate.kind == kind]
        return typed or [
            unit for unit in listed if self._goes_by_its_number(unit, kinds, listed, digits)
        ]

    def _goes_by_its_number(
        self, unit: Candidate, kinds: Sequence[str], listed: Sequence[Candidate], digits: str
    ) -> bool:
        """A long number that only one unit has is that unit's, with its type or without."""
        if len(digits) < LONG_NUMBER or len(listed) > 1 or unit.dash:
            return False
        said = self.scheme.types.get(kinds[0])
        agrees = said is not None and (said.service is None or unit.service in (None, said.service))
        return NO_TYPE in kinds or (unit.kind == NO_TYPE and agrees)

    def ending_in(self, digits: str) -> list[Candidate]:
        """The units whose long number ends in these two digits, as crews shorten it."""
        return self._endings.get(digits, [])

    def with_digits(self, digits: str, letter: str = "") -> list[Candidate]:
        """Every unit of the roster with this number, whatever its type."""
        return self._listed.get((digits, letter), [])

    def by_numbering(self, kinds: Sequence[str], digits: str, letter: str) -> Iterator[Candidate]:
        for kind in kinds:
            known = self.scheme.types.get(kind)
            taken = set()  # the first group that fits a shape has the say on how it is written
            for group in self.scheme.numbering.values():
                applies = known is not None if group.types is None else kind in group.types
                if applies and letter in group.letters.upper():
                    service = group.service or (known.service if known else None)
                    for number, dash in group.fits(digits):
                        if dash not in taken:
                            taken.add(dash)
                            yield Candidate(group.write(kind, number + letter), kind, dash, service)

    def station(self, digits: str) -> list[str]:
        return self._stations.get(digits.lstrip("0"), [])

    def _enrol_all(self, roster: Roster) -> Iterator[Unit]:
        written_as: dict[str, str] = {}
        for unit in roster:
            candidate = self._enrol(unit)
            if (first := written_as.setdefault(candidate.name, unit.name)) != unit.name:
                raise GrammarError(f"the roster has {candidate.name} twice: {first}, {unit.name}")
            for alias in filter(None, map(plain_words, unit.aliases)):
                self.names[alias].append(candidate)
            yield unit.model_copy(update={"name": candidate.name})

    def _enrol(self, unit: Unit) -> Candidate:
        words = split_words(unit.name)
        head, figures, letter = _parts(words)
        if not figures:
            candidate = Candidate(unit.name, unit.name, 0, unit.service)
            self.names[tuple(word.text for word in words)].append(candidate)
            return candidate
        number = Number.of(figures)
        candidate = self._written_out(unit, head, number, letter)
        written = re.search(r"(\d+)(?:-(\d+))?([A-Z]?)$", candidate.name)
        digits, own = (
            (written[1] + (written[2] or ""), written[3]) if written else (number.digits, letter)
        )
        self._listed[digits, own].append(candidate)
        if len(digits) >= LONG_NUMBER and not candidate.dash:
            self._endings[digits[-2:]].append(candidate)
        if digits.startswith("0") and len(written[1] if written else "") > 1:
            unpadded = Candidate(
                candidate.name, candidate.kind, max(candidate.dash - 1, 0), candidate.service
            )
            self._listed[digits[1:], own].append(unpadded)
        station = re.search(r"\d+", unit.station or candidate.name)
        self._stations[station[0].lstrip("0") if station else ""].append(candidate.name)
        return candidate

    def _written_out(
        self, unit: Unit, head: Sequence[Word], number: Number, letter: str
    ) -> Candidate:
        """Its name in the county's spelling where that is certain, else as the roster has it."""
        phrase = tuple(word.text for word in head)
        prefix = self.prefixes.get(phrase) if phrase else Prefix((NO_TYPE,))
        if prefix is None or prefix.misheard:
            prefix = self.prefixes[phrase] = Prefix((unit.name[: head[-1].end],))
        if prefix.short and letter in self.scheme.silent_letters:
            letter = ""
        fitting = self.by_numbering(prefix.kinds, number.digits, letter)
        fit = next((c for c in fitting if not number.misfit(c.dash)), None)
        kind = fit.kind if fit else prefix.kinds[0]
        known = self.scheme.types.get(kind)
        name = fit.name if fit else f"{kind} {number}{letter}" if known else unit.name
        by_type = fit.service if fit else known.service if known else None
        # A fire department's ambulance still carries patients.
        service = by_type if by_type == "ems" else unit.service or by_type
        dash = re.search(r"(\d+)-\d+[A-Z]?$", name)
        return Candidate(name, kind, len(dash[1]) if dash else 0, service)


def written_out(roster: Roster, profile: Profile) -> Roster:
    """The roster with its units named as events name them. The same object if they already are."""
    return Directory(profile.section("callsigns", Scheme), roster).roster or roster


def _parts(words: list[Word]) -> tuple[list[Word], list[Word], str]:
    """The type, the number and the letter of a name. No number if it has any other shape."""
    letter = ""
    if len(words) > 1 and len(words[-1].text) == 1 and words[-1].text.isalpha():
        words, letter = words[:-1], words[-1].text.upper()
    first = next((i for i, word in enumerate(words) if word.is_number), len(words))
    figures = words[first:]
    digits = "".join(word.text for word in figures)
    return words[:first], figures if digits.isdigit() and len(digits) <= MAX_DIGITS else [], letter


def _prefixes(scheme: Scheme) -> dict[Phrase, Prefix]:
    def each(names: Iterable[str], prefix: Prefix) -> dict[Phrase, Prefix]:
        return dict.fromkeys(filter(None, map(plain_words, names)), prefix)

    prefixes: dict[Phrase, Prefix] = {}
    for kind, spec in scheme.types.items():
        prefixes |= each(spec.misheard_as, Prefix((kind,), misheard=True))
        prefixes |= each([f"{kind}s", *spec.said_as], Prefix((kind,)))
    numbered = [kind for group in scheme.numbering.values() for kind in group.types or ()]
    for kind in [*scheme.types, *numbered]:
        prefixes |= each([kind], Prefix((kind,)))
    for short, kinds in scheme.short_forms.items():
        prefixes |= each([short], Prefix(kinds, short=True))
    return prefixes
