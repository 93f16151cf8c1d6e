"""Prepares folders of recorded speech for training: each clip as a WAV file, with its words."""

import hashlib
import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from pydantic import BaseModel

from asr.audio import SAMPLE_RATE, Samples, decode
from asr.errors import AsrError
from asr.feeds.folder import AUDIO
from asr.recogniser import default_threads
from asr.training.teacher import Teacher
from assistant.recordings.labels import read_rows
from audio_fixtures.labelled import Clip, write_folder
from audio_fixtures.script.written import as_written, tidied
from audio_fixtures.sound import resampled
from audio_fixtures.studio import Take


class _Label(BaseModel):
    file: str
    said: str | None = None


def recordings_in(folder: Path) -> list[Path]:
    recordings = sorted(path for path in folder.rglob("*") if path.suffix.lower() in AUDIO)
    if not recordings:
        raise AsrError(f"{folder} is not a folder with recordings in it")
    return recordings


def recorded_takes(folder: Path, work: Path, teacher: str | None = None) -> list[Take]:
    """Kept in `work` for the next run, unless the folder's files have changed."""
    recordings, said = recordings_in(folder), _words_given(folder)
    listing = [(path.name, path.stat().st_size, said.get(path)) for path in recordings]
    key = json.dumps([teacher, listing] if teacher else listing)
    kept = work / hashlib.sha256(key.encode()).hexdigest()[:12]
    if not (kept / "labels.jsonl").exists():
        clips = (
            Clip(f"{number:06}.wav", resampled(samples, SAMPLE_RATE), {"said": text})
            for number, (samples, text) in enumerate(_with_words(recordings, said, teacher))
        )
        write_folder(kept, clips)
    return [Take(path, text) for path, text in _words_given(kept).items()]


def _with_words(
    recordings: list[Path], said: dict[Path, str], model: str | None
) -> Iterator[tuple[Samples, str]]:
    teacher = cache(lambda: Teacher(default_threads(), model))
    for path in recordings:
        if path in said:
            yield decode(path), as_written(said[path])
        else:
            yield from ((samples, tidied(text)) for samples, text in teacher().transcribe(path))


def _words_given(folder: Path) -> dict[Path, str]:
    labels = folder / "labels.jsonl"
    if not labels.exists():
        return {}
    rows = read_rows(labels, _Label)
    return {folder / row.file: row.said for row in rows if row.said is not None}
