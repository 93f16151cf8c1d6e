"""The misses, figures and curve that `eval` prints."""

from collections import Counter

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from api.cli.hearing.transcript import describe
from assistant.hearing.confidence import AUTO_THRESHOLD
from assistant.hearing.scoring import Point, Score

BAR_WIDTH = 30
# A row's title, its count, and the count that it is out of.
ROWS = (
    ("Clips", "clips", None),
    ("Unit and status right", "status_right", "status"),
    ("Right, posted by itself", "status_auto", "status"),
    ("Wrong, posted by itself", "wrong_auto", None),
    ("MAYDAY heard", "mayday_heard", "mayday"),
    ("Other distress heard", "other_heard", "other_distress"),
    ("False alerts", "false_alert", None),
    ("False possibles", "false_possible", None),
    ("Text on noise", "text_on_noise", "noise"),
    ("Word errors", "word_errors", "words"),
)


def print_score(score: Score) -> None:
    console = Console(highlight=False)
    for miss in (outcome for outcome in score.outcomes if outcome.is_miss):
        meant = "; ".join(map(describe, miss.events)) or "no event"
        lines = (
            f"{miss.label.file}\n  said   {miss.label.said}\n  heard  {miss.text}\n  took   {meant}"
        )
        console.print(Text(lines), soft_wrap=True)
    console.print(figures_table({**score.by_condition(), "all": score.total()}))
    if points := score.curve():
        console.print(_curve(points))


def figures_table(columns: dict[str, Counter[str]]) -> Table:
    table = Table("", box=box.SIMPLE_HEAD, collapse_padding=True, pad_edge=False)
    for name in columns:
        table.add_column(Text(name), justify="right", overflow="fold")
    for title, measure, out_of in ROWS:
        table.add_row(title, *(_cell(counts, measure, out_of) for counts in columns.values()))
    return table


def _cell(counts: Counter[str], measure: str, out_of: str | None) -> str:
    if out_of is None:
        return str(counts[measure])
    if not counts[out_of]:
        return "-"
    if out_of == "words":
        return f"{counts[measure] / counts[out_of]:.1%}"
    return f"{counts[measure]}/{counts[out_of]}"


def _curve(points: list[Point]) -> Table:
    table = Table("Threshold", "Posted right", "Posted wrong", box=box.SIMPLE_HEAD, pad_edge=False)
    for point in points:
        chosen = point.threshold == AUTO_THRESHOLD
        table.add_row(
            f"{point.threshold:.2f}{' in use' if chosen else ''}",
            f"{point.posted_share:4.0%} {'#' * round(point.posted_share * BAR_WIDTH)}",
            f"{point.wrong:3} {'x' * min(point.wrong, BAR_WIDTH // 2)}",
            style="bold" if chosen else None,
        )
    return table
