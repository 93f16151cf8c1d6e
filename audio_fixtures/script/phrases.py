"""Draws radio traffic from the templates in phrases.yaml."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from random import Random
from typing import Any

import yaml

from audio_fixtures.script.dictionary import nouns, proper_names
from audio_fixtures.script.numbers import (
    Words,
    ems_call_sign,
    fire_call_sign,
    number_slot,
    say_call_sign,
    say_number,
)

Event = dict[str, str | None]

_HELD_OUT = "~"
_DICTIONARY = {"proper": proper_names, "noun": nouns}
_CHOICE = re.compile(r"\(([^()\[\]]*)\)|\[([^()\[\]]*)\]")
_NUMBER = re.compile(r"\d+(-\d+)?")
_SLOT = re.compile(r"\{(@?)(\w+)\}")
_SAID_DIFFERENTLY = re.compile(r"<([^=]*)=([^>]*)>")
_SAID_AS_A_WORD = re.compile(r"\b(PAR|RIT)\b")


@dataclass(frozen=True)
class Line:
    """One transmission. `events` is complete only for the topics of the validation set."""

    text: str
    spoken: str
    events: tuple[Event, ...] = ()
    shouted: bool = False


def line_saying(text: str) -> Line:
    """Any text, with its numbers said as call signs are. An exclamation is shouted."""
    marked = _NUMBER.sub(lambda number: f"<{number[0]}={say_number(number[0], None)}>", text)
    return Line(text, _both_forms(marked).spoken, shouted=text.endswith("!"))


def training_line(rng: Random, share: str = "train") -> Line:
    topic = _topic(share, rng)
    is_ems = topic.get("service") == "ems" or rng.random() < 0.2
    unit = ems_call_sign(rng) if is_ems else fire_call_sign(rng)
    return _line(topic, unit, rng, held_out=False)


def validation_line(rng: Random, units: dict[str, list[str]]) -> Line:
    """A line from one of `units` (by service), often in held-out wording."""
    topic = _topic("validation", rng)
    service = topic.get("service") or rng.choice(["fire", "fire", "fire", "ems"])
    return _line(topic, rng.choice(units[service]), rng, held_out=True)


@cache
def _book() -> Any:
    return yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"))


def _topic(share: str, rng: Random) -> Any:
    topics = _book()["topics"]
    return rng.choices(topics, [topic.get(share, 0) for topic in topics])[0]


def _line(topic: Any, unit: str, rng: Random, *, held_out: bool) -> Line:
    slots = {**_book()["slots"], "phrase": topic["phrases"]}
    if held_out:
        slots["elsewhere"] = ["County"]  # The validation set is scored as Bucks County traffic.

    def choose(match: re.Match[str]) -> str:
        is_skipped = match[2] is not None and rng.random() < 0.5
        return "" if is_skipped else rng.choice((match[1] or match[2]).split("|"))

    repeated: dict[str, str] = {}

    def fill(match: re.Match[str]) -> str:
        is_repeated, name = match.groups()
        if is_repeated and name not in repeated:
            repeated[name] = draw(name)
        return repeated[name] if is_repeated else draw(name)

    def draw(name: str) -> str:
        if name in slots:
            return expand(_entry(slots[name], rng, held_out=held_out))
        if name in _DICTIONARY:
            return rng.choice(_DICTIONARY[name]())
        words = say_call_sign(unit, rng) if name == "unit" else number_slot(name, rng)
        return f"<{words.written}={words.spoken}>"

    def expand(template: str) -> str:
        while _CHOICE.search(template):
            template = _CHOICE.sub(choose, template)
        return _SLOT.sub(fill, template)

    written, spoken = _both_forms(expand(topic["frame"]))
    events = ({"unit": unit, **topic["event"]},) if "event" in topic else ()
    return Line(written, spoken, events, topic.get("shouted", False))


def _entry(entries: list[str], rng: Random, *, held_out: bool) -> str:
    unseen = [entry[1:] for entry in entries if entry.startswith(_HELD_OUT)]
    if held_out and unseen and rng.random() < 0.3:
        return rng.choice(unseen)
    return rng.choice([entry for entry in entries if not entry.startswith(_HELD_OUT)])


def _both_forms(marked: str) -> Words:
    spoken = _SAID_AS_A_WORD.sub(lambda word: word[0].lower(), _SAID_DIFFERENTLY.sub(r"\2", marked))
    return Words(as_sentences(_SAID_DIFFERENTLY.sub(r"\1", marked)), as_sentences(spoken))


def as_sentences(text: str) -> str:
    """With single spaces and a capital at the start of each sentence."""
    text = re.sub(r" ([,.!?])", r"\1", " ".join(text.split()))
    return re.sub(r"(^|[.!?] )[a-z]", lambda start: start[0].upper(), text)
