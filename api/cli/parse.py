"""`watchdesk parse`: typed transmissions in, events out."""

import json
import sys
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from api.cli import options

if TYPE_CHECKING:
    from grammar.interpreter import Reading


def run(
    profile: options.ProfileName,
    roster: options.RosterFile = None,
    active: options.ActiveFile = None,
    streets: options.StreetsFile = None,
    as_json: options.AsJson = False,
) -> None:
    """Show what each line of standard input means. A blank line ends an exchange."""
    from grammar.interpreter import Context, Interpreter
    from grammar.profile import load_profile
    from grammar.roster import load_active, load_roster
    from grammar.streets import load_streets

    on_calls = load_active(active) if active else frozenset()
    interpreter = Interpreter(
        load_profile(profile),
        load_roster(roster) if roster else None,
        load_streets(streets) if streets else (),
    )
    named = frozenset(interpreter.unit_named(unit) or unit for unit in on_calls)
    context = fresh = Context(active=named)
    for text in _lines():
        if not text:
            context = fresh
            continue
        reading = interpreter.read(text, context)
        context = replace(context, conversation=reading.conversation)
        if as_json:
            events = [event.model_dump(mode="json") for event in reading.events]
            print(json.dumps({"text": text, "events": events}), flush=True)
        else:
            print("\n".join(_described(text, reading)), flush=True)


def _lines() -> Iterator[str]:
    from grammar.textfile import read_lines

    if sys.stdin.isatty():
        print("Type a transmission on each line. Ctrl-D ends.", file=sys.stderr)
    return (line.strip() for line in read_lines(sys.stdin.buffer, "standard input"))


def _described(text: str, reading: "Reading") -> Iterator[str]:
    yield "".join(character if character.isprintable() else " " for character in text)
    for event in reading.events:
        what = " ".join(filter(None, [event.type, event.unit, event.status]))
        yield f"  {event.action:<8}{what}  ({event.confidence:.2f})"
        for name, value in event.details.said().items():
            if value != []:
                shown = ", ".join(map(str, value)) if isinstance(value, list) else value
                yield f"          {name}: {shown}"
        if event.action == "confirm":
            yield f"          why: {event.reasons[0]}"
    for term in reading.passed_over:
        yield f'  {"-":<8}"{term.words}" is {term.why}'
    if not (reading.events or reading.passed_over):
        yield f"  {'-':<8}no event"
