"""`watchdesk move`."""

from api.cli.options import DataFolder
from api.cli.running import ConfigFile


def run(data: DataFolder, config: ConfigFile = None) -> None:
    """Move a stopped center from SQLite to the PostgreSQL database that its settings name."""
    from assistant.errors import DeskError
    from assistant.log.clip_storage import AUDIO_FOLDER
    from assistant.settings.file import SETTINGS_FILE, database_url
    from assistant.upkeep.transfer import MOVED_FILE, move_to_postgres

    if not (url := database_url(data, config)):
        raise DeskError(f"first set database under [cluster] in {config or data / SETTINGS_FILE}")
    print(f"Moved {move_to_postgres(data, url)} to PostgreSQL")
    print(f"{data / MOVED_FILE} and {data / AUDIO_FOLDER} are no longer used")
