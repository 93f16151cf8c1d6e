"""Start-up, the board and search, on a log of a million transmissions."""

import argparse
import time
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import islice
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from assistant.board.facts import StatusPosted
from assistant.desk.desk import system_clock
from assistant.log.database import open_database
from assistant.log.facts import WATCHDESK, Entry, Fact
from assistant.log.store import Log
from assistant.transmissions.facts import CallReceived, Heard, WaitingClip
from assistant.transmissions.index import index_transmissions
from benchmarks.service import ROSTER, Service, row, serve
from grammar.events import Action, Event, EventType, Status
from grammar.roster import load_roster

APART = timedelta(seconds=30)
CHANNELS = 16
ENTRIES_A_WRITE = 20_000
STATUSES = (Status.RESPONDING, Status.ON_LOCATION, Status.RETURNING, Status.AVAILABLE)
CHATTER = (
    "the hydrant is behind the school",
    "can you repeat the cross streets",
    "we have the keyholder on the way",
    "second floor rear is clear",
)
RARE_WORD = "zeppelin"


def traffic(count: int, began: datetime) -> Iterator[Entry]:
    """What the service writes: the call, the transmission, and for every other one a status."""
    rng, units, last_id = Random(0), [unit.name for unit in load_roster(ROSTER)], 0
    for number in range(count):
        at, unit, status = began + number * APART, rng.choice(units), rng.choice(STATUSES)
        channel, name = f"Fire {rng.randrange(CHANNELS)}", f"{rng.getrandbits(128):032x}"
        clip = WaitingClip(clip=f"{at:%Y%m%d}-{name}", spoken_at=at, seconds=3)
        chatter = RARE_WORD if number == 0 else rng.choice(CHATTER)
        event = Event(
            type=EventType.STATUS, unit=unit, status=status, confidence=0.99, action=Action.AUTO
        )
        facts: list[Fact] = [
            CallReceived(key=name, channel=channel, clips=(clip,), origin="north"),
            Heard(
                channel=channel,
                text=f"{unit} {status.replace('_', ' ') if number % 2 else chatter}",
                events=(event,) if number % 2 else (),
                speaker=unit,
                **clip.model_dump(include={"clip", "spoken_at", "seconds"}),
            ),
        ]
        if number % 2:
            facts.append(
                StatusPosted(
                    unit=unit, status=status, spoken_at=at, source="radio", transmission=last_id + 2
                )
            )
        for fact in facts:
            yield Entry(last_id := last_id + 1, at, WATCHDESK, fact)


def fill(data: Path, count: int, began: datetime) -> None:
    log, entries = Log(open_database(data), index_transmissions), traffic(count, began)
    while batch := list(islice(entries, ENTRIES_A_WRITE)):
        log.append(batch)
    log.engine.dispose()


def answer_times(service: Service, began: datetime) -> dict[str, float]:
    """The slowest of five, the first included, in milliseconds."""
    first_day = (began + timedelta(days=1)).isoformat()
    asked: dict[str, tuple[str, dict[str, str | int]]] = {
        "the whole board": ("state", {}),
        "units": ("units", {"limit": 500}),
        "alerts": ("alerts", {}),
        "the newest transmissions": ("transmissions", {}),
        "common words": ("transmissions", {"q": "engine responding"}),
        "a word said once": ("transmissions", {"q": RARE_WORD}),
        "common words never said together": ("transmissions", {"q": "hydrant responding"}),
        "a channel": ("transmissions", {"channel": "Fire 3"}),
        "a word on a channel": ("transmissions", {"q": "hydrant", "channel": "Fire 3"}),
        "a word on an unused channel": ("transmissions", {"q": "engine", "channel": "Marine"}),
        "the first day": ("transmissions", {"until": first_day}),
        "a word on the first day": ("transmissions", {"q": "engine", "until": first_day}),
        "everything since the first day": ("transmissions", {"since": first_day}),
    }
    times = dict.fromkeys(asked, 0.0)
    for name, (path, query) in [*asked.items()] * 5:
        start = time.perf_counter()
        service.get(path, **query)
        times[name] = max(times[name], 1000 * (time.perf_counter() - start))
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--transmissions", type=int, default=1_000_000)
    count = parser.parse_args().transmissions
    began = system_clock() - count * APART
    with TemporaryDirectory() as empty, TemporaryDirectory() as full:
        for _ in range(2):  # the first start of all fills the system's caches
            with serve(Path(empty)) as service:
                baseline = service.start_up_seconds
        fill(Path(full), count, began)
        with serve(Path(full)) as service:  # it takes the snapshot that a running service keeps
            print(f"Replaying the whole log, as after an upgrade: {service.start_up_seconds:.1f} s")
        with serve(Path(full)) as service:
            service.get("centre")  # the framework prepares its routes on the first request
            time.sleep(5)  # for the announcements that are rendered ahead at start-up
            start_up, times = service.start_up_seconds, answer_times(service, began)
    figure = f"{start_up:.1f} s, against {baseline:.1f} s when empty"
    row(f"Start-up with {count:,} transmissions", figure, "twice", start_up <= 2 * baseline)
    for name, milliseconds in times.items():
        row(f"Asking for {name}", f"{milliseconds:.0f} ms", "200 ms", milliseconds < 200)


if __name__ == "__main__":
    main()
