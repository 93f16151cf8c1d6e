"""Writes the labelled folders that `watchdesk eval` and `adapt` read."""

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


def write_folder(folder: Path, clips: Iterable[Clip]) -> dict[Path, dict[str, object]]:
    """Returns each file's label. labels.jsonl comes last, so a folder that has one is whole."""
    folder.mkdir(parents=True, exist_ok=True)
    labels = {}
    for clip in clips:
        write_wav(folder / clip.file, clip.samples)
        labels[folder / clip.file] = clip.label
    rows = [json.dumps({"file": path.name, **label}) + "\n" for path, label in labels.items()]
    (folder / "labels.jsonl").write_text("".join(rows), encoding="utf-8")
    return labels
