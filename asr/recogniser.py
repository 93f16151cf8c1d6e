"""Clips in, transcripts with their probabilities out."""

import os
import re
from pathlib import Path

from asr import models
from asr.adapter import SHIPPED_ADAPTER
from asr.audio import Samples
from asr.errors import AsrError
from asr.recognition import Hypothesis, Recognition
from asr.whisper import Decoded, Whisper

SCREEN_SECONDS = 4
BEAM = 6
MAYDAY = re.compile(r"\bmay[ -]?day", re.IGNORECASE)


def default_threads() -> int:
    """WATCHDESK_THREADS, or else the cores that this process may use."""
    if asked := os.environ.get("WATCHDESK_THREADS", "").strip():
        if not asked.isdecimal() or int(asked) < 1:
            raise AsrError(f"WATCHDESK_THREADS must be a whole number above 0, not {asked!r}")
        return int(asked)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Recogniser:
    def __init__(
        self,
        model: str | None = None,
        adapter: Path | None = None,
        device: str = "cpu",
        threads: int | None = None,
        workers: int = 1,
    ) -> None:
        self.workers = workers
        each = max((threads or default_threads()) // workers, 1)
        adapter = adapter or (SHIPPED_ADAPTER if SHIPPED_ADAPTER.exists() else None)
        if model or not adapter:
            folder, self._window = (
                models.named_folder(model) if model else models.stock_folder(),
                10,
            )
        else:
            folder, self._window = models.adapted_folder(adapter), 0
        self._whisper = Whisper(folder, device, each, workers)

    def recognise(self, samples: Samples, urgent: bool = False) -> Recognition:
        return self._hear(samples, BEAM)

    def screen(self, samples: Samples) -> Recognition:
        return self._hear(samples, 1)

    def _hear(self, samples: Samples, beam: int) -> Recognition:
        found: list[Decoded] = self._whisper.decode(
            self._whisper.encode(samples, self._window), beam
        )
        total = sum(d.probability for d in found) or 1
        return Recognition(
            text=found[0].text,
            hypotheses=tuple(Hypothesis(text=d.text, probability=d.probability) for d in found),
            distress=min(sum(d.probability for d in found if MAYDAY.search(d.text)) / total, 1),
        )
