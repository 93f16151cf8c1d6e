"""A profile's templates and conditions, run in Jinja's sandbox."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, partial
from typing import Any

from jinja2 import StrictUndefined, TemplateError, meta
from jinja2.sandbox import ImmutableSandboxedEnvironment

from grammar.announcements.model import FormatsFile
from grammar.announcements.speech.numbers import say_ordinal
from grammar.announcements.units import UnitNames
from grammar.errors import GrammarError


class Templates:
    """A template names fields, and the phrases and expressions that several kinds share."""

    def __init__(self, file: FormatsFile, names: UnitNames) -> None:
        self._phrases, self._expressions = file.phrases, file.expressions
        # A center's own field outranks a built-in expression of the same name.
        named = file.expressions.keys() - file.fields.keys()
        self._shared = {name: braced(file.expressions[name]) for name in named}
        self._shared |= file.phrases
        self._jinja = ImmutableSandboxedEnvironment(undefined=StrictUndefined, finalize=_not_blank)
        self._jinja.globals.clear()
        self._jinja.filters.update(
            a=with_article,
            anded=_anded,
            bare=_bare,
            companies=names.companies,
            counted=_counted,
            listed=_listed,
            ordinal=_ordinal,
            respelled=_respelled,
            station=names.station,
            titled=_titled,
        )
        tests: dict[str, Any] = {name: partial(_matches, p) for name, p in file.patterns.items()}
        self._jinja.tests.update(tests)
        self._template = cache(self._jinja.from_string)
        self._expression = cache(
            partial(self._jinja.compile_expression, undefined_to_none=False),
        )
        self._direct_names = cache(self._find_names)

    def render(self, template: str, values: Mapping[str, Any]) -> str:
        with _faults_of(template):
            return self._template(template).render(self._with_phrases(template, values))

    def evaluate(self, expression: str, values: Mapping[str, Any]) -> Any:
        with _faults_of(expression):
            return self._expression(expression)(self._with_phrases(braced(expression), values))

    def names(self, template: str, _within: tuple[str, ...] = ()) -> set[str]:
        """Every name that the template uses, through its phrases too."""
        with _faults_of(template):
            names = self._direct_names(template)
        found = names - self._shared.keys()
        for phrase in names & self._shared.keys():
            if phrase in _within:
                raise GrammarError(f"the phrase {phrase!r} uses itself")
            found |= self.names(self._shared[phrase], (*_within, phrase))
        return found

    def _find_names(self, template: str) -> set[str]:
        return meta.find_undeclared_variables(self._jinja.parse(template))

    def _with_phrases(self, template: str, values: Mapping[str, Any]) -> dict[str, Any]:
        used = self._direct_names(template) & self._shared.keys()
        return {**values, **{name: self._shared_value(name, values) for name in used}}

    def _shared_value(self, name: str, values: Mapping[str, Any]) -> Any:
        if name in self._phrases:
            return self.render(self._phrases[name], values)
        return self.evaluate(self._expressions[name], values)


def braced(expression: str) -> str:
    return f"{{{{ {expression} }}}}"


def with_article(words: str) -> str:
    if re.match(r"(an?|the) |\[", words, re.IGNORECASE):
        return words
    sounds_like_a_vowel = re.match(r"[aeioAEIO]|[uU](?!ni|ti|se)|[FHLMNRSX][A-Z.]", words)
    return f"{'an' if sounds_like_a_vowel else 'a'} {words}"


@contextmanager
def _faults_of(source: str) -> Iterator[None]:
    try:
        yield
    except (TemplateError, TypeError, ValueError, ArithmeticError, re.error) as error:
        raise GrammarError(f"{error}, in the template {source!r}") from None


def _not_blank(value: Any) -> Any:
    if value is None:
        raise ValueError("a field that is not among its needs would be spoken as a blank")
    return value


def _matches(pattern: re.Pattern[str], value: str | None) -> bool:
    return bool(value and re.search(pattern.pattern, value, re.IGNORECASE))


def _bare(words: str) -> str:
    return re.sub(r"^(?:an? |[Tt]he )", "", words)


def _listed(items: Sequence[str]) -> str:
    return ", ".join(items)


def _anded(items: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def _counted(names: Sequence[str], one: str, several: str) -> str:
    """Two that share a title say it once: Companies 04 and 21."""
    numbers = [name.removeprefix(f"{one} ") for name in names if name.startswith(f"{one} ")]
    return f"{several} {_anded(numbers)}" if len(numbers) == len(names) > 1 else _anded(names)


def _respelled(names: Sequence[str], pattern: str, replacement: str) -> list[str]:
    return [re.sub(pattern, replacement, name) for name in names]


def _ordinal(number: int | str) -> str:
    return say_ordinal(number) if isinstance(number, int) else number


def _titled(names: str | Sequence[str], title: str) -> str | list[str]:
    """A bare number gets its title: 70 is Company 70."""
    if isinstance(names, str):
        return f"{title} {names}" if re.fullmatch(r"\d{1,3}", names) else names
    return [str(_titled(name, title)) for name in names]
