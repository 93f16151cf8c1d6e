"""How long the console takes to redraw with 60 incidents and 400 units, in a real browser.

Each figure is from new state to finished layout. Painting is the browser's own, and is left out.
"""

import argparse
import statistics
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Page, expect

from api.http.server import claim_port, serving
from assistant.access.identity import Role
from assistant.assembly import open_centre
from assistant.board.facts import IncidentDetails, RosterSet
from assistant.centre import Centre
from assistant.log.facts import WATCHDESK
from assistant.settings import ServerSettings, Settings
from benchmarks.browser import MONITOR, blank_page, chromium, sign_in
from benchmarks.service import row
from grammar.events import Status
from grammar.roster import Unit

TARGET_MS = 50
KINDS = ("Chief", "Engine", "Ladder", "Rescue", "Medic")
CHANNELS = 8

# The stream parses each section afresh, so every round is given a copy.
_MEASURE = """async ({ rounds, changed }) => {
    const { publish, state } = await import("/static/lib/live.js");
    const sections = await (await fetch("/api/v1/state")).json();
    const busy = sections.units.filter((unit) => unit.incident);
    const times = [];
    for (let round = 0; round < rounds; round++) {
        for (let n = 0; n < changed; n++) {
            const unit = busy[(round * changed + n) * 7 % busy.length];
            unit.status = unit.status === "on_location" ? "responding" : "on_location";
        }
        const text = JSON.stringify(sections);
        const heard = { ...state.transmissions.at(-1), id: state.transmissions.at(-1).id + 1 };
        await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
        const began = performance.now();
        publish(JSON.parse(text));
        publish({ transmissions: [...state.transmissions.slice(1), heard] });
        document.body.getBoundingClientRect();
        times.push(performance.now() - began);
    }
    return times;
}"""


def fill(centre: Centre, incidents: int, units: int) -> None:
    """Five units on each incident, with a size-up and a request. The rest are in quarters."""
    desk, board = centre.desk, centre.board
    names = [f"{KINDS[n % len(KINDS)]} {n // len(KINDS) + 1}" for n in range(units)]
    desk.record(RosterSet(units=tuple(Unit(name=name) for name in names)))
    for name in names[incidents * len(KINDS) :]:
        desk.record(*board.post(name, Status.IN_QUARTERS, desk.now()))
    for number in range(incidents):
        sent = names[number * len(KINDS) : (number + 1) * len(KINDS)]
        details = IncidentDetails(
            call_type="FDWL", address=f"{number * 10 + 1} Oak Ave", box=f"Box {number + 1}-1"
        )
        desk.record(*board.open_incident(details, sent, announced=True))
        for name in sent[1:]:
            desk.record(*board.post(name, Status.RESPONDING, desk.now()))
        for words in ("responding", "on location, nothing showing", "to Bucks, I need a tanker"):
            centre.pipeline.hear_typed(f"{sent[0]} {words}", f"Fire {number % CHANNELS}", WATCHDESK)


def measure(page: Page, name: str, rounds: int, changed: int) -> None:
    times = sorted(page.evaluate(_MEASURE, {"rounds": rounds, "changed": changed}))
    slow = times[int(0.95 * (len(times) - 1))]
    figure = f"median {statistics.median(times):.1f} ms, 95th percentile {slow:.1f} ms"
    row(name, figure, f"{TARGET_MS} ms", slow < TARGET_MS)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--incidents", type=int, default=60)
    parser.add_argument("--units", type=int, default=400)
    parser.add_argument("--rounds", type=int, default=100)
    options = parser.parse_args()
    with (
        TemporaryDirectory() as data,
        claim_port(ServerSettings(port=0)) as port,
        # No worker runs, so that the browser has the processor to itself.
        open_centre(Settings(data=Path(data), profile="bucks"), run=False) as centre,
        serving(centre, port) as url,
        chromium() as browser,
    ):
        fill(centre, options.incidents, options.units)
        page = sign_in(blank_page(browser, MONITOR), centre, url, Role.DISPATCHER)
        expect(page.locator(".incident")).to_have_count(options.incidents, timeout=60_000)
        expect(page.locator(".transmission").first).to_be_visible(timeout=60_000)
        measure(page, "Every section again, one unit changed", options.rounds, 1)
        measure(page, "Every section again, 60 units changed", options.rounds, 60)


if __name__ == "__main__":
    main()
