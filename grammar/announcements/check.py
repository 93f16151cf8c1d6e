"""Finds the faults in a profile's formats before an incident does."""

from collections.abc import Iterator
from contextlib import suppress

from pydantic import JsonValue

from grammar.announcements.formats import Formats, FormField, RefusedError
from grammar.announcements.model import FieldType
from grammar.announcements.speech.speaker import Speaker
from grammar.errors import GrammarError
from grammar.profile import Profile


def check_formats(profile: Profile) -> list[str]:
    """Word every kind from its fields' examples. Returns a line for each fault."""
    formats, speaker = Formats(profile), Speaker(profile)
    faults = [
        f"the mode {name} names the unknown kind {kind!r}"
        for name, mode in formats.modes.items()
        for kind in (mode.starts, mode.ends)
        if kind not in formats.kinds
    ]
    faults += [
        f"the kind {name} is followed by the unknown kind {kind.then.kind!r}"
        for name, kind in formats.kinds.items()
        if kind.then and kind.then.kind not in formats.kinds
    ]
    for kind in formats.offered():
        try:
            for data in _samples(formats.form(kind)):
                with suppress(RefusedError):
                    speaker.spoken(formats.compose(kind, data))
        except GrammarError as error:
            faults.append(str(error))
    return list(dict.fromkeys(faults))


def example_of(field: FormField) -> JsonValue:
    return True if field.type == FieldType.FLAG else field.example


def _samples(form: list[FormField]) -> Iterator[dict[str, JsonValue]]:
    """With nothing, with what it needs, and with each optional field in turn."""
    needed = {field.name: example_of(field) for field in form if field.required}
    yield from ({}, needed)
    yield from (needed | {field.name: example_of(field)} for field in form if not field.required)
