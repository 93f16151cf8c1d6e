"""Turns what dispatchers confirmed and corrected into a labelled folder for `watchdesk adapt`."""

import json
import re
from collections import defaultdict
from pathlib import Path

from assistant.board.facts import StatusPosted, Undone
from assistant.errors import NotFoundError
from assistant.log.clips import Clips
from assistant.log.database import open_database
from assistant.log.store import Log
from assistant.transmissions.facts import Heard, TranscriptCorrected
from grammar.events import EventType


def export_labels(data_dir: Path, folder: Path, database: str | None = None) -> int:
    """Write clips and `labels.jsonl` to `folder`, and return how many."""
    log = Log(open_database(data_dir, database))
    clips = Clips(data_dir, log.engine)
    confirmed, retyped = _judgements(log)
    folder.mkdir(parents=True, exist_ok=True)
    lines = []
    for transmission in sorted(confirmed.keys() | retyped.keys()):
        entry, posted = log.entry(transmission), confirmed.get(transmission, [])
        if entry is None or not isinstance(entry.fact, Heard) or entry.fact.clip is None:
            continue
        if not (said := retyped.get(transmission) or _mended_text(entry.fact, posted)):
            continue
        file = folder / f"{transmission}.wav"
        try:
            file.write_bytes(clips.read(entry.fact.clip))
        except NotFoundError:  # past its retention
            continue
        events = [{"type": "status", "unit": each.unit, "status": each.status} for each in posted]
        label = {"file": file.name, "condition": entry.fact.channel, "said": said, "events": events}
        lines.append(json.dumps(label) + "\n")
    (folder / "labels.jsonl").write_text("".join(lines), encoding="utf-8")
    log.engine.dispose()
    return len(lines)


def _judgements(log: Log) -> tuple[dict[int, list[StatusPosted]], dict[int, str]]:
    """By transmission: the statuses that a person posted from it, and the words as retyped."""
    standing: dict[int, StatusPosted] = {}
    retyped: dict[int, str] = {}
    for entry in log.entries(StatusPosted, Undone, TranscriptCorrected):
        match fact := entry.fact:
            case StatusPosted() if entry.by_a_person:
                standing[entry.id] = fact
            case Undone():
                standing.pop(fact.posting, None)
            case TranscriptCorrected():
                retyped[fact.transmission] = fact.text
    confirmed = defaultdict(list)
    for posted in standing.values():
        if posted.transmission:
            confirmed[posted.transmission].append(posted)
    return confirmed, retyped


def _mended_text(heard: Heard, posted: list[StatusPosted]) -> str | None:
    """The transcript with the right unit in it, or None where the words cannot be known."""
    events = [event for event in heard.events if event.type == EventType.STATUS]
    if len(events) != 1 or len(posted) != 1 or events[0].status != posted[0].status:
        return None
    if heard.unclear or (heard_as := events[0].unit) is None:
        return None
    # Also for an accepted card: a unit that the text lacks was inferred, so the text is wrong.
    whole_name = rf"(?<![\w-]){re.escape(heard_as)}(?![\w-])"
    text, found = re.subn(whole_name, lambda _: posted[0].unit, heard.text, flags=re.IGNORECASE)
    return text if found else None
