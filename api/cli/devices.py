"""`watchdesk devices`."""

import json
from dataclasses import asdict
from typing import Annotated

from typer import Option

from api.cli.options import AsJson

REPORT_SECONDS = 0.25
BAR = 45
MOST_INPUTS = 16  # A sound server claims 32 or more, whatever is behind it.


def run(
    levels: Annotated[
        str | None, Option(metavar="DEVICE", help="Show the level of each of a device's inputs.")
    ] = None,
    inputs: Annotated[
        int | None, Option(min=1, max=64, help="How many inputs to show levels for.")
    ] = None,
    seconds: Annotated[
        float | None, Option(min=0, help="Stop showing levels after this long, not at Ctrl-C.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """List the sound devices, or show one's input levels."""
    if levels is None:
        _list(as_json)
    else:
        _show_levels(levels, inputs, seconds, as_json)


def _list(as_json: bool) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    from asr.feeds.capture import list_devices

    devices = list_devices()
    if as_json:
        for device in devices:
            print(json.dumps(asdict(device)))
    elif devices:
        table = Table("Number", "Name", "System", "Inputs", "Outputs", "Rate", box=None)
        for device in devices:
            table.add_row(*(Text(str(value)) for value in asdict(device).values()))
        Console().print(table)
    else:
        print("There are no sound devices.")


def _show_levels(wanted: str, inputs: int | None, seconds: float | None, as_json: bool) -> None:
    from rich.console import Console
    from rich.live import Live
    from rich.text import Text

    from api.cli.running import stop_on_signals
    from asr.feeds.capture import choose_input, list_devices
    from asr.feeds.live import LOWEST_LEVEL, Sound
    from asr.feeds.soundcard import SoundCard

    count = inputs or min(choose_input(list_devices(), wanted).inputs, MOST_INPUTS)
    peaks, heard = [LOWEST_LEVEL] * count, [0.0]
    stop = stop_on_signals()

    def deliver(sound: Sound) -> None:
        peaks[sound.input] = max(peaks[sound.input], sound.level)
        if sound.input < count - 1:
            return
        before, heard[0] = heard[0], heard[0] + len(sound.samples) / sound.rate
        if before // REPORT_SECONDS < heard[0] // REPORT_SECONDS:
            if as_json:
                print(json.dumps({"levels": peaks}), flush=True)
            else:
                live.update(Text("\n".join(map(_meter, range(1, count + 1), peaks))), refresh=True)
            peaks[:] = [LOWEST_LEVEL] * count
            if seconds is not None and heard[0] >= seconds:
                stop.set()

    with Live(console=Console(quiet=as_json), auto_refresh=False, redirect_stdout=False) as live:
        SoundCard(wanted, count).run(deliver, stop)


def _meter(number: int, level: int) -> str:
    from asr.feeds.live import LOWEST_LEVEL

    remark = "no signal" if level == LOWEST_LEVEL else "too loud" if level == 0 else ""
    bar = "#" * round(BAR * (1 - level / LOWEST_LEVEL))
    return f"Input {number:<2} {level:4} dBFS |{bar:{BAR}}| {remark}"
