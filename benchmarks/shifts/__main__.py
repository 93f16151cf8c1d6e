"""`python -m benchmarks shifts [--shifts N] [--first SEED] [--processes N]`."""

import argparse
import gc
import logging
import os
import sys
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.shifts.server import Disk
from benchmarks.shifts.shift import Shift

STEPS = 40
SEEDS_A_BATCH = 100
FAILURES_TOLD = 3
IN_MEMORY = "/dev/shm" if Path("/dev/shm").is_dir() else None
"""No shift loses real power, so waiting for a real disk would prove nothing."""


def play(seeds: range, steps: int) -> tuple[Counter[str], dict[int, list[str]], float]:
    """What was judged, the story of each shift that broke a rule, and the processor seconds."""
    logging.disable()  # the faults that a shift provokes
    seen, failures = Counter[str](), {}
    with TemporaryDirectory(dir=IN_MEMORY) as folder:
        disk = Disk(Path(folder))
        Shift(disk, 0)  # loads the voice
        gc.freeze()
        began = time.process_time()
        for seed in seeds:
            shift = Shift(disk, seed)
            try:
                shift.play(steps)
            except Exception as error:
                failures[seed] = [
                    *shift.story,
                    *shift.last_entries(),
                    f"{type(error).__name__}: {error}",
                ]
            seen += shift.judge.seen
        disk.log.engine.dispose()
    return seen, failures, time.process_time() - began


def main() -> int:
    parser = argparse.ArgumentParser()
    parser.add_argument("--shifts", type=int, default=10_000)
    parser.add_argument("--first", type=int, default=0, help="the first shift's seed")
    parser.add_argument("--steps", type=int, default=STEPS)
    parser.add_argument("--processes", type=int, default=os.cpu_count())
    options = parser.parse_args()
    seeds = range(options.first, options.first + options.shifts)
    batches = [seeds[n : n + SEEDS_A_BATCH] for n in range(0, len(seeds), SEEDS_A_BATCH)]
    seen, failures, seconds = Counter[str](), dict[int, list[str]](), 0.0
    with ProcessPoolExecutor(min(options.processes, len(batches))) as pool:
        outcomes = pool.map(partial(play, steps=options.steps), batches)
        for batch, (judged, broken, spent) in zip(batches, outcomes, strict=True):
            seen, failures, seconds = seen + judged, failures | broken, seconds + spent
            for seed, story in broken.items():
                print(f"shift {seed}: {story[-1]}", flush=True)
            print(f"{batch.stop - seeds.start} played, {len(failures)} broken", file=sys.stderr)
    for seed, story in list(failures.items())[:FAILURES_TOLD]:
        print(f"\nShift {seed}:", *story, sep="\n  ")
    for what, count in sorted(seen.items()):
        print(f"{what}: {count:,}")
    print(
        f"{len(failures)} of {len(seeds):,} shifts of {options.steps} steps broke a rule"
        f" ({seconds / len(seeds):.2f} s of processor time each)"
    )
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
