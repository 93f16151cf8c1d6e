"""SDRTrunk's file names and tags."""

import re
from collections.abc import Mapping
from datetime import UTC, datetime, tzinfo
from pathlib import Path

import av

from asr.feeds.call import EARLIEST, LATEST, Call, Turn, as_hertz, as_id, as_ids, as_label

_NAME = re.compile(r"(\d{8}_\d{6})(?:[._]\d{3}(?!\d))?(.*)")
_TO = re.compile(r"_TO_P?(\d+)(?:-\[([\d-]*)\])?")
_FROM = re.compile(r"_FROM_(\d+)")
_TITLE = re.compile(r'(?:P:)?(\d+)\s*(?:\[([\d, ]*)\])?[^"]*(?:"([^"]*)")?')
_ARTIST = re.compile(r"(\d+)\S*\s*(.*)")


def call_from_file(path: Path, zone: tzinfo | None = None) -> Call | None:
    """Its times are local, to `zone` or else to this machine. The tags win over the name."""
    tags, name = _tags(path), _NAME.match(path.stem)
    if not tags and not name:
        return None
    notes = dict(pair.partition(":")[::2] for pair in tags.get("comment", "").split(";"))
    to = _TITLE.match(tags.get("title", "")) or _TO.search(path.stem)
    talkgroup, patched, label = (*to.groups(), None)[:3] if to else (None, None, None)
    speaker = _ARTIST.match(tags.get("artist", "")) or _FROM.search(path.stem)
    radio, alias = (*speaker.groups(), None)[:2] if speaker else (None, None)
    written = notes.get("Date") or (name[1].replace("_", "T") if name else "")
    return Call(
        talkgroup=as_id(talkgroup),
        # On a trunked system the channel's name is the control channel's, not the talkgroup's.
        label=as_label(label or (None if as_id(talkgroup) else tags.get("album"))),
        patches=as_ids(re.findall(r"\d+", patched or ""), without=as_id(talkgroup)),
        system=as_label(f"{notes.get('System', '')} {notes.get('Site', '')}"),
        frequency=as_hertz(notes.get("Frequency")),
        ended_at=_local(written, zone, path),
        turns=(Turn(radio_id=as_id(radio), alias=as_label(alias)),) if as_id(radio) else (),
    )


def _tags(path: Path) -> Mapping[str, str]:
    """Only SDRTrunk's: another program's title and artist are not a talkgroup and a radio."""
    if path.suffix.lower() not in (".mp3", ".wav") or not path.is_file():
        return {}
    options = {"protocol_whitelist": "none"}
    try:
        with (
            path.open("rb") as file,
            av.open(file, "r", None, options, metadata_errors="ignore") as audio,
        ):
            tags = {key.lower(): value for key, value in audio.metadata.items()}
    except (av.FFmpegError, OSError):
        return {}
    ours = tags.get("genre") == "Scanner Audio" or tags.get("comment", "").startswith("Date:")
    return tags if ours else {}


def _local(written: str, zone: tzinfo | None, path: Path) -> datetime | None:
    try:
        plain = datetime.fromisoformat(written.strip()).replace(tzinfo=zone)
        readings = [plain.replace(fold=fold).astimezone(UTC) for fold in (0, 1)]
        saved = datetime.fromtimestamp(path.stat().st_mtime, UTC)
    except (ValueError, OverflowError, OSError):
        return None
    # When the clocks go back an hour comes twice, and the file's own time tells which it was.
    moment = min(readings, key=lambda reading: abs(reading - saved))
    return moment if EARLIEST <= moment < LATEST else None
