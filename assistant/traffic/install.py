"""Adds the pipeline and the feeds to a centre."""

from assistant.centre import Centre
from assistant.traffic.inbox import Inbox
from assistant.traffic.pipeline import Pipeline


def install(centre: Centre) -> None:
    centre.desk.add(Inbox())
    centre.add_worker(Pipeline(centre))
