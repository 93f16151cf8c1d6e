"""Writes the labelled folders that `watchdesk train`, `adapt` and `eval` read."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from audio_fixtures.sound import Samples, write_wav


@dataclass(frozen=True)
class Clip:
    file: str
    samples: Samples
    label: dict[str, object]


def write_folder(folder: Path, clips: Iterable[Clip]) -> None:
    """labels.jsonl is written last, so a folder that has one is complete."""
    folder.mkdir(parents=True, exist_ok=True)
    rows = []
    for clip in clips:
        write_wav(folder / clip.file, clip.samples)
        rows.append(json.dumps({"file": clip.file, **clip.label}) + "\n")
    (folder / "labels.jsonl").write_text("".join(rows), encoding="utf-8")
