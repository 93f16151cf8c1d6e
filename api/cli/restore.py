"""`watchdesk restore`."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from api.cli.options import DataFolder
from api.cli.running import ConfigFile


def run(
    archive: Annotated[Path, Argument(metavar="FILE.zip", help="A file made by `backup`.")],
    data: DataFolder,
    config: ConfigFile = None,
) -> None:
    """Make a center from a backup, in a new folder or an empty PostgreSQL database."""
    from assistant.upkeep.restore import restore

    restored = restore(archive, data, config)
    print(f"Restored {restored.copied}")
    for file in restored.kept:
        print(f"Kept {file} in place of the backup's")
