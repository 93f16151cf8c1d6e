"""The profile's alert tones, and the pager tones of each station."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Annotated

from pydantic import Field

from grammar.announcements.script import Page, Tone
from grammar.errors import GrammarError
from grammar.profile import Section

# What a voice channel carries.
Hertz = Annotated[float, Field(ge=200, le=3500)]
Seconds = Annotated[float, Field(gt=0, le=30)]

OFF_PITCH = 0.013
"""Just under half the step between neighbors in the makers' tables of tones."""


class AlertTone(Section):
    hertz: list[Hertz] = Field(min_length=1)
    seconds: Seconds


class Paging(Section):
    tones: dict[str, AlertTone]
    first_tone_seconds: Seconds
    second_tone_seconds: Seconds
    long_tone_seconds: Seconds
    station_of: list[re.Pattern[str]]
    """The first pattern found in a unit's name gives its station, as group 1."""
    local_words: list[str] = []
    """Words in a local unit's name, besides those of the profile's types of unit."""
    not_paged: list[re.Pattern[str]] = []
    """Units whose number is no station's."""
    pagers: dict[str, dict[str, Annotated[list[Hertz], Field(min_length=1, max_length=2)]]] = {}
    """By group, then by station or whole call sign: two frequencies, or one for a long tone."""

    def tone(self, name: str, times: int) -> Tone:
        if name not in self.tones:
            raise GrammarError(f"unknown tone {name!r}: paging.yaml has {', '.join(self.tones)}")
        tone = self.tones[name]
        return Tone(name=name, hertz=tuple(tone.hertz), seconds=tone.seconds, times=times)

    def pages(
        self, group: str, units: Iterable[str], station_of: Callable[[str], str]
    ) -> tuple[list[Page], list[str]]:
        """The pages in the order due, a shared one once; and the stations that have none."""
        known = self.pagers.get(group, {})
        pages: dict[tuple[float, ...], Page] = {}
        unknown = []
        for station in dict.fromkeys(unit if unit in known else station_of(unit) for unit in units):
            if hertz := known.get(station) or known.get(station.lstrip("0")):
                pages.setdefault(tuple(hertz), self.page(f"{group} {station}", hertz))
            else:
                unknown.append(station)
        return list(pages.values()), unknown

    def stations_opened_by(self, hertz: Sequence[float]) -> tuple[str, ...]:
        """An officer's or an all-call tone sends no station anywhere, so it gives none."""
        return tuple(
            dict.fromkeys(
                station
                for group in ("station", "siren")
                for station, listed in self.pagers.get(group, {}).items()
                if len(listed) == len(hertz)
                and all(abs(a / b - 1) <= OFF_PITCH for a, b in zip(hertz, listed, strict=True))
            )
        )

    def page(self, name: str, hertz: list[float]) -> Page:
        two_tone = (self.first_tone_seconds, self.second_tone_seconds)
        seconds = two_tone if len(hertz) == 2 else (self.long_tone_seconds,)
        return Page(name=name, tones=tuple(zip(hertz, seconds, strict=True)))
