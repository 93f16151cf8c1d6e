"""`watchdesk.toml`: the one file that configures a centre."""

from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from assistant.errors import DeskError
from assistant.settings import SETTINGS_FILE as SETTINGS_FILE
from assistant.settings import Settings
from assistant.settings.tomlfile import Table, build, parse_table, plain_key, read_table
from grammar.profile import built_in_profiles


@dataclass(frozen=True)
class SettingsSource:
    """The file's settings under the command line's `options`, of which None means not given."""

    data: Path
    config: Path | None = None
    options: Table = field(default_factory=dict)

    @property
    def path(self) -> Path:
        return self.config or self.data / SETTINGS_FILE

    def load(self, text: str | None = None) -> Settings:
        """With `text`, what the settings would be if the file held that."""
        path, table = _read(self.data, self.config, text)
        table = _overlaid(table, self.options)
        if not table.keys() - Settings.model_fields.keys() and "profile" not in table:
            raise DeskError(f"no county is chosen: give --profile, or set profile in {path}")
        return _settings(self.data, path, table)


def load_settings(data: Path, config: Path | None = None, **options: Any) -> Settings:
    return SettingsSource(data, config, options).load()


def load_sections(
    data: Path, config: Path | None, sections: Collection[str], **options: Any
) -> Settings:
    """Only `sections`, so that a command needs no secret that it will not use."""
    path, table = _read(data, config)
    return _sections(data, path, _overlaid(table, options), sections)


def database_url(data: Path, config: Path | None = None) -> str | None:
    """None for SQLite."""
    path, table = _read(data, config)
    if isinstance(cluster := table.get("cluster"), dict):  # the broker's secrets are not needed
        table["cluster"] = {k: v for k, v in cluster.items() if not plain_key(k).startswith("nats")}
    return _sections(data, path, table, ["cluster"]).cluster.database


def _read(data: Path, config: Path | None, text: str | None = None) -> tuple[Path, Table]:
    path = config or data / SETTINGS_FILE
    if config is None and text is None and not path.exists():
        # Running on defaults would drop the centre's feeds and links without a word.
        for misnamed in data.glob("*") if data.is_dir() else ():
            if misnamed.name.lower() in (SETTINGS_FILE, f"{SETTINGS_FILE}.txt"):
                raise DeskError(f"{misnamed}: rename it to {SETTINGS_FILE}")
        return path, {}
    table: Table = {}
    for key, value in (read_table(path) if text is None else parse_table(text, path)).items():
        if plain_key(key) in table:
            raise DeskError(f"{path}: {key}: is given twice")
        table[plain_key(key)] = value
    if "data" in table:
        raise DeskError(f"{path}: data: give the data folder with --data")
    for holder, key in ((table, "profile"), (table.get("recognition"), "model")):
        if isinstance(holder, dict) and isinstance(name := holder.get(key), str):
            holder[key] = _name_or_folder(name, path.parent)
    return path, table


def _name_or_folder(name: str, beside: Path) -> str:
    is_folder = name and name not in built_in_profiles() and (beside / name).exists()
    return str((beside / name).absolute()) if is_folder else name


def _overlaid(table: Table, options: Table) -> Table:
    merged = dict(table)
    for key, value in options.items():
        if value is None:
            continue
        if not isinstance(value, dict):
            merged = {name: item for name, item in merged.items() if plain_key(name) != key}
            merged[key] = value.absolute() if isinstance(value, Path) else value
        elif isinstance(section := merged.get(key, {}), dict):
            merged[key] = _overlaid(section, value)
    return merged


def _sections(data: Path, path: Path, table: Table, sections: Collection[str]) -> Settings:
    unused = Settings.model_fields.keys() - sections
    used = {key: value for key, value in table.items() if key not in unused}
    return _settings(data, path, {"profile": "generic"} | used)


def _settings(data: Path, path: Path, table: Table) -> Settings:
    return build(Settings, table | {"data": data.absolute()}, path)
