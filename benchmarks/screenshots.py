"""Remakes the pictures in docs/images by playing the busy demo's audio into a real centre."""

import argparse
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Page, expect

from api.demo import Demo, demo_settings
from api.demo.busy import EMS_DESK, FIRE_DESK, busy_steps
from api.demo.player import SkippingClock
from api.http.server import claim_port, serving
from assistant.access.identity import Role
from assistant.assembly import open_centre
from assistant.settings import ServerSettings
from audio_fixtures.busy import BUSY_ROSTER
from benchmarks.browser import LAPTOP, PHONE, STRIP, blank_page, chromium, sign_in

IMAGES = Path(__file__).parents[1] / "docs" / "images"
WIDE = (1600, 900)

# Seconds into the demo.
BEFORE_THE_MAYDAY = 100
DURING_THE_ROLL_CALL = 130
THE_END = 300

SETTLE_MS = 1500
"""For the stream to catch up, and for the keys to be ready."""


def save(page: Page, file: Path) -> None:
    page.wait_for_timeout(SETTLE_MS)
    expect(page.get_by_text("Connection lost")).to_be_hidden(timeout=60_000)
    page.screenshot(path=file, animations="disabled")
    print(file)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", default=IMAGES)
    folder, clock = parser.parse_args().folder, SkippingClock()
    with (
        TemporaryDirectory() as data,
        claim_port(ServerSettings(port=0)) as port,
        open_centre(demo_settings(Path(data), roster=BUSY_ROSTER), clock=clock) as centre,
        serving(centre, port) as url,
        chromium() as browser,
    ):
        demo, began = centre.add_worker(Demo(centre, busy_steps())), clock()
        steps = list(demo.steps)

        def play_until(second: float) -> None:
            while steps and steps[0].second < second:
                clock.skip_to(began + timedelta(seconds=steps[0].second))
                demo.play(steps.pop(0))
                demo.settle()

        play_until(BEFORE_THE_MAYDAY)
        sign_in(blank_page(browser, STRIP), centre, url, Role.DISPATCHER, EMS_DESK)
        console = sign_in(blank_page(browser, WIDE), centre, url, Role.DISPATCHER, FIRE_DESK)
        save(console, folder / "console.png")
        console.set_viewport_size({"width": STRIP[0], "height": STRIP[1]})
        save(console, folder / "strip.png")

        play_until(DURING_THE_ROLL_CALL)
        console.set_viewport_size({"width": LAPTOP[0], "height": LAPTOP[1]})
        save(console, folder / "mayday.png")

        console.keyboard.press("Shift+Enter")
        play_until(THE_END)
        phone = sign_in(blank_page(browser, PHONE, "light"), centre, url, Role.SUPERVISOR)
        save(phone, folder / "supervisor-phone.png")


if __name__ == "__main__":
    main()
