"""The table that `hear` prints, a row at a time so that a long recording shows as it goes."""

from pathlib import Path

from rich.console import Console
from rich.table import Table
from rich.text import Text

from api.cli.hearing.progress import clock
from assistant.recordings.files import Transcribed
from assistant.transmissions.levels import LEVELS
from grammar.events import DISTRESS, Action, Event

WIDEST = 130
STYLES = {Action.AUTO: "green", Action.CONFIRM: "yellow", Action.ALERT: "bold red", Action.NOTE: ""}


def describe(event: Event) -> str:
    """As in "Engine 22 on location (auto 0.97)"."""
    kind = "MAYDAY" if event.type == "mayday" else event.type
    words = [event.unit, None if event.type == "status" else kind, event.status]
    action = LEVELS[event.action].replace("_", " ") if event.type in DISTRESS else event.action
    return f"{' '.join(filter(None, words)).replace('_', ' ')} ({action} {event.confidence:.2f})"


class TranscriptTable:
    def __init__(self) -> None:
        self._console = Console(highlight=False)
        self._file: Path | None = None
        self._headed = False

    def add(self, heard: Transcribed) -> None:
        self._begin(heard.file)
        lines = [Text("Emergency button", STYLES[Action.ALERT])] if heard.emergency else []
        events = Text("\n").join(
            lines + [Text(describe(e), STYLES[e.action]) for e in heard.events]
        )
        words = Text(f"({heard.side} side) " if heard.side else "")
        lost = "(encrypted)" if heard.encrypted else "(unclear)" if heard.unclear else ""
        words += Text(heard.text) if heard.text else Text(lost, "dim")
        self._row(clock(heard.start), clock(heard.end), words, events)

    def end(self, file: Path) -> None:
        if self._begin(file):
            self._row("", "", Text("(no speech)", "dim"), "")
        self._file = None

    def _begin(self, file: Path) -> bool:
        """Name the file before its first row, and say whether this is that row."""
        if not self._headed:
            self._row(*(Text(name, "bold") for name in ("Start", "End", "Heard", "Meaning")))
            self._headed = True
        first, self._file = file != self._file, file
        if first:
            self._console.print(Text(str(file), "cyan"), soft_wrap=True)
        return first

    def _row(self, *cells: str | Text) -> None:
        row = Table.grid(padding=(0, 2), expand=True)
        for _ in range(2):
            row.add_column(width=8, justify="right")
        for _ in range(2):
            row.add_column(ratio=1, overflow="fold")
        row.add_row(*cells)
        self._console.print(row, width=min(self._console.width, WIDEST))
