"""A YAML file that a supervisor edits, read so that any fault can be given its line."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from grammar.errors import GrammarError
from grammar.textfile import read_text

MAX_BYTES = 1024 * 1024
MAX_DEPTH = 20
MAX_VALUES = 100_000
"""Counted after aliases are expanded, so that a small file cannot unfold into a huge one."""

_IN_BRACKETS = "in a [list], put quotes round any item that has [ ] { } ? or a comma"

Location = Sequence[str | int]


class _Loader(yaml.CSafeLoader):
    """Leaves as text what YAML 1.1 would mangle: "12:51", "010", "no" and "on"."""


_TEXT = "tag:yaml.org,2002:str"
_INTEGER = "tag:yaml.org,2002:int"
_BOOLEAN = "tag:yaml.org,2002:bool"


def _integer(loader: _Loader, node: yaml.ScalarNode) -> int | str:
    text = str(node.value)
    digits = text.removeprefix("-")
    plain = digits.isdecimal() and len(digits) < 20 and (digits == "0" or digits[0] != "0")
    return int(text) if plain else text


def _boolean(loader: _Loader, node: yaml.ScalarNode) -> bool | str:
    return {"true": True, "false": False}.get(node.value.lower(), str(node.value))


_Loader.add_constructor(_INTEGER, _integer)
_Loader.add_constructor(_BOOLEAN, _boolean)
_Loader.add_constructor("tag:yaml.org,2002:timestamp", lambda _, node: str(node.value))


@dataclass(frozen=True)
class YamlFile:
    path: Path
    data: dict[str, Any]
    root: yaml.Node | None

    def find(self, location: Location) -> tuple[int, int]:
        """How many steps of `location` this file holds, and the line of the last of them."""
        node, depth, line = self.root, 0, 1
        for step in location:
            # A step that is not in the file may be pydantic's name for one side of a union.
            if found := _child(node, step):
                marked, node = found
                depth, line = depth + 1, marked.start_mark.line + 1
        return depth, line

    def where(self, *location: str | int) -> str:
        """As "file:line"."""
        return f"{self.path}:{self.find(location)[1]}" if self.root else str(self.path)


def read_yaml(path: Path) -> YamlFile:
    text = read_text(path, MAX_BYTES).replace("\u00a0", " ")  # as pasted from a word processor
    loader = _Loader(text)
    try:
        _check_size(path, text)
        root = loader.get_single_node()
        if root is not None:
            _check_keys(path, root, set())
        data = None if root is None else loader.construct_document(root)
    except yaml.MarkedYAMLError as error:
        raise GrammarError(_describe(path, text, error)) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise GrammarError(f"{path}:{line}: {error.reason}") from None
    except ValueError as error:
        raise GrammarError(f"{path}: {error}") from None
    finally:
        loader.dispose()
    if data is not None and not isinstance(data, dict):
        raise GrammarError(f"{path}:1: expected lines of the form 'name: value'")
    return YamlFile(path, data or {}, root)


def _describe(path: Path, text: str, error: yaml.MarkedYAMLError) -> str:
    line = error.problem_mark.line if error.problem_mark else 0
    if "".join(text.split("\n")[line : line + 1]).lstrip(" ").startswith("\t"):
        return f"{path}:{line + 1}: indent with spaces, not tabs"
    if "flow" in str(error.context):
        return f"{path}:{line + 1}: not valid YAML: {error.problem}; {_IN_BRACKETS}"
    begun = error.context_mark
    context = (
        f" ({error.context} from line {begun.line + 1})" if begun and begun.line != line else ""
    )
    return f"{path}:{line + 1}: not valid YAML: {error.problem}{context}"


def _check_size(path: Path, text: str) -> None:
    """Walk the flat event stream, before anything recursive sees the file."""
    count = 0
    opened: list[tuple[str | None, int]] = []
    sizes: dict[str | None, int] = {}
    for event in yaml.parse(text, _Loader):
        count += 1
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, count))
            sizes[event.anchor] = MAX_VALUES  # an alias inside its own anchor never ends
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = opened.pop()
            sizes[anchor] = count - start
        elif isinstance(event, yaml.AliasEvent):
            count += sizes.get(event.anchor, 0)
        if len(opened) > MAX_DEPTH or count > MAX_VALUES:
            line = event.start_mark.line + 1 if event.start_mark else 1
            limit = f"{MAX_VALUES:,} values" if count > MAX_VALUES else f"{MAX_DEPTH} levels deep"
            raise GrammarError(f"{path}:{line}: past the limit of {limit}")


def _check_keys(path: Path, node: yaml.Node, done: set[int]) -> None:
    if id(node) in done:
        return
    done.add(id(node))
    if isinstance(node, yaml.SequenceNode):
        for item in node.value:
            _check_keys(path, item, done)
    elif isinstance(node, yaml.MappingNode):
        lines: dict[str, int] = {}
        for key, value in node.value:
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode):
                raise GrammarError(f"{path}:{line}: put text that starts with {{ or [ in quotes")
            if key.value in lines:
                raise GrammarError(
                    f"{path}:{line}: {key.value!r} is given twice, first on line {lines[key.value]}"
                )
            lines[key.value] = line
            if key.value != "<<":
                key.tag = _TEXT
            _check_keys(path, value, done)


def _child(node: yaml.Node | None, step: str | int) -> tuple[yaml.Node, yaml.Node] | None:
    if isinstance(node, yaml.MappingNode):
        return next(((key, value) for key, value in node.value if key.value == str(step)), None)
    if isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
        return node.value[step], node.value[step]
    return None
