"""Reads wording.yaml, and fills in its templates."""

import re
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment, StrictUndefined, Template, pass_context
from jinja2.runtime import Context
from pydantic import BaseModel, ConfigDict, TypeAdapter

from assistant.reports.plain import names
from assistant.transmissions.levels import distress_in
from grammar.events import Event

BACKGROUND = "background"
UNLISTED = "system"

_PLAIN_FILTERS = ("counted", "distress", "duration", "event_name", "in_words", "listed", "meaning")
_LOOKUPS = (
    *("alarm_before", "alert", "announcement", "call", "fact", "hospital_status", "incident"),
    *("kind", "mode", "status", "step", "time_until"),
)


class Wording(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    title: str
    detail: tuple[str, ...] = ()
    quote: str = ""
    tone: str = ""


class Topic(BaseModel):
    label: str
    facts: dict[str, Wording]


@cache
def topics() -> dict[str, Topic]:
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    return TypeAdapter(dict[str, Topic]).validate_python(yaml.load(text, yaml.CSafeLoader))


def topic_of(kind: str) -> str:
    return next((name for name, topic in topics().items() if kind in topic.facts), UNLISTED)


def wording_of(kind: str) -> Wording:
    return topics()[topic_of(kind)].facts.get(kind) or by_name_alone(kind)


def by_name_alone(kind: str) -> Wording:
    return Wording(title=re.sub(r"(?<=.)(?=[A-Z])", " ", kind).capitalize())


def fill_in(template: str, values: dict[str, Any]) -> str:
    """`values` holds the fact's fields, and the `teller` that looks things up."""
    return (_compiled(template).render(values) if "{" in template else template).strip()


@cache
def _compiled(template: str) -> Template:
    return _environment().from_string(template)


@cache
def _environment() -> Environment:
    environment = Environment(undefined=StrictUndefined, finalize=_blank_for_none)
    environment.filters |= {name: getattr(names, name) for name in _PLAIN_FILTERS}
    environment.filters |= {name: _lookup(name) for name in _LOOKUPS}
    environment.filters["title_of"] = pass_context(
        lambda context, entry_id: context["teller"].title_of(entry_id)
    )
    environment.tests["worth_a_listen"] = _is_worth_a_listen
    return environment


def _lookup(name: str) -> Callable[..., Any]:
    @pass_context
    def look_up(context: Context, *given: Any) -> Any:
        return getattr(context["teller"].names, name)(*given)

    return look_up


def _blank_for_none(value: object) -> object:
    return "" if value is None else value


def _is_worth_a_listen(events: Iterable[Event]) -> bool:
    return {level for _, level in distress_in(events)} == {"worth_a_listen"}
