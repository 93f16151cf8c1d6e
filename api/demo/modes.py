"""The two ways to run the demo."""

import os
import sys
import threading
import webbrowser

from rich.console import Console

from api.demo.player import Demo, SkippingClock
from api.demo.terminal import Narrator
from api.http.server import claim_port, serving
from assistant.access.identity import AccessChanged, Role
from assistant.assembly import open_centre
from assistant.log.facts import Entry
from assistant.settings import Settings

SECONDS_FOR_THE_BROWSER = 20
"""Then the incident starts anyway, and the terminal shows it."""
SECONDS_TO_LOOK_AROUND = 3


def run_headless(settings: Settings, console: Console) -> None:
    clock = SkippingClock()
    with open_centre(settings, clock=clock) as centre, Narrator(centre, console):
        Demo(centre).play_fast(clock)


def run_live(settings: Settings, console: Console, stop: threading.Event, browser: bool) -> None:
    """Until `stop` is set."""
    signed_in = threading.Event()

    def notice_sign_in(entry: Entry) -> None:
        if isinstance(entry.fact, AccessChanged):
            signed_in.set()

    with (
        claim_port(settings.server) as claimed,
        open_centre(settings) as centre,
        serving(centre, claimed) as url,
        Narrator(centre, console),
    ):
        demo = centre.add_worker(Demo(centre))
        centre.desk.listen(notice_sign_in)
        link = f"{url}/link/{centre.accounts.issue('visitor', Role.SUPERVISOR, 'link')}"
        console.print(f"The console (this link signs you in, once):\n{link}", soft_wrap=True)
        console.print("The incident lasts three minutes. Ctrl-C ends the demo.\n")
        if browser and _has_a_screen() and webbrowser.open(link):
            signed_in.wait(SECONDS_FOR_THE_BROWSER)
        stop.wait(SECONDS_TO_LOOK_AROUND)
        demo.start()
        while not demo.finished and not stop.wait(0.2):
            pass
        if not stop.wait(SECONDS_TO_LOOK_AROUND):
            console.print("\nThe incident is over, and the console stays open. Ctrl-C ends it.")
        while not stop.wait(0.2):
            pass
        demo.stop()


def _has_a_screen() -> bool:
    """Without one, `webbrowser` would start a text browser in the demo's own terminal."""
    return sys.platform != "linux" or bool({"DISPLAY", "WAYLAND_DISPLAY"} & os.environ.keys())
