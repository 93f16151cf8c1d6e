"""Changes to the text of the settings file that leave the rest as its owner wrote it."""

import tomllib
from difflib import SequenceMatcher
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from assistant.errors import DeskError
from assistant.settings.tomlfile import plain_key

Changes = dict[Any, Any]
"""Nested as the file is. None removes, and a number is a place in a list of sections."""


def edited(text: str, changes: Changes) -> str:
    """The result is read back, so a layout that cannot be edited is refused and not spoiled."""
    wanted = tomllib.loads(text)
    _merge(wanted, changes)
    try:
        result = text if text.endswith("\n") else f"{text}\n"
        for key, change in changes.items():  # together, a new key can land in a new section
            document = tomlkit.parse(result)
            _merge(document, {key: change})
            result = _tidied(result.split("\n"), tomlkit.dumps(document).split("\n"))
        if _filled(tomllib.loads(result)) == _filled(wanted):
            return result
    except (TOMLKitError, LookupError, TypeError, ValueError):
        pass
    raise DeskError("this part of the settings file is laid out unusually: change it by hand")


def _merge(holder: Any, changes: Changes) -> None:
    if isinstance(holder, list):
        _merge_places(holder, changes)
        return
    for name, change in changes.items():
        spellings = (key for key in holder if plain_key(key) == plain_key(name))
        key = name if name in holder else next(spellings, name)
        if key not in holder:
            if (value := _fresh(change)) not in (None, {}):
                holder[key] = value
        elif change is None:
            del holder[key]
        elif isinstance(change, dict):
            _merge(holder[key], change)
        else:
            holder[key] = change


def _merge_places(sections: list[Any], changes: Changes) -> None:
    """Last first, so that a removal does not move the next one."""
    added: list[Any] = []
    count = len(sections)
    for place, change in sorted(changes.items(), reverse=True):
        if place >= count:
            added.insert(0, _fresh(change))
        elif change is None:
            del sections[place]
        else:
            _merge(sections[place], change)
    sections.extend(filter(None, added))


def _fresh(change: Any) -> Any:
    if not isinstance(change, dict):
        return change
    kept = {key: value for key in change if (value := _fresh(change[key])) not in (None, {})}
    return list(kept.values()) if any(isinstance(key, int) for key in kept) else kept


def _filled(value: Any) -> Any:
    """Without its empty sections, which the file may or may not show."""
    if not isinstance(value, dict):
        return value
    return {key: item for key in value if (item := _filled(value[key])) not in ({}, [])}


def _tidied(before: list[str], after: list[str]) -> str:
    """Keep a removed section's comments, and put a new key above the examples in comments."""
    lines: list[str] = []
    at_the_end: list[str] = []
    for kind, start, end, first, last in SequenceMatcher(None, before, after, False).get_opcodes():
        new = after[first:last]
        if kind == "equal":
            lines += new
        elif kind == "insert" and not any(map(_is_header, new)):
            settings = [n for n, line in enumerate(lines) if line.strip() and not _is_comment(line)]
            place = settings[-1] + 1 if settings else len(lines)
            lines[place:place] = filter(str.strip, new)
        elif kind == "insert" and _begins_with_a_key(after[last:]):
            at_the_end += new  # beside a dotted key, where its header would capture what follows
        else:
            lines += [line for line in before[start:end] if _is_comment(line)]
            for line in new:
                lines += ["", line] if _is_header(line) and lines and lines[-1] else [line]
            if kind == "insert" and new[-1] and after[last : last + 1] != [""]:
                lines.append("")
    return "\n".join(lines + at_the_end).rstrip("\n") + "\n"


def _begins_with_a_key(lines: list[str]) -> bool:
    settings = [line for line in lines if line.strip() and not _is_comment(line)]
    return bool(settings) and not _is_header(settings[0].lstrip())


def _is_comment(line: str) -> bool:
    return line.lstrip().startswith("#")


def _is_header(line: str) -> bool:
    return line.startswith("[")
