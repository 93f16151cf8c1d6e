"""Delay from radio to console under load, with speech sent in real time on loopback.

The speech is synthetic, or with --real it is drawn from a folder of real recordings.
"""

import argparse
import socket
import time
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from itertools import cycle, islice
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import numpy as np
import soxr

from asr.audio import SAMPLE_RATE, to_wav
from audio_fixtures.script.phrases import line_saying
from audio_fixtures.sound import (
    RATE,
    Samples,
    at_peak,
    loudness,
    resampled,
    seconds,
    to_pcm,
    trimmed,
)
from audio_fixtures.voices.piper import steady_piper
from benchmarks.recordings import real_transmissions
from benchmarks.service import Service, row, serve

ROUTINE = (
    "Engine 22 responding.",
    "Ladder 3 on location, investigating.",
    "Medic 108 transporting to Doylestown Hospital.",
    "Rescue 12 to Bucks County, available.",
    "Chief 3 on location, two story dwelling, smoke showing from the rear, taking command.",
    "Engine 28 returning to station.",
    "Engine 22, the hydrant is behind the school.",
    "Medic 108 at the hospital.",
)
MAYDAY = "Mayday, mayday, mayday! Ladder 3, trapped in the basement!"
REPORT = "We came in by the rear stairs and the floor gave way, and we are low on air."
TALKING = 0.25
LEAST_GAP_SECONDS = 1.5
BLOCK = seconds(0.05)
HISS = 0.004  # About 25 dB under the speech. The line never goes quiet, so pauses must be found.
TRIM_MARGIN_SECONDS = 0.05  # What `trimmed` leaves after the last word.
PATIENCE_SECONDS = 600
MOST_REAL_TRANSMISSIONS = 400


@dataclass(frozen=True)
class Utterance:
    talkgroup: int
    start: float
    speech: Samples

    @property
    def end(self) -> float:
        return self.start + len(self.speech) / RATE - TRIM_MARGIN_SECONDS


def spoken(text: str) -> Samples:
    speech = at_peak(trimmed(steady_piper(line_saying(text))), 0.6)
    assert loudness(speech) > 10 * HISS
    return speech


def real_talk(folder: Path) -> list[Samples]:
    heard = real_transmissions(folder, MOST_REAL_TRANSMISSIONS)
    return [at_peak(trimmed(resampled(each, SAMPLE_RATE), 0.05), 0.6) for each in heard]


def schedule(talkgroups: range, length: float, phrases: list[Samples]) -> list[Utterance]:
    """Gaps are random, so that channels sometimes all talk at once."""
    rng, plan = Random(len(talkgroups)), []
    mean_gap = float(np.mean([len(each) for each in phrases])) / RATE * (1 / TALKING - 1)
    for talkgroup in talkgroups:
        at = 3 + rng.uniform(0, mean_gap)
        while (next_one := Utterance(talkgroup, at, rng.choice(phrases))).end < length:
            plan.append(next_one)
            at = (
                next_one.end
                + LEAST_GAP_SECONDS
                + rng.expovariate(1 / (mean_gap - LEAST_GAP_SECONDS))
            )
    return plan


def transmit(service: Service, port: int, plan: list[Utterance]) -> tuple[float, list[float]]:
    """Return the Unix time at which it began, and the server's memory for each second."""
    length, noise = seconds(max(each.end for each in plan) + 2), np.random.default_rng(0)
    lines = {
        talkgroup: noise.normal(0, HISS, length).astype(np.float32)
        for talkgroup in {each.talkgroup for each in plan}
    }
    for each in plan:
        lines[each.talkgroup][seconds(each.start) :][: len(each.speech)] += each.speech
    began, memory = time.time(), []
    with socket.socket(type=socket.SOCK_DGRAM) as sender:
        for start in range(0, length, BLOCK):
            time.sleep(max(began + (start + BLOCK) / RATE - time.time(), 0))
            for talkgroup, line in lines.items():
                packet = talkgroup.to_bytes(4, "little") + to_pcm(line[start : start + BLOCK])
                sender.sendto(packet, ("127.0.0.1", port))
            if start % RATE == 0:
                memory.append(service.megabytes())
    drain(service)
    return began, memory


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.1)


def drain(service: Service) -> None:
    time.sleep(1)
    wait_until(lambda: not service.get("state")["backlog"]["waiting"])
    time.sleep(0.5)


def delay(service: Service, utterance: Utterance, began: float) -> float:
    """Until the transmission that holds its last word. Infinite if there is none."""
    last_word = began + utterance.end - 0.2
    return min(
        (
            shown - began - utterance.end
            for shown, heard in service.transmissions
            if heard["channel"] == f"Talkgroup {utterance.talkgroup}"
            and 0
            <= last_word - datetime.fromisoformat(heard["spoken_at"]).timestamp()
            <= heard["seconds"]
        ),
        default=float("inf"),
    )


def live(
    service: Service, port: int, plan: list[Utterance], name: str, target: float
) -> list[float]:
    began, memory = transmit(service, port, plan)
    delays = [delay(service, each, began) for each in plan]
    median, slow = np.percentile(delays, [50, 95], method="higher")
    figure = f"{slow:.2f} s at the 95th percentile, median {median:.2f} s"
    counts = f"{len(delays)} transmissions, {np.isinf(delays).sum()} not heard"
    row(f"{name}, end of speech to console", f"{figure}; {counts}", f"{target} s", slow < target)
    return memory


def early_mayday(service: Service, port: int, trials: int) -> None:
    """Timed from the start of the first word, with 20 s of speech still to come."""
    speech = np.resize(np.concatenate([spoken(MAYDAY), *[spoken(REPORT)] * 6]), seconds(20))
    delays = []
    for talkgroup in range(200, 200 + trials):
        began, _ = transmit(service, port, [cry := Utterance(talkgroup, 4, speech)])
        shown = service.alerts.get(f"Talkgroup {talkgroup}", float("inf"))
        delays.append(shown - began - cry.start)
        close_alerts(service)
    figure = f"{max(delays):.2f} s at worst in {trials} trials"
    row("MAYDAY opening a 20 s live transmission", figure, "3 s", max(delays) < 3)


def mayday_behind_backlog(
    service: Service, phrases: list[Samples], calls: int, trials: int
) -> None:
    routine, cry = [wav(each) for each in phrases], wav(spoken(MAYDAY))
    delays, backlogs = [], []
    for talkgroup in range(300, 300 + trials):
        at, backlog = time.time(), 0
        for audio in islice(cycle(routine), 20 * calls):  # some are heard while the rest are sent
            upload(service, audio, talkgroup, at := at + 1)
            if (backlog := service.get("state")["backlog"]["waiting"]) >= calls:
                break
        began = time.time()
        upload(service, cry, talkgroup, at + 1)
        drain(service)
        delays.append(service.alerts.get(f"Talkgroup {talkgroup}", float("inf")) - began)
        backlogs.append(backlog)
        close_alerts(service)
    figure = f"{max(delays):.2f} s at worst in {trials} trials"
    row(f"MAYDAY uploaded behind {min(backlogs)} waiting calls", figure, "2 s", max(delays) < 2)


def wav(speech: Samples) -> bytes:
    return to_wav(soxr.resample(speech, RATE, SAMPLE_RATE))


def upload(service: Service, audio: bytes, talkgroup: int, at: float) -> None:
    fields = {"key": service.feed_key, "talkgroup": talkgroup, "dateTime": int(at)}
    service.client.post("/api/call-upload", data=fields, files={"audio": audio}).raise_for_status()


def close_alerts(service: Service) -> None:
    """Or the next trial's MAYDAY would join this one's alert."""
    for alert in service.get("state")["alerts"]:
        service.client.post(f"/api/v1/alerts/{alert['id']}/close", json={}).raise_for_status()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=240, help="of each live run")
    parser.add_argument("--channels", type=int, default=16)
    parser.add_argument("--backlog", type=int, default=100)
    parser.add_argument("--trials", type=int, default=3)
    parser.add_argument("--real", type=Path, help="a folder of real recordings")
    asked = parser.parse_args()
    phrases = real_talk(asked.real) if asked.real else [spoken(text) for text in ROUTINE]
    with socket.socket(type=socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    settings = f"[[radio.simplestreams]]\nport = {port}\nsend_tgid = true\n"
    with TemporaryDirectory() as folder, serve(Path(folder), settings) as service:
        service.open_console()
        time.sleep(5)  # for the announcements that are rendered ahead at start-up
        live(service, port, schedule(range(1, 2), asked.seconds, phrases), "One live channel", 0.8)
        plan = schedule(range(100, 100 + asked.channels), asked.seconds, phrases)
        memory = live(service, port, plan, f"{asked.channels} live channels", 2)
        _, second, _, last = (np.median(part) for part in np.array_split(memory, 4))
        figure = f"{max(memory):.0f} MB at most, {last - second:+.0f} MB over half the run"
        row("Memory", figure, "1500 MB, flat", max(memory) < 1500 and last < 1.05 * second)
        early_mayday(service, port, asked.trials)
        mayday_behind_backlog(service, phrases, asked.backlog, asked.trials)


if __name__ == "__main__":
    main()
