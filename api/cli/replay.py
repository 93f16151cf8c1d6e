"""`watchdesk replay`."""

import logging
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer
from typer import Argument, Option

from api.cli import options
from api.cli.running import exit_on_signals, start_logging


def run(
    folder: Annotated[Path, Argument(metavar="DIR", help="Recordings, in it or its subfolders.")],
    profile: options.ProfileName,
    roster: options.RosterFile = None,
    streets: options.StreetsFile = None,
    talkgroups: Annotated[
        Path | None, Option(help="The recorder's list of talkgroups and their names.")
    ] = None,
    unit_tags: options.UnitTagsFile = None,
    console: Annotated[
        bool, Option("--console", help="Watch and listen on the console, at the pace of the talk.")
    ] = False,
    browser: Annotated[bool, Option(help="With --console, open it in a browser.")] = True,
    port: Annotated[int, Option(min=0, max=65535, help="With --console. 0 takes any.")] = 0,
    as_json: options.AsJson = False,
    model: options.ModelName = None,
    adapter: options.AdapterFile = None,
    device: options.DeviceName = "cpu",
) -> None:
    """Play recordings through a throwaway center, and report. Nothing is kept or sent out."""
    exit_on_signals()  # so that the throwaway center's audio is deleted
    from api.replay.modes import replay_fast, replay_on_console
    from api.replay.terminal import print_report
    from assistant.settings import Settings

    start_logging(logging.WARNING)
    with TemporaryDirectory(prefix="watchdesk-replay-") as data:
        settings = Settings.model_validate(
            {
                "data": data,
                "profile": profile,
                "roster": roster,
                "streets": streets,
                "server": {"port": port},
                "recognition": {"model": model, "adapter": adapter, "device": device},
                "radio": {"talkgroups": talkgroups, "unit_tags": unit_tags},
            }
        )
        running = (
            replay_on_console(folder, settings, browser)
            if console
            else replay_fast(folder, settings)
        )
        with running as report:
            if as_json:
                print(report.model_dump_json(), flush=True)
            else:
                print_report(report, settings.time_zone)
    if report.faults:
        raise typer.Exit(1)
