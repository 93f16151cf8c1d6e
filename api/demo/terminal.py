"""The demo as a terminal shows it: the traffic as it comes, and a summary."""

from collections import Counter
from queue import SimpleQueue
from threading import Thread
from types import TracebackType
from typing import Self

from rich.console import Console
from rich.table import Table
from rich.text import Text

from assistant.alerts.facts import AlertRaised, ClearanceHeard, ParReported
from assistant.announcements.facts import AnnouncementAired, AnnouncementDrafted
from assistant.board.facts import (
    CardOpened,
    IncidentDetails,
    IncidentNoted,
    IncidentOpened,
    StatusPosted,
)
from assistant.board.views import unit_views
from assistant.centre import Centre
from assistant.desk.alarms import AlarmRaised
from assistant.incidents.facts import DispatchDoubted, IncidentEmptied
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard


class Narrator:
    """Prints on a thread of its own, so that a paused terminal cannot hold the desk."""

    def __init__(self, centre: Centre, console: Console) -> None:
        self._centre = centre
        self._console = console
        self._entries: SimpleQueue[Entry | None] = SimpleQueue()
        self._thread = Thread(target=self._print_entries, daemon=True)
        self._counts: Counter[type[Fact]] = Counter()

    def __enter__(self) -> Self:
        self._centre.desk.listen(self._entries.put)
        self._thread.start()
        return self

    def __exit__(
        self, kind: type[BaseException] | None, _: BaseException | None, __: TracebackType | None
    ) -> None:
        self._entries.put(None)
        self._thread.join()
        if kind is None:
            self._print_summary()

    def _print_entries(self) -> None:
        while entry := self._entries.get():
            self._counts[type(entry.fact)] += 1
            when = f"{entry.at.astimezone(self._centre.settings.time_zone):%H:%M:%S}"
            match fact := entry.fact:
                case Heard():
                    self._print_row(when, fact.channel, Text(fact.text or "(no speech)", "bold"))
                case _:
                    if result := self._result(fact):
                        self._print_row("", "", result)

    def _print_row(self, when: str, channel: str, text: Text) -> None:
        row = Table.grid(padding=(0, 1))
        row.add_column(width=8, style="dim")
        row.add_column(width=16, style="dim")
        row.add_row(when, Text(channel), text)
        self._console.print(row)

    def _result(self, fact: Fact) -> Text | None:
        label = self._centre.statuses.label
        match fact:
            case StatusPosted():
                return Text(f"posted   {fact.unit}: {label(fact.status)}", "green")
            case CardOpened():
                units = " or ".join([fact.unit or "which unit", *fact.alternatives])
                return Text(f"confirm  {units}: {label(fact.status)}?", "yellow")
            case IncidentNoted():
                return Text(f"noted    {fact.event.type.replace('_', ' ')}", "cyan")
            case AlertRaised():
                level = "ALERT   " if fact.level == "alert" else "POSSIBLE"
                return Text(f"{level} {fact.type.upper()} {fact.unit or ''}", "bold white on red")
            case ParReported():
                return Text(
                    f"PAR      {fact.unit}: {'yes' if fact.accounted_for else 'NO'}", "cyan"
                )
            case ClearanceHeard():
                return Text("noted    the MAYDAY is reported over", "cyan")
            case AnnouncementDrafted():
                return Text(f"drafted  {fact.wording.script.kind}", "magenta")
            case AnnouncementAired():
                return Text(f"aired    {fact.text}", "magenta")
            case AlarmRaised():
                return Text(f"ALARM    {fact.message}", "bold red")
        return _about_a_call(fact)

    def _print_summary(self) -> None:
        centre, counts = self._centre, self._counts
        board = Table("Unit", "Status", "Since", title="The board", title_justify="left")
        queue = Table("Kind", "Audio", "Words", title="Waiting for approval", title_justify="left")
        with centre.desk.locked():
            for unit in unit_views(centre.board):
                if unit.status and unit.since:
                    since = f"{unit.since.astimezone(centre.settings.time_zone):%H:%M:%S}"
                    board.add_row(unit.unit, centre.statuses.label(unit.status), since)
            for draft in centre.queue.waiting():
                first_passage = Text(draft.wording.script.text.partition("\n")[0])
                queue.add_row(
                    draft.kind, f"{draft.seconds:.0f} s" if draft.clip else "", first_passage
                )
        self._console.print("", board, queue)
        self._console.print(
            f"Transmissions heard: {counts[Heard]}. Statuses posted: {counts[StatusPosted]}. "
            f"Cards to confirm: {counts[CardOpened]}. Alerts: {counts[AlertRaised]}. "
            f"Announcements drafted: {counts[AnnouncementDrafted]}, "
            f"aired: {counts[AnnouncementAired]}."
        )


def _about_a_call(fact: Fact) -> Text | None:
    match fact:
        case IncidentOpened():
            return Text(f"opened   {_call(fact.details, fact.units)}", "bold green")
        case DispatchDoubted():
            return Text(f"confirm  {_call(fact.details, fact.units)}?", "yellow")
        case IncidentEmptied():
            return Text(f"close?   {fact.reason}", "yellow")
    return None


def _call(details: IncidentDetails, units: tuple[str, ...]) -> str:
    told = ", ".join(filter(None, [details.box, details.call_type, details.address]))
    return f"{told}: {', '.join(units)}"
