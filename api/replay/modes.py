"""The two ways to run a replay. Each gives its report while the centre is still open."""

import threading
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from rich.console import Console

from api.cli.hearing.progress import HearingProgress
from api.cli.running import stop_on_signals
from api.http.sections import DemoView
from api.http.server import claim_port, serving
from api.http.visitor import invite_visitor
from assistant.access.accounts import Accounts
from assistant.assembly import open_centre
from assistant.centre import Centre
from assistant.desk.desk import Desk, system_clock
from assistant.desk.worker import Worker
from assistant.log.facts import Entry
from assistant.recordings.files import Finished
from assistant.recordings.folder import Recording, Spoken, find_recordings, in_order_spoken
from assistant.recordings.replay import ReplayClock, at_full_speed, at_talking_pace
from assistant.recordings.report import Report
from assistant.settings import Settings


class Banner(Worker):
    """Tells the console that this is no live radio, and to play each transmission aloud."""

    name = "demo"
    wakes_on_entries = False

    def __init__(self, desk: Desk, files: int) -> None:
        super().__init__(desk)
        self.shown = DemoView(
            title="Replay", radio="Recordings", step=0, steps=files, caption="", finished=False
        )

    def step(self) -> bool:
        return False

    def view(self) -> DemoView:
        return self.shown

    def following(self, items: Iterable[Spoken | Finished]) -> Iterator[Spoken | Finished]:
        for item in items:
            self.shown.step += isinstance(item, Finished)
            if isinstance(item, Spoken):
                self.shown.caption = item.file.name.encode(errors="replace").decode()
            yield item
        self.shown.finished, self.shown.caption = True, "The replay is over."


@contextmanager
def replay_fast(folder: Path, settings: Settings) -> Iterator[Report]:
    recordings, clock = _prepare(folder, settings)
    with open_centre(settings, clock=clock, run=False) as centre:
        items = at_full_speed(in_order_spoken(recordings, clock()), centre, clock)
        yield _report_of(items, centre, len(recordings), stop_on_signals())


@contextmanager
def replay_on_console(folder: Path, settings: Settings, browser: bool) -> Iterator[Report]:
    """It ends at Ctrl-C, which also cuts the replay short."""
    recordings, clock = _prepare(folder, settings)
    terminal = Console(stderr=True, highlight=False, markup=False)
    with claim_port(settings.server) as claimed, open_centre(settings, clock=clock) as centre:
        # By the recordings' clock, a night's replay would outlast the visitor's session.
        centre.accounts = Accounts(centre.desk.log.engine, system_clock)
        banner, stop = centre.add_worker(Banner(centre.desk, len(recordings))), stop_on_signals()
        with serving(centre, claimed) as url:
            signed_in = invite_visitor(centre, url, terminal, browser)
            terminal.print("The replay begins when you open it. Ctrl-C ends it, with its report.")
            while not (signed_in.is_set() or stop.wait(0.1)):
                pass
            items = at_talking_pace(in_order_spoken(recordings, clock()), centre, clock, stop)
            yield _report_of(banner.following(items), centre, len(recordings), stop)
            if not stop.is_set():
                terminal.print("The replay is over, and the console stays open. Ctrl-C ends it.")
            while not stop.wait(0.2):
                pass


def _prepare(folder: Path, settings: Settings) -> tuple[list[Recording], ReplayClock]:
    recordings = find_recordings(folder, settings.time_zone)
    return recordings, ReplayClock(recordings[0].began or system_clock())


def _report_of(
    items: Iterable[Spoken | Finished], centre: Centre, files: int, stop: threading.Event
) -> Report:
    report, entries = Report(), deque[Entry]()
    centre.desk.listen(entries.append)
    with HearingProgress(files) as progress:
        for item in items:
            told = len(report.faults)
            with centre.desk.locked():
                report.add(item, list(entries))
                entries.clear()
            for fault in report.faults[told:]:
                progress.say(f"watchdesk: {fault}")
            if isinstance(item, Finished):
                progress.next_file()
            else:
                progress.reached(item.clip.end)
            if stop.is_set():
                break
    report.complete = report.files == files
    return report
