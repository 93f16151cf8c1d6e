"""A county profile: a folder of YAML sections, laid over the profile that it extends."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from grammar.errors import GrammarError
from grammar.yamlfile import Location, YamlFile, read_yaml

BUILT_IN = Path(__file__).parent / "profiles"
HEADER = "profile.yaml"
MAX_BASES = 8

_PLAIN_MESSAGES = {
    "extra_forbidden": "not a known setting",
    "missing": "is missing",
    "dict_type": "expected lines of the form 'name: value'",
    "model_type": "expected lines of the form 'name: value'",
    "tuple_type": "expected a list",
    "list_type": "expected a list",
    "frozen_set_type": "expected a list",
    "string_type": "expected text; put it in quotes",
}


class Section(BaseModel):
    """The base of everything read from a profile: a misspelt key is a fault, not ignored."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True)


class _Header(Section):
    title: str
    extends: str | None = None


S = TypeVar("S", bound=BaseModel)
T = TypeVar("T")


@dataclass(frozen=True)
class Profile:
    """A section is read once, on first use. Load the profile again to see an edit."""

    name: str
    title: str
    folders: tuple[Path, ...]
    """The base profile first, this one last."""
    stands_alone: bool = False
    """It extends nothing, and has the generic one beneath it only for what it has no word on."""
    _added: dict[str, YamlFile] = field(default_factory=dict, compare=False, repr=False)
    _read: dict[str, list[YamlFile]] = field(default_factory=dict, compare=False, repr=False)
    _built: dict[object, tuple[object, Any]] = field(
        default_factory=dict, init=False, compare=False, repr=False
    )

    def built(self, make: Callable[..., T], *given: object) -> T:
        """`make(self, *given)`, kept until `given` differs. It is shared, so it must not change."""
        kept = self._built.get(make)
        if kept is None or kept[0] != given:
            kept = self._built[make] = given, make(self, *given)
        made: T = kept[1]
        return made

    def with_sections(self, source: Path, sections: dict[str, Any]) -> "Profile":
        """With one more layer on top, which comes from `source` and not from a folder."""
        added = {name: YamlFile(source, data, None) for name, data in sections.items()}
        return replace(self, _added=added)

    def section(self, name: str, model: type[S]) -> S:
        """Read `NAME.yaml`. Mappings merge over the base's; `null` removes; the rest replaces."""
        if not (files := self.files(name)):
            files = [YamlFile(self.folders[-1] / f"{name}.yaml", {}, None)]
        return _validate(files, model)

    def layers(self, name: str, model: type[S]) -> list[tuple[S, YamlFile]]:
        """Read `NAME.yaml` and `NAME/*.yaml` file by file, the base's first, merging nothing."""
        paths = [
            path
            for folder in self.folders
            for path in [folder / f"{name}.yaml", *sorted((folder / name).glob("[!.]*.yaml"))]
            if path.is_file()
        ]
        files = [*map(read_yaml, paths), *filter(None, [self._added.get(name)])]
        if self.stands_alone:
            beneath = [file for file in files if file.path.is_relative_to(self.folders[0])]
            own = files[len(beneath) :]
            files = [*(_yielding_to(own, file) for file in beneath), *own]
        return [(_validate([file], model), file) for file in files]

    def files(self, name: str) -> list[YamlFile]:
        """The files that make up a section, the base's first."""
        if name not in self._read:
            paths = (folder / f"{name}.yaml" for folder in self.folders)
            self._read[name] = [read_yaml(path) for path in paths if path.is_file()]
        return [*self._read[name], *filter(None, [self._added.get(name)])]

    def where(self, name: str, *location: str | int) -> str:
        """The "file:line" that sets a value, as in `where("terms", "responding", "say", 2)`."""
        files = self.files(name)
        return _where(files, location) if files else str(self.folders[-1] / f"{name}.yaml")


def built_in_profiles() -> list[str]:
    return sorted(file.parent.name for file in BUILT_IN.glob(f"*/{HEADER}"))


def load_profile(name_or_path: str | Path) -> Profile:
    """Load a built-in profile by name, or any profile by its folder or its `profile.yaml`."""
    folders = [_find(str(name_or_path), Path(), "")]
    file = read_yaml(folders[0] / HEADER)
    header = _validate([file], _Header)
    title = header.title
    while header.extends:
        place = f"{_where([file], ['extends'])}: "
        base = _find(header.extends, folders[0], place)
        if base in folders:
            raise GrammarError(f"{place}{header.extends!r} leads back to this profile")
        if len(folders) > MAX_BASES:
            raise GrammarError(f"{place}a profile may rest on at most {MAX_BASES} others")
        folders.insert(0, base)
        file = read_yaml(base / HEADER)
        header = _validate([file], _Header)
    generic = (BUILT_IN / "generic").resolve()
    if folders[0] != generic and (folders[0] / "statuses.yaml").is_file():
        # A whole profile of an earlier release lacks the sections and keys added since.
        return Profile(folders[-1].name, title, (generic, *folders), stands_alone=True)
    make = _built_in if folders[-1].parent == BUILT_IN.resolve() else Profile
    return make(folders[-1].name, title, tuple(folders))


@cache
def _built_in(name: str, title: str, folders: tuple[Path, ...]) -> Profile:
    """Only an upgrade changes one, so a process reads it once."""
    return Profile(name, title, folders)


def _find(name: str, beside: Path, place: str) -> Path:
    known = built_in_profiles()
    if name in known:
        return (BUILT_IN / name).resolve()
    path = beside / name
    folder = path.parent if path.name == HEADER else path
    if name and (folder / HEADER).is_file():
        return folder.resolve()
    if name.strip().lower() in known:
        return (BUILT_IN / name.strip().lower()).resolve()
    if name and folder.is_dir():
        raise GrammarError(f"{place}{folder} is not a profile: it has no {HEADER}")
    raise GrammarError(f"{place}unknown profile {name!r}: use {', '.join(known)} or a folder")


def _yielding_to(own: list[YamlFile], file: YamlFile) -> YamlFile:
    """A term or a list's entry that a profile which stands alone left out must not come back."""
    given = {name for each in own for name in each.data.get("lists") or ()}
    data = {key: value for key, value in file.data.items() if key != "terms"}
    if "lists" in data:
        data["lists"] = {name: items for name, items in data["lists"].items() if name not in given}
    return replace(file, data=data)


def _validate(files: list[YamlFile], model: type[S]) -> S:
    merged: dict[str, Any] = {}
    for file in files:
        merged = _merge(merged, file.data)
    try:
        return model.model_validate(merged)
    except ValidationError as error:
        # A misspelt key also makes the right one "missing"; the misspelling is the cause.
        fault = min(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
    message = _PLAIN_MESSAGES.get(fault["type"], fault["msg"].removeprefix("Value error, "))
    setting = ".".join(step for step in fault["loc"] if isinstance(step, str) and step != "[key]")
    raise GrammarError(": ".join(filter(None, [_where(files, fault["loc"]), setting, message])))


def _where(files: list[YamlFile], location: Location) -> str:
    return max(reversed(files), key=lambda file: file.find(location)[0]).where(*location)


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
