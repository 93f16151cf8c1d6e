"""SDRTrunk's file names and tags."""

import re
from collections.abc import Mapping
from datetime import UTC, datetime, tzinfo
from pathlib import Path

import av

from asr.feeds.call import EARLIEST, LATEST, Call, Turn, as_hertz, as_id, as_label, as_talkgroups

_NAME = re.compile(r"(\d{8}_\d{6})(?:[._]\d{3}(?!\d))?(.*)")
# An ID may be wacn.system.id, alone or in brackets after the number that it has while it roams.
# A file's name has underscores for those marks.
_ID = r"(?:ROAM |ISSI )?(\d+(?:(?:[._(]\d+){2,3}\)?)?)"
_TO = re.compile(rf"_TO_P?_?{_ID}(?:[-_]\[([\d_ -]*)\])?")
_FROM = re.compile(rf"_FROM_{_ID}")
_TITLE = re.compile(rf'(?:P:)?{_ID}\s*(?:\[([\d, ]*)\])?[^"]*(?:"([^"]*)")?')
_ARTIST = re.compile(rf"{_ID}\S*\s*(.*)")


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
    talkgroup, radio = _number(talkgroup), _number(radio)
    written = notes.get("Date") or (name[1].replace("_", "T") if name else "")
    return Call(
        talkgroup=talkgroup,
        # On a trunked system the channel's name is the control channel's, not the talkgroup's.
        label=as_label(label or (None if talkgroup else tags.get("album"))),
        patches=as_talkgroups(re.findall(r"\d+", patched or ""), without=talkgroup),
        system=as_label(f"{notes.get('System', '')} {notes.get('Site', '')}"),
        network=as_label(notes.get("System")),
        frequency=as_hertz(notes.get("Frequency")),
        ended_at=_local(written, zone, path),
        turns=(Turn(radio_id=radio, alias=as_label(alias)),) if radio else (),
    )


def _number(written: str | None) -> str | None:
    """The number that this system uses, as an upload of the same call would give it."""
    parts = re.findall(r"\d+", written or "") or [""]
    return as_id(parts[-1]) if len(parts) == 3 else as_id(parts[0]) or as_id(parts[-1])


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
