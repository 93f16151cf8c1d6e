"""Proves that a fact can be written and read back, before anything relies on it."""

from typing import Any

from assistant.errors import DeskError
from assistant.log.facts import Fact


def as_stored(fact: Fact, mend: bool) -> Fact:
    """The fact as a replay will see it.

    With `mend`, broken text is replaced and not refused: nobody can be asked to send it again,
    and a recorder's odd label must not cost a call for help.
    """
    kind = type(fact)
    try:
        try:
            text = fact.model_dump_json()
        except ValueError:
            if not mend:
                raise
            text = kind.model_validate(_mended(fact.model_dump())).model_dump_json()
        return kind.model_validate_json(text)
    except (ValueError, RecursionError):
        raise DeskError("that cannot be stored: its text is broken or nested too deeply") from None


def _mended(value: Any) -> Any:
    match value:
        case str():
            return value.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        case dict():
            return {_mended(key): _mended(item) for key, item in value.items()}
        case list() | tuple():
            return [_mended(item) for item in value]
    return value
