"""A labelled folder: recordings, and labels.jsonl with what was said and meant in each."""

from pathlib import Path

from pydantic import BaseModel, ConfigDict, ValidationError, field_validator

from assistant.errors import DeskError
from grammar.events import EventType, Status
from grammar.textfile import read_text


class LabelledEvent(BaseModel):
    model_config = ConfigDict(frozen=True, str_strip_whitespace=True)

    type: EventType
    unit: str | None = None
    status: Status | None = None

    @field_validator("type", "status", mode="before")
    @classmethod
    def _as_named(cls, value: object) -> object:
        """People write "On location" for on_location."""
        return "_".join(value.lower().split()) if isinstance(value, str) else value


class Label(BaseModel):
    model_config = ConfigDict(frozen=True, str_strip_whitespace=True)

    file: str
    said: str
    """Empty for noise."""
    events: tuple[LabelledEvent, ...] | None = None
    """None where only the words were labelled."""
    condition: str = "unstated"


def read_labels(folder: Path) -> list[Label]:
    path = folder / "labels.jsonl"
    if not path.is_file():
        raise DeskError(f"{folder} is not a labelled folder: it has no labels.jsonl")
    labels = []
    for number, line in enumerate(read_text(path).split("\n"), 1):
        try:
            labels += [Label.model_validate_json(line)] if line.strip() else []
        except ValidationError as error:
            fault = error.errors()[0]
            where = "".join(f"{part}: " for part in fault["loc"] if isinstance(part, str))
            raise DeskError(f"{path}:{number}: {where}{fault['msg']}") from None
    if not labels:
        raise DeskError(f"{path} is empty")
    return labels


def beside_labels(folder: Path, name: str) -> Path | None:
    """A file that a labelled folder may have, such as its roster.csv."""
    return folder / name if (folder / name).is_file() else None
