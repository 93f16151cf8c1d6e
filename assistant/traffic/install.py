"""Adds the pipeline and the feeds to a centre."""

from assistant.centre import Centre
from assistant.traffic.copies import Copies
from assistant.traffic.feeds.folders import FolderMarks, FolderReader
from assistant.traffic.feeds.lines import Lines
from assistant.traffic.feeds.live import Listener, connections
from assistant.traffic.feeds.monitor import Monitor
from assistant.traffic.inbox import Inbox
from assistant.traffic.names import Labels, Names
from assistant.traffic.overseer import Overseer
from assistant.traffic.pipeline import Pipeline
from assistant.traffic.retention import Retention


def install(centre: Centre) -> None:
    """Workers stop in the reverse of this order, so a feed's last words are still stored."""
    desk, radio, inbox = centre.desk, centre.settings.radio, Inbox()
    desk.add(Copies(inbox))
    desk.add(inbox)
    desk.add(FolderMarks())
    names = Names(centre, desk.add(Labels()))
    pipeline = centre.add_worker(Pipeline(centre, names))
    centre.add_worker(Overseer(desk, pipeline))
    if radio.keep_audio_days:
        centre.add_worker(Retention(centre, radio.keep_audio_days))
    monitor = centre.add_worker(Monitor(centre))
    lines = centre.add_worker(Lines(desk, pipeline, names))
    for connection in connections(radio):
        centre.add_worker(Listener(connection, monitor, lines))
    for folder in radio.folders:
        centre.add_worker(FolderReader(centre, folder, monitor, pipeline.intake))
