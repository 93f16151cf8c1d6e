"""What training takes and reports. Importable without PyTorch."""

import importlib.util
from dataclasses import dataclass
from pathlib import Path

from asr.errors import AsrError


@dataclass(frozen=True)
class Example:
    audio: Path
    said: str
    """Empty for noise."""


@dataclass(frozen=True)
class Recipe:
    rounds: int
    learning_rate: float
    seed: int
    starts: tuple[Path, ...] = ()
    """An adapter to carry on from, or several to start from their average."""
    minutes: float | None = None
    """Wind the learning rate down and stop by then, even with rounds to go."""
    has_recorded_speech: bool = False
    """An adapter that has heard only synthesisers needs the stock model's second opinion."""


@dataclass(frozen=True)
class Step:
    done: float
    """From 0 to 1."""
    clips: int
    loss: float
    held_out_loss: float | None = None
    """At the end of a round, on speech that is never trained on."""


def require_torch() -> None:
    if importlib.util.find_spec("torch") is None:
        raise AsrError("training needs PyTorch: install Watchdesk with its adapt extra")
