"""A unit's name as it is announced, and the station whose tones it answers to."""

import re
from collections.abc import Sequence

from grammar.announcements.model import FormatsFile
from grammar.announcements.paging import Paging
from grammar.callsigns.scheme import Scheme

_WORD = re.compile(r"[^\W\d_]+")


class UnitNames:
    def __init__(self, file: FormatsFile, paging: Paging, scheme: Scheme) -> None:
        self._file = file
        self._paging = paging
        self.prefixes = file.unit_prefixes
        self._neighbours = {
            name.lower() for full, short in scheme.neighbours.items() for name in (full, *short)
        }
        self._whole = re.compile(rf"(({'|'.join(scheme.whole_company)}) )?\d{{1,3}}", re.IGNORECASE)
        known = [*scheme.types, *paging.local_words, *file.unit_prefixes.keys()]
        known += [level.name for level in file.levels.values()]
        self._local_words = set(_WORD.findall(" ".join(known).lower()))

    def written(self, name: str) -> str:
        """CAD shorthand is written out, without the S that marks a rescue task force crew."""
        short = re.fullmatch(r"([A-Za-z]+)[ -]?(\d+(?:-\d+)?)[Ss]?", name)
        if short and (prefix := self._file.unit_prefixes.get(short[1].upper())) is not None:
            name = f"{prefix} {short[2]}"
        for pattern, spelling in self._file.unit_spellings.items():
            name = pattern.sub(spelling, name)
        return name

    def station(self, unit: str) -> str:
        """A unit from elsewhere has no station here, so it stands for itself."""
        found = (pattern.search(unit) for pattern in self._paging.station_of)
        number = next((match[1] for match in found if match), None)
        return number if number and self._is_local(unit) else unit

    def companies(self, units: Sequence[str], apart: Sequence[str] | None = None) -> list[str]:
        """Each unit's company, once. A unit keeps its name if its company has one of `apart`."""
        split = set(map(self.station, apart or ()))
        stations = {unit: self.station(unit) for unit in units}
        names = (
            f"Company {station}" if station.isdigit() and station not in split else unit
            for unit, station in stations.items()
        )
        return list(dict.fromkeys(names))

    def is_company(self, name: str) -> bool:
        return self._whole.fullmatch(name) is not None

    def without(self, units: Sequence[str], spared: Sequence[str]) -> list[str]:
        """To spare a company is to spare each of its units."""
        held = {self.station(name) for name in spared if self.is_company(name)}
        return [unit for unit in units if unit not in spared and self.station(unit) not in held]

    def _is_local(self, unit: str) -> bool:
        """One strange word may be a roster's own type of unit. With others, it names an agency."""
        title = re.split(r"\d", unit.lower(), maxsplit=1)[0]
        if any(title.startswith(f"{neighbour} ") for neighbour in self._neighbours):
            return False
        if any(pattern.search(unit) for pattern in self._paging.not_paged):
            return False
        words = _WORD.findall(title)
        return len(words) <= 1 or self._local_words.issuperset(words)
