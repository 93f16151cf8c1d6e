"""The `[local]` settings: what a center adds to its county's profile."""

import re
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, StringConstraints

from grammar.announcements.paging import Hertz
from grammar.events import Status
from grammar.procedures.commands import Template, load_commands
from grammar.profile import Profile, Section

ToneGroup = Literal["station", "siren", "officer", "fire-police", "all-call"]
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=80)]
Tones = Annotated[list[Hertz], Field(min_length=1, max_length=2)]


def _check_plain(words: str) -> str:
    if not re.fullmatch(r"[\w' .-]+", words := words.replace("\u2019", "'")):
        raise ValueError("write it as it is said, in plain words")
    return words.replace(".", "").lower()


class LocalSettings(Section):
    tones: dict[ToneGroup, dict[Name, Tones]] = {}
    """By group, then by station or call sign: two frequencies, or one for a long tone."""
    hospitals: dict[Name, tuple[Annotated[Name, AfterValidator(_check_plain)], ...]] = {}
    """Each hospital's name, and what else crews call it."""
    cad_prefixes: dict[Name, Annotated[str, Field(max_length=20)]] = {}
    """By type of unit: `Engine = "E"` makes Engine 22 into E22."""
    cad_commands: dict[Status, Template] = {}
    """What a dispatcher types into CAD for a status, with {unit} for the unit."""

    def laid_over(self, profile: Profile, source: Path) -> Profile:
        """`source` is the file to name in a fault."""
        cad: dict[str, Any] = {"prefixes": self.cad_prefixes}
        if self.cad_commands:
            cad["statuses"] = self._with_commands_of(profile)
        sections = {
            "announcements/paging": {"pagers": self.tones},
            "vocabulary": {"hospitals": self.hospitals},
            "cad": cad,
        }
        return profile.with_sections(source, sections)

    def _with_commands_of(self, profile: Profile) -> list[dict[str, Any]]:
        """The first that fits wins, so ours follow only the county's rules for a special case."""
        theirs = load_commands(profile).statuses
        return [
            *(rule.model_dump() for rule in theirs if rule.after),
            *({"statuses": [key], "command": text} for key, text in self.cad_commands.items()),
            *(rule.model_dump() for rule in theirs if not rule.after),
        ]
