"""Each day, sends a recorded MAYDAY through the recogniser, out of sight of the consoles."""

import logging
import threading
from datetime import datetime, timedelta
from pathlib import Path

from asr.audio import decode
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.traffic.pipeline import Pipeline
from grammar.events import Action, EventType

logger = logging.getLogger(__name__)

RECORDING = Path(__file__).with_name("self_test.wav")
"""Synthetic speech, through a simulated breathing mask and radio."""
FIRST_AFTER = timedelta(minutes=5)
"""Traffic that waited through a restart goes first."""
EVERY = timedelta(days=1)
AGAIN_AFTER_FAILING = timedelta(minutes=5)
PATIENCE_SECONDS = 120.0


class SelfTest(Worker):
    name = "self-test"
    rest_seconds = 10.0
    wakes_on_entries = False

    def __init__(self, desk: Desk, pipeline: Pipeline) -> None:
        super().__init__(desk)
        self.passed_at: datetime | None = None
        self._pipeline = pipeline
        self._due = desk.steady() + FIRST_AFTER
        self._trial: threading.Thread | None = None
        self._fault: str | None = None

    def step(self) -> bool:
        if self.desk.steady() < self._due:
            return False
        # On a thread of its own, so that a recogniser which hangs fails the test.
        if not (self._trial and self._trial.is_alive()):
            self._fault = "the recognizer did not answer"
            self._trial = threading.Thread(target=self._try, name=self.name, daemon=True)
            self._trial.start()
        self._trial.join(PATIENCE_SECONDS)
        fault = self._fault
        self._due = self.desk.steady() + (AGAIN_AFTER_FAILING if fault else EVERY)
        if not fault:
            self.passed_at = self.desk.now()
            logger.info("the daily test MAYDAY was heard")
        warning = f"The daily test MAYDAY was not heard: {fault}. A real one may be missed."
        self.desk.alarm("self-test", warning if fault else None)
        return False

    def _try(self) -> None:
        try:
            events = self._pipeline.hear_unrecorded(decode(RECORDING)).events
        except Exception as error:
            logger.exception("the daily test failed")
            self._fault = f"the recognizer failed ({type(error).__name__})"
            return
        heard = any(e.type == EventType.MAYDAY and e.action != Action.NOTE for e in events)
        self._fault = None if heard else "it would have raised no alert"
