"""Recognition by workers, with the server's own recogniser behind them."""

import math
import time
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from typing import Any

from asr.audio import Samples
from asr.call_signs import NO_CALL_SIGNS, CallSigns
from asr.recognition import Recognition
from assistant.cluster.messages import ABSENT_SECONDS, Lane
from assistant.cluster.workforce import Workforce
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.recogniser import AnyRecogniser

PATIENCE_SECONDS = {Lane.EMERGENCY: 1.0, Lane.SCREEN: 1.0, Lane.ROUTINE: 15.0}
"""After this the server hears the clip too, and the first result counts. Routine clips wait
long enough for a dead worker's to reach another; distress does not."""
CLIPS_A_SLOT = 2
"""One being heard and one on its way. More would put new traffic behind old."""
THREADS_FOR_A_CLUSTER = 64
"""Of the pipeline. They only wait for replies, and `workers` says how many to use."""
LET_DOWN_SECONDS = 30
"""How long the alarm stays after workers that are present have failed on a clip."""


class ClusterRecogniser:
    def __init__(self, workforce: Workforce, local: AnyRecogniser) -> None:
        self.workforce = workforce
        self.let_down_at = -math.inf
        self._local = local
        # Apart, so that when every clip falls back at once an emergency is not the last of them.
        self._local_lanes = {lane: ThreadPoolExecutor(local.workers, "fallback") for lane in Lane}

    @property
    def workers(self) -> int:
        return self.workforce.slots * CLIPS_A_SLOT or self._local.workers

    def recognise(
        self, samples: Samples, urgent: bool = False, call_signs: CallSigns = NO_CALL_SIGNS
    ) -> Recognition:
        return self._hear(Lane.EMERGENCY if urgent else Lane.ROUTINE, samples, call_signs)

    def screen(self, samples: Samples) -> Recognition:
        return self._hear(Lane.SCREEN, samples, NO_CALL_SIGNS)

    def _hear(self, lane: Lane, samples: Samples, call_signs: CallSigns) -> Recognition:
        remote = self.workforce.ask(lane, samples, call_signs)
        if wait([remote], PATIENCE_SECONDS[lane]).done and (heard := remote.result()):
            return heard
        if self.workforce.present and (remote.done() or lane is Lane.ROUTINE):
            self.let_down_at = time.monotonic()
        local = self._local_lanes[lane].submit(lane.hear, self._local, samples, call_signs)
        both: list[Any] = [remote, local]
        try:
            wait(both, return_when=FIRST_COMPLETED)
            return (remote.done() and remote.result()) or local.result()
        finally:
            remote.cancel()
            local.cancel()


class WorkerWatch(Worker):
    """Connects once this server is the active one, and says when it is hearing alone."""

    name = "workers"
    rest_seconds = 0.25
    wakes_on_entries = False

    def __init__(self, desk: Desk, recogniser: ClusterRecogniser) -> None:
        super().__init__(desk)
        self.workforce = recogniser.workforce
        self._recogniser = recogniser
        self._quiet_until = 0.0

    def start(self) -> None:
        self._quiet_until = time.monotonic() + ABSENT_SECONDS  # time for workers to be heard from
        self.workforce.start()
        super().start()

    def stop(self) -> None:
        super().stop()
        self.workforce.stop()

    def step(self) -> bool:
        if time.monotonic() >= self._quiet_until:
            fault = self._fault()
            self.desk.alarm("workers", fault and f"{fault}. This server is recognizing by itself.")
        return False

    def _fault(self) -> str | None:
        if self.workforce.broker_fault:
            return f"NATS cannot be used ({self.workforce.broker_fault})"
        if not self.workforce.present:
            return "No recognition worker is running"
        if time.monotonic() - self._recogniser.let_down_at < LET_DOWN_SECONDS:
            return "The recognition workers are failing or too slow"
        return None
