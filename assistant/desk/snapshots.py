"""Snapshots are only a cache: one that does not fit is ignored, and the log is replayed."""

import hashlib
import json
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Any

from pydantic import BaseModel

from assistant.desk.part import Part
from assistant.log.store import Snapshot

FOLDING = 1
"""Raise it when an `apply` changes its result but not its state's shape, to force a replay."""


def take(parts: Sequence[Part[Any]], after: int) -> Snapshot:
    states = {part.name: part.state.model_dump_json() for part in parts}
    return Snapshot(after, _shape(parts), json.dumps(states))


def restore(parts: Sequence[Part[Any]], snapshot: Snapshot | None) -> int:
    """Return the ID of the last entry that the parts now hold."""
    if snapshot is None or snapshot.shape != _shape(parts):
        return 0
    try:
        saved = json.loads(snapshot.state)
        states = [type(part.state).model_validate_json(saved[part.name]) for part in parts]
    except (KeyError, ValueError):
        return 0
    for part, state in zip(parts, states, strict=True):
        part.state = state
    return snapshot.after


def salvage(parts: Sequence[Part[Any]], snapshot: Snapshot | None) -> int:
    """Give each part what still fits it, to work from until the log has been replayed."""
    try:
        saved = json.loads(snapshot.state) if snapshot else {}
    except ValueError:
        return 0
    salvaged = 0
    for part in parts:
        with suppress(KeyError, TypeError, ValueError):
            part.state = type(part.state).model_validate_json(saved[part.name])
            salvaged += 1
    return snapshot.after if snapshot and salvaged else 0


def _shape(parts: Sequence[Part[Any]]) -> str:
    models: tuple[type, ...] = tuple(type(part.state) for part in parts)
    return _digest(models)


@cache
def _digest(models: tuple[type[BaseModel], ...]) -> str:
    shapes = [FOLDING, *(model.model_json_schema() for model in models)]
    return hashlib.sha256(json.dumps(shapes, sort_keys=True).encode()).hexdigest()
