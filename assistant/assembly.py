"""Puts a centre together, runs it and takes it down."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib.metadata import version

from asr.recogniser import Recogniser, default_threads
from assistant.announcements import install as announcements
from assistant.centre import Centre
from assistant.cluster import install as cluster
from assistant.cluster.writer import sole_writer
from assistant.desk.alarms import Started
from assistant.desk.desk import Clock, Desk, system_clock
from assistant.desk.housekeeping import DiskWatch, Ticker
from assistant.links import install as links
from assistant.log.database import open_database
from assistant.log.facts import WATCHDESK
from assistant.log.store import Log
from assistant.reports.tally import Tally
from assistant.settings import Settings
from assistant.timers import install as timers
from assistant.traffic import install as traffic
from assistant.traffic.ear import Ear
from assistant.upkeep import install as upkeep
from grammar.callsigns.directory import written_out
from grammar.profile import load_profile
from grammar.roster import load_roster

FEATURES = (cluster, traffic, announcements, timers, links, upkeep)
MOST_RECOGNISERS = 4
"""Clips heard at once. Cores beyond these make each clip quicker instead."""


@contextmanager
def open_centre(
    settings: Settings, ear: Ear | None = None, clock: Clock = system_clock, run: bool = True
) -> Iterator[Centre]:
    """With `run` false no worker starts, and the caller steps them and ticks the desk."""
    profile = load_profile(settings.profile)
    roster = written_out(load_roster(settings.roster), profile) if settings.roster else None
    with ExitStack() as stack:
        engine = open_database(settings.data, settings.cluster.database)
        stack.callback(engine.dispose)
        ear = ear or Recogniser(
            **dict(settings.recognition), workers=min(default_threads(), MOST_RECOGNISERS)
        )
        desk = Desk(Log(engine), clock)
        centre = Centre(settings, profile, desk, ear)
        desk.add(Tally(settings.time_zone))
        for feature in FEATURES:
            feature.install(centre)
        centre.add_worker(Ticker(desk))
        centre.add_worker(DiskWatch(desk, centre.clips))

        stack.enter_context(sole_writer(centre))
        desk.load()
        stack.callback(desk.close)
        desk.record(Started(version=version("watchdesk")))
        if roster:
            desk.do(WATCHDESK, lambda _: centre.roster_book.load_file(roster))
        centre.interpreter.read("")  # now, so that the first transmission does not wait for it
        for worker in centre.workers:
            stack.callback(worker.stop)
            if run:
                worker.start()
        yield centre
