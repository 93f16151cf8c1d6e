"""Raises the pipeline's alarms, from a thread that a hung recogniser cannot hold up."""

from datetime import timedelta

from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.traffic.inbox import Inbox
from assistant.traffic.pipeline import Pipeline
from assistant.traffic.triage import Recognise, Screen

STALLED = timedelta(seconds=15)  # Several times what the longest clip takes on one slow core.
GIVEN_UP = timedelta(minutes=2)  # Until then a hung clip holds up the old ones behind it.
FAR_BEHIND = timedelta(seconds=60)


class RecogniserWatch(Worker):
    name = "recogniser-watch"
    wakes_on_entries = False

    def __init__(self, desk: Desk, pipeline: Pipeline, inbox: Inbox) -> None:
        super().__init__(desk)
        self._pipeline = pipeline
        self._inbox = inbox

    def step(self) -> bool:
        with self.desk.locked():
            now, in_hand = self.desk.now(), self._pipeline.in_hand()
            for task, since in in_hand.items():
                if now - since > GIVEN_UP and isinstance(task, Recognise | Screen):
                    reason = "The recognizer never finished it"
                    self.desk.record(*self._inbox.put_aside(task.job.clip.clip, reason))
            backlog = self._inbox.view()
        stalled = any(now - since > STALLED for since in in_hand.values())
        behind = backlog.since is not None and now - backlog.since > FAR_BEHIND
        self._say("stalled", stalled, "The recognizer has stalled. Traffic may not be heard.")
        self._say("backlog", behind, "Some traffic has waited over a minute to be recognized.")
        aside = backlog.set_aside_count > 0
        self._say("set-aside", aside, "Some traffic could not be recognized. Listen to it.")
        return False

    def _say(self, key: str, holds: bool, message: str) -> None:
        self.desk.alarm(f"recogniser:{key}", message if holds else None)
