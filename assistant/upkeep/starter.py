"""Writes a new centre's settings file."""

import json
from pathlib import Path
from string import Template
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from tzlocal import get_localzone

from assistant.errors import DeskError
from assistant.settings.file import SETTINGS_FILE
from grammar.profile import BUILT_IN, load_profile
from grammar.roster import load_roster

TEMPLATE = Path(__file__).with_name("starter.toml")


def write_starter(data: Path, profile: str, roster: Path | None, time_zone: str | None) -> Path:
    """Each value is checked first, so that a fault leaves nothing behind."""
    file = data / SETTINGS_FILE
    if file.exists():
        raise DeskError(f"{file} already exists: edit it, or choose another folder")
    text = starter_text(data, profile, roster, time_zone)
    data.mkdir(parents=True, exist_ok=True, mode=0o700)
    file.touch(0o600, exist_ok=False)  # secrets may be added to it
    file.write_text(text, encoding="utf-8")
    return file


def starter_text(data: Path, profile: str, roster: Path | None, time_zone: str | None) -> str:
    county = load_profile(profile).folders[-1]
    built_in = county.parent == BUILT_IN.resolve()
    if roster:
        load_roster(roster)
    named = roster and f"roster = {_quoted(path_from(data, roster))}"
    return Template(TEMPLATE.read_text(encoding="utf-8")).substitute(
        profile=_quoted(county.name if built_in else path_from(data, county)),
        roster=named or '# roster = "roster.csv"',
        time_zone=_quoted(str(_zone(time_zone))),
    )


def _zone(name: str | None) -> ZoneInfo:
    try:
        return ZoneInfo(name) if name else get_localzone()
    except (OSError, ValueError, ZoneInfoNotFoundError):
        raise DeskError(f"{name!r} is not a time zone, such as America/New_York") from None


def path_from(data: Path, path: Path) -> str:
    """Relative if it is inside the data folder, so that it moves with a backup."""
    data, path = data.resolve(), path.resolve()
    return f"./{path.relative_to(data).as_posix()}" if path.is_relative_to(data) else str(path)


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)  # TOML escapes as JSON does
