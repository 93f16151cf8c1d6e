"""How long an uploaded MAYDAY takes to fill a supervisor's screen.

The clock runs from the start of the upload until Chromium has painted the takeover, with the real
server and recogniser between them.
"""

import argparse
import math
import statistics
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import httpx
from playwright.sync_api import Page
from playwright.sync_api import TimeoutError as PageTimeoutError

import audio_fixtures
from api.http.server import claim_port, serving
from assistant.access.identity import Role
from assistant.assembly import open_centre
from assistant.centre import Centre
from assistant.settings import ServerSettings, Settings
from benchmarks.browser import PHONE, blank_page, chromium, sign_in

TARGET_SECONDS = 1.0
CLIPS = Path(audio_fixtures.__file__).with_name("clips")
MAYDAYS = ("mayday_full.wav", "mayday_alone.wav")
SECONDS_BETWEEN_CALLS = 2
"""Long enough for the last alert's announcement to finish rendering."""

# The second frame begins only after the first has been painted.
NOTE_THE_PAINT = """() => {
    window.painted = new Promise((resolve) => {
        const takeover = document.querySelector("[role=alertdialog]");
        const afterPaint = () => requestAnimationFrame(() => resolve(Date.now() / 1000));
        const onChange = () => takeover.open && requestAnimationFrame(afterPaint);
        new MutationObserver(onChange).observe(takeover, { attributeFilter: ["open"] });
    });
}"""


def time_one(page: Page, feed: httpx.Client, key: str, audio: bytes, talkgroup: int) -> float:
    """Infinite if no alert came."""
    page.evaluate(NOTE_THE_PAINT)
    began = time.time()
    call = {"key": key, "system": "1", "talkgroup": str(talkgroup), "dateTime": str(int(began))}
    feed.post("/api/call-upload", data=call, files={"audio": audio}).raise_for_status()
    try:
        page.get_by_role("alertdialog").wait_for()
    except PageTimeoutError:
        return math.inf
    return float(page.evaluate("window.painted")) - began


def close_alerts(centre: Centre, page: Page) -> None:
    time.sleep(SECONDS_BETWEEN_CALLS)
    alerts = centre.alerts
    centre.desk.do(
        "benchmark", lambda _: [fact for each in alerts.state.open for fact in alerts.close(each)]
    )
    page.get_by_role("alertdialog").wait_for(state="hidden")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=20)
    calls = parser.parse_args().calls
    seconds = []
    with (
        TemporaryDirectory() as folder,
        claim_port(ServerSettings(port=0)) as port,
        open_centre(Settings(data=Path(folder), profile="bucks")) as centre,
        serving(centre, port) as url,
        httpx.Client(base_url=url, timeout=60, trust_env=False) as feed,
        chromium() as browser,
    ):
        key = centre.accounts.issue("benchmark", Role.FEED)
        page = sign_in(blank_page(browser, PHONE), centre, url, Role.SUPERVISOR)
        for number in range(calls):
            close_alerts(centre, page)
            audio = (CLIPS / MAYDAYS[number % len(MAYDAYS)]).read_bytes()
            seconds.append(time_one(page, feed, key, audio, talkgroup=number + 1))
    verdict = "met" if max(seconds) < TARGET_SECONDS else "MISSED"
    print(
        f"Uploaded MAYDAY to a supervisor's screen, {calls} calls: "
        f"{seconds.count(math.inf)} raised no alert; "
        f"median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s "
        f"(target {TARGET_SECONDS:.0f} s: {verdict})"
    )


if __name__ == "__main__":
    main()
