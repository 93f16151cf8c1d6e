"""A replay's report, as a terminal shows it."""

from datetime import tzinfo

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from api.cli.hearing.progress import clock
from assistant.recordings.report import Report

STYLES = {"alert": "bold red", "possible": "yellow", "worth_a_listen": ""}


def print_report(report: Report, zone: tzinfo) -> None:
    console = Console(highlight=False, markup=False)
    for call in report.distress_calls:
        kind = "MAYDAY" if call.type == "mayday" else call.type.replace("_", " ")
        title = f"{_in_words(call.level)}: {', '.join(filter(None, [kind, call.unit]))}"
        when = f"{call.spoken_at.astimezone(zone):%Y-%m-%d %H:%M:%S}"
        console.print(Text(title, STYLES[call.level]), f"on {call.channel}, {when}")
        place = f"{call.file}, {clock(call.start)} in"
        console.print(Text(f"  {call.text or '(unclear)'}\n  {place}"), soft_wrap=True)
    counts = _table("Replayed" if report.complete else "Replayed before it was stopped", "")
    for name, value in {
        "Files": report.files,
        "Faults in them": len(report.faults),
        "Minutes of talk": round(report.talk_seconds / 60, 1),
        "Transmissions": report.transmissions,
        "Of those, unclear": report.unclear,
        "Statuses posted": report.statuses,
        "Cards to confirm": report.cards,
        "Incidents opened": report.incidents,
        "Emergency buttons": report.emergency_buttons,
    }.items():
        counts.add_row(name, f"{value:,}")
    distress = _table("Distress calls", "In all", "For each hour of talk")
    for level, rate in report.distress.items():
        per_hour = "" if rate.per_hour is None else f"{rate.per_hour:.1f}"
        distress.add_row(_in_words(level), str(rate.count), per_hour)
    console.print(counts, distress)


def _table(title: str, *columns: str) -> Table:
    table = Table(title, box=box.SIMPLE_HEAD, pad_edge=False)
    for name in columns:
        table.add_column(name, justify="right")
    return table


def _in_words(level: str) -> str:
    return level.replace("_", " ").capitalize()
