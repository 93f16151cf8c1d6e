"""A county profile: a folder of YAML sections, laid over the profile that it extends."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError

from grammar.errors import GrammarError

BUILT_IN = Path(__file__).parent / "profiles"


class Section(BaseModel):
    """The base of everything read from a profile: a misspelt key is a fault, not ignored."""

    model_config = ConfigDict(frozen=True, extra="forbid")


class _Header(Section):
    title: str
    extends: str | None = None


S = TypeVar("S", bound=BaseModel)


@dataclass(frozen=True)
class Profile:
    name: str
    title: str
    folders: tuple[Path, ...]
    """The base profile first, this one last."""

    def section(self, name: str, model: type[S]) -> S:
        """Read `NAME.yaml`. Mappings merge over the base's; `null` removes; the rest replaces."""
        files = [f for folder in self.folders if (f := folder / f"{name}.yaml").is_file()]
        merged: dict[str, Any] = {}
        for file in files:
            merged = _merge(merged, _read(file))
        try:
            return model.model_validate(merged)
        except ValidationError as error:
            fault = error.errors()[0]
            where = ".".join(map(str, fault["loc"]))
            raise GrammarError(f"{files[-1] if files else name}: {where}: {fault['msg']}") from None


def built_in_profiles() -> list[str]:
    return sorted(file.parent.name for file in BUILT_IN.glob("*/profile.yaml"))


def load_profile(name_or_path: str | Path) -> Profile:
    name = str(name_or_path)
    folder = BUILT_IN / name if name in built_in_profiles() else Path(name)
    if not (folder / "profile.yaml").is_file():
        raise GrammarError(f"unknown profile {name!r}: use {', '.join(built_in_profiles())}")
    header = _Header.model_validate(_read(folder / "profile.yaml"))
    base = load_profile(header.extends).folders if header.extends else ()
    return Profile(folder.name, header.title, (*base, folder))


@cache
def _read(file: Path) -> dict[str, Any]:
    return yaml.load(file.read_bytes(), yaml.CSafeLoader) or {}


def _merge(base: dict[str, Any], over: dict[str, Any]) -> dict[str, Any]:
    merged = dict(base)
    for key, value in over.items():
        if value is None:
            merged.pop(key, None)
        elif isinstance(value, dict) and isinstance(base.get(key), dict):
            merged[key] = _merge(base[key], value)
        else:
            merged[key] = value
    return merged
