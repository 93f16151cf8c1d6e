"""What `watchdesk doctor` checks of the way to the air. Nothing is keyed or played."""

import os
import shutil
from collections.abc import Callable, Iterator

from assistant.announcements.synthesiser import synthesiser_for
from assistant.settings import Settings
from grammar.announcements.script import Say
from tts.errors import TtsError


def check(settings: Settings) -> Iterator[tuple[str, str | None]]:
    air = settings.air
    yield (
        "The voice speaks",
        _fault_of(lambda: synthesiser_for(air.voice).record([Say(text="Test.")])),
    )
    if transmitter := air.transmitter():
        yield "The output device is there", _fault_of(transmitter.check)
    # Opening the port to test it would key the transmitter for an instant.
    if air.key_port and air.key_port.startswith("/"):
        usable = os.access(air.key_port, os.R_OK | os.W_OK)
        yield "The keying port is there", None if usable else f"cannot open {air.key_port}"
    for program in dict.fromkeys([*air.key_command[:1], *air.release_command[:1]]):
        yield "The keying command is there", None if shutil.which(program) else f"no {program}"


def _fault_of(attempt: Callable[[], object]) -> str | None:
    try:
        attempt()
    except TtsError as error:
        return str(error)
    return None
