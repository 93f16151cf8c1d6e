"""`watchdesk eval`: scores a labelled folder."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from api.cli import options


def run(
    folder: Annotated[Path, typer.Argument(help="Recordings with a labels.jsonl.")],
    profile: options.ProfileName,
    roster: options.RosterFile = None,
    active: options.ActiveFile = None,
    streets: options.StreetsFile = None,
    unit_tags: options.UnitTagsFile = None,
    chart: Annotated[
        Path | None, typer.Option(help="Also draw the curve to this SVG file.")
    ] = None,
    as_json: options.AsJson = False,
    model: options.ModelName = None,
    adapter: options.AdapterFile = None,
    device: options.DeviceName = "cpu",
) -> None:
    """Score recognition on a labeled folder, and draw the share posted against the errors.

    The folder's own roster.csv, active.txt and streets.txt are used unless others are named.
    """
    from api.cli.hearing.chart import curve_svg
    from api.cli.hearing.progress import HearingProgress
    from api.cli.hearing.scorecard import print_score
    from assistant.errors import DeskError
    from assistant.hearing.scoring import Score
    from assistant.recordings.labels import beside_labels, hear_labelled, read_labels
    from assistant.recordings.listener import load_listener

    labels = read_labels(folder)
    if chart and not any(
        event.type == "status" for label in labels for event in label.events or ()
    ):
        raise DeskError(f"there is no curve to draw: no status is labeled in {folder}")
    roster = roster or beside_labels(folder, "roster.csv")
    active = active or beside_labels(folder, "active.txt")
    streets = streets or beside_labels(folder, "streets.txt")
    listener = load_listener(profile, roster, active, model, adapter, device, streets, unit_tags)
    score = Score()
    with HearingProgress(len(labels)) as progress:
        for outcome in hear_labelled(folder, labels, listener):
            score.outcomes.append(outcome)
            progress.next_file()
    if as_json:
        figures = {
            "total": score.total(),
            "conditions": score.by_condition(),
            "curve": [asdict(point) for point in score.curve()],
            "misses": [outcome.label.file for outcome in score.outcomes if outcome.is_miss],
        }
        print(json.dumps(figures))
    else:
        print_score(score)
    if chart:
        chart.write_text(curve_svg(score.curve()), encoding="utf-8")
