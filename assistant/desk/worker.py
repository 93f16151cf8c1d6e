"""A worker does a feature's slow or outside work on a thread, and reports back with facts."""

import logging
import threading
from abc import ABC, abstractmethod
from typing import ClassVar

from assistant.desk.desk import Desk

logger = logging.getLogger(__name__)

SECONDS_TO_STOP = 10


class Worker(ABC):
    name: ClassVar[str]
    """Its key in the live view, and its name in an alarm."""
    rest_seconds = 1.0
    """How long it rests when it has nothing to do and nothing is recorded."""
    wakes_on_entries = True

    def __init__(self, desk: Desk, threads: int = 1) -> None:
        self.desk = desk
        self.stopping = threading.Event()
        self._wakers = [threading.Event() for _ in range(threads)]
        self._threads = [
            threading.Thread(target=self._run, args=[waker], name=self.name, daemon=True)
            for waker in self._wakers
        ]
        if self.wakes_on_entries:
            desk.listen(lambda _: self.wake())

    @abstractmethod
    def step(self) -> bool:
        """Do one piece of work without holding the desk. Return whether there was any."""

    def view(self) -> object:
        """What the console shows that is not in the log, such as levels; None for nothing."""
        return None

    def wake(self) -> None:
        for waker in self._wakers:
            waker.set()

    def start(self) -> None:
        for thread in self._threads:
            thread.start()

    def stop(self) -> None:
        self.stopping.set()
        self.wake()
        for thread in self._threads:
            if thread.is_alive():
                thread.join(SECONDS_TO_STOP)

    def _run(self, waker: threading.Event) -> None:
        failing = False
        while not self.stopping.is_set() and not self.desk.superseded:
            waker.clear()
            try:
                worked = self.step()
            except Exception as error:
                if not failing and not self.desk.superseded:
                    logger.exception("the %s worker failed", self.name)
                    self._report(f"A fault in {self.name} ({type(error).__name__}): retrying")
                failing = True
                self.stopping.wait(1)
                continue
            if failing:
                failing = False
                self._report(None)
            if not worked:
                waker.wait(self.rest_seconds)

    def _report(self, message: str | None) -> None:
        self.desk.alarm(f"worker:{self.name}", message)
