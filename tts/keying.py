"""Ways to key a transmitter. Each is a context: keyed inside it, released on any way out."""

import subprocess
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from typing import Literal

import serial

from tts.errors import TtsError

COMMAND_TIMEOUT_SECONDS = 5


@contextmanager
def keyed_by_serial(port: str, line: Literal["rts", "dtr"]) -> Iterator[serial.Serial]:
    """The port is open only while keyed, so the system drops the line if this process dies."""
    try:
        link = serial.serial_for_url(port, do_not_open=True)
        link.rts = link.dtr = False  # both would otherwise rise on opening
        with closing(link):
            link.open()
            setattr(link, line, True)
            try:
                yield link
            finally:
                setattr(link, line, False)
    except (OSError, ValueError) as error:
        raise TtsError(f"cannot key the transmitter on {port}: {error}") from None


@contextmanager
def keyed_by_command(key: Sequence[str], release: Sequence[str]) -> Iterator[None]:
    """`release` runs even when `key` fails: it may have failed after keying."""
    try:
        _run("key", key)
        yield
    finally:
        _run("release", release)


def _run(purpose: str, command: Sequence[str]) -> None:
    try:
        done = subprocess.run(
            command, stdin=subprocess.DEVNULL, capture_output=True, timeout=COMMAND_TIMEOUT_SECONDS
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise TtsError(f"cannot {purpose} the transmitter: {error}") from None
    if done.returncode:
        said = " ".join(done.stderr.decode(errors="replace").split())[-200:]
        cause = f"{command[0]} exited {done.returncode} {said}".strip()
        raise TtsError(f"cannot {purpose} the transmitter: {cause}")
