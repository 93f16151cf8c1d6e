"""`watchdesk backup`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from api.cli.options import DataFolder
from api.cli.running import ConfigFile


def run(
    archive: Annotated[Path, Argument(metavar="FILE.zip", help="The backup to write.")],
    data: DataFolder,
    audio: Annotated[bool, Option(help="Audio is most of a backup's size.")] = True,
    config: ConfigFile = None,
) -> None:
    """Copy the log, users, settings and audio to one file. The server may keep running."""
    from assistant.settings.file import database_url
    from assistant.upkeep.backup import back_up

    print(f"Saved {back_up(data, database_url(data, config), archive, audio)} in {archive}")
