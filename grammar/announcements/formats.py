"""A county's announcement formats: a kind and its fields in, a script out."""

import difflib
import re
from collections.abc import Iterable, Iterator, Mapping

from pydantic import BaseModel, JsonValue

from grammar.announcements.calls import Call, Calls
from grammar.announcements.cues import Cues, Values
from grammar.announcements.model import (
    CallType,
    CallTypesFile,
    FieldSpec,
    FieldType,
    FormatsFile,
    Kind,
    Priority,
    Redirect,
    Repeats,
)
from grammar.announcements.moments import Present
from grammar.announcements.paging import Paging
from grammar.announcements.script import Pause, Script, check_length
from grammar.announcements.templates import Templates, braced
from grammar.announcements.units import UnitNames
from grammar.announcements.values import Value, is_blank, pinned, read_value, written
from grammar.callsigns.scheme import Scheme
from grammar.errors import GrammarError
from grammar.profile import BUILT_IN, Profile

Data = Mapping[str, JsonValue]

_SECTION = "announcements/formats"
_FOR_THE_ANSWER = Pause(seconds=4)
_ORDERED = ("units", "not_responding")
"""An order must not name or page a unit that it excepts."""
_UNLISTED_CODE = re.compile(r"[A-Z]{5,8}")


class RefusedError(GrammarError):
    """The county forbids the announcement. The message is its rule."""


class FormField(BaseModel):
    name: str
    label: str
    type: FieldType
    required: bool
    from_board: bool = False
    choices: list[str]
    example: str


class Formats:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        self._file = profile.section(_SECTION, FormatsFile)
        self.paging = profile.section("announcements/paging", Paging)
        self.names = UnitNames(self._file, self.paging, profile.section("callsigns", Scheme))
        self._templates = Templates(self._file, self.names)
        self._cues = Cues(self._templates, self.paging, self.names)
        self.call_types = profile.section("announcements/call_types", CallTypesFile).call_types
        self._calls = Calls(self.call_types, self._file.levels)
        self.kinds = _with_own_needs(self._file.kinds, profile)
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

    def upgraded_level(self, call_type: str, box: str, asked: str) -> str | None:
        """The name of the level that a call has once this upgrade is asked for, if it changes."""
        levels = self._file.levels
        level = levels.get(self.describe_call(call_type, box).level or "")
        raised = level and (level.upgrades.get(asked) or level.upgrades.get("other"))
        return levels[raised].name if raised in levels else None

    def form(self, kind: str) -> list[FormField]:
        """The fields of a kind, those that it needs first."""
        spec = self.kind(kind)
        used = self._used(kind) | {*spec.needs, *spec.also}
        if unknown := used - self._file.fields.keys():
            raise self._fault(kind, f"{min(unknown)!r} is neither a field nor a phrase")
        fields = self._file.fields
        asked = {name for name in used - set(spec.needs) if not fields[name].hidden}
        optional = [name for name in fields if name in asked]
        return [
            FormField(
                name=name,
                required=name in spec.needs,
                from_board=name in spec.from_board,
                **fields[name].model_dump(exclude={"hidden"}),
            )
            for name in [*spec.needs, *optional]
        ]

    def pin(self, data: Data, present: Present) -> dict[str, JsonValue]:
        """What a person typed, with its dates and times fixed for good."""
        fields = self._file.fields
        return {
            name: pinned(name, fields[name], given, present) if name in fields else given
            for name, given in data.items()
        }

    def read(self, data: Data) -> dict[str, Value]:
        """The values that were given. A field that no kind has is a slip, so it is refused."""
        fields = self._file.fields
        if unknown := [name for name in data if name not in fields]:
            raise GrammarError(f"unknown field {unknown[0]!r}{_hint(unknown[0], fields)}")
        values = {
            name: read_value(name, fields[name], given, self.names)
            for name, given in data.items()
            if not is_blank(given)
        }
        if isinstance(spared := values.get("exceptions"), list):
            for name in _ORDERED:
                units = values.pop(name, None)
                if isinstance(units, list) and (left := self.names.without(units, spared)):
                    values[name] = left
        return values

    def compose(self, kind: str, data: Data) -> Script:
        """Raises `RefusedError`. A script with fields `missing` is for showing, not for airing."""
        self._refuse(kind, None)
        kind, values = self._resolve(kind, self._context(data))
        missing = [field.name for field in self.form(kind) if field.required]
        missing = [name for name in missing if values[name] is None]
        values |= {name: _blank(self._file.fields[name]) for name in missing}
        if "type" in missing:
            values["call"] = self._calls.describe(values["type"], values["box"])
        spec, values = self._wording_of(kind, values)
        try:
            steps, warnings = self._cues.of(spec.script, self._discreet(spec, values))
            ours = not spec.source or self._holds(spec.own_words, values)
        except GrammarError as error:
            raise self._fault(kind, str(error)) from None
        if _UNLISTED_CODE.fullmatch(values["type"] or "") and not values["call"].listed:
            warnings.append(f"{values['type']} is not a known call type: it is said as written.")
        script = Script(
            kind=kind,
            steps=tuple(steps),
            missing=tuple(missing),
            warnings=tuple(warnings),
            own_words=ours,
        )
        if not script.lines:
            raise self._fault(kind, "it says nothing")
        check_length(script.text)
        return script

    def complete(self, kind: str, data: Data) -> Script:
        """Like `compose`, but a missing field is a fault."""
        script = self.compose(kind, data)
        if script.missing:
            names = [f"{name} ({self._file.fields[name].label})" for name in script.missing]
            raise GrammarError(f"{script.kind} needs {', '.join(names)}")
        return script

    def exchange(self, kind: str, data: Data) -> Script:
        """Like `complete`, with what follows the unit's answer after a pause for it."""
        script = self.complete(kind, data)
        sequel = self.kinds[script.kind].then
        if sequel is None or not sequel.after_answer:
            return script
        rest = self.complete(sequel.kind, data).steps
        return script.model_copy(update={"steps": (*script.steps, _FOR_THE_ANSWER, *rest)})

    def repeats(self, kind: str, data: Data) -> Repeats:
        """The rule by which a notice of this kind airs."""
        values = self._context(data)
        for rule in self.kind(kind).repeats:
            if self._templates.evaluate(rule.when, values):
                return rule
        raise GrammarError(f"{kind} is not a scheduled kind of announcement")

    def _context(self, data: Data) -> Values:
        values: Values = dict.fromkeys(self._file.fields)
        values |= {name: written(value) for name, value in self.read(data).items()}
        out = bool(values.get("extinguished"))
        call = values["call"] = self._calls.describe(values["type"], values["box"], out)
        if values["box"]:
            values["box"] = self._calls.box_name(values["box"], call.level)
        if values.get("call_type"):
            values["call_type"] = self._calls.in_words(values["call_type"])
        return values

    def _used(self, kind: str, within: tuple[str, ...] = ()) -> set[str]:
        """The fields that its templates name. One that borrows its words takes theirs too."""
        spec = self.kind(kind)
        try:
            used = {name for source in _templates(spec) for name in self._templates.names(source)}
        except GrammarError as error:
            raise self._fault(kind, str(error)) from None
        if kind in within:
            raise self._fault(kind, "`worded_as` goes round in a circle")
        if other := _borrowed(spec):
            used |= self._used(other.kind, (*within, kind)) - other.given.keys()
        return {"type" if name == "call" else name for name in used - {"item"}}

    def _resolve(self, kind: str, values: Values) -> tuple[str, Values]:
        """Follow `instead` to the format that fits, heeding each one's refusals on the way."""
        for _ in self.kinds:
            self._refuse(kind, values)
            others = self.kinds[kind].instead
            other = next((o for o in others if self._holds(o.when, values)), None)
            if other is None:
                return kind, values
            kind, values = other.kind, self._handed_to(other, values)
        raise self._fault(kind, "`instead` goes round in a circle")

    def _wording_of(self, kind: str, values: Values) -> tuple[Kind, Values]:
        """The format whose script it has. What only that one needs is left unsaid."""
        spec = self.kinds[kind]
        for _ in self.kinds:
            if (other := _borrowed(spec)) is None:
                return spec, values
            name, values = self._resolve(other.kind, self._handed_to(other, values))
            spec = self.kinds[name]
            values |= {need: "" for need in spec.needs if values[need] is None}
        raise self._fault(kind, "`worded_as` goes round in a circle")

    def _handed_to(self, other: Redirect, values: Values) -> Values:
        given = other.given.items()
        return values | {
            name: self._templates.evaluate(each, values) or None for name, each in given
        }

    def _discreet(self, spec: Kind, values: Values) -> Values:
        for rule in self._file.withheld:
            if spec.priority != Priority.EMERGENCY and self._holds(rule.when, values):
                values = values | {name: each for name, each in rule.fields.items() if values[name]}
        return values

    def _holds(self, condition: bool | str, values: Values) -> bool:
        if isinstance(condition, bool):
            return condition
        return bool(self._templates.evaluate(condition, values))

    def _refuse(self, kind: str, values: Values | None) -> None:
        """With no values, heed only the outright bans: those come before any other fault."""
        for rule in self.kind(kind).refuse:
            if rule.when == "true" or (values and self._templates.evaluate(rule.when, values)):
                raise RefusedError(f"refused: {rule.because}")

    def _fault(self, kind: str, problem: str) -> GrammarError:
        return GrammarError(f"{self._profile.where(_SECTION, 'kinds', kind)}: {kind}: {problem}")


def _with_own_needs(kinds: Mapping[str, Kind], profile: Profile) -> dict[str, Kind]:
    """A center's own script may say a field outright that the built-in one can do without."""
    own = [f for f in profile.files(_SECTION) if not f.path.is_relative_to(BUILT_IN.resolve())]
    result = dict(kinds)
    for name, kind in kinds.items():
        given = {key for file in own for key in (file.data.get("kinds") or {}).get(name) or ()}
        if "script" in given and "needs" not in given:
            result[name] = kind.model_copy(update={"needs": [*kind.own_script_needs, *kind.needs]})
    return result


def _borrowed(kind: Kind) -> Redirect | None:
    """A script of its own, as a center's profile may give it, outranks a borrowed one."""
    return None if kind.script else kind.worded_as


def _templates(kind: Kind) -> Iterator[str]:
    others = [*kind.instead, *filter(None, [_borrowed(kind)])]
    conditions = [rule.when for rules in (kind.refuse, others, kind.repeats) for rule in rules]
    conditions += [expression for other in others for expression in other.given.values()]
    for step in kind.script:
        yield from filter(None, [step.say, step.ending, step.tone])
        conditions += filter(None, [step.when, str(step.times), step.each, step.page and step.to])
    yield from map(braced, conditions)


def _blank(spec: FieldSpec) -> str | list[str]:
    blank = f"[{spec.label}]"
    return [blank] if spec.type in (FieldType.LIST, FieldType.UNITS) else blank


def _hint(name: str, known: Iterable[str]) -> str:
    close = difflib.get_close_matches(name, list(known), n=3)
    return f": did you mean {' or '.join(close)}?" if close else ""
