"""Turns the steps of a format into the words, tones and pages that will be heard."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from grammar.announcements.model import Step
from grammar.announcements.paging import Paging
from grammar.announcements.script import Cue, Page, Pause, Say
from grammar.announcements.templates import Templates
from grammar.announcements.units import UnitNames
from grammar.announcements.values import MAX_NUMBER, is_blank

Values = dict[str, Any]
"""What a template sees: every field, and `call`."""


@dataclass(frozen=True)
class Cues:
    templates: Templates
    paging: Paging
    names: UnitNames

    def of(self, script: Sequence[Step], values: Values) -> tuple[list[Cue], list[str]]:
        """The cues, and a warning for each page that cannot be sounded."""
        cues: list[Cue] = []
        warnings: list[str] = []
        for step in script:
            if step.unless_paged and cues and isinstance(cues[-1], Page):
                continue
            if step.when is not None and not self.templates.evaluate(step.when, values):
                continue
            if step.page:
                cues += self._pages(step.page, self.templates.evaluate(step.to, values), warnings)
            elif step.each:
                cues += self._roll(step, self.templates.evaluate(step.each, values), values)
            else:
                cues += self._sounds(step, values)
        return cues, warnings

    def _pages(self, group: str, to: list[str] | None, warnings: list[str]) -> list[Page]:
        units = [unit for unit in to or [] if unit and "[" not in unit]
        pages, unknown = self.paging.pages(group, units, self.names.station)
        if unknown and group in self.paging.pagers:
            warnings.append(f"No {group} tones for {', '.join(unknown)}: page by hand.")
        return pages

    def _roll(self, step: Step, items: list[str] | None, values: Values) -> Iterator[Cue]:
        for index, item in enumerate(items or []):
            if index:
                yield Pause(seconds=step.gap)
            yield from self._sounds(step, values | {"item": item})

    def _sounds(self, step: Step, values: Values) -> list[Cue]:
        if step.pause:
            return [Pause(seconds=step.pause)]
        times = self.templates.evaluate(str(step.times), values)
        times = min(times, MAX_NUMBER) if isinstance(times, int) and times > 0 else 1
        if step.tone:
            return [self.paging.tone(self.templates.render(step.tone, values), times)]
        words = self.templates.render(step.say or "", values)
        last = words + self.templates.render(step.ending, values)
        lines = [*[words] * (times - 1), last]
        return [Say(text=_sentence(line)) for line in lines if not is_blank(line)]


def _sentence(words: str) -> str:
    """Close the gaps that optional parts leave, and end with one full stop."""
    words = re.sub(r" ?, [ ,]*", ", ", " ".join(words.replace(",,", ",").split())).strip(" ,")
    words = re.sub(r"[\s,]+\.(?=\s|$)|\.\.(?=\s|$)", ".", words)
    return words[:1].upper() + words[1:] + ("" if words.endswith((".", "?", "!")) else ".")
