"""How long a dispatch takes to read when its address is matched among many streets."""

import argparse
import statistics
import sys
import time
from itertools import product
from random import Random

from grammar.interpreter import Interpreter
from grammar.profile import load_profile

TARGET_MS = 100.0

# Names made from few parts are much alike, which is harder than a real county's list.
HEADS = (
    "Ash Bar Beech Bell Birch Black Brad Brook Cam Cold Crest Dun East Elm Fair Fern Fox Glen "
    "Green Hart Haw Hazel High Holl King Lang Lark Lin Maple Marl Mead Mill Nor Oak Pem Pine "
    "Quarry Red Rock Rose Sand Shel Spring Stan Stone Thorn Wal West Whit Wood"
)
TAILS = (
    "ton field wood dale ford bury wick mont view side brook ridge land ley worth haven gate "
    "mere croft hurst stead port ville crest moor"
)
SUFFIXES = {"Rd": "Road", "St": "Street", "Ave": "Avenue", "Ln": "Lane", "Dr": "Drive"}
MIDDLES = ("", " Mill", " Hollow", " Church", " Valley", " Farm")
MISHEARINGS = (("t", "d"), ("b", "p"), ("m", "n"), ("f", "v"), ("ee", "i"), ("k", "g"), ("o", "a"))
DISPATCH = (
    "Engine 5, Ladder 7, respond to {number} {0}, between {1} and {2}, for a house fire. "
    "Engine 5, Ladder 7, {number} {3}, a house fire, 0915 hours"
)


def invented_streets(count: int, random: Random) -> list[str]:
    parts = product(HEADS.split(), TAILS.split(), MIDDLES, SUFFIXES)
    every = [f"{head}{tail}{middle} {suffix}" for head, tail, middle, suffix in parts]
    return random.sample(every, count)


def misheard(street: str, random: Random) -> str:
    """As it is said, with one sound changed."""
    name, _, suffix = street.rpartition(" ")
    said, heard = random.choice([pair for pair in MISHEARINGS if pair[0] in name] or [("", "")])
    return f"{name.replace(said, heard, 1)} {SUFFIXES[suffix]}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--streets", type=int, default=20_000, help="At most 37,500.")
    parser.add_argument("--dispatches", type=int, default=300)
    options, random = parser.parse_args(), Random(0)

    streets, start = invented_streets(options.streets, random), time.process_time()
    interpreter = Interpreter(load_profile("generic"), streets=streets)
    print(f"Start-up with {len(streets):,} streets: {time.process_time() - start:.1f} s of CPU")

    times, right, wrong_and_sure = [], 0, 0
    for _ in range(options.dispatches):
        number, (street, *crosses) = random.randrange(100, 9000), random.sample(streets, 3)
        heard = [misheard(each, random) for each in (street, *crosses, street)]
        start = time.process_time()
        [event] = interpreter.read(DISPATCH.format(*heard, number=number)).events
        times.append((time.process_time() - start) * 1000)
        is_right = event.details.address == f"{number} {street}"
        right += is_right
        wrong_and_sure += not is_right and event.action == "auto"

    median, slow = statistics.median(times), sorted(times)[len(times) * 99 // 100]
    print(f"A dispatch of four streets: median {median:.0f} ms, 99th percentile {slow:.0f} ms")
    print(f"Addresses right: {right} of {len(times)}. Wrong and not doubted: {wrong_and_sure}")
    if slow >= TARGET_MS:
        sys.exit(f"Missed: the target is {TARGET_MS:g} ms")


if __name__ == "__main__":
    main()
