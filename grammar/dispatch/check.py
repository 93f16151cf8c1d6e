"""Runs the example dispatches of a profile."""

from collections.abc import Iterator

from grammar.dispatch.wording import DispatchFile
from grammar.events import EventType
from grammar.interpreter import Interpreter


def dispatch_examples(interpreter: Interpreter) -> Iterator[str | None]:
    """A fault or None for each. Only the newest file's are run: a county's units are its own."""
    for content, file in interpreter.profile.layers("dispatch", DispatchFile)[-1:]:
        for said, wanted in content.examples.items():
            events = [e for e in interpreter.read(said).events if e.type is EventType.DISPATCH]
            details = events[0].details.said() if events else {}
            read = {
                name: ", ".join(map(str, value)) if isinstance(value, list) else value
                for name, value in details.items()
            }
            faults = (
                f"{file.where('examples', said)}: {name} should be {value!r}, "
                f"and is read as {read.get(name, 'nothing')!r}"
                for name, value in wanted.items()
                if read.get(name) != value
            )
            yield next(faults, None)
