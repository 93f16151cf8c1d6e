"""A county's announcement formats: a kind and its fields in, a script out."""

import difflib
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pydantic import BaseModel, JsonValue

from grammar.announcements.calls import Call, Calls
from grammar.announcements.model import (
    CallType,
    CallTypesFile,
    FieldSpec,
    FieldType,
    FormatsFile,
    Kind,
    Repeats,
    Step,
)
from grammar.announcements.paging import Paging
from grammar.announcements.script import Cue, Page, Pause, Say, Script, check_length
from grammar.announcements.templates import Templates, braced
from grammar.announcements.values import MAX_NUMBER, Value, is_blank, read_value, written
from grammar.errors import GrammarError
from grammar.profile import Profile

Data = Mapping[str, JsonValue]

_SECTION = "announcements/formats"


class RefusedError(GrammarError):
    """The county forbids the announcement. The message is its rule."""


class FormField(BaseModel):
    name: str
    label: str
    type: FieldType
    required: bool
    choices: list[str]
    example: str


class Formats:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        self._file = profile.section(_SECTION, FormatsFile)
        self._templates = Templates(self._file.phrases, self._file.patterns)
        self.paging = profile.section("announcements/paging", Paging)
        self.call_types = profile.section("announcements/call_types", CallTypesFile).call_types
        self._calls = Calls(self.call_types, self._file.levels)
        self.kinds = self._file.kinds
        self.modes = self._file.modes
        self.equipment_report = self._file.equipment_report

    def kind(self, name: str) -> Kind:
        if name not in self.kinds:
            raise GrammarError(f"unknown kind of announcement {name!r}{_hint(name, self.kinds)}")
        return self.kinds[name]

    def offered(self) -> list[str]:
        """The kinds that the county does not ban outright, most urgent first."""
        allowed = [
            n for n, kind in self.kinds.items() if all(r.when != "true" for r in kind.refuse)
        ]
        return sorted(allowed, key=lambda name: self.kinds[name].priority.rank)

    def call_type(self, code_or_name: str) -> CallType | None:
        return self._calls.find(code_or_name)

    def describe_call(self, call_type: str | None, box: str | None = None) -> Call:
        return self._calls.describe(call_type, box)

    def form(self, kind: str) -> list[FormField]:
        """The fields of a kind, those that it needs first."""
        spec = self.kind(kind)
        try:
            used = {name for source in _templates(spec) for name in self._templates.names(source)}
        except GrammarError as error:
            raise self._fault(kind, str(error)) from None
        used = {"type" if name == "call" else name for name in [*used, *spec.needs, *spec.also]}
        if unknown := used - self._file.fields.keys():
            raise self._fault(kind, f"{min(unknown)!r} is neither a field nor a phrase")
        optional = [name for name in self._file.fields if name in used - set(spec.needs)]
        return [
            FormField(name=name, required=name in spec.needs, **dict(self._file.fields[name]))
            for name in [*spec.needs, *optional]
        ]

    def read(self, data: Data) -> dict[str, Value]:
        """The values that were given. A field that no kind has is a slip, so it is refused."""
        fields, prefixes = self._file.fields, self._file.unit_prefixes
        if unknown := [name for name in data if name not in fields]:
            raise GrammarError(f"unknown field {unknown[0]!r}{_hint(unknown[0], fields)}")
        return {
            name: read_value(name, fields[name], given, prefixes)
            for name, given in data.items()
            if not is_blank(given)
        }

    def compose(self, kind: str, data: Data) -> Script:
        """Raises `RefusedError`. A script with fields `missing` is for showing, not for airing."""
        self._refuse(kind, None)
        values = self._context(data)
        kind = self._resolve(kind, values)
        spec = self.kinds[kind]
        missing = [field.name for field in self.form(kind) if field.required]
        missing = [name for name in missing if values[name] is None]
        values |= {name: _blank(self._file.fields[name]) for name in missing}
        if "type" in missing:
            values["call"] = self._calls.describe(values["type"], values["box"])
        steps: list[Cue] = []
        warnings: list[str] = []
        try:
            for step in spec.script:
                if step.unless_paged and steps and isinstance(steps[-1], Page):
                    continue
                if step.when is None or self._templates.evaluate(step.when, values):
                    steps += self._cues(step, values, warnings)
        except GrammarError as error:
            raise self._fault(kind, str(error)) from None
        script = Script(
            kind=kind, steps=tuple(steps), missing=tuple(missing), warnings=tuple(warnings)
        )
        check_length(script.text)
        return script

    def complete(self, kind: str, data: Data) -> Script:
        """Like `compose`, but a missing field is a fault."""
        script = self.compose(kind, data)
        if script.missing:
            names = [f"{name} ({self._file.fields[name].label})" for name in script.missing]
            raise GrammarError(f"{script.kind} needs {', '.join(names)}")
        return script

    def repeats(self, kind: str, data: Data) -> Repeats:
        """The rule by which a notice of this kind airs."""
        values = self._context(data)
        for rule in self.kind(kind).repeats:
            if self._templates.evaluate(rule.when, values):
                return rule
        raise GrammarError(f"{kind} is not a scheduled kind of announcement")

    def _context(self, data: Data) -> dict[str, Any]:
        values: dict[str, Any] = dict.fromkeys(self._file.fields)
        values |= {name: written(value) for name, value in self.read(data).items()}
        call = values["call"] = self._calls.describe(values["type"], values["box"])
        if values["box"]:
            values["box"] = self._calls.box_name(values["box"], call.level)
        return values

    def _resolve(self, kind: str, values: dict[str, Any]) -> str:
        """Follow `instead` to the format that fits, heeding each one's refusals on the way."""
        for _ in self.kinds:
            self._refuse(kind, values)
            others = self.kinds[kind].instead
            other = next((o.kind for o in others if self._templates.evaluate(o.when, values)), None)
            if other is None:
                return kind
            kind = other
        raise self._fault(kind, "`instead` goes round in a circle")

    def _refuse(self, kind: str, values: dict[str, Any] | None) -> None:
        """With no values, heed only the outright bans: those come before any other fault."""
        for rule in self.kind(kind).refuse:
            if rule.when == "true" or (values and self._templates.evaluate(rule.when, values)):
                raise RefusedError(f"refused: {rule.because}")

    def _cues(self, step: Step, values: dict[str, Any], warnings: list[str]) -> list[Cue]:
        if step.pause:
            return [Pause(seconds=step.pause)]
        if step.page:
            units = [unit for unit in self._templates.evaluate(step.to, values) or [] if unit]
            pages, unknown = self.paging.pages(step.page, (u for u in units if "[" not in u))
            if unknown and step.page in self.paging.pagers:
                warnings.append(f"No {step.page} tones for {', '.join(unknown)}: page by hand.")
            return list(pages)
        times = self._templates.evaluate(str(step.times), values)
        times = min(times, MAX_NUMBER) if isinstance(times, int) and times > 0 else 1
        if step.tone:
            return [self.paging.tone(self._templates.render(step.tone, values), times)]
        words = self._templates.render(step.say or "", values)
        last = words + self._templates.render(step.ending, values)
        return [Say(text=_sentence(line)) for line in [*[words] * (times - 1), last]]

    def _fault(self, kind: str, problem: str) -> GrammarError:
        return GrammarError(f"{self._profile.where(_SECTION, 'kinds', kind)}: {kind}: {problem}")


def _templates(kind: Kind) -> Iterator[str]:
    conditions = [
        rule.when for rules in (kind.refuse, kind.instead, kind.repeats) for rule in rules
    ]
    for step in kind.script:
        yield from filter(None, [step.say, step.ending, step.tone])
        conditions += filter(None, [step.when, str(step.times), step.page and step.to])
    yield from map(braced, conditions)


def _blank(spec: FieldSpec) -> str | list[str]:
    blank = f"[{spec.label}]"
    return [blank] if spec.type in (FieldType.LIST, FieldType.UNITS) else blank


def _sentence(words: str) -> str:
    """Close the gaps that optional parts leave, and end with one full stop."""
    words = re.sub(r" ?, [ ,]*", ", ", " ".join(words.replace(",,", ",").split())).strip(" ,")
    words = re.sub(r"[\s,]+\.(?=\s|$)|\.\.(?=\s|$)", ".", words)
    return words[:1].upper() + words[1:] + ("" if words.endswith((".", "?", "!")) else ".")


def _hint(name: str, known: Iterable[str]) -> str:
    close = difflib.get_close_matches(name, list(known), n=3)
    return f": did you mean {' or '.join(close)}?" if close else ""
