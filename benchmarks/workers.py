"""Throughput of one and of two single-threaded workers, through a real NATS server."""

import argparse
import socket
import subprocess
import sysconfig
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from itertools import cycle, islice
from math import ceil
from pathlib import Path
from tempfile import TemporaryDirectory

import audio_fixtures
from asr.audio import SAMPLE_RATE, Samples, decode
from assistant.cluster.messages import Lane
from assistant.cluster.recogniser import CLIPS_A_SLOT
from assistant.cluster.workforce import Workforce
from assistant.settings.cluster import ClusterSettings

PROGRAMS = Path(sysconfig.get_path("scripts"))
CLIPS = Path(audio_fixtures.__file__).parent / "clips"
TARGET = 1.7
TALKGROUPS, TALKING, HEADROOM = 200, 0.10, 0.5
SECONDS_TO_WAIT = 200


@contextmanager
def running(folder: str, program: str, *arguments: str) -> Iterator[None]:
    command = [str(PROGRAMS / program), *arguments]
    with subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL) as process:
        try:
            yield
        finally:
            process.terminate()


def wait_until(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + SECONDS_TO_WAIT
    while not condition():
        if time.monotonic() > deadline:
            raise SystemExit("a worker did not start")
        time.sleep(0.1)


def seconds_to_hear(workforce: Workforce, clips: list[Samples]) -> float:
    """With as many clips in hand as a server keeps, and no fallback to flatter the figure."""
    began = time.perf_counter()
    with ThreadPoolExecutor(workforce.slots * CLIPS_A_SLOT) as threads:
        if not all(
            threads.map(lambda c: workforce.ask(Lane.ROUTINE, c).result(SECONDS_TO_WAIT), clips)
        ):
            raise SystemExit("a clip was not recognised by a worker")
    return time.perf_counter() - began


def measure(clips: list[Samples]) -> list[float]:
    """Seconds that one worker takes, then two."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = str(probe.getsockname()[1])
    url, times = f"nats://127.0.0.1:{port}", list[float]()
    with ExitStack() as stack:
        folder = stack.enter_context(TemporaryDirectory())
        place = ("-a", "127.0.0.1", "-p", port, "-js", "-sd", folder)
        stack.enter_context(running(folder, "nats-server", *place))
        workforce = Workforce(ClusterSettings(nats=(url,)))
        workforce.start()
        stack.callback(workforce.stop)
        for _ in range(2):
            worker = ("worker", "--nats", url, "--threads", "1")
            stack.enter_context(running(folder, "watchdesk", *worker))
            wait_until(lambda: workforce.slots > len(times))
            seconds_to_hear(workforce, clips[:4])  # to warm up
            times.append(seconds_to_hear(workforce, clips))
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--clips", type=int, default=68)
    count = parser.parse_args().clips
    clips = list(islice(cycle(map(decode, sorted(CLIPS.glob("*.wav")))), count))
    audio = sum(map(len, clips)) / SAMPLE_RATE
    one, two = measure(clips)
    print(f"{count} simulated clips, {audio / count:.1f} s on average")
    for name, seconds in (("One worker", one), ("Two workers", two)):
        print(f"{name}: {count / seconds:.2f} clips a second, {audio / seconds:.1f}x real time")
    print(f"Two against one: {one / two:.2f}x (target {TARGET}x)")
    cores = ceil(TALKGROUPS * TALKING / (audio / two / 2) / HEADROOM)
    print(f"{TALKGROUPS} talkgroups talking {TALKING:.0%} of the time: {cores} cores, half busy")


if __name__ == "__main__":
    main()
