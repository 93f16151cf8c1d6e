"""Counts how often the process has died over each piece of audio.

Decoders and models are native code, and a fault in one takes everything with it. Without a count,
the same clip would do so again after every restart.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

MOST_CRASHES = 3  # Fewer would blame the clips that a power cut or two happened to interrupt.


class Crashes:
    """An empty file stands for each attempt that has begun and not ended."""

    def __init__(self, data: Path) -> None:
        self._folder = data / "recognising"

    def names(self) -> frozenset[str]:
        return frozenset(mark.stem for mark in self._folder.glob("*"))

    def is_to_blame(self, name: str) -> bool:
        return self._marks(name)[-1].exists()

    def forget(self, name: str) -> None:
        with suppress(OSError):
            for mark in self._marks(name):
                mark.unlink()

    @contextmanager
    def watching(self, name: str) -> Iterator[None]:
        with suppress(OSError):  # a full disk must not stop recognition
            self._folder.mkdir(exist_ok=True)
            if unused := [mark for mark in self._marks(name) if not mark.exists()]:
                unused[0].touch()
        try:
            yield
        finally:
            self.forget(name)

    def _marks(self, name: str) -> list[Path]:
        return [self._folder / f"{name}.{attempt}" for attempt in range(MOST_CRASHES)]
