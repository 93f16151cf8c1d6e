"""A labelled folder: recordings, and labels.jsonl with what was said and meant in each."""

from collections.abc import Iterator
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from assistant.errors import DeskError
from assistant.hearing.scoring import Label, Outcome
from assistant.recordings.files import Transcribed, hear_recordings
from assistant.recordings.listener import Listener
from grammar.textfile import read_text

Row = TypeVar("Row", bound=BaseModel)


def read_labels(folder: Path) -> list[Label]:
    path = folder / "labels.jsonl"
    if not path.is_file():
        raise DeskError(f"{folder} is not a labeled folder: it has no labels.jsonl")
    if not (labels := read_rows(path, Label)):
        raise DeskError(f"{path} is empty")
    return labels


def read_rows(path: Path, kind: type[Row]) -> list[Row]:
    rows = []
    for number, line in enumerate(read_text(path).split("\n"), 1):
        try:
            rows += [kind.model_validate_json(line)] if line.strip() else []
        except ValidationError as error:
            fault = error.errors()[0]
            where = "".join(f"{part}: " for part in fault["loc"] if isinstance(part, str))
            raise DeskError(f"{path}:{number}: {where}{fault['msg']}") from None
    return rows


def beside_labels(folder: Path, name: str) -> Path | None:
    """A file that a labelled folder may have, such as its roster.csv."""
    return folder / name if (folder / name).is_file() else None


def hear_labelled(folder: Path, labels: list[Label], listener: Listener) -> Iterator[Outcome]:
    """An outcome for each label. An unreadable clip stops it, as a part score would mislead."""
    waiting = iter(labels)
    heard: list[Transcribed] = []
    for item in hear_recordings((folder / label.file for label in labels), listener):
        if isinstance(item, Transcribed):
            heard.append(item)
            continue
        if item.fault:
            raise DeskError(item.fault)
        text = " ".join(part.text for part in heard if part.text)
        yield Outcome(next(waiting), text, tuple(e for part in heard for e in part.events))
        heard = []
