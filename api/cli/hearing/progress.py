"""How far a run over recordings has got, on standard error."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Self

from rich.console import Console
from rich.live import Live
from rich.spinner import Spinner

LOG_EVERY_SECONDS = 300  # Of audio, when standard error is not a terminal.
LOG_EVERY_FILES = 100


def clock(seconds: float) -> str:
    minutes, tenths = divmod(round(seconds * 10), 600)
    return f"{minutes}:{tenths / 10:04.1f}"


class HearingProgress:
    """A line that moves on a terminal, and an occasional line in a log."""

    def __init__(self, files: int) -> None:
        self._console = Console(stderr=True, highlight=False)
        self._spinner = Spinner("dots")
        self._live = Live(
            self._spinner, console=self._console, transient=True, redirect_stdout=False
        )
        self._files = files
        self._done = 0
        self._seconds = 0.0

    def __enter__(self) -> Self:
        self._show(log=False)
        if self._console.is_interactive:
            self._live.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._live.stop()

    @contextmanager
    def aside(self) -> Iterator[None]:
        """Take the line down while something else is printed."""
        shown = self._live.is_started
        self._live.stop()
        yield
        if shown:
            self._live.start(refresh=True)

    def say(self, line: str) -> None:
        with self.aside():
            print(line, file=sys.stderr)

    def reached(self, seconds: float) -> None:
        log = seconds // LOG_EVERY_SECONDS > self._seconds // LOG_EVERY_SECONDS
        self._seconds = seconds
        self._show(log)

    def next_file(self) -> None:
        self._done, self._seconds = self._done + 1, 0
        self._show(log=self._done % LOG_EVERY_FILES == 0 and self._done < self._files)

    def _show(self, log: bool) -> None:
        line = f"Hearing file {min(self._done + 1, self._files)} of {self._files}"
        line += f", {clock(self._seconds)} in" if self._seconds else ""
        self._spinner.update(text=line)
        if log and not self._console.is_interactive:
            self._console.print(line)
