"""What differs between two sets of settings, in lines that are fit for the log."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel, SecretStr
from pydantic_core import to_json

from assistant.settings import Settings

LONGEST_VALUE = 120


def differing_keys(old: Settings, new: Settings) -> list[str]:
    return [key for key, _ in _differences(old, new, "")]


def described(old: Settings, new: Settings) -> list[str]:
    return [f"{key} {_in_words(key, value)}" for key, value in _differences(old, new, "")]


def _differences(old: Any, new: Any, key: str) -> Iterator[tuple[str, Any]]:
    if old == new:
        return
    before, after = _parts(old), _parts(new)
    if after is None or (not after and before is None):
        yield key, new
        return
    if before is None and isinstance(new, BaseModel):
        after = {name: after[name] for name in after if name in new.model_fields_set}
    for name in (before or {}) | after:
        inner = f"{key}.{name}".removeprefix(".")
        yield from _differences((before or {}).get(name), after.get(name), inner)


def _parts(value: Any) -> dict[Any, Any] | None:
    """A feed or link goes by its name, so that removing one does not seem to change the rest."""
    if isinstance(value, BaseModel | dict):
        return dict(value)
    if isinstance(value, tuple) and all(isinstance(item, BaseModel) for item in value):
        return {f'"{item.name}"': item for item in value}
    return None


def _in_words(key: str, value: Any) -> str:
    if value is None:
        return "was removed"
    if isinstance(value, SecretStr) or key.endswith("_command"):  # a command may hold a password
        return "was set"
    return f"= {to_json(value, fallback=str).decode()[:LONGEST_VALUE]}"
