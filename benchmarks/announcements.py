"""How quickly announcements are ready and on the air, and how well they are understood."""

import random
import re
import statistics
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Annotated

import httpx
import typer
from faster_whisper import WhisperModel

from api.http.server import claim_port, serving
from asr.models import stock_folder
from assistant.access.identity import Role
from assistant.announcements.facts import Fields
from assistant.announcements.synthesiser import synthesiser_for
from assistant.assembly import open_centre
from assistant.board.facts import IncidentDetails, IncidentNoted
from assistant.centre import Centre
from assistant.settings import Settings
from assistant.transmissions.facts import DistressSignalled
from benchmarks.sound_card import SoundCard, recording_sound_card
from grammar.announcements.formats import Formats
from grammar.announcements.speech.numbers import say_quantity
from grammar.announcements.speech.speaker import Speaker
from grammar.events import Action, Details, Event, EventType
from grammar.profile import load_profile

STREETS = ["York Rd", "N. Main St", "Mill Ln", "Bristol Pk", "Maple Ave", "State St", "Oak Dr"]
APPARATUS = ["Engine", "Ladder", "Rescue", "Tanker", "Tower"]
_DIGITS = {say_quantity(n): str(n) for n in [*range(21), *range(30, 100, 10)]}
_DIGITS |= {"oh": "0", "o": "0", "hundred": "00"}


def sample(count: int, seed: int) -> Iterator[tuple[str, str, Fields, list[str]]]:
    """Announcements with random values: the county, kind, fields, and the numbers in them."""
    pick = random.Random(seed)

    def apparatus() -> str:
        return f"{pick.choice(APPARATUS)} {pick.randint(2, 99)}{pick.choice(['', '', '-1'])}"

    def ambulance() -> str:
        return f"{pick.choice(['Medic', 'Squad'])} {pick.randint(100, 186)}"

    def numbered() -> str:
        return f"{pick.randint(11, 82)}-{pick.randint(1, 9)}"

    plans = [
        ("bucks", "equipment-report", apparatus, 5),
        ("delaware", "equipment-report", numbered, 4),
        ("bucks", "acknowledge", lambda: f"{pick.randint(100, 186)}{pick.randint(1, 4)}", 1),
        ("berks", "recall", lambda: f"Company {pick.randint(2, 89)}", 2),
        ("bucks", "out-of-service", apparatus, 1),
        ("bucks", "ems-dispatch", ambulance, 1),
        ("centre", "dispatch", apparatus, 3),
        ("bucks", "cover", apparatus, 1),
    ]
    for number in range(count):
        county, kind, unit, how_many = plans[number % len(plans)]
        units = list(dict.fromkeys(unit() for _ in range(how_many)))
        clock = f"{pick.randrange(24):02}{pick.randrange(60):02}"
        data: Fields = {
            "unit": units[0],
            "units": [*units],
            "time": clock,
            "type": "Fall Victim" if kind == "ems-dispatch" else "Dwelling Fire",
            "address": f"{pick.randint(10, 2999)} {pick.choice(STREETS)}",
            **{"box": "1920", "municipality": "Miles Twp", "authority": "Command"},
            **({"covering": "Station 14"} if kind == "cover" else {"dispatcher": "691"}),
        }
        timed = [] if county == "delaware" else [clock]
        yield county, kind, data, [re.sub(r"\D", "", each) for each in [*units, *timed]]


def numbers_in(transcript: str) -> set[str]:
    """Every run of neighbouring numbers, as digits: "55-3" and "fifty-five three" give 553."""
    words = re.findall(r"\d+|[a-z]+", transcript.lower().replace("dash", " "))
    text = " ".join(_DIGITS.get(word, word) for word in words)
    found = set()
    for reading in (text, re.sub(r"\b([2-9])0 ([1-9])\b", r"\1\2", text)):
        for run in map(str.split, re.findall(r"\d[\d ]*", reading)):
            found |= {"".join(run[a:b]) for b in range(len(run) + 1) for a in range(b)}
    return found | {number.zfill(4) for number in found if len(number) == 3}


def numbers_recovered(count: int, seed: int = 0) -> tuple[int, list[str]]:
    """Play a sample to the stock recogniser. Returns how many numbers it held, and the misses."""
    model = WhisperModel(str(stock_folder()), compute_type="int8")
    total, misses = 0, []
    for county, kind, data, numbers in sample(count, seed):
        profile = load_profile(county)
        script = Speaker(profile).spoken(Formats(profile).complete(kind, data))
        samples = synthesiser_for(None).record(script.steps).resampled(16000).samples
        segments, _ = model.transcribe(samples, language="en", temperature=0)
        transcript = "".join(segment.text for segment in segments)
        total += len(numbers)
        misses += [f"{n} in{transcript}" for n in numbers if n not in numbers_in(transcript)]
    return total, misses


def _wait(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise SystemExit("the announcement never got there")
        time.sleep(0.002)


def _mayday_round(
    centre: Centre, client: httpx.Client, card: SoundCard, number: int
) -> tuple[float, float]:
    """Seconds from the alert to its audio, and from the approval request to the first sound."""
    desk, queue, unit = centre.desk, centre.queue, f"Engine {number + 2}"
    # A new box and command each time, so that the audio is never simply remembered.
    details = IncidentDetails(call_type="FDWL", box=f"{number + 21}-14", address="4 York Rd")
    [opened] = desk.do("bench", lambda _: centre.board.open_incident(details, [unit], True))
    taken = Details(change="taken", name="Warrington Command")
    command = Event(type=EventType.COMMAND, confidence=1, action=Action.NOTE, details=taken)
    desk.record(IncidentNoted(incident=opened.id, event=command, spoken_at=desk.now()))

    began = time.monotonic()
    desk.record(DistressSignalled(type="mayday", channel="Fire", unit=unit))
    item = queue.waiting()[0]
    _wait(lambda: item.clip)
    ready = time.monotonic() - began

    card.forget()
    began = time.monotonic()
    client.post(f"/api/v1/announcements/{item.id}/approve", json={"revision": item.revision})
    _wait(lambda: card.first_sound_at)
    sounding = (card.first_sound_at or 0) - began
    client.post(f"/api/v1/announcements/{item.id}/stop")
    desk.do("bench", lambda _: centre.alerts.close(item.cause.alert or 0))
    desk.do("bench", lambda _: centre.board.close_incident(opened.id, "FEX"))
    time.sleep(1)
    return ready, sounding


def latencies(rounds: int) -> list[tuple[float, float]]:
    with tempfile.TemporaryDirectory() as folder, recording_sound_card(Path(folder)) as card:
        settings = Settings.model_validate(
            {
                "data": folder,
                "profile": "bucks",
                "server": {"port": 0},
                "air": {"device": "default"},
            }
        )
        with (
            open_centre(settings) as centre,
            claim_port(settings.server) as port,
            serving(centre, port) as url,
        ):
            headers = {"Authorization": f"Bearer {centre.accounts.issue('bench', Role.DISPATCHER)}"}
            time.sleep(3)  # a centre has been running for a while when a MAYDAY comes
            with httpx.Client(base_url=url, headers=headers, trust_env=False) as client:
                return [_mayday_round(centre, client, card, number) for number in range(rounds)]


def main(
    rounds: Annotated[int, typer.Option(min=1, max=70, help="MAYDAYs to time.")] = 10,
    announcements: Annotated[int, typer.Option(min=0, help="Announcements to recognise.")] = 80,
    seed: int = 1,
) -> None:
    names = ("alert to MAYDAY audio", "approval to first sound")
    for name, seconds in zip(names, zip(*latencies(rounds), strict=True), strict=True):
        print(f"{name}: median {statistics.median(seconds):.3f} s, worst {max(seconds):.3f} s")
    if announcements:
        total, misses = numbers_recovered(announcements, seed)
        print(
            *misses, f"unit numbers and times recovered: {total - len(misses)} of {total}", sep="\n"
        )


if __name__ == "__main__":
    typer.run(main)
