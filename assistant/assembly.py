"""Opens a centre, runs it and takes it down."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from importlib.metadata import version

from asr.models import cache_folder
from assistant.board.facts import RosterSet
from assistant.board.run_cards import RunCardsSet
from assistant.centre import Centre
from assistant.cluster.standby import active_server
from assistant.desk.alarms import Started
from assistant.desk.desk import Clock, Desk, system_clock
from assistant.desk.rebuild import Rebuild
from assistant.desk.rescue import Rescue
from assistant.log.database import open_database
from assistant.log.facts import WATCHDESK
from assistant.log.lock import folder_lock
from assistant.log.store import Log
from assistant.recogniser import AnyRecogniser, load_recogniser
from assistant.settings import Settings
from assistant.settings.local import LocalSettings
from assistant.transmissions.facts import FolderCaughtUp
from assistant.transmissions.index import index_transmissions
from assistant.upkeep.logs import log_alarm
from grammar.callsigns.directory import written_out
from grammar.procedures.run_cards import load_run_cards
from grammar.profile import Profile, load_profile
from grammar.roster import load_roster


@contextmanager
def open_centre(
    settings: Settings,
    recogniser: AnyRecogniser | None = None,
    clock: Clock = system_clock,
    run: bool = True,
    changeable: bool = False,
) -> Iterator[Centre]:
    """With `run` false no worker starts, and the caller steps them and ticks the desk.

    Only a `changeable` center may be given new settings. Any other may share its profile.
    """
    is_own = changeable or settings.local != LocalSettings()
    profile = settings.county() if is_own else load_profile(settings.profile)
    roster = written_out(load_roster(settings.roster), profile) if settings.roster else None
    run_cards = load_run_cards(settings.run_cards) if settings.run_cards else None
    with ExitStack() as stack:
        engine = open_database(settings.data, settings.cluster.database)
        stack.callback(engine.dispose)
        desk = Desk(Log(engine, index_transmissions), clock)
        desk.listen(log_alarm)
        recogniser = recogniser or load_recogniser(settings.recognition)
        centre = Centre(settings, profile, desk, recogniser)
        stack.enter_context(folder_lock(settings.data))
        if centre.lock_watch:
            stack.enter_context(active_server(desk, settings.data, centre.lock_watch.lease))
        rescue = Rescue(desk, centre.clips, spare=cache_folder().parent)
        desk.load(rescue.take_in(), lasting=(RosterSet, RunCardsSet, FolderCaughtUp))
        stack.callback(rescue.keep)
        stack.callback(desk.close)
        desk.record(Started(version=version("watchdesk")))
        rescue.tidy()
        if desk.is_provisional:
            twin = partial(_unloaded, settings, profile, recogniser, desk)
            centre.add_worker(Rebuild(desk, twin))
        if roster:
            desk.do(WATCHDESK, lambda _: centre.roster_book.load_file(roster))
        if run_cards:
            desk.do(WATCHDESK, lambda _: centre.run_cards.load_file(run_cards))
        centre.language.interpreter.read("")  # now, so that the first transmission does not wait
        stack.callback(_stop_workers, centre)
        for worker in centre.workers if run else ():
            worker.start()
        yield centre


def _stop_workers(centre: Centre) -> None:
    """The last first, and every one even if another fails."""
    with ExitStack() as stack:
        for worker in centre.workers:
            stack.callback(worker.stop)


def _unloaded(settings: Settings, profile: Profile, recogniser: AnyRecogniser, like: Desk) -> Desk:
    """A desk with a centre's parts, whose workers never start."""
    return Centre(settings, profile, Desk(like.log, like.now), recogniser).desk
