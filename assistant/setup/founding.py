"""Makes a new center from its first answers: who, which county, and which time zone."""

from assistant.access.accounts import Accounts
from assistant.access.identity import Role
from assistant.desk.desk import system_clock
from assistant.errors import DeskError
from assistant.log.database import DATABASE_FILE, open_database
from assistant.log.store import Log
from assistant.settings import SETTINGS_FILE
from assistant.settings.file import SettingsSource
from assistant.upkeep.starter import starter_text
from grammar.profile import built_in_profiles


def is_unfounded(source: SettingsSource) -> bool:
    """No county is given, and none has ever been: the folder holds at most users and tokens."""
    data = source.data
    if source.config or source.options.get("profile") is not None:
        return False
    if any(file.name.lower().startswith(SETTINGS_FILE) for file in data.glob("*")):
        return False
    if not (data / DATABASE_FILE).exists():
        return True
    engine = open_database(data)
    try:
        return not Log(engine).last_id()
    finally:
        engine.dispose()


def found(
    source: SettingsSource, profile: str, zone: str, name: str, password: str, number: str | None
) -> str:
    """Returns the supervisor's session. A fault in any answer leaves nothing behind."""
    if profile not in built_in_profiles():
        raise DeskError(f"choose one of the counties {', '.join(built_in_profiles())}")
    text = starter_text(source.data, profile, None, zone)
    text = text.replace("# suggest_only = true ", "suggest_only = true   ", 1)
    source.load(text)
    engine = open_database(source.data)
    try:
        accounts = Accounts(engine, system_clock)
        user = accounts.add_user(name, Role.SUPERVISOR, password, number)
        source.path.touch(0o600, exist_ok=False)
        source.path.write_text(text, encoding="utf-8")
        return accounts.issue(user.name, user.role, "session")
    finally:
        engine.dispose()
