"""Plays the script, in real time or as fast as the recogniser allows."""

import time
from datetime import datetime, timedelta

from api.demo.script import Step, demo_steps
from api.http.sections import DemoView
from assistant.centre import Centre
from assistant.desk.desk import system_clock
from assistant.desk.worker import Worker
from assistant.errors import DeskError

SECONDS_TO_SETTLE = 180
"""Only there to end a demo that has hung."""


class SkippingClock:
    """Real time that can jump ahead, so that a fast run keeps the incident's own times."""

    def __init__(self) -> None:
        self._skipped = timedelta()

    def __call__(self) -> datetime:
        return system_clock() + self._skipped

    def skip_to(self, moment: datetime) -> None:
        self._skipped += max(timedelta(), moment - self())


class Demo(Worker):
    name = "demo"
    rest_seconds = 0.1
    wakes_on_entries = False

    def __init__(self, centre: Centre, steps: list[Step] | None = None) -> None:
        super().__init__(centre.desk)
        self.steps = steps or demo_steps()
        self._centre = centre
        self._played = 0
        self._caption = "The demo is about to begin."
        self._began: datetime | None = None

    @property
    def finished(self) -> bool:
        return self._played == len(self.steps)

    def step(self) -> bool:
        self._began = self._began or self.desk.now()
        if self.finished or self.desk.now() < self._began + self._offset(self._played):
            return False
        self.play(self.steps[self._played])
        return True

    def play(self, step: Step) -> None:
        self._played = self.steps.index(step) + 1
        self._caption = step.caption or self._caption
        step.act(self._centre)

    def play_fast(self, clock: SkippingClock) -> None:
        began = clock()
        for number, step in enumerate(self.steps):
            clock.skip_to(began + self._offset(number))
            self.play(step)
            self.settle()

    def settle(self) -> None:
        """Wait until every clip is heard and every whole draft is rendered."""
        deadline = time.monotonic() + SECONDS_TO_SETTLE
        while self._busy():
            if time.monotonic() > deadline:
                raise DeskError("the demo has stalled: see the alarms above")
            time.sleep(0.02)

    def view(self) -> DemoView:
        return DemoView(
            step=self._played, steps=len(self.steps), caption=self._caption, finished=self.finished
        )

    def _offset(self, number: int) -> timedelta:
        return timedelta(seconds=self.steps[number].second)

    def _busy(self) -> bool:
        with self.desk.locked():
            drafts = self._centre.queue.waiting()
            rendering = any(not d.clip and not d.wording.script.missing for d in drafts)
            return rendering or bool(self._centre.inbox.state.waiting)
