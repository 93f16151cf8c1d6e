"""The two ways to run the demo."""

import threading

from rich.console import Console

from api.demo.busy import EMS_DESK, FIRE_DESK, busy_steps
from api.demo.player import Demo, SkippingClock
from api.demo.terminal import Narrator
from api.http.server import claim_port, serving
from api.http.visitor import invite_visitor, link_for
from assistant.assembly import open_centre
from assistant.settings import Settings

SECONDS_FOR_THE_BROWSER = 20
"""Then the incident starts anyway, and the terminal shows it."""
SECONDS_TO_LOOK_AROUND = 3


def run_headless(settings: Settings, console: Console, busy: bool) -> None:
    clock = SkippingClock()
    with open_centre(settings, clock=clock) as centre, Narrator(centre, console):
        Demo(centre, busy_steps() if busy else None).play_fast(clock)


def run_live(
    settings: Settings, console: Console, stop: threading.Event, browser: bool, busy: bool
) -> None:
    """Until `stop` is set."""
    with (
        claim_port(settings.server) as claimed,
        open_centre(settings) as centre,
        serving(centre, claimed) as url,
        Narrator(centre, console),
    ):
        demo = centre.add_worker(Demo(centre, busy_steps() if busy else None))
        console.print("The demo lasts about three minutes. Ctrl-C ends it.")
        if busy:
            second = link_for(centre, url, EMS_DESK)
            invitation = f"The EMS position, for a private window or another browser:\n{second}"
            console.print(invitation, soft_wrap=True)
        name = FIRE_DESK if busy else "visitor"
        invite_visitor(centre, url, console, browser, SECONDS_FOR_THE_BROWSER, name)
        stop.wait(SECONDS_TO_LOOK_AROUND)
        demo.start()
        while not demo.finished and not stop.wait(0.2):
            pass
        if not stop.wait(SECONDS_TO_LOOK_AROUND):
            console.print("\nThe radio has finished, and the console stays open. Ctrl-C ends it.")
        while not stop.wait(0.2):
            pass
        demo.stop()
