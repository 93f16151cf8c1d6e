"""`watchdesk init`."""

import shlex
from typing import Annotated

from typer import Option

from api.cli.options import DataFolder, ProfileName, RosterFile


def run(
    data: DataFolder,
    profile: ProfileName,
    roster: RosterFile = None,
    time_zone: Annotated[
        str | None, Option(help="Such as America/New_York. By default, this computer's.")
    ] = None,
) -> None:
    """Make a center's data folder and its settings file."""
    from assistant.upkeep.starter import write_starter

    print(f"Wrote {write_starter(data, profile, roster, time_zone)}. Next:")
    for command in ("user NAME --role supervisor", "doctor", "serve"):
        print(f"  watchdesk {command} --data {shlex.quote(str(data))}")
