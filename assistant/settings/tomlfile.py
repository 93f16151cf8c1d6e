"""A TOML file read into a model, so that any fault names the file, the key and the cause."""

import difflib
import os
import re
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeVar, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from assistant.errors import DeskError
from grammar.errors import GrammarError
from grammar.textfile import read_text

MAX_BYTES = 256 << 10
MAX_DEPTH = 10

Table = dict[str, Any]
Location = tuple[str | int, ...]
Keys = tuple[str, ...]
M = TypeVar("M", bound=BaseModel)

_PLAIN_MESSAGES = {
    "missing": "is missing",
    "model_type": "expected a section, written in [brackets]",
    "dict_type": "expected a section, written in [brackets]",
    "tuple_type": "expected a list; a section that can repeat is written in [[double brackets]]",
    "string_type": "expected text in quotes",
    "path_type": "expected a path in quotes",
    "zoneinfo_str": "not a time zone, such as America/New_York",
}
_BACKSLASHES = "put a path with backslashes in 'single quotes'"
_SYNTAX_HINTS = {
    "[\u2018\u2019\u201c\u201d]": "use straight quotes, not curly ones",
    r'"[^"]*\\': _BACKSLASHES,
    r"^\s*;": "a comment starts with #",
    r"^\s*[\w-]+\s*:": "write name = value",
    r"(?i)=\s*(true|false|yes|no|on|off)\s*(#|$)": "write true or false",
    r"=\s*[^\s\"'\[{]": "put text in quotes",
}


def read_table(path: Path) -> Table:
    return parse_table(text_in(path), path)


def text_in(path: Path) -> str:
    return _text_of(path).replace("\xa0", " ")  # pasted from a web page, and not to be seen


def parse_table(text: str, path: Path) -> Table:
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise DeskError(f"{path}: past the limit of {MAX_DEPTH} levels deep") from None
    except ValueError as error:
        raise DeskError(_syntax_fault(path, text, str(error))) from None


def plain_key(key: str) -> str:
    """`Time-Zone` is `time_zone`."""
    return re.sub(r"[- ]", "_", key.strip().lower())


def build(model: type[M], table: Table, path: Path) -> M:
    """Validate `table`. Relative paths start at the folder of `path`."""
    try:
        filled = _filled(table, (), path.parent)
        built: M = _anchored(_validated(model, filled), (), path.parent.absolute())
    except _KeyFaultError as fault:
        raise DeskError(f"{path}: {fault}") from None
    return built


class _KeyFaultError(Exception):
    def __init__(self, location: Location, cause: str) -> None:
        steps = (f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in location)
        key = "".join(steps).removeprefix(".")
        super().__init__(f"{key}: {cause}" if key else cause)


def _text_of(path: Path) -> str:
    try:
        return read_text(path, MAX_BYTES)
    except GrammarError as error:
        raise DeskError(str(error)) from None


def _syntax_fault(path: Path, text: str, message: str) -> str:
    """The line itself is never quoted, as it may hold a secret."""
    cause, _, place = message.partition(" (at ")
    lines = text.rstrip().split("\n")
    number = int(found[0]) if (found := re.search(r"\d+", place)) else len(lines)
    line = "".join(lines[number - 1 : number])
    if "twice" in cause or "overwrite" in cause:
        return f"{path}:{number}: this name is given twice"
    hint = next((hint for form, hint in _SYNTAX_HINTS.items() if re.search(form, line)), cause)
    return f"{path}:{number}: not valid TOML: {hint}"


def _filled(value: Any, location: Location, folder: Path) -> Any:
    """Put in the values that are kept outside the file."""
    if len(location) > MAX_DEPTH:
        raise _KeyFaultError(location[:1], f"past the limit of {MAX_DEPTH} levels deep")
    match value:
        case {"from_env": str(name), **others} if not others:
            if secret := os.environ.get(name, "").strip():
                return secret
            raise _KeyFaultError(location, f"the environment variable {name} is not set")
        case {"from_file": str(name), **others} if not others:
            return _secret_in(_path_from(folder, Path(name), location), location)
        case dict():
            return {key: _filled(item, (*location, key), folder) for key, item in value.items()}
        case list():
            return [_filled(item, (*location, n), folder) for n, item in enumerate(value)]
    return value


def _secret_in(file: Path, location: Location) -> str:
    try:
        secret = _text_of(file).strip()
    except DeskError as error:
        raise _KeyFaultError(location, str(error)) from None
    if not secret:
        raise _KeyFaultError(location, f"{file} is empty")
    return secret


def _validated(model: type[M], table: Table) -> M:
    while True:
        try:
            return model.model_validate(table)
        except ValidationError as error:
            faults = error.errors()
        unknown = [fault["loc"] for fault in faults if fault["type"] == "extra_forbidden"]
        # A misspelt key also makes the right one "missing"; the misspelling is the cause.
        if not unknown:
            raise _KeyFaultError(_written(table, faults[0]["loc"])[0], _cause(faults[0]))
        for location in unknown:
            _respell(model, table, location)


def _written(table: Any, location: Location) -> tuple[Location, Any]:
    """The location without Pydantic's names for the sides of a union, and what holds it."""
    steps: list[str | int] = []
    holder = value = table
    for place, step in enumerate(location, 1):
        in_list = isinstance(value, list) and isinstance(step, int) and step < len(value)
        if in_list or (isinstance(value, dict) and step in value):
            steps.append(step)
            holder, value = value, value[step]
        elif isinstance(value, dict) and place == len(location):  # a missing key
            steps.append(step)
    return tuple(steps), holder


def _respell(model: type[BaseModel], table: Table, location: Location) -> None:
    """Mend a key that differs only in case or hyphens, or refuse it."""
    location, holder = _written(table, location)
    key = str(location[-1])
    section = tuple(step for step in location[:-1] if isinstance(step, str))
    known = list(_keys(model, ()))
    beside = [path[-1] for path in known if path[:-1] == section]
    plain = plain_key(key)
    if plain != key and plain in beside and key in holder:
        if plain in holder:
            raise _KeyFaultError(location, "is given twice")
        holder[plain] = holder.pop(key)
        return
    if homes := _homes(known, section, plain, holder):
        headers = " or ".join(_header(model, home) for home in homes)
        hint = f"; it belongs under {headers}" if homes[0] else "; put it above every [section]"
    else:
        hint = "".join(
            f"; did you mean {near}?" for near in difflib.get_close_matches(plain, beside, 1)
        )
    raise _KeyFaultError(location, f"not a known setting{hint}")


def _homes(known: list[Keys], section: Keys, key: str, holder: Table) -> list[Keys]:
    """The sections that have `key`. The likeliest fault is a header left out within `section`."""
    homes = [path[:-1] for path in known if path[-1] == key and path[:-1] != section]
    homes = [home for home in homes if home[: len(section)] == section] or homes
    strays = {plain_key(name) for name in holder if (*section, plain_key(name)) not in known}
    fitting = [home for home in homes if all((*home, stray) in known for stray in strays)]
    return sorted(fitting or homes, key=bool)


def _header(model: type[BaseModel], section: Keys) -> str:
    annotation: Any = model
    for name in section:
        holder = next(
            each for each in (annotation, *get_args(annotation)) if hasattr(each, "model_fields")
        )
        annotation = holder.model_fields[name].annotation
    name = ".".join(section)
    return f"[[{name}]]" if get_origin(annotation) is tuple else f"[{name}]"


def _keys(annotation: Any, section: Keys) -> Iterator[Keys]:
    for inner in get_args(annotation):
        yield from _keys(inner, section)
    for name, field in getattr(annotation, "model_fields", {}).items():
        yield (*section, field.alias or name)
        yield from _keys(field.annotation, (*section, field.alias or name))


def _cause(fault: ErrorDetails) -> str:
    message = fault["msg"].removeprefix("Value error, ").removeprefix("Input ")
    return _PLAIN_MESSAGES.get(fault["type"], message)


def _anchored(value: Any, location: Location, folder: Path) -> Any:
    match value:
        case Path():
            return _path_from(folder, value, location)
        case BaseModel():
            given = {name: getattr(value, name) for name in value.model_fields_set}
            return value.model_copy(update=_anchored(given, location, folder))
        case dict():
            return {key: _anchored(item, (*location, key), folder) for key, item in value.items()}
        case list() | tuple():
            items = (_anchored(item, (*location, n), folder) for n, item in enumerate(value))
            return type(value)(items)
    return value


def _path_from(folder: Path, path: Path, location: Location) -> Path:
    if not path.parts:
        raise _KeyFaultError(location, "give a path, or remove the line")
    if re.search(r"[\x00-\x1f]", str(path)):  # TOML reads "C:\radio" with a carriage return in it
        raise _KeyFaultError(location, _BACKSLASHES)
    try:
        return folder / path.expanduser()
    except RuntimeError:
        raise _KeyFaultError(location, f"{path.parts[0]} is nobody's home folder") from None
