"""trunk-recorder's JSON sidecars and file names, from every version."""

import json
import re
from contextlib import suppress
from typing import Any

from asr.errors import AsrError
from asr.feeds.call import (
    Call,
    Turn,
    as_hertz,
    as_id,
    as_label,
    as_moment,
    as_number,
    as_talkgroup,
    as_talkgroups,
)

LARGEST_SIDECAR = 1 << 20
MOST_TURNS = 1000

_NAME = re.compile(r"(?:^|(?<=-))(-?\d+)-(\d{10}(?:\.\d{3})?)_(\d+(?:\.\d+e\+\d+)?)")
_NAME_VALUE = re.compile(
    r'("[a-z_]{0,12}(?:tag|description|group|name)(?:_ota)?" ?: ?)".{0,200}?"'
    r'(?=\s{0,9}(?:,\s{0,9}"|\}))'
)


def call_from_name(stem: str) -> Call | None:
    if not (found := _NAME.search(stem)):
        return None
    return Call(
        as_talkgroup(found[1]), started_at=as_moment(found[2]), frequency=as_hertz(found[3])
    )


def call_from_sidecar(data: bytes) -> Call:
    if len(data) > LARGEST_SIDECAR:
        raise AsrError(f"the sidecar is larger than the limit of {LARGEST_SIDECAR >> 10} kB")
    fields = loose_json(data)
    if not isinstance(fields, dict):
        raise AsrError("the sidecar is not a JSON object")
    talkgroup = as_talkgroup(fields.get("talkgroup"))
    turns = turns_from(fields.get("srcList"))
    return Call(
        talkgroup=talkgroup,
        label=as_label(fields.get("talkgroup_tag")),
        patches=as_talkgroups(fields.get("patched_talkgroups"), without=talkgroup),
        system=as_label(fields.get("short_name")),
        frequency=as_hertz(fields.get("freq")),
        started_at=as_moment(fields.get("start_time_ms")) or as_moment(fields.get("start_time")),
        emergency=_is_set(fields.get("emergency")) or any(turn.emergency for turn in turns),
        encrypted=_is_set(fields.get("encrypted")),
        turns=turns,
    )


def turns_from(sources: object, timings: object = None) -> tuple[Turn, ...]:
    """From a list of sources. In an upload their clock times are in a second, parallel list."""
    items = _objects(sources)
    clocks = _objects(timings)
    turns = (
        Turn(
            position=max(as_number(item.get("pos", item.get("offset"))) or 0, 0),
            radio_id=as_id(item.get("src", item.get("id"))),
            alias=as_label(item.get("tag") or item.get("tag_ota") or item.get("label")),
            at=as_moment(clock.get("time")),
            emergency=_is_set(item.get("emergency")),
        )
        for item, clock in zip(items, clocks if len(clocks) == len(items) else items, strict=True)
    )
    return tuple(sorted(turns, key=lambda turn: turn.position))


def loose_json(data: bytes) -> object:
    """None for what does not parse. A name may be in any encoding, or hold a bare quote."""
    text = data.decode(json.detect_encoding(data), "replace")
    with suppress(ValueError, RecursionError):
        return json.loads(text, strict=False)
    with suppress(ValueError, RecursionError):  # the radio IDs and flags matter more than names
        return json.loads(_NAME_VALUE.sub(r'\1""', text), strict=False)
    return None


def _objects(value: object) -> list[dict[str, Any]]:
    listed = value[:MOST_TURNS] if isinstance(value, list) else []
    return [item for item in listed if isinstance(item, dict)]


def _is_set(flag: object) -> bool:
    return bool(as_number(flag)) or str(flag).lower() == "true"
