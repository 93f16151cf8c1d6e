"""`watchdesk demo`."""

import logging
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

from typer import Option

from api.cli.options import AdapterFile, DeviceName, ModelName, VoiceFile
from api.cli.running import start_logging, stop_on_signals


def run(
    headless: Annotated[
        bool, Option("--headless", help="No console: run as fast as possible, then sum up.")
    ] = False,
    busy: Annotated[
        bool, Option("--busy", help="Six incidents, 40 units and two dispatchers' positions.")
    ] = False,
    browser: Annotated[bool, Option(help="Open the console in a browser.")] = True,
    port: Annotated[int, Option(min=0, max=65535, help="0 takes any free port.")] = 0,
    model: ModelName = None,
    adapter: AdapterFile = None,
    device: DeviceName = "cpu",
    voice: VoiceFile = None,
) -> None:
    """Play a three-minute incident through the real recognizer. Nothing is kept."""
    from rich.console import Console

    from api.demo import demo_settings
    from api.demo.modes import run_headless, run_live
    from audio_fixtures.busy import BUSY_ROSTER

    start_logging(logging.WARNING)
    Console(stderr=True).print("Loading the models ...")
    console = Console(highlight=False, markup=False)
    with TemporaryDirectory(prefix="watchdesk-demo-") as folder:
        settings = demo_settings(
            Path(folder),
            server={"port": port},
            recognition={"model": model, "adapter": adapter, "device": device},
            air={"voice": voice},
            **{"roster": BUSY_ROSTER} if busy else {},
        )
        if headless:
            run_headless(settings, console, busy)
        else:
            run_live(settings, console, stop_on_signals(), browser, busy)
